"""The report of an evaluation of control."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Array, ratio
from ..core.control.scenarios import Comparison, Holding, Scenario
from ..core.control.suspects import ControlCheck
from ..core.messages import Message, Text
from ..core.network.network import Role
from ..core.units import KM, MM, Unit
from .document import Block, Bullets, Cells, Facts, Figure, KeyFigures, Level, Paragraph, Table, Verdict, section
from .drawing.charts import Series, bar_chart, plot
from .drawing.map_frame import map_caption
from .drawing.palette import BAD, GOOD, MUTED
from .drawing.sketch import Marks, sketch
from .verdict import s0_text
from .wording import DATUMS, ROLES, WEIGHTINGS

_AGREES, _DISAGREES, _UNTESTED = Message("Agrees"), Message("Disagrees"), Message("Not tested")

#: The charts show at most so many scenarios that hold one benchmark: the best and the worst.
_MOST_CHARTED = 8


def control_verdict(check: ControlCheck) -> Verdict:
    """Which benchmarks disagree, and what to hold."""
    network, advice = check.network, control_advice(check)
    if check.suspect.any():
        names = network.list_benchmarks(check.suspects)
        return Verdict(Level.BAD, Message("These benchmarks disagree: {names}.", names=names), advice)
    if check.strained:
        return Verdict(Level.WARNING, Message("No one benchmark stands out, but the control fits badly."), advice)
    if not check.tested.any():
        return Verdict(Level.WARNING, Message("The control could not be tested."), advice)
    level = Level.GOOD if check.tested.all() else Level.WARNING
    return Verdict(level, Message("No benchmark disagrees with the others."), advice)


def control_advice(check: ControlCheck) -> list[Message]:
    network, roles = check.network, check.recommended_roles()[check.points]

    def names(chosen: Array) -> list[object]:
        return network.list_benchmarks(check.points[chosen])

    fixed, weighted, datum = (roles == role for role in (Role.FIXED, Role.WEIGHTED, Role.DATUM))
    released, alone = check.suspect & (roles == Role.CHECK), np.isnan(check.difference)
    unscaled = ~check.tested & ~alone
    advice = [
        text
        for chosen, text in (
            (fixed, Message("Hold fixed: {names}.", names=names(fixed))),
            (weighted, Message("Use as weighted control: {names}.", names=names(weighted))),
            (datum, Message("Use as the datum: {names}.", names=names(datum))),
            (released, Message("Use only as check points: {names}.", names=names(released))),
            (alone, Message("No line leads to another known height, so nothing checks: {names}.", names=names(alone))),
            (unscaled, Message("There are no loops to tell the lines' precision. Enter SIGMA0 for a test.")),
        )
        if chosen.any()
    ]
    if check.undecided.any():
        advice.append(
            Message(
                "The lines cannot tell which of these is wrong: {names}. Holding only one keeps the network in "
                "shape, but it may be the wrong one. Level to a further benchmark.",
                names=names(check.undecided),
            )
        )
    elif check.suspect.any() and 2 * check.suspect.sum() >= check.tested.sum():
        advice.append(Message("At least half of the benchmarks disagree, so the others may be the ones that moved."))
    if check.strained:
        advice.append(
            Message(
                "Together, the benchmarks that are kept fit worse than the lines' precision explains. Weight them "
                "with a realistic sigma_mm, or hold only one."
            )
        )
    return advice


def control_findings(check: ControlCheck, most: int = 50) -> list[Message]:
    """Each suspect in words, in the order in which they were named."""
    places = np.flatnonzero(check.suspect)
    findings = [
        Message(
            "From the other benchmarks, {name} comes out {difference:+.1f} ± {sigma:.1f} mm off its given height.",
            name=check.network.names[check.points[place]],
            difference=check.difference[place] / MM,
            sigma=check.sigma[place] / MM,
        )
        for place in places[np.argsort(check.order[places], kind="stable")][:most]
    ]
    cause = Message(
        "Such a benchmark has moved (down, if the sign is minus), its given height is wrong, or a line to it that no "
        "loop checks is wrong."
    )
    return [*findings, cause] if findings else []


def scenario_name(scenario: Scenario) -> Message:
    single = Message("Only {name} fixed", name=scenario.held)
    return (DATUMS[1], single, DATUMS[2], DATUMS[3], Message("As recommended"))[scenario.holding]


def control_report(
    check: ControlCheck, comparison: Comparison, unit: Unit, xy: Array, schematic: bool, warnings: Sequence[Text] = ()
) -> list[Block]:
    """`xy` is in metres on a plane."""
    free, options = comparison.free, comparison.free.options
    fixed = next((one.s0 for one in comparison.scenarios if one.holding == Holding.FIXED), np.nan)
    figures = [
        (Message("Known heights"), str(len(check.points))),
        (Message("Suspect"), str(int(check.suspect.sum()))),
        (Message("s0 of the free network"), s0_text(free)),
        (Message("s0 with all control fixed"), s0_text(free, fixed)),
    ]
    blocks: list[Block] = [control_verdict(check), KeyFigures(figures)]
    if np.isfinite(xy).any():
        caption = map_caption(Message("The benchmarks with a known height."), schematic)
        blocks.append(Figure(sketch(xy, _marks(check), check.network.names, [*check.suspects, *check.points]), caption))
    method = Message(
        "Each benchmark is compared with the height that the lines give it from all others that agree. The worst is "
        "set aside before the next is judged."
    )
    scenarios = Message(
        "Both accuracies are taken at the known heights that a scenario neither fixes nor rejects. The internal one is "
        "the root mean square σ that the adjustment claims there. The external one is the RMSE that is found. The "
        "variance component is s0² in m², or without a unit under sigma weighting."
    )
    settings: list[tuple[Text, Text]] = [
        (Message("Weighting"), WEIGHTINGS[options.weighting]),
        (Message("σ of unit weight in the tests"), s0_text(free, check.scale)),
        (Message("Significance level"), f"{options.alpha:g}"),
    ]
    return [
        *blocks,
        *section(Message("Where to look"), Bullets(control_findings(check))),
        *section(Message("Warnings"), Bullets(warnings)),
        *section(Message("Control and check points"), Paragraph(method), *_differences(check), _control(check, unit)),
        *section(
            Message("Scenarios"),
            Paragraph(scenarios),
            Bullets(comparison.notes),
            *_charts(comparison.scenarios),
            _scenarios(comparison.scenarios),
        ),
        *section(Message("Settings"), Facts(settings)),
    ]


def _marks(check: ControlCheck) -> list[Marks]:
    network, points = check.network, check.points
    lines = np.column_stack([network.start, network.end])[network.enabled]
    return [
        Marks("lines", lines, MUTED, width=1.0 if len(lines) < 1000 else 0.3),
        Marks("triangles", points[check.tested & ~check.suspect], GOOD, _AGREES),
        Marks("triangles", points[~check.tested], MUTED, _UNTESTED),
        Marks("triangles", points[check.suspect], BAD, _DISAGREES),
    ]


def _differences(check: ControlCheck) -> list[Block]:
    if not check.tested.any():
        return []
    places = np.arange(len(check.points))
    series = [
        Series(places[chosen], check.difference[chosen] / MM, text, "points", 2 * check.sigma[chosen] / MM, colour)
        for chosen, text, colour in ((check.tested & ~check.suspect, _AGREES, GOOD), (check.suspect, _DISAGREES, BAD))
        if chosen.any()
    ]
    room = Series([-0.5, len(places) - 0.5], [np.nan] * 2, kind="points")
    ticks = [(place, check.network.names[point]) for place, point in enumerate(check.points)]
    drawing = plot([*series, room], "", Message("Difference (mm)"), ticks, height=170)
    return [Figure(drawing, Message("The height from the other benchmarks less the given height, with ±2 σ."))]


def _control(check: ControlCheck, unit: Unit) -> Table:
    network, points = check.network, check.points
    verdict = np.where(check.suspect, 1, np.where(check.tested, 0, 2))
    columns = [
        Cells(Message("Benchmark"), [network.names[point] for point in points]),
        Cells(Message("Role"), [ROLES[role] for role in network.role[points]]),
        Cells(Message("Given height ({unit})", unit=unit.symbol), network.height[points] / unit.metres, 4),
        Cells(Message("Difference (mm)"), check.difference / MM, 2),
        Cells("σ (mm)", check.sigma / MM, 2),
        Cells(Message("Verdict"), [(_AGREES, _DISAGREES, _UNTESTED)[one] for one in verdict]),
        Cells(Message("Recommended role"), [ROLES[role] for role in check.recommended_roles()[points]]),
    ]
    if np.isfinite(network.equivalent_length[points]).any():
        columns.insert(3, Cells(Message("Equivalent distance (km)"), network.equivalent_length[points] / KM, 2))
    return Table(columns, ratio(np.abs(check.difference), check.sigma), check.suspect)


def _scenarios(scenarios: Sequence[Scenario]) -> Table:
    def in_mm(name: str) -> Array:
        return np.array([getattr(one, name) / MM for one in scenarios])

    columns = [
        Cells(Message("Weighting"), [WEIGHTINGS[one.weighting] for one in scenarios]),
        Cells(Message("Scenario"), [scenario_name(one) for one in scenarios]),
        Cells(Message("Degrees of freedom"), [one.dof for one in scenarios], 0),
        Cells("s0", in_mm("s0"), 2),
        Cells(
            Message("Variance component"), [f"{one.variance_component:.4g}" if one.dof else "–" for one in scenarios]
        ),
        Cells(Message("Internal accuracy (mm)"), in_mm("internal"), 2),
        Cells(Message("External accuracy (mm)"), in_mm("external"), 2),
    ]
    single = np.array([one.holding == Holding.SINGLE for one in scenarios])
    return Table(columns, np.where(single, np.nan_to_num(ratio(in_mm("external"), in_mm("internal"))), np.inf))


def _charts(scenarios: Sequence[Scenario]) -> list[Block]:
    own = [one for one in scenarios if one.weighting == scenarios[0].weighting and np.isfinite(one.external)]
    singles = sorted((one for one in own if one.holding == Holding.SINGLE), key=lambda one: one.external)
    hidden = {one.held for one in singles[_MOST_CHARTED // 2 : -_MOST_CHARTED // 2]}
    own = [one for one in own if one.holding != Holding.SINGLE or one.held not in hidden]
    charts: list[Block] = []
    by_kind: dict[tuple[int, int], Scenario]
    by_kind = {(one.weighting, one.holding): one for one in scenarios if one.holding != Holding.SINGLE}
    kinds = {one.holding: scenario_name(one) for one in by_kind.values()}
    if scenarios[0].s0 > 0:
        groups = []
        for weighting in dict.fromkeys(one.weighting for one in scenarios):
            s0 = np.array([by_kind[weighting, kind].s0 if (weighting, kind) in by_kind else np.nan for kind in kinds])
            groups.append((WEIGHTINGS[weighting], ratio(s0**2, s0[0] ** 2)))
        caption = Message(
            "The variance component, as a multiple of the free network's. Holding one benchmark leaves it at 1, and "
            "control that fits keeps it near 1."
        )
        charts.append(Figure(bar_chart(list(kinds.values()), groups, Message("Variance component")), caption))
    if own:
        accuracies = [
            (Message("Internal accuracy (mm)"), [one.internal / MM for one in own]),
            (Message("External accuracy (mm)"), [one.external / MM for one in own]),
        ]
        caption = Message("Claimed against found accuracy. Weighting: {name}.", name=WEIGHTINGS[own[0].weighting])
        charts.append(Figure(bar_chart([scenario_name(one) for one in own], accuracies, "mm"), caption))
    return charts
