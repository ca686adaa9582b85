"""GNSS heights, carried control and velocities against one core adjustment: python benchmarks/more_unknowns.py"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from networks import Simulated, chains, grid, measure, seconds  # isort: skip
import numpy as np

from plumbline.core import Datum, Options, adjust
from plumbline.core.gnss.estimate import adjust_gnss
from plumbline.core.gnss.model import GnssHeights, SurfaceKind
from plumbline.core.kinematic.estimate import adjust_kinematic

OPTIONS = Options(sigma0=0.001)

Work = Callable[[], object]


def gnss(data: Simulated, count: int) -> Work:
    rng = np.random.default_rng(5)
    h = np.full(len(data.truth), np.nan)
    points = rng.choice(len(h), count, replace=False)
    h[points] = data.truth[points] + 40.3 + 1e-7 * data.xy[points, 0] + rng.normal(0, 0.02, count)
    heights = GnssHeights(h, 0.02, 40.0, places=data.xy)
    return partial(adjust_gnss, data.network(), heights, SurfaceKind.PLANE, OPTIONS)


def carried(data: Simulated, count: int) -> Work:
    network = data.network(count).changed(height_sigma=np.full(len(data.truth), 0.005))
    return partial(adjust, network, replace(OPTIONS, datum=Datum.CARRIED))


def kinematic(data: Simulated, kept: float) -> Work:
    """A second campaign, 30 years later, levels so many of the sections again."""
    rng = np.random.default_rng(6)
    again = np.flatnonzero(rng.random(len(data.dh)) < kept)
    both = measure(data.xy, np.append(data.start, data.start[again]), np.append(data.end, data.end[again]))
    years = np.append(np.full(len(data.dh), 1975.0), np.full(len(again), 2005.0)) + data.xy[both.start, 0] / 1e5
    velocity = 1e-8 * data.xy[:, 1]
    moved = replace(both, dh=both.dh + (years - 2000) * (velocity[both.end] - velocity[both.start]))
    return partial(adjust_kinematic, moved.network(), years, 2000.0, options=OPTIONS)


def against(base: Work, work: Work, turns: int) -> str:
    """The two take turns, so that both meet the same load on the machine."""
    times = np.array([(seconds(base, 1), seconds(work, 1)) for _ in range(turns)]).min(axis=0)
    return f"{times[1]:.3f} s, {times[1] / times[0]:.2f}× one adjustment of {times[0]:.3f} s"


def main() -> None:
    for title, data, turns in (("Chains", chains(60), 7), ("Grid", grid(316), 2)):
        print(f"{title}, {len(data.truth):,} benchmarks")
        for name, work in (
            ("500 GNSS heights and a plane", gnss(data, 500)),
            ("100 control benchmarks, carried", carried(data, 100)),
            ("Two campaigns", kinematic(data, 1.0)),
            ("Two campaigns, with 2 % of the sections leveled once", kinematic(data, 0.98)),
        ):
            print(f"  {name}: {against(partial(adjust, data.network(), OPTIONS), work, turns)}", flush=True)


if __name__ == "__main__":
    main()
