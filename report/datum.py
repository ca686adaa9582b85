"""What an adjustment's heights rest on, in plain words."""

from __future__ import annotations

import numpy as np

from ..core.adjustment.result import Adjustment
from ..core.arrays import Array
from ..core.messages import Message, Text, listing
from ..core.network.network import Role
from ..core.quantities import Quantity, height_kind
from ..core.text.order import natural_key
from ..core.units import Unit

#: So many benchmarks are named. The rest are counted, and stand in the table of control.
_MOST_NAMED = 6


def datum_sentences(result: Adjustment, unit: Unit, decimals: int = 4, assumed: Array | None = None) -> list[Message]:
    """One sentence for each way in which the heights were tied down. `assumed` marks heights that were not given."""
    network = result.network
    points = result.benchmarks
    reached = result.is_reached
    free = reached & result.in_free_component
    given = free & (result.datum_weight > 0) & np.isfinite(network.height)
    floating = free & ~np.isin(points.component, points.component[given])

    def named(chosen: Array, with_heights: bool = True) -> list[Text]:
        order = sorted(np.flatnonzero(chosen), key=lambda point: natural_key(network.names[point]))
        if not with_heights:
            return listing((network.names[point] for point in order), len(order), _MOST_NAMED)
        texts = (f"{network.names[at]} = {Quantity(network.height[at], height_kind(unit), decimals)}" for at in order)
        return listing(texts, len(order), _MOST_NAMED)

    sentences = []
    fixed = reached & (points.role == Role.FIXED)
    if assumed is not None:
        fixed &= ~assumed
        sentences.append(Message("These heights are assumed, and not known: {names}.", names=named(assumed)))
    if fixed.any():
        sentences.append(Message("The heights rest on control that was held as given: {names}.", names=named(fixed)))
    if (fixed & (points.sigma > 0)).any():
        sentences.append(Message("The sigmas include the control's own."))
    if count := len(result.measured_points):
        sentences.append(Message("GNSS heights were adjusted together with the lines: {count}.", count=count))
    if (weighted := reached & (points.role == Role.WEIGHTED)).any():
        text = Message(
            "The heights rest on control that was allowed to move, by as much as its own precision suggests: {names}.",
            names=named(weighted),
        )
        sentences.append(text)
    if free.any() and not result.is_free:
        sentences.append(Message("No control reaches {names}.", names=named(free, with_heights=False)))
    if (sole := result.is_sole_datum).any():
        sentences.append(Message("The free network is placed so that {names}.", names=named(sole)))
    if (averaged := given & ~sole).any():
        text = Message(
            "The free network holds no height. It is placed so that it agrees on average with {names}.",
            names=named(averaged),
        )
        sentences.append(text)
    if np.array_equal(floating, reached):
        sentences.append(Message("No height was given, so the heights are counted from an arbitrary zero."))
    elif floating.any():
        names = named(floating, with_heights=False)
        sentences.append(Message("These are counted from an arbitrary zero: {names}.", names=names))
    if free.any() and result.component_count > 1:
        text = Message(
            "Only heights within one of the {count} separate parts can be compared.", count=result.component_count
        )
        sentences.append(text)
    return sentences
