"""Relative sigmas and network design: python benchmarks/precision.py [--large]"""

from __future__ import annotations

import argparse
import sys
from functools import partial

from networks import ROOT, Simulated, chains, grid, seconds  # isort: skip
import numpy as np

from plumbline.core import Options, adjust
from plumbline.core.design.additions import Candidates, nearby_pairs
from plumbline.core.design.plan import Goal, design

sys.path.insert(0, str(ROOT / "tests"))
from support.designs import every_subset, small_problem, subset_number

OPTIONS = Options(sigma0=0.001)


def one_to_all(title: str, data: Simulated, options: Options) -> float:
    """The time includes the adjustment that the pairs need."""
    network = data.network()
    others = np.arange(network.benchmark_count)
    origin = np.full(len(others), len(others) // 2)
    once = seconds(partial(adjust, network, options), 5)
    took = seconds(lambda: adjust(network, options).difference_sigmas(origin, others), 5)
    print(f"{title}, one to all of {len(others):,}: {took:.3f} s with its adjustment, {took / once:.2f} adjustments")
    return took / once


def proposals(data: Simulated) -> None:
    network = data.network()
    start, end, _ = nearby_pairs(network, data.xy)
    candidates = Candidates(start, end, 1.25 * np.hypot(*(data.xy[end] - data.xy[start]).T))
    goal = Goal(0.8 * design(network, OPTIONS).largest_sigma)
    found = []
    took = seconds(lambda: found.append(design(network, OPTIONS, goal, candidates)), 1)
    print(
        f"{network.benchmark_count:,} benchmarks, {len(start):,} candidates, largest sigma down by 20 %: {took:.1f} s, "
        f"{len(found[0].added)} added, {len(found[0].droppable)} droppable, target met: {found[0].target_met}"
    )


def against_exhaustive_search(cases: int = 300) -> None:
    lengths, means = [], []
    for seed in range(cases):
        problem = small_problem(seed)
        metres, sigma = every_subset(problem)
        largest, rms = sigma.max(axis=1), np.sqrt((sigma**2).mean(axis=1))
        target, budget = (largest[0] + 2 * largest[-1]) / 3, metres[-1] / 3
        plan = design(problem.network, OPTIONS, Goal(target), problem.candidates)
        lengths.append(metres[subset_number(problem, plan.added)] / metres[largest <= target].min())
        plan = design(problem.network, OPTIONS, Goal(budget=budget), problem.candidates)
        means.append(rms[subset_number(problem, plan.added)] / rms[metres <= budget].min())
    for title, ratios in (("Length for a target", np.array(lengths)), ("RMS sigma for a budget", np.array(means))):
        print(
            f"{title}, {cases} cases: optimal in {np.mean(ratios < 1 + 1e-9):.0%}, above the optimum by "
            f"{ratios.mean() - 1:.1%} on average and {ratios.max() - 1:.0%} at worst"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", action="store_true", help="only propose lines for 100,000 benchmarks")
    if parser.parse_args().large:
        proposals(chains(60))
        return
    ratios = [
        one_to_all("Chains", chains(60), Options()),
        one_to_all("Chains, correlated", chains(60), Options(correlation_length=2000)),
        one_to_all("Grid", grid(316), Options()),
    ]
    against_exhaustive_search()
    for data in (chains(4, 5), chains(8)):
        proposals(data)
    if max(ratios) > 2:
        sys.exit("One benchmark to all others took more than two adjustments.")


if __name__ == "__main__":
    main()
