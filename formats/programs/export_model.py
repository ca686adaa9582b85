"""An adjustment as another program must be told it: roles as used, and a standard deviation for everything."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count, islice
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.messages import InputError, Message
from ...core.network.network import Network, Role
from ...core.options import Blunders, Options
from ...core.solver.model import state_model

_FIRST_SETUP = 900_001


class Observation(NamedTuple):
    start: str
    end: str
    dh: float
    length: float
    sigma: float
    runs: float


@dataclass(frozen=True, eq=False)
class Problem:
    network: Network
    options: Options
    #: By benchmark: FIXED, WEIGHTED, DATUM or NEW, and the given height, which a datum benchmark always has.
    role: Array
    height: Array
    #: The benchmarks that enabled lines reach, and those of them that are weighted.
    points: Array
    weighted: Array
    #: The sparse covariance matrix of the weighted benchmarks' heights.
    control: Any
    sigma0: float
    #: How many connected parts there are.
    parts: int
    #: By line; NaN if it is disabled.
    sigma: Array
    #: What no file will hold, and which has no bearing on the heights.
    notes: tuple[Message, ...]

    @property
    def rests_on_all(self) -> bool:
        """Whether it is a free network with every benchmark in its datum."""
        return bool((self.role[self.points] == Role.DATUM).all())

    def observations(self) -> Iterator[Observation]:
        network = self.network
        columns = (network.start, network.end, network.observed, network.length, self.sigma, network.runs)
        for start, end, *values in zip(*(column[network.enabled].tolist() for column in columns)):
            yield Observation(network.names[start], network.names[end], *values)

    def benchmarks(self) -> Iterator[tuple[str, Role, float]]:
        for point in self.points.tolist():
            yield self.network.names[point], Role(self.role[point]), float(self.height[point])

    def named(self, test: Callable[[str], object]) -> list[Any]:
        """The benchmarks whose names pass a test, as a message's value."""
        found = [point for point in self.points.tolist() if test(self.network.names[point])]
        return self.network.list_benchmarks(np.array(found, np.intp))


def state_problem(network: Network, options: Options) -> Problem:
    """Raises InputError for whatever would stop the adjustment itself."""
    if options.correlation_length or options.variance_components or options.blunders != Blunders.FLAG:
        raise InputError(Message("Correlation, variance components and the removal of blunders cannot be exported."))
    stated = state_model(network, options)
    observed = stated.observed
    notes = []
    if not network.enabled.all():
        notes.append(Message("Disabled lines are not written: {lines}.", lines=network.list_lines(~network.enabled)))
    if not observed.all():
        names = network.list_benchmarks(~observed)
        notes.append(Message("Benchmarks that no line reaches are not written: {names}.", names=names))
    if (checks := observed & (stated.role == Role.CHECK)).any():
        names = network.list_benchmarks(checks)
        notes.append(Message("Check points are written as new benchmarks: {names}.", names=names))
    if (network.enabled & (network.runs > 1)).any():
        notes.append(Message("Two runs are written as their mean, with its weight."))
    if network.pieces:
        network = _with_named_setups(network)
        text = Message(
            "Side shots share readings, so each set-up that has some is written as a point: {first} to {last}. Their "
            "heights are of no use; those of all real points come out as here.",
            first=network.names[network.mark_count],
            last=network.names[-1],
        )
        notes.append(text)
    return Problem(
        network,
        options,
        np.where(stated.role == Role.CHECK, Role.NEW, stated.role),
        stated.height,
        np.flatnonzero(observed),
        stated.weighted,
        stated.control_covariance,
        stated.sigma0,
        stated.component_count,
        stated.line_sigma,
        tuple(notes),
    )


def _with_named_setups(network: Network) -> Network:
    """Set-ups get whole numbers that no benchmark has, as every format takes those."""
    marks = network.names[: network.mark_count]
    taken = set(marks)
    numbers = (name for name in map(str, count(_FIRST_SETUP)) if name not in taken)
    return network.changed(names=(*marks, *islice(numbers, network.benchmark_count - len(marks))))


def decimal(value: float) -> str:
    """Thirteen significant digits and no exponent, which not every program reads.

    >>> decimal(0.1 + 0.2), decimal(1e-7), decimal(100.0)
    ('0.3', '0.0000001', '100.0')
    """
    return str(np.format_float_positional(value, precision=13, fractional=False, trim="0"))
