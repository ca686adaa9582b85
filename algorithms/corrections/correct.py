"""plumbline:correct"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.corrections.staff_and_gravity import GravityCorrection, gravity_correction, staff_correction
from ...core.messages import InputError, Message
from ...core.units import MM
from ...layers.network.corrected import CORRECTION_FIELDS, GRAVITY_FIELDS, STAFF_FIELDS
from ...layers.network.derived_lines import BEST_FIELDS, derived_columns, run_columns, stale_fields
from ...layers.network.network_data import NetworkData
from ...layers.network.reader import ALL_EPOCHS
from ...layers.reading.columns import DH, Columns, Wanted
from ...layers.reading.derived import CORRECTED, RESULTS
from ...layers.translation import tr
from ...layers.writing.output_layer import Column
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..base.network_parameters import add_network_layers, add_reading_parameters, load_network
from .gravity_input import Places, add_gravity_parameters, read_gravity_field

_SCALE = Wanted("STAFF_SCALE_FIELD", "scaleppm")
_TEMPERATURE = Wanted("TEMPERATURE_FIELD", "tempc temperaturec", "temp temperature temperatur temperatura")

#: What a real staff can have: its scale error in ppm, and its temperature in °C.
_SCALES, _TEMPERATURES = (-2000, 2000), (-60, 60)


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

    def displayName(self) -> str:
        return tr("Correct for staff and gravity")

    def about(self) -> list[str]:
        return [
            tr("Corrects height differences for the staff's scale and temperature, and for gravity."),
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
        self.add_number(
            "STAFF_SCALE",
            tr("Scale error of the staff (ppm)"),
            tr("True minus nominal length, in µm for each metre. A column named scale_ppm overrides it."),
            None,
            *_SCALES,
        )
        self.add_number(
            "STAFF_EXPANSION",
            tr("Expansion of the staff (ppm/°C)"),
            tr("From its certificate: about 1 for invar and 23 for aluminium. It turns the temperature correction on."),
            None,
            -100,
            100,
        )
        help = tr("The mean of both runs, in °C. A column named temp_c overrides it.")
        self.add_number("TEMPERATURE", tr("Temperature of the staff (°C)"), help, None, *_TEMPERATURES, decimals=1)
        self.add_number(
            "CALIBRATION_TEMPERATURE",
            tr("Calibration temperature (°C)"),
            tr("The temperature at which the staff's scale error holds, in °C."),
            20.0,
            *_TEMPERATURES,
            decimals=1,
            advanced=True,
        )
        add_gravity_parameters(self, raster_advanced=False)
        for wanted, name, help in (
            (_SCALE, "scale_ppm", tr("Scale error of the staff (ppm)")),
            (_TEMPERATURE, "temp_c", tr("Temperature of the staff (°C)")),
        ):
            self.add_field(wanted.parameter, tr("Lines: {name} field", name=name), help, "LINES")
        add_reading_parameters(self, epoch=False)
        self.add_layer_output("OUTPUT_LINES", tr("Corrected lines"), tr("Each correction in mm, and dh_corr."))

    def work(self, job: Job) -> dict[str, Any]:
        if (picked := job.text(DH.parameter)).casefold() in RESULTS:
            raise InputError(
                Message("{field} is a result, and could be corrected twice. Choose the measured dh.", field=picked)
            )
        data = load_network(job, None, job.stage(0.0, 0.7), derived=(), epoch=ALL_EPOCHS, holds_control=False)
        found = _staff_corrections(job, data)
        corrected = data.network.observed + sum(values for _, _, values in found)
        if kind := GravityCorrection(job.choice("GRAVITY_CORRECTION")):
            field, _ = read_gravity_field(job, Places.of(data), kind.needs_gravity, kind.needs_latitude)
            network = data.network.changed(dh=corrected, dh_back=np.full(len(corrected), np.nan))
            values = gravity_correction(network, field, kind)
            found.append((GRAVITY_FIELDS[kind - 1], _gravity_titles()[kind - 1], values))
            corrected = corrected + values
        if not found:
            raise InputError(
                Message(
                    "No correction is chosen. Choose a gravity correction, or enter the staff's scale or expansion."
                )
            )
        for _, title, values in found:
            used = values[data.network.enabled] / MM
            job.info(
                Message("{title}: from {low:+.2f} to {high:+.2f} mm.", title=title, low=used.min(), high=used.max())
            )

        columns = [Column(name, f"{title} (mm)", values / MM) for name, title, values in found]
        columns += derived_columns(data, data.runs, CORRECTED, tr("Corrected dh"), corrected)
        stale = _replaced_fields(job, data)
        job.add_layer("OUTPUT_LINES", lambda: data.line_layer([*run_columns(data, data.runs), *columns], None, stale))
        return {}


def _staff_corrections(job: Job, data: NetworkData) -> list[tuple[str, str, Array]]:
    """The field, the title and the values of each that is asked for."""
    columns = Columns(data.lines, {key.parameter: job.text(key.parameter) for key in (_SCALE, _TEMPERATURE)}, [])
    network, found = data.network, []

    def by_line(parameter: str, limits: tuple[int, int], field: str | None) -> Array:
        values, default = columns.numbers(field, network.enabled), job.optional_number(parameter)
        values = np.where(np.isnan(values), np.nan if default is None else default, values)
        if (bad := network.enabled & ~columns.faulty & ~((values >= limits[0]) & (values <= limits[1]))).any():
            columns.problems.append(
                Message(
                    "{name} is missing, or not from {low} to {high}: {lines}. Enter it in the layer or as {parameter}.",
                    name=field or parameter,
                    low=limits[0],
                    high=limits[1],
                    lines=network.list_lines(bad),
                    parameter=parameter,
                )
            )
        return values

    if (field := columns.find(_SCALE)) or job.optional_number("STAFF_SCALE") is not None:
        excess = by_line("STAFF_SCALE", _SCALES, field)
        found.append((STAFF_FIELDS[0], tr("Scale correction"), staff_correction(network.observed, excess)))
    expansion = job.optional_number("STAFF_EXPANSION")
    field = columns.find(_TEMPERATURE, needed=expansion is not None)
    if expansion is not None:
        excess = expansion * (by_line("TEMPERATURE", _TEMPERATURES, field) - job.number("CALIBRATION_TEMPERATURE"))
        found.append((STAFF_FIELDS[1], tr("Temperature correction"), staff_correction(network.observed, excess)))
    elif field or job.optional_number("TEMPERATURE") is not None:
        job.warn(Message("Temperatures are given but not used. Enter the staff's expansion to correct for them."))
    if columns.problems:
        raise InputError(columns.problems)
    if columns.found:
        job.info(columns.summary())
    job.warn(*columns.warnings)
    return found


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
                fields=earlier[:-1] or earlier,
            )
        )
        stale += earlier
    return stale
