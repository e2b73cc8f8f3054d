# What the profiles filter-image and filter-resource need beyond core.yaml.

record_types:
  teaching_image: {class: [crm:E36_Visual_Item, dcmitype:StillImage, kg:TeachingImage], family: conceptual}
  learning_resource: {class: [crm:E73_Information_Object, schema:LearningResource], family: conceptual}

elements:
  originating_centre:
    label: Originating centre
    help: The subject centre that provides it.
    kind: agent
    path: marcrel:prv
  image_donor:
    label: Donor of the image
    help: Who gave the image to the collection.
    kind: agent
    path: marcrel:dnr
    private: true
  broad_subject:
    label: Broad subject
    help: The subject area that it is listed under.
    kind: term
    path: content/crm:P129_is_about
    shortcut: kg:broadSubject
    parts: subject_area
  interactivity_type:
    label: Interactivity type
    kind: term
    path: crm:P2_has_type
    type: interactivity-type
    shortcut: schema:interactivityType
  learning_resource_type:
    label: Learning resource type
    kind: term
    path: crm:P2_has_type
    type: learning-resource-type
    shortcut: schema:learningResourceType
  interactivity_level:
    label: Interactivity level
    kind: term
    path: crm:P2_has_type
    type: interactivity-level
    shortcut: kg:interactivityLevel
  learning_time:
    label: Typical learning time
    help: Such as "1H30M" or "3 hours, 30 minutes".
    kind: code
    datatype: xsd:duration
    path: schema:timeRequired

includes:
  subject_area: term

parts:
  subject_area:
    keyword_scheme: {label: Keyword scheme, kind: code, path: kg:keywordScheme}
  image:
    size_in_bytes: {label: Size in bytes, kind: code, datatype: xsd:integer, path: file/premis:size}
