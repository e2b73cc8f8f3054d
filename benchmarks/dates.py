"""Compare the years read from Tate's `dateText` with Tate's own `dateRange`.

Usage: python benchmarks/dates.py artworks.jsonl.gz [--all]
"""

import argparse
import gzip
import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from kg.values.dates import ConventionSurvey, DateReading, parse_date

EXAMPLES_SHOWN = 4


class Case(NamedTuple):
    text: str
    first: int
    last: int


@dataclass
class Comparison:
    total: int = 0
    equal: int = 0
    overlapping: int = 0
    disagreements: defaultdict[str, Counter[Case]] = field(default_factory=lambda: defaultdict(Counter))


def read_cases(path: Path) -> Iterator[Case]:
    """The records whose text holds a year and whose range starts with one. A missing end is the start."""
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for record in map(json.loads, lines):
            text, years = record["dateText"] or "", record.get("dateRange") or {}
            if re.search(r"\d{4}", text) and isinstance(years.get("startYear"), int):
                yield Case(text, years["startYear"], years.get("endYear") or years["startYear"])


def years_of(reading: DateReading) -> tuple[int | None, int | None]:
    return (reading.begin.year if reading.begin else None, reading.end.year if reading.end else None)


def overlaps(reading: DateReading, case: Case) -> bool:
    first, last = years_of(reading)
    if first is None and last is None:
        return False
    return (first is None or first <= case.last) and (last is None or case.first <= last)


def kind_of_disagreement(reading: DateReading, case: Case) -> str:
    if reading.problem:
        return "not read"
    if None in years_of(reading):
        return "before or after: our bound is open, Tate's is closed"
    if reading.later:
        return "a later event: we keep it apart, Tate counts it"
    if re.search(r"\d0s", case.text):
        return "a decade or a part of one"
    if re.search(r",| or | and ", case.text):
        return "a list or alternatives"
    return "a plain year or range: Tate's differs from its text"


def compare(path: Path) -> Comparison:
    cases = Counter(read_cases(path))
    survey = ConventionSurvey()
    for case in cases:
        survey.add(case.text)
    convention = survey.convention()
    comparison = Comparison(total=cases.total())
    for case, count in cases.items():
        reading = parse_date(case.text, "en", convention)
        comparison.overlapping += count * overlaps(reading, case)
        if years_of(reading) == (case.first, case.last):
            comparison.equal += count
        else:
            comparison.disagreements[kind_of_disagreement(reading, case)][case] = count
    return comparison


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path, help="Tate's artworks, as gzipped JSON Lines")
    parser.add_argument("--all", action="store_true", help="list every disagreement")
    arguments = parser.parse_args()
    comparison = compare(arguments.path)
    print(f"records  {comparison.total:6}")
    for name, count in (("equal", comparison.equal), ("overlap", comparison.overlapping)):
        print(f"{name:8} {count:6}  {count / comparison.total:.2%}")
    for kind, cases in sorted(comparison.disagreements.items(), key=lambda entry: -entry[1].total()):
        print(f"\n{cases.total()}  {kind}")
        for case, count in cases.most_common(None if arguments.all else EXAMPLES_SHOWN):
            print(f"  {count:4}  {case.text}  (Tate: {case.first}–{case.last})")


if __name__ == "__main__":
    main()
