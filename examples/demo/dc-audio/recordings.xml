<?xml version="1.0" encoding="UTF-8"?>
<records xmlns:dcterms="http://purl.org/dc/terms/" xmlns:marcrel="http://id.loc.gov/vocabulary/relators/">
  <record>
    <dcterms:identifier>DA1</dcterms:identifier>
    <workTitle>Goldberg Variations</workTitle>
    <productTitle>Bach: The Goldberg Variations</productTitle>
    <dcterms:description xml:lang="en">Glenn Gould's first album for Columbia, played on the piano.</dcterms:description>
    <dcterms:creator>Example Sound Archive</dcterms:creator>
    <dcterms:publisher>Example Sound Archive</dcterms:publisher>
    <dcterms:contributor>
      <marcrel:CMP>Bach, Johann Sebastian, 1685-1750</marcrel:CMP>
      <marcrel:PRF>Gould, Glenn, 1932-1982 (male)</marcrel:PRF>
    </dcterms:contributor>
    <dcterms:date>2020-03-02</dcterms:date>
    <dcterms:type>Sound</dcterms:type>
    <dcterms:format>audio/flac</dcterms:format>
    <extentOriginal>1 disc, 12 in</extentOriginal>
    <dcterms:spatial>Columbia 30th Street Studio, New York</dcterms:spatial>
    <dcterms:created>1955-06</dcterms:created>
  </record>
  <record>
    <dcterms:identifier>DA2</dcterms:identifier>
    <dcterms:title xml:lang="en">Inaugural address of John F. Kennedy</dcterms:title>
    <dcterms:alternative xml:lang="en">Ask not what your country can do for you</dcterms:alternative>
    <dcterms:subject>Cold War</dcterms:subject>
    <dcterms:creator>Example Sound Archive</dcterms:creator>
    <dcterms:contributor>
      <marcrel:SPK>Kennedy, John F., 1917-1963 (male)</marcrel:SPK>
    </dcterms:contributor>
    <dcterms:date>2020-03-03</dcterms:date>
    <dcterms:type>Sound</dcterms:type>
    <dcterms:format>audio/wav</dcterms:format>
    <dcterms:language>en</dcterms:language>
    <dcterms:coverage>political oratory</dcterms:coverage>
    <dcterms:extent>ca. 14 min</dcterms:extent>
    <dcterms:spatial>United States Capitol (38.8899, -77.0091)</dcterms:spatial>
    <dcterms:temporal xml:lang="en">Inauguration of the 35th President of the United States</dcterms:temporal>
    <dcterms:created>1961-01-20</dcterms:created>
  </record>
</records>
