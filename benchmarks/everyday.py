"""How often the default verdict and sigmas are right on small jobs, by seeded simulation. It needs QGIS:

python3 benchmarks/everyday.py [--trials N] [--doors api book job_layers]
"""

from __future__ import annotations

import argparse
import sys
import tempfile
from itertools import product
from pathlib import Path
from typing import Any

import networks


def main(folder: Path) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trials", type=int, default=200, help="of sound jobs of each kind; others get half as many")
    parser.add_argument(
        "--doors",
        nargs="+",
        default=["api", "book", "job_layers"],
        help="the first takes every job, and the others must agree on each fiftieth",
    )
    arguments = parser.parse_args()

    from support.application import start_qgis

    application = start_qgis()
    from support.everyday_jobs import LEVELS, SHAPES, answers, honesty, pass_rate

    print(
        "| Job | Sound: pass | Covered | σ / true | Twice as rough: pass | Covered "
        "| Pass with 10 mm | With 0.1 m | Held mark off |"
    )
    print("|---" * 9 + "|")
    for seed, case in enumerate(product(LEVELS, SHAPES)):

        def trials(part: int, seed: int = seed, case: tuple[str, str] = case, **faults: float) -> list[Any]:
            count = arguments.trials // (2 if faults else 1)
            return list(answers(folder, arguments.doors, [seed, part], count, *case, **faults))

        sound = trials(0)
        rough = trials(1, roughness=2.0)
        covered, ratio = honesty(sound)
        faulty = trials(2, blunder=0.01), trials(3, blunder=0.1), trials(4, held_error=0.03)
        shares = pass_rate(sound), covered, pass_rate(rough), honesty(rough)[0], *map(pass_rate, faulty)
        cells = [f"{100 * share:.1f}" for share in shares]
        print(
            "| " + " | ".join([" ".join(case).capitalize(), *cells[:2], f"{ratio:.2f}", *cells[2:]]) + " |", flush=True
        )
    del application


if __name__ == "__main__":
    sys.path.insert(0, str(networks.ROOT / "tests"))
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
