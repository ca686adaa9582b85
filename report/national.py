"""The chart of the search for a power."""

from __future__ import annotations

from ..core.adjustment.power_search import PowerSearch
from ..core.messages import Message
from ..core.quantities import SMALL, QuantityKind
from .document import Figure
from .drawing.charts import Plot, Series
from .drawing.palette import INK


def power_figure(*searches: tuple[Message, PowerSearch], kind: QuantityKind = SMALL) -> Figure:
    """The mean sigma against the power, for each labelled search."""
    series = [Series(search.powers, search.mean_sigma, label) for label, search in searches]
    chosen = [(search.best, search.mean_sigma[search.powers == search.best][0]) for _, search in searches]
    powers, sigmas = zip(*chosen)
    series.append(Series(powers, sigmas, Message("Chosen"), "points", colour=INK))
    label = Message("Average σ to the datum")
    return Figure(
        Plot(series, Message("Power of the weights"), label, height=170, y_kind=kind),
        Message("The formal σ at each power. The least is not necessarily the most accurate."),
    )
