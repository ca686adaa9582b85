"""The corrections for the staff and for the level: their parameters, and their values by line."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.corrections.staff_and_gravity import collimation_correction, staff_correction
from ...core.corrections.trigonometric import ARC_SECOND
from ...core.messages import InputError, Message, Setting
from ...core.network.network import Network
from ...core.tables.columns import Columns, Wanted
from ...layers.network.derived_lines import COLLIMATION_FIELD, STAFF_FIELDS
from ...layers.network.network_data import NetworkData
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job

_SCALE = Wanted("STAFF_SCALE_FIELD", "scaleppm")
_TEMPERATURE = Wanted("TEMPERATURE_FIELD", "tempc temperaturec", "temp temperature temperatur temperatura")
_COLLIMATION = Wanted("COLLIMATION_FIELD", "collsec")
#: The import writes these two.
_IMBALANCE = "imbal_m"
_APPLIED = "coll_done"

#: The lines' columns from which each correction is computed.
STAFF_INPUTS = {
    STAFF_FIELDS[0]: [_SCALE],
    STAFF_FIELDS[1]: [_TEMPERATURE],
    COLLIMATION_FIELD: [
        _COLLIMATION,
        Wanted("IMBALANCE_FIELD", "imbal", has_unit=True),
        Wanted("APPLIED_FIELD", "colldone"),
    ],
}

#: What real equipment can have: a scale error in ppm, a temperature in °C, and a collimation error in seconds.
_SCALES = (-2000, 2000)
_TEMPERATURES = (-60, 60)
_COLLIMATIONS = (-200, 200)


class Correction(NamedTuple):
    field: str
    title: str
    values: Array  #: by line, in metres


def add_staff_parameters(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_number(
        "STAFF_SCALE",
        tr("Scale error of the staff (ppm)"),
        tr("True minus nominal length, in µm for each metre. A column named scale_ppm overrides it."),
        None,
        *_SCALES,
    )
    algorithm.add_number(
        "STAFF_EXPANSION",
        tr("Expansion of the staff (ppm/°C)"),
        tr("From its certificate: about 1 for invar and 23 for aluminium. It turns the temperature correction on."),
        None,
        -100,
        100,
    )
    help = tr("The mean of both runs, in °C. A column named temp_c overrides it.")
    algorithm.add_number("TEMPERATURE", tr("Temperature of the staff (°C)"), help, None, *_TEMPERATURES, decimals=1)
    algorithm.add_number(
        "CALIBRATION_TEMPERATURE",
        tr("Calibration temperature (°C)"),
        tr("The temperature at which the staff's scale error holds, in °C."),
        20.0,
        *_TEMPERATURES,
        decimals=1,
        advanced=True,
    )


def add_collimation_parameters(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_number(
        "COLLIMATION",
        tr("Collimation error (″)"),
        tr("From a peg test, positive if the sight rises. A column named coll_sec overrides it."),
        None,
        *_COLLIMATIONS,
        decimals=1,
        advanced=True,
    )
    algorithm.add_switch(
        "COLLIMATION_REMAINS",
        tr("That error remains after the level's own correction"),
        tr("Digital levels correct each reading by their stored value. Then enter the true error less that value."),
        advanced=True,
    )


def add_staff_fields(algorithm: PlumblineAlgorithm) -> None:
    for wanted, name, help in (
        (_SCALE, "scale_ppm", tr("Scale error of the staff (ppm)")),
        (_TEMPERATURE, "temp_c", tr("Temperature of the staff (°C)")),
        (_COLLIMATION, "coll_sec", tr("Collimation error (″)")),
    ):
        algorithm.add_field(wanted.parameter, tr("Lines: {name} field", name=name), help, "LINES")


def equipment_corrections(job: Job, data: NetworkData) -> list[Correction]:
    """Each that is asked for."""
    chosen = {key.parameter: job.text(key.parameter) for key in (_SCALE, _TEMPERATURE, _COLLIMATION)}
    reader = _Reader(job, data.network, Columns(data.lines, chosen, []))
    found = [*reader.scale(), *reader.temperature(), *reader.collimation()]
    columns = reader.columns
    if columns.problems:
        raise InputError(columns.problems)
    if columns.found:
        job.info(columns.summary())
    job.warn(*columns.warnings)
    return found


class _Reader:
    def __init__(self, job: Job, network: Network, columns: Columns) -> None:
        self.job = job
        self.network = network
        self.columns = columns
        self.enabled = network.enabled[: network.row_count]

    def _by_line(self, parameter: str, limits: tuple[int, int], field: str | None, matters: Array) -> Array:
        """The column's values, and the parameter's where it is blank. `matters` goes by row."""
        columns = self.columns
        values = columns.numbers(field, matters)
        default = self.job.optional_number(parameter)
        values = np.where(np.isnan(values), np.nan if default is None else default, values)
        if (bad := matters & ~columns.faulty & ~((values >= limits[0]) & (values <= limits[1]))).any():
            columns.problems.append(
                Message(
                    "{name} is missing, or not from {low} to {high}: {lines}. Enter it in the layer or as {parameter}.",
                    name=field or parameter,
                    low=limits[0],
                    high=limits[1],
                    lines=self.network.list_lines(bad),
                    parameter=Setting(parameter),
                )
            )
        return self.network.padded(values)

    def scale(self) -> list[Correction]:
        field = self.columns.find(_SCALE)
        if not field and self.job.optional_number("STAFF_SCALE") is None:
            return []
        excess = self._by_line("STAFF_SCALE", _SCALES, field, self.enabled)
        return [Correction(STAFF_FIELDS[0], tr("Scale correction"), staff_correction(self.network.observed, excess))]

    def temperature(self) -> list[Correction]:
        job = self.job
        expansion = job.optional_number("STAFF_EXPANSION")
        field = self.columns.find(_TEMPERATURE, needed=expansion is not None)
        if expansion is None:
            if field or job.optional_number("TEMPERATURE") is not None:
                job.warn(
                    Message("Temperatures are given but not used. Enter the staff's expansion to correct for them.")
                )
            return []
        warmth = self._by_line("TEMPERATURE", _TEMPERATURES, field, self.enabled) - job.number(
            "CALIBRATION_TEMPERATURE"
        )
        values = staff_correction(self.network.observed, expansion * warmth)
        return [Correction(STAFF_FIELDS[1], tr("Temperature correction"), values)]

    def collimation(self) -> list[Correction]:
        columns, network = self.columns, self.network
        field = columns.find(_COLLIMATION)
        if not field and self.job.optional_number("COLLIMATION") is None:
            return []
        done = self._done_by_the_level()
        wanted = self.enabled & ~done
        seconds = self._by_line("COLLIMATION", _COLLIMATIONS, field, wanted)
        imbalance = columns.numbers(columns.table.field_named(_IMBALANCE), wanted)
        if (unknown := wanted & ~columns.faulty & np.isnan(imbalance)).any():
            columns.problems.append(
                Message(
                    "Collimation needs the backsights' distances less the foresights', in metres, in a column named "
                    "imbal_m: {lines}. Import readings with their distances, or enter it; 0 means balanced.",
                    lines=network.list_lines(unknown),
                )
            )
        values = collimation_correction(network.padded(imbalance), seconds * ARC_SECOND)
        return [
            Correction(COLLIMATION_FIELD, tr("Collimation correction"), np.where(network.padded(done), 0.0, values))
        ]

    def _done_by_the_level(self) -> Array:
        """By row: it must not be corrected again."""
        job, columns = self.job, self.columns
        if job.switch("COLLIMATION_REMAINS"):
            return np.zeros(len(self.enabled), bool)
        state = columns.numbers(columns.table.field_named(_APPLIED), self.enabled)
        done = np.asarray(state > 0)
        remains = Setting("COLLIMATION_REMAINS")
        if done[self.enabled].all():
            text = Message(
                "The level has already corrected these readings for collimation (coll_done), so it would count twice. "
                "If its stored value was wrong, enter the true error less that value, and tick {setting}.",
                setting=remains,
            )
            columns.problems.append(text)
        elif done[self.enabled].any():
            text = Message(
                "These lines get no collimation correction, as the level has made it (coll_done): {lines}.",
                lines=self.network.list_lines(done & self.enabled),
            )
            job.warn(text)
        if np.isnan(state[self.enabled]).any():
            job.warn(
                Message("Not all lines say whether the level corrected for collimation itself. Digital levels do.")
            )
        return done
