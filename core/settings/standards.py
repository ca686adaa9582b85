"""The published specifications that the setting STANDARD chooses from."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..loops.tolerances import Limit, Tolerance
from ..messages import Message
from ..units import ARC_SECOND, MM

#: The most metres for which a set-up without distances counts: ten set-ups make a kilometre.
SETUP_LENGTH = 100.0

_UNREAD = Message("Its figures were not read at their source: compare them with your copy.")
_ONLY_LIMITS = Message("Its limits were not read at their source, and its field rules are not known.")
_DANISH = Message(
    "Its limit for two runs and its precision were read at their source, but no limit for loops and no field rule."
)


class Preset(NamedTuple):
    """All that is known of a published specification. A rule that is missing is unknown, and not absent."""

    tolerance: Tolerance
    rules: Mapping[str, float]  #: the field rules, by setting and in its unit
    caveat: Message  #: what was not read at its source
    sigma_km: float | None  #: the expected standard deviation of one run of 1 km, in metres


def _preset(
    name: Message,
    section: float,
    loop: float,
    traverse: float = 0.0,
    *,
    least: tuple[float, float] = (0.0, 0.0),
    caveat: Message | None = None,
    sigma: float = 0.0,
    **rules: float | None,
) -> Preset:
    """Make a preset from limits and a sigma in mm/√km, and the `least` metres of sections and of loops."""
    tolerance = Tolerance(
        Limit(section * MM, least_length=least[0]),
        Limit(loop * MM, least_length=least[1]),
        Limit((traverse or loop) * MM, least_length=least[1]),
        name,
    )
    known = {setting: value for setting, value in rules.items() if value}
    return Preset(tolerance, known, caveat or (_UNREAD if known else _ONLY_LIMITS), sigma * MM or None)


def _fgcs(order: str, section: float, loop: float, sight: float, setup: float, summed: float, station: float) -> Preset:
    return _preset(
        Message("USA, FGCS 1984, order {order}", order=order),
        section,
        loop,
        least=(100.0, 0.0),
        MAX_SIGHT=sight,
        MIN_READING=0.5,
        MAX_SETUP_IMBALANCE=setup,
        MAX_SECTION_IMBALANCE=summed,
        MAX_STATION_DIFFERENCE=station,
        MAX_COLLIMATION=20.6 if order == "3" else 10.3,  # 0.10 and 0.05 mm for each metre
        EVEN_SETUPS=True,
    )


def _australia(c: float, sight: float, lowest: float, peg: float) -> Preset:
    """Make a preset whose peg test may show `peg` mm in 80 m."""
    name = Message("Australia, ICSM SP1, {c} mm per √km", c=c)
    seconds = round(peg * MM / 80 / ARC_SECOND, 1)
    return _preset(name, c, c, MAX_SIGHT=sight, MIN_READING=lowest, MAX_COLLIMATION=seconds)


def _canada(order: int, c: float, sight: float | None = None, setup: float | None = None) -> Preset:
    name = Message("Canada 1978, order {order}", order=order) if order else Message("Canada 1978, special order")
    return _preset(name, c, c, MAX_SIGHT=sight, MAX_SETUP_IMBALANCE=setup)


def _china(order: int) -> Preset:
    def of(*by_order: float) -> float:
        return by_order[order - 1]

    least = of(100, 100, 0, 0)
    return _preset(
        Message("China, GB/T 12897 and 12898, order {order}", order=order),
        of(1.8, 4, 12, 20),
        of(2, 4, 12, 20),
        least=(least, least),
        sigma=of(0.45, 1, 3, 5) * 2**0.5,  # the standard gives that of the mean of two runs
        MAX_SIGHT=of(30, 50, 75, 100),
        MIN_SIGHT=of(4, 3, 0, 0),
        MIN_READING=of(0.65, 0.55, 0, 0),
        MAX_READING=of(2.8, 2.8, 0, 0),
        MAX_SETUP_IMBALANCE=of(1, 1.5, 2, 3),
        MAX_RUNNING_IMBALANCE=of(3, 6, 5, 10),
        MAX_STATION_DIFFERENCE=of(0.4, 0.6, 3, 5),
        MAX_COLLIMATION=of(15, 15, 20, 20),
        EVEN_SETUPS=True,
    )


def _denmark(name: Message, c: float, sigma: float) -> Preset:
    return _preset(name, c, c, caveat=_DANISH, sigma=sigma)


def _israel(order: int, c: float, sight: float) -> Preset:
    return _preset(Message("Israel 2021, H{order}", order=order), c, c, MAX_SIGHT=sight)


def _japan(order: int, section: float, loop: float, traverse: float, sight: float, lowest: float = 0.0) -> Preset:
    name = Message("Japan, public survey, class {order}", order=order)
    return _preset(name, section, loop, traverse, MAX_SIGHT=sight, MIN_READING=lowest, EVEN_SETUPS=True)


#: In the order of the parameter STANDARD, from 1. Only ever add to the end.
PRESETS: tuple[Preset, ...] = (
    _fgcs("1/I", 3, 4, sight=50, setup=2, summed=4, station=0.3),
    _fgcs("1/II", 4, 5, sight=60, setup=5, summed=10, station=0.3),
    _fgcs("2/I", 6, 6, sight=60, setup=5, summed=10, station=0.6),
    _fgcs("2/II", 8, 8, sight=70, setup=10, summed=10, station=0.7),
    _fgcs("3", 12, 12, sight=90, setup=10, summed=10, station=1.3),
    _australia(2, sight=40, lowest=0.5, peg=0.3),
    _australia(6, sight=60, lowest=0.5, peg=0.8),
    _australia(12, sight=80, lowest=0.3, peg=1.5),
    _canada(0, 3, sight=50, setup=5),
    _canada(1, 4, sight=60, setup=10),
    _canada(2, 8),
    _canada(3, 24),
    _canada(4, 120),
    *map(_china, (1, 2, 3, 4)),
    _denmark(Message("Denmark, precision leveling"), 2, sigma=0.6),
    _denmark(Message("Denmark, quality leveling"), 2.5, sigma=1.0),
    _denmark(Message("Denmark, detail leveling"), 3, sigma=1.5),
    _israel(1, 3, sight=30),
    _israel(2, 5, sight=40),
    _israel(3, 10, sight=50),
    _israel(4, 20, sight=80),
    _israel(5, 30, sight=100),
    _israel(6, 60, sight=100),
    _japan(1, 2.5, 2, 15, sight=50, lowest=0.2),
    _japan(2, 5, 5, 15, sight=60),
    _japan(3, 10, 10, 15, sight=70),
    _japan(4, 20, 20, 25, sight=70),
)

#: Stored jobs and models may have a STANDARD that is now another. No new preset may take such a number.
RENUMBERED = {31: 27}
