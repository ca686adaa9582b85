"""Telling benchmarks from turning points."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Collection

_NUMBERED = re.compile(r"(?:(?:TP|CP|WP|PC|ZD)[ ._-]?)?[0-9]*", re.IGNORECASE)


def looks_numbered(name: str) -> bool:
    """Whether a name is of the kind that turning points get: 12, TP3, or none at all."""
    return bool(_NUMBERED.fullmatch(name))


def number_kind(name: str) -> tuple[str, bool]:
    """What sets a number's series apart: its letters, and whether it has three digits or more.

    >>> number_kind("tp 7"), number_kind("1001")
    (('TP ', False), ('', True))
    """
    letters = name.rstrip("0123456789")
    return letters.upper(), len(name[len(letters) :].lstrip("0")) > 2


class BenchmarkNames:
    """The names that are known to be benchmarks, from a list and from wildcard patterns.

    >>> names = BenchmarkNames({"17"}, "BM*; rp?")
    >>> [name in names for name in ("17", "BM12", "RP1", "18")]
    [True, True, True, False]
    """

    def __init__(self, listed: Collection[str] = (), patterns: str = "") -> None:
        self.listed = set(listed)
        parts = [fnmatch.translate(part.strip()) for part in re.split("[,;]", patterns) if part.strip()]
        self.patterns = [re.compile(part, re.IGNORECASE) for part in parts]

    def __contains__(self, name: str) -> bool:
        return name in self.listed or (bool(name) and any(pattern.match(name) for pattern in self.patterns))
