"""What the lines' table shows against a result, though the adjustment made no use of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.cures import Action, Cure
from ..adjustment.result import Adjustment
from ..arrays import Array, ratio
from ..corrections.formulas import collimation_correction
from ..messages import Message, Setting
from ..network.whole_rows import row_lengths
from ..options import Weighting
from ..quantities import SMALL, Quantity
from ..settings.catalogue import DEFINITIONS
from ..settings.settings import Settings
from ..tables.columns import DATE, Columns
from ..tables.lines import PEG_TEST
from ..tables.network import NetworkTables
from ..units import ARC_SECOND, KM, MM
from ..verdict.verdict import Concern, Kind, Value, few_lines, rows_of
from .correction import COLLIMATION
from .corrections import Corrected

#: Lengths in metres that are read as km make a typical line longer than this, and flatter than that.
_LONGEST, _FLATTEST = 25 * KM, 1e-4
#: In metres: a peg test cannot show that a height is off by less.
_LEAST_SHIFT = 2 * MM
#: A line's own sigma contradicts its weight if it is so many times the sigma that it gets, and more than a millimetre.
_ROUGHER = 3.0
#: Fewer return runs than this can all agree to the last digit by chance.
_FEWEST_MIRRORED = 5


def unused_evidence(corrected: Corrected[NetworkTables], result: Adjustment) -> list[Concern]:
    """List the concerns that keep a result unproven until the user has answered them."""
    return [
        *_sizes(corrected.tables, corrected.facts.settings),
        *_peg_test(corrected, result),
        *_rough_lines(result),
        *_copies(corrected.tables, result),
    ]


def _sizes(tables: NetworkTables, settings: Settings) -> Iterator[Concern]:
    """Lengths in the wrong unit widen every limit thirtyfold, and rises in the wrong unit still close."""
    network = tables.network
    length = row_lengths(network)
    known = network.enabled[: len(length)] & (length > 0)
    if not known.any():
        return
    typical = float(np.median(length[known]))
    slope = np.median(np.abs(network.dh[: len(length)][known]) / length[known])
    if typical > _LONGEST and slope < _FLATTEST and not (settings["LENGTH_UNIT"] or settings["LONG_LINES"]):
        title = Message("A typical line is {length:.0f} km long. Are the lengths in metres?", length=typical / KM)
        advice = Message(
            "If so, name their column length_m. If not, tick {setting}.",
            setting=Setting("LONG_LINES"),
        )
        cure = Cure(Action.CHANGE_SETTING, Message("The lengths are in kilometres"), name="LONG_LINES", value=True)
        yield Concern(Kind.UNIT, Value.UNPROVEN, title, advice, cures=[cure])
    elif slope > 1:
        title = Message("Most lines rise more than their length.")
        advice = Message("End the names of both columns in their units, as in dh_mm and length_km.")
        yield Concern(Kind.UNIT, Value.UNPROVEN, title, advice)


def _peg_test(corrected: Corrected[NetworkTables], result: Adjustment) -> Iterator[Concern]:
    """Find how far the collimation error would move each height. It cancels in a loop, so no misclosure shows it."""
    table, network = corrected.tables.lines, result.network
    of_test, of_imbalance = table.field_named(PEG_TEST), table.field_named("imbal_m")
    if not (of_test and of_imbalance) or any(one.field == COLLIMATION for one in corrected.corrections):
        return
    seconds, imbalance = (network.padded(table.numbers(field)[0]) for field in (of_test, of_imbalance))
    error = np.nan_to_num(collimation_correction(imbalance, seconds * ARC_SECOND)) * network.enabled
    if np.abs(error).sum() <= _LEAST_SHIFT:
        return
    model = replace(result.model, network=network.changed(dh=network.dh + error, dh_back=network.dh_back - error))
    shift = np.abs(result.system.fit(model.observed).height - result.fit.height)
    moved = np.flatnonzero(result.is_reached & (shift > np.fmax(_LEAST_SHIFT, 2 * result.benchmarks.sigma)))
    if not len(moved):
        return
    worst, found = moved[np.argmax(shift[moved])], round(float(seconds[np.argmax(np.abs(error))]), 1)
    title = Message(
        "The peg test shows a collimation error of {seconds:+.1f}″. Unbalanced sights put {name} {size} off.",
        seconds=found,
        name=network.names[worst],
        size=Quantity(float(shift[worst]), SMALL, 1),
    )
    advice = Message("Enter it as {setting}, or 0 if the level was adjusted since.", setting=Setting("COLLIMATION"))
    cures = [Cure(Action.CHANGE_SETTING, Message("The level was adjusted since"), name="COLLIMATION", value=0)]
    if np.ptp(seconds[error != 0]) == 0 and abs(found) <= DEFINITIONS["COLLIMATION"].high:
        cures.insert(0, Cure(Action.CHANGE_SETTING, Message("Correct for it"), name="COLLIMATION", value=found))
    yield Concern(Kind.STAFF_SCALE, Value.UNPROVEN, title, advice, benchmarks=moved.tolist(), cures=cures)


def _rough_lines(result: Adjustment) -> Iterator[Concern]:
    """Find the lines whose own sigma is far above the one that they get, where that is not so for all alike."""
    network, lines = result.network, result.used_lines
    own, used = network.sigma[lines], result.lines.sigma_observed[lines]
    if result.options.weighting == Weighting.SIGMA or not result.dof or not (own > MM).any():
        return
    excess = np.fmax(ratio(own, np.fmax(used, 0.01 * MM)), 1.0)
    checked = excess[result.lines.redundancy[lines] > 0]
    is_rough = (own > MM) & (excess > _ROUGHER * (np.median(checked) if len(checked) else 1.0))
    if not is_rough.any():
        return
    worst = np.argmax(excess * is_rough)
    title = Message(
        "These lines state a sigma of up to {own}, but count as {used}: {lines}.",
        own=Quantity(float(own[worst]), SMALL, 1),
        used=Quantity(float(used[worst]), SMALL, 1),
        lines=few_lines(network, lines[is_rough]),
    )
    advice = Message("Give every line its sigma_mm, and choose sigmas under {setting}.", setting=Setting("WEIGHTING"))
    cure = Cure(Action.CHANGE_SETTING, Message("Weight by the sigmas"), name="WEIGHTING", value=int(Weighting.SIGMA))
    cures = [cure] if (own > 0).all() else []
    yield Concern(Kind.SIGMAS, Value.UNPROVEN, title, advice, lines=rows_of(network, lines[is_rough]), cures=cures)


def _copies(tables: NetworkTables, result: Adjustment) -> Iterator[Concern]:
    """Find the copies that are a line's only check, or half of all checks."""
    network = result.network
    pairs = _copied_rows(tables, result)
    lines = np.sort(pairs[:, 1])
    # Two lines that only check each other have one degree of freedom between them.
    is_only_check = result.lines.redundancy[pairs].sum(axis=1) < 1 + 1e-6
    if len(lines) and (2 * len(lines) >= result.dof or is_only_check.any()):
        rows = rows_of(network, lines)
        title = Message("These lines are copies, and check nothing: {lines}.", lines=few_lines(network, lines))
        advice = Message("Set them aside. If they were measured anew, give them their own date or group.")
        cure = Cure(Action.SET_ASIDE, Message("Set aside the copies"), tuple(rows))
        yield Concern(Kind.NO_CHECK, Value.UNPROVEN, title, advice, lines=rows, cures=[cure])
    gaps = (network.dh + network.dh_back)[result.used_lines]
    if np.count_nonzero(np.abs(gaps) < 1e-9) == np.count_nonzero(~np.isnan(gaps)) >= _FEWEST_MIRRORED:
        title = Message("Every return run is the forward run with its sign reversed, and checks nothing.")
        yield Concern(Kind.NO_CHECK, Value.UNPROVEN, title, Message("Enter the return runs as read, or clear them."))


def _copied_rows(tables: NetworkTables, result: Adjustment) -> Array:
    """Return pairs of a row and a later copy, which has its dh, length, date, epoch and group.

    Some repeats agree by chance. So copies count only if most repeats are such, and reversed ones only if all are.
    """
    network = result.network
    rows = result.used_lines[~(network.is_inner | network.is_shot)[result.used_lines]]
    start, end = network.row_start[rows].astype(np.int64), network.row_end[rows].astype(np.int64)
    way, way_back = start * network.benchmark_count + end, end * network.benchmark_count + start
    ways = len(np.unique(way))
    repeats, returns = len(rows) - ways, ways - len(np.unique(np.minimum(way, way_back)))
    blanks = [""] * network.row_count
    date = Columns(tables.lines, {}, []).find(DATE, needed=False)
    dates, epochs = tables.lines.names(date) if date else blanks, tables.epochs or blanks

    def twins(*values: Array) -> Array:
        keys = np.vstack([*values, np.nan_to_num(row_lengths(network)[rows]), network.group[rows]])
        order = np.lexsort(keys)
        later = np.flatnonzero((np.diff(keys[:, order]) == 0).all(axis=0)) + 1
        pairs = np.column_stack([rows[order[later - 1]], rows[order[later]]])
        return np.asarray(pairs[np.array([(dates[a], epochs[a]) == (dates[b], epochs[b]) for a, b in pairs], bool)])

    dh = network.observed[rows]
    if repeats and 2 * len(pairs := twins(way, dh)) > repeats:
        return pairs
    if (
        returns >= _FEWEST_MIRRORED
        and len(pairs := twins(np.minimum(way, way_back), dh * np.sign(end - start))) >= returns
    ):
        return pairs
    return np.zeros((0, 2), np.intp)
