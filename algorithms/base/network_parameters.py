"""The parameters that say which layers hold a network, and how to read them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.messages import Message
from ...core.network.network import Role
from ...core.options import Options
from ...core.progress import Progress, stage
from ...core.tables import columns as wanted
from ...core.tables.derived import BEST, CORRECTED
from ...core.tables.network import ReadSettings
from ...core.units import KM, Unit
from ...layers.network.network_data import NetworkData
from ...layers.network.reader import read_layers
from ...layers.reading.likely_layers import likely_layers
from ...layers.table import LayerTable
from ...layers.translation import tr
from ...report.national import BEST_FIT_CAVEAT
from .algorithm import PlumblineAlgorithm
from .job import Job

DEFAULT_ROLES = (Role.FIXED, Role.WEIGHTED, Role.DATUM, Role.CHECK, Role.NEW)
_LENGTH_UNITS = (None, KM, 1.0, Unit.INTERNATIONAL_FOOT.metres, Unit.US_SURVEY_FOOT.metres)


def add_network_layers(algorithm: PlumblineAlgorithm) -> None:
    """LINES and BENCHMARKS, which come first in a dialog."""
    algorithm.add_source(
        "LINES",
        tr("Lines"),
        tr(
            "One row for each measured height difference, with from, to, dh and length_km or length_m. "
            "dh = height(to) − height(from). Without from and to, the line's ends snap to benchmarks."
        ),
    )
    algorithm.add_source(
        "BENCHMARKS",
        tr("Benchmarks"),
        tr(
            "Points or a table with id, height and role: fixed, weighted, datum, check or new. A name that only the "
            "lines mention is a new benchmark."
        ),
        optional=True,
    )
    for name, layer in likely_layers().items():
        algorithm.parameterDefinition(name).setGuiDefaultValueOverride(layer.id())


def add_units(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_choice(
        "UNITS",
        tr("Unit of heights"),
        tr(
            "The unit of heights and height differences that state none. A layer states its unit in a column dh_unit "
            "or h_unit, or by a name such as dh_ft. Fields that end in _mm are always in mm."
        ),
        [tr("Metres"), tr("International feet"), tr("US survey feet")],
        advanced=True,
    )


def add_default_role(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_choice(
        "DEFAULT_ROLE",
        tr("Role if there is no role column"),
        tr("The role of benchmarks that have a height, if the layer has no role column at all."),
        [tr("Fixed"), tr("Weighted"), tr("Datum"), tr("Check"), tr("New")],
        advanced=True,
    )


def add_reading_parameters(algorithm: PlumblineAlgorithm, epoch: bool = True) -> None:
    """Units, snapping and the field parameters. They are advanced, and come after the algorithm's own."""
    add_units(algorithm)
    algorithm.add_choice(
        "LENGTH_UNIT",
        tr("Unit of lengths"),
        tr("Needed only if the length column's name does not end in its unit."),
        [
            tr("As the column's name says"),
            tr("Kilometres"),
            tr("Metres"),
            tr("International feet"),
            tr("US survey feet"),
        ],
        advanced=True,
    )
    add_default_role(algorithm)
    if epoch:
        help = tr("If the lines are from several epochs: the one to use, or * to pool them all.")
        algorithm.add_text("EPOCH", tr("Epoch"), help, advanced=True)
    algorithm.add_number(
        "SNAP_TOLERANCE",
        tr("Snapping tolerance (m)"),
        tr("How far a line's end may be from its benchmark, in metres, if the lines have no from and to."),
        ReadSettings.snap_tolerance,
        low=0,
        advanced=True,
    )
    for column, source, label, help in _field_parameters():
        algorithm.add_field(column.parameter, label, help, source)


def _field_parameters() -> list[tuple[wanted.Wanted, str, str, str]]:
    lines = [
        (wanted.FROM, "from", tr("The benchmark where the line starts.")),
        (wanted.TO, "to", tr("The benchmark where the line ends.")),
        (
            wanted.DH,
            "dh",
            tr("The height difference, in the unit of heights. By default dh_best, else dh_corr, else dh."),
        ),
        (wanted.DH_BACK, "dh_back", tr("The return run as read, so with the opposite sign, in the unit of heights.")),
        (wanted.LENGTH, "length", tr("The length of one run, in km or m. Without it, the geometry is measured.")),
        (wanted.SIGMA, "sigma_mm", tr("The line's standard deviation, in mm.")),
        (wanted.SETUPS, "setups", tr("The number of set-ups in one run.")),
        (wanted.ENABLED, "enabled", tr("0 or no leaves a line out. A blank means yes.")),
        (wanted.GROUP, "group", tr("The instrument, crew or year.")),
        (wanted.EPOCH, "epoch", tr("The date or label of the campaign.")),
    ]
    benchmarks = [
        (wanted.ID, "id", tr("The benchmark's name.")),
        (wanted.HEIGHT, "height", tr("The given height, in the unit of heights.")),
        (wanted.ROLE, "role", tr("fixed, weighted, datum, check or new. A blank means new.")),
        (wanted.HEIGHT_SIGMA, "sigma_mm", tr("The standard deviation of weighted control, in mm.")),
        (wanted.EQUIV, "equiv_km", tr("Weighted control counts like a line of this length, in km.")),
    ]
    return [(column, "LINES", tr("Lines: {name} field", name=name), help) for column, name, help in lines] + [
        (column, "BENCHMARKS", tr("Benchmarks: {name} field", name=name), help) for column, name, help in benchmarks
    ]


def load_network(job: Job, options: Options | None, progress: Progress, **needs: Any) -> NetworkData:
    """Read the job's layers and log how. `needs` are fields of `ReadSettings`."""
    lines = job.required_table("LINES", stage(progress, 0.0, 0.45))
    benchmarks = job.table("BENCHMARKS", stage(progress, 0.45, 0.8))
    return load_tables(job, lines, benchmarks, options, stage(progress, 0.8, 1.0), **needs)


def load_tables(
    job: Job,
    lines: LayerTable,
    benchmarks: LayerTable | None,
    options: Options | None,
    progress: Progress,
    **needs: Any,
) -> NetworkData:
    """As `load_network`, for layers that are read already."""
    covariance = job.table("CONTROL_COVARIANCE") if job.has("CONTROL_COVARIANCE") else None
    names = [p.name() for p in job.algorithm.parameterDefinitions() if p.name().endswith("_FIELD")]
    settings = ReadSettings(
        fields={name: job.text(name) for name in names},
        unit=Unit(job.choice("UNITS")),
        length_unit=_LENGTH_UNITS[job.choice("LENGTH_UNIT")],
        default_role=DEFAULT_ROLES[job.choice("DEFAULT_ROLE")],
        epoch=job.text("EPOCH") if job.has("EPOCH") else "",
        snap_tolerance=job.number("SNAP_TOLERANCE"),
    )
    data = read_layers(
        lines, benchmarks, replace(settings, **needs), options, covariance, progress, job.context.transformContext()
    )
    job.unit = data.unit
    job.info(*data.notes)
    job.warn(*data.warnings)
    if data.runs.best is not None:
        job.warn(BEST_FIT_CAVEAT)
    return data


def load_without_best_fit(job: Job, options: Options | None, progress: Progress, **needs: Any) -> NetworkData:
    """For a job that tests. Best fit hides misclosures, so that sound benchmarks would be accused."""
    data = load_network(job, options, progress, derived=(CORRECTED,), holds_control=False, **needs)
    if data.lines.field_named(BEST) and data.runs.best is None:
        job.info(note := Message("The tests use the measured runs, not dh_best, which hides misclosures."))
        return replace(data, notes=(*data.notes, note))
    return data
