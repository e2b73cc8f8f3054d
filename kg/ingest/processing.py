"""Maps, lifts and validates a batch of source records. This is what the worker processes run."""

from collections.abc import Sequence

import msgspec
from msgspec import Struct, structs

from kg.ingest.recipe import Setup
from kg.ingest.staging import Staged, Unread
from kg.lift.graph import Description, Graph
from kg.lift.lifter import Lifter
from kg.mapping.mapper import Mapped, Mapper
from kg.model.findings import Finding
from kg.store.graphs import StoredGraph
from kg.store.ledger import Entry
from kg.store.packing import digest, pack
from kg.validate.shapes import load_shapes
from kg.validate.validator import Validator


class Processed(Struct, frozen=True, array_like=True):
    """An entry for each record of a batch, and the descriptions that the published ones use."""

    entries: list[Entry]
    descriptions: list[Description]


class Processor:
    """One setup, made ready. Making it shows up any mistake in the mapping, shapes or element table."""

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        recipe = setup.recipe
        self._mapper = Mapper(recipe.load(setup.workspace), recipe.conventions)
        where = (setup.workspace, setup.base_iri, setup.source, setup.about)
        self._public, self._whole = Lifter(*where), Lifter(*where, with_private=True)
        self._validator = None
        if setup.engine is not None:
            self._validator = Validator(
                load_shapes(setup.workspace, recipe.profile, setup.base_iri), setup.engine
            )

    def process(self, batch: Sequence[Staged]) -> Processed:
        """The batch's entries, in its order."""
        mapped = [self._map(staged) for staged in batch]
        graphs = {index: self._public.lift(one.record) for index, one in enumerate(mapped) if one.record}
        self._validate(mapped, graphs)
        entries = []
        descriptions: dict[bytes, Description] = {}
        for index, (staged, one) in enumerate(zip(batch, mapped, strict=True)):
            stored = None
            if index in graphs and self._may_publish(one.findings):
                used = graphs[index].descriptions()
                descriptions |= used
                stored = StoredGraph(pack(graphs[index].triples().encode()), b"".join(sorted(used)))
            entry = self.entry(staged, one.record.id if one.record else None)
            entries.append(structs.replace(entry, findings=one.findings, graph=stored))
        return Processed(entries, list(descriptions.values()))

    def fingerprint(self, staged: Staged) -> bytes:
        """Stands for a source record together with all that is done to it."""
        return digest(self.setup.digest + staged.hash)

    def entry(self, staged: Staged, record_id: str | None) -> Entry:
        """A record's entry, so far without triples or findings."""
        return Entry(
            record_id=record_id,
            positions=staged.positions,
            hash=staged.hash,
            payload=pack(staged.payload),
            fingerprint=self.fingerprint(staged),
            id_column=self._mapper.id_column,
        )

    def _map(self, staged: Staged) -> Mapped:
        if staged.payload.startswith(b"["):
            return self._mapper.map(msgspec.json.decode(staged.payload))
        unread = msgspec.json.decode(staged.payload, type=Unread)
        return Mapped(None, [Finding("violation", "unreadable", unread.problem, "", unread.text)], {})

    def _validate(self, mapped: list[Mapped], graphs: dict[int, Graph]) -> None:
        """Adds the shapes' findings. The shapes see a record's private elements too."""
        if self._validator is None:
            return
        checked = [
            self._whole.lift(record) if graph.has_private() and (record := mapped[index].record) else graph
            for index, graph in graphs.items()
        ]
        for index, traced in zip(graphs, self._validator.validate(checked), strict=True):
            one = mapped[index]
            one.findings += [structs.replace(finding, row=one.row_of(value)) for finding, value in traced]

    def _may_publish(self, findings: list[Finding]) -> bool:
        return self.setup.recipe.accept_invalid or all(
            finding.severity != "violation" for finding in findings
        )
