"""The report of an evaluation of control."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..core.arrays import Array, ratio
from ..core.control.scenarios import CASE_COUNT, Holding, Scenario, ScenarioComparison
from ..core.control.suspects import ControlCheck
from ..core.messages import Message, Text
from ..core.quantities import DISTANCE, SMALL, height_kind, number
from ..core.settings.catalogue import DATUMS, WEIGHTINGS
from ..core.units import MM, Unit
from ..core.verdict.verdict import Verdict
from .adjustment_tables import ROLES
from .document import Block, Bullets, Cells, Facts, Figure, KeyFigures, Paragraph, TableBlock, section
from .drawing.charts import Plot, Series, bar_chart
from .drawing.map import MOST_NAMED, Layer, MapLines, MapPoints, map_figure, triangle
from .drawing.network_map import labels_of
from .drawing.palette import BAD, GOOD, MUTED
from .verdict import concern_sections, s0_text, verdict_block

_AGREES, _DISAGREES, _UNTESTED = Message("Agrees"), Message("Disagrees"), Message("Not tested")

#: The charts show at most so many scenarios that hold one benchmark: the best and the worst.
_MOST_CHARTED = 8


def scenario_name(scenario: Scenario) -> Message:
    single = Message("Only {name} fixed", name=scenario.held)
    return (DATUMS[1], single, DATUMS[2], DATUMS[3], Message("As recommended"))[scenario.holding]


def control_report(
    check: ControlCheck, verdict: Verdict, comparison: ScenarioComparison, unit: Unit, xy: Array, schematic: bool
) -> list[Block]:
    """Make the report on the control. `xy` is in metres on a plane."""
    free, options = comparison.free, comparison.free.options
    fixed = next((one.s0 for one in comparison.scenarios if one.holding == Holding.FIXED), np.nan)
    figures: list[tuple[Text, Text]] = [
        (Message("Known heights"), str(len(check.points))),
        (Message("Suspect"), str(int(check.suspect.sum()))),
        (Message("s0 of the free network"), s0_text(free)),
        (Message("s0 with all control fixed"), s0_text(free, fixed)),
    ]
    blocks: list[Block] = [verdict_block(verdict), KeyFigures(figures)]
    caption = Message("The benchmarks with a known height.")
    named = [*check.suspects, *check.points][:MOST_NAMED]
    blocks += map_figure(xy, schematic, caption, _layers(check), labels_of(check.network, named))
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
        *concern_sections(verdict),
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


def _layers(check: ControlCheck) -> list[Layer]:
    network, points = check.network, check.points
    rows = network.enabled & ~network.is_inner
    return [
        MapLines("", network.row_start[rows], network.row_end[rows], MUTED, 1.0 if rows.sum() < 1000 else 0.3),
        MapPoints(_AGREES, points[check.tested & ~check.suspect], triangle(GOOD)),
        MapPoints(_UNTESTED, points[~check.tested], triangle(MUTED)),
        MapPoints(_DISAGREES, points[check.suspect], triangle(BAD)),
    ]


def _differences(check: ControlCheck) -> list[Block]:
    if not check.tested.any():
        return []
    places = np.arange(len(check.points))
    series = [
        Series(places[chosen], check.difference[chosen], text, "points", 2 * check.sigma[chosen], colour)
        for chosen, text, colour in ((check.tested & ~check.suspect, _AGREES, GOOD), (check.suspect, _DISAGREES, BAD))
        if chosen.any()
    ]
    room = Series([-0.5, len(places) - 0.5], [np.nan] * 2, style="points")
    ticks = [(place, check.network.names[point]) for place, point in enumerate(check.points)]
    drawing = Plot([*series, room], "", Message("Difference"), ticks, height=170, y_kind=SMALL)
    return [Figure(drawing, Message("The height from the other benchmarks less the given height, with ±2 σ."))]


def _control(check: ControlCheck, unit: Unit) -> TableBlock:
    network, points = check.network, check.points
    verdict = np.where(check.suspect, 1, np.where(check.tested, 0, 2))
    columns = [
        Cells(Message("Benchmark"), [network.names[point] for point in points]),
        Cells(Message("Role"), [ROLES[role] for role in network.role[points]]),
        Cells(Message("Given height"), network.height[points], 4, height_kind(unit)),
        Cells(Message("Difference"), check.difference, 2, SMALL),
        Cells("σ", check.sigma, 2, SMALL),
        Cells(Message("Verdict"), [(_AGREES, _DISAGREES, _UNTESTED)[one] for one in verdict]),
        Cells(Message("Recommended role"), [ROLES[role] for role in check.recommended_roles()[points]]),
    ]
    if np.isfinite(network.equivalent_length[points]).any():
        columns.insert(3, Cells(Message("Equivalent distance"), network.equivalent_length[points], 2, DISTANCE))
    return TableBlock(columns, ratio(np.abs(check.difference), check.sigma), check.suspect)


def _scenarios(scenarios: Sequence[Scenario]) -> TableBlock:
    def values(name: str) -> Array:
        return np.array([getattr(one, name) for one in scenarios])

    columns = [
        Cells(Message("Weighting"), [WEIGHTINGS[one.weighting] for one in scenarios]),
        Cells(Message("Scenario"), [scenario_name(one) for one in scenarios]),
        Cells(Message("Degrees of freedom"), [one.dof for one in scenarios], 0),
        Cells("s0", values("s0") / MM, 2),
        Cells(
            Message("Variance component"), [f"{one.variance_component:.4g}" if one.dof else "–" for one in scenarios]
        ),
        Cells(Message("Internal accuracy"), values("internal"), 2, SMALL),
        Cells(Message("External accuracy"), values("external"), 2, SMALL),
    ]
    single = np.array([one.holding == Holding.SINGLE for one in scenarios])
    return TableBlock(columns, np.where(single, np.nan_to_num(ratio(values("external"), values("internal"))), np.inf))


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
            (Message("Internal accuracy"), [one.internal for one in own]),
            (Message("External accuracy"), [one.external for one in own]),
        ]
        caption = Message("Claimed against found accuracy. Weighting: {name}.", name=WEIGHTINGS[own[0].weighting])
        charts.append(Figure(bar_chart([scenario_name(one) for one in own], accuracies, "", SMALL), caption))
    return charts


_CASES_NOTE = Message(
    "As in the paper, the variance component is s0² in m², but has no unit under sigma weighting. So cases 3 and 10 "
    "stand out by their unit, and not because they fit worse. Compare only cases with the same weighting. In case 8, a "
    "given height has the weight of one line."
)


def paper_case_blocks(cases: Mapping[int, Scenario]) -> list[Block]:
    """Show Seedahmed's cases, which go by his numbers."""
    values = [case.variance_component for case in cases.values()]
    # He prints four decimals. Precise leveling would show none of its digits in those.
    texts = [f"{value:.1e}" if 0 < value < 1e-4 else number(value, 4) for value in values]
    numbers = range(1, CASE_COUNT + 1)
    room = Series([0.6, CASE_COUNT + 0.4], [0.0, 0.0], style="bars", bar_width=0.0)
    title = Message("Variance component")
    bars = Series(list(cases), values, style="bars", texts=texts)
    drawing = Plot([bars, room], Message("Case"), title, [(case, str(case)) for case in numbers])
    columns = [
        Cells(Message("Case"), list(cases), 0),
        Cells(Message("Scenario"), [scenario_name(case) for case in cases.values()]),
        Cells(Message("Weighting"), [WEIGHTINGS[case.weighting] for case in cases.values()]),
        Cells(Message("Degrees of freedom"), [case.dof for case in cases.values()], 0),
        Cells(title, texts),
    ]
    missing = [str(case) for case in numbers if case not in cases]
    lacking = Message(
        "These cases need more than the data has, such as lengths, sigmas or a second known height: {cases}.",
        cases=", ".join(missing),
    )
    return section(
        Message("Seedahmed's 13 cases"),
        Paragraph(_CASES_NOTE),
        Figure(drawing, Message("The variance component of each case (Seedahmed's Figure 3).")),
        TableBlock(columns),
        Paragraph(lacking) if missing else None,
    )
