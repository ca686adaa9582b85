"""Data snooping: the gross errors of a solution, as the lines, runs and given heights that may hold them.

Robust reweighting with the IGG III function (Yang 1994), started from the result of data snooping.

A line whose estimated error is u times its standard deviation keeps its weight up to the critical value k, loses it
all beyond 2k, and in between keeps the share (k / u) (2 − u / k)². Its own weight has no part in u.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, connected_components
from ..network.chains import Chains, find_chains, in_dead_end
from ..network.whole_rows import with_whole_rows
from ..progress import Progress, silent
from ..statistics import critical_value
from .cures import Finding, WhichRun
from .error_sets import ErrorSet, GrossError, find_errors
from .hypotheses import Hypotheses, Significance
from .solution import Solution


@dataclass(frozen=True, eq=False)
class Snooping:
    """The findings, and the working behind them."""

    findings: tuple[Finding, ...]
    level: float  #: the significance level of a single test
    found: ErrorSet
    hypotheses: Hypotheses
    finding_of: Array  #: by error of `found`, the place of its finding


def snoop(solution: Solution, most: int, progress: Progress = silent) -> Snooping:
    """Find up to `most` gross errors, worst first. Errors that could take each other's place make one finding."""
    hypotheses = Hypotheses(solution)
    tests = Significance(hypotheses)
    found = find_errors(hypotheses, tests, most, progress)
    if not found.errors:
        return Snooping((), tests.level, found, hypotheses, np.zeros(0, np.intp))
    count = len(found.errors)
    error = np.repeat(np.arange(count), [len(one.rivals) for one in found.errors])
    rival = np.unique(np.concatenate([one.rivals for one in found.errors]), return_inverse=True)[1]
    finding_of = connected_components(error, count + rival, count + rival.max() + 1)[1][:count]
    groups: dict[int, list[GrossError]] = {}
    for number, one in zip(finding_of.tolist(), found.errors):
        groups.setdefault(number, []).append(one)
    places = _Places(hypotheses)
    findings = tuple(places.finding(groups[number]) for number in range(len(groups)))
    return Snooping(findings, tests.level, found, hypotheses, finding_of)


class _Places:
    """Hypotheses are turned into lines here. What was located is kept, so that no later finding cuts the network."""

    def __init__(self, hypotheses: Hypotheses) -> None:
        self._hypotheses = hypotheses
        self._system = hypotheses.solution.system
        self._network = hypotheses.solution.model.network
        self._is_whole = np.ones(self._system.chains.chain_count, bool)

    def finding(self, errors: list[GrossError]) -> Finding:
        hypotheses = self._hypotheses
        chains = self._system.chains
        network = self._network
        runs = hypotheses.runs
        rivals = np.concatenate([error.rivals for error in errors])
        run = rivals[rivals >= hypotheses.first_run] - hypotheses.first_run
        rows, control, sizes = self._members(rivals, np.concatenate([error.sizes for error in errors]))
        if network.pieces and not len(run) and len(errors) == 1:
            rows, sizes = self._with_whole_sections(rows, sizes)

        # Runs that agree vouch for their section. So a lone section with a single run is the likeliest culprit.
        single = ~np.isin(rows, runs.row)
        presumed = len(errors) == single.sum() == 1 < len(rows) and not len(control) and not len(run)
        if presumed:
            rows = rows[single]
            sizes = sizes[single]

        is_one_section = not len(control) and len(np.unique(chains.row_section[rows])) == 1
        between_runs = is_one_section and len(run) == len(rivals) and len(errors) == 1
        # Where the network shows that a section is wrong, it can go as a whole, whatever its runs are.
        located = is_one_section and (len(run) < len(rivals) or len(rivals) == 1)
        located = located and not self._carries_shots(chains.rows[rows])
        sole_tie = located and not between_runs and self._cuts(int(self._system.row_chain[rows[0]]))
        return Finding(
            lines=chains.rows[rows],
            control=self._system.constraints.weighted[control],
            errors=sizes,
            sigma=errors[0].sigma,
            statistic=errors[0].statistic,
            located=located and not sole_tie,
            presumed=presumed,
            sole_tie=sole_tie,
            between_runs=between_runs,
            run=WhichRun(runs.run[run[0]]) if between_runs and located else WhichRun.WHOLE,
            gap=float(abs(runs.deviation[run[0]]) / (1 - runs.share[run[0]])) if between_runs else 0.0,
            count=len(errors),
        )

    def _members(self, rivals: Array, sizes: Array) -> tuple[Array, Array, Array]:
        """Return the rows and the weighted control that these hypotheses name, and the error in each, rows first."""
        hypotheses = self._hypotheses
        row_chain = self._system.row_chain
        size = np.full(len(hypotheses.h), np.nan)
        size[rivals] = np.nan_to_num(sizes, nan=float(np.nanmax(np.abs(sizes))))
        in_chains = np.flatnonzero(~np.isnan(size[row_chain]))
        runs = np.flatnonzero(~np.isnan(size[hypotheses.first_run :]))
        control = np.flatnonzero(~np.isnan(size[hypotheses.first_control : hypotheses.first_run]))
        rows, first = np.unique(np.concatenate([in_chains, hypotheses.runs.row[runs]]), return_index=True)
        along_chain = np.concatenate([size[row_chain[in_chains]], size[hypotheses.first_run + runs]])[first]
        of_rows = along_chain * self._system.chains.row_sign[rows]
        return rows, control, np.concatenate([of_rows, size[hypotheses.first_control + control]])

    @cached_property
    def _whole_chains(self) -> Chains | None:
        """Return the chains that there would be without side shots and other dead ends."""
        whole = with_whole_rows(self._network)
        chains = find_chains(whole)
        active = np.zeros(whole.line_count, bool)
        active[chains.rows[~in_dead_end(chains, whole.is_control)]] = True
        return find_chains(whole, active) if active.any() else None

    def _with_whole_sections(self, rows: Array, sizes: Array) -> tuple[Array, Array]:
        """Add the sections of the same chain whose runs are not tested together, because one has side shots."""
        whole = self._whole_chains
        if whole is None:
            return rows, sizes
        lines = self._system.chains.rows
        size = np.full(self._network.line_count, np.nan)
        size[lines[rows]] = sizes[: len(rows)]
        along = size[whole.rows] * whole.row_sign
        of_chain = np.full(whole.chain_count, np.nan)
        of_section = whole.section_mean(along)  # NaN unless every run is named
        of_chain[whole.section_chain[~np.isnan(of_section)]] = of_section[~np.isnan(of_section)]
        implied = of_chain[whole.section_chain[whole.row_section]] * whole.row_sign
        size[whole.rows] = np.where(np.isnan(along), implied, size[whole.rows])
        named = np.flatnonzero(~np.isnan(size[lines]))
        return named, np.concatenate([size[lines[named]], sizes[len(rows) :]])

    def _cuts(self, chain: int) -> bool:
        """Tell whether the network falls apart without this chain. If not, the chain counts as gone from now on."""
        chains = self._system.chains
        whole = self._is_whole
        whole[chain] = False
        parts = connected_components(chains.chain_start[whole], chains.chain_end[whole], len(chains.nodes))[0]
        whole[chain] = parts > chains.component_count
        return bool(whole[chain])

    def _carries_shots(self, lines: Array) -> bool:
        """Tell whether a line is a piece of a section with side shots, whose row cannot be set aside without them."""
        network = self._network
        is_piece = network.is_setup[network.start[lines]] | network.is_setup[network.end[lines]]
        return bool((is_piece & ~network.is_shot[lines]).any())


def weight_factors(snooping: Snooping) -> Array:
    """Return by finding the share of its weight that it keeps if it is located.

    Errors that cannot be located are allowed for throughout, so that they do not make their neighbours look bad.
    """
    found = snooping.found
    members = np.array([error.member for error in found.errors], np.intp)
    located = np.array([finding.located for finding in snooping.findings], bool)[snooping.finding_of]
    cofactor = _cofactors(snooping, members[located])
    critical = critical_value(snooping.level, None if found.dof == math.inf else int(found.dof))
    factor = np.zeros(len(cofactor))
    stiffness = np.zeros(len(located))  # the weight with which each error is held to zero
    for _ in range(100 if located.any() else 0):
        stiffness[located] = factor / (cofactor * np.maximum(1 - factor, 1e-6))
        inverse = np.linalg.inv(found.influence + np.diag(stiffness))
        own = inverse.diagonal()
        alone = np.maximum(1 / own - stiffness, np.finfo(float).tiny)
        u = np.abs(inverse @ snooping.hypotheses.g[members]) / (own * found.scale * np.sqrt(alone))
        excess = np.clip(u[located] / critical, 1.0, 2.0)
        before = factor
        factor = (2 - excess) ** 2 / excess
        if np.abs(factor - before).max() < 1e-6:
            break
    by_finding = np.ones(len(snooping.findings))
    np.minimum.at(by_finding, snooping.finding_of[located], np.where(factor < 1e-4, 0.0, factor))
    return by_finding


def _cofactors(snooping: Snooping, members: Array) -> Array:
    """Find the cofactor of the run, or of the chain's one section, that each located hypothesis stands for."""
    hypotheses = snooping.hypotheses
    chain_cofactor = hypotheses.solution.system.chain_cofactor
    of_control = np.full(hypotheses.first_run - hypotheses.first_control, np.nan)
    return np.asarray(np.concatenate([chain_cofactor, of_control, hypotheses.runs.cofactor])[members])
