"""From a file's bytes to its lines, whatever the encoding and the line ends."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ..core.fieldwork.survey import at_line
from ..core.messages import InputError, Message, Setting, TooLargeError
from ..core.progress import Progress, silent
from ..core.text.names import composed
from .source import ReadOptions, Source

#: About five million readings in GSI-16, the longest format.
MOST_BYTES = 1 << 30

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]+)")
_CHINESE_SIGNS = [word.encode("gb18030") for word in ("，", "高差", "高程", "点号", "点名", "后视")]


def check_size(name: str, size: int) -> None:
    if size > MOST_BYTES:
        text = Message("The file holds more than {size} MB. Split it.", size=MOST_BYTES >> 20)
        raise TooLargeError(at_line(name, 0, text))


def read_bytes(path: Path) -> bytes:
    try:
        check_size(path.name, path.stat().st_size)
        return path.read_bytes()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise InputError(at_line(path.name, 0, Message("The file cannot be read: {cause}", cause=cause))) from error


def _unicode_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8-sig"


def _guess_code_page(name: str, data: bytes) -> str:
    declared = _DECLARED.match(data)
    pages = [declared[1].decode()] if declared else []
    if name.lower().endswith(".in1") or any(sign in data for sign in _CHINESE_SIGNS):
        pages.append("gb18030")
    for page in (*pages, "cp1252"):
        try:
            data.decode(page)
        except (ValueError, LookupError):
            continue
        return page
    return "latin-1"


def text_source(
    name: str, data: bytes, options: ReadOptions, progress: Progress = silent, path: Path | None = None
) -> Source:
    """A source with the decoded lines of `data`."""
    source = Source(name, (), options, progress, path)
    encoding = _unicode_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeError:
        if encoding == "utf-8-sig":
            encoding = options.encoding or _guess_code_page(name, data)
            if not options.encoding:
                advice = Message(
                    "The file was read as {encoding}. If names look wrong, set {setting}.",
                    encoding=encoding,
                    setting=Setting("ENCODING"),
                )
                source.warn(0, advice)
        try:
            text = data.removeprefix(codecs.BOM_UTF8).decode(encoding)
        except (ValueError, LookupError) as error:
            raise source.error(0, Message("The file cannot be read as {encoding}.", encoding=encoding)) from error
    # Not splitlines, which also breaks at characters that an editor would not count as line ends.
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.rstrip("\x1a\0\n ").replace("\x1a", "")
    if 20 * text.count("\0") < len(text):  # padding; a binary file has more
        text = text.replace("\0", " ")
    source.lines = composed(text).split("\n")
    return source
