# Alinari's photographs, by both tables of section 4.1 of the MultiMatch schema, as XML or as a table.
# A record with a short or long description is PT2 content; any other is PT1.
#
# The record is the photograph. The work of art in it and the digital file each have a node of their own.

profile: multimatch
optional: true

define:
  - &pt1 {short_description: "", long_description: ""}
  - &contact Contact fototeca@alinari.it for more details.
  - &id
    - from: identifier
    - {from: id, when: {identifier: ""}}
    - {from: ["@id", "@identifier"], when: {identifier: "", id: ""}}
    - from: [source_identifier, alinari_id, codice, identificativo]
      when: {identifier: "", id: "", "@id": "", "@identifier": ""}

  # A name is written "Nolde, Emil (1867-1956)" or "(n:Nolde, Emil)(b:1867)(d:1956)".
  - &marked {.: {matches: '\(n:'}}
  - &actor
    actor_type: {value: Creator, language: en}
    actor_source: {value: Alinari}
    presumed_person:
      value: "yes"
      unless: {.: {matches: '(?i)&|\b(and|e|agenzia|archivio|istituto|stabilimento|studio)\b(?!\.)'}}
  - &plain_name {<<: *actor, from: ., split: ";", unless: *marked}
  - &marked_name
    <<: *actor
    from: .
    when: *marked
    pattern_all: '(?s)\(n:(.*?)\)(?=[\s;,]*(?:\([a-z]:|$))'
    born: {from: ., pattern_all: '(?s)\(n:(?:(?!\([nb]:).)*(?:\(b:(.*?)\))?'}
    died: {from: ., pattern_all: '(?s)\(n:(?:(?!\([nd]:).)*(?:\(d:(.*?)\))?'}
  - &photographer
    each: fotografo
    nationality: {from: [/nazionalita, /nationality]}
    role: [{value: is photographed by, language: en, when: &in_pt1 {/short_description: "", /long_description: ""}},
           {value: creator, language: en, unless: *in_pt1}]
  - &artist {each: artista, role: {value: is created by, language: en}}

  # The artist is shown if the title, the kind of work or a keyword calls it a self-portrait.
  - &self {matches: "(?i)autoritratt|self.?portrait|autoportrait|selbstbildnis|autorretrato"}
  - &self_portrait
    - {<<: *plain_name, each: artista, when: {/titolo: *self}}
    - {<<: *plain_name, each: artista, when: {/title: *self}}
    - {<<: *plain_name, each: artista, when: {/tipo_opera: *self}}
    - {<<: *plain_name, each: artista, when: {/keywords: *self}}
    - {<<: *marked_name, each: artista, when: {<<: *marked, /titolo: *self}}
    - {<<: *marked_name, each: artista, when: {<<: *marked, /title: *self}}
    - {<<: *marked_name, each: artista, when: {<<: *marked, /tipo_opera: *self}}
    - {<<: *marked_name, each: artista, when: {<<: *marked, /keywords: *self}}

  # Each kind of indexing stays recognisable, as the source of its terms.
  - &indexing {split: [";", "|"], scheme: multimatch, manual: {value: "yes"}}
  - &misprinted {.: {matches: '^\w+="[^"]*"[^>]*>'}}
  - &theme
    from: .
    scheme: multimatch
    language: {from: "@language"}
    manual: "@manual"
    reliability: "@reliability"
    value_source: "@source"
    classifier: "@classifier"
    translated_from: "@translated-from"
    subject_category: "@category"
  - &size '(?i).*\d\s*[cm]m\b.*|.*\b[cm]m\.?\s*\d.*'

elements:
  id: *id
  record_type: still_image
  source: {from: source, default: Alinari}
  identifier:
    - from: [source_identifier, alinari_id, codice, identificativo]
    # Otherwise Alinari's number is the end of the Identifier.
    - from: [identifier, id, "@id", "@identifier"]
      when: {source_identifier: "", alinari_id: "", codice: "", identificativo: ""}
      pattern: "[^:/]+$"
  type: {from: type, default: Still Image, language: en}
  title:
    - {from: short_description, language: it}
    - {each: titolo, from: ., language: {from: "@language"}}
    - {each: title, from: ., language: {from: "@language"}}
  description: [{from: long_description, language: it}, {from: [descrizione, description]}]

  subject:
    - {<<: *indexing, from: periodo_stile, value_source: {value: periodo_stile}, subject_category: {value: period_style}}
    - {<<: *indexing, from: tipo_opera, value_source: {value: tipo_opera}}
    - {<<: *indexing, from: eventi, value_source: {value: eventi}}
    - {<<: *indexing, from: personaggi, value_source: {value: personaggi}}
    - {<<: *indexing, each: keywords, when: {.: {matches: .}}, from: ., split: [";", "|", ","], value_source: {value: keywords}}
    - {<<: *indexing, from: keywords.keyword, value_source: {value: keywords}}
    - {<<: *theme, each: subject, unless: *misprinted}
    # The schema's own example closes the tag before its attributes.
    - each: subject
      when: *misprinted
      from: .
      pattern: "(?s)>(.*)"
      scheme: multimatch
      language: en
      manual: {from: ., pattern: 'manual="(.*?)"'}
      reliability: {from: ., pattern: 'reliability="(.*?)"'}
      value_source: {from: ., pattern: 'source="(.*?)"'}
      classifier: {from: ., pattern: 'classifier="(.*?)"'}
    - {<<: *indexing, from: [theme, tema], value_source: {value: PT2Themes}}
  place: {from: [luogo_scatto, localita_raffigurata]}
  place_made: luogo_scatto
  archive_location: {from: archive_location, default: "Florence, Italy"}

  # The size of the print if there is one, or else the format of the file.
  format:
    - from: [dimensioni, dimensions]
    - {from: [format, formato], when: {dimensioni: "", dimensions: ""}}
  dimensions: {from: [dimensioni, dimensions, format, formato], pattern: *size}

  rights_holder:
    - {from: rights_holder, default: *contact, when: *pt1}
    - {from: rights_holder, default: Alinari 24 ORE, unless: *pt1}
  copyrighted: &copyrighted {from: copyrighted, default: "yes"}
  licence: {from: license_condition, default: *contact}

  creator: [{<<: [*photographer, *plain_name]}, {<<: [*photographer, *marked_name]}]
  date: {from: [data, date]}
  person_shown: *self_portrait
  work_shown:
    creator: [{<<: [*artist, *plain_name]}, {<<: [*artist, *marked_name]}]
    date: {from: [data_opera, data.@opera]}

  digital_file:
    identifier: {from: [filename, file, nome_file]}
    url: url
    type: {value: Whole, language: en}
    source:
      - value: http://www.alinari.com
      - {value: www.e-dotto.it, unless: *pt1}
      - {value: www.edu.alinari.it, unless: *pt1}
    format: {from: [format, formato], pattern: '(?i)^(?!.*\d\s*[cm]m\b|.*\b[cm]m\.?\s*\d).*'}
    rights_holder:
      - {value: Alinari, agent_type: group, when: *pt1}
      - {value: Alinari 24 ORE, unless: *pt1}
    copyrighted: *copyrighted
    person_shown: *self_portrait
    related: {target: *id, relation_type: {value: isRepresentationOf}}
