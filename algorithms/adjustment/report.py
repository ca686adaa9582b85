"""Gathers what the layers know for an adjustment's report."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.adjustment.result import Adjustment, Flag
from ...core.messages import Message
from ...core.precision.criteria import without_control
from ...core.tables.side_shots import FAULT
from ...core.verdict.verdict import Verdict
from ...layers.network.derived_lines import GRAVITY_FIELDS, STAFF_FIELDS
from ...layers.network.network_data import NetworkData
from ...report.adjustment import Surroundings
from ...report.adjustment_tables import line_cells
from ...report.document import Block, Cells, Table, section
from ...report.loops import misclosure_blocks
from ...report.verdict import remarks, verdict_block, wrong_section
from ...report.wording import FLAGS
from ..base.job import Job
from ..base.reports import report_unit
from ..base.sketch_places import surroundings
from .extras import Extras


def report_surroundings(
    job: Job, data: NetworkData, result: Adjustment, verdict: Verdict, extras: Extras
) -> Surroundings:
    """All that `adjustment_blocks` needs beside the heights."""
    return replace(
        surroundings(job, data, remarks(verdict)),
        small_unit=report_unit(job),
        verdict=[verdict_block(verdict), *wrong_section(verdict)],
        failing=verdict.failing_rows(data.network.row_count),
        of_epoch=data.rows_of_epoch,
        free=without_control(result, job.stage(0.9, 0.95)),
        checks=[*misclosure_blocks(verdict.loops), *_field_notes(data), *extras.blocks],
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
    rows = np.flatnonzero((notes != "") & data.rows_of_epoch)
    unused = ~enabled[rows]
    state = Cells(Message("Flag"), [FLAGS[Flag.DISABLED] if off else "" for off in unused])
    columns = [*line_cells(network, rows), state, Cells(Message("Note"), notes[rows])]
    return section(Message("Notes from the field"), Table(columns, unused.astype(float), np.isin(rows, network.faulty)))


def _corrections(data: NetworkData) -> list[Block]:
    fields = [field for name in (*STAFF_FIELDS, *GRAVITY_FIELDS) if (field := data.lines.field_named(name))]
    if not fields or data.runs.corrected is None:
        return []
    values = [data.lines.numbers(field)[0] for field in fields]
    rows = slice(data.network.row_count)
    columns = [*line_cells(data.network, rows), *(Cells(*column, 2) for column in zip(fields, values))]
    return section(Message("Corrections in the observed values"), Table(columns, np.abs(np.sum(values, axis=0))))
