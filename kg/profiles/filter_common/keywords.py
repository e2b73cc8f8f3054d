"""Turns a list of keywords, some with a scheme in brackets, into concepts."""

import re
from collections.abc import Iterator, Sequence

from msgspec import structs

from kg.mapping.builders import build
from kg.mapping.draft import Draft
from kg.mapping.fields import split
from kg.model.findings import Finding
from kg.model.record import Value
from kg.profiles.filter_common.schemes import Scheme, Schemes
from kg.profiles.new_values import derived_mark, make, with_parts

_BRACKETED = re.compile(r"(?s)([^(].*)\(([^()]+)\)\.?")
_LIKE_A_SCHEME_AND_NOTATION = re.compile(r"[A-Z][a-z]*[A-Z][A-Za-z0-9-]*:? [^\s0-9]*[0-9]\S*")
_UNKNOWN_SCHEME = "Subject: the scheme is not in ontology/subject-schemes.csv, so this is a free keyword."
_BAD_NOTATION = "Subject: the scheme has no notation of this form, so this is a free keyword."


class Keywords:
    """Reads one record's keywords. `preferred` are the schemes of its subject areas."""

    def __init__(self, schemes: Schemes, preferred: Sequence[Scheme] = ()) -> None:
        self._schemes = schemes
        self._preferred = preferred
        self.findings: list[Finding] = []

    def read(self, values: Sequence[Value]) -> list[Value]:
        """The values, with a subject for each keyword."""
        subjects = [value for value in values if value.element.name == "subject"]
        concepts = [
            self._concept(structs.replace(subject, text=keyword))
            for subject in subjects
            for keyword in self._keywords(subject.text, len(subjects) == 1 and ";" not in subject.text)
        ]
        return [value for value in values if value not in subjects] + list(dict.fromkeys(concepts))

    def _keywords(self, text: str, is_comma_list: bool) -> Iterator[str]:
        """A comma separates after a scheme. Before one it is part of the heading: "Genetics, human"."""
        for entry in split(text, (";",)):
            run: list[str] = []
            for piece in filter(None, split(entry, (",",))):
                run.append(piece)
                bracketed = _BRACKETED.fullmatch(piece)
                if bracketed and self._is_controlled(bracketed[2].strip()):
                    yield _as_written(run, entry)
                    run = []
            if run:
                yield from run if is_comma_list else [_as_written(run, entry)]

    def _is_controlled(self, bracket: str) -> bool:
        named = self._schemes.named_in(bracket) or self._deduced(bracket)
        return bool(named or _LIKE_A_SCHEME_AND_NOTATION.fullmatch(bracket))

    def _concept(self, keyword: Value) -> Value:
        bracketed = _BRACKETED.fullmatch(keyword.text)
        if bracketed is None:
            return keyword
        term, bracket = structs.replace(keyword, text=bracketed[1].strip()), bracketed[2].strip()
        if named := self._schemes.named_in(bracket):
            scheme, written = named
            notation = scheme.normalised(written) if written else ""
            if notation is not None:
                return _in_scheme(term, scheme, notation)
            self._warn("keyword-notation", _BAD_NOTATION, keyword)
        elif deduced := self._deduced(bracket):
            return _in_scheme(with_parts(term, derived_mark(term.element)), deduced, bracket)
        elif _LIKE_A_SCHEME_AND_NOTATION.fullmatch(bracket):
            self._warn("keyword-scheme", _UNKNOWN_SCHEME, keyword)
        return keyword

    def _deduced(self, bracket: str) -> Scheme | None:
        """The subject area's scheme of which this is a full notation. A year must not pass for one."""
        fitting = (one for one in self._preferred if one.notation and one.notation.fullmatch(bracket))
        return next(fitting, None)

    def _warn(self, rule: str, message: str, keyword: Value) -> None:
        self.findings.append(Finding("warning", rule, message, keyword.column, keyword.text))


def _as_written(run: list[str], entry: str) -> str:
    """The pieces with the commas and spaces that stood between them."""
    found = re.search(r"[\s,]+".join(map(re.escape, run)), entry)
    return found[0] if found else ", ".join(run)


def _in_scheme(term: Value, scheme: Scheme, notation: str) -> Value:
    texts = {}
    if notation:
        texts = {"id": notation, "alternative_name": f"{scheme.names[0]} {notation}"}
        texts |= {"same_as": scheme.link.replace("{}", notation)} if scheme.link else {}
    parts = [make(term.element.children[name], text, term.column) for name, text in texts.items()]
    return build(
        Draft(term.element, term.text, term.column, term.language, (*term.parts, *parts), scheme.name)
    )
