"""Records as CSV tables, for trying many of them in one ingest."""

import csv
import io

from tests.profiles import rules_by_place


def table(rows):
    """The rows as CSV. A list is given as a repeated column."""
    cells = [{name: v if isinstance(v, list) else [v] for name, v in row.items()} for row in rows]
    names = dict.fromkeys(name for row in cells for name in row)
    columns = [(name, n) for name in names for n in range(max(len(row.get(name, ())) for row in cells))]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(name for name, _ in columns)
    writer.writerows(["".join(row.get(name, [])[n : n + 1]) for name, n in columns] for row in cells)
    return text.getvalue()


def ingest_variants(catalogue, profile, record, changes, **options):
    """Ingests the record once with each change, under the ids 0, 1, 2 and so on."""
    rows = [record | {"id": str(number)} | change for number, change in enumerate(changes)]
    return catalogue.ingest(table(rows), profile=profile, **options)


def broken_rules(catalogue, profile, record, changes, **options):
    """The rules that each change breaks."""
    ingest_variants(catalogue, profile, record, changes, **options)
    found = rules_by_place(catalogue)
    return [found.get(("records.csv", row), set()) for row in range(2, len(changes) + 2)]


def rules_of_an_object(catalogue, profile, engine):
    """The rules broken under a mapping that says what any profile here asks, except the record's type."""
    mapping = """elements: {id: id, title: title, subject: title, format: format,
        image: {format: format, size_in_bytes: id}}"""
    catalogue.ingest("id,title,format\n1,Quay,image/png\n", mapping, profile=profile, engine=engine)
    return rules_by_place(catalogue)["records.csv", 2]
