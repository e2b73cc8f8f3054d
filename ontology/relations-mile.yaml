# Relations between pictures. relations.yaml explains the keys.

# Reciprocal: each holds in both directions.

isPendantOf:
  label: Is pendant of
  property: kg:isPendantOf
  inverse: isPendantOf
  names: [pendant, pendant of, companion, companion piece]

isVariantOf:
  label: Is variant of
  property: kg:isVariantOf
  inverse: isVariantOf
  names: [variant, variant of]

# Paired: the target gets the other of the two.

isDetailOf:
  label: Is detail of
  property: kg:isDetailOf
  inverse: hasDetail
  names: [detail of]

hasDetail:
  label: Has detail
  property: kg:hasDetail
  inverse: isDetailOf

isStudyFor:
  label: Is study for
  property: kg:isStudyFor
  inverse: hasStudy
  names: [study for, sketch for]

hasStudy:
  label: Has study
  property: kg:hasStudy
  inverse: isStudyFor

# One-way: the target gets nothing.

isInspiredBy:
  label: Is inspired by
  property: kg:isInspiredBy
  names: [inspired by]

isCopyAfter:
  label: Is copy after
  property: kg:isCopyAfter
  names: [copy after, copy of]
  crm:
    physical > physical: crm:P130_shows_features_of
