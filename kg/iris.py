"""How ids and names become IRI paths. Published IRIs depend on every detail here: change nothing.

Ids are encoded with `~XX` and not `%XX`, because proxies, WSGI and clients each decode or normalise
percent escapes in their own way (`%2F` above all), and the IRI would no longer resolve as published.
"""

import re
import unicodedata
from hashlib import blake2b
from urllib.parse import unquote

_UNSAFE = re.compile(r"[^A-Za-z0-9._-]+|\A\.+\Z")  # a segment of dots alone would be a relative path
_PLAIN_NAME = re.compile(r"[a-z0-9]+(?: [a-z0-9]+)*")
_SLUG_LENGTH = 60
# Latin letters that are not a plain letter with an accent.
_LETTERS = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i"})


def encode_id(identifier: str) -> str:
    """One path segment for any id. No two ids give the same segment."""
    return _UNSAFE.sub(lambda match: "".join(f"~{byte:02X}" for byte in match[0].encode()), identifier)


def decode_id(segment: str) -> str:
    """The id that `encode_id` turned into `segment`."""
    return unquote(segment.replace("%", "%25").replace("~", "%"))


def item_path(source: str, identifier: str) -> str:
    """The path of a record's IRI under the base IRI."""
    return f"/id/item/{source}/{encode_id(identifier)}"


def source_path(source: str) -> str:
    """The path of a source's IRI under the base IRI."""
    return f"/id/source/{source}"


def slug(text: str) -> str:
    """Lower-case ASCII words joined by hyphens. Readable, but not unique."""
    unaccented = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    words = re.findall("[a-z0-9]+", unaccented.casefold().translate(_LETTERS))
    return "-".join(words)[:_SLUG_LENGTH].rstrip("-")


def name_key(name: str, *distinctions: str) -> str:
    """A path segment for something known only by name. Case and spacing do not count; all else does.

    `distinctions` tell namesakes apart: a year of birth, a broader term.
    """
    folded = " ".join(unicodedata.normalize("NFC", name).casefold().split())
    if not distinctions and len(folded) <= _SLUG_LENGTH and _PLAIN_NAME.fullmatch(folded):
        return folded.replace(" ", "-")
    return f"{slug(folded)}_{short_hash(chr(0).join((folded, *distinctions)))}"


def short_hash(text: str) -> str:
    """Twelve hexadecimal digits that stand for `text`."""
    return blake2b(text.encode(), digest_size=6).hexdigest()
