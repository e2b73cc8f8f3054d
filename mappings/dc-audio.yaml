# Dublin Core as a sound archive reads it, from a table, JSON or XML. examples/templates/dc-audio.csv is a
# blank table. Each list names the columns that are read for an element; in XML, prefixes do not count.
profile: dc-audio
optional: true

lookups:
  # As they stand, these two codes would be read as attribution qualifiers in German and Italian.
  roles: {art: artist, con: conservator}

define:
  contributors: &contributors [Contributor, "dc:contributor", "dcterms:contributor"]
  # <contributor role="speaker">…</contributor>, or in JSON {"name": "…", "role": "speaker"}
  plain: &plain
    when: {.: {matches: .}}
    unless: /Role
    from: .
    split: ";"
    role: {from: "@role", split: ";", lookup: roles}
  named: &named {when: name, from: name, role: {from: role, lookup: roles}, dates: dates, gender: gender}
  # <contributor><marcrel:SPK>…</marcrel:SPK></contributor>: the inner element's name is the role.
  by_role: &by_role
    unless: {"#name": [name, role, dates, gender]}
    from: .
    role: {from: "#name", lookup: roles}
    same_as: "@resource"

elements:
  id:
    - id
    - {from: [Identifier.0, "dc:identifier.0", "dcterms:identifier.0"], unless: id}
  record_type: recording
  identifier: {from: [Identifier, "dc:identifier", "dcterms:identifier"], split: "|"}

  title: {from: [Title, "dc:title", "dcterms:title"]}
  alternative_title: {from: [Alternative, Alternative title, "dcterms:alternative"], split: "|"}
  # Without a Title, the first of these that is filled stands in for it.
  catalogue_title:
    - {from: Work title, field: {value: Work title}}
    - {from: Item title, field: {value: Item title}}
    - {from: Collection title, field: {value: Collection title}}
    - {from: Product title, field: {value: Product title}}
    - {from: Original species, field: {value: Original species}}
    - {from: Broadcast title, field: {value: Broadcast title}}
    - {from: Short title, field: {value: Short title}}
    - {from: Published series, field: {value: Published series}}
    - {from: Unpublished series, field: {value: Unpublished series}}

  subject: {from: [Subject, "dc:subject", "dcterms:subject"], split: ";"}
  description: {from: [Description, "dc:description", "dcterms:description"]}
  publisher: {from: [Publisher, "dc:publisher", "dcterms:publisher"], split: ";"}
  type:
    from: [Type, "dc:type", "dcterms:type"]
    split: ";"
    pattern: '(?s)^(?:https?://purl\.org/dc/dcmitype/|dcmitype:)?(.*)'
  source: {from: [Source, "dc:source", "dcterms:source"]}
  language: {from: [Language, "dc:language", "dcterms:language"], split: [";", ","]}
  relation: {from: [Relation, "dc:relation", "dcterms:relation"], split: "|"}
  coverage: &coverage {from: [Coverage, "dc:coverage", "dcterms:coverage"], split: ";"}
  exemplifies: *coverage
  rights: {from: [Rights, "dc:rights", "dcterms:rights"]}

  # A role is a MARC relator's code or name: in the column Role, or in brackets after the name.
  contributor:
    - {from: *contributors, when: Role, split: ";", role: {from: Role, split: ";", lookup: roles}}
    - {each: Contributor, <<: *plain}
    - {each: Contributor, <<: *named}
    - {each: Contributor.*, <<: *by_role}
    - {each: "dc:contributor", <<: *plain}
    - {each: "dcterms:contributor", <<: *plain}
    - {each: "dcterms:contributor.*", <<: *by_role}

  # The making of the recording. The first Created is the recording date.
  date: {from: [Created, "dcterms:created"], split: [";", "|"]}
  place_made:
    from: [Spatial, "dcterms:spatial"]
    split: "|"
    coordinates: Coordinates
    latitude: Latitude
    longitude: Longitude
  recording_occasion: {from: [Temporal, "dcterms:temporal"]}

  # The original carrier.
  original_extent: {from: [extentOriginal, Original extent]}

  # The audio file. Its Creator is the archive.
  media:
    url: [URL, {from: File, pattern: '(?i)^https?://.+'}]
    creator: {from: [Creator, "dc:creator", "dcterms:creator"], split: ";"}
    date: {from: [Date, "dc:date", "dcterms:date"], split: [";", "|"]}
    format: {from: [Format, "dc:format", "dcterms:format"]}
    stated_extent: {from: [Extent, "dcterms:extent"]}
    stated_checksum: {from: [Checksum, SHA-256, messageDigest, fixity.messageDigest]}
    size_in_bytes: measured.size
    sha256_fixity: measured.sha256

# If File names the audio file, beside the records or below them, its size and SHA-256 are measured.
files:
  measured: {from: File, take: fixity}
