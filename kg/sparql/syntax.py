"""Turns the message of Oxigraph's parser into one that a person can act on."""

import re

_POSITION = re.compile(r"error at (\d+):(\d+): expected (?:one of )?(.*)", re.DOTALL)
_ONLY_KEYWORDS = re.compile(r"([A-Z_]+)(?:, [A-Z_]+)*(?:, \[_\])?")
_SENTENCE = re.compile(r"(?:^|, )([A-Z][A-Za-z]*(?: [\w*()-]+){2,})(?=,|$)")
_PREFIXED_NAME = re.compile(r"([\w.-]*:)[\w.%:-]*$")
_EXCERPT = 60


def error_line(parser_message: str) -> int | None:
    """The line at which the parser gave up, if it says."""
    position = _POSITION.match(parser_message)
    return int(position[1]) if position else None


def names_cause(parser_message: str) -> bool:
    """Whether the message says what is wrong, beyond which tokens might have come next."""
    position = _POSITION.match(parser_message)
    return position is None or _SENTENCE.search(position[3]) is not None


def explain(query: str, parser_message: str) -> str:
    """The place of the mistake, the cause if the parser knows it, and the line with a mark under it."""
    if not query.strip():
        return "The query is empty."
    position = _POSITION.match(parser_message)
    if position is None:
        return f"The query has a mistake: {parser_message}."
    expected = position[3]
    offset = sum(len(line) + 1 for line in query.split("\n")[: int(position[1]) - 1]) + int(position[2]) - 1
    if keywords := _ONLY_KEYWORDS.fullmatch(expected):
        offset = max(0, offset - len(keywords[1]))  # the parser reads a keyword's length before it compares
    offset = min(offset, len(query.rstrip()))
    before = query[:offset].rpartition("\n")[2]
    after = query[offset:].partition("\n")[0]
    line = query.count("\n", 0, offset) + 1
    cause = _cause(expected, before[-_EXCERPT:]) or ("" if query[offset:].strip() else " It ends too soon.")
    return (
        f"The query has a syntax error near line {line}, column {len(before) + 1}.{cause}\n"
        f"{_excerpt(before, after)}"
    )


def _cause(expected: str, before: str) -> str:
    if "Prefix not found" in expected and (name := _PREFIXED_NAME.search(before)):
        return f' The prefix "{name[1]}" is not declared.'
    return "".join(f" {sentence}." for sentence in _SENTENCE.findall(expected))


def _excerpt(before: str, after: str) -> str:
    shown = before[-_EXCERPT:]
    line = "".join(c if c.isprintable() else " " for c in shown + after[:_EXCERPT])
    return f"  {line.rstrip()}\n  {' ' * len(shown)}^"
