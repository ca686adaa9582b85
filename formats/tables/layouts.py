"""What a table's columns mean, from their titles in any letter case, with or without a unit."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from ...core.text.headers import MEANINGS, split_title

#: The columns that only level books have.
_SIGHTS = {
    "back": "bs backsight back rb ruckblick rueckblick ruck r atras vistaatras 后视",
    "side": "is intermediate intermediatesight intersight inter ifs rz zwischenblick intermedia vistaintermedia 中视",
    "fore": "fs foresight fore rf vorblick vor v adelante vistaadelante 前视",
}
_PARTS = {
    "": "reading middle mid",
    "_distance": "distance dist length d distanz distancia",
    "_upper": "upper top u",
    "_lower": "lower bottom",
}
#: Titles that name a point or a height in a layer, but as often something else in a field book.
_VAGUE = {"code", "nr", "no", "pid", "d", "el"}

_MEANINGS = {title: meaning for title, meaning in MEANINGS.items() if title not in _VAGUE}
_MEANINGS.update((title, aim) for aim, titles in _SIGHTS.items() for title in titles.split())
_MEANINGS.update(
    (joined, aim + part)
    for aim, titles in _SIGHTS.items()
    for title in titles.split()
    if len(title) > 1
    for part, words in _PARTS.items()
    for word in words.split()
    for joined in (title + word, word + title)
)


class Layout(Enum):
    DIFFERENCES = "differences"
    SETUPS = "set-ups"
    BOOK = "book"
    BENCHMARKS = "benchmarks"


_NEEDED = {
    Layout.DIFFERENCES: {"from", "to", "dh"},
    Layout.SETUPS: {"from", "to", "back", "fore"},
    Layout.BOOK: {"id", "back", "fore"},
    Layout.BENCHMARKS: {"id", "height"},
}


class Column(NamedTuple):
    title: str
    #: Empty for a column that is only carried along.
    meaning: str
    #: One of the values of `UNIT_NAMES`, or empty.
    unit: str


@lru_cache(maxsize=1024)
def column(title: str) -> Column:
    """
    >>> column("Height Diff. [mm]")[1:], column("LENGTH_KM")[1:], column("B.S. dist")[1:]
    (('dh', 'mm'), ('length', 'km'), ('back_distance', ''))
    """
    stem, unit = split_title(title)
    if not unit and len(stem) > 3 and stem not in _MEANINGS:  # bsDistM
        unit = next((end for end in ("km", "mm", "m", "ft") if stem.removesuffix(end) in _MEANINGS), "")
        stem = stem.removesuffix(unit)
    return Column(title, _MEANINGS.get(stem, ""), unit)


def layout_of(columns: Sequence[Column]) -> Layout | None:
    meanings = {column.meaning for column in columns}
    for layout, needed in _NEEDED.items():
        if needed <= meanings:
            # A book whose other sight column was not recognised must not pass for a list of benchmarks.
            if layout is Layout.BENCHMARKS and meanings & {"back", "fore", "dh"}:
                return None
            return layout
    return None
