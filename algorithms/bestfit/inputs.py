"""The parameters and the input of best fit, which `bestfit` and `comparemethods` share."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsProcessingParameterField

from ...core.arrays import Array
from ...core.bestfit.choosing import DEFAULT_TIME_LIMIT, BestFit, Search
from ...core.bestfit.form import MOST_EXACT
from ...core.messages import InputError, Message, Setting
from ...core.network.network import Network
from ...core.network.whole_rows import PairedRuns, pair_runs
from ...core.options import Datum, Options
from ...core.pipeline.corrections import Corrected, correct
from ...core.progress import Progress
from ...core.settings.catalogue import DATUMS
from ...core.tables.columns import Columns, Wanted
from ...core.tables.derived import CORRECTED, Runs
from ...layers.network.network_data import NetworkData
from ...layers.translation import say, tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation

SUBNETWORK = Wanted("SUBNETWORK_FIELD", "subnet subnetwork")
CHOICE_LEVELS = (Message("Each section (row)"), Message("Each whole line between nodal points"))


def add_choice_level(algorithm: PlumblineAlgorithm) -> None:
    help = tr("The paper chooses for whole lines. Their forward run is that of all sections in one direction.")
    algorithm.add_choice("CHOOSE_FOR", tr("Choose a run for"), help, list(map(say, CHOICE_LEVELS)))


def add_search_parameters(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_number(
        "TIME_LIMIT",
        tr("Time limit of the search (s)"),
        tr(
            "In seconds, for blocks of more than {count} lines. With 0 there is no search: as in the paper, each "
            "sub-network is fitted by itself, and common lines keep their average.",
            count=MOST_EXACT,
        ),
        DEFAULT_TIME_LIMIT,
        0,
        decimals=1,
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterField(
            SUBNETWORK.parameter, tr("Lines: {name} field", name="subnet"), None, "LINES", optional=True
        ),
        tr("The sub-networks that a line belongs to, separated by commas. Without it, large blocks split by loops."),
        advanced=True,
    )
    algorithm.add_settings("DATUM", advanced=True, choices=DATUMS[: Datum.CARRIED])
    algorithm.add_settings("SIGMA0", "ALLOW_FREE_PARTS", "CONTROL_COVARIANCE", advanced=True)


@dataclass(frozen=True, eq=False)
class DoubleRuns:
    data: NetworkData
    pairs: PairedRuns
    runs: Runs  #: as measured, with each pair of rows joined in its first
    network: Network  #: with the corrected runs as dh and dh_back
    search: Search
    options: Options
    corrected: Corrected[NetworkData]
    added: Array  #: by line: the settings' corrections, which are in `network` and not in `runs`


def load_double_runs(call: Invocation, progress: Progress) -> DoubleRuns:
    """Best fit is defined for weights by length, whatever the settings say."""
    settings = call.settings
    options = Options(
        settings.options.datum,
        sigma0=settings.options.sigma0,
        allow_free_parts=settings["ALLOW_FREE_PARTS"],
        confidence=settings["CONFIDENCE"],
    )
    observations = call.observe(progress, options=options, derived=(CORRECTED,))
    data, with_corrections = observations.tables, correct(observations, settings)
    call.log(with_corrections)
    call.info(*with_corrections.amounts)
    measured = data.network.changed(dh=data.runs.forward, dh_back=data.runs.back)
    if (bare := measured.enabled & np.isnan(measured.dh)).any():
        raise InputError(
            Message("Best fit needs the measured dh, which these lack: {lines}.", lines=measured.list_lines(bare))
        )
    pairs = pair_runs(measured)
    network = pairs.network
    runs = Runs(network.dh, network.dh_back)
    if data.runs.corrected is not None:
        runs = replace(runs, corrected=(corrected := pairs.joined(data.runs.corrected)))
        shift = corrected - network.observed
        network = network.changed(dh=network.dh + shift, dh_back=network.dh_back - shift)
    added = pairs.joined(with_corrections.added)
    network = network.changed(dh=network.dh + added, dh_back=network.dh_back - added)
    if len(pairs.first):
        call.info(Message("Pairs of rows taken as the two runs of one section: {count}.", count=len(pairs.first)))
    single = network.enabled & np.isnan(network.dh_back)
    if 0 < single.sum() < network.enabled.sum():
        call.warn(Message("These lines have one run only, which is kept: {lines}.", lines=network.list_lines(single)))
    search = Search(bool(call.choice("CHOOSE_FOR")), _subnetworks(call, data, pairs), call.number("TIME_LIMIT"))
    return DoubleRuns(
        data,
        pairs,
        runs,
        network,
        search,
        replace(options, weighting=data.weighting or options.weighting),
        with_corrections,
        added,
    )


def _subnetworks(call: Invocation, data: NetworkData, pairs: PairedRuns) -> list[set[str]] | None:
    columns = Columns(data.lines, {SUBNETWORK.parameter: call.text(SUBNETWORK.parameter)}, [])
    field = columns.find(SUBNETWORK)
    if columns.problems:
        raise InputError(columns.problems)
    if field is None:
        return None
    call.info(columns.summary())
    names = [{name.strip() for name in re.split("[,;]", cell)} - {""} for cell in data.lines.names(field)]
    for first, second in zip(pairs.first, pairs.second):
        names[first] |= names[second]
    names += [set()] * (data.network.line_count - len(names))
    outside = pairs.network.enabled & ~np.isnan(pairs.network.dh_back) & ~np.array(list(map(bool, names)))
    if outside.any() and not call.number("TIME_LIMIT"):
        text = Message(
            "These lines are in no sub-network, and keep their mean: {lines}.", lines=data.network.list_lines(outside)
        )
        call.warn(text)
    return names


def log_proof(call: Invocation, fit: BestFit, search: Search) -> None:
    """Say whether the optimum is proven."""
    largest = max(fit.block_sizes, default=0)
    if fit.proven:
        call.info(Message("The optimum is proven. Lines in the largest block: {count}.", count=largest))
        if search.subnetworks is not None:
            text = Message(
                "The sub-networks were not needed, and not used. To fit each by itself as the paper does, set "
                "{limit} to 0.",
                limit=Setting("TIME_LIMIT"),
            )
            call.warn(text)
        return
    if search.keeps_given_parts:
        text = Message(
            "As in the paper, each sub-network was fitted by itself, and common lines take the average. That is not "
            "the optimum. Sub-networks used: {parts}.",
            parts=fit.subnetwork_count,
        )
        call.info(text)
        return
    call.warn(
        Message(
            "The optimum is not proven: a block has {count} lines, and at most {most} are solved exactly. "
            "Sub-networks used: {parts}.",
            count=largest,
            most=MOST_EXACT,
            parts=fit.subnetwork_count,
        )
    )
    if fit.timed_out:
        call.warn(Message("The time limit ended the search, so another run may choose differently."))
