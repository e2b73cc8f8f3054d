"""What the tests of the bundled profiles share."""

from collections import defaultdict
from pathlib import Path

from kg.validate.profiles import load_profile
from tests.catalogue import BASE


def bundled(name):
    return load_profile(Path("no such workspace"), name, BASE)


def rule_names(name):
    """Every rule of a profile that can give a finding."""
    return {rule.name for rule in bundled(name).rules.values()}


def rules_by_place(catalogue):
    """The rules that each record broke, under (file name, row), so that one ingest can try many records."""
    found = defaultdict(set)
    for problem in catalogue.workspace.report():
        for one in problem.examples:
            found[Path(one.file).name, one.row].add(problem.rule)
    return dict(found)
