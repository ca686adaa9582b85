"""From a file's bytes to its lines, whatever its line ends."""

from __future__ import annotations

import json
from pathlib import Path

from ..core.fieldwork.survey import at_line
from ..core.messages import InputError, Message, TooLargeError
from ..core.progress import Progress, silent
from ..core.text.names import UNDECODED, composed
from .source import ReadOptions, Source

#: About five million readings in GSI-16, the longest format.
MOST_BYTES = 1 << 30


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


def text_source(
    name: str, data: bytes, options: ReadOptions, progress: Progress = silent, path: Path | None = None
) -> Source:
    """Decode a file once, in the chosen encoding unless it is marked as Unicode, and split it into lines."""
    source = Source(name, (), options, progress, path)
    form = json.detect_encoding(data)
    encoding = options.encoding if options.encoding and form == "utf-8" else form
    try:
        text = data.decode(encoding, "replace")
    except (ValueError, LookupError) as error:
        raise source.error(0, Message("The file cannot be read as {encoding}.", encoding=encoding)) from error
    source.undecoded = UNDECODED in text
    # Not splitlines, which also breaks at characters that an editor would not count as line ends.
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.rstrip("\x1a\0\n ").replace("\x1a", "")
    if 20 * text.count("\0") < len(text):  # padding; a binary file has more
        text = text.replace("\0", " ")
    source.lines = composed(text).split("\n")
    return source
