<?xml version="1.0" encoding="UTF-8"?>
<!-- The sites are real. The agency, its ids and its guides are made up. -->
<carareWrap xmlns="http://www.carare.eu/carareSchema">
  <carare id="carare-hadrians-wall">
    <collectionInformation>
      <title lang="en">Sample of ancient sites</title>
      <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      <source>Example Heritage Agency</source>
      <language>en</language>
    </collectionInformation>
    <heritageAssetIdentification>
      <recordInformation>
        <id>hadrians-wall</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation>
        <name lang="en" preferred="true">Hadrian's Wall</name>
        <name lang="de">Hadrianswall</name>
        <id>hadrians-wall</id>
      </appellation>
      <description lang="en">A Roman frontier that ran across northern England from the Tyne to the Solway Firth. Work on it began in AD 122.</description>
      <actors><name>Hadrian</name><actorType>individual</actorType><roles>patron</roles></actors>
      <actors><name>Legio II Augusta</name><actorType>group</actorType><roles>builder</roles></actors>
      <designations>
        <protectionType>World Heritage Site</protectionType>
        <displayDate>1987</displayDate>
      </designations>
      <characters>
        <heritageAssetType>frontier defence</heritageAssetType>
        <temporal>
          <timeSpan><startDate>0122-01-01</startDate><endDate>0130-12-31</endDate></timeSpan>
          <periodName>Roman</periodName>
          <displayDate>c. AD 122-130</displayDate>
        </temporal>
        <materials>stone</materials>
        <materials>turf</materials>
        <dimensions>
          <measurementType>length</measurementType>
          <units>km</units>
          <value valueAccuracy="approximate">117</value>
        </dimensions>
      </characters>
      <spatial>
        <locationSet><namedLocation>Northern England</namedLocation></locationSet>
      </spatial>
    </heritageAssetIdentification>
    <digitalResource>
      <recordInformation>
        <id>hadrians-wall-guide</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation>
        <name lang="en" preferred="true">Guide to Hadrian's Wall</name>
        <id>hadrians-wall-guide</id>
      </appellation>
      <format>text/html</format>
      <spatial>
        <locationSet><namedLocation>England</namedLocation></locationSet>
      </spatial>
      <subject>frontier defence</subject>
      <temporal>
        <timeSpan><startDate>0122-01-01</startDate><endDate>0130-12-31</endDate></timeSpan>
        <periodName>Roman</periodName>
        <displayDate>c. AD 122-130</displayDate>
      </temporal>
      <type>Text</type>
      <description lang="en">A stand-in for a page that the provider would publish about the site.</description>
      <link>https://example.org/sites/hadrians-wall.html</link>
      <relations>
        <sourceOfRelation>hadrians-wall-guide</sourceOfRelation>
        <typeOfRelation>isRepresentationOf</typeOfRelation>
        <targetOfRelation>hadrians-wall</targetOfRelation>
      </relations>
      <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
    </digitalResource>
  </carare>
  <carare id="carare-housesteads">
    <collectionInformation>
      <title lang="en">Sample of ancient sites</title>
      <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      <source>Example Heritage Agency</source>
      <language>en</language>
    </collectionInformation>
    <heritageAssetIdentification>
      <recordInformation>
        <id>housesteads</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation>
        <name lang="en" preferred="true">Housesteads Roman Fort</name>
        <name lang="la">Vercovicium</name>
        <id>housesteads</id>
      </appellation>
      <description lang="en">An auxiliary fort on Hadrian's Wall, known for its granaries, hospital and communal latrine.</description>
      <characters>
        <heritageAssetType>fort</heritageAssetType>
        <temporal>
          <timeSpan><startDate>0122-01-01</startDate><endDate>0130-12-31</endDate></timeSpan>
          <periodName>Roman</periodName>
          <displayDate>c. AD 122-130</displayDate>
        </temporal>
        <materials>sandstone</materials>
      </characters>
      <spatial>
        <locationSet>
          <namedLocation>Housesteads</namedLocation>
          <address><adminArea>Northumberland</adminArea><country>United Kingdom</country></address>
        </locationSet>
        <spatialReferenceSystem>EPSG:27700</spatialReferenceSystem>
        <geometry>
          <quickpoint><x>378970</x><y>568800</y></quickpoint>
        </geometry>
      </spatial>
      <relations>
        <sourceOfRelation>housesteads</sourceOfRelation>
        <typeOfRelation>isPartOf</typeOfRelation>
        <targetOfRelation>hadrians-wall</targetOfRelation>
      </relations>
    </heritageAssetIdentification>
    <digitalResource>
      <recordInformation>
        <id>housesteads-guide</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation>
        <name lang="en" preferred="true">Guide to Housesteads</name>
        <id>housesteads-guide</id>
      </appellation>
      <format>text/html</format>
      <spatial>
        <locationSet><namedLocation>England</namedLocation></locationSet>
      </spatial>
      <subject>fort</subject>
      <temporal>
        <timeSpan><startDate>0122-01-01</startDate><endDate>0130-12-31</endDate></timeSpan>
        <periodName>Roman</periodName>
        <displayDate>c. AD 122-130</displayDate>
      </temporal>
      <type>Text</type>
      <description lang="en">A stand-in for a page that the provider would publish about the site.</description>
      <link>https://example.org/sites/housesteads.html</link>
      <relations>
        <sourceOfRelation>housesteads-guide</sourceOfRelation>
        <typeOfRelation>isRepresentationOf</typeOfRelation>
        <targetOfRelation>housesteads</targetOfRelation>
      </relations>
      <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
    </digitalResource>
    <activity>
      <recordInformation>
        <id>housesteads-1898</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation>
        <name lang="en" preferred="true">Excavation of Housesteads, 1898</name>
        <id>housesteads-1898</id>
      </appellation>
      <description lang="en">The dig recovered the plan of the buildings inside the fort.</description>
      <actors>
        <name>Robert Carr Bosanquet</name>
        <actorType>individual</actorType>
        <roles>archaeologist</roles>
      </actors>
      <eventType>archaeological excavation</eventType>
      <temporal>
        <timeSpan><startDate>1898-01-01</startDate><endDate>1898-12-31</endDate></timeSpan>
        <periodName>Victorian</periodName>
        <displayDate>1898</displayDate>
      </temporal>
      <relations>
        <sourceOfRelation>housesteads-1898</sourceOfRelation>
        <typeOfRelation>happenedAt</typeOfRelation>
        <targetOfRelation>housesteads</targetOfRelation>
      </relations>
    </activity>
  </carare>
  <carare id="carare-pont-du-gard">
    <collectionInformation>
      <title lang="en">Sample of ancient sites</title>
      <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      <source>Example Heritage Agency</source>
      <language>en</language>
    </collectionInformation>
    <heritageAssetIdentification>
      <recordInformation>
        <id>pont-du-gard</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation><name lang="en" preferred="true">Pont du Gard</name><id>pont-du-gard</id></appellation>
      <description lang="en">A bridge of three tiers of arches that carried the Roman aqueduct of Nîmes over the river Gardon.</description>
      <designations>
        <protectionType>World Heritage Site</protectionType>
        <displayDate>1985</displayDate>
      </designations>
      <characters>
        <heritageAssetType>aqueduct bridge</heritageAssetType>
        <temporal>
          <timeSpan><startDate>0040-01-01</startDate><endDate>0060-12-31</endDate></timeSpan>
          <periodName>Roman</periodName>
          <displayDate>c. AD 40-60</displayDate>
        </temporal>
        <materials>limestone</materials>
        <dimensions>
          <measurementType>height</measurementType>
          <units>metres</units>
          <value valueAccuracy="approximate">49</value>
        </dimensions>
      </characters>
      <spatial>
        <locationSet>
          <namedLocation>Vers-Pont-du-Gard</namedLocation>
          <address><adminArea>Gard</adminArea><country>France</country></address>
        </locationSet>
        <spatialReferenceSystem>WGS84</spatialReferenceSystem>
        <geometry>
          <quickpoint><x>4.535</x><y>43.9473</y></quickpoint>
        </geometry>
      </spatial>
    </heritageAssetIdentification>
    <digitalResource>
      <recordInformation>
        <id>pont-du-gard-guide</id>
        <source>Example Heritage Agency</source>
        <country>United Kingdom</country>
        <language>en</language>
        <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
      </recordInformation>
      <appellation>
        <name lang="en" preferred="true">Guide to the Pont du Gard</name>
        <id>pont-du-gard-guide</id>
      </appellation>
      <format>text/html</format>
      <spatial>
        <locationSet><namedLocation>France</namedLocation></locationSet>
      </spatial>
      <subject>aqueduct bridge</subject>
      <temporal>
        <timeSpan><startDate>0040-01-01</startDate><endDate>0060-12-31</endDate></timeSpan>
        <periodName>Roman</periodName>
        <displayDate>c. AD 40-60</displayDate>
      </temporal>
      <type>Text</type>
      <description lang="en">A stand-in for a page that the provider would publish about the site.</description>
      <link>https://example.org/sites/pont-du-gard.html</link>
      <relations>
        <sourceOfRelation>pont-du-gard-guide</sourceOfRelation>
        <typeOfRelation>isRepresentationOf</typeOfRelation>
        <targetOfRelation>pont-du-gard</targetOfRelation>
      </relations>
      <rights><licence>https://creativecommons.org/publicdomain/zero/1.0/</licence></rights>
    </digitalResource>
  </carare>
</carareWrap>
