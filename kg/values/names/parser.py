"""From a maker's name as catalogued to its parts."""

import re
import unicodedata

from kg.values.names.anonymous import is_anonymous, nationality_in
from kg.values.names.model import Name
from kg.values.names.notes import Notes, read_note, take_brackets, take_leading_role, take_tail
from kg.values.names.order import agent_kind, direct_order
from kg.values.names.qualifiers import strongest, take_leading, take_trailing
from kg.values.names.text import BRACKET, split_outside_brackets

_MAX_LENGTH = 500
_MAX_CELL_LENGTH = 20_000
_MAX_LEAD_LENGTH = 80
_AFTER = "(?:after|nach|naar|d['’]après) "
_SECOND_MAKER = re.compile(rf",? {_AFTER}(?=[A-Z])")
_ANGLED_DATES = re.compile(r"<([0-9][^<>]*)>")
_CUT = re.compile(rf"{BRACKET.pattern}|(?P<gap>,?\n\s*+|, (?=[a-z])| (?={_AFTER}))")


def parse_name(text: str, language: str | None = None) -> Name:
    """Take one maker's name apart. What is not understood stays in the label."""
    written = _tidy(text)
    if len(written) > _MAX_LENGTH:
        return Name(written, written, qualifier=take_leading(written[:_MAX_LENGTH])[1])
    if is_anonymous(written):
        return Name(written, written, nationality=nationality_in(written), anonymous=True)
    notes = Notes()
    label = _take_front(_tidy(_take_biography_lines(text, notes)), notes)
    if second := _SECOND_MAKER.search(BRACKET.sub(lambda bracket: "_" * len(bracket[0]), label)):
        # Two people: dates and roles may be either's.
        anonymous = is_anonymous(label[: second.start()])
        return Name(label, label, qualifier=strongest(notes.qualifiers), anonymous=anonymous)
    if not is_anonymous(label):
        label = _take_back(label, notes)
    if not any(character.isalnum() for character in label):
        return Name(written, written, qualifier=strongest(notes.qualifiers))
    anonymous = is_anonymous(label)
    language = re.split("[-_]", language)[0].lower() if language else None
    direct = None if anonymous else direct_order(label, language)
    return Name(
        label=label,
        natural=direct or label,
        life_dates=notes.dates,
        qualifier=strongest(notes.qualifiers),
        role=", ".join(notes.roles) or None,
        nationality=nationality_in(label) if anonymous else notes.nationality,
        kind=None if anonymous else agent_kind(label, direct is not None, notes.dates),
        anonymous=anonymous,
    )


def split_names(text: str) -> list[str]:
    """The makers in a cell, parted at ";" and "|" outside brackets.

    A qualified name after another is a second maker: "Vorsterman after Lievens".
    """
    if len(text) > _MAX_CELL_LENGTH:
        return [text.strip()]
    return [name for piece in split_outside_brackets(text, ";|") for name in _split_at_qualifiers(piece)]


def _split_at_qualifiers(text: str) -> list[str]:
    if len(text) > _MAX_LENGTH:
        return [text]
    names, start = [], 0
    for cut in _CUT.finditer(text):
        if not cut["gap"] or not _follows_maker(text[start:], cut.start() - start):
            continue
        if _starts_maker(text[cut.end() : cut.end() + _MAX_LEAD_LENGTH]):
            names.append(text[start : cut.start()].strip())
            start = cut.end()
    return [name for name in (*names, text[start:]) if name]


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split()).strip(",; ")


def _follows_maker(text: str, at: int) -> bool:
    """Whether a name stands before a place in the text, and not just the "copy" of "copy after"."""
    return len(_take_front(text, Notes())) > len(text) - at and not text[:at].islower()


def _starts_maker(text: str) -> bool:
    line = _tidy(text.partition("\n")[0])
    name = _take_front(line, Notes())
    return name != line and name[:1].isupper()


def _take_biography_lines(text: str, notes: Notes) -> str:
    """Take off a last line such as "American, 1838–1909"."""
    name, _, last = text.strip().rpartition("\n")
    found = Notes()
    if not name or read_note(_tidy(last), found) not in ("", found.nationality):
        return text
    if last.lstrip().startswith("(") or (last[0].isspace() and not found.dates):
        return text  # a wrapped line
    read_note(_tidy(last), notes)
    return name


def _take_front(text: str, notes: Notes) -> str:
    text, outer = take_leading(text)
    text, inner = take_leading(take_leading_role(text, notes))
    notes.qualifiers += [outer, inner]
    return text


def _take_back(text: str, notes: Notes) -> str:
    text = take_tail(take_brackets(_ANGLED_DATES.sub(r"(\1)", text), notes), notes)
    text, qualifier = take_trailing(text)
    notes.qualifiers.append(qualifier)
    if qualifier:
        text = take_tail(text, notes)
    return _take_front(text, notes).strip(",;: ")
