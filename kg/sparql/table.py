"""A result as columns and rows, to show to a person.

It is read a line at a time, from TSV or N-Triples. Oxigraph gets only flat terms to parse: a query can
build a triple term so deep that parsing it would crash this process, which is not a worker.
"""

from collections.abc import Iterable, Iterator

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, RdfFormat, Triple, parse

from kg.sparql.formats import Kind

Term = NamedNode | BlankNode | Literal | Triple
Row = list[Term | None]

_LONGEST_PARSED = 1 << 20


def read_table(kind: Kind, lines: Iterable[bytes]) -> tuple[list[str], Iterator[Row]]:
    """The column names, and the rows as they are asked for. A graph is N-Triples, and any other TSV."""
    texts = (line.decode().removesuffix("\n") for line in lines)
    if kind == "graph":
        triples = (text.removesuffix(" .").split(" ", 2) for text in texts)
        return ["subject", "predicate", "object"], ([_term(cell) for cell in cells] for cells in triples)
    columns = (
        ["answer"] if kind == "ask" else [name.removeprefix("?") for name in next(texts, "").split("\t")]
    )
    return columns, ([_term(cell) for cell in text.split("\t")] for text in texts)


def _term(cell: str) -> Term | None:
    if not cell:
        return None
    if cell.startswith("<<") or len(cell) > _LONGEST_PARSED:
        return Literal(cell)
    try:
        quad: Quad = next(parse(f"<s:> <p:> {cell} .", RdfFormat.TURTLE, lenient=True))
    except SyntaxError:
        return Literal(cell)  # a query can make a term that RDF does not allow
    return quad.object
