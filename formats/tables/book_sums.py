"""Rows of sums in a level book. A row of sums is no set-up, and a row of readings is no remark, whatever its name."""

from __future__ import annotations

from ...core.fieldwork.survey import Sight
from ...core.messages import Message
from .book_sights import Sights
from .table import Table, is_check, is_total

#: Sums agree within this, in metres.
_SAME = 6e-4


def drop_sums(table: Table, names: list[str], backs: Sights, sides: Sights, fores: Sights) -> None:
    """Takes the rows of sums out of the three columns."""
    source = table.source
    totals = set(filter(is_total, set(names)))
    checks = set(filter(is_check, set(names)))
    sums = _Sums()
    for row, (name, back, side, fore) in enumerate(zip(names, backs, sides, fores)):
        sight = back or fore or side
        if sight is None:
            continue
        is_labelled = name in totals or name in checks
        can_be_read = sums.open is not None or not (fore or side)
        agrees = sums.match(back, fore) if fore and (back or name in totals or not can_be_read) else False
        if agrees and (is_labelled or not name or not can_be_read or sums.foresights > 1):
            if name and not is_labelled and can_be_read:
                text = Message(
                    "{name} has the sums of the readings above it, and was taken as a row of sums.", name=name
                )
                source.warn(sight.line, text)
        elif is_labelled and back and not fore and not sums.open and sums.match_difference(back):
            pass
        elif not can_be_read and (is_labelled or (fore and sums.match(None, fore))):
            if back and fore and name not in checks:
                source.warn(sight.line, Message("These sums are not those of the readings. Check both."))
        elif name in totals:
            text = Message(
                "“{name}” does not hold the sums of the readings above it. Correct or delete the row; if it is a "
                "point, give it another name.",
                name=name,
            )
            source.fail(sight.line, text)
        else:
            sums.add(back, fore)
            continue
        sums.turn_page()
        source.skip(sight.line, Message("It is a row of sums."))
        backs[row] = sides[row] = fores[row] = None


class _Sums:
    """The sums of the backsights and of the foresights so far."""

    def __init__(self) -> None:
        self.back = 0.0
        self.fore = 0.0
        self.foresights = 0
        #: The backsight of the set-up under way, which a page's sum may leave to the next page.
        self.open: Sight | None = None
        self.last_point = ""
        self.one_row = False
        #: Their values where a sum may start: at the top of the book, of the run, of the page, and of the page before.
        self.starts = [(0.0, 0.0, 0.0)] * 4

    def add(self, back: Sight | None, fore: Sight | None) -> None:
        if fore:
            self.fore += fore.reading
            self.foresights += 1
            self.last_point = fore.point
            self.open = None
        if back:
            if fore:
                self.one_row = True
            elif self.one_row or back.point not in (self.last_point, ""):
                self.starts[1] = (self.back, self.fore, 0.0)
            self.back += back.reading
            self.open = back

    def turn_page(self) -> None:
        start = (self.back, self.fore, self.open.reading if self.open else 0.0)
        if start != self.starts[2]:
            self.starts[2:] = [start, self.starts[2]]

    def match(self, back: Sight | None, fore: Sight) -> bool:
        for back_start, fore_start, carried in self.starts:
            if abs(self.fore - fore_start - fore.reading) < _SAME:
                if back is None:
                    return self.foresights > 0
                excess = self.back - back_start - back.reading
                left_over = self.open.reading if self.open else 0.0
                if any(abs(excess + before - after) < _SAME for before in (0, carried) for after in (0, left_over)):
                    return True
        return False

    def match_difference(self, cell: Sight) -> bool:
        """Whether it is ΣBS − ΣFS, in either sign."""
        rises = (self.back - back - (self.fore - fore) for back, fore, _ in self.starts)
        return self.foresights > 0 and any(abs(abs(rise) - abs(cell.reading)) < _SAME for rise in rises)
