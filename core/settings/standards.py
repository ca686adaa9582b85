"""The published specifications that the setting STANDARD chooses from."""

from __future__ import annotations

from ..loops.tolerances import Limit, Tolerance
from ..messages import Message
from ..units import MM


def _preset(name: Message, section: float, loop: float, least_length: float = 0.0) -> Tolerance:
    """Make a tolerance from limits in mm/√km. Traverses take the loops' limit."""
    around = Limit(loop * MM, least_length=least_length)
    return Tolerance(Limit(section * MM, least_length=least_length), around, around, name)


def _fgcs(order: str, section: float, loop: float) -> Tolerance:
    return _preset(Message("USA, FGCS 1984, order {order}", order=order), section, loop, 100.0)


def _china(order: int, section: float, loop: float, least_length: float = 0.0) -> Tolerance:
    return _preset(Message("China, GB/T 12897 and 12898, order {order}", order=order), section, loop, least_length)


def _japan(order: int, section: float, loop: float, traverse: float) -> Tolerance:
    name = Message("Japan, public survey, class {order}", order=order)
    return Tolerance(Limit(section * MM), Limit(loop * MM), Limit(traverse * MM), name)


#: In the order of the parameter STANDARD, from 1. Only ever add to the end.
PRESETS: tuple[Tolerance, ...] = (
    _fgcs("1/I", 3, 4),
    _fgcs("1/II", 4, 5),
    _fgcs("2/I", 6, 6),
    _fgcs("2/II", 8, 8),
    _fgcs("3", 12, 12),
    *(_preset(Message("Australia, ICSM SP1, {c} mm per √km", c=c), c, c) for c in (2, 6, 12)),
    _preset(Message("Canada 1978, special order"), 3, 3),
    *(_preset(Message("Canada 1978, order {order}", order=n), c, c) for n, c in enumerate((4, 8, 24, 120), 1)),
    _china(1, 1.8, 2),
    _china(2, 4, 4, 100.0),
    _china(3, 12, 12),
    _china(4, 20, 20),
    _preset(Message("Denmark, precision leveling"), 2, 2),
    _preset(Message("Denmark, quality leveling"), 2.5, 2.5),
    _preset(Message("Denmark, detail leveling"), 3, 3),
    *(_preset(Message("Israel 2021, H{order}", order=n), c, c) for n, c in enumerate((3, 5, 10, 20, 30, 60), 1)),
    _japan(1, 2.5, 2, 15),
    _japan(2, 5, 5, 15),
    _japan(3, 10, 10, 15),
    _japan(4, 20, 20, 25),
)

#: Stored jobs and models may have a STANDARD that is now another. No new preset may take such a number.
RENUMBERED = {31: 27}
