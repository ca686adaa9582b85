"""Comparing 20 epochs of about 5,000 benchmarks, against their 20 adjustments alone: python benchmarks/epochs.py

With --rates, it counts instead how often the comparison of a small simulated network is right. With --large, it
compares two epochs of a country that rises smoothly.
"""

from __future__ import annotations

import sys
from dataclasses import replace
from typing import Any

from networks import Simulated, chains, grid, seconds  # isort: skip
import numpy as np

from plumbline.core import Datum, Lines, Options, adjust, build_network
from plumbline.core.monitoring.comparison import Comparison, compare_epochs
from plumbline.core.monitoring.timeline import make_timeline
from plumbline.core.monitoring.verdict import review_comparison

EPOCHS = 20
#: Of the benchmarks that sink, in metres a year.
RATE = -0.01


def measure(title: str, base: Simulated, pace: Any, missing_share: float = 0.0) -> None:
    """`pace` is each benchmark's share of `RATE`. Each epoch misses another `missing_share` of the benchmarks."""
    rng, count = np.random.default_rng(8), len(base.truth)
    sinking = pace > 0
    epochs = []
    for year in range(EPOCHS):
        height, present = base.truth + RATE * year * pace, rng.random(count) >= missing_share
        kept = present[base.start] & present[base.end]
        start, end, length = base.start[kept], base.end[kept], base.length[kept]
        dh = height[end] - height[start] + rng.normal(0, 0.001 * np.sqrt(length / 1000))
        epochs.append(replace(base, start=start, end=end, dh=dh, length=length))
    names = np.array([f"P{i:04}" for i in range(count)], object)
    start, end, dh, length = (np.concatenate([getattr(e, k) for e in epochs]) for k in ("start", "end", "dh", "length"))
    network = build_network(Lines(names[start], names[end], dh, length))
    labels = [str(2001 + year) for year, epoch in enumerate(epochs) for _ in epoch.dh]
    separate, options = [epoch.network() for epoch in epochs], Options(Datum.FREE)

    def compare() -> Comparison:
        result = compare_epochs(network, make_timeline(network, labels), options)
        review_comparison(result)
        return result

    alone, whole = seconds(lambda: [adjust(one, options) for one in separate]), seconds(compare)
    result = compare()
    moved = result.moved.any(axis=0)
    print(
        f"{title}, {count} benchmarks: {alone:.2f} s alone, {whole:.2f} s compared, {whole / alone:.1f} times. "
        f"Found {(moved & sinking).sum()} of {sinking.sum()} movers, and {(moved & ~sinking).sum()} false ones; "
        f"{result.stable.sum()} stable, {result.doubtful.any(axis=0).sum()} doubtful."
    )


def speed() -> None:
    for shape, data in (("Grid", grid(71)), ("Chains", chains(14, 13))):
        west = np.argsort(np.argsort(-data.xy[:, 0], kind="stable")) / len(data.xy)
        measure(f"{shape}, nothing moves", data, 0 * west)
        measure(f"{shape}, a third sinks", data, west > 2 / 3)
        measure(f"{shape}, a third sinks, 0.2 % missing", data, west > 2 / 3, 0.002)
        measure(f"{shape}, two thirds tilt", data, np.maximum(west - 1 / 3, 0))


def rates(trials: int = 1000) -> None:
    """Four yearly epochs of a grid of 36 benchmarks, 500 m apart. In the second case a third sinks by 3 mm a year."""
    rng, base, years = np.random.default_rng(8), grid(6), np.arange(4)[:, None]
    names = np.array([f"P{i:02}" for i in range(36)], object)
    start, end, length = names[np.tile(base.start, 4)], names[np.tile(base.end, 4)], np.tile(base.length, 4)
    labels = np.repeat(["2001", "2002", "2003", "2004"], len(base.dh)).tolist()

    def trial(rate: Any) -> Comparison:
        height = base.truth + rate * years
        dh = (height[:, base.end] - height[:, base.start]).ravel() + rng.normal(0, 0.001 * np.sqrt(length / 1000))
        network = build_network(Lines(start, end, dh, length))
        return compare_epochs(network, make_timeline(network, labels))

    def still(result: Comparison) -> list[Any]:
        return [
            result.congruent is False,
            not result.epochs.precisions_agree,
            result.moved.any(),
            result.trending.any(),
        ]

    sinking = np.arange(36) < 12
    rate = -0.003 * sinking

    def moving(result: Comparison) -> list[Any]:
        move, trend = result.move, result.movements.trend
        return [
            np.array_equal(result.stable, ~sinking),
            (result.stable & sinking).any(),
            np.mean((np.abs(move.value - rate * years) < move.limit(0.05))[1:, sinking]),
            np.mean((np.abs(trend.value - rate) < trend.limit(0.05))[sinking]),
        ]

    shares = np.mean([still(trial(0 * rate)) + moving(trial(rate)) for _ in range(trials)], axis=0)
    titles = ["false congruence alarm", "false precision alarm", "any false movement", "any false velocity"]
    titles += ["exact stable group", "a mover in the group", "movement in its interval", "velocity in its interval"]
    for title, share in zip(titles, shares):
        print(f"{share:6.1%} {title}")


def shared_errors(trials: int = 1000) -> None:
    """Two epochs of 25 benchmarks that stay put. Each line's two runs have a row each, and errors that correlate."""
    rng, base = np.random.default_rng(8), grid(5)
    names = np.array([f"P{i:02}" for i in range(25)], object)
    start, end, length = names[np.tile(base.start, 4)], names[np.tile(base.end, 4)], np.tile(base.length, 4)
    labels = np.repeat(["2001", "2002"] * 2, len(base.dh)).tolist()
    for correlation in (0.0, 0.5, 0.8):
        false = 0
        for _ in range(trials):
            common = np.tile(rng.normal(0, np.sqrt(correlation), len(length) // 2), 2)
            error = (common + rng.normal(0, np.sqrt(1 - correlation), len(length))) * 0.001 * np.sqrt(length / 1000)
            network = build_network(Lines(start, end, error, length))
            false += compare_epochs(network, make_timeline(network, labels)).moved.any()
        print(f"{false / trials:6.1%} any false movement, with runs correlated by {correlation}")


def large() -> None:
    """The uplift is a dome of up to 312 mm. Its sections are 500 m long, and are leveled with 3 mm/√km."""
    rng, base = np.random.default_rng(8), chains(20, 28)
    names = np.array([f"P{i}" for i in range(len(base.truth))], object)
    uplift = 0.312 * np.exp(-(((base.xy / base.xy.max() - 0.8) / 0.5) ** 2).sum(axis=1))
    dh = np.concatenate([np.zeros(len(base.dh)), uplift[base.end] - uplift[base.start]])
    length = np.tile(base.length, 2)
    dh += rng.normal(0, 0.003 * np.sqrt(length / 1000))
    network = build_network(Lines(names[np.tile(base.start, 2)], names[np.tile(base.end, 2)], dh, length))
    timeline = make_timeline(network, np.repeat(["1980", "2020"], len(base.dh)).tolist())
    result = compare_epochs(network, timeline, reference=network.positions(["P0", "P1", "P20"]))
    print(f"Of {len(names)} benchmarks, {result.moved.sum()} moved, and {result.doubtful.sum()} are doubtful.")
    print("The congruence test", "fails." if result.group.overall.failed else "passes.")


if __name__ == "__main__":
    if "--rates" in sys.argv:
        rates()
        shared_errors()
    elif "--large" in sys.argv:
        large()
    else:
        speed()
