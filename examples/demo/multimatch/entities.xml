<?xml version="1.0" encoding="UTF-8"?>
<!-- A photograph, its photographer, a file and a web page. The library and its file and page are fictional. -->
<MultiMatch>
  <Creation.StillImage>
    <Identifier>migrant-mother</Identifier>
    <Source>Example Picture Library</Source>
    <Type language="eng">Photograph</Type>
    <Title language="eng" preferred="true">Migrant Mother</Title>
    <Title language="spa" translated-from="eng">Madre migrante</Title>
    <Description language="eng">Florence Owens Thompson with three of her children, at a pea pickers' camp.</Description>
    <Subject category="period_style" manual="yes" reliability="1.0" language="eng">Great Depression</Subject>
    <Subject manual="no" reliability="0.6" classifier="Example classifier" language="eng">Families</Subject>
    <Location name="Nipomo, California" LatLong="35.04, -120.48"/>
    <RelatedActor type="is photographed by" date="1936">dorothea-lange</RelatedActor>
    <DigitalRepresentation>migrant-mother-scan</DigitalRepresentation>
    <RelatedWebpage>migrant-mother-page</RelatedWebpage>
  </Creation.StillImage>
  <Actor.Person>
    <Identifier>dorothea-lange</Identifier>
    <Type language="eng">Creator</Type>
    <Name preferred="true">Dorothea Lange</Name>
    <Name>Dorothea Margaretta Nutzhorn</Name>
    <Nationality language="eng">American</Nationality>
    <Gender language="eng">female</Gender>
    <DateOfBirth>1895-05-26</DateOfBirth>
    <PlaceOfBirth name="Hoboken, New Jersey" LatLong="40.74, -74.03"/>
    <DateOfDeath>1965-10-11</DateOfDeath>
    <PlaceOfDeath name="San Francisco" LatLong="37.77, -122.42"/>
  </Actor.Person>
  <DigitalStillImage>
    <Identifier>migrant-mother-scan</Identifier>
    <Title language="eng">Scan of Migrant Mother</Title>
    <Type language="eng">Whole</Type>
    <Format>image/jpeg</Format>
    <Height>3000</Height>
    <Width>2400</Width>
    <RightsHolder>Example Picture Library</RightsHolder>
  </DigitalStillImage>
  <Webpage>
    <Identifier>migrant-mother-page</Identifier>
    <Title language="eng">About Migrant Mother</Title>
    <URI>https://example.org/stories/migrant-mother</URI>
    <Author>Example Picture Library</Author>
    <Subject manual="yes" language="eng">Great Depression</Subject>
  </Webpage>
</MultiMatch>
