"""The forms of date. A span is written `begin/end`, each side only as exact as it needs to be."""

import calendar
import re

import pytest

from kg.values.dates import Convention, DateReading, Instant, parse_date
from kg.values.dates.problems import Problem
from kg.values.dates.words import LANGUAGES, VOCABULARY, entries


def bounds(span):
    first, last = (
        [int(number) for number in re.findall(r"^-\d+|\d+", side)] for side in (span.split("/") * 2)[:2]
    )
    if len(last) == 1:
        last.append(12)
    if len(last) == 2:
        last.append(calendar.monthrange(2000 + last[0] % 400, last[1])[1])
    return (Instant(*first) if first else None, Instant(*last, 23, 59, 59) if last else None)


def table(text):
    return [tuple(map(str.strip, line.split("="))) for line in text.strip().splitlines()]


ENGLISH = table("""
    1856 = 1856
    856 = 856
    1950.0 = 1950
    [18]95 = 1895
    MDCCCLVI = 1856
    M.DCC.LXX = 1770
    1764–96 = 1764/1796
    1798–02 = 1798/1802
    1370/75 = 1370/1375
    1995–6, 2007 = 1995/2007
    1828 (or 1836) = 1828/1836
    1924–5–c.1937 = 1924/1937
    between 1850 and 1860 = 1850/1860
    from 1850 to 1860 = 1850/1860
    after 1850, before 1860 = 1850/1860
    1850-before 1860 = 1850/1860
    begun 1850, completed 1860 = 1850/1860
    1950 [i.e. 1951] = 1951
    15th century (1436) = 1436
    1650 [Vol. 1]; 1669 [Vol. 2] = 1650/1669
    pre-1900 = /1900
    not after 1489 = /1489
    ?-1924 = /1924
    1850 or later = 1850/
    after c.1819–20 = 1819/
    1939-present = 1939/
    1920s-30s = 1920/1939
    late 1960s–early 1970s = 1967/1973
    1890s-1900s = 1890/1909
    mid- to late 1800s = 1834/1899
    2000s = 2000/2009
    [197-?] = 1970/1979
    [19--] = 1900/1999
    nineteenth-century = 1800/1899
    late C18 = 1767/1799
    19th c. = 1800/1899
    mid-12th-early 13th-century = 1134/1233
    19th century, first half = 1800/1849
    last quarter of the 13th century = 1275/1299
    March 10, 1869 = 1869-03-10
    the 4th of July, 1776 = 1776-07-04
    May 1-5, 1952 = 1952-05-01/1952-05-05
    1-5 May 1952 = 1952-05-01/1952-05-05
    1889 May 5-7 = 1889-05-05/1889-05-07
    01-Jan-1930 = 1930-01-01
    March-May 1857 = 1857-03/1857-05
    end of 1796-April 1797 = 1796-09/1797-04
    Spring 1950 = 1950-03/1950-05
    Winter 1950/51 = 1950-12/1951-02
    before 1850, after 1840 = 1840/1850
    Paris 1889 = 1889
    New York 1930-35 = 1930/1935
    exhibited 1877 = 1877
    published 1800 = 1800
    painted and sold 1890 = 1890
    negative 1935, printed 1970 = 1935
    model c. 1873 = 1873
    copy of 1650 original, 1850 = 1850
    1850 copy of a 1650 original = 1850
    copy after Rubens, 1850 = 1850
    copy of 1850 = 1850
    replica 1964 (original 1913) = 1964
    Roman copy, 2nd century AD, of a Greek original of 450 BC = 100/199
    Found at Ur, 1922 = /1922
    1950 (acquired) = /1950
    winter 1950 = 1950-01/1951-02
""")
ERAS = table("""
    AD 79 = 79
    AD 120-30 = 120/130
    15 March 44 BC = -43-03-15
    100-44 BC = -99/-43
    BC 500-400 = -499/-399
    10,000-8,000 BCE = -9999/-7999
    520s BC = -528/-519
    early 5th century BC = -499/-466
    1st century BC - 1st century AD = -99/99
    3rd millennium BC = -2999/-2000
    5 October 1582 (Julian) = 1582-10-15
    29 February 1700 O.S. = 1700-03-11
    25 October 1917 Old Style = 1917-11-07
    11 February 1731/32 = 1732-02-22
    Dynasty 18, ca. 1550–1295 B.C. = -1549/-1294
    New Kingdom, Dynasty 18–19 (1550-1186 BC) = -1549/-1185
    18th Dynasty, 1550 BC = -1549
    18. Dynastie, um 1350 v. Chr. = -1349
    XVIIIe dynastie (1550-1295 av. J.-C.) = -1549/-1294
    Ming dynasty 15th century = 1400/1499
    Ming dynasty 1368-1644 = 1368/1644
    Meiji 23 (1890) = 1890
    1937 (Shōwa 12) = 1937
    Meiji period (1868–1912) = 1868/1912
    1244 AH (1828) = 1828
    AH 1244/AD 1828 = 1828
""")
OTHER_LANGUAGES = table("""
    am 3. März 1850 = 1850-03-03
    1.7.-31.12.1921 = 1921-07/1921-12
    -31.12.1921 = /1921
    1902 (nach) = 1902/
    1787 ff. = 1787/
    1920er Jahre = 1920/1929
    20er Jahre des 20. Jh. = 1920/1929
    12. u. 16. Jhd = 1100/1599
    2.-3. Viertel 15. Jh. = 1425/1474
    Ende 19. Jahrhundert/Anfang 20. Jahrhundert = 1867/1933
    211-244 n. Chr. = 211/244
    vor 1850, nach 1840 = 1840/1850
    Wende vom 18. zum 19. Jh. = 1767/1833
    Kopie nach einem Original von 1650, um 1850 = 1850
    XVIIIe = 1700/1799
    XVIIe-XVIIIe = 1600/1799
    fin XVIIIe - début XIXe = 1767/1833
    2e moitié 18e = 1750/1799
    limite 18e siècle 19e siècle = 1767/1833
    a cavallo tra XVIII e XIX secolo = 1767/1833
    1er août 1850 = 1850-08-01
    de 1850 à 1860 = 1850/1860
    années 1930 = 1930/1939
    fin du XIXe siècle = 1867/1899
    Ier siècle av. J.-C. = -99/0
    4e quart 19e siècle;1er quart 20e siècle = 1875/1924
    derde kwart 18de eeuw = 1750/1774
    tussen 1600 en 1650 = 1600/1650
    1650 of 1651 = 1650/1651
    in of na 1650 = 1650/
    12.V.1926 = 1926-05-12
    secc. XV-XVI = 1400/1599
    metà del sec. XVI = 1534/1566
    XVI secolo, seconda metà = 1550/1599
    ultimo quarto del XV secolo = 1475/1499
    primo Novecento = 1900/1933
    1338 (ante) = /1338
    3 de mayo de 1808 = 1808-05-03
    a principios del siglo XVI = 1500/1533
    años 20 del siglo XX = 1920/1929
    década de 1930 = 1930/1939
    siglo II a. C. = -199/-100
""")
ISO_AND_EDTF = table("""
    20210311 = 2021-03-11
    -0043-03-15 = -43-03-15
    1950-00-00 = 1950
    2009-W53-7 = 2010-01-03
    2004-06/2006-08 = 2004-06/2006-08
    2008-02-01/03-14 = 2008-02-01/2008-03-14
    1950/P10Y = 1950/1959
    -500 - -400 = -500/-400
    1985-04-12/.. = 1985-04-12/
    /1985 = /1985
    201X = 2010/2019
    1985-04-XX = 1985-04
    1984-1X = 1984-10/1984-12
    156X-12-25 = 1560-12-25/1569-12-25
    1950-21 = 1950-03/1950-05
    2001-34 = 2001-04/2001-06
    Y170000002 = 170000002
    Y-17E7 = -170000000
    1950S2 = 1900/1999
    [1667,1668,1670..1672] = 1667/1672
    [..1760-12-03] = /1760-12-03
    {1960,1961-12} = 1960/1961
""")


@pytest.mark.parametrize(("text", "span"), ENGLISH + ERAS + OTHER_LANGUAGES + ISO_AND_EDTF)
def test_bounds(text, span):
    reading = parse_date(text)
    assert (reading.problem, reading.undecided) == (None, None)
    assert (reading.begin, reading.end) == bounds(span)


@pytest.mark.parametrize(
    ("text", "begin", "end"),
    [
        ("2006-01-01T00:00:00.000+01:00", "2005-12-31T23:00:00Z", "2005-12-31T23:00:00Z"),
        ("2011-12-16T15:09-0500", "2011-12-16T20:09:00Z", "2011-12-16T20:09:59Z"),
        ("19850412T101530Z", "1985-04-12T10:15:30Z", "1985-04-12T10:15:30Z"),
        ("Tue, 17 Feb 2015 12:04:51 +0100", "2015-02-17T11:04:51Z", "2015-02-17T11:04:51Z"),
        ("5 May 1950 3:30 pm", "1950-05-05T15:30:00Z", "1950-05-05T15:30:59Z"),
        ("44 BC", "-0043-01-01T00:00:00Z", "-0043-12-31T23:59:59Z"),
    ],
)
def test_instants_are_in_utc(text, begin, end):
    reading = parse_date(text)
    assert (reading.begin.xsd(), reading.end.xsd()) == (begin, end)


@pytest.mark.parametrize(
    ("text", "approximate", "uncertain"),
    [
        ("1900", False, False),
        ("vers 1900", True, False),
        ("1900 (um)", True, False),
        ("h. 1900", True, False),
        ("1900~", True, False),
        ("1900 (?)", False, True),
        ("?exhibited 1900", False, True),
        ("1900%", True, True),
        ("probably circa 1900", True, True),
        ("1900, cast ?c.1916", False, False),
    ],
)
def test_doubt_is_a_flag_and_widens_nothing(text, approximate, uncertain):
    reading = parse_date(text)
    assert (reading.approximate, reading.uncertain) == (approximate, uncertain)
    assert (reading.begin, reading.end) == bounds("1900")


@pytest.mark.parametrize(
    ("text", "qualifier"),
    [
        ("Published 1830 and 1832", "Published"),
        ("first published ?1846, reprinted 1993", "first published"),
        ("circa 1938 (Herstellung)", "Herstellung"),
        ("Edo period (1615–1868)", "Edo period"),
        ("1931, cast 1960s", None),
    ],
)
def test_qualifier_is_kept_as_written(text, qualifier):
    assert parse_date(text).qualifier == qualifier


@pytest.mark.parametrize(
    ("text", "events"),
    [
        ("1931, cast 1960s", [("cast 1960s", "1960/1969")]),
        ("1931 gegossen 1960", [("gegossen 1960", "1960")]),
        ("1931 (1964 replica)", [("1964 replica", "1964")]),
        ("1931; printed later", [("printed later", "/")]),
        ("1931, remade 1933, printed after 1971", [("remade 1933", "1933"), ("printed after 1971", "1971/")]),
    ],
)
def test_later_events_are_kept_apart(text, events):
    reading = parse_date(text)
    assert (reading.begin, reading.end) == bounds("1931")
    assert [(event.text, (event.reading.begin, event.reading.end)) for event in reading.later] == [
        (wording, bounds(span)) for wording, span in events
    ]


@pytest.mark.parametrize(
    ("text", "span"),
    [
        *((f"{word} 1950", "1950") for word in ("acquired", "excavated", "found", "restored", "destroyed")),
        *((f"{word} 1950", "1950") for word in ("erworben", "trouvé en", "gesloopt", "rinvenuto", "hallado")),
        ("1950 restauriert", "1950"),
        ("Wiederaufbau 1951 - 55", "1951/1955"),
        ("acquired after 1950", "1950/"),
    ],
)
def test_a_later_event_alone_gives_the_making_no_beginning(text, span):
    reading = parse_date(text)
    assert (reading.begin, reading.end) == (None, bounds(span)[1])
    assert [(event.text, (event.reading.begin, event.reading.end)) for event in reading.later] == [
        (text, bounds(span))
    ]
    own = parse_date(text, of_making=False)
    assert (own.begin, own.end, own.later) == (*bounds(span), ())


@pytest.mark.parametrize(
    ("text", "span", "events"),
    [
        ("acquired 1950, painted 1890", "1890", ["acquired 1950"]),
        ("found 1922; 1300 BC", "-1299", ["found 1922"]),
        ("lost wax cast 1950", "1950", []),
        ("restored 1950, exhibited 1960", "/1950", ["restored 1950", "exhibited 1960"]),
        ("1931, cast from the original plaster 1960", "1931", ["cast from the original plaster 1960"]),
    ],
)
def test_the_making_is_found_among_later_events(text, span, events):
    reading = parse_date(text)
    assert (reading.begin, reading.end) == bounds(span)
    assert [event.text for event in reading.later] == events


def test_a_faulty_later_event_leaves_the_date_standing():
    reading = parse_date("1931, cast 19600")
    assert (reading.begin, reading.problem) == (Instant(1931), None)
    assert reading.later[0].reading.problem == Problem.FUTURE.value


@pytest.mark.parametrize(
    "text",
    ["", " ", "?", "-", "0000-00-00", "9999", "n.d.", "N/A", "o. J.", "sans date", "z.j.", "sin fecha"],
)
def test_no_date_is_no_problem(text):
    assert parse_date(text) == DateReading()


FAULTS = {
    Problem.NOT_A_DATE: [
        *("18x24", "1997.10", "1997.10.3", "N01506", "Inv. 1234", "Drawer 1234", "b. 1234", "1200 mm"),
        *("Showa 12", "turn of the 19th century", "1884 86", "Room, 204", "1,850", "XX"),
        *("Model 1873", "Negative 1523", "modèle 1777", "Paris 204", "Dynasty 18", "XVIIIe dynastie"),
        *("XVIIIe arrondissement", "limite 17e siècle 19e siècle"),
    ],
    Problem.REVERSED: [
        "vor 1840, nach 1850",
        "1950-1920",
        "1950-20",
        "1798–5",
        "1522-153",
        "Dec - Jan 1950",
        "2005/2004-01-01",
    ],
    Problem.NO_SUCH_DAY: ["30 February 1900", "1900-02-29", "13/1988", "31/31/1950", "2020-01-01T25:00"],
    Problem.FUTURE: ["18920", "7016", "19204 - 05"],
    Problem.NO_YEAR: ["3/4/56", "Juli", "5 May"],
    Problem.NO_CENTURY: ["79", "1913 -n 14", "80er", "anni '50"],
    Problem.TOO_DISTANT: ["Y-17E99", "Y1E11", "-100000000000", "+100000000000-01-01", "900000000000 BC"],
    Problem.OF_ORIGINAL: [
        *("Roman copy of a Greek original of 450 BC", "copy of a Greek original (450 BC)"),
        *("copy of a painting of 1650", "after an original of 1650", "cast of a 15th-century relief"),
        *(
            "Kopie nach einem Original von 1650",
            "copie d'un original du XVIIe",
            "kopie naar origineel uit 1650",
        ),
        *("copia romana da un originale del 450 a.C.", "copia de un original de 1650", "copy, original 1650"),
    ],
    Problem.NO_ERA: ["27 BC - 14"],
    Problem.OTHER_CALENDAR: ["AH 1244", "1244/1245 AH", "5000 BP", "2000 years ago"],
    Problem.CONFLICT: ["1244 (1828)"],
    Problem.TOO_LONG: ["1850, " * 10_000],
}


@pytest.mark.parametrize(
    ("problem", "text"),
    [pytest.param(problem, text, id=text[:30]) for problem, texts in FAULTS.items() for text in texts],
)
def test_a_fault_gives_its_sentence_and_no_value(problem, text):
    assert parse_date(text) == DateReading(problem=problem.value)


@pytest.mark.parametrize(
    ("text", "language", "convention", "span", "undecided"),
    [
        ("3/4/1956", None, Convention(), "1956", "order"),
        ("3/4/1956", "en", Convention(), "1956", "order"),
        ("3/4/1956", "es-US", Convention(), "1956", "order"),
        ("3/4/1956", "fr-BE", Convention(), "1956-04-03", None),
        ("3/4/1956", "fr", Convention(order="month-first"), "1956-03-04", None),
        ("3/4/1956", "en", Convention(order="day-first"), "1956-04-03", None),
        ("4/4/1956", None, Convention(), "1956-04-04", None),
        ("01.07.1980", None, Convention(), "1980-07-01", None),
        ("01.07.1980", "en-US", Convention(), "1980", "order"),
        ("1910-11", None, Convention(), "1910", "short_range"),
        ("1899-01", None, Convention(), "1899", "short_range"),
        ("1910-11", None, Convention(short_range="years"), "1910/1911", None),
        ("1910-11", None, Convention(short_range="month"), "1910-11", None),
        ("1910–11", None, Convention(short_range="month"), "1910/1911", None),
        ("c.1910-11", None, Convention(), "1910/1911", None),
        ("1846-07", None, Convention(short_range="years"), "1846-07", None),
        ("1920-22", None, Convention(), "1920/1922", None),
        ("2001-21", None, Convention(short_range="month"), "2001-03/2001-05", None),
    ],
)
def test_the_column_decides_what_a_value_cannot(text, language, convention, span, undecided):
    reading = parse_date(text, language, convention)
    assert (reading.begin, reading.end) == bounds(span)
    assert reading.undecided == undecided


def test_no_spelling_has_two_meanings():
    assert [
        entry for words in LANGUAGES for entry in entries(words) if VOCABULARY[entry[0]] != entry[1]
    ] == []
