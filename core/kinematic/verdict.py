"""The verdict on a kinematic adjustment.

Two levelings of a section at different dates are not its two runs: the velocities are made to fit their difference.
So each round of leveling has its loops checked by itself.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..loops.misclosures import LoopCheck, check_loops
from ..loops.tolerances import Tolerance
from ..messages import Message
from ..network.network import Network
from ..progress import Progress, silent, stage
from ..units import Unit
from ..verdict.judge import as_used, judge
from ..verdict.misclosures import misclosure_concerns
from ..verdict.verdict import Kind, Verdict
from .estimate import Kinematics
from .ties import WELL_APART


@dataclass(frozen=True, eq=False)
class KinematicVerdict:
    verdict: Verdict
    rounds: list[LoopCheck]  #: the latest first; empty if no limit applies


def judge_kinematics(
    found: Kinematics,
    tolerance: Tolerance | None = None,
    unit: Unit = Unit.METRE,
    progress: Progress = silent,
    *,
    measured: Network | None = None,
    previous: LoopCheck | None = None,
    other_epochs: int = 0,
) -> KinematicVerdict:
    """As `judge`, with the lines reduced to the epoch."""
    result = found.adjustment
    measured = as_used(result, measured or result.network)
    network = result.at_epoch(measured)
    turn = _rounds(found, network.enabled)
    count = int(turn.max()) + 1
    verdict = judge(
        result,
        tolerance,
        unit=unit,
        measured=measured.changed(enabled=turn == 0),
        previous=previous,
        other_epochs=other_epochs,
        progress=stage(progress, 0.0, 1 / count),
    )
    if verdict.loops is None:
        return KinematicVerdict(_with_advice(verdict), [])
    rounds = [verdict.loops]
    blamed = (result.lines.finding > 0) & network.enabled
    for earlier in range(1, count):
        share = stage(progress, earlier / count, (earlier + 1) / count)
        rounds.append(check_loops(network.changed(enabled=turn == earlier), verdict.loops.tolerance, share))
        verdict = verdict.with_concerns(*misclosure_concerns(rounds[-1], unit, blamed))
    if count > 1:
        text = Message(
            "Of earlier leveling of the same sections, {failed} of {count} misclosures are over the limit.",
            failed=sum(check.failed_count for check in rounds[1:]),
            count=sum(check.check_count for check in rounds[1:]),
        )
        verdict = replace(verdict, basis=(*verdict.basis, text))
    return KinematicVerdict(_with_advice(verdict), rounds)


def _with_advice(verdict: Verdict) -> Verdict:
    """Control cannot be evaluated as if nothing moved."""
    advice = Message("A control benchmark may have a wrong height or velocity. Make each in turn a check point.")
    concerns = (replace(one, advice=advice) if one.kind == Kind.TRAVERSE else one for one in verdict.concerns)
    return replace(verdict, concerns=tuple(concerns))


def _rounds(found: Kinematics, used: Array) -> Array:
    """By line: 0 for its section's latest leveling, 1 for that before, and so on; −1 if it is not used."""
    network = found.adjustment.network
    lines = np.flatnonzero(used)
    low, high = np.sort([network.row_start[lines], network.row_end[lines]], axis=0)
    section = low.astype(np.int64) * network.benchmark_count + high
    years = found.years[lines]
    order = np.lexsort((-years, section))
    is_first = np.diff(section[order], prepend=-1) != 0
    steps = np.cumsum(~is_first & (-np.diff(years[order], prepend=0.0) > 2 * WELL_APART * np.ptp(years)))
    turn = np.full(network.line_count, -1)
    turn[lines[order]] = steps - np.maximum.accumulate(steps * is_first)
    return turn
