"""The report of an adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.adjustment.distances import distance_from_datum
from ..core.adjustment.result import Adjustment, Flag
from ..core.arrays import Array
from ..core.corrections.geopotential import Geopotentials
from ..core.messages import Message, Text
from ..core.network.network import Role
from ..core.options import Weighting
from ..core.units import KM, MM, Unit
from .adjustment_tables import control_table, group_table, height_table, line_table
from .document import Block, Bullets, Facts, Figure, Heading, KeyFigures, Paragraph, number, section
from .drawing.charts import Series, normal_histogram, plot
from .drawing.network_map import map_figure
from .verdict import adjustment_verdict, s0_text
from .wording import BLUNDER_HANDLINGS, DATUMS, SIGMA_SCALES, WEIGHTINGS


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What the report says beyond the result itself."""

    unit: Unit = Unit.METRE
    xy: Array | None = None  #: in metres on a plane
    schematic: bool = False
    findings: Sequence[Text] = ()
    warnings: Sequence[Text] = ()
    free: Adjustment | None = None  #: the same lines without their control
    checks: Sequence[Block] = ()  #: what was checked before the adjustment
    geopotentials: Geopotentials | None = None
    settings: Sequence[tuple[Text, Text]] = ()


def adjustment_blocks(result: Adjustment, around: Surroundings) -> list[Block]:
    """The first page has the verdict, the key figures and the map."""
    verdict = adjustment_verdict(result, len(around.warnings))
    worst = [text for text, finding in zip(around.findings[:2], result.findings) if len(finding.errors) <= 6]
    blocks: list[Block] = [replace(verdict, details=[*worst, *verdict.details]), _key_figures(result)]
    blocks += map_figure(result, around.xy, around.schematic, Message("Lines are coloured by residual."))
    summary = Message("Summary")
    rest = [
        *section(Message("Blunders"), Bullets(around.findings)),
        *section(Message("Warnings"), Bullets(around.warnings)),
        *section(summary, Facts(_summary(result, around.free))),
        *section(Message("Settings"), Facts([*settings_facts(result, around.unit), *around.settings])),
        *around.checks,
        *_control(result, around),
        *section(Message("Precision by group"), group_table(result)),
        *section(Message("Residuals and precision"), *_charts(result)),
        *section(
            Message("Heights"), Paragraph(_sigma_note(result)), height_table(result, around.unit, around.geopotentials)
        ),
        *section(
            Message("Observations"),
            Paragraph(_LINE_NOTE),
            Paragraph(_GRAVITY_NOTE) if around.geopotentials else None,
            line_table(result, around.unit),
        ),
    ]
    if isinstance(rest[0], Heading) and len(blocks) > 2:
        rest[0] = Heading(rest[0].text, new_page=True)
    return blocks + rest


_LINE_NOTE = Message(
    "v = adjusted − observed. r is the redundancy number: the share of an error that shows in v. MDB is the minimal "
    "detectable blunder, and its effect is the most that it would change any height."
)
_GRAVITY_NOTE = Message("The observed values include the effect of gravity, so that they are differences of heights.")


def _sigma_note(result: Adjustment) -> Message:
    return Message(
        "Standard deviations: {scale}. σ is to the datum, and σ int to the centroid of the connected part. The "
        "interval is ±{factor} σ, for {confidence:g} % confidence.",
        scale=SIGMA_SCALES[not result.a_posteriori],
        factor=number(result.coverage_factor, 2),
        confidence=100 * result.options.confidence,
    )


def _key_figures(result: Adjustment) -> KeyFigures:
    return KeyFigures(
        [
            (Message("Benchmarks"), str(np.count_nonzero(result.benchmarks.component))),
            (Message("Lines"), str(len(result.used_lines))),
            (Message("Degrees of freedom"), str(result.dof)),
            ("s0", s0_text(result)),
            (Message("Mean σ"), number(result.mean_sigma / MM, 2, "mm")),
            (Message("Largest σ"), number(np.fmax.reduce(result.benchmarks.sigma) / MM, 2, "mm")),
        ]
    )


def _summary(result: Adjustment, free: Adjustment | None) -> list[tuple[Text, Text]]:
    def both(mean: float, rms: float) -> str:
        return f"{number(mean / MM, 2, 'mm')} / {number(rms / MM, 2, 'mm')}"

    absolute = result.options.weighting.is_absolute
    length = result.network.length[result.used_lines]
    facts: list[tuple[Text, Text]] = [
        (Message("Standard deviation of unit weight, s0"), s0_text(result)),
        ("[pvv]", number(result.pvv / MM**2, 3, "" if absolute else "mm²")),
        (Message("Degrees of freedom"), str(result.dof)),
        (Message("σ to the datum: average / root mean square"), both(result.mean_sigma, result.rms_sigma)),
        (
            Message("Internal σ: average / root mean square"),
            both(result.mean_internal_sigma, result.rms_internal_sigma),
        ),
        (Message("Connected parts"), str(result.component_count)),
        (Message("Nodal points / lines between them"), f"{len(result.nodes)} / {result.chain_count}"),
        (Message("Total length"), number(length.sum() / KM if (length > 0).all() else None, 2, "km")),
        (
            Message("Critical value of |{test}|", test="w" if result.options.a_priori else "tau"),
            number(result.critical, 2),
        ),
    ]
    if free:
        facts.insert(1, (Message("s0 of the free network"), s0_text(free)))
    if np.isfinite(result.check_rmse):
        facts.append((Message("RMSE at the check points"), number(result.check_rmse / MM, 2, "mm")))
    return facts


def settings_facts(result: Adjustment, unit: Unit) -> list[tuple[Text, Text]]:
    options = result.options
    facts: list[tuple[Text, Text]] = [
        (Message("Datum"), DATUMS[options.datum]),
        (Message("Weighting"), WEIGHTINGS[options.weighting]),
    ]
    if options.weighting.is_power:
        facts.append((Message("Power of the weights"), f"{options.power:g}"))
    if options.weighting == Weighting.ERROR_MODEL:
        for group, model in [*options.group_models.items(), ("", options.error_model)]:
            if model:
                terms = "{:g} mm, {:g} mm/√km, {:g} mm/km, {:g} mm/√n".format(*(term / MM for term in model.terms))
                facts.append((Message("Error model"), f"{group}: {terms}" if group else terms))
    if not options.weighting.is_absolute:
        facts.append(
            (Message("Expected sigma (mm)"), f"{options.sigma0 / MM:g}" if options.sigma0 else number(None, 0))
        )
    if options.correlation_length:
        facts.append((Message("Correlation length (km)"), f"{options.correlation_length / KM:g}"))
    return [
        *facts,
        (Message("Standard deviations"), SIGMA_SCALES[not result.a_posteriori]),
        (Message("Blunders"), BLUNDER_HANDLINGS[options.blunders]),
        (Message("Significance level"), f"{options.alpha:g}"),
        (Message("Test power"), f"{options.test_power:g}"),
        (Message("Unit of heights"), unit.symbol),
    ]


def _control(result: Adjustment, around: Surroundings) -> list[Block]:
    network = result.network
    points = np.flatnonzero((network.is_control | (network.role == Role.CHECK)) & (result.benchmarks.component > 0))
    if not len(points):
        return []
    note = Message(
        "The free network shows how the control agrees with the lines alone. It is placed so that its differences "
        "from the control's given heights sum to zero."
    )
    table = control_table(result, around.free, points, around.unit)
    return section(Message("Control and check points"), Paragraph(note) if around.free else None, table)


def _charts(result: Adjustment) -> list[Block]:
    charts: list[Block] = []
    tau = result.lines.tau[np.isfinite(result.lines.tau) & (result.lines.flag != Flag.UNCHECKED)]
    if len(tau) and result.dof > 1:
        caption = Message("Each residual divided by its own standard deviation. Sections of one chain share a value.")
        charts.append(Figure(normal_histogram(tau, Message("Standardized residual, tau")), caption))
    distance = distance_from_datum(result)
    if distance is not None and np.isfinite(result.scale):
        series = Series(distance / KM, result.benchmarks.sigma / MM, kind="points")
        drawing = plot([series], Message("Distance from the datum along the lines (km)"), "σ (mm)", height=170)
        charts.append(Figure(drawing, Message("The standard deviation of each height.")))
    return charts
