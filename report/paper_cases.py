"""Seedahmed's Figure 3: the variance components of his 13 cases, in his units."""

from __future__ import annotations

from collections.abc import Mapping

from ..core.control.paper_cases import CASE_COUNT
from ..core.control.scenarios import Scenario
from ..core.messages import Message
from ..core.quantities import number
from ..core.settings.catalogue import WEIGHTINGS
from .control import scenario_name
from .document import Block, Cells, Figure, Paragraph, Table, section
from .drawing.charts import Plot, Series

_NOTE = Message(
    "As in the paper, the variance component is s0² in m², but has no unit under sigma weighting. So cases 3 and 10 "
    "stand out by their unit, and not because they fit worse. Compare only cases with the same weighting. In case 8, a "
    "given height has the weight of one line."
)


def paper_case_blocks(cases: Mapping[int, Scenario]) -> list[Block]:
    """`cases` go by his numbers."""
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
        Paragraph(_NOTE),
        Figure(drawing, Message("The variance component of each case (Seedahmed's Figure 3).")),
        Table(columns),
        Paragraph(lacking) if missing else None,
    )
