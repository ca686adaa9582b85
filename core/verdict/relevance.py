"""Whether an error that a test finds is also large enough to matter under the specification."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment.cures import Finding
from ..adjustment.result import Adjustment
from ..arrays import Array
from ..loops.assumed import tolerance_of
from ..loops.double_runs import exceeds
from ..loops.misclosures import LoopCheck, check_loops
from ..loops.tolerances import Tolerance
from ..messages import Message
from ..network.digits import DIGITAL, control_allowance

TOO_SMALL = Message("That is too small to matter under the limits.")


@dataclass(frozen=True, eq=False)
class Relevance:
    """Measures errors by the limits of `checks`, one for each round of leveling. With none, every error matters."""

    result: Adjustment
    checks: list[LoopCheck]

    @cached_property
    def _tolerance(self) -> Tolerance | None:
        """Return the limits below which an error is a note. None if an expected sigma is all that was specified."""
        used = self.checks[0].tolerance
        if used.digit is None:
            return used
        if self.result.options.a_priori:
            return None
        return tolerance_of(DIGITAL, self.checks[0].network) if math.isnan(used.digit) else used

    @property
    def is_specified(self) -> bool:
        """Tell whether the user chose the limits."""
        return bool(self.checks) and self.checks[0].tolerance.digit is None

    @property
    def is_within_limits(self) -> bool:
        """Tell whether misclosures were checked, and all passed."""
        return any(check.check_count for check in self.checks) and not any(check.failed_count for check in self.checks)

    @cached_property
    def misfit_matters(self) -> bool:
        """Tell whether any loop or traverse miscloses by enough to matter."""
        return not self.checks or len(self.result.measured_points) > 0 or any(map(self._miscloses, self.checks))

    @cached_property
    def exceeds_allowance(self) -> bool:
        """Tell whether any traverse misses by more than the sigmas and the rounding of its control explain."""
        for check in self.checks:
            loops = check.loops
            if exceeds(loops.misclosure, control_allowance(check.network, loops.start, loops.end))[
                loops.is_traverse
            ].any():
                return True
        return False

    def _miscloses(self, check: LoopCheck) -> bool:
        loops = check.loops
        if self._tolerance is None:
            return self.exceeds_allowance or not loops.is_traverse.any()
        if self._tolerance is not check.tolerance:
            loops = check_loops(check.network, self._tolerance, previous=check).loops
        return bool(loops.failed.any())

    def matters(self, finding: Finding) -> bool:
        """Tell whether a gross error is, by more than its own sigma, over the limit for the lines that may hold it."""
        if not self.checks or len(finding.control) or finding.count > 1:
            return True
        limit = self._least_limit(finding.lines, finding.between_runs)
        if not finding.between_runs:
            limit = math.hypot(limit, self._allowance)
        return not float(np.abs(finding.errors).max()) - finding.sigma <= limit

    def _least_limit(self, lines: Array, between_runs: bool) -> float:
        """Return the limit for the shortest section, or chain of sections, among these lines."""
        if self._tolerance is None:
            return 0.0
        network = self.result.network
        chains = self.checks[0].chains
        section = self.checks[0].section_of_line[lines]
        if between_runs or (section < 0).any():
            limit = self._tolerance.section if between_runs else self._tolerance.loop
            return float(limit.at(network.length[lines], network.setups[lines]).min())
        section = np.unique(section)
        chain = np.unique(chains.section_chain[section], return_inverse=True)[1]
        sections = self.checks[0].sections
        length, setups = (np.bincount(chain, values[section]) for values in (sections.length, sections.setups))
        return float(self._tolerance.loop.at(length, setups).min())

    @cached_property
    def _allowance(self) -> float:
        """Return what the sigmas and the rounding of held control can put into a line."""
        held = self.result.system.constraints.fixed
        if self.result.is_minimal or not len(held):
            return 0.0
        return float(np.median(control_allowance(self.result.network, held, held)))
