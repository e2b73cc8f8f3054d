"""Bytes to text. The encoding is settled on the whole file, before the first record is read.

A byte that the encoding cannot read becomes a lone surrogate, so that a reader can set aside
the one record that holds it: see `is_damaged` and `show_damage`.
"""

import codecs
import io
import re
from dataclasses import dataclass, field
from typing import TextIO

from kg.errors import did_you_mean
from kg.read.codepages import CODE_PAGES, accented_words, guess_code_page
from kg.read.opening import Input
from kg.read.source import Position, Unreadable
from kg.read.wording import set_option, some_of

_MARKS = (  # UTF-32 first: its little-endian mark starts with that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CHUNK_BYTES = 1 << 18
_SAMPLE_BYTES = 1 << 16
_KEEP_BYTES = "kg.keep_bytes"
_KEPT_BYTE = re.compile("[\udc00-\udcff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_NON_ASCII_STRETCH = re.compile(rb"[^\r\n]{0,30}[\x80-\xff][^\r\n]{0,200}[\x80-\xff]{0,200}")


def _keep_bytes(fault: UnicodeError) -> tuple[str, int]:
    """As "surrogateescape", but also for bytes under 128, which UTF-16 can stumble on."""
    if not isinstance(fault, UnicodeDecodeError):
        raise fault
    return "".join(chr(0xDC00 + byte) for byte in fault.object[fault.start : fault.end]), fault.end


codecs.register_error(_KEEP_BYTES, _keep_bytes)


def is_damaged(text: str) -> bool:
    """Whether the text holds a byte that its encoding could not read."""
    return not text.isascii() and _KEPT_BYTE.search(text) is not None


def show_damage(text: str) -> str:
    r"""The text with each unreadable byte written as `\xe9`."""
    return _KEPT_BYTE.sub(lambda kept: f"\\x{ord(kept[0]) - 0xDC00:02x}", text)


def damaged_record(position: Position, text: str) -> Unreadable:
    problem = "It holds bytes that are not text in the file's encoding; type those characters again."
    return Unreadable(position, problem, show_damage(text))


def preview(file: Input) -> str:
    """The start of the file, decoded well enough to tell its format."""
    encoding = _marked_encoding(file.head) or _named_encoding(file) or _wide_encoding(file.head)
    return file.head.decode(encoding or "utf-8", errors="replace").lstrip("\ufeff")


def is_binary(file: Input) -> bool:
    text = preview(file)[:4096]
    return len(_CONTROL.findall(text)) > max(2, len(text) // 50)


def open_text(file: Input, encoding: str) -> TextIO:
    """The text from its start, without a byte-order mark and with its line ends as they are."""
    stream = file.open()
    stream.read(len(next((mark for mark, _ in _MARKS if file.head.startswith(mark)), b"")))
    return io.TextIOWrapper(stream, encoding, errors=_KEEP_BYTES, newline="")


def choose_encoding(file: Input) -> str:
    """A byte-order mark decides, then the `encoding` option, then the content."""
    named = _named_encoding(file)
    if marked := _marked_encoding(file.head):
        return marked
    if named:
        _check_named(file, named)
        return named
    if wide := _wide_encoding(file.head):
        return wide
    survey = _survey(file)
    return "utf-8" if survey.is_utf8() else _legacy_encoding(file, survey)


def _marked_encoding(head: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if head.startswith(mark)), None)


def _named_encoding(file: Input) -> str | None:
    name = file.options.encoding
    if name is None:
        return None
    try:
        b"\xff,\0\0".decode(name, errors=_KEEP_BYTES)  # also refuses codecs that are not for text
    except (LookupError, ValueError) as fault:
        hint = did_you_mean(name, ["utf-8", "utf-16", "latin-1", *CODE_PAGES])
        advice = hint or ' Give a name such as "utf-8" or "windows-1252".'
        raise file.error(f'"{name}" is not a known encoding.{advice}') from fault
    encoding = codecs.lookup(name).name
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-be" if file.head.startswith(b"\0") else f"{encoding}-le"
    return encoding


def _check_named(file: Input, encoding: str) -> None:
    if not encoding.startswith("utf"):
        warn_if_utf8(
            file,
            f"read as {file.options.encoding}, as `encoding` says, but it looks like UTF-8; "
            "remove that option",
        )


def warn_if_utf8(file: Input, warning: str) -> None:
    """For a file that is about to be read in another encoding."""
    survey = _survey(file)
    if survey.sound_characters and not survey.bad_bytes:
        file.tell(f"{warning} if accented letters come out wrong.")


def _wide_encoding(head: bytes) -> str | None:
    """UTF-16 without a mark: every other byte of its ASCII characters, such as separators, is zero."""
    even, odd = head[0:4096:2].count(0), head[1:4096:2].count(0)
    if max(even, odd) < max(2, len(head[:4096]) // 20) or min(even, odd) * 5 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


@dataclass
class _Survey:
    """How a file fares as UTF-8. Lines that are all ASCII say nothing and are not counted."""

    sound_characters: int = 0
    bad_bytes: int = 0
    sound_lines: int = 0
    bad_lines: int = 0
    sample: bytearray = field(default_factory=bytearray)  # text around the bad bytes

    def add(self, line: bytes) -> None:
        readable = line.decode(errors="ignore")
        bad_bytes = len(line) - len(readable.encode())
        self.sound_characters += len(readable) - len(readable.encode("ascii", errors="ignore"))
        self.bad_bytes += bad_bytes
        self.sound_lines += not bad_bytes
        self.bad_lines += bad_bytes > 0
        if bad_bytes and len(self.sample) < _SAMPLE_BYTES:
            self.sample += b"\n".join(_NON_ASCII_STRETCH.findall(line)) + b"\n"

    def is_utf8(self) -> bool:
        """Legacy text is valid UTF-8 only by rare accident, so a modest share of it is enough."""
        return self.sound_characters >= self.bad_bytes or self.sound_lines * 10 >= self.bad_lines


def _survey(file: Input) -> _Survey:
    survey = _Survey()
    with file.open() as stream:
        while chunk := stream.read(_CHUNK_BYTES) + stream.readline(_CHUNK_BYTES):
            chunk += b"" if chunk.endswith(b"\n") else _rest_of_character(stream)
            for line in () if chunk.isascii() else chunk.splitlines():
                if not line.isascii():
                    survey.add(line)
    return survey


def _rest_of_character(stream: io.BufferedIOBase) -> bytes:
    """Read on to the next ASCII byte, so that no chunk ends inside a character."""
    rest = bytearray()
    while len(rest) < _CHUNK_BYTES and (byte := stream.read(1)):
        rest += byte
        if byte.isascii():
            break
    return bytes(rest)


def _legacy_encoding(file: Input, survey: _Survey) -> str:
    sample = bytes(survey.sample)
    encoding = guess_code_page(sample)
    words = accented_words(sample.decode(encoding, errors="replace"))
    examples = some_of([word[:30] for word in dict.fromkeys(words)][:3])
    mixed = f", although {survey.sound_lines:,} of its lines look like UTF-8" if survey.sound_lines else ""
    file.tell(
        f"not UTF-8, so read as {encoding}{mixed}; if {examples} is not what the catalogue says, "
        f"{set_option('encoding')}."
    )
    return encoding
