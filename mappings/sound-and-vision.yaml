# The videos of the Netherlands Institute for Sound and Vision, by section 4.3 of the MultiMatch schema.
# A transcript is read from the file that the record names, beside the records or in a folder below.

profile: multimatch
optional: true

files:
  speech: {from: transcript, take: text}
  linked_speech: {from: transcript.@href, take: text}
  transcription_speech: {from: transcription, take: text}
  file_speech: {from: transcript_file, take: text}

define:
  - &id
    - from: assets_id
    - {from: id, when: {assets_id: ""}}
    - {from: ["@id", "@assets_id"], when: {assets_id: "", id: ""}}
    - {from: [identifier, source_identifier], when: {assets_id: "", id: "", "@id": "", "@assets_id": ""}}
  # The number of the video file, such as BG_37454-out.wmv.
  - &file_number {from: [source_identifier, identifier, filename, file]}
  - &actor {split: ";", actor_type: {value: Creator, language: en}, actor_source: {value: Sound and Vision}}
  - &copyrighted {from: copyrighted, default: "no"}

elements:
  id: *id
  record_type: video
  source: {from: source, default: Sound and Vision}
  identifier: *file_number
  type: type
  title: title
  alternative_title: title_alternative
  # The themes and the Top 40 artists are subjects with attributes.
  subject:
    each: subject
    from: .
    scheme: multimatch
    language: {from: "@language"}
    manual: "@manual"
    reliability: "@reliability"
    value_source: "@source"
    classifier: "@classifier"
    translated_from: "@translated-from"
    subject_category: "@category"
  place:
    - from: [coverage_spatial, spatial, coverage.spatial, coverage.@spatial]
    - {each: coverage, from: ., when: {.: {matches: .}}}
  archive_location: archive_location
  format: format
  description: description
  copyrighted: *copyrighted
  rights: rights
  publisher: publisher
  language: {from: language, split: [";", ","]}

  creator: {<<: *actor, from: creator, role: {value: Creation, language: en}}
  contributor: {<<: *actor, from: contributor}
  issued: date_issued
  date: date_created

  transcript_file:
    - {from: [transcript.@href, transcript_file]}
    - {from: [transcript, transcription], pattern: '^(?:\S+|.+\.\w{3,4})$'}
  transcription:
    - from: [speech.text, linked_speech.text, transcription_speech.text, file_speech.text]
    # Words in the place of a file's name.
    - {from: [transcript, transcription], pattern: '(?s)^(?!(?:\S+|[^\n]+\.\w{3,4})$).+'}

  digital_file:
    identifier: *file_number
    url: url
    type: {value: Whole, language: en}
    source: {value: Sound and Vision}
    format: {value: MPEG-1}
    rights_holder: {value: Sound and Vision, agent_type: group}
    copyrighted: *copyrighted
    related: {target: *id, relation_type: {value: isRepresentationOf}}
