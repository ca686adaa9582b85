"""Staff readings as the rows of a table, and those rows as runs again, with what was corrected in them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from math import isnan, nan
from operator import attrgetter
from typing import Any, NamedTuple

from ..fieldwork.gaps import mark_gaps
from ..fieldwork.survey import Run, Setup, Sight
from ..messages import Message
from ..units import MM
from .edits import WHOLE_ROW
from .stored import from_json, to_json

BACK = "back"
FORE = "fore"
SIDE = "intermediate"
SIGHTS = (BACK, SIDE, FORE)

#: The fault of a set-up that cannot be bridged without the readings that the user switched off.
SWITCHED_OFF = Message("A reading is switched off.")
SET_ASIDE = Message("It was set aside.")

#: The values of `line_use`: what the user said about the section of a backsight, or the line of a side shot.
AS_CHECKED = 0
USED = 1
UNUSED = -1


class Reading(NamedTuple):
    """A row of the table `readings`. `reading` and `h_stored` are in the job's unit. NaN stands for a blank."""

    fid: int
    file: str
    file_line: int  #: below zero if the reading was inserted by hand
    run: int
    setup: int  #: rises along its run
    sight: str
    point: str
    reading: float
    distance_m: float = nan
    enabled: bool = True
    h_stored: float = nan  #: the instrument's own height of the point
    wire_mm: float = nan
    time: str = ""
    remark: str = ""
    # The rest is about the whole set-up, and stands on each of its backsights, or without any on its other readings.
    length_m: float = nan
    total_m: float = nan
    total_n: float = nan
    fault: str = ""
    line_use: int = AS_CHECKED

    @property
    def is_gap(self) -> bool:
        """Tell whether the row is one that `with_gaps` has added."""
        return self.fid < 0


#: By reading, the values that its corrected fields had in the file.
Originals = Mapping[int, Mapping[str, object]]


def cell(value: Any) -> Any:
    """Return a value as a change keeps it: None for a blank."""
    return None if value == "" or value != value else value


def reading_rows(run: Run, number: int, fids: Iterator[int], metres: float) -> Iterator[Reading]:
    """Give a run's readings in the order taken. `metres` is the length of the job's unit."""
    for count, setup in enumerate(run.setups, 1):
        fault = to_json(setup.fault) if setup.fault and not setup.has_gap else ""
        whole = setup.given_length, setup.total_length, setup.total_setups, fault
        sights = [(sight, BACK, sight.height) for sight in setup.back]
        sights += [(sight, SIDE, sight.height) for sight in setup.sides]
        sights += [(sight, FORE, setup.height) for sight in setup.fore]
        for sight, aim, height in sorted(sights, key=lambda entry: entry[0].line):
            if sight.is_missing:
                continue
            yield Reading(
                next(fids),
                run.file,
                sight.line,
                number,
                count,
                aim,
                sight.point,
                round(sight.reading / metres, 10),
                round(sight.distance, 10),
                True,
                round(height / metres, 10),
                sight.wire_error / MM,
                sight.time,
                sight.remark,
                *(whole if aim == BACK or setup.back[0].is_missing else (nan, nan, nan, "")),
            )


def by_setup(rows: Sequence[Reading]) -> list[list[Reading]]:
    """Group one run's rows, which are sorted, by set-up."""
    return [list(group) for _, group in groupby(rows, attrgetter("setup"))]


def in_book_order(rows: Sequence[Reading]) -> list[Reading]:
    """Put each inserted reading of one run where a book has it: a backsight first, a side shot before the foresight."""
    ordered: list[Reading] = []
    for group in by_setup(rows):
        placed = [row for row in group if row.file_line >= 0]
        for row in (row for row in group if row.file_line < 0):
            later = (at for at, one in enumerate(placed) if one.sight in SIGHTS[SIGHTS.index(row.sight) + 1 :])
            placed.insert(next(later, len(placed)) if row.sight in SIGHTS else 0, row)
        ordered += placed
    return ordered


def with_gaps(rows: Sequence[Reading], originals: Originals) -> list[Reading]:
    """Add a blank row for each reading that one run's rows lack. Its fid is the negative of one in its set-up."""
    run, groups = build_run(Run(""), rows, originals, 1.0)
    blanks = []
    for setup, group in zip(run.setups, groups):
        for aim, sights, others in ((BACK, setup.back, setup.fore), (FORE, setup.fore, setup.back)):
            lacks_second = setup.fault and 0 < len(sights) < len(others)
            if lacks_second or (sights[0].is_missing if sights else setup.is_cut_off):
                point = sights[0].point if sights else ""
                blanks.append(Reading(-group[0].fid, group[0].file, -1, group[0].run, group[0].setup, aim, point, nan))
    return in_book_order(sorted([*rows, *blanks], key=attrgetter("setup"))) if blanks else list(rows)


def build_run(
    head: Run, rows: Sequence[Reading], originals: Originals, metres: float, is_used: bool = True
) -> tuple[Run, list[list[Reading]]]:
    """Build a run of these rows, and list the rows of each set-up. `head` has all but the set-ups.

    The instrument's running values are carried across whatever was corrected, so that they go on checking the rest.
    """
    groups = by_setup(rows)
    kept: list[list[Reading]] = []
    setups: list[Setup] = []
    corrected: set[int] = set()
    overruled: list[tuple[Setup, Message]] = []
    for place, group in enumerate(groups):
        setup = _setup(group, metres)
        touched = [row for row in group if _is_changed(row, originals)] if originals else []
        if touched:
            _trust(setup, touched)
        is_last = place == len(groups) - 1
        lacks_back = not setup.back and _has(group, BACK)
        lacks_fore = not setup.fore and _has(group, FORE) and not (setup.sides and is_last)
        if lacks_back or lacks_fore or not (setup.back or setup.fore or setup.sides):  # it is switched off
            if not (setup.sides or unusable(group)) and _can_be_left_out(groups, place, setups):
                corrected.add(len(setups))
                continue
            sides, setup = setup.sides, _setup(group, metres, even_if_off=True)
            setup.sides = sides if setup.back or setup.fore else setup.sides
            overruled.append((setup, SWITCHED_OFF))
        if faulty := unusable(group):
            text = Message(
                "Row {row} of the readings needs a number in reading, and one of {sights} in sight.",
                row=faulty[0].fid,
                sights=list(SIGHTS),
            )
            overruled.append((setup, text))
        if not is_used or any(row.line_use == UNUSED and row.sight != SIDE for row in group):
            overruled.append((setup, SET_ASIDE))
        follows_join = (
            originals and place and _run_in_file(group, originals) != _run_in_file(groups[place - 1], originals)
        )
        if follows_join or any(row.sight != SIDE or "sight" in originals[row.fid] for row in touched):
            corrected.add(len(setups))
        if group[0].file != head.file:
            setup.file = group[0].file
        setups.append(setup)
        kept.append(group)
    mark_gaps(setups)
    for setup, fault in overruled:
        setup.fault = fault
    run = replace(head, setups=setups)
    if corrected:
        _carry_running_values(run, corrected)
    return run, kept


def _setup(group: Sequence[Reading], metres: float, even_if_off: bool = False) -> Setup:
    setup = Setup()
    for row in group:
        if not (row.enabled or even_if_off):
            continue
        height = row.h_stored * metres
        reading = 0.0 if isnan(row.reading) else row.reading * metres  # a blank gives the set-up a fault
        own_height = nan if row.sight == FORE else height
        sight = Sight(
            row.file_line, row.point, reading, row.distance_m, own_height, row.wire_mm * MM, row.time, row.remark
        )
        if row.sight == FORE:
            setup.fore.append(sight)
            setup.height = height
        elif row.sight == SIDE:
            setup.sides.append(sight)
        else:
            setup.back.append(sight)
            setup.given_length, setup.total_length, setup.total_setups = row.length_m, row.total_m, row.total_n
            setup.fault = from_json(row.fault) if row.fault else None
    return setup


def _has(group: Sequence[Reading], aim: str) -> bool:
    return any(row.sight == aim for row in group)


def _is_changed(row: Reading, originals: Originals) -> bool:
    """Tell whether an edit has changed what the reading measures."""
    was = originals.get(row.fid)
    if not was:
        return False
    if WHOLE_ROW in was:
        return True
    now = {"reading": row.reading, "distance_m": row.distance_m, "enabled": row.enabled, "sight": row.sight}
    return any(field in was and was[field] != cell(value) for field, value in now.items())


def _run_in_file(group: Sequence[Reading], originals: Originals) -> object:
    return originals.get(group[0].fid, {}).get("run", group[0].run)


def _trust(setup: Setup, touched: Sequence[Reading]) -> None:
    """Drop the file's own checks of the edited readings, since the user's word stands above them."""
    lines = {row.file_line for row in touched}
    backsight_changed = _has(touched, BACK)
    for sights in (setup.back, setup.sides, setup.fore):
        for place, sight in enumerate(sights):
            if sight.line in lines:
                sights[place] = sight._replace(height=nan, wire_error=nan)
            elif backsight_changed:
                sights[place] = sight._replace(height=nan)
    if backsight_changed or _has(touched, FORE):
        setup.fault = None


def _can_be_left_out(groups: Sequence[Sequence[Reading]], place: int, before: Sequence[Setup]) -> bool:
    """Tell whether a set-up is at an end of its run, or the next one starts from the same named point."""
    following = next((row for group in groups[place + 1 :] for row in group if row.enabled), None)
    if not before or following is None:
        return True
    arrived = next((sight.point for sight in before[-1].fore or before[-1].back), "")
    return arrived == following.point and arrived not in ("", "0")


def _carry_running_values(run: Run, corrected: set[int]) -> None:
    """Shift the stored heights, lengths and counts after each corrected set-up, so that they agree with it."""
    start = 0.0 if run.started else nan
    for kind, expected in (("height", run.start_height), ("total_length", start), ("total_setups", start)):
        shift = 0.0
        waiting = False
        for place, setup in enumerate(run.setups):
            waiting = waiting or place in corrected
            if kind == "height":
                setup.sides = [shot._replace(height=nan if waiting else shot.height + shift) for shot in setup.sides]
            if not setup.fore:
                continue
            expected += setup.dh if kind == "height" else setup.length if kind == "total_length" else 1
            stored = getattr(setup, kind)
            if isnan(stored):
                continue
            if waiting and not isnan(expected):
                shift = expected - stored
            waiting = False
            expected = stored + shift
            setattr(setup, kind, expected)


def unusable(rows: Sequence[Reading]) -> list[Reading]:
    """List the rows from which no run can be built, as another tool may leave them."""
    return [row for row in rows if row.sight not in SIGHTS or (row.enabled and isnan(row.reading))]
