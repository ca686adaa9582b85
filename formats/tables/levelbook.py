"""Level books: a row for each point with its backsight, intermediate and foresight, or a row for each set-up."""

from __future__ import annotations

import re
from contextlib import suppress
from math import isnan, nan

from ...core.fieldwork.survey import Run, Setup, Sight
from ...core.messages import Message
from ...core.text.parsing import parse_switch
from ..source import COMMENT
from .table import Table

_STADIA = 100.0
_AIMS = ("back", "side", "fore")
_DECIMALS = re.compile(r"[.,]([0-9]*?)(?:0{6,}[0-9]*|9{6,}[0-9]*)?$")  # a sheet may hold 1.2340000000000002


def _sights(table: Table, aim: str, names: list[str]) -> list[Sight | None]:
    """A column's readings. With three wires, the reading is their mean and the distance comes from the outer two."""
    unit = table.height_unit(aim, *_AIMS)
    middles = table.numbers(aim, unit)
    uppers, lowers = (table.numbers(aim + wire, table.unit(aim + wire) or unit) for wire in ("_upper", "_lower"))
    distances = table.numbers(aim + "_distance", _distance_unit(table, aim + "_distance"))
    sights: list[Sight | None] = []
    for (line, _), name, middle, upper, lower, distance in zip(table.rows, names, middles, uppers, lowers, distances):
        if distance < 0:
            table.source.fail(line, Message("{what} must be above zero.", what=aim + "_distance"))
        if isnan(middle):
            if not (isnan(upper) and isnan(lower)):
                table.source.fail(line, Message("{what} is missing.", what=table.columns[table.index(aim) or 0].title))
            sights.append(None)
        elif isnan(upper + lower):
            sights.append(Sight(line, name, middle, distance))
        else:
            distance = _STADIA * abs(upper - lower) if isnan(distance) else distance
            sights.append(Sight(line, name, (upper + middle + lower) / 3, distance, nan, middle - (upper + lower) / 2))
    return sights


def _distance_unit(table: Table, meaning: str) -> float:
    if table.index(meaning) is None:
        return 1.0
    return table.unit(meaning) or table.source.chosen_length_unit() or table.source.unstated_unit()


def _heights(table: Table) -> tuple[list[float], float]:
    """The book's own heights, and the coarsest last digit among its columns of heights and readings."""
    step = 0.0
    for meaning in ("back", "fore", "height"):
        if any(table.texts(meaning)):
            decimals = max(
                len(found[1]) if (found := _DECIMALS.search(text[:30])) else 0 for text in table.texts(meaning)
            )
            # A sheet drops trailing zeros, so round numbers say nothing about the precision.
            unit = table.height_unit(meaning, *_AIMS)
            step = max(step, min(max(10.0 ** -min(decimals, 9) * unit, 1e-5), 0.01 * max(unit, 0.1)))
    return table.numbers("height", table.height_unit("height", *_AIMS)), step


def read_setups(table: Table) -> None:
    """A row for each set-up: from, to, BS, FS."""
    source = table.source
    table.numbers("back", required=True)
    table.numbers("fore", required=True)
    backs = _sights(table, "back", table.texts("from", required=True))
    fores = _sights(table, "fore", table.texts("to", required=True))
    lengths = table.numbers("length", _distance_unit(table, "length"), positive=True)
    run = None
    for back, fore, length in zip(backs, fores, lengths):
        if back and fore:
            if run is None or run.setups[-1].fore[0].point != back.point:
                run = Run(source.name)
                source.survey.runs.append(run)
            setup = Setup()
            setup.back, setup.fore, setup.given_length = [back], [fore], length
            run.setups.append(setup)
    _tell_unused(table)


def read_book(table: Table) -> None:
    """A row's foresight ends one set-up, and then its backsight opens the next."""
    source = table.source
    names = table.texts("id")
    backs, sides, fores = (_sights(table, aim, names) for aim in _AIMS)
    heights, step = _heights(table)
    one_row = any(back and fore for back, fore in zip(backs[:-1], fores[:-1]))
    setup_lengths = _spread_distances(table, backs, sides, fores, one_row)
    source.raise_problems()  # a reading that is no number would put the rest out of step
    runs: list[Run] = []
    setup: Setup | None = None
    line_sum = book_sum = 0.0  # of the foresights, by which a row of totals is known
    for row, (line, _) in enumerate(table.rows):
        back, side, fore = backs[row], sides[row], fores[row]
        is_sum = runs and fore and not setup and min(abs(fore.reading - s) for s in (line_sum, book_sum)) < 1e-3
        if is_sum or not (back or side or fore):
            source.skip(line, COMMENT)
            continue
        if (side or fore) and setup is None:
            source.fail(line, Message("No backsight comes before this reading. A row's foresight is read first."))
        elif side and (fore or back):
            source.fail(line, Message("An intermediate sight needs a row of its own."))
        elif side and setup:
            setup.sides.append(side._replace(height=heights[row]))
        elif fore and setup:
            setup.fore, setup.height, setup.given_length = [fore], heights[row], setup_lengths[row]
            setup, line_sum, book_sum = None, line_sum + fore.reading, book_sum + fore.reading
        if back:
            if setup and not setup.sides:
                source.fail(line, Message("The backsight before this one has no foresight."))
            last = runs[-1].setups[-1].fore if runs else []
            # Where change points take one row, a second row for the same point starts another line.
            if not (fore or (last and not one_row and back.point in (last[0].point, ""))):
                runs.append(Run(source.name, start_height=heights[row], step=step))
                line_sum = 0.0
            elif not runs:
                continue
            setup = Setup()
            setup.back = [back._replace(point=last[0].point) if last and runs[-1].setups else back]
            runs[-1].setups.append(setup)
    if setup and not setup.sides:
        source.skip(runs[-1].setups.pop().line, Message("Its set-up is incomplete."))
    source.survey.runs += [run for run in runs if run.setups]
    _tell_unused(table)


def _spread_distances(
    table: Table, backs: list[Sight | None], sides: list[Sight | None], fores: list[Sight | None], one_row: bool
) -> list[float]:
    """Reads a lone distance column: gives it to the sights, or returns it as the lengths of the set-ups."""
    none = [nan] * len(table.rows)
    found = table.column("length")
    if found is None:
        return none
    values = table.numbers("length", _distance_unit(table, "length"))
    given = [value for value in values if not isnan(value)]
    at_start = next((value for value, back in zip(values, backs) if back), nan)
    chainage = len(given) > 2 and all(a < b for a, b in zip(given, given[1:]))
    if not chainage and min(given, default=0) >= 0:
        if not at_start > 0:
            table.source.tell(Message("{column} was read as the length of each set-up.", column=found.title))
            return values
        if not one_row:
            for sights in (backs, sides, fores):
                sights[:] = [s._replace(distance=v) if s and isnan(s.distance) else s for s, v in zip(sights, values)]
            return none
    text = Message(
        "{column} was not used, as it may be a chainage or one sight's distance. Give bs_dist and fs_dist, or weight "
        "by set-ups.",
        column=found.title,
    )
    table.source.warn(0, text)
    return none


def _tell_unused(table: Table) -> None:
    """Set-ups are merged, so a row's own switch or epoch cannot be kept."""
    source, switches = table.source, table.texts("enabled")
    for (line, _), text in zip(table.rows, switches):
        with suppress(ValueError):
            if parse_switch(text):
                continue
        source.fail(
            line, Message("A single reading cannot be disabled. Delete its set-up, or disable the section later.")
        )
    if len(epochs := sorted(set(table.texts("epoch")) - {""})) > 1:
        source.fail(0, Message("The readings are from several epochs: {names}. Import each by itself.", names=epochs))
    unused = table.other_columns()[:1]
    if unused and unused[0]:
        table.source.tell(Message("These columns were left out: {columns}.", columns=list(unused[0])))
