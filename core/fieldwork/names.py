"""Telling benchmarks from turning points, and finding names that may be one benchmark spelled twice."""

from __future__ import annotations

import fnmatch
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable

_NUMBERED = re.compile(r"(?:(?:TP|CP|WP|PC|ZD)[ ._-]?)?[0-9]*", re.IGNORECASE)
_PADDING = re.compile(r"(?<![0-9])0+(?=[0-9])|(?<![0-9])[\s_-]|[\s_-](?![0-9])")


def composed(text: str) -> str:
    """With each accent joined to its letter, so that names which look the same are the same."""
    return unicodedata.normalize("NFC", text)


def looks_numbered(name: str) -> bool:
    """Whether a name is of the kind that turning points get: 12, TP3, or none at all."""
    return bool(_NUMBERED.fullmatch(name))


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


def near_matches(names: Iterable[str]) -> list[list[str]]:
    """Groups of names that differ only in letter case, blanks, dashes or leading zeros.

    >>> near_matches(["rp1", "RP 01", "7", "007", "70"])
    [['RP 01', 'rp1'], ['007', '7']]
    """
    groups = defaultdict(list)
    for name in names:
        groups[_PADDING.sub("", name.casefold())].append(name)
    return [sorted(group) for group in groups.values() if len(group) > 1]
