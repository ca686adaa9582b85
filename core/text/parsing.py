"""Numbers, names and switches as people and programs write them in tables."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import repeat
from typing import Any

import numpy as np

from ..arrays import Array
from .names import composed

_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_MAYBE_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
_NOT_COMMA_STYLE = re.compile(r".*\..*|[+-]?[0-9]{3}")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "of:=")
_BLANKS = " \t\r\n\ufeff\u00a0\u202f\u200b"
_YES = {"1", "true", "t", "yes", "y", "on", "x", "ja", "wahr", "si", "sí", "verdadero"}
_NO = {"0", "false", "f", "no", "n", "off", "nein", "falsch", "falso"}


def parse_number(value: Any) -> float:
    """A finite number, or NaN for a blank. Anything else raises ValueError.

    A comma is a decimal comma. Grouped digits such as 1,234.5 are refused, not guessed at.

    >>> parse_number(" −1,25 "), parse_number("")
    (-1.25, nan)
    """
    if value is None:
        return math.nan
    if isinstance(value, str):
        text = value.strip(_BLANKS).replace("\u2212", "-")
        if not text:
            return math.nan
        if not _NUMBER.fullmatch(text):
            raise ValueError(value)
        value = float(text.replace(",", "."))
    if isinstance(value, bool) or not isinstance(value, (int, float)) or not math.isfinite(value):
        raise ValueError(value)
    return float(value)


def parse_numbers(values: Sequence[Any], grouped_up_to: float = 0.0) -> tuple[Array, Array]:
    """A column's numbers, with NaN for a blank or a fault, and a mask of the faults.

    A value such as 1,250 is a fault where the rest of its column suggests that the comma groups thousands, or
    where all such values, read so, are below `grouped_up_to`.

    >>> parse_numbers(["1,250", "980", ""])[1].tolist(), parse_numbers(["1,250", "0,98"])[0].tolist()
    ([True, False, False], [1.25, 0.98])
    """
    kinds = set(map(type, values))
    if kinds == {type(None)}:
        return np.full(len(values), np.nan), np.zeros(len(values), bool)
    if kinds <= {float, int, type(None)}:
        numbers = np.array(values, float)
        faulty = ~np.isfinite(numbers)
        if type(None) in kinds:
            faulty &= np.array([value is not None for value in values])
        return np.where(faulty, np.nan, numbers), faulty
    numbers, faulty = np.full(len(values), np.nan), np.zeros(len(values), bool)
    for row, value in enumerate(values):
        try:
            numbers[row] = parse_number(value)
        except ValueError:
            faulty[row] = True
    texts = {row: value.strip(_BLANKS) for row, value in enumerate(values) if isinstance(value, str)}
    commas = [row for row, text in texts.items() if "," in text]
    grouped = commas and all(_MAYBE_GROUPED.fullmatch(texts[row]) for row in commas)
    plausible = 1000 * np.abs(numbers[commas]).max(initial=0) < grouped_up_to
    if grouped and (plausible or any(map(_NOT_COMMA_STYLE.fullmatch, texts.values()))):
        numbers[commas], faulty[commas] = np.nan, True
    return numbers, faulty


def guard_formula(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe. `parse_name` takes it off.

    >>> guard_formula("=A1"), guard_formula("-1.5"), parse_name(guard_formula("=A1"))
    ("'=A1", '-1.5', '=A1')
    """
    risky = isinstance(value, str) and value.startswith(_FORMULA_STARTS) and not _NUMBER.fullmatch(value)
    return "'" + value if risky else value


def parse_name(value: Any) -> str:
    """A benchmark's name. The integer 7, the real 7.0 and the text 7 agree; 007 stays 007.

    An accented or full-width letter is the same however it is encoded.

    >>> [parse_name(value) for value in (7, 7.0, " 7 ", "007", None)]
    ['7', '7', '7', '007', '']
    """
    if isinstance(value, str):
        guarded = value[:1] == "'" and value.startswith(_FORMULA_STARTS, 1)
        name = value[1:] if guarded else value
        return name.strip(_BLANKS) if name.isascii() else composed(name).strip(_BLANKS).replace("\u00a0", " ")
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value)


def parse_names(values: Sequence[Any]) -> list[str]:
    """`parse_name` for a whole column."""
    if set(map(type, values)) <= {str} and "'" not in (text := "".join(values)) and text.isascii():
        return list(map(str.strip, values, repeat(_BLANKS)))
    return list(map(parse_name, values))


def parse_switch(value: Any) -> bool:
    """Yes or no; a blank is yes. Anything else raises ValueError."""
    word = re.sub(r"(?<=^[01])[.,]0+$", "", parse_name(value).casefold())
    if not word or word in _YES:
        return True
    if word in _NO:
        return False
    raise ValueError(value)
