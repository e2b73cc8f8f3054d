"""Attribution qualifiers in English, German, French, Dutch, Italian and Spanish.

Patterns are written for folded text: lower case, no accents.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from kg.values.names.model import QUALIFIERS, Qualifier
from kg.values.names.roles import ROLES
from kg.values.names.text import fold, folded_words
from kg.values.names.words import GROUP_WORDS, NATIONALITIES, SCHOOL_PLACES, SUBJECTS, WORKSHOP_NAMES

_OF = "of"
_VON = "von|vom|des|der"
_DE = "de la|des|del|du|de|d'"  # French and Spanish
_VAN = "van"
_DI = "di|dello|della|dell'|degli|dei|del|d'"
_TO_IT = "alla|allo|all'|agli|al|ai|ad|a"
_TO = f"to|an|aan|aux|au|{_TO_IT}"
_HELPERS = (
    r"(?:(?:his|her|an?|the|sein(?:e|er)?|son|ses|zijn|sua|su|la) )?"
    r"(?:studio|workshop|assistants?|pupils?|followers?|school|others|other artists|collaborators|werkstatt"
    r"|gehilfen|mitarbeiter|schuler|andere|atelier|eleves?|collaborateurs?|autres|werkplaats|leerlingen"
    r"|anderen|bottega|aiuti|allievi|collaboratori|altri|taller|ayudantes|colaboradores|otros)"
)
_COPYIST = "copyist|kopist|kopiist|copiste|copista"
_FORMERLY = (
    r"(?:formerly|previously|fruher|ehemals|anciennement|autrefois|voorheen|vroeger|precedentemente"
    r"|anteriormente|antiguamente)(?! known| called| named)"
)
# What a work is made after, with the word that leads to its maker.
_MODEL_BY = (
    "(?:an?|the) (?:lost )?(?:design|painting|drawing|model|photo(?:graph)?|daguerreotype|original|sketch"
    "|portrait|picture|print|engraving|sculpture|work) by"
    "|(?:een )?(?:eigen )?(?:ontwerp|schilderij|tekening|prent|beeld|foto|voorbeeld) van"
    "|(?:einem |einer )?(?:entwurf|gemalde|zeichnung|vorlage|modell|foto|(?:f|ph)otogra(?:f|ph)ie) von"
    "|une? (?:dessin|tableau|peinture|modele|photo(?:graphie)?|gravure|original) (?:de|d'|par)"
    "|una? (?:disegno|dipinto|modello|foto(?:grafia)?|originale?|dibujo|pintura|cuadro|modelo) d[ie]"
)


class _Form(NamedTuple):
    key: str
    head: str
    link: str = ""  # joins the head to a name that follows
    needs_link: bool = False  # "Studio of Rubens" is a qualifier; "Studio Azzurro" is a name


_FORMS = (
    _Form(
        "formerly-attributed-to",
        r"(?:formerly|previously|once|wrongly|falsely|erroneously) (?:attr(?:ib)?(?:uted)?\.?|ascribed|given)"
        r"|(?:former|rejected|old) attribution|attribution rejected"
        r"|(?:fruher|ehemals|ehem\.|falschlich) zugeschr(?:ieben|\.)|abgeschrieben"
        r"|(?:fruhere|ehemalige|alte) zuschreibung|ancienne attribution|attribution rejetee"
        r"|(?:anciennement|autrefois) attribuee?|(?:voorheen|vroeger|eerder) toegeschreven"
        r"|(?:verworpen|vroegere|oude) toeschrijving|(?:gia|precedentemente) attr(?:ibuit[oa]|\.)"
        r"|(?:antes|anteriormente|antiguamente) atribuid[oa]|antigua atribucion",
        _TO,
    ),
    _Form("formerly-attributed-to", _FORMERLY, "thought to be by|by|as|als|comme|come"),
    _Form("formerly-attributed-to", "gia|antes", "di|de", True),
    _Form("formerly-attributed-to", "not by"),
    _Form(
        "possibly-by",
        r"(?:doubtfully|tentatively|traditionally) (?:attributed|ascribed)|doubtful attribution"
        r"|attribution (?:uncertain|doubtful|incertaine)|zuschreibung (?:fraglich|unsicher)",
        _TO,
    ),
    _Form(
        "possibly-by",
        r"possibly|poss\.|perhaps|maybe|doubtful|moglicherweise|vielleicht|eventuell|evtl\.|fraglich|angeblich"
        r"|peut[- ]etre|mogelijk|misschien|forse|posiblemente|quizas?",
        "by|von|par|door|di|por|de",
    ),
    _Form("possibly-by", rf"(?:and/or|or|oder|ou|o) {_HELPERS}|\?"),
    _Form(
        "attributed-to",
        r"attributed|attrib\.?|attr\.?|ascribed|zugeschrieben|zugeschr\.?|zuschreibung|attribuee?s?"
        r"|toegeschreven|toegeschr\.|attribuit[oa]|atribuid[oa]|atrib\.|attribution|attribuzione",
        _TO,
    ),
    _Form(
        "attributed-to",
        r"probably|prob\.|presumably|vermutlich|vermutl\.?|wahrscheinlich|probablement|waarschijnlijk"
        r"|vermoedelijk|probabilmente|probablemente",
        "by|von|par|door|di|por|de",
    ),
    _Form("attributed-to", "wohl", "von", True),
    _Form("with-others", rf"(?:and|&|with|und|mit|et|avec|en|met|e|ed|con|y) {_HELPERS}|et al\.?|u\. ?a\."),
    _Form("with-others", "in collaboration|together", "with", True),
    _Form("workshop-of", "workshop|atelier|taller|obrador", f"{_OF}|{_DE}|{_VAN}", True),
    _Form("workshop-of", "werkstatt|werkplaats", f"{_VON}|{_VAN}"),
    _Form("workshop-of", "bottega", _DI, True),
    _Form("studio-of", "studio", f"{_OF}|{_VAN}|di", True),
    _Form("circle-of", "circle|cercle|entourage|milieu|circulo|entorno", f"{_OF}|{_DE}", True),
    _Form("circle-of", "umkreis|umfeld|omgeving", f"{_VON}|{_VAN}"),
    _Form("circle-of", "kring", _VAN, True),
    _Form("circle-of", "cerchia|ambito", _DI, True),
    _Form("school-of", "school|ecole|escuela", f"{_OF}|{_VAN}|{_DE}", True),
    _Form("school-of", "schule", _VON, True),
    _Form("school-of", "scuola", _DI, True),
    _Form("follower-of", "followers?|suiveur|suite|seguidor(?:es)?", f"{_OF}|{_DE}", True),
    _Form("follower-of", "nachfolger?|navolger|volgeling", f"{_VON}|{_VAN}"),
    _Form("follower-of", "seguace", _DI, True),
    _Form("pupil-of", "pupil|student|assistant|eleve|disciple|discipulo|alumno", f"{_OF}|{_DE}", True),
    _Form("pupil-of", "schuler(?:in)?|leerling", f"{_VON}|{_VAN}", True),
    _Form("pupil-of", "allievo", _DI, True),
    _Form(
        "after",
        r"(?:(?:cop(?:y|ies|ied)|prints?|casts?|engraved|etched|replica|made|engraving|etching"
        r"|lithograph|mezzotint|woodcut|drawing|reproduction|kopie|frei|stich|kupferstich|radierung|copie"
        r"|gravee?|gravure|estampe|prent|ets|copia) )?(?:after|nach|d'apres|naar|segun)"
        r"|based on|adapted from|inspired by|inspiree? (?:de|par)",
        _MODEL_BY,
    ),
    _Form("after", f"(?:(?:engraved|etched|drawn|painted|taken) )?(?:from|da|a partir de) (?:{_MODEL_BY})"),
    _Form("after", "vorlage|vorbild", f"{_VON}|nach"),
    _Form(
        "after",
        "(?:copy|copied|replica|kopie|copie|replique|copia|replik|nachbildung|fa[ck]-?simile?|riproduzione"
        "|reprodu(?:ction|ktion|ctie|ccion))(?: (?:antica|ancienne|antigua))?",
        f"(?:of|from) (?:{_MODEL_BY})|of|from|von|van|dal|da|di|{_DE}",
        True,
    ),
    _Form("after", f"(?:{_COPYIST}) (?:after|nach|d'apres|naar|of|da|di|de)"),
    _Form("manner-of", "manner|maniere|manera|genre|gout", f"{_OF}|{_DE}", True),
    _Form("manner-of", "manier|trant", f"{_VON}|{_VAN}", True),
    _Form("manner-of", "in der art|nach art", _VON),
    _Form("manner-of", "art", "des|von", True),
    _Form("manner-of", "maniera|modi", _DI, True),
    _Form("style-of", "style|estilo", f"{_OF}|{_DE}", True),
    _Form("style-of", "stil|stijl|stile", f"{_VON}|{_VAN}|{_DI}", True),
    _Form(
        "imitator-of",
        "imitator|imitation|forgery|fake|pastiche|imitateur|imitador|imitatore|imitatie|vervalsing",
        f"{_OF}|{_VAN}|{_DI}|{_DE}",
        True,
    ),
    _Form("imitator-of", "nachahmer|nachahmung|falschung", f"{_VON}|nach"),
    _Form("pseudo", "pseudo|seudo"),
    _Form(
        "associated-with",
        "associated with|influenced by|associee? (?:a|avec)|beeinflusst von|geassocieerd met|vicino a"
        "|relacionado con",
    ),
)
# Words that are qualifiers as a whole cell of a role column, and too common to be trusted beside a name.
_WHOLE_CELL = {"da": "after", "art": "manner-of", "uncertain": "possibly-by", "rejected": _FORMS[0].key}
_WHOLE_CELL |= dict.fromkeys(("with", "mit", "avec", "met", "con"), "with-others")

# When qualifiers stack, the first of these wins: the one that leaves the named agent least of the work.
_PRECEDENCE = (
    *(key for key, relation in QUALIFIERS.items() if relation == "influence"),
    "formerly-attributed-to",
    *(key for key, relation in QUALIFIERS.items() if relation == "group"),
    "possibly-by",
    "with-others",
    "attributed-to",
)

_LEAD = (
    r"(?:(?:in|im|from|aus|dem|der|the|an?|dans|le|la|de|uit|het|alla|al|en|el|or|later|late|old|early"
    r"|contemporary|modern|close|alte) |l'){0,3}"
)
_WORD_END = r"(?:(?<=['.?])|(?![\w']))"
_PATTERNS = [
    (form, re.compile(rf"{_LEAD}(?:{form.head}){_WORD_END}(?P<link> (?:{form.link or '(?!)'}){_WORD_END})?"))
    for form in _FORMS
]
_ANY = re.compile(rf"(?<!\w)(?:{'|'.join(form.head for form in _FORMS)}){_WORD_END}|\?")
_GAP = re.compile(r"[ ,:/()\-.]*")
_FORMERLY_AROUND = re.compile(r"(früher|ehemals|ehem\.) (.+) (zugeschrieben|zugeschr\.)", re.IGNORECASE)
_NO_MASTER = WORKSHOP_NAMES | SUBJECTS | GROUP_WORDS | NATIONALITIES | SCHOOL_PLACES
_PARTICLE_LINKS = {"Van", "De", "Von", "Du", "Di"}  # as in "Atelier Van Lieshout"


class _Step(NamedTuple):
    form: _Form
    end: int
    link: str


def parse_qualifier(text: str) -> Qualifier | None:
    """Read a whole cell of a role or attribution column. A plain role such as "painter" gives None."""
    text = " ".join(text.split())
    if len(text) > 200:
        return None
    if key := _WHOLE_CELL.get(fold(text).strip("()[]. ")):
        return _qualifier([key], text)
    if whole := read_qualifier(text):
        return whole
    if fold(text).partition(" ")[0] in ("art", "studio", "school", "style", "genre", "student", "assistant"):
        return None  # these narrow a role: "studio photographer"
    # Beside a role: "painter (attributed to)", "artist after"
    without_roles = " ".join(word for word in text.split() if fold(word) not in ROLES)
    found = strongest(read_qualifier(piece) for piece in re.split(r"[,;:()\[\]]", without_roles))
    return found and _qualifier([found.key], text)


def read_qualifier(text: str) -> Qualifier | None:
    """The qualifier that a text consists of, if it holds nothing else."""
    folded = fold(text)
    steps = _steps(folded)
    if not steps or not _GAP.fullmatch(folded, steps[-1].end):
        return None
    return _qualifier([step.form.key for step in steps], text.strip())


def take_leading(text: str) -> tuple[str, Qualifier | None]:
    """Part "attributed to the workshop of Rubens" into the name and its qualifier."""
    if text.startswith("with "):
        return text.removeprefix("with "), _qualifier(["with-others"], "with")
    if around := _FORMERLY_AROUND.fullmatch(text):
        return around[2], _qualifier(["formerly-attributed-to"], f"{around[1]} {around[3]}")
    steps = _steps(fold(text))
    while steps and not _leads_name(steps[-1], text):
        steps.pop()
    if not steps:
        return text, None
    name = text[steps[-1].end :].lstrip(" :-").removeprefix("the ")
    return name, _qualifier([step.form.key for step in steps], text[: steps[-1].end].strip())


def take_trailing(text: str) -> tuple[str, Qualifier | None]:
    """Part "VOUET Simon atelier" or "Cranach-Werkstatt". A capital marks a name, as in "Jon Naar"."""
    if not _ANY.search(fold(text)):
        return text, None
    for gap in re.finditer(r" |-|(?=\?$)", text):
        name, rest = text[: gap.start()], text[gap.end() :]
        qualifier = read_qualifier(rest) if name.strip() else None
        if qualifier and _follows_name(qualifier, name, hyphenated=gap[0] == "-"):
            return name.rstrip(" ,-"), qualifier
    return text, None


def strongest(qualifiers: Iterable[Qualifier | None]) -> Qualifier | None:
    found = [qualifier for qualifier in qualifiers if qualifier]
    return min(found, key=lambda qualifier: _PRECEDENCE.index(qualifier.key), default=None)


def _qualifier(keys: list[str], text: str) -> Qualifier:
    key = min(keys, key=_PRECEDENCE.index)
    return Qualifier(key, text, QUALIFIERS[key])


def _steps(folded: str) -> list[_Step]:
    """The qualifiers that follow one another from the start of the text, each the longest that fits."""
    steps: list[_Step] = []
    at = 0
    while _ANY.search(folded, at) and len(steps) < 5:
        at += len(folded[at:]) - len(folded[at:].lstrip(" ,:/(-" if steps else " ("))
        matches = [(form, match) for form, pattern in _PATTERNS if (match := pattern.match(folded, at))]
        if not matches:
            break
        form, match = max(matches, key=lambda pair: pair[1].end())
        at = match.end()
        steps.append(_Step(form, at, (match["link"] or "").strip()))
    return steps


def _leads_name(step: _Step, text: str) -> bool:
    """Whether what follows a qualifier is a name, and the two together are not one."""
    rest = text[step.end :]
    if not any(c.isalpha() for c in rest) or rest.lstrip()[0] in ",)(&" or "(" in text[: step.end]:
        return False
    if rest.startswith(":"):
        return True
    if rest.startswith("-") and step.form.key != "pseudo":
        return False
    if not step.form.needs_link:
        return True
    if not step.link:
        return text[0].islower() and not rest.islower()
    if text[step.end - len(step.link) : step.end] in _PARTICLE_LINKS and not text[0].islower():
        return False
    return SUBJECTS.isdisjoint(folded_words(rest.partition("(")[0]))


def _follows_name(qualifier: Qualifier, name: str, hyphenated: bool) -> bool:
    word = fold(qualifier.text)
    if word in ("werkstatt", "umkreis", "nachfolge", "zugeschrieben", "attributed") or word.endswith("?"):
        return True
    if word in ("workshop", "follower", "imitator") and _NO_MASTER.isdisjoint(folded_words(name)):
        return True
    if hyphenated:
        return word in ("schule", "schuler", "nachfolger")
    if word.startswith(("and ", "& ")) or word.endswith((" of", " to")):
        return True
    return qualifier.text[0].islower() and not name.islower()
