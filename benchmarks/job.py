"""How long a job of 100,000 readings takes over a new day's file and a corrected reading. It needs QGIS:

python3 benchmarks/job.py
"""

from __future__ import annotations

import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import networks  # isort: skip
import numpy as np

DAYS = 50
RUNS = 20
SETUPS = 50
SETUPS_IN_A_SECTION = 10
COLUMNS = 22
REPEATS = 5


def run_blocks(number: int, rng: np.random.Generator) -> Iterator[str]:
    """One side of a square of a grid, in GSI. The level numbers its turning points from 1, and stores its heights."""
    node, southwards = divmod(number, 2)
    other = node + COLUMNS if southwards else node + 1
    names = [f"B{number}-{n}" if n % SETUPS_IN_A_SECTION == 0 else str(n) for n in range(SETUPS + 1)]
    names[0], names[-1] = f"N{node}", f"N{other}"
    heights = rng.uniform(-0.4, 0.4, SETUPS + 1)
    heights[0], heights[-1] = 0.4 * np.sin(node), 0.4 * np.sin(other)
    readings = np.round((1.5 - np.column_stack([heights[:-1], heights[1:]]) + rng.normal(0, 1e-4, (SETUPS, 2))) * 1e5)
    stored = np.cumsum(readings[:, 0] - readings[:, 1])
    yield from ("*410001+00000000?......1", f"*110001+{names[0]:0>16} 83..58{0:+017d}")
    for setup in range(SETUPS):
        for index, name, reading in zip((331, 332), names[setup : setup + 2], readings[setup]):
            yield f"*110001+{name:0>16} 32...8{2500000:+017d} {index}.08{int(reading):+017d}"
        yield f"*110001+{names[setup + 1]:0>16} 83..08{int(stored[setup]):+017d}"


def write_day(folder: Path, day: int) -> Path:
    rng = np.random.default_rng(day)
    path = folder / f"day{day:02}.gsi"
    path.write_text("\n".join(block for run in range(RUNS) for block in run_blocks(day * RUNS + run, rng)) + "\n")
    return path


def timed(title: str, work: Callable[[int], object]) -> None:
    times = []
    for repeat in range(REPEATS):
        begin = time.process_time(), time.perf_counter()
        work(repeat)
        times.append((time.process_time() - begin[0], time.perf_counter() - begin[1]))
    print(f"| {title} | " + " | ".join(f"{statistics.median(column):.2f}" for column in zip(*times)) + " |", flush=True)


def main(folder: Path) -> None:
    from support.application import start_qgis

    application = start_qgis()
    import processing
    from qgis.core import Qgis

    from plumbline.layers.job.computing import compute_job
    from plumbline.layers.job.job_file import JobFile

    job = JobFile.create(folder / "job.gpkg")
    job.configure({"BENCHMARK_PATTERN": "B*"})
    job.add_files([write_day(folder, day) for day in range(DAYS)])
    job.set_benchmark("N0", role="fixed", height=0.0)
    later = [write_day(folder, day) for day in range(DAYS, DAYS + 2 * REPEATS)]
    count = sum(file.readings for file in job.files())
    print(f"QGIS {Qgis.QGIS_VERSION}: {count:,} readings in {len(job.reduction().sections):,} sections")
    print(f"| Median of {REPEATS}, in seconds | CPU | Elapsed |")

    def correct(repeat: int) -> None:
        row = job.readings(500)[30]
        job.correct_readings({row.fid: {"reading": row.reading + 1e-5}})

    def add(repeat: int) -> None:
        result = processing.run("plumbline:addtojob", {"JOB": str(job.path), "INPUT": str(later.pop(0))})
        if result["ADDED_COUNT"] != 1:
            raise RuntimeError(result)

    timed("A corrected reading, until the lines are saved", correct)
    timed("Adjusting and judging the saved job", lambda _: compute_job(job))
    timed("A day of 2,000 readings, into the open job", lambda _: job.add_files([later.pop(0)]))
    timed("The same by addtojob, from opening the job to its verdict", add)
    print("Verdict:", compute_job(job).verdict.value.word)
    del application


if __name__ == "__main__":
    sys.path[:0] = [str(networks.ROOT / "tests")]
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
