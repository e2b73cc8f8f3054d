"""Finds a reference system from the way that people write it, in PROJ's own copy of the EPSG register."""

import re
from collections import defaultdict
from functools import cache, lru_cache

from pyproj import CRS
from pyproj.database import query_crs_info
from pyproj.enums import PJType
from pyproj.exceptions import CRSError

from kg.values.geometry.problems import AMBIGUOUS_SYSTEM, NOT_HORIZONTAL, UNKNOWN_SYSTEM, GeometryError

CRS84 = "OGC:CRS84"  # WGS 84, longitude first

_BARE_CODE = re.compile(r"(?:srid\s?[=:]?\s?)?([0-9]{4,6})(?:\.0)?")
_EPSG_CODE = re.compile(
    r"""(?:epsg|espg)
    (?: [:/](?:[0-9]{1,2}(?:\.[0-9]+)*)?[:/]  # in a URN or URL, with the register's version
      | \.xml\# | \.io/ | \.org/crs_ | (?:\ code)?[\s:=/_-]* )
    ([0-9]{4,6})(?![0-9])""",
    re.VERBOSE,
)
_CRS84 = re.compile(r"(?:.*[:/])?crs[ :]?84")
# Names in common use that the register lacks, or gives to several versions of one grid.
_COMMON_NAMES = {
    **dict.fromkeys(("wgs1984", "worldgeodeticsystem1984", "gcswgs1984"), (4326,)),
    # The datum's name is also what its one grid is called. Degrees and metres cannot be confused.
    **dict.fromkeys(("osgb", "osgb36", "osgb1936"), (4277, 27700)),
    **dict.fromkeys(("bng", "britishnationalgrid", "osgb1936britishnationalgrid"), (27700,)),
    **dict.fromkeys(("rd", "rdnew", "rijksdriehoek", "rijksdriehoekstelsel"), (28992,)),
    **dict.fromkeys(("lambert93", "rgf93lambert93"), (2154,)),
    "etrs1989": (4258,),
    "webmercator": (3857,),
}


@lru_cache(maxsize=256)
def find_systems(name: str) -> tuple[str, ...]:
    """The id of the system that `name` stands for; or of two, one in degrees and then its grid."""
    name = " ".join(name.casefold().split()).strip("<>")
    if _CRS84.fullmatch(name):
        return (CRS84,)
    written = _BARE_CODE.fullmatch(name)
    codes = {int(code) for code in (written.groups() if written else _EPSG_CODE.findall(name))}
    if not codes and _key(name) in _COMMON_NAMES:
        return tuple(f"EPSG:{code}" for code in _COMMON_NAMES[_key(name)])
    codes = codes or _registered_names().get(_key(name), set())
    if len(codes) != 1:
        raise GeometryError(AMBIGUOUS_SYSTEM if codes else UNKNOWN_SYSTEM)
    return (f"EPSG:{min(codes)}",)


def count_axes(name: str) -> int:
    """How many figures a position has in the named system."""
    return len(_whole_system(find_systems(name)[0]).axis_info)


@lru_cache(maxsize=256)
def horizontal_system(system_id: str) -> CRS:
    """The system without its heights."""
    system = _whole_system(system_id)
    if not (system.is_geographic or system.is_projected):
        raise GeometryError(NOT_HORIZONTAL)
    return system.to_2d() if len(system.axis_info) > 2 else system


@lru_cache(maxsize=256)
def _whole_system(system_id: str) -> CRS:
    try:
        return CRS.from_user_input(system_id)
    except CRSError as error:
        raise GeometryError(UNKNOWN_SYSTEM) from error


def _key(name: str) -> str:
    return re.sub(r"[^\w+]|_", "", name.casefold())


@cache
def _registered_names() -> dict[str, set[int]]:
    """Codes by full name, and by the grid's name alone where no system has that as its full name."""
    full: dict[str, set[int]] = defaultdict(set)
    grids: dict[str, set[int]] = defaultdict(set)
    for entry in query_crs_info("EPSG", [PJType.GEOGRAPHIC_2D_CRS, PJType.PROJECTED_CRS]):
        full[_key(entry.name)].add(int(entry.code))
        grids[_key(entry.name.rpartition(" / ")[2])].add(int(entry.code))
    return {**grids, **full}
