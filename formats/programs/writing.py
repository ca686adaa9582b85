"""Input files for other programs. Each writer refuses what its format cannot express, before it gives any line."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from math import fsum, isnan

import numpy as np

from ...core.fieldwork.carrying import carry_heights
from ...core.lazy import sparse
from ...core.messages import InputError, Message
from ...core.network.network import Role
from ...core.network.validation import LENGTH_RANGE, outside
from ...core.options import SigmaScale, Weighting
from ...core.units import KM, MM, Unit
from .export_model import Problem, decimal

_GAMA_ROLES = {Role.FIXED: 'fix="z"', Role.DATUM: 'adj="Z"'}
#: Gama drops, by default, any line that is 1 m off its provisional heights. This many mm keeps them all.
_GAMA_TOLERANCE = "1000000000"
_STARNET_UNITS = ("Meters", "FeetInt", "FeetUS")
_STARNET_SEPARATORS = "-/:~"


def _refuse(format_name: str, causes: list[Message]) -> None:
    if causes:
        raise InputError(
            [Message("{format} cannot express this. {cause}", format=format_name, cause=c) for c in causes]
        )


def gama_lines(problem: Problem) -> Iterator[str]:
    """GNU Gama XML."""
    names = problem.named(lambda name: not name.isprintable() or "  " in name)
    cause = Message("Rename the benchmarks with double blanks or control characters: {names}.", names=names)
    _refuse("GNU Gama XML", [cause] if names else [])
    scale = "apriori" if problem.options.sigma_scale == SigmaScale.A_PRIORI else "aposteriori"
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">'
    yield "<network>"
    yield "<description>Leveling network exported by Plumbline</description>"
    yield (
        f'<parameters sigma-apr="{decimal(problem.sigma0 / MM)}" conf-pr="{decimal(problem.options.confidence)}" '
        f'tol-abs="{_GAMA_TOLERANCE}" sigma-act="{scale}"/>'
    )
    yield "<points-observations>"
    for name, role, height in problem.benchmarks():
        z = "" if isnan(height) else f' z="{decimal(height)}"'
        use = _GAMA_ROLES.get(role, 'adj="z"')
        yield f'<point id="{html.escape(name)}"{z} {use}/>'
    yield "<height-differences>"
    for line in problem.observations():
        distance = f' dist="{decimal(line.length / KM)}"' if 0 < line.length < np.inf else ""
        yield (
            f'<dh from="{html.escape(line.start)}" to="{html.escape(line.end)}" val="{decimal(line.dh)}"{distance} '
            f'stdev="{decimal(line.sigma / MM)}"/>'
        )
    yield "</height-differences>"
    if len(problem.weighted):
        yield from _gama_control(problem)
    yield from ("</points-observations>", "</network>", "</gama-local>")


def _gama_control(problem: Problem) -> Iterator[str]:
    yield "<coordinates>"
    for point in problem.weighted.tolist():
        yield f'<point id="{html.escape(problem.network.names[point])}" z="{decimal(problem.height[point])}"/>'
    entries = sparse.coo_matrix(problem.control)
    band = int(np.abs(entries.col - entries.row).max())
    yield f'<cov-mat dim="{len(problem.weighted)}" band="{band}">'
    for row in range(len(problem.weighted)):
        yield " ".join(map(decimal, problem.control[row, row : row + band + 1].toarray()[0] / MM**2))
    yield from ("</cov-mat>", "</coordinates>")


def starnet_lines(problem: Problem, unit: Unit = Unit.METRE) -> Iterator[str]:
    """STAR*NET .dat. Every line has its own standard deviation, so the project's settings have no effect."""
    network, causes = problem.network, []
    letters = {letter for name, _, _ in problem.benchmarks() for letter in name}
    separator = next((sign for sign in _STARNET_SEPARATORS if sign not in letters), "-")
    if names := problem.named(lambda name: not name.isprintable() or re.search(rf"[ #'\",\\{separator}]", name)):
        causes.append(Message("Rename the benchmarks with blanks, quotes, commas or # in them: {names}.", names=names))
    if (problem.role == Role.DATUM).any():
        causes.append(Message("It has no free datum. Give each part a fixed or weighted benchmark."))
    if problem.control.nnz > len(problem.weighted):
        causes.append(Message("It has no correlated control. Export to GNU Gama XML."))
    if (bad := network.enabled & outside(network.length, LENGTH_RANGE)).any():
        causes.append(Message("It needs the length of every line: {lines}.", lines=network.list_lines(bad)))
    _refuse("STAR*NET", causes)

    def size(metres: float) -> str:
        return decimal(metres / unit.metres)

    yield "# Leveling network exported by Plumbline. L records: from-to, dh, length, standard deviation."
    yield f".UNITS {_STARNET_UNITS[unit]}"
    if separator != "-":
        yield f".SEPARATOR {separator}"
    control_sigmas = iter(np.sqrt(problem.control.diagonal()).tolist() if len(problem.weighted) else ())
    for name, role, height in problem.benchmarks():
        if not isnan(height):
            weight = "!" if role == Role.FIXED else size(next(control_sigmas)) if role == Role.WEIGHTED else "*"
            yield f"E {name} {size(height)} {weight}"
    for line in problem.observations():
        yield f"L {line.start}{separator}{line.end} {size(line.dh)} {size(line.length)} {size(line.sigma)}"


def calin_lines(problem: Problem) -> Iterator[str]:
    """Calin's in.txt: one connected network with whole numbers for names, one height, and weights by length."""
    causes = []
    if names := problem.named(lambda name: not re.fullmatch(r"0|[1-9][0-9]{0,8}", name)):
        causes.append(Message("Its names are whole numbers without leading zeros. Rename {names}.", names=names))
    if problem.options.weighting not in (Weighting.LENGTH, Weighting.NORMALIZED_LENGTH):
        causes.append(Message("It weights by length only."))
    given = [(name, role, height) for name, role, height in problem.benchmarks() if role != Role.NEW]
    if problem.parts > 1 or len(problem.weighted) or (len(given) > 1 and not problem.rests_on_all):
        causes.append(
            Message("It takes one connected network with one fixed or datum benchmark, or with all as its datum.")
        )
    _refuse("Calin in.txt", causes)
    start, _, height = given[0]
    if problem.rests_on_all:
        # The heights that his program carries from the start must have the same mean as the given ones.
        carried = carry_heights([(line.start, line.end, line.dh) for line in problem.observations()], start, height)
        height += round(fsum(own - carried[name] for name, _, own in given) / len(given), 10)
    yield str(len(problem.points))
    yield " ".join(name for name, _, _ in problem.benchmarks())
    yield f"{start} {decimal(height)}"
    for line in problem.observations():
        yield f"{line.start} {line.end} {decimal(line.dh)} {decimal(line.length / line.runs)}"
