"""The record of an import, shortened for a log."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from ..messages import Message, listing
from .survey import TITLE, Note, Severity, at_line

#: A log shows this many notes of each kind.
MOST_OF_A_KIND = 20


def summarise(notes: Sequence[Note], most: int = MOST_OF_A_KIND) -> Iterator[tuple[Severity, Message]]:
    """Skipped lines are gathered by file and reason, and a flood of like notes is cut short."""
    skipped: dict[tuple[str, str], list[Note]] = defaultdict(list)
    seen: Counter[str] = Counter()
    for note in notes:
        if note.level is Severity.SKIPPED:
            skipped[note.file, str(note.text)].append(note)
            continue
        seen[note.text.template] += 1
        if seen[note.text.template] <= most:
            yield note.level, at_line(note.file, note.line, note.text)
    for (file, _), alike in skipped.items():
        lines = listing(_ranges(sorted({note.line for note in alike})))
        yield (
            Severity.INFO if alike[0].text.template == TITLE.template else Severity.SKIPPED,
            at_line(file, 0, Message("Skipped line {lines}. {reason}", lines=lines, reason=alike[0].text)),
        )
    if more := sum(max(count - most, 0) for count in seen.values()):
        yield Severity.WARNING, Message("{count} more notes like these are in the output “Import record”.", count=more)


def _ranges(lines: list[int]) -> list[str]:
    """
    >>> _ranges([1, 2, 3, 7])
    ['1–3', '7']
    """
    spans: list[list[int]] = []
    for line in lines:
        if spans and spans[-1][1] == line - 1:
            spans[-1][1] = line
        else:
            spans.append([line, line])
    return [str(first) if first == last else f"{first}–{last}" for first, last in spans]
