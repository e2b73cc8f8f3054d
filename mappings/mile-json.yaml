# A picture library's records in JSON, with MILE's groups as lists of objects:
# kg ingest images.json --profile mile. docs/profiles/mile.md shows a record.
# JSON that is flat, with the spreadsheet's column names, takes --mapping mile instead.

profile: mile
optional: true
language: en          # of terms. Each title and description names its own
short_ranges: month   # 1503-06 is June 1503, as in ISO 8601

lookups:
  copyright: {unknown: status unknown, public domain: out of copyright}
  image_types: {photograph: photo, artifact: artefact}

define:
  # A subject is a plain text, or {"term": "pouffes", "status": "candidate"}.
  plain: &plain {from: ., unless: term}
  full: &full {from: term, term_status: status}

elements:
  # 1. Identification
  id: [image_id, id]
  title: {each: titles, from: title, language: {from: language}, primary: primary}
  description:
    - {each: descriptions, from: description, language: {from: language}}
    - {each: descriptions, from: ., when: {description: {exists: no}, language: {exists: no}}, language: none}
  creator:
    each: creators
    from: name
    id: id
    role: {from: [roles, role]}
    primary_creator: primary
    dates: dates
    born: born
    died: died
    nationality: nationality
  date: {each: creation_date, from: display, earliest: earliest, latest: latest}

  # 2. Administration
  new_id: new_id
  previous_id: {from: previous_ids, split: ";"}
  supplier_number:
    - {each: source_ids, from: ., unless: id, split: ";"}
    - {each: source_ids, from: [institution, id], when: id, combine: ": "}
  image_supplier: image_supplier
  copyright_handler: copyright_handler
  rights_holder: copyright_holder
  copyright_status: {from: copyright_status, lookup: copyright}
  licence: permissions
  bacs_agency: bacs_agency
  status: status
  withdrawal_date: withdrawal_date
  credit_line: credit_line
  extended_credit_line: extended_credit_line
  comp_copies: comp_copies

  # 3. Objective information
  dimensions: dimensions
  work_orientation: orientation
  location: image_location
  type: {each: work_types, from: work_type, significance: significance}
  material: materials
  medium: medium

  # 4. Interpretative information
  browsing_type: {from: image_type, lookup: image_types}
  style: style_period
  browsing_category:
    - {each: categories, from: category, category_scheme: scheme}
    - {each: categories, from: ., when: {category: {exists: no}, scheme: {exists: no}}}
  subject: {from: subjects.uncontrolled_terms, term_status: {value: uncontrolled}}
  event_depicted: [{<<: *plain, each: subjects.events}, {<<: *full, each: subjects.events}]
  event_type_depicted: [{<<: *plain, each: subjects.event_types}, {<<: *full, each: subjects.event_types}]
  person_shown: [{<<: *plain, each: subjects.personalities}, {<<: *full, each: subjects.personalities}]
  place: [{<<: *plain, each: subjects.locations}, {<<: *full, each: subjects.locations}]
  design_element_depicted:
    [{<<: *plain, each: subjects.design_elements}, {<<: *full, each: subjects.design_elements}]
  object_depicted: [{<<: *plain, each: subjects.objects}, {<<: *full, each: subjects.objects}]
  activity_depicted: [{<<: *plain, each: subjects.activities}, {<<: *full, each: subjects.activities}]
  concept_depicted:
    [{<<: *plain, each: subjects.abstract_concepts}, {<<: *full, each: subjects.abstract_concepts}]
  organism_depicted: [{<<: *plain, each: subjects.organisms}, {<<: *full, each: subjects.organisms}]
  organisation_depicted:
    - {<<: *plain, each: subjects.organisations, agent_type: group}
    - {<<: *full, each: subjects.organisations, agent_type: group}
  people_depicted:
    <<: *full
    each: subjects.people
    number: number
    gender: gender
    ethnicity: ethnicity
    age_group: {from: [age_groups, age_group]}
  date_depicted: subjects.dates
  era_depicted: [{<<: *plain, each: subjects.eras}, {<<: *full, each: subjects.eras}]
  work_depicted: [{<<: *plain, each: subjects.works_of_art}, {<<: *full, each: subjects.works_of_art}]

  # 5. Relational information
  related:
    - {each: related_images, from: image, relation_type: relation_type}
    - {each: related_images, from: ., when: {image: {exists: no}, relation_type: {exists: no}}}
  collection: image_sets

  # Not in MILE: the web address of the picture, for the pages to show.
  image: image_url
