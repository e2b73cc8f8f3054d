"""Tell a wrapper around a list of records from a record that has lists of its own."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from kg.read.json_cursor import Cursor
from kg.read.opening import Input
from kg.read.wording import set_option, some_of

KeyPath = tuple[str, ...]

# Keys are compared in lower case, without punctuation.
_RECORDS_KEY = re.compile(
    r"data|records?|items|results?|rows|docs|documents|hits|entries|features|graph|value|content|list"
    r"|(art)?(objects|works)|objekte|objecten|response|payload|catalog(ue)?|collection"
)
_ENVELOPE_KEY = re.compile(
    r"meta(data)?|info|config|context|schema|links|(response)?header|status|success|ok|errors?|message|took"
    r"|(api|schema|format)?version|licen[cs]e|source|query|facets|next|prev(ious)?|cursor|offset|limit|start"
    r"|size|pagination|(per)?pag(e|es|ing)\w*|\w*count|(total|num|export|generated)\w*|timestamp"
)
_IDENTIFIER_KEY = re.compile(
    r"(object|record)?(id|number)|identifier|acno|(inv|accession)(entory|entar)?n\w+"
)
_MOST_LEVELS = 3
_MOST_KEYS = 200
_MOST_OTHER_KEYS = 3
_LONG_LIST = 50


@dataclass(frozen=True)
class _Member:
    path: KeyPath
    objects: int | None  # for a list that is empty or holds objects, how many; otherwise None


def find_records(file: Input, cursor: Cursor) -> KeyPath:
    """The path to the records in the object at the cursor; empty if that object is itself a record."""
    members = list(islice(_outline(cursor, ()), _MOST_KEYS))
    lists = [member for member in members if member.objects is not None]
    if len(members) == _MOST_KEYS:
        return ()
    wrapped = [found for found in lists if _is_named_for_records(found, members)]
    wrapped = [found for found in wrapped if found.objects] or wrapped or _bare_lists(lists, members)
    if len(wrapped) > 1:
        raise file.error(
            f"there are several lists that could be the records: {_names(wrapped)}. "
            f"To choose one, {set_option('records')}."
        )
    _tell(file, wrapped, [found for found in lists if found not in wrapped and found.objects])
    return wrapped[0].path if wrapped else ()


def _tell(file: Input, wrapped: list[_Member], others: list[_Member]) -> None:
    advice = set_option("records")
    if wrapped:
        left = f" and left {_names(others)}" if others else ""
        file.tell(f"took the list {_names(wrapped)} for the records{left}; if that is wrong, {advice}.")
    elif long := [found for found in others if (found.objects or 0) >= _LONG_LIST]:
        file.tell(f"read as one record; if the records are the items of {_names(long)}, {advice}.")


def _names(members: list[_Member]) -> str:
    return some_of([".".join(member.path) for member in members])


def _outline(cursor: Cursor, above: KeyPath) -> Iterator[_Member]:
    """The members of an object, and those of the objects in it that may be wrappers in turn."""
    for key in cursor.names():
        path = (*above, key)
        if cursor.peek() == "[":
            yield _Member(path, _count_objects(cursor))
        elif cursor.peek() == "{" and len(path) < _MOST_LEVELS and _is(_RECORDS_KEY, key):
            yield from _outline(cursor, path)
        else:
            cursor.take()
            yield _Member(path, None)


def _count_objects(cursor: Cursor) -> int | None:
    starts = Counter(cursor.take()[0] for _ in cursor.items())
    return starts["{"] if starts["{"] or not starts else None


def _is(pattern: re.Pattern[str], key: str) -> bool:
    return pattern.fullmatch(re.sub(r"[\W_]", "", key.lower())) is not None


def _own_keys(members: list[_Member]) -> list[str]:
    """The keys that say something of their own, as those of a record do."""
    plain = (member.path[-1] for member in members if member.objects is None)
    return [key for key in plain if not _is(_ENVELOPE_KEY, key)]


def _is_named_for_records(found: _Member, members: list[_Member]) -> bool:
    if not _is(_RECORDS_KEY, found.path[-1]):
        return False
    own = _own_keys(members)
    most = _MOST_OTHER_KEYS if found.objects else 0
    return len(own) <= most and not any(_is(_IDENTIFIER_KEY, key) for key in own)


def _bare_lists(lists: list[_Member], members: list[_Member]) -> list[_Member]:
    """Lists of any name, where there is nothing beside them that a record would have."""
    if _own_keys(members):
        return []
    return [found for found in lists if found.objects and not _is(_ENVELOPE_KEY, found.path[-1])]
