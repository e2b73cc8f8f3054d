"""From a cell to the makers that it names."""

import re

from kg.values.names.anonymous import is_anonymous
from kg.values.names.notes import Notes, read_lone_note
from kg.values.names.parser import AFTER, MAX_LENGTH, parse_name, take_front, tidy
from kg.values.names.qualifiers import read_qualifier, take_leading
from kg.values.names.text import BRACKET, spans_between, without_brackets
from kg.values.names.words import PARTICLES

_MAX_CELL_LENGTH = 20_000
_MAX_LEAD_LENGTH = 80
_CUT = re.compile(rf"{BRACKET.pattern}|(?P<gap>,?\n\s*+|, (?=[a-z])| (?={AFTER}))")
_OR = re.compile(r",? (?:or|oder|ou|o|oppure) ")
# After a comma these bring in another name of the same maker.
_FORMER_NAME = re.compile(
    r"(?:formerly|previously|früher|ehemals|anciennement|autrefois|voorheen|vroeger|già|antes) [A-Z]"
)


def split_names(text: str, keep_empty: bool = False) -> list[str]:
    """The makers in a cell, parted at ";" and "|" outside brackets, each in a form that `parse_name` reads.

    A piece that is only a qualifier, nationality, role or dates stays with the name before it.
    A qualified name after another is a second maker: "Vorsterman after Lievens".
    "Rubens or Van Dyck" gives "Rubens (?)" and "Van Dyck (?)".
    `keep_empty` keeps the empty piece of "A;;B" in its place, for pairing with a parallel column.
    """
    if len(text) > _MAX_CELL_LENGTH:
        return [text.strip()]
    names: list[str] = []
    for piece in _pieces(text):
        if len(piece) > MAX_LENGTH or (keep_empty and not piece):
            names.append(piece)
        else:
            names.extend(name for maker in _split_at_qualifiers(piece) for name in _alternatives(maker))
    return names


def _pieces(text: str) -> list[str]:
    spans: list[tuple[int, int]] = []
    last = None  # which of the spans holds the latest name
    for start, stop in spans_between(text, ";|"):
        piece = tidy(text[start:stop])
        if piece and last is not None and _belongs(tidy(text[slice(*spans[last])]), piece):
            spans[last] = (spans[last][0], stop)
            continue
        last = len(spans) if piece else last
        spans.append((start, stop))
    return [text[start:stop].strip() for start, stop in spans]


def _belongs(name: str, piece: str) -> bool:
    """Whether a piece is part of the one before: a note on a name, or the name that "after" waits for."""
    if len(name) + len(piece) > MAX_LENGTH:
        return False
    if not read_lone_note(name, Notes()):
        return read_lone_note(piece, Notes())
    if name != "?" and read_qualifier(name):
        return True
    return not is_anonymous(piece) and read_lone_note(piece, Notes())  # "German; French" are two makers


def _alternatives(text: str) -> list[str]:
    """Each name of "Rubens or Van Dyck", marked as doubtful and with the qualifier that they share."""
    cuts = list(_OR.finditer(without_brackets(text)))
    if not cuts:
        return [text]
    starts, stops = [0, *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), len(text)]
    sides = [tidy(text[start:stop]) for start, stop in zip(starts, stops, strict=True)]
    if not all(map(_is_name, sides)) or ("," in parse_name(sides[0]).label and "," not in sides[-1]):
        return [text]  # "Rubens or workshop", "Smith, John or James"
    shared = _shared_qualifier(sides)
    return [_marked(side, shared) for side in sides]


def _is_name(text: str) -> bool:
    name = parse_name(text)
    words = [word for word in name.label.split() if word not in PARTICLES]
    return bool(words) and words[0][0].isupper() and not name.anonymous and not read_lone_note(text, Notes())


def _shared_qualifier(sides: list[str]) -> str | None:
    """A qualifier before the first name or after the last holds for all."""
    qualifier = take_leading(sides[0])[1]
    if qualifier is None and take_leading(sides[-1])[1] is None:
        qualifier = parse_name(sides[-1]).qualifier
    return qualifier.text if qualifier and qualifier.relation != "maker" else None


def _marked(side: str, shared: str | None) -> str:
    own = parse_name(side).qualifier
    if own and own.relation == "doubted":
        return side
    return f"{side} ({shared}) (?)" if shared and shared != "?" and not own else f"{side} (?)"


def _split_at_qualifiers(text: str) -> list[str]:
    names, start = [], 0
    for cut in _CUT.finditer(text):
        if not cut["gap"] or not _follows_maker(text[start:], cut.start() - start):
            continue
        if _starts_maker(text[cut.end() : cut.end() + _MAX_LEAD_LENGTH]):
            names.append(text[start : cut.start()].strip())
            start = cut.end()
    return [name for name in (*names, text[start:]) if name]


def _follows_maker(text: str, at: int) -> bool:
    """Whether a name stands before a place in the text, and not just the "copy" of "copy after"."""
    return len(take_front(text, Notes())) > len(text) - at and not text[:at].islower()


def _starts_maker(text: str) -> bool:
    line = tidy(text.partition("\n")[0])
    name = take_front(line, Notes())
    return name != line and name[:1].isupper() and not _FORMER_NAME.match(line)
