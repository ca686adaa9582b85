"""What QGIS gets wrong, without a word, when it reads a text table. The file itself is read to find out."""

from __future__ import annotations

import csv
import re
from collections.abc import Collection
from pathlib import Path

from ...core.messages import Message, listing
from ...core.progress import Progress
from ..table import BATCH, Table
from .columns import FROM, ID, TO, candidates

ENDINGS = (".csv", ".tsv", ".txt")

#: Digits that do not survive being stored as a number: 007, 1.10.
_ALTERED = re.compile(r"0\d[\d.]*|\d+\.\d*[1-9]0+")


def csv_problems(path: Path, table: Table, chosen_names: Collection[str], progress: Progress) -> list[Message]:
    """`chosen_names` are fields that the user chose as holding names. An unrecognised layout is left alone."""
    fields = table.fields.names()
    with path.open(newline="", encoding="utf-8-sig", errors="replace") as file:
        first = file.readline().replace("\0", "")
        headers = {mark: next(csv.reader([first], delimiter=mark), []) for mark in ",;\t|"}
        mark = max(headers, key=lambda mark: len(set(headers[mark]).intersection(fields)))
        header = headers[mark]
        if len(set(header).intersection(fields)) < 2 or "\ufffd\ufffd" in first[:2]:
            return []
        named = {
            *chosen_names,
            *(field for key in (ID, FROM, TO) for found in candidates(fields, key) for field in found),
        }
        numeric = [i for i, f in enumerate(header) if f in named and f in fields and table.fields.field(f).isNumeric()]
        rows, overlong, altered, begun = csv.reader(file, delimiter=mark, strict=True), [], set[str](), 2
        try:
            for cells in rows:
                if any(cells[len(header) :]):
                    overlong.append(begun)
                altered.update(cells[i] for i in numeric if i < len(cells) and _ALTERED.fullmatch(cells[i].strip()))
                begun = rows.line_num + 2
                if not begun % BATCH:
                    progress(1.0)
        except csv.Error:
            return [
                Message(
                    "In {file}, a quotation mark in line {line} is not closed. Mend it.", file=path.name, line=begun
                )
            ]
    problems = []
    if overlong:
        problems.append(
            Message(
                "In {file}, these lines have more cells than the header: {lines}. Look for a decimal comma or a stray "
                "separator.",
                file=path.name,
                lines=listing(overlong),
            )
        )
    if altered:
        problems.append(
            Message(
                "QGIS has read names in {file} as numbers, which changes {names}. Add the layer again without "
                "detecting field types, or use “Import leveling files”.",
                file=path.name,
                names=listing(sorted(altered), most=20),
            )
        )
    return problems
