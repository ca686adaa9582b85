"""plumbline:comparemethods"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExpression

from ...core.arrays import Array
from ...core.bestfit.comparison import Method, compare_methods
from ...core.bestfit.simulation import ErrorDistribution, run_sigma, simulate_methods
from ...core.messages import InputError, Message, Setting, Text
from ...core.network.network import Network
from ...core.options import Options
from ...core.progress import Progress, stage
from ...core.quantities import PER_ROOT_KM, SMALL, Quantity, QuantityKind
from ...core.settings.catalogue import DATUMS
from ...core.units import KM, MM
from ...core.verdict.judge import review
from ...layers.network.network_data import NetworkData
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, OutputLayer
from ...report.bestfit import DISTRIBUTIONS, MEANING, METHODS, MethodStudy, methods_blocks, methods_verdict
from ...report.result import model_facts
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import GRAVITY_SOURCES, add_network_layers, add_reading_parameters
from ..base.reports import add_report, add_report_outputs
from ..base.selection import chosen_rows
from .inputs import CHOICE_LEVELS, DoubleRuns, add_choice_level, add_search_parameters, load_double_runs, log_proof

#: By `Method`.
_SIGMA_FIELDS = ("classic_mm", "bestfit_mm", "idw_mm", "iahw_mm")
_OWN_POWERS = {"POWER_IDW": Method.BESTFIT_IDW, "POWER_IAHW": Method.BESTFIT_IAHW}


class CompareMethods(PlumblineAlgorithm):
    NAME = "comparemethods"
    GROUP = "research"
    TITLE = Message("Compare methods")
    ABOUT = (
        Message("Sets the classic adjustment, best fit and best fit with each power weighting side by side."),
        MEANING,
    )

    def declare(self) -> None:
        add_network_layers(self)
        add_choice_level(self)
        help = tr("How often the network is simulated with known heights. 0 skips the simulation.")
        self.add_number("TRIALS", tr("Simulated trials"), help, 200, 0, 1_000_000, integer=True)
        self.add_choice(
            "DISTRIBUTION",
            tr("Simulated errors"),
            tr("Their size is the expected sigma, or else follows from the differences between the runs."),
            list(map(say, DISTRIBUTIONS)),
        )
        self.add(
            QgsProcessingParameterExpression(
                "THINNING", tr("Lines to leave out of a thinned network"), None, "LINES", True
            ),
            tr("An expression. If it is given, the network without these lines is compared with the full one."),
        )
        help = tr("The same whole number gives the same simulation.")
        self.add_number("SEED", tr("Seed of the simulation"), help, 1, 0, integer=True, advanced=True)
        help = tr("The exponent of both power weightings. By default each takes that with the least average sigma.")
        self.add_number("POWER", tr("Power of the weights"), help, None, 0, 20, advanced=True)
        for name, method in _OWN_POWERS.items():
            help = tr("Takes the place of the common power, for this method alone.")
            self.add_number(
                name, tr("Power for {method}", method=say(METHODS[method])), help, None, 0, 20, advanced=True
            )
        self.add_settings("MAX_POWER", advanced=True)
        self.add_settings("GEOPOTENTIAL", *GRAVITY_SOURCES, advanced=True)
        add_search_parameters(self)
        self.add_settings("CONFIDENCE", advanced=True)
        add_reading_parameters(self)
        self.add_layer_output("OUTPUT_METHODS", tr("Methods"), tr("Each method's formal σ, true error and coverage."))
        add_report_outputs(self, text=True)
        help = tr("Each benchmark's formal σ by each method, in mm.")
        self.add_layer_output("OUTPUT_BENCHMARKS", tr("Formal σ of each benchmark"), help, False)

    def work(self, call: Invocation) -> dict[str, Any]:
        given = load_double_runs(call, call.stage(0.0, 0.05))
        options = given.options
        corrected = replace(given.corrected, tables=replace(given.data, network=given.network))
        if model := corrected.geopotential_model():
            given = replace(given, network=model.in_gpu)
        left_out = _thinning(call, given)
        middle = 1.0 if left_out is None else 0.55
        study, thinned = _study(call, given, given.network, options, call.stage(0.05, middle)), None
        if left_out is not None:
            network = given.network.changed(enabled=given.network.enabled & ~left_out)
            try:
                thinned = _study(call, given, network, options, call.stage(middle, 1.0))
            except InputError as error:
                raise InputError([Message("The thinned network cannot be adjusted."), *error.problems]) from error

        comparison, verdict = study.comparison, methods_verdict(study)
        log_proof(call, comparison.fit, given.search)
        call.warn(*review(comparison.results[0]), *_method_notes(call, study))
        call.info(verdict.headline, *verdict.details, MEANING)
        studies = {"full": study, **({"thinned": thinned} if thinned else {})}
        call.add_layer("OUTPUT_METHODS", lambda: _methods_layer(studies))
        call.add_layer("OUTPUT_BENCHMARKS", lambda: _benchmarks_layer(given.data, study))
        settings = [*_settings(call, given, options, study), *model_facts(call.settings)]
        title = Message("Comparison of methods")
        seed, notes = call.integer("SEED"), [*given.data.notes, *corrected.facts.notes]
        add_report(
            call, given.data.unit, title, lambda: methods_blocks(study, thinned, call.warnings, settings, seed), notes
        )
        return {}


def _study(call: Invocation, given: DoubleRuns, network: Network, options: Options, progress: Progress) -> MethodStudy:
    common = call.optional_number("POWER")
    own = {method: call.optional_number(name) for name, method in _OWN_POWERS.items()}
    powers = {method: common if power is None else power for method, power in own.items()}
    search = replace(given.search, time_limit=given.search.time_limit / 2)  # the simulation takes longer
    comparison = compare_methods(
        network, options, search, powers, call.settings["MAX_POWER"], stage(progress, 0.0, 0.15)
    )
    sigma, distribution = options.sigma0 or run_sigma(given.network), ErrorDistribution(call.choice("DISTRIBUTION"))
    trials, seed, progress = call.integer("TRIALS"), call.integer("SEED"), stage(progress, 0.15, 1.0)
    simulation = simulate_methods(comparison, given.search, sigma, trials, seed, distribution, progress)
    return MethodStudy(comparison, simulation, QuantityKind("mgpu", MM) if call.settings["GEOPOTENTIAL"] else SMALL)


def _thinning(call: Invocation, given: DoubleRuns) -> Array | None:
    """A mask of the lines to leave out, if the user named any."""
    chosen = chosen_rows(call, given.data.lines, "LINES", "THINNING")
    if chosen is None:
        return None
    chosen = chosen[given.data.network.source]
    chosen[given.pairs.first] |= chosen[given.pairs.second]
    if not (chosen & given.network.enabled).any():
        raise InputError(Message("No line matches the expression for the thinned network. Change it, or clear it."))
    return chosen


def _method_notes(call: Invocation, study: MethodStudy) -> list[Message]:
    comparison, notes = study.comparison, []
    for method in Method.BESTFIT_IDW, Method.BESTFIT_IAHW:
        search = comparison.searches.get(method)
        own = [*comparison.results[method].notes, *(search.notes if search else ())]
        notes += [Message("{method}: {note}", method=METHODS[method], note=note) for note in own]
    if study.simulation.timed_out:
        text = Message(
            "The time limit ended the simulation after {count} trials. For more, raise {limit}.",
            count=study.simulation.trials,
            limit=Setting("TIME_LIMIT"),
        )
        notes.append(text)
    elif failed := call.integer("TRIALS") - study.simulation.trials:
        notes.append(Message("Trials left out because the weights differed too much: {count}.", count=failed))
    if study.simulation.trials and not comparison.fit.proven and call.number("TIME_LIMIT"):
        notes.append(Message("Each simulated trial gets a shorter search for the best fit than the measured data."))
    return notes


def _settings(call: Invocation, given: DoubleRuns, options: Options, study: MethodStudy) -> list[tuple[Text, Text]]:
    settings: list[tuple[Text, Text]] = [
        (Message("Datum"), DATUMS[options.datum]),
        (Message("Choose a run for"), CHOICE_LEVELS[given.search.whole_lines]),
        (Message("Simulated trials"), str(study.simulation.trials)),
    ]
    if study.simulation.trials:
        sigma = options.sigma0 or run_sigma(given.network)
        errors = Message(
            "{kind}, {sigma} a run",
            kind=DISTRIBUTIONS[call.choice("DISTRIBUTION")],
            sigma=Quantity(sigma, PER_ROOT_KM, 2),
        )
        settings += [
            (Message("Simulated errors"), errors),
            (Message("Seed of the simulation"), str(call.integer("SEED"))),
        ]
    return settings


def _methods_layer(studies: dict[str, MethodStudy]) -> OutputLayer:
    figures = [(*study.simulated, study.mean_sigma, study.powers, study.correlations) for study in studies.values()]
    formal, true, coverage, mean, power, correlation = np.hstack(figures)
    unit = say(studies["full"].kind.symbol)
    return OutputLayer(
        [
            Column("method", tr("Method"), [method.word for method in Method] * len(studies), str),
            Column("network", tr("Network"), [name for name in studies for _ in Method], str),
            Column("formal_mm", tr("Simulated formal σ ({unit})", unit=unit), formal / MM),
            Column("true_mm", tr("Simulated true error ({unit})", unit=unit), true / MM),
            Column("coverage", tr("Share of intervals that hold the truth"), coverage),
            Column("mean_mm", tr("Average σ to the datum ({unit})", unit=unit), mean / MM),
            Column("power", tr("Power of the weights"), power, decimals=1),
            Column("r_distance", tr("Correlation of σ with distance"), correlation),
            Column("sigma_unit", tr("Unit of σ"), [unit] * len(mean), str),
        ]
    )


def _benchmarks_layer(data: NetworkData, study: MethodStudy) -> OutputLayer:
    columns = [
        Column(_SIGMA_FIELDS[m], f"σ, {say(METHODS[m])} ({study.kind.symbol})", study.sigma[m] / MM) for m in Method
    ]
    return data.benchmark_layer([*columns, Column("dist_km", tr("Distance from the datum (km)"), study.distance / KM)])
