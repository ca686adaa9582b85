"""The titles that people give to columns, and the units in them. Layers and imported tables share them."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from ..units import KM, MM, Unit

#: The column in which imported lines state the unit of their height differences.
UNIT_FIELD = "dh_unit"


class Titles(NamedTuple):
    """The titles of one column, with blanks between them. Each is written without case, separators or unit."""

    own: str
    aliases: str = ""
    #: In a layer, these count only where no field has one of the others.
    rare: str = ""


TITLES = {
    "from": Titles(
        "from fromid", "start fromstation frompoint frompt frombm startid startpoint source von desde", "de fra 起点"
    ),
    "to": Titles("to toid", "end tostation topoint topt tobm endid endpoint target nach bis hasta", "a til 终点"),
    "dh": Titles(
        "dh",
        "δh deltah dz hdiff heightdiff heightdifference dhforward dhfwd forward desnivel",
        "dhobs elevationdifference elevdiff leveldifference höhenunterschied hoehenunterschied 高差",
    ),
    "dh_back": Titles("dhback", "dhbackward dhreverse dhrev dhbw dhbwd dhreturn backward dhrück dhvuelta"),
    "length": Titles("length", "len l distance dist d länge laenge strecke longitud distancia", "距离 长度"),
    "setups": Titles("setups", "nsetups setupcount stations aufstellungen estaciones", "turns opst 测站数"),
    "sigma": Titles("sigma", "sd std stdev stddev", "σ"),
    "enabled": Titles("enabled", "active use used aktiv activo"),
    "group": Titles("group", "grp gruppe grupo"),
    "epoch": Titles("epoch", "campaign epoche época"),
    "date": Titles("date", "obsdate dateobs observed surveydate fecha", "datum dato hvornår 日期"),
    "id": Titles(
        "id",
        "name point pt pid pointid pointname benchmark bm mark station code nr no punkt punto",
        "sta stn ptid ptno pointno punktnummer 点号 点名",
    ),
    "height": Titles("height", "h z elevation elev el rl höhe hoehe cota altura", "reducedlevel level kote 高程"),
    "role": Titles("role", "rolle rol"),
    "east": Titles("east", "x easting e rechtswert este"),
    "north": Titles("north", "y northing n hochwert norte"),
}

#: Metres in each unit that a title may end with. A bare `ft` may mean either foot.
NAMED_UNITS = {
    "mm": MM,
    "cm": 0.01,
    "m": 1.0,
    "km": KM,
    "ft": Unit.INTERNATIONAL_FOOT.metres,
    "ift": Unit.INTERNATIONAL_FOOT.metres,
    "usft": Unit.US_SURVEY_FOOT.metres,
    "mi": 1609.344,
}
_SPELLINGS = {
    "m": "metre metres meter meters metros",
    "km": "kilometres kilometers",
    "ft": "feet foot",
    "ift": "intft",
    "usft": "ftus sft",
    "mi": "miles",
}
#: For each way to write a unit, its key in `NAMED_UNITS`.
UNIT_NAMES = {spelling: unit for unit in NAMED_UNITS for spelling in (unit, *_SPELLINGS.get(unit, "").split())}

_QUANTITIES = ("dh", "dh_back", "length", "sigma", "height")


def plain(text: str) -> str:
    """Without letter case, accents or full-width forms.

    >>> plain("Höhe"), plain("∆H")
    ('hohe', 'δh')
    """
    letters = unicodedata.normalize("NFKD", text.casefold().replace("∆", "δ"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


#: For each title in `plain` form, its key in `TITLES`.
MEANINGS = {title: meaning for meaning, titles in TITLES.items() for title in plain(" ".join(titles)).split()}


def split_title(title: str) -> tuple[str, str]:
    """A title in `plain` form without separators, and the key of its unit in `NAMED_UNITS`, which may be empty.

    >>> [split_title(title) for title in ("Height Diff. [mm]", "Länge in m", "lengthKm", "dh_back")]
    [('heightdiff', 'mm'), ('lange', 'm'), ('length', 'km'), ('dhback', '')]
    """
    words = re.findall(r"[^\W_]+", plain(title[:80]))
    for size in (2, 1):
        unit = UNIT_NAMES.get("".join(words[-size:]))
        if unit and len(words) > size:
            stem = words[:-size]
            if len(stem) > 1 and stem[-1] in ("in", "en"):
                stem.pop()
            return "".join(stem), unit
    joined = "".join(words)
    if joined == "km":
        return "length", "km"
    if len(joined) > 3 and joined not in MEANINGS:
        for unit in ("km", "mm", "m", "ft"):
            if MEANINGS.get(joined.removesuffix(unit)) in _QUANTITIES:
                return joined.removesuffix(unit), unit
    return joined, ""
