"""What makes a network unusable. Each check names every row that fails it."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..messages import Message, listing
from ..text.names import undecoded
from .network import Network, Role

#: No height or height difference on Earth is larger, in metres.
LARGEST_HEIGHT = 20_000.0

#: The least and the largest value that a weight is taken from: metres, or a count.
LENGTH_RANGE = (1e-4, 4e7)
SIGMA_RANGE = (1e-10, 1e3)
SETUPS_RANGE = (1e-3, 1e7)

#: Two runs of one sign are taken for a flipped sign, not for noise, above this height difference in metres.
_CLEARLY_SLOPING = 0.02


def outside(values: Array, bounds: tuple[float, float]) -> Array:
    """Mark where a value is missing or out of bounds."""
    return np.asarray(~((values >= bounds[0]) & (values <= bounds[1])))


def value_problems(network: Network) -> list[Message]:
    """Return the problems that no setting would cure. Disabled lines are exempt."""
    problems = []
    nameless = np.zeros(network.line_count, bool)
    if "" in network.names:
        blank = network.names.index("")
        nameless = network.enabled & ((network.start == blank) | (network.end == blank))
    if nameless.any():
        problems.append(
            Message(
                "Lines with no benchmark at one end, in rows {rows}. Name both ends, or disable the lines.",
                rows=listing(network.row[nameless].tolist()),
            )
        )
    problems += undecoded(network.names)
    closed = network.enabled & (network.start == network.end) & ~nameless
    if closed.any():
        problems.append(
            Message(
                "Lines from a benchmark to itself: {lines}. Correct one name, or disable the lines.",
                lines=network.list_lines(closed),
            )
        )
    absurd = (np.abs(network.dh) > LARGEST_HEIGHT) | (np.abs(network.dh_back) > LARGEST_HEIGHT)
    if (absurd & network.enabled).any():
        problems.append(
            Message(
                "Height differences of more than 20 km: {lines}. Check the values and their unit.",
                lines=network.list_lines(absurd & network.enabled),
            )
        )
    absurd_height = np.abs(network.height) > LARGEST_HEIGHT
    if absurd_height.any():
        problems.append(
            Message(
                "Heights of more than 20 km: {names}. Check the values and their unit.",
                names=network.list_benchmarks(absurd_height),
            )
        )
    heightless = (network.role != Role.NEW) & np.isnan(network.height)
    heightless &= (network.role != Role.DATUM) | ~np.isnan(network.height).all()
    if heightless.any():
        problems.append(
            Message(
                "These benchmarks have a role that needs a height, but no height: {names}. Enter it, or make them new.",
                names=network.list_benchmarks(heightless),
            )
        )
    return problems + _sign_problems(network, network.enabled & ~absurd)


def _sign_problems(network: Network, chosen: Array) -> list[Message]:
    both = np.flatnonzero(chosen & ~np.isnan(network.dh + np.where(chosen, network.dh_back, 0)))
    forward, back = network.dh[both], network.dh_back[both]
    blank = (forward * back == 0) & (np.abs(forward + back) > _CLEARLY_SLOPING)
    if blank.any():
        return [
            Message(
                "One run is 0 and the other is not: {lines}. Leave dh_back blank where there is no return run.",
                lines=network.list_lines(both[blank]),
            )
        ]
    alike = 3 * np.abs(forward - back) < np.abs(forward + back)
    clear = alike & (np.abs(forward) > _CLEARLY_SLOPING)
    if 2 * alike.sum() > len(both) and (clear.any() or alike.sum() >= 5):
        return [
            Message(
                "dh_back has the same sign as dh, so its sign seems to be flipped already: {lines}. Give the return "
                "run as it was read, with the opposite sign.",
                lines=network.list_lines(both[alike]),
            )
        ]
    if clear.any():
        return [
            Message(
                "dh and dh_back have the same sign: {lines}. Correct the sign of one run.",
                lines=network.list_lines(both[clear]),
            )
        ]
    return []


def observation_problems(network: Network) -> list[Message]:
    """Return what stops a job that needs measured height differences."""
    missing = network.enabled & np.isnan(network.dh)
    if not missing.any():
        return []
    return [Message("dh is missing: {lines}. Enter it, or disable the lines.", lines=network.list_lines(missing))]


def length_problems(network: Network) -> list[Message]:
    """Return what stops a job that needs every line's length."""
    bad = network.enabled & outside(network.length, LENGTH_RANGE)
    if not bad.any():
        return []
    return [
        Message(
            "The length is missing, not positive or absurd: {lines}. Enter it, or choose a weighting or a limit that "
            "needs no length.",
            lines=network.list_lines(bad),
        )
    ]
