"""The verdict on a kinematic adjustment."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..loops.misclosures import LoopCheck
from ..loops.tolerances import Tolerance
from ..messages import Message
from ..network.network import Network
from ..progress import Progress, silent
from ..units import Unit
from ..verdict.judge import judge
from ..verdict.verdict import Concern, Kind, Verdict, sentences
from .estimate import Kinematics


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
    """Say whether the heights and velocities of a kinematic adjustment can be signed.

    The lines are reduced to the epoch. Loops and control are then checked in each round of leveling by itself.

    Parameters
    ----------
    found
        The result of `adjust_kinematic`.
    tolerance, unit, progress, measured, previous, other_epochs
        The evidence that `judge` takes. The lines of `measured` are not yet reduced to the epoch.

    Returns
    -------
    KinematicVerdict
        The verdict, and the misclosures of each round.
    """
    verdict = judge(
        found.adjustment,
        tolerance,
        unit=unit,
        measured=measured,
        previous=previous,
        other_epochs=other_epochs,
        progress=progress,
    )
    rounds = [verdict.loops, *verdict.earlier_loops] if verdict.loops else []
    return KinematicVerdict(replace(verdict, concerns=tuple(map(_with_velocities, verdict.concerns))), rounds)


def _with_velocities(concern: Concern) -> Concern:
    """Advice on control must allow for a wrong velocity, and cannot lead to a tool that takes the ground as still."""
    if concern.kind == Kind.TRAVERSE:
        return replace(concern, advice=Message("If the lines are sound, a given height or velocity is wrong."))
    if concern.kind == Kind.CONTROL and concern.cures:
        return replace(concern, advice=sentences(Message("Its given velocity may be wrong."), concern.advice))
    return concern
