"""Chooses the mapping and profile that a command does not name."""

from collections.abc import Callable
from pathlib import Path

from msgspec import structs

from kg.datafiles import data_files
from kg.ingest.recipe import Recipe
from kg.mapping.loader import AUTOMATIC, mapping_for
from kg.read import xml_namespaces
from kg.store import contents
from kg.store.database import reading
from kg.validate.profiles import CORE


def choose_recipe(
    workspace: Path,
    source: str,
    file: Path,
    mapping: str | None,
    profile: str | None,
    notify: Callable[[str], None],
) -> Recipe:
    """The recipe for a source's files, of which `file` is the first."""
    with reading(workspace) as database:
        stored = None if database is None else contents.last_recipe(database, source)
    last = Recipe() if stored is None else Recipe.from_json(stored)
    if mapping is None:
        recipe = _unasked(workspace, file, profile or last.profile, last, notify)
    else:
        recipe = Recipe(was_named=True).with_mapping(workspace, mapping)
    is_new_mapping = stored is None or recipe.mapping != last.mapping
    own_profile = recipe.load(workspace).profile if is_new_mapping or last.profile == CORE else None
    return structs.replace(recipe, profile=profile or own_profile or last.profile)


def _unasked(
    workspace: Path, file: Path, profile: str, last: Recipe, notify: Callable[[str], None]
) -> Recipe:
    """The mapping that the source was once given; else the file's namespace or the profile chooses."""
    names = data_files(workspace, "mappings", ".yaml", ".yml")
    is_json = any(suffix in (".json", ".jsonl", ".ndjson") for suffix in map(str.lower, file.suffixes))
    of_profile = [name for name in (f"{profile}-json" if is_json else "", profile) if name in names]
    fitting = mapping_for(workspace, xml_namespaces(file))
    if fitting is None and profile != CORE and of_profile:
        fitting = of_profile[0]
    if last.was_named or (fitting is None and last.mapping != AUTOMATIC):
        notify(f"Using the mapping {last.mapping}, as this source did last time.")
        return Recipe(mapping=last.mapping, text=last.text, was_named=last.was_named).refreshed(
            workspace, notify
        )
    return Recipe().with_mapping(workspace, fitting or AUTOMATIC)
