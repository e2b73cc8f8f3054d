# The entities and elements of the MultiMatch PT2 schema that core.yaml lacks. Creation.Text is core's "text"
# and Creation.Audio its "recording".

record_types:
  still_image: {class: [crm:E22_Human-Made_Object, dcmitype:StillImage, kg:StillImageCreation], family: physical}
  physical_object: {class: [crm:E22_Human-Made_Object, dcmitype:PhysicalObject], family: physical}
  video: {class: [crm:E73_Information_Object, dcmitype:MovingImage], family: conceptual}
  digital_audio: {class: [dig:D1_Digital_Object, crm:E73_Information_Object, kg:DigitalAudio], family: conceptual}
  digital_still_image:
    {class: [dig:D1_Digital_Object, crm:E73_Information_Object, kg:DigitalStillImage], family: conceptual}
  digital_text: {class: [dig:D1_Digital_Object, crm:E73_Information_Object, kg:DigitalText], family: conceptual}
  digital_video: {class: [dig:D1_Digital_Object, crm:E73_Information_Object, kg:DigitalVideo], family: conceptual}
  website: {class: [crm:E73_Information_Object, schema:WebSite], family: conceptual}
  webpage: {class: [crm:E73_Information_Object, schema:WebPage], family: conceptual}
  feed: {class: [crm:E73_Information_Object, schema:DataFeed], family: conceptual}
  feed_item: {class: [crm:E73_Information_Object, schema:DataFeedItem], family: conceptual}
  person:
    class: [crm:E21_Person, foaf:Person]
    family: person
    # What can be said of any entity.
    takes: &general
      - crm:P1_is_identified_by
      - crm:P2_has_type
      - crm:P67i_is_referred_to_by
      - crm:P138i_has_representation
      - crm:P140i_was_attributed_by
      - "dcterms:"
      - "foaf:"
      - "schema:"
      - "skos:"
  organisation: {class: [crm:E74_Group, foaf:Organization], family: group, takes: *general}
  event: {class: [crm:E5_Event, dcmitype:Event], family: occasion, takes: *general}

# A person or an event is not about anything. Its subjects are those of the entry that describes it.
nodes:
  person:
    content: &entry {property: crm:P129i_is_subject_of, class: crm:E73_Information_Object}
  group:
    content: *entry
  occasion:
    content: *entry
    occasion: self

elements:
  tag: {label: Tag, kind: term, shortcut: schema:keywords}
  copyrighted: &copyrighted
    {label: Copyrighted, kind: code, datatype: xsd:boolean, path: kg:copyrighted}
  transcription: {label: Transcription, help: The words that are spoken in it., kind: text, shortcut: schema:transcript}
  transcript_file: {label: Transcript file, kind: reference, shortcut: kg:transcriptFile}
  archive_location: {label: Kept at, kind: place, path: thing/crm:P53_has_former_or_current_location}
  work_shown:
    label: Work shown
    help: The work of art in a photograph, with its own maker and date.
    kind: group
    path: content/crm:P67_refers_to
    class: [crm:E22_Human-Made_Object, kg:PhotographedWork]
    family: physical
    parts: work_shown
  digital_file:
    label: Digital representation
    help: A file that holds it and has no record of its own.
    kind: group
    path: content/crm:P165i_is_incorporated_in
    class: [dig:D1_Digital_Object, crm:E73_Information_Object, kg:DigitalFile]
    family: conceptual
    parts: digital_file

  # Persons and organisations
  born: {label: Born, kind: date, path: birth/crm:P4_has_time-span}
  died: {label: Died, kind: date, path: death/crm:P4_has_time-span}
  birth_place: {label: Place of birth, kind: place, path: birth/crm:P7_took_place_at}
  death_place: {label: Place of death, kind: place, path: death/crm:P7_took_place_at}
  actor_nationality: {label: Nationality, kind: term, path: crm:P2_has_type, type: nationality, scheme: nationality}
  actor_gender: {label: Gender, kind: term, path: crm:P2_has_type, type: gender, scheme: gender}

  # Events
  occasion_date: {label: Date of the event, kind: date, path: occasion/crm:P4_has_time-span, shortcut: dcterms:date}
  occasion_place: {label: Place of the event, kind: place, path: occasion/crm:P7_took_place_at}

  # Digital representations
  thumbnail_link: {label: Thumbnail, kind: reference, shortcut: schema:thumbnailUrl}
  streamed: {label: Streamed, kind: code, datatype: xsd:boolean, path: kg:streamed}
  audio_channels: {label: Audio channels, kind: code, path: kg:audioChannels}
  sampling_rate: {label: Sampling rate, kind: code, path: kg:samplingRate}
  bit_rate: {label: Bit rate, kind: code, path: schema:bitrate}
  frame_rate: {label: Frame rate, kind: code, path: kg:frameRate}

  # The web
  homepage: {label: Homepage, help: "Of a feed item, that of its feed.", kind: link, path: foaf:homepage}
  outgoing_link: {label: Links to, kind: reference, shortcut: schema:relatedLink}
  page_content: {label: Content, help: "Its text, or the file that has it.", kind: reference, shortcut: kg:pageContent}
  date_captured: {label: Captured, help: When it was crawled., kind: code, path: kg:dateCaptured}
  feed_status: {label: Feed status, help: How long its content is worth keeping., kind: code, path: kg:feedStatus}
  feed_engine: {label: Search engine, help: The one that made the feed., kind: code, path: kg:feedEngine}
  feed_query: {label: Search query, help: The one that the feed answers., kind: code, path: kg:feedQuery}

parts:
  attributes:
    translated_from:
      {label: Translated from, kind: language, class: crm:E56_Language, path: kg:translatedFrom, of_link: true}
    subject_category:
      {label: Subject category, help: "Such as creator or period_style.", kind: code, path: kg:subjectCategory, of_link: true}

  relation:
    relation_date: {label: Date of the relation, kind: date, path: kg:relationDate}
    relation_wording: {label: Relation as worded, kind: code, path: kg:relationWording}
    target_name: {label: Name of the target, kind: code, path: kg:targetName}

  agent:
    actor_type: {label: Type of actor, kind: term, path: crm:P2_has_type, type: actor-type}
    actor_source: {label: Source of the name, kind: reference, shortcut: dcterms:source}
    presumed_person: {label: Presumed a person, help: Unless the name shows a group., kind: flag}

  work_shown:
    title: {like: name, label: Title, shortcut: dcterms:title}
    creator: {like: creator}
    date: {like: date}
    related: &related
      label: Relation
      kind: relation
      path: crm:P140i_was_attributed_by
      class: [crm:E13_Attribute_Assignment, kg:Relation]
      main: target

  digital_file:
    identifier: {like: identifier, label: Source identifier}
    url: {label: Web address, kind: link, path: la:access_point}
    type: {label: Type, kind: term, path: crm:P2_has_type, shortcut: dcterms:type, scheme: file_type}
    source: {label: Source, kind: reference, shortcut: dcterms:source}
    format: {label: Format, kind: code, path: dcterms:format}
    rights_holder: {label: Rights holder, kind: agent, path: crm:P105_right_held_by, shortcut: dcterms:rightsHolder}
    copyrighted: *copyrighted
    person_shown: {label: Person shown, kind: agent, path: crm:P67_refers_to, shortcut: foaf:depicts}
    related: *related
