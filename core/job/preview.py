"""What an edit would make of a job, before it is made."""

from __future__ import annotations

from collections.abc import Mapping
from math import nan
from typing import Any

from .contents import Contents
from .derivation import Derivation, derive
from .reading_edits import correct_readings


def preview(contents: Contents, values: Mapping[int, Mapping[str, object]]) -> Derivation:
    """The job with these new values, by reading and field. `contents` stays as it is."""
    edit = correct_readings(contents, values)
    trial = contents.copied()
    trial.log.append(edit)
    for change in edit.changes:
        fid = int(change.row)
        blank = "" if isinstance(getattr(trial.readings[fid], change.field), str) else nan
        cells: dict[str, Any] = {change.field: blank if change.new is None else change.new}
        changed = trial.readings[fid]._replace(**cells)
        trial.put_readings([changed], [fid])
    return derive(trial)
