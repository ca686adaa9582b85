"""A level book: what its heights rest on, the misclosures, the heights, and then its pages."""

from __future__ import annotations

import numpy as np

from ..core.fieldwork.names import looks_numbered
from ..core.levelbook.book import LevelBook, added_by_section
from ..core.levelbook.points import BookPoints, Distribution, Kind, held_heights
from ..core.messages import Message, Text, listing
from ..core.options import Weighting
from ..core.quantities import SMALL, Quantity, height_kind
from ..core.settings.catalogue import WEIGHTINGS
from ..core.text.order import natural_order
from ..core.units import Unit
from ..core.verdict.verdict import sentences
from .document import Block, Cells, Facts, Heading, Table, section
from .levelbook import Method, book_blocks, closure_table, reading_decimals

_KINDS = {
    Kind.BENCHMARK: Message("Benchmark"),
    Kind.TURNING: Message("Turning point"),
    Kind.SIDE: Message("Side shot"),
}


def level_book_blocks(book: LevelBook) -> list[Block]:
    """All of a level book but its verdict."""
    unit = book.result.unit
    decimals = reading_decimals(list({page.number: page.run for page in book.pages}.values()), unit)
    return [
        Facts(_facts(book, decimals)),
        Heading(Message("Misclosures")),
        closure_table(book.closures).of_rows(book.is_shown),
        *section(Message("Heights"), _height_table(book.points, unit, decimals) if book.points else None),
        Heading(Message("Readings")),
        *book_blocks(book.pages, book.closures, unit, Method(book.result.settings["METHOD"])),
    ]


def _facts(book: LevelBook, decimals: int) -> list[tuple[Text, Text]]:
    result, unit = book.result, book.result.unit

    def heights(by_name: dict[str, float]) -> Message:
        texts = (f"{name} = {Quantity(h, height_kind(unit), decimals)}" for name, h in by_name.items())
        return Message("{list}", list=listing(texts, len(by_name), most=12))

    facts: list[tuple[Text, Text]] = []
    if control := held_heights(result):
        facts.append((Message("Known heights"), heights(control)))
    if assumed := result.estimate.assumed:
        network = assumed.network
        starts = {network.names[point]: network.height[point] for point in np.flatnonzero(assumed.starts)}
        facts.append((Message("Assumed heights"), heights(starts)))
    facts.append((Message("Misclosures are shared out"), _sharing(book)))
    if added_by_section(result):
        text = Message("Misclosures and adjusted levels include them. Readings, rises and falls do not.")
        facts.append((Message("Corrections in the observed values"), sentences(*result.corrected.amounts, text)))
    facts.append((Message("Unit of readings, distances and heights"), unit.symbol))
    errors = [f"{test.seconds:+.1f}″" for test in book.peg_tests if np.isfinite(test.collimation)]
    if errors:
        facts.append((Message("Collimation error, by peg test"), Message("{list}", list=listing(errors, most=12))))
    return facts


def _sharing(book: LevelBook) -> Message:
    weighting = book.result.adjustment.options.weighting
    if book.points and book.points.distribution is Distribution.SETUPS:
        return Message("equally by whole set-ups, as in textbooks")
    if weighting is Weighting.LENGTH:
        return Message("by least squares, over the distances of the sights")
    if weighting is Weighting.SETUPS:
        return Message("by least squares, over the set-ups")
    return Message("by least squares, with the weighting “{name}”", name=WEIGHTINGS[weighting])


def _height_table(points: BookPoints, unit: Unit, decimals: int) -> Table:
    """List the points that someone may come back to. Numbered turning points stand in the book itself."""
    order = natural_order(points.names)
    is_numbered = np.array([looks_numbered(name.partition("@")[0]) for name in points.names])
    lasting = ~(is_numbered & [kind is Kind.TURNING for kind in points.kinds])[order]
    order = order[lasting] if lasting.sum() > 1 else order

    def remark(place: int) -> Text:
        if points.is_known[place]:
            return Message("known")
        if np.isnan(points.height[place]):
            return Message("cut off by a fault")
        if points.is_unchecked[place]:
            return Message("assumed, not checked") if points.is_assumed[place] else Message("not checked")
        return Message("assumed") if points.is_assumed[place] else ""

    return Table(
        [
            Cells(Message("Point"), [points.names[place] for place in order]),
            Cells(Message("Kind"), [_KINDS[points.kinds[place]] for place in order]),
            Cells(Message("Height"), points.height[order], decimals, height_kind(unit)),
            Cells("σ", points.sigma[order], 2, SMALL),
            Cells(Message("Remarks"), [remark(place) for place in order]),
        ],
        most=len(order),
    )
