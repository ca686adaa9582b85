"""GNSS heights, carried control and velocities against one core adjustment: python benchmarks/more_unknowns.py"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from networks import Simulated, chains, grid, measure, seconds  # isort: skip
import numpy as np

from plumbline.core import Datum, Options, adjust
from plumbline.core.gnss.estimate import adjust_gnss
from plumbline.core.gnss.model import GnssHeights
from plumbline.core.gnss.surface import SurfaceKind
from plumbline.core.kinematic.estimate import adjust_kinematic

OPTIONS = Options(sigma0=0.001)


def gnss(data: Simulated, count: int) -> float:
    rng = np.random.default_rng(5)
    h = np.full(len(data.truth), np.nan)
    points = rng.choice(len(h), count, replace=False)
    h[points] = data.truth[points] + 40.3 + 1e-7 * data.xy[points, 0] + rng.normal(0, 0.02, count)
    heights = GnssHeights(h, 0.02, 40.0, places=data.xy)
    return seconds(partial(adjust_gnss, data.network(), heights, SurfaceKind.PLANE, OPTIONS), 5)


def carried(data: Simulated, count: int) -> float:
    network = data.network(count).changed(height_sigma=np.full(len(data.truth), 0.005))
    return seconds(partial(adjust, network, replace(OPTIONS, datum=Datum.CARRIED)))


def kinematic(data: Simulated, kept: float) -> float:
    """A second campaign, 30 years later, levels so many of the sections again."""
    rng = np.random.default_rng(6)
    again = np.flatnonzero(rng.random(len(data.dh)) < kept)
    both = measure(data.xy, np.append(data.start, data.start[again]), np.append(data.end, data.end[again]))
    years = np.append(np.full(len(data.dh), 1975.0), np.full(len(again), 2005.0)) + data.xy[both.start, 0] / 1e5
    velocity = 1e-8 * data.xy[:, 1]
    moved = replace(both, dh=both.dh + (years - 2000) * (velocity[both.end] - velocity[both.start]))
    return seconds(partial(adjust_kinematic, moved.network(), years, 2000.0, options=OPTIONS), 2)


def main() -> None:
    for title, data in (("Chains", chains(60)), ("Grid", grid(316))):
        once = seconds(partial(adjust, data.network(), OPTIONS), 5)
        print(f"{title}, {len(data.truth):,} benchmarks: one adjustment takes {once:.3f} s", flush=True)
        print(f"  500 GNSS heights and a plane: {gnss(data, 500) / once:.2f}×")
        print(f"  100 control benchmarks, carried: {carried(data, 100) / once:.1f}×")
        print(f"  Two campaigns: {kinematic(data, 1.0) / once:.1f}×")
        print(
            f"  Two campaigns, with 2 % of the sections leveled once: {kinematic(data, 0.98) / once:.1f}×", flush=True
        )


if __name__ == "__main__":
    main()
