import pytest

from kg.values.dates import LifeDates, parse_life_dates
from kg.values.dates.problems import Problem


def years(reading):
    return reading and tuple(bound and bound.year for bound in (reading.begin, reading.end))


def span(expected):
    return (expected, expected) if isinstance(expected, int) else expected


@pytest.mark.parametrize(
    ("text", "birth", "death", "active"),
    [
        ("1829–1896", 1829, 1896, None),
        ("1829/1896", 1829, 1896, None),
        ("1903-11", 1903, 1911, None),
        ("born 1930", 1930, None, None),
        ("b. 1930, Paris", 1930, None, None),
        ("born Paris, 1930", 1930, None, None),
        ("born 1930-31", (1930, 1931), None, None),
        ("1939-", 1939, None, None),
        ("?-1956", None, 1956, None),
        ("died 1700", None, 1700, None),
        ("1767 or 8–1849", (1767, 1768), 1849, None),
        ("1767/68-1849", (1767, 1768), 1849, None),
        ("1742–after 1828", 1742, (1828, None), None),
        ("384-322 BC", -383, -321, None),
        ("63 BC - AD 14", -62, 14, None),
        ("American, born Germany, 1856–1925", 1856, 1925, None),
        ("French, Paris 1840–1926 Giverny", 1840, 1926, None),
        ("*1867 †1956", 1867, 1956, None),
        ("geb. 1933", 1933, None, None),
        ("né en 1840, mort en 1926", 1840, 1926, None),
        ("nato a Firenze nel 1445, morto nel 1510", 1445, 1510, None),
        ("nacida en 1907", 1907, None, None),
        ("werkzaam ca. 1650-1670", None, None, (1650, 1670)),
        ("fl. 1500", None, None, 1500),
        ("1930", None, None, 1930),
        ("18th-19th century", None, None, (1700, 1899)),
        ("active c.1645–died 1679", None, 1679, 1645),
        ("born 1801; active 1837-1870", 1801, None, (1837, 1870)),
    ],
)
def test_life_dates(text, birth, death, active):
    life = parse_life_dates(text)
    assert (life.problem, life.is_group) == (None, False)
    assert (years(life.birth), years(life.death), years(life.active)) == (
        span(birth),
        span(death),
        span(active),
    )


@pytest.mark.parametrize(
    ("text", "birth", "death"),
    [
        ("c.1630–1665", "c.1630", "1665"),
        ("1903–63", "1903", "1963"),
        ("384-322 B.C.", "384 B.C.", "322 B.C."),
        ("circa 1851-August 11, 1904", "circa 1851", "August 11, 1904"),
        ("born 1930", "1930", ""),
    ],
)
def test_each_side_has_wording_that_stands_alone(text, birth, death):
    life = parse_life_dates(text)
    assert (life.birth_text, life.death_text) == (birth, death)


def test_doubt_stays_on_its_side():
    life = parse_life_dates("c.1630–?1665")
    assert (life.birth.approximate, life.birth.uncertain) == (True, False)
    assert (life.death.approximate, life.death.uncertain) == (False, True)


@pytest.mark.parametrize(
    ("text", "formed", "ended"),
    [
        ("established 1967/1968", (1967, 1968), None),
        ("founded 1919, closed 1933", 1919, 1933),
        ("gegr. 1710", 1710, None),
    ],
)
def test_groups(text, formed, ended):
    life = parse_life_dates(text)
    assert (life.is_group, years(life.birth), years(life.death)) == (True, span(formed), span(ended))


@pytest.mark.parametrize(
    "text",
    [
        "born 1943, born 1942",
        "born ?, born 1948",
        "1931–2007, born 1934",
        "1931–2007, 1934–2010",
        "",
        "unknown",
    ],
)
def test_several_people_or_no_dates_give_nothing(text):
    assert parse_life_dates(text) == LifeDates()


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("1950-1920", Problem.DEATH_BEFORE_BIRTH),
        ("1756–1894", Problem.LONG_LIFE),
        ("1150-1210 AH", Problem.OTHER_CALENDAR),
        ("the Elder", Problem.NOT_A_DATE),
    ],
)
def test_faults(text, problem):
    assert parse_life_dates(text) == LifeDates(problem=problem.value)
