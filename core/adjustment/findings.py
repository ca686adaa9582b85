"""A gross error that the tests found."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array
from .cures import WhichRun


@dataclass(frozen=True, eq=False)
class Finding:
    """A gross error. It lies in one of `lines`, or in the given height of one of `control`.

    Lines between the same two benchmarks are wrong together, unless the error lies `between_runs`.
    """

    lines: Array  #: indices of the network's lines
    control: Array  #: indices of weighted control benchmarks
    errors: Array  #: for each line and then each benchmark, observed − true if the error is there, in metres
    sigma: float  #: the standard deviation of the estimated error
    statistic: float  #: its size in those standard deviations
    located: bool  #: one run, or one section with all its lines, is to blame, and can be set aside
    presumed: bool = False  #: other sections would explain it as well, but each has runs that agree
    sole_tie: bool = False  #: the section alone joins two pieces, so their control may be at fault
    between_runs: bool = False  #: the runs of one section disagree
    run: WhichRun = WhichRun.WHOLE  #: the run to blame, if its line holds two
    gap: float = 0.0  #: by how much that run differs from the mean of its section's others, in metres
    count: int = 1  #: how many errors lie among them
    #: The places in `control` where not the given height is meant, but one that GNSS measured.
    measured: tuple[int, ...] = ()
