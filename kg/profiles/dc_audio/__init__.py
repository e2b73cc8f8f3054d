"""Dublin Core for audio: puts each value where it is true, of the recording, its file or its carrier."""

from pathlib import Path

from kg.mapping.builders import problems
from kg.model.findings import Finding
from kg.model.record import Record
from kg.model.table import load_elements
from kg.profiles import Completer
from kg.profiles.dc_audio.audio_file import with_file
from kg.profiles.dc_audio.contributors import Contributors
from kg.profiles.dc_audio.extents import with_original_measurements
from kg.profiles.dc_audio.making import with_one_date, with_position
from kg.profiles.dc_audio.titles import with_title


def completer(workspace: Path) -> Completer:
    """The logic, with the workspace's table of relators."""
    elements = load_elements(workspace).elements
    contributors = Contributors(workspace, elements["absent_contributor"])

    def complete(record: Record) -> tuple[Record, list[Finding]]:
        values = [contributors.read(v) if v.element.name == "contributor" else v for v in record.values]
        values = [with_position(v) if v.element.name == "place_made" else v for v in values]
        values = with_title(values, elements["title"])
        values = with_one_date(values, elements["significant_date"])
        values = with_original_measurements(values, elements["original_measurement"])
        values = with_file(values, elements["media"])
        known = {finding for value in record.values for finding in problems(value)}
        findings = [finding for value in values for finding in problems(value) if finding not in known]
        return Record(record.id, tuple(dict.fromkeys(values))), findings

    return complete
