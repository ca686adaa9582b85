"""plumbline:correct"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.corrections.staff_and_gravity import GravityCorrection, gravity_correction
from ...core.messages import InputError, Message
from ...core.quantities import SMALL, Quantity
from ...core.tables.columns import DATE, DH, GRAVITY, HEIGHT, VELOCITY, Columns, Wanted
from ...core.tables.derived import CHECK_FIELDS, CORRECTED, RESULTS
from ...core.tables.lines import ALL_EPOCHS
from ...core.units import MM
from ...layers.network.correction_inputs import ENDS, INPUTS_FIELD, LATITUDES, inputs_column
from ...layers.network.derived_lines import (
    BEST_FIELDS,
    CORRECTION_FIELDS,
    EPOCH_FIELD,
    GRAVITY_FIELDS,
    INTERPOLATED_FIELD,
    UPLIFT_FIELD,
    derived_columns,
    run_columns,
    stale_fields,
)
from ...layers.network.network_data import NetworkData
from ...layers.table import LayerTable
from ...layers.translation import tr
from ...layers.writing.output_layer import Column
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters, load_network
from .gravity_input import LATITUDE, add_gravity_parameters, read_gravity_field
from .places import Places
from .staff import (
    STAFF_INPUTS,
    Correction,
    add_collimation_parameters,
    add_staff_fields,
    add_staff_parameters,
    equipment_corrections,
)
from .uplift import add_uplift_fields, add_uplift_parameters, reduce_to_epoch


def _gravity_titles() -> list[str]:
    return [
        tr("Normal-orthometric correction"),
        tr("Orthometric correction"),
        tr("Normal correction"),
        tr("Dynamic correction"),
    ]


class Correct(PlumblineAlgorithm):
    NAME = "correct"
    GROUP = "national"
    ADDED_LATER = ("INTERPOLATE_GRAVITY", "COLLIMATION_REMAINS")

    def displayName(self) -> str:
        return tr("Correct for staff, gravity and uplift")

    def about(self) -> list[str]:
        return [
            tr("Corrects height differences for staff, collimation and gravity, and reduces them to one epoch."),
            tr(
                "Each correction gets a field of its own, and dh_corr is the corrected mean of the runs, which the "
                "other algorithms then use. A new run starts from the measured dh again, so choose all corrections "
                "at once."
            ),
        ]

    def declare(self) -> None:
        add_network_layers(self)
        self.add_choice(
            "GRAVITY_CORRECTION",
            tr("Gravity correction"),
            tr(
                "Choose that of your height system. The normal-orthometric one needs only latitudes and is "
                "approximate. The others need gravity at every benchmark."
            ),
            [tr("None"), *_gravity_titles()],
        )
        add_gravity_parameters(self, raster_advanced=False)
        add_staff_parameters(self)
        add_uplift_parameters(self)
        self.add_switch(
            "INTERPOLATE_GRAVITY",
            tr("Interpolate missing gravity"),
            tr("Along the lines, between measured benchmarks and allowing for height. g_interp marks those lines."),
            advanced=True,
        )
        add_collimation_parameters(self)
        add_staff_fields(self)
        add_uplift_fields(self)
        add_reading_parameters(self, epoch=False)
        self.add_layer_output("OUTPUT_LINES", tr("Corrected lines"), tr("Each correction in mm, and dh_corr."))

    def work(self, job: Job) -> dict[str, Any]:
        if (picked := job.text(DH.parameter)).casefold() in RESULTS:
            raise InputError(
                Message("{field} is a result, and could be corrected twice. Choose the measured dh.", field=picked)
            )
        data = load_network(job, None, job.stage(0.0, 0.7), derived=(), epoch=ALL_EPOCHS, holds_control=False)
        network = data.network
        found = equipment_corrections(job, data) + reduce_to_epoch(job, data)
        gravity, others = _correct_for_gravity(job, data, network.observed + sum(one.values for one in found))
        found += gravity
        if not found:
            raise InputError(
                Message(
                    "No correction is chosen. Choose a gravity correction, or enter the staff's scale or expansion, a "
                    "collimation error or an epoch."
                )
            )
        for _, title, values in found:
            used = values[network.enabled & ~network.is_inner]
            job.info(
                Message(
                    "{title}: from {low} to {high}.",
                    title=title,
                    low=Quantity(used.min(), SMALL, 2, signed=True, bare=True),
                    high=Quantity(used.max(), SMALL, 2, signed=True),
                )
            )

        columns = [Column(name, f"{title} (mm)", values / MM) for name, title, values in found] + others
        if (epoch := job.optional_number("TARGET_EPOCH")) is not None:
            columns.append(Column(EPOCH_FIELD, tr("Reduced to the epoch"), np.full(network.line_count, epoch)))
        corrected = network.observed + sum(one.values for one in found)
        columns += derived_columns(data, data.runs, CORRECTED, tr("Corrected dh"), corrected)
        columns.append(_inputs(job, data, {field for field, _, _ in found}))
        stale = _replaced_fields(job, data)
        job.add_layer("OUTPUT_LINES", lambda: data.line_layer([*run_columns(data, data.runs), *columns], None, stale))
        return {}


def _correct_for_gravity(job: Job, data: NetworkData, dh: Array) -> tuple[list[Correction], list[Column]]:
    """The correction of `dh`, if one is chosen, and the column that tells where gravity was interpolated."""
    kind = GravityCorrection(job.choice("GRAVITY_CORRECTION"))
    if not kind:
        return [], []
    field, _ = read_gravity_field(job, Places.of(data), kind.needs_gravity, kind.needs_latitude)
    network = data.network.changed(dh=dh, dh_back=np.full(len(dh), np.nan))
    values = gravity_correction(network, field, kind)
    correction = Correction(GRAVITY_FIELDS[kind - 1], _gravity_titles()[kind - 1], values)
    if field.interpolated is None:
        return [correction], []
    ends = field.interpolated[network.row_start].astype(int) + field.interpolated[network.row_end]
    return [correction], [Column(INTERPOLATED_FIELD, tr("Ends with interpolated gravity"), ends, int)]


def _inputs(job: Job, data: NetworkData, made: set[str]) -> Column:
    """The record of what the corrections in the fields `made` were computed from."""

    def fields(table: LayerTable | None, keys: list[Wanted]) -> list[str]:
        chosen = {key.parameter: job.text(key.parameter) for key in keys if job.has(key.parameter)}
        found = [] if table is None else [Columns(table, chosen, []).find(key, needed=False) for key in keys]
        return list(filter(None, found))

    of_lines = [key for field, keys in {**STAFF_INPUTS, UPLIFT_FIELD: [DATE]}.items() if field in made for key in keys]
    of_benchmarks = [VELOCITY] if UPLIFT_FIELD in made else []
    if not made.isdisjoint(GRAVITY_FIELDS):
        of_benchmarks += [HEIGHT, GRAVITY, LATITUDE]
    places = [ENDS, LATITUDES] if of_benchmarks else []
    return inputs_column(data, fields(data.lines, of_lines), [*places, *fields(data.benchmarks, of_benchmarks)])


def _replaced_fields(job: Job, data: NetworkData) -> list[str]:
    """The earlier results that the new dh_corr makes stale."""
    stale = stale_fields(data, BEST_FIELDS)
    if data.lines.field_named(BEST_FIELDS[1]):
        job.warn(Message("dh_best is out of date now, and is left out. Choose the best-fit runs again."))
        stale += BEST_FIELDS[1:]
    if data.lines.field_named(CORRECTED):
        earlier = [name for name in CORRECTION_FIELDS if data.lines.field_named(name)]
        job.warn(
            Message(
                "The lines were corrected before. Nothing is corrected twice: the earlier {fields} are dropped, and "
                "only the corrections chosen now apply.",
                fields=[name for name in earlier if name not in (CHECK_FIELDS[CORRECTED], INPUTS_FIELD)],
            )
        )
        stale += earlier
    return stale
