"""A verdict as the blocks of a report."""

from __future__ import annotations

from ..core.adjustment.result import Adjustment
from ..core.messages import Message, Text
from ..core.options import Weighting
from ..core.quantities import PER_ROOT_KM, SMALL, SQUARE, Quantity, QuantityKind
from ..core.units import MM
from ..core.verdict.verdict import Concern, Value, Verdict
from . import document
from .document import Block, Bullets, Tone, section

LEVELS = {Value.FAILED: Tone.BAD, Value.UNPROVEN: Tone.WARNING, Value.PASSED: Tone.GOOD}

#: The first page has room for so many concerns.
_MOST_ON_TOP = 3


def unit_weight_kind(result: Adjustment) -> QuantityKind:
    """Return the kind of s0, which has no unit where the weights bring their own sigmas."""
    weighting = result.options.weighting
    return QuantityKind("", MM) if weighting.is_absolute else PER_ROOT_KM if weighting == Weighting.LENGTH else SMALL


def s0_text(result: Adjustment, value: float | None = None) -> Quantity:
    """Give s0, or another standard deviation of unit weight."""
    value = result.s0 if value is None else value
    return Quantity(value, unit_weight_kind(result), 4 if 1e-6 <= value / MM < 0.1 else 2)


def pvv_text(result: Adjustment, pvv: float) -> Quantity:
    """Give a weighted sum of squared residuals, which has no unit where the weights bring their own sigmas."""
    return Quantity(pvv, SQUARE, 3, bare=result.options.weighting.is_absolute)


def _on_top(verdict: Verdict) -> list[Concern]:
    return [concern for concern in verdict.concerns if concern.value == verdict.value][:_MOST_ON_TOP]


def verdict_block(verdict: Verdict) -> document.VerdictBlock:
    """Make the box that opens a report: the headline, the worst concerns with what to do, and what was checked."""
    shown = _on_top(verdict)
    details: list[Text] = [concern.summary for concern in shown]
    details += verdict.basis
    if more := len(verdict.concerns) - len(shown) + len(verdict.warnings):
        details.append(Message("Further points to read: {count}.", count=more))
    return document.VerdictBlock(LEVELS[verdict.value], verdict.headline, details)


def wrong_section(verdict: Verdict) -> list[Block]:
    """List what stands in the way of a pass, as far as the box had no room for it."""
    shown = _on_top(verdict)
    items: list[Text] = []
    for concern in verdict.concerns:
        if concern.value == Value.PASSED:
            continue
        if concern not in shown:
            items.append(concern.text)
        elif concern.detail and str(concern.detail) != str(concern.title):
            items.append(concern.detail)
    return section(Message("More on what is wrong"), Bullets(items))


def remarks(verdict: Verdict) -> list[Text]:
    """List the concerns that do not prevent a pass, and then the warnings."""
    return [*(concern.text for concern in verdict.concerns if concern.value == Value.PASSED), *verdict.warnings]


def concern_sections(verdict: Verdict) -> list[Block]:
    """List all that the box leaves out. There is no section where there is nothing to say."""
    return [*wrong_section(verdict), *section(Message("Warnings"), Bullets(remarks(verdict)))]
