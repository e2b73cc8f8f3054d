# The Dublin Core XML of the Biblioteca Virtual Miguel de Cervantes, by section 4.2 of the MultiMatch schema.
# A record whose dc:type starts with "Web" is a web page; any other is a text.
#
#   <dc:creator>(n:Ortelius, Abraham)(b:1527)(d:1598)</dc:creator>     name, birth and death
#   <dc:subject>(c:category)(l:location)(s:subject)(t:time)</dc:subject>

profile: multimatch
optional: true
read: {records: "*"}  # texts and pages may have elements of different names

lookups:
  text_types:
    {biografía: Text - Biografía, estudio crítico: Text - Estudio crítico, tesis: Text - Tesis,
     lección inaugural: Text - Lección inaugural, manuscrito: Text - Manuscrito, revista: Text - Revista,
     mapa: Text - Mapa}
  web_types:
    {biografía: Web - Biografía, estudio crítico: Web - Estudio crítico, tesis: Web - Tesis,
     lección inaugural: Web - Lección inaugural, manuscrito: Web - Manuscrito, revista: Web - Revista,
     mapa: Web - Mapa}

define:
  - &web {/type: {matches: '(?i)^web\b'}}
  - &listed_type '(?i)^(?:(?:text|web)\s*[-–]\s*)?(biografía|estudio crítico|tesis|lección inaugural|manuscrito|revista|mapa)$'
  - &address "(?i)^https?://.*"
  - &number "(?i)^(?!https?://).+"
  # The catalogue's number if there is one, or else the page's address.
  - &id
    - {from: identifier, pattern: *number}
    - {from: identifier.0, unless: {identifier: {matches: *number}}}
    - {from: [id, "@id", "@about"], when: {identifier: ""}}

  # A value ends at the bracket before the next mark, so it may have brackets inside.
  - &marked {.: {matches: '\(n:'}}
  - &actor
    from: .
    actor_type: {value: Creator, language: en}
    actor_source: {value: Cervantes}
    presumed_person:
      value: "yes"
      unless: {.: {matches: '(?i)\b(academia|archivo|asociación|ayuntamiento|biblioteca|compañía|congreso|consejo|fundación|imprenta|instituto|ministerio|museo|sociedad|universidad)\b'}}
  - &plain_name {<<: *actor, when: {.: {matches: '(?s)^(?!.*\(n:)'}}}
  - &marked_name
    <<: *actor
    when: *marked
    pattern_all: '(?s)\(n:(.*?)(?:\)(?=[\s;,.]*(?:\([a-z]:|$))|$)'
    born: {from: ., pattern_all: '(?s)\(n:(?:(?!\([nb]:).)*(?:\(b:(.*?)\))?'}
    died: {from: ., pattern_all: '(?s)\(n:(?:(?!\([nd]:).)*(?:\(d:(.*?)\))?'}
  - &creator {each: creator, unless: *web, role: {value: Creator, language: en}}
  - &contributor {each: contributor, role: {value: Contributor, language: en}}
  - &subject {from: subject, language: es, scheme: multimatch}
  - &time '(?s)\(t:(.*?)(?:\)(?=[\s;,.]*(?:\([a-z]:|$))|$)'

elements:
  id: *id
  record_type: [{value: webpage, when: *web}, {value: text, unless: *web}]
  source: source
  identifier: {from: identifier, pattern: *number}
  type:
    - {from: type, unless: *web, pattern: *listed_type, lookup: text_types, default: Text}
    - {from: type, when: *web, pattern: *listed_type, lookup: web_types, default: Web}
  # A type that is not in the list.
  note:
    each: type
    template: "Type: {.}"
    when: {.: {matches: "(?i)^(?!(text|web)$)."}}
    unless: {.: {matches: *listed_type}}
  title: title
  description: {from: description, combine: "\n"}
  language: {from: language, default: spa}

  subject:
    - <<: *subject
      pattern_all: '(?s)\(c:(.*?)(?:\)(?=[\s;,.]*(?:\([a-z]:|$))|$)'
      value_source: {value: category}
    - <<: *subject
      pattern_all: '(?s)\(l:(.*?)(?:\)(?=[\s;,.]*(?:\([a-z]:|$))|$)'
      subject_category: {value: place}
    - <<: *subject
      pattern_all: '(?s)\(s:(.*?)(?:\)(?=[\s;,.]*(?:\([a-z]:|$))|$)'
    # A page has no use for the time but as a subject.
    - {<<: *subject, when: *web, pattern_all: *time, subject_category: {value: time}}
    # Words without a mark, or with an unknown one, are taken whole.
    - <<: *subject
      pattern_all: '(?s)(?:^(?!\([clst]:).|\((?![clst])[a-z]:).*?(?=\([a-z]:|$)'

  creator: [{<<: [*creator, *plain_name]}, {<<: [*creator, *marked_name]}]
  contributor: [{<<: [*contributor, *plain_name]}, {<<: [*contributor, *marked_name]}]
  # A page's dc:creator wrote the book that it is about, not the page.
  person_shown:
    - {<<: *actor, each: creator, when: *web, unless: *marked}
    - {<<: *marked_name, each: creator, when: {<<: [*web, *marked]}}
  date: [{from: subject, unless: *web, pattern_all: *time, language: es}, {from: date, when: *web}]
  publisher: publisher
  rights: rights
  format: format

  # Texts
  archive_location: {value: www.cervantesvirtual.com, unless: *web}
  issued: {from: date, unless: *web}
  digital_file: {unless: *web, url: {from: identifier, pattern: *address}}

  # Web pages
  url: {from: identifier, when: *web, pattern: *address}
  modified: {from: date, when: *web}
  date_captured: date_captured
  page_content: content

  related:
    - {from: relation, unless: *web, relation_type: {value: hasRepresentation}}
    - {from: relation, when: *web}
    - {value: "http://www.cervantesvirtual.com", when: *web, relation_type: {value: hasRelatedWebsite}}
