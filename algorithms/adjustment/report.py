"""Gathers what the layers know for an adjustment's report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.adjustment.result import Adjustment, Flag
from ...core.loops.misclosures import LoopCheck
from ...core.messages import Message, Text
from ...core.precision.criteria import without_control
from ...layers.network.corrected import GRAVITY_FIELDS, STAFF_FIELDS
from ...layers.network.network_data import NetworkData
from ...report.adjustment import adjustment_blocks
from ...report.adjustment_tables import line_cells
from ...report.document import Block, Cells, Table, section
from ...report.wording import FLAGS
from ..base.job import Job
from ..base.sketch_places import surroundings
from ..base.tolerance_parameters import misclosures_for_report
from .extras import Extras


def report_blocks(
    job: Job,
    data: NetworkData,
    result: Adjustment,
    findings: Sequence[Text],
    warnings: Sequence[Text],
    extras: Extras,
    loops: LoopCheck | None,
) -> list[Block]:
    around = replace(
        surroundings(job, data, warnings),
        findings=findings,
        free=without_control(result, job.stage(0.9, 0.95)),
        checks=[
            *_field_notes(data),
            *misclosures_for_report(data, loops, job.stage(0.95, 1.0)),
            *_corrections(data),
            *extras.blocks,
        ],
        geopotentials=extras.geopotentials,
        settings=extras.settings,
    )
    return adjustment_blocks(result, around)


def _field_notes(data: NetworkData) -> list[Block]:
    """The lines' notes, where the import records what its field checks found."""
    field, network = data.lines.field_named("note"), data.network
    if field is None:
        return []
    notes = np.array(data.lines.names(field), object)
    rows = np.flatnonzero(notes != "")
    unused = ~network.enabled[rows]
    state = Cells(Message("Flag"), [FLAGS[Flag.DISABLED] if off else "" for off in unused])
    columns = [*line_cells(network, rows), state, Cells(Message("Note"), notes[rows])]
    return section(Message("Notes from the field"), Table(columns, unused.astype(float), unused))


def _corrections(data: NetworkData) -> list[Block]:
    fields = [field for name in (*STAFF_FIELDS, *GRAVITY_FIELDS) if (field := data.lines.field_named(name))]
    if not fields or data.runs.corrected is None:
        return []
    values = [data.lines.numbers(field)[0] for field in fields]
    columns = [*line_cells(data.network, slice(None)), *(Cells(*column, 2) for column in zip(fields, values))]
    return section(Message("Corrections in the observed values"), Table(columns, np.abs(np.sum(values, axis=0))))
