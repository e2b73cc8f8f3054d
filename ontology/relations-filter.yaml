# A learning resource and the images in it. The resource takes over its images' keywords.

usesImage:
  label: Uses the image
  property: dcterms:hasPart
  inverse: isImageIn
  inherits_subjects: true
  crm:
    conceptual > conceptual: crm:P106_is_composed_of

isImageIn:
  label: Is an image in
  property: dcterms:isPartOf
  inverse: usesImage
  crm:
    conceptual > conceptual: crm:P106i_forms_part_of
