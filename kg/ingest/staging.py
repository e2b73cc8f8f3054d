"""Holds a run's source records on disk until all of them have been read and looked over.

So a file that turns out to be broken, or a mapping that does not fit, stops the run before anything is
stored, and what only a whole column can tell is known before its first value is read.
"""

import sqlite3
from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path

import msgspec
from msgspec import Struct, structs

from kg.ingest.outcome import Progress
from kg.ingest.recipe import Recipe
from kg.mapping.automatic import draft_elements
from kg.mapping.cells import Row
from kg.mapping.mapper import Mapper
from kg.mapping.rules import Mapping
from kg.mapping.survey import DateSurvey, FieldSurvey
from kg.model.table import load_elements
from kg.read.source import Position, SourceRecord, Unreadable
from kg.store.contents import Kept
from kg.store.packing import digest
from kg.validate.report_formats import plural

_SORTED = msgspec.json.Encoder(order="sorted")
_POSITION = msgspec.json.Decoder(Position)
_PROGRESS_EVERY = 1000


class Staged(Struct, frozen=True, array_like=True):
    """One source record. `payload` is the JSON that the ledger keeps: its rows, or an `Unread`."""

    positions: tuple[Position, ...]
    payload: bytes
    hash: bytes


class Unread(Struct, frozen=True):
    """The payload of what could not be read as a record."""

    problem: str
    text: str


class Staging:
    """The source records of one recipe. SQLite deletes the scratch file however the process ends."""

    def __init__(self, notify: Callable[[str], None], progress: Progress) -> None:
        self._notify = notify
        self._progress = progress
        self.scratch = sqlite3.connect("")
        self.scratch.execute("PRAGMA page_size = 16384")
        self.scratch.execute("PRAGMA journal_mode = OFF")
        self.scratch.execute("CREATE TABLE rows (id INTEGER PRIMARY KEY, position, hash, is_record, data)")
        self.scratch.execute("CREATE TABLE keys (row INTEGER PRIMARY KEY, record_id, is_wanted)")
        self._columns: dict[str, object] = {}
        self._rows = 0
        self._tabular = True
        self._unreadable = 0
        self.unused_fields: dict[str, int] = {}

    def close(self) -> None:
        """Lets go of the scratch file."""
        self.scratch.close()

    def add(self, record: SourceRecord | Unreadable) -> None:
        """Takes in one row."""
        if isinstance(record, SourceRecord):
            self._columns |= record.fields
            self._tabular &= record.tabular
            data, canonical = msgspec.json.encode(record.fields), _SORTED.encode(record.fields)
        else:
            self._unreadable += 1
            data = canonical = msgspec.json.encode(Unread(record.problem, record.text))
        row = (
            msgspec.json.encode(record.position),
            digest(canonical),
            isinstance(record, SourceRecord),
            data,
        )
        self.scratch.execute("INSERT INTO rows VALUES (NULL, ?, ?, ?, ?)", row)
        self._rows += 1
        if self._rows % _PROGRESS_EVERY == 0:
            self._progress("Reading", self._rows, None)

    def add_kept(self, kept: Kept, tabular: bool) -> None:
        """Takes in the rows of a record out of the ledger."""
        content = msgspec.json.decode(kept.payload)
        if isinstance(content, dict):
            self.add(Unreadable(kept.positions[0], **content))
        else:
            for position, fields in zip(kept.positions, content, strict=True):
                self.add(SourceRecord(position, fields, tabular))

    def prepare(self, workspace: Path, recipe: Recipe) -> Recipe:
        """Checks the mapping against the records, and completes the recipe with what they show."""
        if not (recipe.drafted or recipe.load(workspace).rules):
            columns = list(self._columns) if self._rows > self._unreadable else ["id"]
            recipe = structs.replace(recipe, drafted=draft_elements(columns, load_elements(workspace)))
        mapping = recipe.load(workspace)
        fields, dates = FieldSurvey(mapping), DateSurvey(mapping)
        self._survey(mapping, fields, dates)
        if self._rows > self._unreadable:
            fields.check(self._tabular, self._notify)
        self.unused_fields = dict(fields.unused)
        (unwanted,) = self.scratch.execute("SELECT count(*) FROM keys WHERE NOT is_wanted").fetchone()
        if unwanted:
            self._notify(f'The mapping\'s "when" or "unless" leaves out {plural(unwanted, "row")}.')
        return structs.replace(
            recipe, tabular=self._tabular, conventions=dates.conventions(recipe.conventions)
        )

    def unwanted_ids(self) -> list[str]:
        """The ids of the rows that the mapping's own `when` or `unless` leaves out."""
        query = "SELECT DISTINCT record_id FROM keys WHERE NOT is_wanted AND record_id NOT NULL"
        return [record_id for (record_id,) in self.scratch.execute(query)]

    def count(self) -> int:
        """How many records `records` gives."""
        return int(self.scratch.execute("SELECT count(DISTINCT first) FROM plan").fetchone()[0])

    def records(self) -> Iterator[Staged]:
        """The records in the order of their first rows."""
        rows = self.scratch.execute(
            "SELECT first, position, hash, is_record, data FROM plan CROSS JOIN rows ON id = row "
            "ORDER BY first, row"
        )
        for _, group in groupby(rows, key=lambda row: row[0]):
            _, positions, hashes, is_record, data = zip(*group, strict=True)
            payload = b"[%b]" % b",".join(data) if is_record[0] else data[0]
            yield Staged(tuple(map(_POSITION.decode, positions)), payload, digest(b"".join(hashes)))

    def _survey(self, mapping: Mapping, fields: FieldSurvey, dates: DateSurvey) -> None:
        mapper = Mapper(mapping, {})
        for number, data in self.scratch.execute("SELECT id, data FROM rows WHERE is_record"):
            record = msgspec.json.decode(data)
            fields.add(record)
            is_wanted = mapping.filter is None or Row(record).passes(mapping.filter, record)
            if is_wanted:
                dates.add(record)
            if mapping.rows_repeat or not is_wanted:
                self.scratch.execute(
                    "INSERT INTO keys VALUES (?, ?, ?)", (number, mapper.record_id(record), is_wanted)
                )
            if number % _PROGRESS_EVERY == 0:
                self._progress("Looking over the columns", number, self._rows)
        self.scratch.executescript(
            "CREATE TABLE plan (first, row, PRIMARY KEY (first, row)) WITHOUT ROWID; "
            "INSERT INTO plan SELECT iif(record_id IS NULL, id, min(id) OVER (PARTITION BY record_id)), id "
            "FROM rows LEFT JOIN keys ON row = id WHERE is_wanted IS NOT 0"
        )
