from dataclasses import dataclass

import pytest

from kg.errors import ReadError
from kg.read import ReadOptions, SourceRecord, Unreadable, read_file


@dataclass
class Reading:
    items: list
    notices: list

    @property
    def fields(self):
        return [item.fields for item in self.items if isinstance(item, SourceRecord)]

    @property
    def numbers(self):
        return [item.position.number for item in self.items if isinstance(item, SourceRecord)]

    @property
    def unreadable(self):
        return [item for item in self.items if isinstance(item, Unreadable)]

    @property
    def notice(self):
        (only,) = self.notices
        return only


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Save text or bytes under a name, and read that file."""
    folder = tmp_path_factory.mktemp("read")

    def read(content, name="objects.csv", **options):
        path = folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        notices = []
        return Reading(list(read_file(path, ReadOptions(**options), notices.append)), notices)

    return read


@pytest.fixture(scope="session")
def refusal(read):
    """The message for a file that cannot be read, which always names the file."""

    def refusal(content, name="objects.csv", **options):
        with pytest.raises(ReadError) as raised:
            read(content, name, **options)
        assert name in str(raised.value)
        return str(raised.value)

    return refusal
