"""Plumbline against GNU Gama: python benchmarks/gama.py --gama-local PATH [--small] [--algorithm gso]

Each program reads the same exported XML file, adjusts it with the standard deviation of every height, and writes
its results. Times are processor seconds, without the start-up that a network of four benchmarks takes.
"""

from __future__ import annotations

import argparse
import resource
import subprocess
import tempfile
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

from networks import chains, grid, seconds  # isort: skip
import numpy as np

from plumbline.core import (
    Adjustment,
    Benchmarks,
    Datum,
    Lines,
    Network,
    Options,
    Role,
    Weighting,
    adjust,
    build_network,
)
from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.network.network import ControlCovariance
from plumbline.formats.programs.export_model import state_problem
from plumbline.formats.programs.writing import gama_lines
from plumbline.formats.reading import read_file


def plumbline_job(source: Path, target: Path) -> None:
    survey = read_file(source)
    found = reduce_survey(survey)
    starts, ends, dh, sigma = zip(*((s.start, s.end, s.dh, s.sigma) for s in found.sections))
    marks = Benchmarks(*zip(*((m.name, m.height, m.role, m.sigma) for m in found.marks)))
    network = build_network(Lines(starts, ends, dh, sigma=sigma), marks, survey.covariances or None)
    result = adjust(network, Options(weighting=Weighting.SIGMA))
    points, lines = result.benchmarks, result.lines
    with target.open("w") as file:
        for row in zip(network.names, points.height.tolist(), points.sigma.tolist()):
            file.write("{} {:.8f} {:.8f}\n".format(*row))
        columns = (lines.adjusted, lines.residual, lines.sigma_adjusted, lines.redundancy, lines.tau)
        for values in zip(starts, ends, *(column.tolist() for column in columns)):
            file.write("{} {} {:.8f} {:.8f} {:.8f} {:.4f} {:.3f}\n".format(*values))


def gama_job(program: list[str], source: Path, target: Path, limit: float) -> float:
    """Gama is spared all covariances but the variances."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [*program, "--input-xml", str(source), "--cov-band", "0", "--xml", str(target)]
    subprocess.run(command, check=True, timeout=limit)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def differences(result: Adjustment, target: Path) -> str:
    """Gama's results against those of the network as it was before the export."""
    root = ElementTree.parse(target).getroot()
    points = root.findall(".//{*}adjusted/{*}point")
    order = result.network.positions(point.findtext("{*}id", "") for point in points)
    heights = np.array([float(point.findtext("{*}z") or point.findtext("{*}Z", "")) for point in points])
    sigmas = np.sqrt([float(value.text or "") for value in root.findall(".//{*}cov-mat/{*}flt")])
    return (
        f"{len(points):,} heights within {np.abs(heights - result.benchmarks.height[order]).max() * 1e3:.1e} mm, "
        f"sigmas within {np.abs(sigmas - result.benchmarks.sigma[order] * 1e3).max():.1e} mm; "
        f"dof {root.findtext('.//{*}degrees-of-freedom')} and {result.dof}, "
        f"[pvv] {float(root.findtext('.//{*}sum-of-squares', '')):.4f} and {result.pvv * 1e6:.4f}"
    )


def compare(title: str, network: Network, options: Options, program: list[str], limit: float, start_up: float) -> float:
    with tempfile.TemporaryDirectory() as folder:
        source, theirs, ours = (Path(folder) / name for name in ("in.xml", "gama.xml", "plumbline.txt"))
        source.write_text("\n".join(gama_lines(state_problem(network, options))), encoding="utf-8")
        own = seconds(partial(plumbline_job, source, ours))
        try:
            other = gama_job(program, source, theirs, limit) - start_up
        except subprocess.TimeoutExpired:
            print(f"{title}: Plumbline {own:.2f} s; Gama was stopped after {limit:.0f} s")
            return limit
        timing = f"Plumbline {own:.2f} s, Gama {other:.2f} s ({other / own:.1f}×); " if start_up else ""
        print(
            f"{title}, {network.benchmark_count:,} benchmarks: {timing}{differences(adjust(network, options), theirs)}"
        )
        return other


def correlated_control() -> Network:
    network = grid(5).network(fixed=3)
    held = np.flatnonzero(network.role == Role.FIXED)
    covariance = ControlCovariance(held[:2], held[1:], np.array([1e-6, -1.5e-6]))
    return network.changed(height_sigma=np.full(25, 0.002), control_covariance=covariance)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gama-local", required=True, help="the path of the program")
    parser.add_argument("--limit", type=float, default=1800, help="seconds after which a run of Gama is stopped")
    parser.add_argument("--small", action="store_true", help="only compare results, on small networks")
    parser.add_argument("--algorithm", default="envelope", help="Gama's solver; envelope is its sparse one")
    arguments = parser.parse_args()
    run = partial(compare, program=[arguments.gama_local, "--algorithm", arguments.algorithm], limit=arguments.limit)
    start_up = max(run("One loop", grid(2).network(), Options(), start_up=0), 1e-6)
    run("Fixed", grid(5).network(fixed=3), Options(), start_up=0)
    run("Weighted, correlated", correlated_control(), Options(Datum.WEIGHTED, sigma0=0.001), start_up=0)
    run("Free on three", grid(5).network(fixed=3), Options(Datum.FREE), start_up=0)
    run("Free on all", grid(5).network(fixed=0), Options(), start_up=0)
    if not arguments.small:
        run("Chains, fixed", chains(24).network(), Options(), start_up=start_up)
        run("Chains, free on three", chains(12, 15).network(fixed=3), Options(Datum.FREE), start_up=start_up)
        run("Chains, free on all", chains(12, 15).network(fixed=0), Options(), start_up=start_up)


if __name__ == "__main__":
    main()
