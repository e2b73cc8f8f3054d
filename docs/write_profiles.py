"""Writes the table at the end of each page in profiles/: python docs/write_profiles.py [NAME...]"""

import sys
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from kg.settings import DEFAULT_BASE_IRI
from kg.validate.profiles import Profile, load_profile, profile_names

FOLDER = Path(__file__).with_name("profiles")
MARK = "<!-- What follows is written by write_profiles.py from shapes/. -->\n"


def page(name: str) -> str:
    """The text of a profile's page: its own introduction, then the tables."""
    path = FOLDER / f"{name}.md"
    profile = load_profile(FOLDER, name, DEFAULT_BASE_IRI)
    introduction = path.read_text(encoding="utf-8").partition(MARK)[0].rstrip()
    return "\n".join((f"{introduction}\n", MARK, *_tables(profile)))


def _tables(profile: Profile) -> Iterator[str]:
    for section, entries in groupby(profile.entries, key=lambda entry: entry.section):
        rows = [
            (one.label, f"`{one.property}`", one.cardinality, f"`{one.path}`", ", ".join(one.rules), one.note)
            for one in entries
        ]
        yield f"## {section or 'Elements'}\n"
        yield _table(("Element", "In a mapping", "Cardinality", "Graph path", "Shapes", "Note"), rows)
    if rules := profile.written_rules():
        yield "## Rules in SHACL\n"
        yield _table(("Shape", "Severity", "Message"), [(r.name, r.severity, r.message) for r in rules])


def _table(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    lines = (header, ("---",) * len(header), *rows)
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


if __name__ == "__main__":
    for wanted in sys.argv[1:] or profile_names(FOLDER):
        (FOLDER / f"{wanted}.md").write_text(page(wanted), encoding="utf-8")
