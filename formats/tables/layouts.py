"""What a table's columns mean, from their titles in any letter case, with or without a unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from ...core.text.headers import ALIASES

_BACK = "bs backsight back rb ruckblick rueckblick ruck r atras vistaatras 后视"
_SIDE = "is intermediate intermediatesight intersight inter ifs rz zwischenblick intermedia vistaintermedia 中视"
_FORE = "fs foresight fore rf vorblick vor v adelante vistaadelante 前视"
_TITLES = {
    "from": "from fromid de 起点",
    "to": "to toid a 终点",
    "dh": "dh dhobs elevationdifference elevdiff leveldifference hohenunterschied hoehenunterschied 高差",
    "dh_back": "dhback",
    "length": "length len distance dist l lange laenge strecke distancia longitud 距离 长度",
    "setups": "setups turns 测站数",
    "sigma": "sigma σ",
    "enabled": "enabled",
    "group": "group",
    "epoch": "epoch",
    "id": "id point pointid pointname pt name station sta benchmark bm mark punkt punktnummer punto 点号 点名",
    "height": "height elevation elev h z rl reducedlevel level hohe hoehe cota altura 高程",
    "role": "role",
    "east": "x east easting e rechtswert este",
    "north": "y north northing n hochwert norte",
    "back": _BACK,
    "side": _SIDE,
    "fore": _FORE,
}
_PARTS = {
    "": "reading middle mid",
    "_distance": "distance dist length d distanz distancia",
    "_upper": "upper top u",
    "_lower": "lower bottom",
}


def _plain(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


_MEANINGS = {
    title: meaning for meaning, titles in (*_TITLES.items(), *ALIASES.items()) for title in _plain(titles).split()
}
_MEANINGS.update(
    (joined, aim + part)
    for aim in ("back", "side", "fore")
    for title in _TITLES[aim].split()
    if len(title) > 1
    for part, words in _PARTS.items()
    for word in words.split()
    for joined in (title + word, word + title)
)
_UNITS = {
    unit: titles.split()
    for unit, titles in {
        "m": "m metre metres meter meters metros",
        "km": "km kilometres kilometers",
        "cm": "cm",
        "mm": "mm",
        "ft": "ft feet foot",
        "ift": "ift intft",
        "usft": "usft ftus sft",
    }.items()
}
UNIT_NAMES = {title: unit for unit, titles in _UNITS.items() for title in titles}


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
    words = re.findall(r"[^\W_]+", _plain(title[:80]).replace("∆", "δ"))
    unit = ""
    for size in (2, 1):
        if not unit and len(words) > size and "".join(words[-size:]) in UNIT_NAMES:
            words, unit = words[:-size], UNIT_NAMES["".join(words[-size:])]
    if unit and len(words) > 1 and words[-1] in ("in", "en"):
        words.pop()
    joined = "".join(words)
    if not unit and joined not in _MEANINGS:  # lengthKm
        unit = next((u for u in ("km", "mm", "m", "ft") if len(joined) > 3 and joined.removesuffix(u) in _MEANINGS), "")
        joined = joined.removesuffix(unit)
    return Column(title, _MEANINGS.get(joined, ""), unit)


def layout_of(columns: Sequence[Column]) -> Layout | None:
    meanings = {column.meaning for column in columns}
    for layout, needed in _NEEDED.items():
        if needed <= meanings:
            # A book whose other sight column was not recognised must not pass for a list of benchmarks.
            if layout is Layout.BENCHMARKS and meanings & {"back", "fore", "dh"}:
                return None
            return layout
    return None
