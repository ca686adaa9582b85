"""A few benchmarks' external and internal sigmas under each datum: Abou Halima's Table 4, and his Figures 2 and 3."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Array
from ..messages import Message
from ..network.network import Role
from ..options import Datum
from ..progress import Progress, silent, stage
from ..text.order import natural_order
from .criteria import internal_sigmas, under_datum

#: So many benchmarks are followed. Of more, those from the most to the least precise in even steps.
MOST_FOLLOWED = 5
#: Up to so many control benchmarks are let go one at a time. Each step is an adjustment.
_MOST_RELEASED = 4


@dataclass(frozen=True, eq=False)
class Variant:
    """Standard deviations in metres, in the order of `SigmasByDatum.points`."""

    name: Message
    external: Array  #: to the datum
    internal: Array  #: to the centroid: his Equation 20


@dataclass(frozen=True, eq=False)
class SigmasByDatum:
    points: Array  #: the benchmarks that are followed, all in one component
    variants: tuple[Variant, ...]


def sigmas_by_datum(
    result: Adjustment, free: Adjustment, centroid: Array, progress: Progress = silent
) -> SigmasByDatum:
    """His variants: ever less of the control fixed, the free network on the `centroid`, and each point fixed alone.

    He deletes a control benchmark with its one line. Letting it go gives the same, since nothing then checks that
    line. `free` is the free network, from which every minimal datum follows without a new adjustment.
    """
    names = result.network.names
    component = result.benchmarks.component
    within = component == np.bincount(component[centroid]).argmax()
    free_internal = internal_sigmas(free, centroid)
    points = _by_name(names, _spread(np.flatnonzero(centroid & within), free_internal))
    control = _by_name(names, np.flatnonzero(result.network.is_control & within))

    def adjusted(name: Message, adjustment: Adjustment) -> Variant:
        return Variant(name, adjustment.benchmarks.sigma[points], internal_sigmas(adjustment, centroid)[points])

    def held_alone(point: int) -> Variant:
        external = np.where(points == point, 0.0, free.difference_sigmas(np.full(len(points), point), points))
        return Variant(Message("Only {name} fixed", name=names[point]), external, free_internal[points])

    own = adjusted(Message("As adjusted"), result)
    others = []
    is_all_fixed = (result.benchmarks.role[control] == Role.FIXED).all() and result.options.datum != Datum.CARRIED
    if len(control) > 1 and not is_all_fixed:
        others.append(adjusted(Message("All control fixed"), _with_fixed(result, control, stage(progress, 0.0, 0.4))))
    for count in range(len(control) - 1, 1, -1) if len(control) <= _MOST_RELEASED else ():
        name = Message("Only {name} fixed", name=", ".join(names[point] for point in control[:count]))
        step = stage(progress, 1 - 0.2 * count, 1.2 - 0.2 * count)
        others.append(adjusted(name, _with_fixed(result, control[:count], step)))
    others += [held_alone(point) for point in control[:1] if point not in points]
    others.append(Variant(Message("Free, on the centroid"), free_internal[points], free_internal[points]))
    others += [held_alone(point) for point in points]
    differing = (one for one in others if not np.allclose(one.external, own.external, rtol=1e-9, atol=0))
    return SigmasByDatum(points, (own, *differing))


def _spread(points: Array, sigma: Array) -> Array:
    """Choose at most `MOST_FOLLOWED` points, among them the most and the least precise."""
    ranked = points[np.argsort(np.round(sigma[points], 12), kind="stable")]
    return np.asarray(ranked[np.linspace(0, len(ranked) - 1, min(len(ranked), MOST_FOLLOWED)).round().astype(int)])


def _by_name(names: tuple[str, ...], points: Array) -> Array:
    return np.asarray(points[natural_order([names[point] for point in points])])


def _with_fixed(result: Adjustment, fixed: Array, progress: Progress) -> Adjustment:
    """The same lines and weights with only this control."""
    role = np.full(result.network.benchmark_count, Role.NEW, np.int8)
    role[fixed] = Role.FIXED
    return under_datum(result, Datum.FIXED, progress, role)
