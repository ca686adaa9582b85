"""The titles that people give to columns, and the units in them. Every kind of table shares them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..units import KM, MM, Unit

#: The column in which imported lines state the unit of their height differences.
UNIT_FIELD = "dh_unit"


class Titles(NamedTuple):
    """The titles of one column, with blanks between them. Each is written without case, separators or unit."""

    own: str
    aliases: str = ""
    #: These count only where no column has one of the others.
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
    "length": Titles("length", "len l distance dist länge laenge strecke longitud distancia", "d 距离 长度"),
    "setups": Titles("setups", "nsetups setupcount stations aufstellungen estaciones", "turns opst 测站数"),
    "sigma": Titles("sigma", "sd std stdev stddev", "σ"),
    "enabled": Titles("enabled", "active use used aktiv activo"),
    "disabled": Titles("disabled", "sluk"),
    "group": Titles("group", "grp gruppe grupo"),
    "epoch": Titles("epoch", "campaign epoche época"),
    "date": Titles("date", "obsdate dateobs observed surveydate fecha", "datum dato hvornår 日期"),
    "id": Titles(
        "id",
        "name point pt pointid pointname benchmark bm mark station punkt punto",
        "sta stn ptid ptno pointno punktnummer 点号 点名 pid code nr no",
    ),
    "height": Titles("height", "h z elevation elev rl höhe hoehe cota altura", "el reducedlevel level kote 高程"),
    "role": Titles("role", "rolle rol"),
    "east": Titles("east", "x easting e rechtswert este"),
    "north": Titles("north", "y northing n hochwert norte"),
    "back": Titles("back", "bs backsight rb rückblick rueckblick rück r atrás vistaatrás ar arrière 后视"),
    "side": Titles(
        "is", "intermediate intermediatesight intersight inter int ifs rz zwischenblick intermedia vistaintermedia 中视"
    ),
    "fore": Titles("fore", "fs foresight rf vorblick vor v adelante vistaadelante av avant 前视"),
    "remark": Titles(
        "remark", "remarks note notes comment comments description bemerkung bemerkungen observaciones 备注"
    ),
    "time": Titles("time", "zeit uhrzeit hora 时间"),
    "chainage": Titles("chainage", "ch stationing stationierung progresiva 桩号"),
    "zenith": Titles("zenith", "zenithangle za zenit zenitwinkel zenitdistanz cenital 天顶距"),
    "slope": Titles("slope", "slopedistance slopedist sdist schrägstrecke schrägdistanz distanciainclinada 斜距"),
    "hi": Titles("hi", "ih instrumentheight instrumentenhöhe 仪器高"),
    "ht": Titles("ht", "th hr targetheight zielhöhe 目标高"),
}

#: A level book's three columns of sights. Words before or after their titles name the parts of a sight.
AIMS = ("back", "side", "fore")
_PARTS = {
    "": "reading middle mid",
    "_distance": "distance dist length d distanz distancia",
    "_upper": "upper top u",
    "_lower": "lower bottom",
}
#: These titles name a point, a length or a height in a list, but as often something else in a level book.
VAGUE = ("code", "nr", "no", "pid", "d", "el")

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

_ANGLE_UNITS = {"deg": "deg", "degrees": "deg", "dms": "deg", "gon": "gon", "gons": "gon"}
#: The beginnings of the meanings whose titles may have a unit joined to them, as in lengthKm.
_QUANTITIES = ("dh", "length", "sigma", "height", "slope", "hi", "ht", *AIMS)


def plain(text: str) -> str:
    """Remove letter case, accents and full-width forms from a text.

    >>> plain("Höhe"), plain("∆H")
    ('hohe', 'δh')
    """
    letters = unicodedata.normalize("NFKD", text.casefold().replace("∆", "δ"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


#: For each title in `plain` form, its key in `TITLES`, followed by the part of a sight if it names one.
MEANINGS = {title: meaning for meaning, titles in TITLES.items() for title in plain(" ".join(titles)).split()}
MEANINGS |= {
    joined: aim + part
    for title, aim in MEANINGS.items()
    if aim in AIMS and len(title) > 1
    for part, words in _PARTS.items()
    for word in words.split()
    for joined in (title + word, word + title)
}


@lru_cache(maxsize=1024)
def split_title(title: str) -> tuple[str, str]:
    """Split a title into its `plain` stem, without separators, and its unit: a key of `NAMED_UNITS`, or empty.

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
            if MEANINGS.get(joined.removesuffix(unit), "").startswith(_QUANTITIES):
                return joined.removesuffix(unit), unit
    return joined, ""


def meaning_of(title: str) -> tuple[str, str]:
    """Return what a title means by itself, and its unit, which for an angle is deg or gon. Either may be empty.

    >>> [meaning_of(title) for title in ("B.S. dist [m]", "AR 2", "Zenith (gon)")]
    [('back_distance', 'm'), ('back2', ''), ('zenith', 'gon')]
    """
    stem = split_title(title.replace("°", " deg"))[0]
    for spelling, unit in _ANGLE_UNITS.items():
        if stem.endswith(spelling) and MEANINGS.get(stem.removesuffix(spelling)) == "zenith":
            return "zenith", unit
    stem, unit = split_title(title)
    if numbered := re.fullmatch(r"(\D{2,})([12])(\D*)", stem):
        aim, mark, part = MEANINGS.get(numbered[1] + numbered[3], "").partition("_")
        if aim in AIMS:
            return aim + numbered[2].strip("1") + mark + part, unit
    return MEANINGS.get(stem, ""), unit


def meanings_of(titles: Sequence[str], vague: bool = True) -> list[str]:
    """Return what each title means among the others. The `VAGUE` ones mean nothing unless `vague` is set."""
    stems = [split_title(title)[0] for title in titles]
    meanings = [meaning_of(title)[0] for title in titles]
    changes = dict.fromkeys(() if vague else VAGUE, "")
    if "zenith" in meanings and "slope" not in meanings and "dh" not in meanings:
        changes["sd"] = "slope"
    if "δ" in titles:  # FIRE's workbooks, whose σ is that of 1 km
        changes["σ"] = ""
    if "de" not in stems:  # Spanish “de” and “a” come together. By itself, “a” may be anything.
        changes["a"] = ""
    return list(map(changes.get, stems, meanings))
