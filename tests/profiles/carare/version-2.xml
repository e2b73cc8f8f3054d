<?xml version="1.0" encoding="UTF-8"?>
<!-- An imaginary record in CARARE 2.0.6. -->
<carareWrap xmlns="http://www.carare.eu/carareSchema">
  <carare id="C-2">
    <collectionInformation>
      <id>COL-1</id>
      <title>Towers</title>
      <source>Example Heritage Agency</source>
      <contacts>
        <name>PRIVATE name</name>
        <address><roadName>PRIVATE road</roadName></address>
        <email>PRIVATE email</email>
        <description lang="en">PRIVATE remark</description>
      </contacts>
      <rights>
        <copyrightCreditLine>© Example Scans</copyrightCreditLine>
        <accessRights>Open</accessRights>
        <reproductionRights>Ask first</reproductionRights>
        <licence>https://creativecommons.org/publicdomain/zero/1.0/</licence>
        <europeanaRights>The Public Domain Mark (PDM)</europeanaRights>
      </rights>
      <language>en</language>
    </collectionInformation>
    <heritageAssetIdentification>
      <recordInformation>
        <id>T-1</id>
        <source>Example Heritage Agency</source>
        <country>Netherlands</country>
        <creation>
          <date>2014-01-02</date>
          <contacts>
            <name>PRIVATE name</name>
            <address><roadName>PRIVATE road</roadName></address>
            <email>PRIVATE email</email>
            <description lang="en">PRIVATE remark</description>
          </contacts>
        </creation>
        <language>en</language>
        <metadataRights>CC0</metadataRights>
      </recordInformation>
      <appellation><name lang="en" preferred="true">Example Tower</name><id>T-1</id></appellation>
      <generalType>Monument</generalType>
      <actors>
        <name>Bo Mason</name>
        <roles>builder</roles>
        <contacts>
          <name>PRIVATE name</name>
          <address><roadName>PRIVATE road</roadName></address>
          <email>PRIVATE email</email>
          <description lang="en">PRIVATE remark</description>
        </contacts>
        <vitalDates><dateOfBirth>1410</dateOfBirth><dateOfDeath>1480</dateOfDeath></vitalDates>
      </actors>
      <conditions><condition>good</condition><wasPresentAt>SCAN-1</wasPresentAt></conditions>
      <provenance lang="en">Always held by the town.</provenance>
      <characters>
        <heritageAssetType term="tower"/>
        <temporal>
          <timeSpan><startDate>1444</startDate><endDate>1470</endDate></timeSpan>
          <periodName>Late Middle Ages</periodName>
        </temporal>
      </characters>
      <spatial>
        <locationSet>
          <namedLocation termUID="http://example.org/places/2">Tower square</namedLocation>
          <geopoliticalArea>Utrecht</geopoliticalArea>
          <geopoliticalAreaType>province</geopoliticalAreaType>
        </locationSet>
        <geometry>
          <spatialReferenceSystem>EPSG:28992</spatialReferenceSystem>
          <quickpoint><x>155000</x><y>463000</y><z>3</z><accuracy>1 m</accuracy></quickpoint>
          <otherGeometries>
            <type>
              <x>154990</x>
              <x>155010</x>
              <x>155010</x>
              <x>154990</x>
              <y>462990</y>
              <y>462990</y>
              <y>463010</y>
              <y>462990</y>
            </type>
          </otherGeometries>
        </geometry>
        <cartesianCoordinates3D>
          <cartesianCoordinatesSystem>local</cartesianCoordinatesSystem>
          <viewpoints><x>1</x><y>2</y><z>3</z></viewpoints>
        </cartesianCoordinates3D>
      </spatial>
      <rights>
        <copyrightCreditLine>© Example Scans</copyrightCreditLine>
        <accessRights>Open</accessRights>
        <reproductionRights>Ask first</reproductionRights>
        <licence>https://creativecommons.org/publicdomain/zero/1.0/</licence>
        <europeanaRights>The Public Domain Mark (PDM)</europeanaRights>
      </rights>
      <references>
        <appellation><name lang="en" preferred="true">A guide</name><id>GUIDE-1</id></appellation>
        <link>http://example.org/guide</link>
      </references>
      <hasRepresentation>M-1</hasRepresentation>
      <wasDigitizedBy>SCAN-1</wasDigitizedBy>
    </heritageAssetIdentification>
    <digitalResource>
      <recordInformation>
        <id>M-1</id>
        <source>Example Heritage Agency</source>
        <country>Netherlands</country>
        <language>en</language>
        <metadataRights>CC0</metadataRights>
      </recordInformation>
      <appellation><name lang="en" preferred="true">Model of the tower</name><id>M-1</id></appellation>
      <type>3D</type>
      <format>model/gltf+json</format>
      <link>http://example.org/t.gltf</link>
      <object>http://example.org/t.png</object>
      <rights>
        <copyrightCreditLine>© Example Scans</copyrightCreditLine>
        <accessRights>Open</accessRights>
        <reproductionRights>Ask first</reproductionRights>
        <licence>https://creativecommons.org/publicdomain/zero/1.0/</licence>
        <europeanaRights>The Public Domain Mark (PDM)</europeanaRights>
      </rights>
      <isRepresentationOf>T-1</isRepresentationOf>
      <createdDerivative>V-1</createdDerivative>
    </digitalResource>
    <digitalResource>
      <recordInformation>
        <id>V-1</id>
        <source>Example Heritage Agency</source>
        <country>Netherlands</country>
        <language>en</language>
        <metadataRights>CC0</metadataRights>
      </recordInformation>
      <appellation><name lang="en" preferred="true">View of the model</name><id>V-1</id></appellation>
      <type>Image</type>
      <format>image/png</format>
      <object>http://example.org/v.png</object>
      <rights>
        <copyrightCreditLine>© Example Scans</copyrightCreditLine>
        <accessRights>Open</accessRights>
        <reproductionRights>Ask first</reproductionRights>
        <licence>https://creativecommons.org/publicdomain/zero/1.0/</licence>
        <europeanaRights>The Public Domain Mark (PDM)</europeanaRights>
      </rights>
      <isRepresentationOf>T-1</isRepresentationOf>
      <nextInSequence>M-1</nextInSequence>
    </digitalResource>
    <activity>
      <recordInformation>
        <id>SCAN-1</id>
        <source>Example Heritage Agency</source>
        <country>Netherlands</country>
        <language>en</language>
        <metadataRights>CC0</metadataRights>
      </recordInformation>
      <appellation><name lang="en" preferred="true">Laser scan</name><id>SCAN-1</id></appellation>
      <hasGeneralPurpose>documentation</hasGeneralPurpose>
      <eventType>digitisation</eventType>
      <consistsOf>
        <hadSpecificPurpose>point cloud</hadSpecificPurpose>
        <startDate>2013-05-01</startDate>
        <endDate>2013-05-03</endDate>
        <methods>survey</methods>
        <techniques>laser scanning</techniques>
        <materials>targets</materials>
        <equipment>scanner</equipment>
      </consistsOf>
      <hasCreated>M-1</hasCreated>
    </activity>
  </carare>
</carareWrap>
