"""Numbers in an instrument's records."""

from __future__ import annotations

import re

from .recorder import DamagedRecord

_DECIMAL = re.compile(r"[+-]?[0-9]{1,9}[.,]([0-9]{1,9})")


def decimal(text: str, unit: float) -> tuple[float, float]:
    """A cell's value and that of its last digit, in metres. Anything but a decimal number is damage.

    >>> decimal("-1.25", 1.0)
    (-1.25, 0.01)
    """
    found = _DECIMAL.fullmatch(text.strip())
    if not found:
        raise DamagedRecord
    return float(found[0].replace(",", ".")) * unit, 10.0 ** -len(found[1]) * unit
