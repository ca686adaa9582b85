"""What a table's columns mean, from their titles in any letter case, with or without a unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from ...core.text.headers import MEANINGS, split_title

#: The columns that only level books have.
_SIGHTS = {
    "back": "bs backsight back rb ruckblick rueckblick ruck r atras vistaatras ar arriere 后视",
    "side": (
        "is intermediate intermediatesight intersight inter int ifs rz zwischenblick intermedia vistaintermedia 中视"
    ),
    "fore": "fs foresight fore rf vorblick vor v adelante vistaadelante av avant 前视",
}
#: The columns that only files have.
_OTHERS = {
    "remark": "remark remarks note notes comment comments description bemerkung bemerkungen observaciones 备注",
    "time": "time zeit uhrzeit hora 时间",
    "chainage": "chainage ch stationing stationierung progresiva 桩号",
    "disabled": "disabled sluk",
    "zenith": "zenith zenithangle za zenit zenitwinkel zenitdistanz cenital 天顶距",
    "slope": "slope slopedistance slopedist sdist schragstrecke schragdistanz distanciainclinada 斜距",
    "hi": "hi ih instrumentheight instrumentenhohe 仪器高",
    "ht": "ht th hr targetheight zielhohe 目标高",
}
_ANGLE_UNITS = {"deg": "deg", "degrees": "deg", "dms": "deg", "gon": "gon", "gons": "gon"}
_PARTS = {
    "": "reading middle mid",
    "_distance": "distance dist length d distanz distancia",
    "_upper": "upper top u",
    "_lower": "lower bottom",
}
#: Titles that name a point or a height in a layer, but as often something else in a field book.
_VAGUE = {"code", "nr", "no", "pid", "d", "el"}

_MEANINGS = {title: meaning for title, meaning in MEANINGS.items() if title not in _VAGUE}
_MEANINGS.update((title, aim) for aim, titles in (_SIGHTS | _OTHERS).items() for title in titles.split())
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
    ZENITH_ANGLES = "zenith angles"
    SETUPS = "set-ups"
    BOOK = "book"
    BENCHMARKS = "benchmarks"


_NEEDED = {
    Layout.DIFFERENCES: {"from", "to", "dh"},
    Layout.ZENITH_ANGLES: {"from", "to", "zenith", "slope"},
    Layout.SETUPS: {"from", "to", "back", "fore"},
    Layout.BOOK: {"id", "back", "fore"},
    Layout.BENCHMARKS: {"id", "height"},
}


class Column(NamedTuple):
    title: str
    #: Empty for a column that is only carried along.
    meaning: str
    #: One of the values of `UNIT_NAMES`; deg or gon; or empty.
    unit: str


@lru_cache(maxsize=1024)
def column(title: str) -> Column:
    """
    >>> column("Height Diff. [mm]")[1:], column("LENGTH_KM")[1:], column("B.S. dist")[1:]
    (('dh', 'mm'), ('length', 'km'), ('back_distance', ''))
    >>> column("AR 2")[1:], column("Zenith (gon)")[1:]
    (('back2', ''), ('zenith', 'gon'))
    """
    stem, unit = split_title(title.replace("°", " deg"))
    for spelling, angle_unit in _ANGLE_UNITS.items():
        if stem.endswith(spelling) and _MEANINGS.get(stem.removesuffix(spelling)) == "zenith":
            return Column(title, "zenith", angle_unit)
    stem, unit = split_title(title)
    if numbered := re.fullmatch(r"(\D{2,})([12])(\D*)", stem):
        aim, mark, part = _MEANINGS.get(numbered[1] + numbered[3], "").partition("_")
        if aim in _SIGHTS:
            return Column(title, aim + numbered[2].strip("1") + mark + part, unit)
    if not unit and len(stem) > 3 and stem not in _MEANINGS:  # bsDistM
        unit = next((end for end in ("km", "mm", "m", "ft") if stem.removesuffix(end) in _MEANINGS), "")
        stem = stem.removesuffix(unit)
    return Column(title, _MEANINGS.get(stem, ""), unit)


def columns_of(titles: Sequence[str]) -> list[Column]:
    """With the meanings that a title has only among certain others."""
    columns = [column(title) for title in titles]
    meanings = {found.meaning for found in columns}
    changes = {}
    if "zenith" in meanings and meanings.isdisjoint(("slope", "dh")):
        changes["sd"] = "slope"
    if "δ" in titles:  # FIRE's workbooks, whose σ is that of 1 km
        changes["σ"] = ""
    return (
        [found._replace(meaning=changes.get(split_title(found.title)[0], found.meaning)) for found in columns]
        if changes
        else columns
    )


def layout_of(columns: Sequence[Column]) -> Layout | None:
    meanings = {column.meaning for column in columns}
    if {"east", "north"} <= meanings:  # a list of benchmarks may give only their coordinates
        meanings.add("height")
    for layout, needed in _NEEDED.items():
        if needed <= meanings:
            # A book whose other sight column was not recognised must not pass for a list of benchmarks.
            if layout is Layout.BENCHMARKS and meanings & {"back", "fore", "dh"}:
                return None
            return layout
    # A book need not name its points. But a sentence about back and fore runs is no header.
    understood = sum(bool(column.meaning) for column in columns)
    titled = sum(bool(column.title) for column in columns)
    if (
        {"back", "fore"} <= meanings
        and meanings.isdisjoint(("from", "to"))
        and understood >= max(min(titled, 3), titled / 2)
    ):
        return Layout.BOOK
    return None
