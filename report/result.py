"""The report of a computed network, whatever its corrections and its model."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..core.adjustment.result import Flag
from ..core.arrays import Array
from ..core.corrections.formulas import GravityCorrection
from ..core.corrections.gravity import HeightType
from ..core.gnss.model import Surface, position_of
from ..core.messages import Message, Text
from ..core.pipeline.result import Result
from ..core.progress import Progress
from ..core.quantities import LENGTH, SMALL, Quantity
from ..core.settings.catalogue import DEFINITIONS, WEIGHTINGS
from ..core.settings.definition import Definition, Form
from ..core.settings.settings import Estimator, Settings
from ..core.tables.lines import FAULT
from ..core.tables.network import NetworkTables
from .adjustment import adjustment_blocks, power_figure
from .adjustment_tables import FLAGS, line_cells
from .document import Block, Bullets, Cells, TableBlock, section
from .heights import HeightList
from .loops import misclosure_blocks
from .models import gnss_blocks, kinematic_blocks, round_blocks, surface_sentences


def result_blocks(
    result: Result[Any],
    heights: HeightList,
    sketch: tuple[Array, bool],
    progress: Progress,
    record: Sequence[Block] = (),
    about: Sequence[tuple[Text, Text]] = (),
    list_file: str = "",
) -> list[Block]:
    """`sketch` has the benchmarks' places on the map, and whether those are schematic.

    A job's report also has the `record` of its files, facts `about` it, and the name of its list of heights.
    """
    estimate, verdict, tables = result.estimate, result.verdict, result.tables
    checks = (
        round_blocks(estimate.kinematics, estimate.rounds) if estimate.kinematics else misclosure_blocks(verdict.loops)
    )
    checks += _field_notes(tables)
    if estimate.gnss:
        checks += gnss_blocks(estimate.gnss, result.unit, *sketch, _origin(estimate.gnss.surface, estimate.centre))
    if estimate.search:
        figure = power_figure((WEIGHTINGS[result.adjustment.options.weighting], estimate.search))
        checks += section(Message("Search for the power"), figure)
    checks += [*_corrections(result), *record]
    facts = [*model_facts(result.settings), *about]
    if estimate.kinematics:
        return kinematic_blocks(estimate.kinematics, verdict, result.unit, sketch, checks, facts)
    return adjustment_blocks(result, heights, sketch, checks, facts, list_file, progress)


def result_title(result: Result[Any]) -> Message:
    if result.estimate.kinematics:
        return Message("Heights and velocities")
    return Message("Leveling adjustment with GNSS heights") if result.estimate.gnss else Message("Leveling adjustment")


def model_sentences(result: Result[Any]) -> list[Message]:
    """Say what the model has found beyond heights, for a log."""
    estimate = result.estimate
    if estimate.kinematics:
        return [Message("The heights are those of {epoch:.2f}.", epoch=estimate.kinematics.epoch)]
    if estimate.search:
        return [Message("The power {power:g} gives the least average σ.", power=estimate.search.best)]
    return surface_sentences(estimate.gnss) if estimate.gnss else []


def model_facts(settings: Settings) -> list[tuple[Text, Text]]:
    """Return the settings of the model, and of gravity."""
    names = {
        Estimator.LEVELING: ["GEOPOTENTIAL"] if settings["GEOPOTENTIAL"] else [],
        Estimator.GNSS: ["SURFACE", "GEOID_RASTER", "GEOID_SIGMA", "GEOID_CORRELATION"],
        Estimator.KINEMATIC: ["VELOCITY_SIGMA"],
    }[settings.estimator]
    if (
        settings["GEOPOTENTIAL"] == HeightType.HELMERT + 1
        or settings["GRAVITY_CORRECTION"] == GravityCorrection.ORTHOMETRIC
    ):
        names.append("HELMERT_GRADIENT")

    def shown(setting: Definition, value: Any) -> Text:
        if setting.form is Form.CHOICE:
            return setting.choices[int(value)]
        return Path(value).stem if setting.form.is_path else f"{value or 0:g}"

    return [
        (DEFINITIONS[name].label, shown(DEFINITIONS[name], settings[name])) for name in names if settings[name] != ""
    ]


def _origin(surface: Surface, centre: tuple[float, float] | None) -> Message:
    """Say where the surface has its offset."""
    east, north = surface.origin
    if centre is None:
        return Message("East {east}, north {north}", east=Quantity(east, LENGTH, 1), north=Quantity(north, LENGTH, 1))
    latitude, longitude = np.degrees(position_of(east, north, centre))
    return Message("Latitude {latitude:.6f}°, longitude {longitude:.6f}°", latitude=latitude, longitude=longitude)


def _field_notes(data: NetworkTables) -> list[Block]:
    """Return the lines' notes, where the import records what its field checks found.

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
    return section(
        Message("Notes from the field"), TableBlock(columns, unused.astype(float), np.isin(rows, network.faulty))
    )


def _corrections(result: Result[Any]) -> list[Block]:
    """Tabulate each line's corrections. The verdict's box has their ranges."""
    corrections, network = result.corrected.corrections, result.tables.network
    if not corrections:
        return []
    rows = slice(network.row_count)
    values = [one.values[rows] for one in corrections]
    columns = [
        *line_cells(network, rows),
        *(Cells(one.title, metres, 2, kind=SMALL) for one, metres in zip(corrections, values)),
    ]
    table = TableBlock(columns, np.abs(np.sum(values, axis=0))).of_rows(result.tables.rows_of_epoch)
    return section(Message("Corrections in the observed values"), Bullets(result.corrected.facts.notes), table)
