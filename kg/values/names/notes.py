"""What is written after a name, in brackets or after commas: life dates, nationality, role, qualifier."""

import re
from dataclasses import dataclass, field

from kg.values.names import words
from kg.values.names.model import Qualifier
from kg.values.names.qualifiers import read_qualifier
from kg.values.names.roles import is_role, is_role_lead
from kg.values.names.text import BRACKET, fold, folded_words, split_outside_brackets, word_set

_YEAR = r"(?<![0-9])[0-9]{3,4}(?![0-9])"
_DASH = "[-–—−]"
_NUMERAL = re.compile(r"c?[0-9]+(?:st|nd|rd|th|s|e|er|eme|de|ste)?|[xvi]+(?:e|eme)?")
_DATE_WORDS = (
    words.PERIOD
    | words.LIFE_EVENTS
    | word_set(
        """in en im nel le am from since between until present heute heden firm approximately unknown
        january february march april may june july august september october november december"""
    )
)
_PLACE = r"[^\W\d][^\d;(]{0,40}?"
_PLACE_AND_YEAR = rf"(?:{_PLACE})?{_YEAR}"
_WITH_PLACES = re.compile(rf"{_PLACE_AND_YEAR}[^\d;]{{0,40}}?{_DASH} ?{_PLACE_AND_YEAR}[^\d;,]{{0,40}}")
_TRAILING_DATES = re.compile(
    rf" ((?:ca?\. ?)?{_YEAR} ?{_DASH} ?{_YEAR}|(?:b\.|born|d\.|died|[*†]) ?{_YEAR})\.?$"
)
_ALSO_NAMES = word_set("art kring suite modi stil wohl fake gia antes")
_ALSO_SURNAMES = word_set("potter weaver carver carpenter goldsmith marchand schreiber")
_LEADING_ROLE = re.compile(
    r"([^:]{3,30}): (.+)|((?:\w+ ){1,3}?(?:by|von|par|door|da|por|of|to|van|de|di)) (.+)"
)


@dataclass(slots=True)
class Notes:
    dates: str | None = None
    nationality: str | None = None
    roles: list[str] = field(default_factory=list)
    qualifiers: list[Qualifier | None] = field(default_factory=list)


def is_life_dates(text: str) -> bool:
    """Whether a text is dates of a life. A lone year is not: it may tell namesakes apart."""
    tokens = folded_words(text)
    if not any(_NUMERAL.fullmatch(token) for token in tokens):
        return False
    has_year = re.search(_YEAR, text) is not None
    if has_year and (tokens[0] in words.LIFE_EVENTS - {"b", "d", "n", "m"} or text[0] in "*†"):
        return True  # a place may follow: "born Ohio 1900"
    if not all(token in _DATE_WORDS or _NUMERAL.fullmatch(token) for token in tokens):
        return has_year and _WITH_PLACES.fullmatch(text) is not None and _is_place_and_year(text)
    if not has_year:
        return not word_set("bc bce ad ce chr").union(words.CENTURY).isdisjoint(tokens)
    return not text.strip(". ").isdigit()


def _is_place_and_year(text: str) -> bool:
    """Whether each year has its place, as in "Leiden 1606-Amsterdam 1669" but not "Jo Smith 1900-1950"."""
    halves = re.split(rf"(?<=[0-9 ]){_DASH}|{_DASH}(?=[0-9 ])", text)
    return len(halves) == 2 and all(any(c.isalpha() for c in half) for half in halves)


def take_leading_role(text: str, notes: Notes) -> str:
    """Take "Printer: " or "published by " off the front."""
    match = _LEADING_ROLE.fullmatch(text)
    if match and match[1] and is_role(folded_words(match[1])):
        notes.roles.append(match[1])
        return match[2]
    if match and match[3] and is_role_lead(folded_words(match[3])):
        notes.roles.append(match[3])
        return match[4]
    return text


def take_brackets(text: str, notes: Notes) -> str:
    """Take from each bracket what is understood, and leave the rest in the name."""
    if sum(_holds_dates(bracket[1:-1]) for bracket in BRACKET.findall(text)) > 1:
        return text  # several people

    def keep(bracket: re.Match[str]) -> str:
        inner = bracket[0][1:-1].strip()
        left = read_note(inner, notes)
        if left == inner:
            return bracket[0]
        return f"{bracket[0][0]}{left}{bracket[0][-1]}" if left else ""

    return " ".join(BRACKET.sub(keep, text).split()).replace(" ,", ",")


def _holds_dates(text: str) -> bool:
    found = Notes()
    read_note(text.strip(), found)
    return found.dates is not None


def read_note(text: str, notes: Notes) -> str:
    """Record what a note says, and return the part of it that was not understood."""
    pieces = split_outside_brackets(text, ",;")
    qualifiers = [read_qualifier(piece) for piece in pieces]
    notes.qualifiers.extend(qualifiers)
    rest = [piece for piece, qualifier in zip(pieces, qualifiers, strict=True) if not qualifier]
    remainder = ", ".join(rest) if any(qualifiers) else text
    first_date = next((at for at, piece in enumerate(rest) if is_life_dates(piece)), None)
    if first_date is None:
        return _read_undated(rest, remainder, notes)
    before, after = rest[:first_date], rest[first_date + 1 :]
    dates = remainder[remainder.index(rest[first_date]) :]
    if before and _describe(before[0], notes, dated=True):
        for piece in before[1:]:
            _describe(piece, notes, dated=False)
    elif len(before) > 1 or (before and not all(map(_is_dates_or_role, after))):
        return remainder  # the members of a group, each with dates
    elif before:
        notes.dates = dates
        return before[0]
    for role in [piece for piece in after if is_role(folded_words(piece))]:
        notes.roles.append(role)
        dates = dates.replace(role, "").strip(",; ")
    notes.dates = dates
    return ""


def _is_dates_or_role(text: str) -> bool:
    return is_life_dates(text) or is_role(folded_words(text))


def _read_undated(pieces: list[str], text: str, notes: Notes) -> str:
    """A note in which no piece is dates by itself."""
    if len(pieces) > 1 and _is_nationality(pieces[0]) and is_life_dates(rest := ", ".join(pieces[1:])):
        notes.nationality, notes.dates = pieces[0], rest
        return ""
    if is_life_dates(text):
        notes.dates = text
        return ""
    if dates := _TRAILING_DATES.search(text):
        if _describe(text[: dates.start()], notes, dated=False):
            notes.dates = dates[1]
            return ""
        return text
    found = Notes()
    if pieces and all(_describe(piece, found, dated=False) for piece in pieces):
        notes.nationality = found.nationality or notes.nationality
        notes.roles.extend(found.roles)
        return "" if found.roles else text
    return text


def read_lone_note(text: str, notes: Notes) -> bool:
    """Record a text that is only a qualifier, nationality, role or dates. False if it may be a name."""
    note = text[1:-1].strip() if BRACKET.fullmatch(text) else text
    if text == "?" or not note or (note == text and _is_also_surname(note)):
        return False
    pieces = split_outside_brackets(note, ",")
    if not note[0].isupper() and is_life_dates(note) and fold(note.split()[0]) not in words.PARTICLES:
        pieces = [note]  # a place may follow a comma
    return bool(pieces) and all(_read_piece(piece, notes) for piece in pieces)


def _is_also_surname(note: str) -> bool:
    return any(word.istitle() and fold(word) in _ALSO_SURNAMES for word in note.replace(",", " ").split())


def _read_piece(piece: str, notes: Notes) -> bool:
    if is_life_dates(piece) or re.fullmatch(r"[12][0-9]{3}", piece):
        notes.dates = f"{notes.dates}, {piece}" if notes.dates else piece
    elif qualifier := _qualifier_after_comma(piece):
        notes.qualifiers.append(qualifier)
    else:
        return _describe(piece, notes, dated=False)
    return True


def take_tail(text: str, notes: Notes) -> str:
    """Take notes off the end, comma by comma: "Beethoven, Ludwig van, 1770-1827, composer"."""
    pieces = split_outside_brackets(text, ",")
    count, dates = len(pieces), []
    while len(pieces) > 1:
        last, name = pieces[-1], " ".join(pieces[:-1])
        if is_life_dates(last):
            dates.append(last.removesuffix(".") if last[-2:-1].isdigit() else last)
        elif qualifier := _qualifier_after_comma(last):
            notes.qualifiers.append(qualifier)
        elif not (_may_describe(last, name, bool(dates)) and _describe(last, notes, dated=False)):
            break
        pieces.pop()
    text = ", ".join(pieces) if len(pieces) < count else text
    if not dates and (trailing := _TRAILING_DATES.search(text)):
        text, dates = text[: trailing.start()], [trailing[1]]
    notes.dates = ", ".join(reversed(dates)) or notes.dates
    return text


def _qualifier_after_comma(piece: str) -> Qualifier | None:
    """In "Spiegelman, Art" and "Jones, Kring" the word is a forename."""
    if fold(piece) in _ALSO_NAMES and not piece.islower():
        return None
    return read_qualifier(piece)


def _may_describe(piece: str, name: str, dated: bool) -> bool:
    """After a lone surname a capitalised word is a forename: "Polanski, Roman"."""
    if piece[0].islower():
        return True
    core = [word for word in folded_words(name) if word not in words.PARTICLES]
    if len(core) < 2 or fold(piece) in ("roman", "franco", "german", "italo"):
        return False
    return dated or words.GROUP_WORDS.isdisjoint(core)


def _describe(piece: str, notes: Notes, dated: bool) -> bool:
    """Record a nationality, a role or both ("French painter"). Beside dates, a role vouches for the rest."""
    if _is_nationality(piece):
        notes.nationality = notes.nationality or piece
        return True
    written = piece.split()
    for cut in range(min(len(written), 4)):
        nationality, role = " ".join(written[:cut]), " ".join(written[cut:])
        if is_role(folded_words(role)) and (not cut or dated or _is_nationality(nationality)):
            notes.nationality = nationality or notes.nationality
            notes.roles.append(role.removesuffix("."))
            return True
    if len(written) == 2 and is_role(folded_words(written[0])) and _is_nationality(written[1]):
        notes.roles.append(written[0])  # "peintre français"
        notes.nationality = written[1]
        return True
    if dated and len(written) > 1 and _is_nationality(written[0]) and written[1].islower():
        notes.nationality = written[0]
        notes.roles.append(" ".join(written[1:]))
        return True
    return False


def _is_nationality(text: str) -> bool:
    tokens = [token for token in folded_words(text) if token not in words.NATIONALITY_MODIFIERS]
    return fold(text) in words.COUNTRIES or (bool(tokens) and words.NATIONALITIES.issuperset(tokens))
