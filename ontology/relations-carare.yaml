# The relations that CARARE 2.0 adds. Those of 1.1 are in relations.yaml.

dcRelation:
  label: Has a general relation to
  property: dcterms:relation
  inverse: isRelatedTo

nextInSequence:
  label: Next in sequence
  property: edm:isNextInSequence
  inverse: isPreviousInSequence

wasDigitizedBy:
  label: Was digitised by
  property: kg:wasDigitizedBy
  inverse: digitized
  crm:
    physical > event: crm:P12i_was_present_at

digitized:
  label: Digitised
  property: kg:digitized
  inverse: wasDigitizedBy
  crm:
    event > physical: crm:P12_occurred_in_the_presence_of

hasCreated:
  label: Has created
  property: kg:hasCreated
  inverse: wasCreatedIn
  crm:
    event > conceptual: crm:P12_occurred_in_the_presence_of

wasCreatedIn:
  label: Was created in
  property: kg:wasCreatedIn
  inverse: hasCreated
  crm:
    conceptual > event: crm:P12i_was_present_at

createdDerivative:
  label: Created derivative
  property: kg:createdDerivative
  inverse: wasCreatedFrom

wasCreatedFrom:
  label: Was created from
  property: kg:wasCreatedFrom
  inverse: createdDerivative
