# The concepts of the Getty Art & Architecture Thesaurus that the graph is built with, as Linked Art uses
# them: name, AAT id and label. A type that is not here is one of our own, in kg.ttl.

types:
  primary-name: [300404670, primary name]
  alternate-name: [300264273, alternate name]
  accession-number: [300312355, accession number]
  local-number: [300404621, local number]

  description: [300435416, description]
  dimensions-statement: [300435430, dimensions statement]
  materials-statement: [300435429, materials statement]
  provenance: [300435438, provenance statement]
  inscription: [300435414, inscription]
  credit-line: [300026687, credit line]
  rights-statement: [300435434, rights statement]
  note: [300027200, note]

  type-of-work: [300435443, type of work]
  style: [300015646, style]

  height: [300055644, height]
  width: [300055647, width]
  depth: [300072633, depth]
  diameter: [300055624, diameter]
  length: [300055645, length]
  thickness: [300055646, thickness]
  weight: [300056240, weight]
  size: [300055642, size]

  workshop: [300404274, workshop]
  studio: [300404275, studio]
  circle: [300404283, circle]
  school: [300404284, school]
  follower: [300404282, followers]
  pupil: [300404279, pupils]

units:
  mm: [300379097, millimetres]
  cm: [300379098, centimetres]
  m: [300379099, metres]
  in: [300379100, inches]
  ft: [300379101, feet]
  g: [300379225, grams]
  kg: [300379226, kilograms]
  lb: [300379254, pounds]
