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
from ...layers.network.side_shots import FAULT
from ...report.adjustment import Surroundings
from ...report.adjustment_tables import line_cells
from ...report.document import Block, Bullets, Cells, Table, section
from ...report.verdict import adjustment_verdict
from ...report.wording import FLAGS
from ..base.job import Job
from ..base.reports import report_unit
from ..base.sketch_places import surroundings
from ..base.tolerance_parameters import misclosures_for_report
from .extras import Extras


def report_surroundings(
    job: Job,
    data: NetworkData,
    result: Adjustment,
    findings: Sequence[Text],
    warnings: Sequence[Text],
    extras: Extras,
    loops: LoopCheck | None,
) -> Surroundings:
    """All that `adjustment_blocks` needs beside the heights."""
    return replace(
        surroundings(job, data, warnings),
        small_unit=report_unit(job),
        verdict=[adjustment_verdict(result, len(warnings)), *section(Message("Blunders"), Bullets(findings))],
        free=without_control(result, job.stage(0.9, 0.95)),
        checks=[*misclosures_for_report(data, loops, job.stage(0.95, 1.0)), *_field_notes(data), *extras.blocks],
        record=_corrections(data),
        geopotentials=extras.geopotentials,
        settings=extras.settings,
    )


def _field_notes(data: NetworkData) -> list[Block]:
    """The lines' notes, where the import records what its field checks found.

    A note that says why the import disabled a line may be untrue once someone has mended and enabled that line.
    """
    field = data.lines.field_named("note")
    if field is None:
        return []
    network = data.network
    enabled = network.enabled[: network.row_count]
    notes = np.array(data.lines.names(field), object)
    if fault := data.lines.field_named(FAULT):
        notes[enabled & (data.lines.numbers(fault)[0] > 0)] = Message("The import disabled it. It was enabled since.")
    rows = np.flatnonzero(notes != "")
    unused = ~enabled[rows]
    state = Cells(Message("Flag"), [FLAGS[Flag.DISABLED] if off else "" for off in unused])
    columns = [*line_cells(network, rows), state, Cells(Message("Note"), notes[rows])]
    return section(Message("Notes from the field"), Table(columns, unused.astype(float), unused))


def _corrections(data: NetworkData) -> list[Block]:
    fields = [field for name in (*STAFF_FIELDS, *GRAVITY_FIELDS) if (field := data.lines.field_named(name))]
    if not fields or data.runs.corrected is None:
        return []
    values = [data.lines.numbers(field)[0] for field in fields]
    rows = slice(data.network.row_count)
    columns = [*line_cells(data.network, rows), *(Cells(*column, 2) for column in zip(fields, values))]
    return section(Message("Corrections in the observed values"), Table(columns, np.abs(np.sum(values, axis=0))))
