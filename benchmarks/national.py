"""Best fit against 3ⁿ adjustments, and its formal against its true errors: python benchmarks/national.py [PART]"""

from __future__ import annotations

import sys
import time
from functools import partial
from pathlib import Path
from typing import Any

from networks import Simulated, chains, grid, seconds  # isort: skip
import numpy as np

from plumbline.core import Options, adjust
from plumbline.core.bestfit.choosing import DEFAULT_TIME_LIMIT, Search, best_fit
from plumbline.core.bestfit.comparison import Method, compare_methods
from plumbline.core.bestfit.simulation import ErrorDistribution, draw_pairs, simulate_methods

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.double_runs import dense_pvv, double_run, honeycomb
from support.networks import network_of


def ring_with_chords(random: Any, count: int, lines: int) -> Any:
    """One block."""
    edges = [(i, (i + 1) % count) for i in range(count)]
    return double_run(random, count, edges + [random.choice(count, 2, replace=False) for _ in range(lines - count)])


def doubled(data: Any) -> Any:
    return network_of(data, dh_back=data.back)


def exact(random: Any) -> None:
    for lines in (16, 22, 24):
        networks = [ring_with_chords(random, count, lines) for count in range(4, lines, 2)]
        times = [seconds(partial(best_fit, doubled(data))) for data in networks]
        print(f"{lines} lines, exact: median {np.median(times):.3f} s, slowest of {len(times)} {max(times):.3f} s")
        if lines == 16:
            data = networks[3]
            for title, one in (
                ("Plumbline", partial(adjust, doubled(data))),
                ("dense", partial(dense_pvv, data, data.dh)),
            ):
                each = seconds(lambda one=one: [one() for _ in range(200)]) / 200
                print(f"  3^16 {title} adjustments of {each * 1e6:.0f} µs: {3**16 * each / max(times):,.0f} × that")


def large(random: Any) -> None:
    for shape in ((3, 6), (10, 10)):
        network = doubled(double_run(random, *honeycomb(*shape)))
        for title, limit in (("sub-networks alone", 0), ("with local search", 30)):
            begin = time.process_time()
            fit = best_fit(network, search=Search(time_limit=limit))
            print(
                f"{network.line_count} lines in {shape[0] * shape[1]} loops, {title}: "
                f"{time.process_time() - begin:.2f} s, [pvv] {fit.pvv / fit.pvv_of_means:.1%} of the means'"
            )
    gaps = []
    for _ in range(30):
        network = doubled(ring_with_chords(random, 14, 22))
        proven, searched = (best_fit(network, search=Search(most_exact=most)) for most in (24, 16))
        gaps.append((searched.pvv - proven.pvv) / proven.pvv_of_means)
    print(f"Local search on 22 lines: optimal in {sum(gap < 1e-9 for gap in gaps)} of 30, worst gap {max(gaps):.2%}")


def twice(simulated: Simulated, random: Any) -> Any:
    back = simulated.truth[simulated.start] - simulated.truth[simulated.end]
    back += random.normal(0, np.sqrt(simulated.length / 1e9))
    return simulated.network().changed(dh_back=back, runs=np.full(len(back), 2.0))


def limits(random: Any) -> None:
    """By the clock, as the time limit goes by it."""
    for title, simulated in (("grid", grid(32)), ("chains", chains(6, 16))):
        begin, search = time.monotonic(), Search(time_limit=DEFAULT_TIME_LIMIT)
        comparison = compare_methods(twice(simulated, random), Options(), Search(time_limit=DEFAULT_TIME_LIMIT / 2))
        middle = time.monotonic()
        simulation = simulate_methods(comparison, search, 0.001, 200)
        print(
            f"Comparing on {len(simulated.truth)} benchmarks, {title}: {middle - begin:.0f} s, and "
            f"{time.monotonic() - middle:.0f} s for {simulation.trials} trials. Formal σ, true error and coverage:",
            np.round(np.array(simulation.summary(comparison.estimated)) * [[1e3], [1e3], [1]], 2).tolist(),
        )
    network, ticks = twice(grid(316), random), [time.monotonic()]
    best_fit(network, search=Search(time_limit=10), progress=lambda share: ticks.append(time.monotonic()))
    ticks.append(time.monotonic())
    print(f"Grid of 100,000, 10 s allowed: {ticks[-1] - ticks[0]:.1f} s; a cancel waits {np.diff(ticks).max():.2f} s")


def true_errors(random: Any) -> None:
    for distribution in ErrorDistribution:
        pairs = draw_pairs(distribution, size=10_000)
        figures = pairs.mean.std(), pairs.nearest.std(), pairs.shares[2].mean()
        print(distribution.name, "pairs: means {:.3f}, nearest {:.3f}, mean nearest {:.1%}".format(*figures))
    comparison = compare_methods(doubled(ring_with_chords(random, 10, 14)), Options(), Search(), power=5)
    for distribution in ErrorDistribution:
        simulation = simulate_methods(comparison, Search(), 0.001, 2000, 1, distribution)
        for method, formal, true, coverage in zip(Method, *simulation.summary(comparison.estimated)):
            print(f"{distribution.name} {method.word}: σ {formal * 1e3:.2f}, true {true * 1e3:.2f} mm, {coverage:.0%}")


if __name__ == "__main__":
    for part in (exact, large, limits, true_errors):
        if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            part(np.random.default_rng(1))
