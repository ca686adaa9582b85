"""The gross errors that the tests found, and edits that would mend a fault, in a form that a program can apply."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from ..arrays import Array
from ..messages import Message


class WhichRun(IntEnum):
    """Which part of a line is meant, where it holds both runs of its section."""

    WHOLE = 0
    FORWARD = 1  #: `dh` alone
    BACK = 2  #: `dh_back` alone


class Action(Enum):
    REVERSE_SIGN = auto()  #: of `lines`, or of their `run`
    CHANGE_END = auto()  #: in `lines`, write `new_name` for `name`
    MERGE_NAMES = auto()  #: everywhere, write `new_name` for `name`
    SET_ASIDE = auto()  #: disable `lines`, or drop their `run`
    MAKE_CHECK_POINT = auto()  #: stop holding the benchmark `name`
    CHANGE_SETTING = auto()  #: give the setting `name` this `value`
    ACCEPT = auto()  #: ask for a reason to accept these `breaches` of the field rule `name`


@dataclass(frozen=True)
class Cure:
    """An edit that is only ever offered, since the user must know that it is right."""

    action: Action
    label: Message  #: the edit in a few words, as for a button
    lines: tuple[int, ...] = ()  #: rows of the lines' table, from 0; never an inner piece
    run: WhichRun = WhichRun.WHOLE
    name: str = ""
    new_name: str = ""
    value: float = 0
    breaches: tuple[str, ...] = ()  #: keys of the setting ACCEPTED
    reason: str = ""  #: the one with which they are accepted now


def make_check_point(name: str) -> Cure:
    """Make the cure for a given height that is wrong."""
    return Cure(Action.MAKE_CHECK_POINT, Message("Make {name} a check point", name=name), name=name)


@dataclass(frozen=True, eq=False)
class Finding:
    """A gross error. It lies in one of `lines`, or in the given height of one of `control`.

    Lines between the same two benchmarks are wrong together, unless the error lies `between_runs`.
    """

    lines: Array  #: indices of the network's lines
    control: Array  #: indices of weighted control benchmarks
    errors: Array  #: for each line and then each benchmark, observed − true if the error is there, in metres
    sigma: float  #: the standard deviation of the estimated error
    statistic: float  #: its size in those standard deviations
    located: bool  #: one run, or one section with all its lines, is to blame, and can be set aside
    presumed: bool = False  #: other sections would explain it as well, but each has runs that agree
    sole_tie: bool = False  #: the section alone joins two pieces, so their control may be at fault
    between_runs: bool = False  #: the runs of one section disagree
    run: WhichRun = WhichRun.WHOLE  #: the run to blame, if its line holds two
    gap: float = 0.0  #: by how much that run differs from the mean of its section's others, in metres
    count: int = 1  #: how many errors lie among them
    #: The places in `control` where not the given height is meant, but one that GNSS measured.
    measured: tuple[int, ...] = ()
