"""Where an output goes. Each kind is written under a passing name first, and takes its place only at the end."""

from __future__ import annotations

import uuid
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsFeature,
)

from ...core.messages import Message, PlumblineError
from ...core.progress import Progress
from ...core.text.parsing import guard_formula
from .output_layer import OutputLayer


class WriteError(PlumblineError):
    def __init__(self, where: Any, reason: Any) -> None:
        super().__init__(
            Message(
                "Could not write {where}: {reason}\nCheck that the disk has room, that you may write there, and that "
                "no other program has it open. No output was changed.",
                where=str(where),
                reason=reason,
            )
        )


def fill(sink: Any, layer: OutputLayer, where: Any, progress: Progress, guarded: bool = False) -> None:
    """Add the rows to a feature sink. With `guarded`, no text can be taken for a formula."""
    feature, done = QgsFeature(), 0
    for batch in layer.batches():
        progress(done / len(layer))
        for attributes, geometry in batch:
            feature.setAttributes(list(map(guard_formula, attributes)) if guarded else attributes)
            if geometry is not None:
                feature.setGeometry(geometry)
            if not sink.addFeature(feature):
                raise WriteError(where, sink.lastError())
        done += len(batch)
    if not sink.flushBuffer():
        raise WriteError(where, sink.lastError())


def passing_name() -> str:
    return f"plumbline_partial_{uuid.uuid4().hex[:8]}"


class Destination:
    """`prepare` does the long work, `commit` is quick, and `clean_up` always comes last."""

    #: Destinations that can undo a commit go first.
    order = 0
    where: Any = ""

    def prepare(self, progress: Progress) -> None:
        raise NotImplementedError

    def commit(self) -> str:
        """Put the output in its place, and return what Processing calls it."""
        raise NotImplementedError

    def clean_up(self, succeeded: bool) -> None:
        raise NotImplementedError


class ProcessingSink(Destination):
    """A temporary layer, or any other sink that only Processing can make."""

    def __init__(self, name: str, make: Callable[[OutputLayer], tuple[Any, str]], layer: OutputLayer) -> None:
        self.where, self._make, self._layer, self._result = name, make, layer, ""

    def prepare(self, progress: Progress) -> None:
        sink, self._result = self._make(self._layer)
        if sink is None:
            raise WriteError(self.where, "")
        fill(sink, self._layer, self.where, progress)

    def commit(self) -> str:
        return self._result

    def clean_up(self, succeeded: bool) -> None:
        """Processing discards a temporary layer that nobody loads."""
