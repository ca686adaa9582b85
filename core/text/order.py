"""The order in which people expect names: BM2 before BM10."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array

_DIGITS = re.compile(r"([0-9]+)")


def natural_key(name: str) -> tuple[str, str]:
    """Return a sort key under which runs of digits count as numbers, and letter case only breaks ties.

    >>> sorted(["BM10", "bm2", "1.10", "A", "1.9", "BM02", "20"], key=natural_key)
    ['1.9', '1.10', '20', 'A', 'BM02', 'bm2', 'BM10']
    """
    pieces = _DIGITS.split(name.casefold())
    for place in range(1, len(pieces), 2):
        digits = pieces[place].lstrip("0")
        pieces[place] = f"\0{chr(len(digits))}{digits}"  # a number sorts before any letter, and a short one first
    return "".join(pieces), name


def natural_order(names: Sequence[str]) -> Array:
    """Return the indices that sort these names by `natural_key`.

    >>> natural_order(["P10", "P9", "P100"]).tolist()
    [1, 0, 2]
    """
    keys = list(map(natural_key, names))
    return np.array(sorted(range(len(keys)), key=keys.__getitem__), np.intp)
