"""Inverted names in direct order, and the signs of a person or a group."""

import re

from kg.values.names import words
from kg.values.names.model import AgentKind
from kg.values.names.text import BRACKET, fold, folded_words, split_outside_brackets

_TRAILING_BRACKETS = re.compile(rf"(?: (?:{BRACKET.pattern}))+$")
_LEGAL_FORM = re.compile(r"\w,? (?:AG|KG|SpA|SARL|NV|BV)$")
_NOTNAME = re.compile(
    r"(?:the )?(?:master|meister|maitre|meester|maestro) (?:of|de[lrs]?|della|du|di|v[ao]n) "
)
_ELIDED = re.compile(r"\b(?:d|l|dell|dall)['’]$|-$")
_INITIAL = re.compile(r"\b\w\.")


def direct_order(label: str, language: str | None) -> str | None:
    """The name with forenames first; None unless the label is surely one person's inverted name."""
    brackets = _TRAILING_BRACKETS.search(label)
    name, tail = (label[: brackets.start()], brackets[0]) if brackets else (label, "")
    if is_group(name) or _joins_names(name) or any(c in name for c in ";:/|"):
        return None
    pieces = split_outside_brackets(name, ",")
    if len(pieces) == 1:
        direct = _from_capitals(name) if language == "fr" else None
    else:
        direct = _from_commas(pieces) if pieces else None
    return direct and direct + tail


def agent_kind(label: str, inverted: bool, dates: str | None) -> AgentKind | None:
    """Person or group, on evidence only."""
    name = BRACKET.sub("", label)
    tokens = folded_words(name)
    events = set(folded_words(dates or ""))
    founded = events & words.FOUNDING and not events & {"born", "died"}
    if founded or is_group(name) or "(firm)" in fold(label):
        return "group"
    if not tokens or _joins_names(name):
        return None
    titled = len(tokens) > 1 and tokens[0] in words.HONORIFICS
    suffixed = any(_is_suffix(piece) for piece in split_outside_brackets(name, ",")[1:])
    generation = len(tokens) > 2 and (
        tokens[-1] in ("jr", "sr") or " ".join(tokens[-2:]) in words.GENERATIONS
    )
    is_person = inverted or dates or titled or suffixed or generation or _NOTNAME.match(fold(name))
    return "person" if is_person else None


def is_group(name: str) -> bool:
    tokens = folded_words(name)
    pieces = name.split(",")
    if (
        len(pieces) == 2
        and len(folded_words(pieces[0])) == 1
        and tokens[0] in ("press", "bank", "sohn", "co")
    ):
        tokens = tokens[1:]  # surnames as well: "Press, Natalie"
    named = any(token in words.GROUP_WORDS or token.endswith(words.GROUP_ENDINGS) for token in tokens)
    return named or _LEGAL_FORM.search(name) is not None


def _joins_names(name: str) -> bool:
    return any(word in words.CONJUNCTIONS for word in name.split())


def _from_commas(pieces: list[str]) -> str | None:
    surname, *rest = pieces
    forenames = [piece for piece in rest if not _is_suffix(piece)]
    if len(forenames) != 1 or not _is_surname(surname, forenames[0]):
        return None
    if not _are_forenames(forenames[0]):
        return None
    direct = _join(forenames[0], surname)
    for suffix in filter(_is_suffix, rest):
        if folded_words(suffix)[-1] in ("of", "von", "de", "di"):
            return f"{forenames[0]}, {suffix} {surname}"  # "Rutland, Violet, Duchess of"
        direct += f" {suffix}" if suffix[0].islower() or suffix.strip("IV") == "" else f", {suffix}"
    return direct


def _from_capitals(name: str) -> str | None:
    """French catalogues set the surname first, in capitals: "GOYEN Jan van"."""
    parts = name.split()
    cut = next((at for at, part in enumerate(parts) if not part.isupper()), 0)
    surname, forenames = " ".join(parts[:cut]), " ".join(parts[cut:])
    if len(surname) < 3 or "." in surname or not forenames[0].isupper() or not _are_forenames(forenames):
        return None
    return _join(forenames, surname) if words.ALIASES.isdisjoint(folded_words(forenames)) else None


def _join(forenames: str, surname: str) -> str:
    if re.search(r"\w{4}\.$", forenames) and not forenames.endswith("sz."):
        forenames = forenames[:-1]  # a full stop that ends the heading, not an abbreviation
    return forenames + surname if _ELIDED.search(forenames) else f"{forenames} {surname}"


def _is_suffix(piece: str) -> bool:
    tokens = folded_words(piece)
    if not tokens:
        return False
    if " ".join(tokens) in words.GENERATIONS:
        return piece not in ("I.", "D. J.", "D.J.", "D J", "D. A.", "D.A.", "D A")  # initials
    if tokens[-1] in words.HONOURS and len(tokens) <= 2 and (piece.isupper() or tokens[-1] in ("bt", "esq")):
        return True
    if tokens[0] in words.ALIASES or tokens[0] == "of":
        return piece[0].islower() and len(tokens) > 1
    return tokens[-1] in words.NOBLE_TITLES or ("of" in tokens and not words.NOBLE_TITLES.isdisjoint(tokens))


def _is_surname(surname: str, forenames: str) -> bool:
    """Two words on each side of the comma may be two people: "Fernand Léger, Charlotte Perriand"."""
    if re.search(r"[0-9]|(?<!St)\.", surname):
        return False
    if surname.split()[-1] in words.PARTICLES:
        return False
    count = len(_core(re.sub(r"(?i) (?:the|il|el|der|de|le) \w+$", "", surname)))
    if count == 2 and " y " not in surname.lower():
        return len(_core(forenames)) <= 1 or _INITIAL.search(forenames) is not None
    return 1 <= count <= 2 or (count == 0 and surname[0].isupper())


def _are_forenames(text: str) -> bool:
    core = _core(BRACKET.sub("", text))
    if fold(text) in words.COUNTRIES or any(c.isdigit() for c in text) or len(core) > 6:
        return False
    if len(core) == 2 and core[0] == "Lord":
        return False  # "Frederic, Lord Leighton"
    return any(c.isalpha() for c in text) and not any(word[0].islower() for word in core)


def _core(text: str) -> list[str]:
    """The words that are not particles."""
    return [word for word in text.split() if fold(word).strip("'-") not in words.PARTICLES]
