"""Edits to a line. Each is made where the line comes from, so that it holds however the runs are cut later."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isnan, nan
from typing import NamedTuple

from ..messages import InputError, Message
from .contents import Contents
from .derivation import Derivation
from .edits import SOURCES, TYPED, Change, Edit, describe_line, shown, typed_over
from .reading_edits import about_readings, changes_to, point_name
from .readings import AS_CHECKED, BACK, FORE, SIDE, UNUSED, USED, Reading, cell


class Line(NamedTuple):
    """A row of the table `lines`. Its height differences are in the job's unit."""

    fid: int
    key: str  #: empty if the line was typed
    from_id: str
    to_id: str
    dh: float
    dh_back: float
    enabled: bool


#: A line's fields, as a `Section` calls them.
_OF_SECTION = {"from_id": "start", "to_id": "end"}


class LineEdits:
    """A planner of the edits of one line."""

    def __init__(self, contents: Contents, derivation: Derivation, line: Line) -> None:
        self.contents = contents
        self.line = line
        self._built = derivation.built
        self.ends = {"start": line.from_id, "end": line.to_id}
        self.section = derivation.lines.get(line.key)
        self.sources = {key: derivation.sources[key] for key in derivation.sources_of(line.key)}
        self.setups = derivation.setups_of(self.section) if self.section and not self.sources else []

    def use(self, used: bool) -> Edit:
        """Plan to set the line aside, or to use it, even if its readings failed a check."""
        description = describe_line(self.line.from_id, self.line.to_id, "enabled", not used, used)
        is_faulty = self.section is not None and self.section.fault  # setting it aside settles that
        if used == self.line.enabled and not is_faulty:
            return Edit(description, ())
        if not self.setups:
            return self._planned(description, [{"enabled": used} for _ in self._rows()])
        rows = [self._shot()] if self._is_shot else self._switches(used)
        if used and not any(row.line_use == UNUSED for row in rows):
            self._refuse_if_unusable()
            description = Message("Line {start} → {end} used, although its readings failed a check", **self.ends)
            return about_readings(self.contents, description, changes_to(rows, line_use=USED))
        return about_readings(self.contents, description, changes_to(rows, line_use=AS_CHECKED if used else UNUSED))

    def _switches(self, used: bool) -> list[Reading]:
        """List the readings that keep the user's word on a section: its backsights, or else its foresights."""
        bare = {group[0].setup for group in self.setups if all(row.sight != BACK for row in group)}
        fores = [row for row in self._sights(FORE) if (row.line_use if used else row.setup in bare)]
        return self._sights(BACK) + fores

    def _refuse_if_unusable(self) -> None:
        if self.section and self.section.fault and isnan(self.section.dh):
            raise self._lacks_a_reading()
        if self.section and not self.section.fault:
            raise InputError(
                Message(
                    "The line {start} → {end} is off because its run, its section or one of its readings is. Switch "
                    "that on in the level book.",
                    **self.ends,
                )
            )

    def set_aside_direction(self, back: bool) -> Edit:
        """Plan to drop the line's return run if `back` is set, and else its forward run."""
        line = self.line
        if isnan(line.dh + line.dh_back):
            raise InputError(Message("The line {start} → {end} has only one run.", **self.ends))
        if back:
            description = Message("Return run of {start} → {end} set aside: {dh}", dh=shown(line.dh_back), **self.ends)
            values = [{"dh_back": nan} for _ in self._rows()]
        else:
            description = Message("Forward run of {start} → {end} set aside: {dh}", dh=shown(line.dh), **self.ends)
            values = [{"dh": -dh_back, "dh_back": nan} for _, dh_back in self._rows()]
        return self._planned(description, values)

    def reverse_sign(self, back: bool | None = None) -> Edit:
        """Plan to reverse both runs, or with `back` one. Backsights and foresights change places."""
        line = self.line
        old = line.dh_back if back else line.dh
        description = Message(
            "Sign of {start} → {end} reversed, from {old} to {new}", old=shown(old), new=shown(0.0 - old), **self.ends
        )
        if not self.setups:
            fields = ("dh", "dh_back") if back is None else ("dh_back",) if back else ("dh",)
            rows = [dict(zip(("dh", "dh_back"), row)) for row in self._rows()]
            return self._planned(description, [{field: 0.0 - row[field] for field in fields} for row in rows])
        changes = []
        for group in self.setups:
            backs, fores = ([row for row in group if row.sight == aim and row.enabled] for aim in (BACK, FORE))
            if self._is_shot or len(backs) != len(fores):
                raise InputError(
                    Message("The sign of {start} → {end} follows from its readings. Correct those.", **self.ends)
                )
            for one, other in zip(backs + fores, fores + backs):
                changes += changes_to([one], reading=other.reading, distance_m=other.distance_m)
        return about_readings(self.contents, description, changes)

    def change_end(self, old: str, new: object) -> Edit:
        """Plan to move the end that is called `old` to another benchmark. No other section changes."""
        line = self.line
        name = point_name(new)
        if old not in (line.from_id, line.to_id):
            raise InputError(Message("The line {start} → {end} does not end on {name}.", name=old, **self.ends))
        at_start = old != line.to_id
        if name == (line.to_id if at_start else line.from_id) and not self.setups:
            raise InputError(Message("A line joins two different benchmarks."))
        description = Message("Line {start} → {end}: {old} changed to {new}", old=old, new=name, **self.ends)
        if not self.setups:
            values: list[dict[str, object]] = [{} for _ in self._rows()]
            values[0 if at_start else -1] = {"from_id" if at_start else "to_id": name}
            return self._planned(description, values)
        end = self._end_reading(at_start)
        rows = [row for row in self.contents.rows_of(end.run) if (row.setup, row.sight) == (end.setup, end.sight)]
        changes = changes_to([end] if end.sight == SIDE else rows, point=name)
        return about_readings(self.contents, description, changes)

    @property
    def _is_shot(self) -> bool:
        return self.section is not None and self.section.side_shot

    def _sights(self, aim: str) -> list[Reading]:
        return [row for group in self.setups for row in group if row.sight == aim]

    def _shot(self) -> Reading:
        return next(row for row in self._sights(SIDE) if self.section and row.file_line == self.section.line)

    def _end_reading(self, at_start: bool) -> Reading:
        """Find the reading on the line's start or end. Raise InputError if that reading is missing."""
        if self._is_shot and not at_start:
            return self._shot()
        group = self.setups[0 if at_start else -1]
        if self.section and self._is_shot:  # a side shot starts where its section does, some set-ups earlier
            groups = self._built[group[0].run].groups
            group = groups[groups.index(group) + 1 - int(self.section.setups)]
        for row in group:
            if row.sight == (BACK if at_start else FORE):
                return row
        raise self._lacks_a_reading()

    def _lacks_a_reading(self) -> InputError:
        return InputError(
            Message("The line {start} → {end} lacks a reading. Insert that in the level book first.", **self.ends)
        )

    def _rows(self) -> list[tuple[float, float]]:
        """List dh and dh_back of the rows that make the line: those of its file, or the typed one."""
        return [(one.dh, one.dh_back) for one in self.sources.values()] or [(self.line.dh, self.line.dh_back)]

    def _planned(self, description: Message, values: Sequence[Mapping[str, object]]) -> Edit:
        """Plan new values for each of the line's `_rows`."""
        if not self.sources:
            olds = self.line._asdict()
            changes = [Change(TYPED, self.line.fid, f, cell(olds[f]), cell(new)) for f, new in values[0].items()]
            return Edit(description, [change for change in changes if change.old != change.new])
        changes = []
        for (key, source), fields in zip(self.sources.items(), values):
            for field, new in fields.items():
                field = _OF_SECTION.get(field, field)
                changes.append(Change(SOURCES, key, field, cell(getattr(source, field)), cell(new)))
        first = next(iter(self.sources.values()))
        planned = Edit(description, [change for change in changes if change.old != change.new])
        return replace(planned, file=first.file, line=first.line, files=[self.contents.file_of(first.file)])


def refuse_if_overridden(contents: Contents, line: Line) -> None:
    """Raise InputError for a line whose ends or dh were typed over, as an edit of its source would not show."""
    changes = typed_over(contents.standing).get(line.key, {})
    if any(change.old != change.new for field, change in changes.items() if field in Line._fields):
        raise InputError(
            Message(
                "The line {start} → {end} was edited by hand. Undo that correction first, or edit it again.",
                start=line.from_id,
                end=line.to_id,
            )
        )
