<?xml version="1.0" encoding="UTF-8"?>
<!-- An imaginary record with every element of CARARE 1.1. PRIVATE marks contact details, EXACT what locates the site. -->
<carareWrap xmlns="http://www.carare.eu/carareSchema">
  <carare id="C-1">
    <collectionInformation>
      <title lang="en" preferred="true">Wrecks and lights</title>
      <keywords namespace="local">maritime archaeology</keywords>
      <contacts>
        <name>PRIVATE name</name>
        <role>PRIVATE role</role>
        <organization>PRIVATE organisation</organization>
        <address>PRIVATE address</address>
        <phone>PRIVATE phone</phone>
        <fax>PRIVATE fax</fax>
        <email>PRIVATE email</email>
      </contacts>
      <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      <source>Example Heritage Agency</source>
      <language>en</language>
      <statement>Sites along an imaginary coast.</statement>
      <creation><createdOn>2011-11-01</createdOn><query>type = wreck</query></creation>
      <coverage>
        <temporal>
          <timeSpan><startDate>1500-01-01</startDate><endDate>1950-12-31</endDate></timeSpan>
          <periodName>Post-medieval</periodName>
        </temporal>
        <spatial>
          <locationSet><namedLocation>Example coast</namedLocation></locationSet>
        </spatial>
      </coverage>
    </collectionInformation>
    <heritageAssetIdentification>
      <recordInformation>
        <id>HA-1</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <creation>
          <date>1981-04-05</date>
          <actor><name>Cora Compiler</name><roles>compiler</roles></actor>
        </creation>
        <update>
          <date>2011-10-02</date>
          <actor><name>Ed Editor</name></actor>
        </update>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
        <keywords>archaeology</keywords>
      </recordInformation>
      <appellation>
        <name lang="fr" preferred="false">Phare Exemple</name>
        <name lang="en" preferred="true">Example Lightship</name>
        <id>MON-77</id>
      </appellation>
      <description lang="en" type="summary" preferred="true">A lightship that lies on the beach.</description>
      <actors>
        <id>P-1</id>
        <name lang="en">Ada Builder</name>
        <name>Adelaide Builder</name>
        <actorType>individual</actorType>
        <roles namespace="http://example.org/thesaurus" termUID="R1">architect</roles>
        <contacts>PRIVATE actor</contacts>
        <vitalDates>
          <birthDate>1790-02-01</birthDate>
          <deathDate>1861-03-04</deathDate>
          <displayDate>1790-1861</displayDate>
        </vitalDates>
        <placeOfBirth termUID="http://example.org/places/1">Northport</placeOfBirth>
        <placeOfDeath>Southport</placeOfDeath>
        <placeOfActivity>Eastport</placeOfActivity>
        <bibliographicalNote>Drew many ships.</bibliographicalNote>
      </actors>
      <actors><name>Kit Keeper</name><actorType>individual</actorType><roles>inhabitant</roles></actors>
      <designations>
        <protectionType>Protected wreck</protectionType>
        <grade>II*</grade>
        <dateFrom>1955-06-01</dateFrom>
        <dateTo>2055-06-01</dateTo>
        <displayDate>1950s</displayDate>
      </designations>
      <conditions>
        <condition>part destroyed</condition>
        <conditionAssessment>A third of the hull is gone.</conditionAssessment>
        <conditionDate>spring 1998</conditionDate>
        <displayDate>late 1990s</displayDate>
        <relations id="EV-1">the survey</relations>
      </conditions>
      <characters>
        <heritageAssetType namespace="http://example.org/thesaurus" term="light vessel" termUID="http://example.org/thesaurus/7">lightship</heritageAssetType>
        <temporal>
          <timeSpan>
            <startDate>1820-01-01</startDate>
            <endDate>1825-12-31</endDate>
            <dimension><measurementUnit>years</measurementUnit><value>474</value><type>BPE</type></dimension>
            <dateRangeQualifier namespace="local">at some time during</dateRangeQualifier>
          </timeSpan>
          <periodName>Georgian</periodName>
          <displayDate>early 19th century</displayDate>
          <scientificDate>1250 bp +/-30 PBN-1675</scientificDate>
          <scientificDateMethod>radiocarbon dating</scientificDateMethod>
        </temporal>
        <materials>oak</materials>
        <inscriptions lang="la" type="motto" namespace="local" preferred="true">LUX</inscriptions>
        <dimensions>
          <extent>Base</extent>
          <measurementType>height</measurementType>
          <units>centimetres</units>
          <scale>1:1</scale>
          <value valueAccuracy="approximate">150</value>
        </dimensions>
        <craft>
          <placeOfRegistration>Westport</placeOfRegistration>
          <nationality>British</nationality>
          <constructionMethod>clinker</constructionMethod>
          <propulsion>sail</propulsion>
          <lastJourneyDetails>
            <departure>Northport</departure>
            <destination>Southport</destination>
            <cargo>lamp oil</cargo>
            <mannerOfLoss>ran aground</mannerOfLoss>
            <dateOfLoss>a night in 1871</dateOfLoss>
            <displayDate>1870s</displayDate>
          </lastJourneyDetails>
        </craft>
      </characters>
      <repositoryLocation>Example Harbour Trust</repositoryLocation>
      <spatial>
        <locationSet>
          <namedLocation lang="en" preferred="true" namespace="http://www.geonames.org/">Example Sands</namedLocation>
          <address>
            <buildingName authority="local">EXACT House</buildingName>
            <numberInRoad>EXACT 12</numberInRoad>
            <roadName>EXACT Road</roadName>
            <townOrCity>Sandby</townOrCity>
            <postcodeOrZipcode>EXACT 1AB</postcodeOrZipcode>
            <locality>EXACT End</locality>
            <adminArea>Shropshire</adminArea>
            <country>United Kingdom</country>
          </address>
          <geopoliticalArea>
            <geopoliticalAreaName>England</geopoliticalAreaName>
            <geopoliticalAreaType>nation</geopoliticalAreaType>
          </geopoliticalArea>
          <cadastralReference ref="EXACT register">EXACT plot</cadastralReference>
          <historicalName>Olde Sandes</historicalName>
        </locationSet>
        <spatialReferenceSystem>urn:ogc:def:crs:EPSG::27700</spatialReferenceSystem>
        <cartographicReference>
          <spatialFeatureType>point</spatialFeatureType>
          <coordinates><x>651409.804</x><y>313177.450</y><z>500</z></coordinates>
        </cartographicReference>
        <geometry>
          <boundingBox>
            <minX>651391</minX>
            <maxX>651432</maxX>
            <minY>313163</minY>
            <maxY>313194</maxY>
          </boundingBox>
          <quickpoint><x>651411</x><y>313178</y></quickpoint>
          <entity>LINESTRING(651402 313171, 651417 313183)</entity>
          <storedPrecision>EXACT to 1 m</storedPrecision>
          <height>17.25</height>
          <area>300 square metres</area>
        </geometry>
        <representations>EXACT symbol</representations>
      </spatial>
      <references>
        <recordInformation>
          <id>REF-1</id>
          <source>Example Heritage Agency</source>
          <country>United Kingdom</country>
          <language>en</language>
          <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
        </recordInformation>
        <appellation><name lang="en" preferred="true">Lights of the coast</name><id>BOOK-1</id></appellation>
        <actors><name>Wyn Writer</name><actorType>individual</actorType><roles>author</roles></actors>
        <type>book</type>
        <medium>paper</medium>
        <extent>212 pages</extent>
        <subject>lightships</subject>
        <rights>In copyright</rights>
        <publicationStatement>
          <publisher>Example Press</publisher>
          <placeOfPublication>Eastport</placeOfPublication>
          <date>1975-05-01</date>
        </publicationStatement>
        <note>See chapter 3.</note>
        <relations>
          <sourceOfRelation>REF-1</sourceOfRelation>
          <typeOfRelation>isRelatedTo</typeOfRelation>
          <targetOfRelation>EV-1</targetOfRelation>
        </relations>
      </references>
      <relations>
        <sourceOfRelation>MON-77</sourceOfRelation>
        <typeOfRelation>hasEvent</typeOfRelation>
        <targetOfRelation>EV-1</targetOfRelation>
      </relations>
    </heritageAssetIdentification>
    <digitalResource>
      <recordInformation>
        <id>DR-1</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation>
        <name lang="en" preferred="true">The lightship at low tide</name>
        <id>PHOTO-1</id>
      </appellation>
      <actors><name>Pat Lens</name><actorType>individual</actorType><roles>photographer</roles></actors>
      <format>image/jpeg</format>
      <formatDetails>progressive</formatDetails>
      <medium>glass plate</medium>
      <extent term="file size" termUID="X1" namespace="local">2 MB</extent>
      <spatial>
        <locationSet><namedLocation>Example beach</namedLocation></locationSet>
      </spatial>
      <subject>wrecks</subject>
      <temporal>
        <timeSpan><startDate>1905-07-01</startDate><endDate>1905-07-31</endDate></timeSpan>
        <periodName>Edwardian</periodName>
      </temporal>
      <publicationStatement><publisher>Example Picture Library</publisher></publicationStatement>
      <type>Image</type>
      <description lang="en">Seen from the dunes.</description>
      <note>Cracked at one corner.</note>
      <created>2009-03-02</created>
      <provenance>Given by the harbour office.</provenance>
      <language>fr</language>
      <link>http://example.org/1.jpg</link>
      <object>http://example.org/1-small.jpg</object>
      <isShownAt>http://example.org/1</isShownAt>
      <resourceMetadataLocation>http://example.org/1.xml</resourceMetadataLocation>
      <relations>
        <sourceOfRelation>PHOTO-1</sourceOfRelation>
        <typeOfRelation>isDerivativeOf</typeOfRelation>
        <targetOfRelation>http://example.org/plates/1</targetOfRelation>
      </relations>
      <relations>
        <sourceOfRelation>DR-1</sourceOfRelation>
        <typeOfRelation>isRepresentationOf</typeOfRelation>
        <targetOfRelation>HA-1</targetOfRelation>
      </relations>
      <rights>
        <copyright>
          <rightsHolder>Example Picture Library</rightsHolder>
          <rightsDates>2009-03-02</rightsDates>
          <creditLine>© Example Picture Library</creditLine>
        </copyright>
        <accessRights>
          <grantedTo>schools</grantedTo>
          <conditions>for teaching</conditions>
          <dateFrom>2010-01-01</dateFrom>
          <dateTo>2030-12-31</dateTo>
          <statement>Open to view.</statement>
        </accessRights>
        <reproductionRights>
          <statement>Ask first.</statement>
          <contacts>PRIVATE rights desk</contacts>
          <fees>10 euros</fees>
        </reproductionRights>
        <licence>http://creativecommons.org/publicdomain/mark/1.0/</licence>
      </rights>
    </digitalResource>
    <activity>
      <recordInformation>
        <id>EV-1</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation><name lang="en" preferred="true">Survey of the hull</name><id>SURVEY-1</id></appellation>
      <description lang="en">The hull was measured.</description>
      <actors>
        <name>Example Diving Club</name>
        <actorType>organisation</actorType>
        <roles>surveyor</roles>
      </actors>
      <eventType namespace="local">survey</eventType>
      <temporal>
        <timeSpan><startDate>1998-04-01</startDate><endDate>1998-04-30</endDate></timeSpan>
        <periodName>Modern</periodName>
      </temporal>
      <spatial>
        <locationSet><namedLocation>Example foreshore</namedLocation></locationSet>
      </spatial>
      <assessments namespace="local">at risk</assessments>
      <eventMethod>photogrammetry</eventMethod>
      <materialsAndTechniques>tape</materialsAndTechniques>
      <relations>
        <sourceOfRelation>EV-1</sourceOfRelation>
        <typeOfRelation>happenedAt</typeOfRelation>
        <targetOfRelation>HA-1</targetOfRelation>
      </relations>
    </activity>
  </carare>
</carareWrap>
