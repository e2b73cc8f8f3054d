<export id="all">
  <Creations>
    <Creation.StillImage>
      <Identifier>photo</Identifier>
      <Source>Library</Source>
      <SourceIdentifier>P-1</SourceIdentifier>
      <Type preferred="true">Still Image</Type>
      <Title language="ita">Ritratto</Title>
      <Title language="eng" translated-from="ita" preferred="true">Portrait</Title>
      <Description language="eng" manual="no">A portrait.</Description>
      <subject category="creator" manual="yes" reliability="1.0" language="spa" source="MMTop40"
               classifier="gold" translated-from="eng">
        Cervantes
      </subject>
      <Subject category="creator" manual="no" reliability="0.2" language="eng" source="BGThesaurus" classifier="SVM">
        Harry Mulisch
      </Subject>
      <Tags>hat, beard</Tags>
      <Location name="Roma" LatLong="41.9, 12.5"/>
      <ArchiveLocation>Florence</ArchiveLocation>
      <Format>18 x 24 cm</Format>
      <Publisher>Press</Publisher>
      <RightsHolder>Library</RightsHolder>
      <Copyrighted>Yes</Copyrighted>
      <Copyright>© Library</Copyright>
      <LicenseCondition>Ask first.</LicenseCondition>
      <DigitalRepresentation>scan</DigitalRepresentation>
      <RelatedActor type="is created by" date="1910">painter</RelatedActor>
      <RelatedActor><Identifier>studio</Identifier><Type>is photographed by</Type><Date>1950</Date></RelatedActor>
      <RelatedActor type="is depicted in" ref="painter">Ann Ash</RelatedActor>
      <RelatedWebpage preferred="true">page</RelatedWebpage>
      <RelatedWebsite>www.x.test</RelatedWebsite>
    </Creation.StillImage>
    <Text><Identifier>book</Identifier><Title>Book</Title><Language>spa</Language></Text>
    <Creation type="Audio">
      <Identifier>talk</Identifier>
      <Title>Talk</Title>
      <Transcription language="eng">Good evening.</Transcription>
      <Related_Actor>painter</Related_Actor>
      <Related_Actor-Type>Contributor</Related_Actor-Type>
    </Creation>
    <creation.video id="film">
      <title>Film</title>
      <transcript>http://x.test/film.xml</transcript>
      <RelatedCreators>studio</RelatedCreators>
    </creation.video>
    <PhysicalObject><Identifier>vase</Identifier><Title>Vase</Title></PhysicalObject>
  </Creations>
  <Actor.Person>
    <Identifier>painter</Identifier>
    <Type>Creator</Type>
    <Name>A. Ash</Name>
    <Name preferred="true">Ann Ash</Name>
    <Source>ULAN</Source>
    <SourceIdentifier>500</SourceIdentifier>
    <Nationality preferred="true">German</Nationality>
    <Subject category="Period/Style">Expressionism</Subject>
    <Gender>female</Gender>
    <DateOfBirth manual="no">1867</DateOfBirth>
    <PlaceOfBirth name="Ulm" LatLong="48.4 10.0"/>
    <DateOfDeath>1956</DateOfDeath>
    <PlaceOfDeath>Kiel</PlaceOfDeath>
    <Affiliation>studio</Affiliation>
    <Depiction>http://x.test/ann.jpg</Depiction>
    <RelatedCreation type="created by" date="1910">photo</RelatedCreation>
    <RelatedCreation type="created by">book</RelatedCreation>
  </Actor.Person>
  <Actor.Organisation><Identifier>studio</Identifier><Name>Studio</Name><Subject>Art</Subject></Actor.Organisation>
  <Digital.StillImage>
    <Identifier>scan</Identifier>
    <Type>Whole</Type>
    <Thumbnail>http://x.test/small.jpg</Thumbnail>
    <Height>600</Height>
    <Width>800</Width>
    <DepictedCreation>photo</DepictedCreation>
    <DepictedActor>painter</DepictedActor>
  </Digital.StillImage>
  <DigitalVideo>
    <Identifier>mpeg</Identifier>
    <Streamed>true</Streamed>
    <AudioChannels>2</AudioChannels>
    <SamplingRate>44100</SamplingRate>
    <BitRate>128 kbps</BitRate>
    <FrameRate>25</FrameRate>
  </DigitalVideo>
  <DigitalAudio><Identifier>mp3</Identifier></DigitalAudio>
  <DigitalRepresentation type="Text"><Identifier>pdf</Identifier></DigitalRepresentation>
  <Event>
    <Identifier>show</Identifier>
    <Title>Show</Title>
    <Language>eng</Language>
    <Subject>Art</Subject>
    <Date>1937</Date>
    <Location>Munich</Location>
  </Event>
  <Website>
    <Identifier>site</Identifier>
    <Homepage>www.x.test</Homepage>
    <Links>http://y.test/</Links>
    <Content>site.html</Content>
  </Website>
  <Webpage>
    <Identifier>page</Identifier>
    <URI>http://x.test/page</URI>
    <Author>Bo Birch</Author>
    <DateCaptured>2008-01-02</DateCaptured>
    <Date-modified>2007-12-10</Date-modified>
    <RelatedWebsite>site</RelatedWebsite>
  </Webpage>
  <Feed>
    <Identifier>news</Identifier>
    <Homepage>http://x.test/news</Homepage>
    <Type>podcast</Type>
    <Status>lasting</Status>
    <Engine>Finder</Engine>
    <Query>art</Query>
  </Feed>
  <FeedItem>
    <Identifier>episode</Identifier>
    <URI>http://x.test/1</URI>
    <FeedHomepage>http://x.test/news</FeedHomepage>
    <Feed>news</Feed>
    <Enclosure url="http://x.test/1.mp3" type="audio/mpeg" length="12"/>
  </FeedItem>
</export>
