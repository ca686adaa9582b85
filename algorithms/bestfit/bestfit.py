"""plumbline:bestfit"""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import ratio
from ...core.bestfit.choosing import BestFit, best_fit
from ...core.bestfit.form import MOST_EXACT
from ...core.messages import Message
from ...core.network.warnings import review_network
from ...core.pipeline.compute import BEST_FIT_CAVEAT
from ...core.tables.columns import ENABLED, LENGTH
from ...core.tables.derived import BEST, CHECK_FIELDS, CORRECTED
from ...core.text.parsing import parse_switch
from ...core.units import MM
from ...layers.network.derived_lines import BEST_FIELDS, CORRECTION_FIELDS, derived_columns, run_columns, stale_fields
from ...layers.symbols import rule, set_rules, stroke
from ...layers.translation import tr
from ...layers.writing.output_layer import Column, OutputLayer
from ...report.drawing.palette import MUTED, SERIES
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import add_network_layers, add_reading_parameters
from .inputs import DoubleRuns, add_choice_level, add_search_parameters, load_double_runs, log_proof

_WORDS = {1.0: "forward", -1.0: "backward", 0.0: "mean"}


class ChooseBestFit(PlumblineAlgorithm):
    NAME = "bestfit"
    GROUP = "research"
    TITLE = Message("Choose best-fit runs")
    ABOUT = (
        Message("Chooses the forward run, the backward run or their mean for each line, so that [pvv] is least."),
        Message(
            "This is Cvetkov's method. It is exact for blocks of up to {count} lines. The runs are dh and dh_back, "
            "or two rows. Give the output to Adjust leveling network.",
            count=MOST_EXACT,
        ),
        BEST_FIT_CAVEAT,
    )

    def declare(self) -> None:
        add_network_layers(self)
        add_choice_level(self)
        add_search_parameters(self)
        add_reading_parameters(self)
        self.add_layer_output("OUTPUT_LINES", tr("Best-fit lines"), tr("The lines with their choice and dh_best."))
        self.add_number_output("PVV", "[pvv]")
        self.add_number_output("PVV_OF_MEANS", tr("[pvv] of the means"))
        self.add_boolean_output("PROVEN", tr("The optimum is proven"))

    def work(self, call: Invocation) -> dict[str, Any]:
        given = load_double_runs(call, call.stage(0.0, 0.2))
        fit = best_fit(given.network, given.options, given.search, call.stage(0.2, 1.0))
        pvv, before = fit.pvv / MM**2, fit.pvv_of_means / MM**2
        call.info(Message("[pvv] is {pvv:.4f} mm². With the means it is {before:.4f} mm².", pvv=pvv, before=before))
        log_proof(call, fit, given.search)
        if not fit.block_sizes:
            call.warn(Message("No line whose runs differ lies on a loop, so there is nothing to choose."))
        call.warn(*review_network(given.data.network), BEST_FIT_CAVEAT)
        call.add_layer("OUTPUT_LINES", lambda: _lines(call, given, fit))
        return {"PVV": pvv, "PVV_OF_MEANS": before, "PROVEN": fit.proven}


def _lines(call: Invocation, given: DoubleRuns, fit: BestFit) -> OutputLayer:
    data, pairs, runs = given.data, given.pairs, given.runs
    words = np.array([None if np.isnan(x) else _WORDS.get(x, "averaged") for x in fit.choice.tolist()], object)
    values = fit.network.dh - given.added
    words[pairs.second], values[pairs.second] = words[pairs.first], pairs.sign * values[pairs.first]
    columns, stale = run_columns(data, runs), stale_fields(data, BEST_FIELDS)
    if runs.corrected is None and data.lines.field_named(CORRECTED):
        call.warn(Message("dh was chosen by hand, so dh_corr is not used, and the output has no corrections."))
        stale += CORRECTION_FIELDS
    if len(pairs.first):
        call.info(
            Message("Each pair's first row now holds both runs. Its second is disabled, so as not to count twice.")
        )
        lengths = _length_column(given)
        columns += [_enabled_column(given), *lengths]
        stale += [column.name for column in lengths]
        if runs.corrected is not None:
            columns += derived_columns(data, runs, CORRECTED, tr("Corrected dh"), runs.corrected)
            stale += [CORRECTED, CHECK_FIELDS[CORRECTED]]
    columns += [
        Column("choice", tr("Chosen run"), words, str),
        *derived_columns(data, runs, BEST, tr("Best-fit dh"), values),
    ]
    return data.line_layer(columns, partial(style_choices, present=set(words)), stale)


def _enabled_column(given: DoubleRuns) -> Column:
    lines, field = given.data.lines, given.data.fields.get(ENABLED)
    enabled = np.array(list(map(parse_switch, lines.names(field))) if field else [1] * len(lines), int)
    enabled[given.pairs.second] = 0
    return Column(field or "enabled", tr("Enabled"), enabled, int)


def _length_column(given: DoubleRuns) -> list[Column]:
    """The lengths in their own column and unit, if those of a pair differ."""
    field, factor = given.data.fields.get(LENGTH), ratio(given.network.length, given.data.network.length, 1.0)
    if field is None or not (np.abs(factor - 1) > 1e-9).any():
        return []
    return [Column(field, field, given.data.lines.numbers(field)[0] * factor, decimals=3)]


def style_choices(layer: Any, present: Collection[str | None]) -> None:
    """Needs the field choice."""
    looks = {
        "forward": (tr("Forward run"), SERIES[0]),
        "backward": (tr("Backward run"), SERIES[1]),
        "mean": (tr("Mean of the runs"), MUTED),
        "averaged": (tr("Average of the sub-networks"), SERIES[2]),
    }
    rules = [
        rule(label, f"\"choice\" = '{word}'", stroke(colour, 0.7))
        for word, (label, colour) in looks.items()
        if word in present
    ]
    if None in present:
        rules.append(rule(tr("Disabled"), '"choice" IS NULL', stroke(MUTED, 0.3, "dot")))
    set_rules(layer, rules)
