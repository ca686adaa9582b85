"""What an adjustment amounts to, in plain words."""

from __future__ import annotations

import numpy as np

from ..core.adjustment.result import Adjustment, Flag
from ..core.messages import Message
from ..core.units import MM
from .document import Level, Verdict, number


def s0_text(result: Adjustment, value: float | None = None) -> str:
    """s0, or another standard deviation of unit weight. It has no unit where the weights bring their own sigmas."""
    value = (result.s0 if value is None else value) / MM
    return number(value, 2 if value >= 0.1 or value < 1e-6 else 4, "" if result.options.weighting.is_absolute else "mm")


def global_test_text(result: Adjustment) -> Message:
    test = result.global_test
    if test is None:
        if result.options.variance_components:
            return Message("There is no global test, because the weights were estimated from the same data.")
        if result.dof:
            return Message("There is no global test, because no expected sigma was given.")
        return Message("There is no global test, because there is no redundancy.")
    values = {"ratio": test.ratio, "lower": test.lower, "upper": test.upper}
    if test.passed:
        return Message(
            "The global test passes: s0 is {ratio:.2f} times the expected sigma (limits {lower:.2f} to {upper:.2f}).",
            **values,
        )
    return Message(
        "The global test fails: s0 is {ratio:.2f} times the expected sigma (limits {lower:.2f} to {upper:.2f}).",
        **values,
    )


def adjustment_verdict(result: Adjustment, warnings: int = 0) -> Verdict:
    """The worst thing that the tests found. `warnings` counts those that the reader should also see."""
    counts = np.bincount(result.lines.flag, minlength=len(Flag))
    test, factor = result.global_test, result.lines.weight_factor
    reduced = int(np.count_nonzero(factor < 1))
    unresolved = any(not finding.located or factor[finding.lines[0]] == 1 for finding in result.findings)
    details = [global_test_text(result)]
    if result.is_free:
        details.append(Message("This is a free network: no height is held."))
    for count, text in (
        (counts[Flag.SUSPECT], Message("Suspect lines: {count}.", count=int(counts[Flag.SUSPECT]))),
        (counts[Flag.REJECTED], Message("Lines set aside: {count}.", count=int(counts[Flag.REJECTED]))),
        (counts[Flag.UNCHECKED], Message("Lines that nothing checks: {count}.", count=int(counts[Flag.UNCHECKED]))),
        (counts[Flag.DISABLED], Message("Disabled lines: {count}.", count=int(counts[Flag.DISABLED]))),
        (warnings, Message("Warnings to read: {count}.", count=warnings)),
    ):
        if count:
            details.append(text)

    if not result.dof:
        level, headline = Level.WARNING, Message("Nothing checks these heights.")
    elif unresolved or ((result.lines.flag == Flag.SUSPECT) & (factor == 1)).any():
        level, headline = Level.BAD, Message("Some observations do not fit. Find out why before you use these heights.")
    elif test and test.ratio > test.upper:
        level, headline = Level.BAD, Message("The observations fit worse than expected.")
    elif reduced:
        level, headline = (
            Level.WARNING,
            Message("The observations fit after blunders were set aside or given less weight."),
        )
    elif test and not test.passed:
        level, headline = Level.WARNING, Message("No blunder was found, but the fit is better than expected.")
    elif not np.isfinite(result.critical):
        level, headline = Level.WARNING, Message("There is too little redundancy to test for blunders.")
    elif warnings:
        level, headline = Level.WARNING, Message("No blunder was found, but there are warnings.")
    else:
        level, headline = Level.GOOD, Message("No blunder was found.")
    return Verdict(level, headline, details)
