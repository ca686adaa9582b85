"""The parameters that become the core's `Options`. They mean the same in every algorithm that has them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterMatrix

from ...core.messages import InputError, Message
from ...core.options import Datum, ErrorModel, Options
from ...core.text.parsing import parse_name, parse_numbers
from ...core.units import KM, MM
from ...layers.translation import say, tr
from ...report.wording import BLUNDER_HANDLINGS, DATUMS, SIGMA_SCALES, WEIGHTINGS
from .algorithm import PlumblineAlgorithm
from .job import Job


def add_options(algorithm: PlumblineAlgorithm, *names: str, advanced: bool = False, carried: bool = True) -> None:
    """Add some of DATUM, WEIGHTING, SIGMA0, BLUNDERS, SIGMA_SCALE, CONFIDENCE, ALPHA, TEST_POWER, ALLOW_FREE_PARTS,
    CONTROL_COVARIANCE, POWER, ERROR_MODEL, VARIANCE_COMPONENTS and CORRELATION_LENGTH, in this call's order.

    An algorithm with WEIGHTING also needs POWER and ERROR_MODEL. Without `carried`, DATUM lacks that choice.
    """

    def add_model(name: str, label: str, help: str, advanced: bool) -> None:
        headers = [tr("Group"), "mm", "mm/√km", "mm/km", tr("mm/√set-up")]
        algorithm.add(QgsProcessingParameterMatrix(name, label, 1, False, headers, None, True), help, advanced)

    def choice(label: str, help: str, options: tuple[Message, ...]) -> tuple[Any, ...]:
        return algorithm.add_choice, label, help, [say(option) for option in options]

    number, switch = algorithm.add_number, algorithm.add_switch
    known: dict[str, tuple[Any, ...]] = {
        "DATUM": choice(
            tr("Datum"),
            tr(
                "What the heights rest on. A free network holds nothing: the corrections of its datum benchmarks, or "
                "else of all that have a height, sum to zero."
            ),
            DATUMS if carried else DATUMS[: Datum.CARRIED],
        ),
        "WEIGHTING": choice(
            tr("Weighting"),
            tr("Length suits most leveling. The mean of two runs has twice the weight, except under sigma weighting."),
            WEIGHTINGS,
        ),
        "SIGMA0": (
            number,
            tr("Expected sigma (mm)"),
            tr(
                "The expected standard deviation of unit weight, in mm: one run of 1 km, under length weighting. It "
                "allows the global test and Baarda's w. Sigma weighting needs none."
            ),
            None,
            0,
        ),
        "BLUNDERS": choice(
            tr("Blunders"),
            tr("Suspect lines are always named. They are only set aside or given less weight if you choose so here."),
            BLUNDER_HANDLINGS,
        ),
        "SIGMA_SCALE": choice(
            tr("Standard deviations"),
            tr("A posteriori sigmas are scaled by the s0 that was found, a priori ones by the expected sigma."),
            SIGMA_SCALES,
        ),
        "CONFIDENCE": (
            number,
            tr("Confidence level"),
            tr("The chance, from 0 to 1, that a confidence interval holds the true value."),
            Options.confidence,
            0,
            1,
        ),
        "ALPHA": (
            number,
            tr("Significance level"),
            tr("The chance, from 0 to 1, of any false alarm in a sound network as a whole."),
            Options.alpha,
            0,
            1,
        ),
        "TEST_POWER": (
            number,
            tr("Test power"),
            tr("The chance, from 0 to 1, that an error of the minimal detectable size is found."),
            Options.test_power,
            0,
            1,
        ),
        "ALLOW_FREE_PARTS": (
            switch,
            tr("Allow parts that no control reaches"),
            tr("Adjust such parts as free networks, instead of stopping."),
        ),
        "CONTROL_COVARIANCE": (
            algorithm.add_source,
            tr("Covariance of the control"),
            tr("A table with id1, id2 and cov_mm2, in mm², for weighted control whose heights are correlated."),
            True,
        ),
        "POWER": (
            number,
            tr("Power of the weights"),
            tr("The exponent, without a unit, of the two power weightings."),
            Options.power,
            0,
            20,
        ),
        "ERROR_MODEL": (
            add_model,
            tr("Error model"),
            tr(
                "For weighting by an error model: the standard deviation of one run, as a constant and terms in √km, "
                "km and √set-ups, in mm, added in squares. One row for each group; a blank group stands for all others."
            ),
        ),
        "VARIANCE_COMPONENTS": (
            switch,
            tr("Estimate variance components"),
            tr("Estimate the precision of each group, or of each term of the error model, and weight by it."),
        ),
        "CORRELATION_LENGTH": (
            number,
            tr("Correlation length (km)"),
            tr("Sections of one line correlate by exp(−distance / this length), in km. 0 means independent sections."),
            0.0,
            0,
        ),
    }
    for name in names:
        add, *arguments = known[name]
        add(name, *arguments, advanced=advanced)


def read_options(job: Job, **fixed: Any) -> Options:
    """The options from those of the parameters that the algorithm has. `fixed` overrides them."""
    getters: dict[Callable[[str], Any], tuple[str, ...]] = {
        job.choice: ("DATUM", "WEIGHTING", "BLUNDERS", "SIGMA_SCALE"),
        job.number: ("CONFIDENCE", "ALPHA", "TEST_POWER", "POWER"),
        job.switch: ("ALLOW_FREE_PARTS", "VARIANCE_COMPONENTS"),
    }
    values = {name.lower(): get(name) for get, names in getters.items() for name in names if job.has(name)}
    if job.has("SIGMA0") and (sigma0 := job.optional_number("SIGMA0")) is not None:
        values["sigma0"] = sigma0 * MM
    if job.has("CORRELATION_LENGTH"):
        values["correlation_length"] = job.number("CORRELATION_LENGTH") * KM
    if job.has("ERROR_MODEL"):
        models = _error_models(job.matrix("ERROR_MODEL"))
        values.update(error_model=models.pop("", None), group_models=models)
    return Options(**{**values, **fixed})


def _error_models(cells: list[Any]) -> dict[str, ErrorModel]:
    if not any(map(parse_name, cells)):
        return {}
    models = {}
    for begin in range(0, len(cells), 5):
        group, (terms, faulty) = parse_name(cells[begin]), parse_numbers(cells[begin + 1 : begin + 5])
        if not group and np.isnan(terms).all() and not faulty.any():
            continue
        if faulty.any() or len(terms) < 4 or group in models:
            raise InputError(
                Message(
                    "Row {row} of the error model cannot be read. Give each group once, with four numbers or blanks.",
                    row=begin // 5 + 1,
                )
            )
        models[group] = ErrorModel(*(np.nan_to_num(terms) * MM).tolist())
    return models
