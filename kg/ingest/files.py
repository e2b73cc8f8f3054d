"""Ingests files."""

import os
import re
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Self, TypedDict

from msgspec import Struct, structs

from kg.errors import KgError
from kg.ingest.attachments import describe_file
from kg.ingest.choice import choose_recipe
from kg.ingest.joins import Joiner
from kg.ingest.outcome import Progress, Result
from kg.ingest.processing import Processor
from kg.ingest.recipe import Recipe, Setup
from kg.ingest.run import start_run
from kg.ingest.staging import Staging
from kg.iris import slug
from kg.mapping.fields import select, text_of
from kg.mapping.rules import Mapping
from kg.read import SourceRecord, find_files, read_file
from kg.settings import load_settings
from kg.store.coarsening import note_coarsening
from kg.validate.engines import choose_engine
from kg.validate.report_formats import plural
from kg.validate.shapes import load_shapes

_SOURCE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,79}")


class Options(TypedDict, total=False):
    """The options of `kg ingest` and `kg validate`."""

    source: str | None
    mapping: str | os.PathLike[str] | None
    profile: str | None
    replace: bool
    accept_invalid: bool
    engine: str | None


class Request(Struct, frozen=True):
    """What to read, and the options with their defaults."""

    command: str
    paths: Sequence[Path]
    source: str | None = None
    mapping: str | os.PathLike[str] | None = None
    profile: str | None = None
    replace: bool = False
    accept_invalid: bool = False
    engine: str | None = None

    @classmethod
    def of(cls, command: str, paths: Sequence[str | os.PathLike[str]], options: Options) -> Self:
        """Raises TypeError for an unknown option."""
        return cls(command, [Path(path) for path in paths], **options)


def ingest_files(workspace: Path, request: Request, progress: Progress) -> Result:
    """Reads and checks everything first, so that a fault in the input leaves the workspace untouched."""
    notices: list[str] = []
    settings = load_settings(workspace)
    engine = choose_engine(request.engine)
    source = _source_name(request)
    files = _without_workspace(find_files(request.paths, notices.append), workspace, request)
    mapping = None if request.mapping is None else os.fspath(request.mapping)
    recipe = choose_recipe(workspace, source, files[0], mapping, request.profile, notices.append)
    recipe = structs.replace(recipe, accept_invalid=request.accept_invalid)
    load_shapes(workspace, recipe.profile, settings.base_iri)  # a wrong name should not wait for a long read
    with closing(Staging(notices.append, progress)) as staging:
        _read(files, workspace, recipe, staging, notices.append)
        processor = Processor(
            Setup.of(workspace, settings, source, staging.prepare(workspace, recipe), engine)
        )
        with start_run(workspace, settings, request.command, source, progress) as run:
            run.take(staging, processor)
            ledger, replace = run.ledger, request.replace
            if replace and (unknown := ledger.rows_without_id()):
                replace = False
                notices.append(
                    f"Absent records are not withdrawn, since they may be among the rows that have no id or "
                    f"could not be read ({unknown:,})."
                )
            removed = ledger.withdraw(
                source, ledger.unseen_ids(source) if replace else staging.unwanted_ids()
            )
            ledger.clear_rows_without_id(source, None if request.replace else map(str, files))
            note_coarsening(ledger.database, source, processor.setup.about.coarsen_to_m)
            return run.conclude(source, removed, notices, staging.unused_fields)


def _source_name(request: Request) -> str:
    if not request.paths:
        raise KgError("Name at least one file or folder to read.")
    if request.source is None:
        path = request.paths[0].resolve()
        name = slug(path.name if path.is_dir() else Path(path.name.removesuffix(".gz")).stem)
        if not name:
            raise KgError(f"The name of {path} cannot serve as the source's name. Give one with --source.")
        return name
    if not _SOURCE_NAME.fullmatch(request.source):
        example = slug(request.source) or "paintings"
        raise KgError(
            f'"{request.source}" cannot be a source\'s name, since that goes into web addresses. '
            f'Use up to 80 letters, digits, hyphens, dots and underscores, such as "{example}".'
        )
    return request.source


def _without_workspace(files: list[Path], workspace: Path, request: Request) -> list[Path]:
    """A folder that is read may well have the workspace in it."""
    if any(path.resolve().is_relative_to(workspace.resolve()) for path in request.paths):
        return files
    return [file for file in files if not file.resolve().is_relative_to(workspace.resolve())] or files


def _read(
    files: list[Path], workspace: Path, recipe: Recipe, staging: Staging, notify: Callable[[str], None]
) -> None:
    mapping = recipe.load(workspace)
    joiner = Joiner(staging.scratch, mapping, notify)
    beside_mapping = [Path(recipe.mapping).parent] if Path(recipe.mapping).is_file() else []
    joined = joiner.load(list(dict.fromkeys([*(file.parent for file in files), *beside_mapping])))
    # A joined file is not a list of records too, unless the join takes another sheet or part of it.
    apart = {
        file.resolve()
        for file, join in zip(joined, mapping.joins, strict=True)
        if (join.read.sheet, join.read.records) == (mapping.read.sheet, mapping.read.records)
    }
    unread: dict[str, list[str]] = {}
    for file in [file for file in files if file.resolve() not in apart] or files:
        for record in read_file(file, mapping.read, notify):
            if isinstance(record, SourceRecord):
                joiner.attach(record.fields)
                _attach_files(record, mapping, file.parent, unread)
            staging.add(record)
    joiner.tell_unmatched()
    for problem, places in unread.items():
        notify(f"{problem} This holds for {plural(len(places), 'named file')}, such as {places[0]}.")


def _attach_files(record: SourceRecord, mapping: Mapping, folder: Path, unread: dict[str, list[str]]) -> None:
    """Adds to a record what is taken from the files that it names, so that the ledger has it too."""
    for attachment in mapping.attachments:
        names = filter(None, map(text_of, select(record.fields, attachment.column.text)))
        described = [describe_file(name, folder, attachment.take) for name in names]
        for one in described:
            if "problem" in one:
                unread.setdefault(str(one["problem"]), []).append(f'"{one["name"]}" in {record.position}')
        if described:
            record.fields[attachment.name] = list(described)
