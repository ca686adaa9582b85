"""Edits that would mend a fault, in a form that a program can apply."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, IntEnum, auto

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


@dataclass(frozen=True)
class Cure:
    """An edit that is only ever offered, since the user must know that it is right."""

    action: Action
    label: Message  #: the edit in a few words, as for a button
    lines: tuple[int, ...] = ()  #: rows of the lines' table, from 0; never an inner piece
    run: WhichRun = WhichRun.WHOLE
    name: str = ""
    new_name: str = ""
    value: int = 0


def make_check_point(name: str) -> Cure:
    """Make the cure for a given height that is wrong."""
    return Cure(Action.MAKE_CHECK_POINT, Message("Make {name} a check point", name=name), name=name)
