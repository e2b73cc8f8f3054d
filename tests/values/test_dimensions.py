import csv
import gzip
import json
import re
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kg.values.dimensions import KINDS, UNITS, model, parse_dimensions, parse_unit
from kg.values.dimensions.statement import Statement


def summary(dimensions):
    """Each measurement as "kind value unit", with ~ when approximate and [part] where the part changes."""
    words, part = [], None
    for m in dimensions.measurements:
        if m.part != part:
            part = m.part
            words.append(f"[{part or ''}]")
        words.append(f"{m.kind} {'~' * m.approximate}{m.value}{m.unit}")
    return " ".join(words)


SOUND = {
    # Runs of figures
    "100cm x 3m x 20cm": "height 100cm width 3m depth 20cm",
    "20mmx30mm": "height 20mm width 30mm",
    "10 by 20 inches": "height 10in width 20in",
    "? x 40 cm": "width 40cm",
    "30 x 40 x 0 cm": "height 30cm width 40cm",
    "cm 73 x 92": "height 73cm width 92cm",
    "Maße in mm: 120 x 80": "height 120mm width 80mm",
    "1920 x 1080 px": "width 1920px height 1080px",
    "32cm": "diameter 32cm",
    "23mm": "diameter 23mm",
    '12"': "diameter 12in",
    "35mm": "size 35mm",
    "9.5mm": "size 9.5mm",
    "８０ x ６０ ｃｍ": "height 80cm width 60cm",
    "12.700000000000001 x 30.479999999999997 cm": "height 12.7cm width 30.48cm",
    "Scale 1:100, 30 x 40 cm": "height 30cm width 40cm",
    "Maßstab 1:25.000, 30 x 40 cm": "height 30cm width 40cm",
    "échelle 1/100 ; 30 x 40 cm": "height 30cm width 40cm",
    "30 x 40 cm (schaal 1:50)": "height 30cm width 40cm",
    "25 cm": "size 25cm",
    "Breite: 54\n        cm": "width 54cm",
    # Imperial
    "5½ x 3¼ in.": "height 5.5in width 3.25in",
    "10-1/2 x 3/8 in": "height 10.5in width 0.375in",
    "5' 2\" x 3'": "height 62in width 3ft",
    "6 ft. 2 1/2 in. × 4 ft. 1 in.": "height 74.5in width 49in",
    "5′6″ high": "height 66in",
    "2 lb 4 oz": "weight 36oz",
    # Separators
    "1,200 x 2,400 mm": "height 1200mm width 2400mm",
    "1.200 x 800 mm": "height 1200mm width 800mm",
    "1 200 x 800 mm": "height 1200mm width 800mm",
    "1.234,5 g": "weight 1234.5g",
    "1,234.5 kg": "weight 1234.5kg",
    "1,500 lb": "weight 1500lb",
    "0,735 x 1,250 x 0,05 m": "height 0.735m width 1.250m depth 0.05m",
    ".6 x 2 cm": "height 0.6cm width 2cm",
    # Named measures
    "H. 73 ; l. 92 cm": "height 73cm width 92cm",
    "L. 30 cm ; l. 12 cm ; Ép. 2 cm": "length 30cm width 12cm thickness 2cm",
    "Hauteur en cm 73 ; Largeur en cm 92": "height 73cm width 92cm",
    "H 10 cm W 20 cm D 5 cm": "height 10cm width 20cm depth 5cm",
    "10 cm H 20 cm W": "height 10cm width 20cm",
    "10h x 20w x 5d in": "height 10in width 20in depth 5in",
    "h 45,5cm × b 41cm × d 6,5cm": "height 45.5cm width 41cm depth 6.5cm",
    "BxHxT: 40 x 30 x 5 cm": "width 40cm height 30cm depth 5cm",
    "40 x 30 cm (w x h)": "width 40cm height 30cm",
    "(H x D): 27 × 9,6 cm": "height 27cm diameter 9.6cm",
    "Ø 12 x 30 cm": "diameter 12cm size 30cm",
    "H. 12 cm, Dm. 8 cm": "height 12cm diameter 8cm",
    "Höhe 12 cm Dm 8 cm": "height 12cm diameter 8cm",
    "altezza cm 45; larghezza cm 30": "height 45cm width 30cm",
    "Alto: 318 cm; Ancho: 276 cm": "height 318cm width 276cm",
    "30 cm de haut": "height 30cm",
    "170 mm long and 60 mm in diameter": "length 170mm diameter 60mm",
    "3 m (width) x 5 m (length)": "width 3m length 5m",
    "Height (cm): 12": "height 12cm",
    "Ø 23 mm, 5,57 g, Stempelstellung: 12 h": "diameter 23mm weight 5.57g",
    # Parts
    "Gesamt: Höhe: 19 cm; Breite: 10 cm": "[Gesamt] height 19cm width 10cm",
    "Frame:\nH: 19 cm\nW: 10 cm": "[Frame] height 19cm width 10cm",
    "case: 2 m, 40 kg (gross 55 kg)": "[case] size 2m weight 40kg [case, gross] weight 55kg",
    "9 x 14 cm (Foto); 12 x 16 cm (Karton)": "[Foto] height 9cm width 14cm [Karton] height 12cm width 16cm",
    "panel B: 9 x 14 cm each": "[panel B, each] height 9cm width 14cm",
    "Höhe mit Sockel: 30 cm": "[mit Sockel] height 30cm",
    "Diameter of foot: 8 cm": "[foot] diameter 8cm",
    "Sitzhöhe 45 cm": "[Sitzhöhe] height 45cm",
    "1 postcard (9 x 14 cm)": "[1 postcard] height 9cm width 14cm",
    "Vol. 2, 30 x 20 cm": "[Vol. 2] height 30cm width 20cm",
    # Restated
    "10 x 20 in. (25.4 x 50.8 cm)": "height 25.4cm width 50.8cm",
    "25.4 x 50.8 cm (10 x 20 in.)": "height 25.4cm width 50.8cm",
    "10 x 20 in. / 25.4 x 50.8 cm": "height 25.4cm width 50.8cm",
    "10 in (25.4 cm) x 20 in (50.8 cm)": "height 25.4cm width 50.8cm",
    "H. 10 in. (25.4 cm); Diam. 4 in. (10.2 cm)": "height 25.4cm diameter 10.2cm",
    "H. 10 in., W. 4 in. (25.4 x 10.2 cm)": "height 25.4cm width 10.2cm",
    "10 x 4 in., 5 lb. (25.4 x 10.2 cm, 2.3 kg)": "height 25.4cm width 10.2cm weight 2.3kg",
    # Durations
    "duration: 7 min., 51 sec.": "duration 471s",
    "1h30": "duration 90min",
    "PT5M30S": "duration 330s",
    "16mm film, 12 min": "duration 12min",
    "1:02:03": "duration 3723s",
    "12:30 min": "duration 750s",
    "Durée : 4'33\"": "duration 273s",
    "Dauer: 2 Std.": "duration 2h",
    # Approximate, and ranges
    "ca. 30 x 40 cm": "height ~30cm width ~40cm",
    "unconfirmed: 30 x 40 mm": "height ~30mm width ~40mm",
    "30 x 40 x 50 cm (variable height)": "height ~30cm width ~40cm depth ~50cm",
    "Ø 68-71 cm": "[minimum] diameter ~68cm [maximum] diameter ~71cm",
    "display dimensions variable, duration: 18 min": "duration 18min",
    # Nothing to measure
    "": "",
    "dimensions variable": "",
    "Maße unbekannt": "",
    "n/a": "",
    "0": "",
}


@pytest.mark.parametrize(("text", "expected"), SOUND.items())
def test_sound_statements(text, expected):
    found = parse_dimensions(text)
    assert (summary(found), found.problem) == (expected, None)


@pytest.mark.parametrize(
    ("text", "expected", "problem"),
    [
        ("205 x 149", "", model.NO_UNIT),
        ("400 x 1220 mm x 17", "height 400mm width 1220mm", model.NO_UNIT),
        ("15,750 kg", "", model.AMBIGUOUS_NUMBER),
        ("13/18 cm", "", model.AMBIGUOUS_NUMBER),
        ("0/4 in", "", model.AMBIGUOUS_NUMBER),
        ("71/2 in.", "", model.AMBIGUOUS_NUMBER),
        ("11 x 16, 8 cm", "height 11cm", model.AMBIGUOUS_NUMBER),
        ("panel 1 200 mm", "", model.AMBIGUOUS_NUMBER),
        ("duration: 12:30", "", model.AMBIGUOUS_NUMBER),
        ("90-60 cm", "", model.AMBIGUOUS_NUMBER),
        ("1 Ton 1000 lb.", "", model.UNKNOWN_UNIT),
        ("12 cm2", "", model.UNKNOWN_UNIT),
        ("40 sq ft", "", model.UNKNOWN_UNIT),
        ("Height: 12 kg", "", model.WRONG_UNIT),
        ("10 x 20 in. (25.4 x 80 cm)", "height 25.4cm", model.CONFLICT),
        ("2 x 30 min", "", model.UNREADABLE),
        ("2 x 10 x 20 x 30 cm", "", model.UNREADABLE),
        ("H x W x D: 10 x 20 cm", "", model.UNREADABLE),
        ("-5 cm", "", model.UNREADABLE),
        ("1e5 cm", "", model.UNREADABLE),
        ("38 maps in 98 leaves", "", model.UNREADABLE),
        ("3 in 1", "", model.UNREADABLE),
        ("xii, 414 p.", "", model.UNREADABLE),
        ("120 S.", "", model.UNREADABLE),
        ("８０", "", model.NO_UNIT),
        ("٨٠", "", model.UNREADABLE),
        ("Scale 1:100", "", model.UNREADABLE),
        ("45'", "", model.FEET_OR_MINUTES),
        ("see note", "", model.UNREADABLE),
        ("36 x 28 cm; 98 miniatures", "height 36cm width 28cm", model.UNREADABLE),
        ("1 x " * 5000, "", model.TOO_LONG),
    ],
    ids=lambda value: value[:30],
)
def test_what_is_not_certain_is_left_out_and_reported(text, expected, problem):
    found = parse_dimensions(text)
    assert (summary(found), found.problem) == (expected, problem)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("205 x 149", {"unit": "mm"}, "height 205mm width 149mm"),
        ("8 x 5 in", {"unit": "cm"}, "height 8in width 5in"),
        ("68,5", {"unit": "cm", "kind": "height"}, "height 68.5cm"),
        ("12.700000000000001", {"unit": "cm", "kind": "height"}, "height 12.7cm"),
        ("12,699999809265137", {"unit": "cm", "kind": "height"}, "height 12.7cm"),
        ("99.99999999999999", {"unit": "cm", "kind": "height"}, "height 100cm"),
        ("45'", {"kind": "duration"}, "duration 45min"),
        ("45'", {"kind": "height"}, "height 45ft"),
        ("ca. 68", {"unit": "cm", "kind": "height"}, "height ~68cm"),
        ("32cm", {"kind": "width"}, "width 32cm"),
        ("Ø 9", {"unit": "cm", "kind": "width"}, "diameter 9cm"),
        ("90", {"unit": "min", "kind": "duration"}, "duration 90min"),
        (
            "23 x 18 (28 x 19 with fringe)",
            {"unit": "cm"},
            "height 23cm width 18cm [with fringe] height 28cm width 19cm",
        ),
        ("12 pages", {"unit": "cm"}, ""),
        ("10 x 20 spans", {"unit": "cm"}, ""),
        ("15,750 kg", {"language": "en"}, "weight 15750kg"),
        ("15,750 kg", {"language": "de-AT"}, "weight 15.750kg"),
        ("H. 0,73 ; L. 0,92 m", {"language": "fr"}, "height 0.73m width 0.92m"),
        ("H. 7 cm; L. 9 cm", {"language": "en"}, "height 7cm length 9cm"),
    ],
)
def test_unit_kind_and_language_settle_what_the_text_leaves_open(text, options, expected):
    assert summary(parse_dimensions(text, **options)) == expected


def test_a_measurement_has_its_wording_and_a_metric_value():
    found = parse_dimensions("Left: 2' x ?; 1 lb; 2 min; 600 px").measurements
    assert [m.text for m in found] == ["Left: 2' x ?", "1 lb", "2 min", "600 px"]
    assert [m.metric for m in found] == [Decimal("60.96"), Decimal("453.59237"), 120, None]


@pytest.mark.parametrize(
    ("text", "unit"),
    [("centimetres", "cm"), ("Zoll", "in"), (" Inches ", "in"), ("gr.", "g"), ("″", "in"), ("ells", None)],
)
def test_unit_names(text, unit):
    assert parse_unit(text) == unit


def expected_figures(expected):
    figures = []
    for piece in expected.partition(" (")[0].split("; "):
        part = piece.rpartition(": ")[0] or None
        figures += [(part, kind, Decimal(n)) for kind, n in re.findall(r"([a-z]+) ([0-9.]+)", piece)]
    return figures


def test_the_reference_cases(shared):
    lines = (shared / "cases" / "dimensions.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")][1:]
    assert rows
    for text, expected in rows:
        found = parse_dimensions(text.replace("\\n", "\n"))
        assert [(m.part, m.kind, m.metric) for m in found.measurements] == expected_figures(expected), text
        assert (found.problem is not None) == ("with a warning" in expected), text


def test_tate_is_read(shared):
    with gzip.open(shared / "records/json/tate/artworks.jsonl.gz") as lines:
        texts = {json.loads(line)["dimensions"] or "" for line in lines}
    assert sum(parse_dimensions(text).problem is not None for text in texts) < len(texts) / 500


def test_restated_inches_are_never_counted_twice(shared):
    with (shared / "records/csv/nmwa/NMWA_Data.csv").open(encoding="utf-8-sig", newline="") as file:
        texts = {row["Dimensions"] for row in csv.DictReader(file)}
    pairs = [text for text in texts if re.fullmatch(r"[\d /]+×[\d /]+in\. \([\d .×]+cm\)", text)]
    assert pairs
    for text in pairs:
        assert [m.unit for m in parse_dimensions(text).measurements] == ["cm", "cm"], text


figures = st.decimals(min_value=1, max_value=9999, places=1).map(str)
labels = st.sampled_from(
    ["", "support: ", "image, each: ", "unconfirmed: ", "Height: ", "dimensions variable: "]
)


@given(st.lists(st.tuples(labels, st.lists(figures, min_size=2, max_size=3)), min_size=1, max_size=3))
def test_the_short_cut_agrees_with_the_grammar(lines):
    text = "\r\n".join(f"{label}{' x '.join(run)} mm" for label, run in lines)
    assert parse_dimensions(text) == Statement(text, None, None, None).read()


PIECES = (
    "1 0 2,5 1.500 3/4 ½ 12:30 x × - ( ) [ ] ; : , . ? ' \" cm m in ft kg lb h min s px H B D L ca ton frame"
)


@given(
    st.one_of(st.text(), st.lists(st.sampled_from([*PIECES.split(), "\n"]), max_size=14).map(" ".join)),
    st.sampled_from([None, *UNITS]),
    st.sampled_from([None, *KINDS]),
)
def test_any_text_gives_sound_measurements(text, unit, kind):
    found = parse_dimensions(text, unit, kind)
    hash(found)
    for m in found.measurements:
        assert m.kind in KINDS
        assert m.value > 0
        assert (m.kind == "weight") == (UNITS[m.unit] == "weight")
