"""XML: records that the `records` option names, or that the document's layout shows."""

import re
from collections.abc import Iterator

from kg.errors import did_you_mean
from kg.read.decoding import preview
from kg.read.opening import Input
from kg.read.source import SourceRecord
from kg.read.wording import set_option, some_of
from kg.read.xml_fields import record_fields
from kg.read.xml_identified import record_names
from kg.read.xml_stream import Document, Element, Names, local_name, namespace, position_of
from kg.read.xml_wrapper import Layout, find_layout

EXTENSIONS = (".xml",)
_START = re.compile(r"\s*(<\?xml|<!|<[\w:.-]+(\s|/?>(?![,;|\t])|>\t+<))", re.IGNORECASE)
_LAYOUT_BYTES = 2_000_000
_MOST_NAMES = 200
_ANY_WITH_ID = "*"
_OAI = "http://www.openarchives.org/OAI/2.0/"


def matches(file: Input) -> bool:
    return _START.match(preview(file)) is not None


def read(file: Input) -> Iterator[SourceRecord]:
    document = Document(file)
    search = _Search(document)
    found = False
    for element in document.elements(search.wants):
        found = True
        yield SourceRecord(position_of(file, element), record_fields(element))
    if not found:
        raise file.error(search.failure())


class _Search:
    """Picks out the records, and keeps note of what else goes by."""

    def __init__(self, document: Document) -> None:
        self._file = document.file
        self._named = [name.strip() for name in (self._file.options.records or "").split("|") if name.strip()]
        self._folded = {name.casefold() for name in self._named}
        self._layout: Layout | None = None
        if not self._named or _ANY_WITH_ID in self._named:
            start = document.start(_LAYOUT_BYTES)
            found = record_names(start, self._folded) if self._named else set()
            self._folded |= found
            if not found:
                self._named, self._layout = [], find_layout(self._file, start)
        self._seen: dict[str, None] = {}
        self._remark = ""

    def wants(self, element: Element, names: Names) -> bool:
        if self._layout.holds(names) if self._layout else names[-1].casefold() in self._folded:
            return True
        if len(self._seen) < _MOST_NAMES:
            self._seen[names[-1]] = None
            if self._layout and self._layout.passes_over(names):
                self._file.tell(
                    f'the records are the "{self._layout.path[-1]}" elements, so "{names[-1]}" is passed '
                    f"over; if that is wrong, {set_option('records')}."
                )
        self._note_protocol(element)
        return False

    def _note_protocol(self, element: Element) -> None:
        if local_name(element) == "header" and element.get("status") == "deleted":
            self._file.tell("records that are marked as deleted are passed over.")
            self._remark = " It has only records that are marked as deleted."
        elif local_name(element) == "error" and namespace(element) == _OAI:
            self._remark = f' It is the OAI-PMH error "{element.get("code", "")}".'

    def failure(self) -> str:
        seen = list(self._seen)
        missing = f"there is no element {some_of(self._named)}." if self._named else "there are no records."
        if self._remark:
            return missing + self._remark
        hint = did_you_mean(self._named[0], seen) if self._named else ""
        advice = hint or f" Check that it is the right file, or {set_option('records')}."
        return f"{missing} The file has {some_of(seen, 12)}.{advice}"
