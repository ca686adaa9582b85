"""The titles between the rows of a level book. They name and date its runs, and set a peg test apart."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict

from ...core.fieldwork.survey import Run, Setup
from ...core.messages import Message
from ..stamps import date_in, iso_days
from .book_sights import Sights
from .table import PEG_TEST, FileTable

_RUN = re.compile(r"(?:line|run|linie|zug|línea)\b *(?:no\.?)? *(?:[:#] *(\S+)|(\d\S*))", re.IGNORECASE)
#: A peg test has four readings, and some may be repeated. A longer block is leveling, whatever its title.
_MOST_PEG_READINGS = 8


class Subtitles:
    """The titles between a book's rows, read from top to bottom."""

    def __init__(self, table: FileTable) -> None:
        self.table = table
        #: By row, the titles just above it. A rule is an empty title.
        self.above: dict[int, list[str]] = defaultdict(list)
        for line, text in sorted(table.remarks):
            self.above[bisect_left(table.lines, line)].append(text)
        self._days = iso_days(date_in(text) for _, text in table.remarks)
        self._day = ""
        self._name = ""
        self._waiting: list[str] = []

    def pass_row(self, row: int) -> bool:
        """Take note of the titles above a row. Return whether they name a new run."""
        names_run = False
        for text in filter(None, self.above[row]):
            self._day = self._days[found] if (found := date_in(text)) else self._day
            if not PEG_TEST.match(text):
                self._waiting.append(" ".join(text.split()))
                if title := _RUN.match(text):
                    self._name = title[1] or title[2]
                    names_run = True
        return names_run

    def describe(self, run: Run) -> None:
        """Give a run what the titles have said since the last one."""
        run.date = run.date or self._day
        run.name = run.name or self._name
        run.remarks += self._waiting
        self._name = ""
        self._waiting = []

    def take_peg_tests(self, backs: Sights, sides: Sights, fores: Sights) -> None:
        """Move the readings under a title such as “Peg test” out of the columns. The next title or rule ends it."""
        for first in sorted(self.above):
            headings = [text for text in self.above[first] if PEG_TEST.match(text) or text.lower().startswith("line")]
            if not (headings and PEG_TEST.match(headings[-1])):
                continue
            rows: list[int] = []
            for row in range(first, min(first + 3 * _MOST_PEG_READINGS, len(backs))):
                if rows and row in self.above:
                    break
                if backs[row] or sides[row] or fores[row]:
                    rows.append(row)
            if len(rows) <= _MOST_PEG_READINGS and not any(sides[row] for row in rows):
                self._take(rows, backs, fores)

    def _take(self, rows: list[int], backs: Sights, fores: Sights) -> None:
        source = self.table.source
        on_a, on_b = ([sight for row in rows if (sight := sights[row])] for sights in (backs, fores))
        run = Run(source.name)
        for back, fore in zip(on_a[-2:], on_b[-2:]):
            run.setups.append(Setup())
            run.setups[-1].back = [back]
            run.setups[-1].fore = [fore]
        if run.setups:
            source.survey.peg_tests.append(run)
        for row in rows:
            if not run.setups:
                source.skip(self.table.lines[row], Message("Its set-up is incomplete."))
            backs[row] = fores[row] = None
