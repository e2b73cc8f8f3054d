# What the profile dc-audio needs beyond core.yaml.

elements:
  catalogue_title:
    like: name
    label: Catalogue title
    help: The title of the work, collection, series or the like, which can stand in for a missing title.
    type: catalogue-title
    parts: catalogue_title
  absent_contributor:
    label: Contributor to the recorded work
    help: A composer, author or the like, who need not have been at the recording.
    kind: maker
    path: production/crm:P15_was_influenced_by
    shortcut: dcterms:contributor
  exemplifies:
    label: Exemplifies
    help: What it is an example of, such as a dialect.
    kind: term
    path: crm:P137_exemplifies
  recording_occasion:
    label: Occasion
    help: The event during which it was made.
    kind: group
    path: production/crm:P10_falls_within
    class: [crm:E5_Event, kg:RecordingOccasion]
    parts: recording_occasion
    main: name
    shortcut: dcterms:temporal
  significant_date: &significant_date
    label: Further date
    help: A date in its life, where the source does not say of what.
    kind: date
    path: kg:significantDate
    shortcut: dcterms:date
  original_extent:
    like: statement
    label: Extent of the original
    help: The size or playing time of the original carrier, in words.
    path: thing/crm:P67i_is_referred_to_by
    type: original-extent
    shortcut: kg:extentOriginal
  original_measurement:
    {label: Measurement of the original, kind: dimensions, path: thing/crm:P43_has_dimension}

parts:
  catalogue_title:
    field: {label: Title field, kind: term, path: crm:P2_has_type, scheme: title_type}
  recording_occasion:
    name: {label: Name, kind: text, path: rdfs:label}
  sha256_fixity:
    digest: {label: Digest, kind: code, path: rdf:value}
  media:
    significant_date: *significant_date
    stated_extent:
      like: statement
      label: Extent
      help: The file's size and duration, in words.
      type: dimensions-statement
      shortcut: dcterms:extent
    size_in_bytes: {label: Size in bytes, kind: code, datatype: xsd:integer, path: premis:size}
    stated_checksum: {label: Checksum in the record, kind: code, path: kg:statedChecksum}
    other_checksum: {label: Checksum of another kind, kind: code, path: kg:otherChecksum}
    sha256_fixity:
      label: SHA-256 of the file
      kind: group
      path: premis:fixity
      class: [crm:E90_Symbolic_Object, premis:Fixity, kg:Sha256Fixity]
      parts: sha256_fixity
      main: digest
