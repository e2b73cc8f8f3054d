"""Files that a record names: the words of a transcript, or the size and checksum of a recording."""

import hashlib
import os
import re
import stat
from pathlib import Path, PureWindowsPath
from typing import Literal

from kg.errors import ReadError
from kg.read import MOST_TRANSCRIPT_BYTES, Data, read_transcript

NOT_THERE = "The file that the record names is not there; put it in the folder of the records."
UNREADABLE = "The file that the record names cannot be read; check its permissions and its format."
TOO_LARGE = (
    f"The file that the record names is larger than {MOST_TRANSCRIPT_BYTES // 10**6} MB, the limit for text."
)
OUTSIDE = "The file that the record names is outside the folder of the records; give a path inside it."

_URL = re.compile(r"[a-z][a-z0-9+.-]+://|(urn|doi|hdl|ark|info|mailto|data|file):", re.IGNORECASE)


def describe_file(reference: str, beside: Path, take: Literal["text", "fixity"]) -> dict[str, Data]:
    """The file's "name", with its "text", or its "size" and "sha256", or else a "problem".

    Only files under the folder `beside` are opened, so a record cannot publish any other file of the
    machine. A URL is never fetched, and gives only "name".
    """
    if _URL.match(reference.strip()):
        return {"name": reference}
    try:
        facts = _facts(reference.strip(), beside, take)
    except (FileNotFoundError, NotADirectoryError):
        facts = {"problem": NOT_THERE}
    except (OSError, ReadError):
        facts = {"problem": UNREADABLE}
    return {"name": reference, **facts}


def _facts(reference: str, folder: Path, take: Literal["text", "fixity"]) -> dict[str, Data]:
    path = _inside(folder, reference)
    if path is None:
        return {"problem": OUTSIDE}
    if not stat.S_ISREG(path.stat().st_mode):
        return {"problem": UNREADABLE}
    if take == "fixity":
        return _fixity(path)
    text = read_transcript(path)
    return {"problem": TOO_LARGE} if text is None else {"text": text}


def _inside(folder: Path, reference: str) -> Path | None:
    """The real path, with links followed; None if it leads out, whether or not anything is there."""
    relative = PureWindowsPath(reference)  # takes both separators, and knows drives and shares
    if relative.anchor or ".." in relative.parts:
        return None
    if not relative.parts or "\0" in reference:
        raise FileNotFoundError(reference)
    root = Path(os.path.realpath(folder))
    path = Path(os.path.realpath(root.joinpath(*relative.parts)))
    if not path.is_relative_to(root):
        return None
    # After a loop of links, the lenient resolution leaves the rest of the path unresolved.
    path = Path(os.path.realpath(path, strict=True))
    return path if path.is_relative_to(root) else None


def _fixity(path: Path) -> dict[str, Data]:
    with path.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256")
        return {"size": stream.tell(), "sha256": digest.hexdigest()}
