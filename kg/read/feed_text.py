"""The text of a feed: HTML to plain text, and RFC 822 dates to ISO 8601."""

import html
import re
from email.utils import parsedate_to_datetime
from html.parser import HTMLParser

_BLOCKS = "p|div|br|hr|li|ul|ol|dl|dt|dd|tr|table|h[1-6]|blockquote|pre|figure|figcaption|section|article"
_INLINE = "a|b|i|u|em|strong|span|font|img|sub|sup|small|cite|code|script|style|iframe|audio|video"
_TAG = re.compile(rf"</\w+>|<({_BLOCKS}|{_INLINE})(\s*/?>|\s+[\w-]+=)|<!--", re.IGNORECASE)
_ENTITY = re.compile(r"&#?\w{1,32};")
_RFC_822 = re.compile(
    r"([a-z]+,?\s*)?\d\d?\s+[a-z]+\s+(\d\d|[1-9]\d{3})\s+\d\d?:\d\d(:\d\d)?"
    r"(?P<zone>\s+([+-]\d\d[0-5]\d|UTC?|GMT|Z|[ECMP][SD]T))?",
    re.IGNORECASE,
)


def plain_text(text: str) -> str:
    """Text that may be HTML, with a line for each paragraph. Without HTML, "<untitled>" stays as it is."""
    if not _TAG.search(text):
        return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text).strip()
    words = _Words()
    # The parser raises on marked sections that it does not know, such as Word's.
    words.feed(re.sub(r"<!\[", "<!_", text))
    words.close()
    lines = (" ".join(line.split()) for line in "".join(words.parts).split("\n"))
    return "\n".join(filter(None, lines))


class _Words(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._hidden = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_endtag(tag)
        self._hidden = tag in ("script", "style")

    def handle_endtag(self, tag: str) -> None:
        self._hidden = False
        if re.fullmatch(_BLOCKS, tag):
            self.parts.append("\n")
        elif tag in ("td", "th"):
            self.parts.append(" ")

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self.parts.append(data.replace("\n", " "))


def iso_date(text: str) -> str:
    """An RFC 822 date in ISO 8601, and anything else as it is written."""
    found = _RFC_822.fullmatch(text)
    if found is None:
        return text
    try:
        moment = parsedate_to_datetime(text)
    except ValueError:
        return text
    is_minus_zero = found["zone"] and moment.tzinfo is None
    return moment.isoformat() + ("+00:00" if is_minus_zero else "")
