"""What a map says of each adjusted line. The layers, the reports and the plan all draw these states alike."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...core.adjustment.result import Adjustment, Flag, LineResults
from ...core.arrays import Array
from ...core.messages import Message
from ..adjustment_tables import FLAGS
from .palette import BAD, DOUBTED, FITTING, MUTED, UNUSED, WARNING

#: A residual is large from so many of its own sigmas, which one sound line in 80 reaches…
_LARGE = 2.5
#: …or, in a network of so many lines that this would speckle the map, from this share of the critical value.
_LARGE_SHARE = 0.8


class State(IntEnum):
    """What a map says of a line. The states are in the order of drawing, so that the worst lie on top."""

    DISABLED = 0
    UNCHECKED = 1
    FITS = 2
    LARGE = 3  #: it passes its test, but only just
    FAILS = 4  #: it fails a test, perhaps through another line's error
    REJECTED = 5
    BLAMED = 6  #: the likely cause

    @property
    def word(self) -> str:
        """The state as the field `state` spells it."""
        return self.name.lower()

    @property
    def is_problem(self) -> bool:
        """Whether a line in this state must be seen at any scale."""
        return self >= State.FAILS


STATE_WORDS = tuple(state.word for state in State)


@dataclass(frozen=True)
class Look:
    """How a state is drawn. `width` is in mm, and `pattern` is solid, dash or dot."""

    label: Message
    colour: str
    width: float
    pattern: str = "solid"


LOOKS = {
    State.DISABLED: Look(FLAGS[Flag.DISABLED], UNUSED, 0.35, "dash"),
    State.UNCHECKED: Look(Message("Not checked"), MUTED, 0.35, "dot"),
    State.FITS: Look(Message("No error found"), FITTING, 0.45),
    State.LARGE: Look(Message("Large residual, within its limit"), WARNING, 0.6),
    State.FAILS: Look(Message("Fails a check"), DOUBTED, 0.9),
    State.REJECTED: Look(Message("Set aside as wrong"), BAD, 0.7, "dash"),
    State.BLAMED: Look(Message("Likely blunder"), BAD, 1.3),
}


def line_states(result: Adjustment, rows: LineResults, failing: Array | None = None) -> Array:
    """Find each row's `State`. `failing` marks those that fail a check outside the adjustment, such as a loop's.

    One blunder makes its neighbours fail their tests too. They get a paler colour, so that the culprit stands out.
    """
    flag = rows.flag
    size = np.nan_to_num(np.abs(rows.w if result.options.a_priori else rows.tau))
    large = max(_LARGE, _LARGE_SHARE * np.nan_to_num(result.critical, posinf=0.0))
    failing = np.zeros(len(flag), bool) if failing is None else failing
    cases = {
        State.REJECTED: (flag == Flag.REJECTED) | ((flag == Flag.DISABLED) & failing),
        State.DISABLED: flag == Flag.DISABLED,
        State.BLAMED: rows.finding > 0,
        State.FAILS: (flag == Flag.SUSPECT) | failing,
        State.UNCHECKED: flag == Flag.UNCHECKED,
        State.LARGE: size > large,
    }
    return np.select(list(cases.values()), list(cases), State.FITS)
