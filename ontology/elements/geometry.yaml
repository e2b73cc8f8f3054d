# Points, boxes and shapes in any reference system. docs/places.md says how they are read.

parts:
  place:
    geometry:
      label: Geometry
      help: WKT or GML, or a point or box in its parts. It is published in WGS 84, with the original beside it.
      kind: geometry
      path: crm:P168_place_is_defined_by

  geometry:
    crs:
      label: Reference system
      help: An EPSG code, an OGC URN or URL, or a name. Without one the figures must be WGS 84.
      kind: code
      single: true
    x: {label: X, help: Easting or longitude., kind: code, single: true}
    "y": {label: "Y", help: Northing or latitude., kind: code, single: true}
    z: {label: Z, help: Height. It is kept with the original only., kind: code, single: true}
    min_x: {label: Least X, kind: code, single: true}
    min_y: {label: Least Y, kind: code, single: true}
    max_x: {label: Greatest X, kind: code, single: true}
    max_y: {label: Greatest Y, kind: code, single: true}
