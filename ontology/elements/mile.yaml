# What the MILE profile for picture libraries adds to the core elements. docs/profiles/mile.md has the numbers.

patterns:
  depicted: &depicted {kind: term, path: content/crm:P67_refers_to, shortcut: dcterms:subject}

elements:
  # Administration
  supplier_number:
    like: identifier
    label: Source id
    help: The supplying institution's own number, after its name and a colon.
    type: supplier-number
  image_supplier:
    {label: Image supplier, help: The agency that supplies it., kind: agent, path: kg:imageSupplier, private: true}
  copyright_handler:
    {label: Copyright handler, help: Who deals with its rights., kind: agent, path: kg:copyrightHandler, private: true}
  copyright_status:
    like: statement
    label: Copyright status
    kind: choice
    choices: [in copyright, out of copyright, status unknown]
    type: copyright-status
    shortcut: dcterms:rights
  bacs_agency:
    {label: BACS agency, help: Who collects the artist's fees., kind: agent, path: kg:bacsAgency, private: true}
  extended_credit_line: {like: statement, label: Extended credit line, type: extended-credit-line}
  comp_copies:
    label: Complimentary copies
    help: Whether the supplier wants copies of a publication that uses it.
    kind: code
    datatype: xsd:boolean
    path: kg:compCopies
    private: true

  # What kind of picture it is
  work_orientation:
    {label: Orientation, help: Such as portrait or landscape., kind: term, path: crm:P2_has_type, type: work-orientation}
  browsing_type:
    label: Image type
    help: Illustration, photo, artefact or other.
    kind: term
    path: crm:P2_has_type
    type: browsing-type
    shortcut: dcterms:type
  browsing_category:
    label: Category
    help: A subject area that it belongs to as a whole.
    kind: term
    path: crm:P2_has_type
    type: browsing-category
    shortcut: dcterms:subject
    parts: browsing_category

  # What it shows
  event_depicted: {<<: *depicted, label: Event depicted, type: depicted-event}
  event_type_depicted: {<<: *depicted, label: Type of event depicted, type: depicted-event-type}
  design_element_depicted: {<<: *depicted, label: Design element depicted, type: depicted-design-element}
  object_depicted: {<<: *depicted, label: Object depicted, type: depicted-object}
  activity_depicted: {<<: *depicted, label: Activity depicted, type: depicted-activity}
  concept_depicted: {<<: *depicted, label: Abstract concept depicted, type: depicted-concept}
  organism_depicted: {<<: *depicted, label: Organism depicted, type: depicted-organism}
  organisation_depicted: {<<: *depicted, label: Organisation depicted, kind: agent, path: content/crm:P129_is_about}
  people_depicted:
    label: People depicted
    help: People who are not named, such as three soldiers.
    kind: group
    path: content/crm:P67_refers_to
    class: [crm:E77_Persistent_Item, kg:DepictedPeople]
    parts: people_depicted
    main: people
  date_depicted: {<<: *depicted, label: Date depicted, kind: date, shortcut: dcterms:temporal}
  era_depicted: {<<: *depicted, label: Era depicted, type: depicted-era}
  work_depicted: {<<: *depicted, label: Work of art depicted, type: depicted-work}

  # The profile fills these itself, so that its shapes can see what the published graph does not tell.
  earliest_as_given: {label: Earliest date as given, kind: code, path: kg:earliestAsGiven, private: true}
  latest_as_given: {label: Latest date as given, kind: code, path: kg:latestAsGiven, private: true}
  display_date_reading:
    label: Display date as read
    help: What the wording says by itself, whatever the earliest and latest dates are.
    kind: date
    path: production/kg:displayDateReading
    private: true
  flagged_value:
    like: statement
    label: Flagged value
    help: A value that lacks a part, or that disagrees with a table or with another value.
    kind: code
    path: kg:flaggedValue
    parts: flagged_value
    private: true

includes:
  browsing_category: term

parts:
  attributes:
    term_status:
      label: Status of the term
      help: Whether it is in its vocabulary, proposed for it, or kept outside it.
      kind: choice
      choices: [controlled, candidate, uncontrolled]
      path: kg:termStatus
      of_link: true

  maker:
    primary_creator:
      label: Primary creator
      kind: code
      datatype: xsd:boolean
      path: kg:primaryCreator
      of_link: true
      pairs_off: true

  term:
    significance:
      label: Significance
      help: Of a work type, in the making of the work.
      kind: choice
      choices: [primary, secondary, insignificant]
      path: kg:significance
      pairs_off: true
      of_link: true

  browsing_category:
    category_scheme: {label: Category scheme, kind: code, path: kg:categoryScheme, of_link: true}

  people_depicted:
    people: {label: Kind of people, kind: term, path: crm:P2_has_type, type: depicted-people, scheme: subject}
    number: {label: Number, kind: code, datatype: xsd:integer, path: kg:numberOfPeople, pairs_off: true}
    gender: {label: Gender, kind: choice, choices: [male, female, mixed], path: kg:genderOfPeople}
    ethnicity: {label: Ethnicity, kind: term, path: crm:P2_has_type, type: depicted-ethnicity}
    age_group: {label: Age group, kind: term, path: crm:P2_has_type, type: depicted-age-group}

  flagged_value:
    flag: {label: Flag, help: The name of the shape that reports it., kind: code, path: kg:flag}
