"""The core against CHOLMOD and bare scipy, and on awkward shapes: python benchmarks/core.py [--quick | --million]"""

from __future__ import annotations

import argparse
import resource
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from networks import Simulated, chains, grid, measure, seconds  # isort: skip
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from plumbline.core import Blunders, Datum, Options, TooLargeError, adjust


def heights_only(data: Simulated, factorize: Callable[[Any], Any]) -> Any:
    """Form the full normal equations with the first benchmark held, and solve for heights alone."""
    rows = np.arange(len(data.dh))
    entries = np.repeat([-1.0, 1.0], len(rows)), (np.tile(rows, 2), np.concatenate([data.start, data.end]))
    design = sparse.csc_matrix(entries)[:, 1:]
    weighted = design.T @ sparse.diags(1000 / data.length)
    return factorize((weighted @ design).tocsc()).solve(weighted @ data.dh)


def baselines() -> dict[str, Callable[[Any], Any]]:
    """SuperLU in its symmetric mode, and CHOLMOD with its defaults if scikit-sparse 0.5 or later is installed."""
    found = {"splu": partial(splu, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})}
    try:
        from sksparse.cholmod import cho_factor
    except ImportError:
        print("There is no CHOLMOD baseline. Install conda-forge's scikit-sparse for it.")
        return {**found}
    return {**found, "CHOLMOD": lambda matrix: cho_factor(sparse.csc_array(matrix))}


def against_baselines(title: str, data: Simulated, turns: int) -> float:
    """Gives the time of one adjustment.

    All take turns, so that they meet the same load. Each runs twice in a turn, so that none pays for the memory that
    the one before it gave back.
    """
    network = data.network()
    height = adjust(network).benchmarks.height
    others = {name: partial(heights_only, data, factorize) for name, factorize in baselines().items()}
    for name, work in others.items():
        if np.abs(work() - (height[1:] - height[0])).max() > 1e-5:
            raise RuntimeError(f"{name} gives other heights")
    works = {
        "fixed": partial(adjust, network),
        "free": partial(adjust, network, Options(Datum.FREE)),
        **others,
    }
    least = dict(zip(works, np.min([[seconds(work, 2) for work in works.values()] for _ in range(turns)], axis=0)))
    print(f"{title}, {len(data.truth):,} benchmarks: fixed {least['fixed']:.3f} s, free {least['free']:.3f} s")
    for name in others:
        base = least[name]
        print(
            f"  {name} {base:.3f} s: fixed {least['fixed'] / base:.2f}×, free {least['free'] / base:.2f}×", flush=True
        )
    return float(least["fixed"])


def snooping(title: str, data: Simulated, once: float) -> None:
    network = data.network()
    planted = np.random.default_rng(2).choice(len(data.dh), 100, replace=False)
    dh = data.dh.copy()
    dh[planted] += 0.2
    work = partial(adjust, network.changed(dh=dh), Options(sigma0=0.001, blunders=Blunders.SNOOP))
    took, findings = seconds(work, 1), work().findings
    named = np.isin(planted, np.concatenate([finding.lines for finding in findings])).sum()
    located = sum(finding.located for finding in findings)
    print(f"{title}, snooping 100 blunders: {took / once:.1f}× one adjustment; {named} named, {located} set aside")


def awkward() -> None:
    count = 50_000
    spokes, xy = np.arange(1, count + 1), np.random.default_rng(3).uniform(0, 5000, (2 * count, 2))
    hub = measure(xy[: count + 1], 0 * spokes, spokes).network()
    hub = hub.changed(role=hub.role[::-1].copy(), height=hub.height[::-1].copy())  # hold a spur, not the hub
    parts = measure(xy, spokes - 1, spokes - 1 + count).network(0)
    print(f"One hub with 50,000 spurs: {seconds(lambda: adjust(hub)):.3f} s")
    print(f"50,000 separate parts: {seconds(lambda: adjust(parts)):.3f} s")


def tangles() -> None:
    """Random graphs, under a cap of 2 GiB on the address space."""
    resource.setrlimit(resource.RLIMIT_AS, (2 * 2**30, resource.getrlimit(resource.RLIMIT_AS)[1]))
    rng = np.random.default_rng(4)
    for count in (5_000, 12_000, 20_000, 100_000):
        start = np.tile(np.arange(count), 3)
        end = (start + rng.integers(1, count, len(start))) % count
        network, begin = measure(rng.uniform(0, 5000, (count, 2)), start, end).network(), time.process_time()
        try:
            outcome = f"solved with {adjust(network).dof:,} degrees of freedom"
        except TooLargeError:
            outcome = "refused"
        print(f"A tangle of {count:,} benchmarks: {outcome} in {time.process_time() - begin:.1f} s")


def million() -> None:
    small, large = chains(60).network(), chains(186).network()
    base, took = seconds(lambda: adjust(small), 5), seconds(lambda: adjust(large))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    print(f"{large.benchmark_count:,} benchmarks: {took:.2f} s, {took / base:.1f}× {small.benchmark_count:,}")
    print(f"Peak memory of the whole process: {peak:.2f} GiB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--million", action="store_true", help="time 1,000,000 benchmarks, and show the peak memory")
    parser.add_argument("--quick", action="store_true", help="only compare with the baselines")
    asked = parser.parse_args()
    if asked.million:
        million()
        return
    networks = ("Chains", chains(60), 11), ("Chains, both ways", chains(60, both_ways=True), 5), ("Grid", grid(316), 2)
    for title, data, turns in networks:
        once = against_baselines(title, data, turns)
        if asked.quick:
            continue
        snooping(title, data, once)
        correlated = seconds(partial(adjust, data.network(), Options(correlation_length=2000)))
        print(f"{title}, correlated sections: {correlated / once:.1f}× one adjustment")
    if not asked.quick:
        awkward()
        tangles()


if __name__ == "__main__":
    main()
