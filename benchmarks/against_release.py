"""One core adjustment against another checkout's, in one process: python3 benchmarks/against_release.py CHECKOUT"""

from __future__ import annotations

import importlib
import importlib.util
import sys
from functools import partial
from pathlib import Path
from typing import Any

from networks import Simulated, chains, grid, seconds  # isort: skip
import numpy as np

from plumbline import core
from plumbline.core.verdict.judge import judge


def other_core(root: Path) -> Any:
    spec = importlib.util.spec_from_file_location("other", root / "__init__.py", submodule_search_locations=[str(root)])
    if spec is None:
        raise ImportError(root)
    sys.modules["other"] = importlib.util.module_from_spec(spec)
    return importlib.import_module("other.core")


def network_in(package: Any, data: Simulated, back: Any) -> Any:
    names = np.array([f"P{i}" for i in range(len(data.truth))], object)
    lines = package.Lines(names[data.start], names[data.end], data.dh, data.length, back)
    return package.build_network(lines, package.Benchmarks(names[:1], data.truth[:1]))


def main() -> None:
    other = other_core(Path(sys.argv[1]))
    single = chains(60)
    back = np.random.default_rng(2).normal(
        single.truth[single.start] - single.truth[single.end], single.length**0.5 / 31623
    )
    print("| Network | Benchmarks | Adjustment, against the other | The verdict, in adjustments |")
    for title, data, dh_back, repeats in (
        ("Grid", grid(5, seed=2), None, 60),
        ("Chains", single, None, 15),
        ("Chains, both runs in one row", single, back, 15),
        ("Chains, each run in its own row", chains(60, both_ways=True), None, 15),
        ("Grid", grid(316), None, 3),
    ):
        jobs = [partial(package.adjust, network_in(package, data, dh_back)) for package in (other, core)]
        before, now = np.min([[seconds(job, 1) for job in jobs] for _ in range(repeats)], axis=0)
        verdict = seconds(partial(judge, jobs[1]()), 1 + repeats // 5)
        print(f"| {title} | {len(data.truth):,} | {now / before:.2f}× | {verdict / now:.1f} |", flush=True)


if __name__ == "__main__":
    main()
