"""What the heights of a level book start from: known heights, or else the files' own, which are only assumed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import isnan, nan

import numpy as np

from ..arrays import connected_components
from ..fieldwork.marks import merge_marks
from ..fieldwork.reduction import Reduction
from ..fieldwork.stretches import ReducedSetup
from ..fieldwork.survey import Mark
from ..messages import InputError, Message, listing
from ..network.building import Benchmarks
from ..network.network import Network, Role
from ..verdict.verdict import Concern, Kind, Value

_HOLDING = (Role.FIXED, Role.WEIGHTED, Role.DATUM)
_HOLDING_WORDS = (None, *(role.word for role in _HOLDING))


@dataclass(frozen=True, eq=False)
class Start:
    benchmarks: Benchmarks
    #: The known heights that the runs reach, and those that had to be assumed.
    control: dict[str, float]
    assumed: dict[str, float]
    #: The points whose heights follow from an assumed one.
    resting_on_assumed: frozenset[str]

    @property
    def concerns(self) -> list[Concern]:
        """One assumed height is a datum like any other. Beside another start, it gives heights that do not compare."""
        if not self.assumed:
            return []
        names = listing(self.assumed, most=12)
        if len(self.assumed) == 1 and not self.control:
            title = Message(
                "No height is known, so the heights are assumed: they start from the file's own at {name}.", name=names
            )
            return [Concern(Kind.CONTROL, Value.PASSED, title, Message("Enter a known height for real ones."))]
        title = Message(
            "Some runs are not joined to the others or to a known height. Their heights are assumed: each part starts "
            "from the file's own, at {names}.",
            names=names,
        )
        advice = Message("Tie the parts together, or give each a known height.")
        return [Concern(Kind.CONTROL, Value.UNPROVEN, title, advice)]

    @staticmethod
    def reached(network: Network) -> Network:
        """Without the lines that a fault has cut off from every start. Their points get no height."""
        start, end = network.start[network.enabled], network.end[network.enabled]
        component = connected_components(start, end, network.benchmark_count)[1]
        is_held = np.isin(component, component[np.isin(network.role, _HOLDING)])
        return network.changed(enabled=network.enabled & is_held[network.start])


def find_start(reduction: Reduction, given: Sequence[Mark]) -> Start:
    """Each part of the survey that reaches no known height starts from the first height that its file gives."""
    names = list(dict.fromkeys(name for section in reduction.sections for name in (section.start, section.end)))
    index = {name: place for place, name in enumerate(names)}
    heighted = {name: mark for name, mark in merge_marks([*given, *reduction.marks]).items() if not isnan(mark.height)}
    marks = {name: mark for name, mark in heighted.items() if name in index}
    control = {name: mark.height for name, mark in marks.items() if mark.role in _HOLDING_WORDS}
    if given and not control:
        raise InputError(
            Message(
                "No known height belongs to a point of the files. Known: {known}. Leveled: {leveled}. Give a point "
                "the same name in both, with a height, and the role “fixed” if there are roles.",
                known=listing(list(heighted) or ["–"], most=20),
                leveled=listing(names, most=20),
            )
        )
    ends = np.array([(index[section.start], index[section.end]) for section in reduction.sections]).T
    component = connected_components(ends[0], ends[1], len(names))[1].tolist()
    controlled = {component[index[name]] for name in control}
    started = set(controlled)
    assumed = {}
    starts = [(entry.back, reduction.runs[entry.run - 1].start_height) for entry in _first_setups(reduction)]
    for name, height in starts + [(name, nan) for name in names]:
        if name in index and component[index[name]] not in started:
            started.add(component[index[name]])
            assumed[name] = 0.0 if isnan(height) else height
            marks[name] = Mark("", 0, name, assumed[name])
    marks.update((name, mark) for name, mark in heighted.items() if name not in index)  # for the verdict to name
    benchmarks = Benchmarks(
        id=list(marks),
        height=[mark.height for mark in marks.values()],
        role=[mark.role or Role.FIXED for mark in marks.values()],
        sigma=[mark.sigma for mark in marks.values()],
    )
    resting = frozenset(name for name in names if component[index[name]] not in controlled)
    return Start(benchmarks, control, assumed, resting)


def _first_setups(reduction: Reduction) -> list[ReducedSetup]:
    return list({entry.run: entry for entry in reversed(reduction.setups)}.values())[::-1]
