"""Points, boxes, WKT and GML in any EPSG system, as WGS 84. Shapely and PROJ are loaded on first use."""

from kg.values.geometry.reading import Geometry, parse_box, parse_geometry, parse_point

__all__ = ["Geometry", "parse_box", "parse_geometry", "parse_point"]
