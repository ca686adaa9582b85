"""One undo history over the two layers of a network, each of which has its own in QGIS."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

from qgis.PyQt import sip

from ..connections import Connections


@dataclass(eq=False)
class Step:
    """A command on one layer's undo stack."""

    layer: Any
    place: int  #: the stack's index when this is its last command that is done
    address: int  #: tells it from a later command in the same place
    sequel: Step | None = None  #: the other layer's command that it brought about
    cause: Step | None = None

    @property
    def exists(self) -> bool:
        return self.address == _address(self.layer, self.place)

    @property
    def distance(self) -> int:
        """The commands done since this step: 0 if it is the next to be undone, and −1 if the next to be redone."""
        return int(self.layer.undoStack().index() - self.place)


def _address(layer: Any, place: int) -> int:
    stack = layer.undoStack()
    return int(sip.unwrapinstance(stack.command(place - 1))) if 0 < place <= stack.count() else 0


class History:
    """Undoes and redoes a step and its sequel together, from whichever layer that is asked for.

    After each move of a stack, `settled` is called with the layer, and with whether the other layer has yet to
    follow. What it then edits is the step's sequel.
    """

    def __init__(self, layers: Sequence[Any], settled: Callable[[Any, bool], None]) -> None:
        self._settled = settled
        self._steps: list[Step] = []
        self._indexes = {layer.id(): layer.undoStack().index() for layer in layers}
        self._busy = False
        self._connections = Connections()
        for layer in layers:
            self._connections.add(layer.undoStack().indexChanged, partial(self._moved, layer))

    def close(self) -> None:
        self._connections.close()

    def next_undo(self) -> Step | None:
        step = next((step for step in reversed(self._steps) if step.distance == 0), None)
        return step.cause if step and step.cause and step.cause.exists and step.cause.distance == 0 else step

    def next_redo(self) -> Step | None:
        return next((step for step in self._steps if step.distance == -1), None)

    def undo(self) -> None:
        if step := self.next_undo():
            step.layer.undoStack().undo()

    def redo(self) -> None:
        if step := self.next_redo():
            step.layer.undoStack().redo()

    def _moved(self, layer: Any, index: int) -> None:
        before, self._indexes[layer.id()] = self._indexes[layer.id()], index
        self._steps = [step for step in self._steps if step.exists]
        low, high = sorted((before, index))
        passed = [step for step in self._steps if step.layer is layer and low < step.place <= high]
        new = None
        if index > before and not any(step.place == index for step in passed):
            new = Step(layer, index, _address(layer, index))
            self._steps.append(new)
        if self._busy:
            self._settled(layer, False)
            return
        with self._quietly():
            # QGIS merges a change of geometry into the last one, which leaves the index where it was.
            follow = new is not None or index == before
            for step in passed if index > before else reversed(passed):
                follow |= not self._take_along(step, forwards=index > before)
            self._settled(layer, follow)
        if new is not None and self._steps[-1] is not new:
            new.sequel, self._steps[-1].cause = self._steps[-1], new

    def _take_along(self, step: Step, forwards: bool) -> bool:
        """Undo or redo a step's partner, and return False if later edits stand in its way."""
        partner = step.sequel or step.cause
        if partner is None:
            return True
        if not partner.exists or partner.distance != -forwards:
            return False
        stack = partner.layer.undoStack()
        stack.redo() if forwards else stack.undo()
        return True

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        self._busy = True
        try:
            yield
        finally:
            self._busy = False
