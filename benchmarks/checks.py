"""Loops and the evaluation of control, against one core adjustment. Run: python3 benchmarks/checks.py"""

from __future__ import annotations

from functools import partial

from networks import chains, grid, seconds

from plumbline.core import Options, adjust
from plumbline.core.control.scenarios import compare_scenarios
from plumbline.core.control.suspects import check_control
from plumbline.core.loops.misclosures import check_loops


def main() -> None:
    print("| Network | Benchmarks | Adjustment, s | Loops | Again | Suspects | Scenarios |")
    print("|---|---|---|---|---|---|---|")
    for name, simulated in (
        ("chains(14)", chains(14)),
        ("grid(71)", grid(71)),
        ("chains(60)", chains(60)),
        ("grid(316)", grid(316)),
    ):
        plain, controlled = simulated.network(), simulated.network(fixed=200)
        repeats = 1 if name == "grid(316)" else 3
        one = seconds(partial(adjust, plain))
        jobs = (
            partial(check_loops, controlled),
            partial(check_loops, controlled, previous=check_loops(controlled)),
            partial(check_control, controlled),
            partial(compare_scenarios, controlled, Options()),
        )
        times = [seconds(job, repeats) for job in jobs]
        cells = " | ".join(f"{time:.3f} s, {time / one:.1f}×" for time in times)
        print(f"| `{name}` | {plain.benchmark_count:,} | {one:.3f} | {cells} |")


if __name__ == "__main__":
    main()
