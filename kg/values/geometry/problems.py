"""What can be wrong with a geometry, one sentence for each kind of fault."""

# No position results from these.
UNREADABLE = "The geometry could not be read as WKT or GML."
UNSUPPORTED = "The geometry is of a kind that is not supported, such as an arc or a solid."
EMPTY = "The geometry has no positions."
NOT_A_NUMBER = "A coordinate is not a number."
INCOMPLETE_POINT = "Only one of x and y is given, or neither."
INCOMPLETE_BOX = "A box needs all four of its limits."
INVERTED_BOX = "The minimum of the box is greater than its maximum."
PLACEHOLDER = "The coordinates are 0, 0, which usually stands for an unknown place."
NO_SYSTEM = "The coordinates are not degrees, and no reference system is given."
UNKNOWN_SYSTEM = "The reference system is not known; give its EPSG code."
AMBIGUOUS_SYSTEM = "The name fits several reference systems; give the EPSG code."
NOT_HORIZONTAL = "The reference system is neither a map grid nor one of latitude and longitude."
NO_CONVERSION = "There is no conversion from the reference system to WGS 84."
MIXED_SYSTEMS = "The parts of the geometry name different reference systems."
MISFIT = "The coordinates do not fit their reference system."

# These are doubts about a position that did result.
SWAPPED = "The coordinates fit their reference system only with the axes swapped, and were read that way."
OUTSIDE_AREA = "The position lies outside the area that its reference system is meant for."
INVALID_SHAPE = "The shape crosses itself or has no extent."


class GeometryError(ValueError):
    """Ends the reading of one geometry. Its text is one of the sentences above."""
