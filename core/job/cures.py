"""Plans the cure that a verdict offers as changes of cells. A job logs them, and other layers can undo them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..adjustment.cures import Action, Cure, WhichRun
from ..messages import Message
from ..network.network import Role
from .benchmark_edits import merge_names, set_benchmark
from .contents import Contents
from .derivation import Derivation
from .edits import Edit
from .line_edits import Line, LineEdits


def plan_cure(cure: Cure, lines: Sequence[Line], contents: Contents, derivation: Derivation) -> Edit:
    """Plan a cure of the data as one step. `lines` are those that it names, or the typed ones of a name to merge."""
    if cure.action is Action.MERGE_NAMES:
        return merge_names(contents, cure.name, cure.new_name, lines)
    if cure.action is Action.MAKE_CHECK_POINT:
        return set_benchmark(contents, cure.name, {"role": Role.CHECK.word})
    parts = [_of_line(cure, LineEdits(contents, derivation, line)) for line in lines]
    if len(parts) == 1:
        return parts[0]
    return replace(
        parts[0],
        description=Message("{changes}", changes=[part.description for part in parts]),
        changes=[change for part in parts for change in part.changes],
        files=sorted({file for part in parts for file in part.files}),
    )


def _of_line(cure: Cure, edits: LineEdits) -> Edit:
    back = None if cure.run is WhichRun.WHOLE else cure.run is WhichRun.BACK
    if cure.action is Action.REVERSE_SIGN:
        return edits.reverse_sign(back)
    if cure.action is Action.CHANGE_END:
        return edits.change_end(cure.name, cure.new_name)
    return edits.use(False) if back is None else edits.set_aside_direction(back)
