# The types of relation between records. A type is found by its name, label or other names, in any case and
# spacing. "inverse" is added from the target back; "crm" is added too where the families at both ends fit.
# It may start with the name of a node: "production/crm:P14_carried_out_by".
# Any file here whose name starts with "relations" adds types.

isRelatedTo:
  label: Is related to
  property: dcterms:relation
  inverse: isRelatedTo
  names: [related, related to, see also]

sameAs:
  label: Same as
  property: owl:sameAs
  inverse: sameAs
  names: [is same as]

hasPart:
  label: Has part
  property: dcterms:hasPart
  inverse: isPartOf
  crm:
    physical > physical: crm:P46_is_composed_of
    conceptual > conceptual: crm:P106_is_composed_of
    event > event: crm:P9_consists_of

isPartOf:
  label: Is part of
  property: dcterms:isPartOf
  inverse: hasPart
  names: [part of]
  crm:
    physical > physical: crm:P46i_forms_part_of
    conceptual > conceptual: crm:P106i_forms_part_of
    event > event: crm:P9i_forms_part_of

isDerivativeOf:
  label: Is derivative of
  property: edm:isDerivativeOf
  inverse: hasDerivative

hasDerivative:
  label: Has derivative
  property: kg:hasDerivative
  inverse: isDerivativeOf

isNextInSequence:
  label: Is next in sequence after
  property: edm:isNextInSequence
  inverse: isPreviousInSequence

isPreviousInSequence:
  label: Is previous in sequence to
  property: kg:isPreviousInSequence
  inverse: isNextInSequence

isRepresentationOf:
  label: Is representation of
  property: edm:isRepresentationOf
  inverse: hasRepresentation
  crm:
    conceptual > any: crm:P129_is_about

hasRepresentation:
  label: Has representation
  property: kg:hasRepresentation
  inverse: isRepresentationOf
  names: [isRepresentedBy]
  crm:
    any > conceptual: crm:P129i_is_subject_of

isSuccessorOf:
  label: Is successor of
  property: edm:isSuccessorOf
  inverse: isPredecessorOf

isPredecessorOf:
  label: Is predecessor of
  property: kg:isPredecessorOf
  inverse: isSuccessorOf

isReplicaOf:
  label: Is replica of
  property: kg:isReplicaOf
  inverse: isReplicatedBy
  crm:
    physical > physical: crm:P130_shows_features_of

isReplicatedBy:
  label: Is replicated by
  property: kg:isReplicatedBy
  inverse: isReplicaOf
  names: [isRepricatedBy]
  crm:
    physical > physical: crm:P130i_features_are_also_found_on

wasPresentAt:
  label: Was present at
  property: edm:wasPresentAt
  inverse: occurredInThePresenceOf
  crm:
    physical > event: crm:P12i_was_present_at
    conceptual > event: crm:P12i_was_present_at

occurredInThePresenceOf:
  label: Occurred in the presence of
  property: kg:occurredInThePresenceOf
  inverse: wasPresentAt
  crm:
    event > physical: crm:P12_occurred_in_the_presence_of
    event > conceptual: crm:P12_occurred_in_the_presence_of

hasEvent:
  label: Has event
  property: kg:hasEvent
  inverse: isEventOf
  crm:
    physical > event: crm:P12i_was_present_at

isEventOf:
  label: Is event of
  property: kg:isEventOf
  inverse: hasEvent
  crm:
    event > physical: crm:P12_occurred_in_the_presence_of

happenedAt:
  label: Happened at
  property: edm:happenedAt
  inverse: isPlaceOf
  crm:
    event > physical: crm:P8_took_place_on_or_within

isPlaceOf:
  label: Is the place of
  property: kg:isPlaceOf
  inverse: happenedAt
  crm:
    physical > event: crm:P8i_witnessed

occurredAt:
  label: Occurred at
  property: edm:occurredAt
  inverse: isTimeOf
  names: [occuredAt]

isTimeOf:
  label: Is the time of
  property: kg:isTimeOf
  inverse: occurredAt

isInFrontOf:
  label: Is in front of
  property: kg:isInFrontOf
  inverse: isBehind

isBehind:
  label: Is behind
  property: kg:isBehind
  inverse: isInFrontOf

isAbove:
  label: Is above
  property: kg:isAbove
  inverse: isBelow

isBelow:
  label: Is below
  property: kg:isBelow
  inverse: isAbove

isNorthOf:
  label: Is north of
  property: kg:isNorthOf
  inverse: isSouthOf

isSouthOf:
  label: Is south of
  property: kg:isSouthOf
  inverse: isNorthOf

isEastOf:
  label: Is east of
  property: kg:isEastOf
  inverse: isWestOf

isWestOf:
  label: Is west of
  property: kg:isWestOf
  inverse: isEastOf
