# A picture library's spreadsheet, with one row for each image: kg ingest images.csv --profile mile
# examples/templates/mile.csv is a blank sheet, and docs/profiles/mile.md says what each column takes.
#
# Where an element has several columns, the first is the template's and the others are accepted too. Case,
# spaces and underscores in a column's name do not count. To use other names, copy this file into your
# workspace's mappings/ folder and change it there.

profile: mile
optional: true
language: en          # of terms, and of the description in a sheet with no column for its language
short_ranges: month   # 1503-06 is June 1503, as in ISO 8601

lookups:
  copyright: {unknown: status unknown, public domain: out of copyright}
  image_types: {photograph: photo, artifact: artefact}

define:
  # Several values in one cell. Details in other columns pair off with them in order.
  list: &list {split: [";", "|"]}

  creator_details: &creator_details
    role: {<<: *list, from: [creator_role, "Creator's role"]}
    primary_creator: {<<: *list, from: creator_primary}
    dates: {<<: *list, from: creator_dates}
    born: {<<: *list, from: creator_born}
    died: {<<: *list, from: creator_died}
    nationality: {<<: *list, from: creator_nationality}

  # A subject may end in its status: "armchairs; pouffes [candidate]".
  subjects: &subjects
    <<: *list
    from: .
    pattern: '(?is)^(.*?)(?:\[(?:controlled|candidate|uncontrolled)\])?$'
    term_status: &status {<<: *list, from: ., pattern: '(?i)\[(controlled|candidate|uncontrolled)\]$'}

elements:
  # 1. Identification
  id: [image_id, id]
  title:
    - {from: title, language: {from: title_language}, primary: {from: [title_primary, "Primary?"]}}
    - {from: title_2, language: {from: title_2_language}, primary: title_2_primary}
    - {from: title_3, language: {from: title_3_language}, primary: title_3_primary}
  description:
    - {from: description, when: {description_language: {exists: yes}}, language: {from: description_language}}
    - {from: description, when: {description_language: {exists: no}}}
    - {from: description_2, language: {from: description_2_language}}
  creator: {<<: [*list, *creator_details], from: creator}
  date:
    from: display_date
    earliest: [earliest_date, Earliest creation date]
    latest: [latest_date, Latest creation date]

  # 2. Administration
  new_id: [new_id, Current id]
  previous_id: {<<: *list, from: [previous_ids, previous_id, Previous id(s)]}
  supplier_number: {<<: *list, from: [source_ids, source_id, Source id(s)]}
  image_supplier: {<<: *list, from: [image_supplier, supplier]}
  copyright_handler: {<<: *list, from: copyright_handler}
  rights_holder: {<<: *list, from: copyright_holder}
  copyright_status: {from: copyright_status, lookup: copyright}
  licence: {<<: *list, from: permissions}
  bacs_agency: bacs_agency
  status: status
  withdrawal_date: withdrawal_date
  credit_line: credit_line
  extended_credit_line: extended_credit_line
  comp_copies: [comp_copies, "Comp copies?"]

  # 3. Objective information
  dimensions: dimensions
  work_orientation: orientation
  location: [image_location, location]
  type: {<<: *list, from: work_type, significance: {<<: *list, from: [work_type_significance, Significance]}}
  material: {<<: *list, from: materials}
  medium: medium

  # 4. Interpretative information
  browsing_type: {from: image_type, lookup: image_types}
  style: {<<: *list, from: [style_period, Style/period, style]}
  browsing_category: {<<: *list, from: category, category_scheme: {<<: *list, from: category_scheme}}
  subject: {<<: *list, from: [uncontrolled_terms, keywords], term_status: {value: uncontrolled}}
  event_depicted: {<<: *subjects, each: event_depicted}
  event_type_depicted: {<<: *subjects, each: event_type_depicted}
  person_shown: {<<: *subjects, each: personality_depicted}
  place: {<<: *subjects, each: location_depicted}
  design_element_depicted: {<<: *subjects, each: design_element_depicted}
  object_depicted: {<<: *subjects, each: object_depicted}
  activity_depicted: {<<: *subjects, each: activity_depicted}
  concept_depicted: {<<: *subjects, each: abstract_concept_depicted}
  organism_depicted: {<<: *subjects, each: organism_depicted}
  organisation_depicted: {<<: *subjects, each: organisation_depicted, agent_type: group}
  people_depicted:
    <<: *subjects
    from: people_depicted
    term_status: {<<: *status, from: people_depicted}
    number: {<<: *list, from: people_number}
    gender: {<<: *list, from: people_gender}
    ethnicity: {<<: *list, from: people_ethnicity}
    age_group: {<<: *list, from: people_age_group}
  # One column holds both: what is written as in ISO 8601 is a date, and anything else an era.
  date_depicted:
    - &dates {<<: *list, from: ., each: date_era_depicted, pattern: '^-?\d{4}[-/\d]*$'}
    - {<<: *dates, each: Date/era depicted}
  era_depicted:
    - &eras
      <<: *subjects
      each: date_era_depicted
      pattern: '(?is)^(?!-?\d{4}[-/\d]*$)(.*?)(?:\[(?:controlled|candidate|uncontrolled)\])?$'
    - {<<: *eras, each: Date/era depicted}
  work_depicted: {<<: *subjects, each: work_of_art_depicted}

  # 5. Relational information
  related: {<<: *list, from: related_image, relation_type: {<<: *list, from: relation_type}}
  collection: {<<: *list, from: image_set}

  # Not in MILE: the web address of the picture, for the pages to show.
  image: image_url
