"""The bytes of an XML file to UTF-8, whatever it was saved in."""

import codecs
import re
from collections.abc import Iterator

from kg.read.decoding import choose_encoding, is_damaged, open_text, show_damage, warn_if_utf8
from kg.read.opening import Input
from kg.read.source import Position
from kg.read.wording import set_option

CHUNK_CHARACTERS = 1 << 15
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']""")
_ASCII_SAMPLE = b"<?xml +1- \\u0041 ?>"
# Files that declare Latin-1 are often Windows-1252, which has punctuation where Latin-1 has controls.
_WINDOWS_LETTERS = {code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(0x80, 0xA0)}


def xml_encoding(file: Input) -> str:
    """As for any text, except that a declared legacy encoding takes the place of a guess."""
    declared = _declared_encoding(file)
    if declared is None:
        return choose_encoding(file)
    warn_if_utf8(
        file, f"read as {declared}, as it declares, but it looks like UTF-8; {set_option('encoding')}"
    )
    return declared


def _declared_encoding(file: Input) -> str | None:
    """A declaration that is legible as ASCII, with no byte-order mark, cannot be right about UTF-16."""
    found = _DECLARED.match(file.head)
    if found is None or file.options.encoding is not None:
        return None
    name = found[1].decode()
    if name.lower().startswith(("utf", "ucs", "unicode", "ascii", "us-ascii")):
        return None
    if not _extends_ascii(name):
        raise file.error(f'it declares the encoding "{name}", which is not known; {set_option("encoding")}.')
    return name


def _extends_ascii(encoding: str) -> bool:
    try:
        return _ASCII_SAMPLE.decode(encoding, "replace") == _ASCII_SAMPLE.decode()
    except (LookupError, ValueError):
        return False


def utf8_chunks(file: Input, encoding: str) -> Iterator[bytes]:
    """The document in pieces, with its lines numbered as in the file."""
    is_latin_1 = codecs.lookup(encoding).name == "iso8859-1"
    line = 1
    with open_text(file, encoding) as text:
        chunk = _declaration_first(text.read(CHUNK_CHARACTERS))
        while chunk:
            chunk += text.read(1) if chunk.endswith("\r") else ""
            chunk = chunk.replace("\r\n", "\n").replace("\r", "\n")
            _require_sound(file, chunk, line, encoding)
            yield (chunk.translate(_WINDOWS_LETTERS) if is_latin_1 else chunk).encode()
            line += chunk.count("\n")
            chunk = text.read(CHUNK_CHARACTERS)


def _declaration_first(start: str) -> str:
    """XML allows no blank line before its declaration, but templates often leave one."""
    return re.sub(r"\A(\s+)(<\?xml\s[^>]*>)", r"\2\1", start)


def _require_sound(file: Input, chunk: str, first_line: int, encoding: str) -> None:
    if not is_damaged(chunk):
        return
    index = next(index for index, character in enumerate(chunk) if is_damaged(character))
    raise file.error(
        f"the byte {show_damage(chunk[index])} is not text in {encoding}. "
        f"Type that character again, or {set_option('encoding')}.",
        Position(file.name, "line", first_line + chunk.count("\n", 0, index)),
    )
