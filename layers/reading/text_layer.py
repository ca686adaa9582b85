"""Puts right what QGIS gets wrong, without a word, when it reads a text table.

It drops rows with a faulty coordinate or other line ends, reads 1.10 and 007 as numbers, and blanks a value that does
not suit its field. The file itself is read to find out.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry, QgsPointXY

from ...core.messages import InputError, Message, listing
from ...core.progress import Progress
from ...core.tables.columns import EPOCH, FROM, GROUP, ID, TO, Wanted, candidates
from ...core.text.parsing import parse_number, parse_numbers
from ..compat import is_kind
from ..packed import PackedGeometries, as_wkb
from ..rows import take
from ..table import LayerTable
from .text_records import Record, TextFile, read_records

#: Names that a number holds without loss. 7.0 is how some programs write 7.
_WHOLE = re.compile(r"(0|-?[1-9]\d{0,14})(\.0)?|")
_OTHER_NAMES = ("id1", "id2", "section")


def as_in_file(
    table: LayerTable, file: TextFile, all_ids: Collection[int] | None, chosen: Collection[str], progress: Progress
) -> LayerTable:
    """The table with the file's rows and values. Raises InputError for a row that cannot be split.

    `all_ids` are all the layer's features, if the table has only some. `chosen` are more fields that hold names.
    """
    records = read_records(file)
    progress(1.0)
    if not records:
        return table
    header = records.pop(0)[1] if file.has_header else []
    _refuse_long_rows(file, header, records)
    by_id = {place if file.by_gdal else record[0]: record for place, record in enumerate(records, 1)}
    read = set(table.feature_ids.tolist() if all_ids is None else all_ids)
    dropped = [key for key, (_, cells) in by_id.items() if key not in read and any(map(str.strip, cells))]
    if any(key not in by_id for key in read):
        return _unmatched(table, file, is_short=len(records) > len(read))
    places = _places(file, header)
    if dropped and all_ids is None:
        table = _with_rows(table, dropped)
    rows = [by_id[key][1] for key in table.feature_ids.tolist()]
    in_file = dict(enumerate(zip_longest(*rows, fillvalue="")))
    texts = {field: list(map(str.strip, in_file.get(place, [""] * len(rows)))) for field, place in places.items()}
    progress(1.0)
    restored = bool(dropped) and all_ids is None
    table = _with_values(table, texts, _misread_names(table, texts, chosen), restored)
    if restored:
        table = _with_shapes(table, file, header, rows, set(dropped))
    if dropped:
        warning = _dropped(file, [by_id[key][0] for key in dropped], restored)
        table = replace(table, warnings=(*table.warnings, warning))
    return table


def check_rows(file: TextFile) -> None:
    """For a layer with unsaved edits, whose values are no longer the file's. Raises InputError as `as_in_file` does."""
    if records := read_records(file):
        _refuse_long_rows(file, records[0][1], records[1:])


def _refuse_long_rows(file: TextFile, header: list[str], records: list[Record]) -> None:
    width = len(header)
    if header and (long := [line for line, cells in records if len(cells) > width and "".join(cells[width:]).strip()]):
        raise InputError(
            Message(
                "In {file}, these lines have more cells than the header: {lines}. Look for a decimal comma or a stray "
                "separator.",
                file=file.path.name,
                lines=listing(long),
            )
        )


def _unmatched(table: LayerTable, file: TextFile, is_short: bool) -> LayerTable:
    """QGIS has rows where the file has none, so they cannot be compared."""
    text = Message(
        "QGIS splits {file} into other rows than it seems to have. Save it again with one kind of line end, or use "
        "“Import leveling files”.",
        file=file.path.name,
    )
    if is_short:
        raise InputError(text)
    return replace(table, warnings=(*table.warnings, text))


def _dropped(file: TextFile, lines: list[int], restored: bool) -> Message:
    if restored:
        return Message(
            "QGIS does not show these lines of {file}: {lines}. They were read from the file, and are used. Look for "
            "a faulty coordinate, a stray quotation mark or mixed line ends.",
            file=file.path.name,
            lines=listing(lines),
        )
    return Message(
        "QGIS does not show these lines of {file}, so they are not used: {lines}. Mend them, or clear the filter and "
        "the selection.",
        file=file.path.name,
        lines=listing(lines),
    )


def _column(header: list[str], name: str) -> int | None:
    """The place of a column that a layer's settings name."""
    titles = [title.strip().casefold() for title in header]
    if name and name.casefold() in titles:
        return titles.index(name.casefold())
    numbered = re.fullmatch(r"field_(\d+)", name, re.IGNORECASE)
    return int(numbered[1]) - 1 if numbered else None


def _places(file: TextFile, header: list[str]) -> dict[str, int]:
    """Each field's place in the file. Joined and virtual fields have none."""
    if file.by_gdal:
        return {name: place for name in file.fields if (place := _column(header, name)) is not None}
    places = [place for place in range(len(file.fields) + 1) if place != _column(header, file.wkt)]
    return dict(zip(file.fields, places))


def _with_rows(table: LayerTable, added: list[int]) -> LayerTable:
    """With blank rows for these features, each in its place."""
    ids = np.concatenate([table.feature_ids, added])
    order = np.argsort(ids)
    rows = np.where(order < len(table), order, -1)
    shapes = None if table.geometries is None else PackedGeometries(take([as_wkb(table.geometries)], rows, b"")[0])
    numbers = np.arange(1, len(ids) + 1)
    return replace(
        table, columns=take(table.columns, rows, None), geometries=shapes, feature_ids=ids[order], row_numbers=numbers
    )


def _misread_names(table: LayerTable, texts: dict[str, list[str]], chosen: Collection[str]) -> set[str]:
    """The fields of names that must be text. A benchmark must keep one spelling in all of its columns."""

    def fields_of(*keys: Wanted) -> list[str]:
        return [field for key in keys for found in candidates(texts, key) for field in found]

    marks = fields_of(ID, FROM, TO) + [field for field in texts if field in chosen or field.casefold() in _OTHER_NAMES]
    misread: set[str] = set()
    for fields in (marks, fields_of(GROUP), fields_of(EPOCH)):
        names = set().union(*(texts[field] for field in fields))
        is_whole = all(map(_WHOLE.fullmatch, names)) and len({name.removesuffix(".0") for name in names}) == len(names)
        if not is_whole:
            misread.update(field for field in fields if _is_number(table.fields.field(field)))
    return misread


def _is_number(field: QgsField) -> bool:
    return bool(field.isNumeric() or is_kind(field, bool))


def _with_values(table: LayerTable, texts: dict[str, list[str]], names: set[str], restored: bool) -> LayerTable:
    """A field becomes text if it holds names, or if its type cannot hold all that the file has."""
    as_text: dict[str, list[str | None]] = {}
    rows = table.rows
    for name, cells in texts.items():
        field = table.fields.field(name)
        if name not in names and not restored and _agree(field, table.values(name), cells):
            continue
        if name not in names and restored and field.isNumeric():
            numbers = _numbers(cells, whole=not is_kind(field, float))
            if numbers is not None:
                rows = rows.with_column(table.fields.indexOf(name), numbers)
                continue
        as_text[name] = [cell or None for cell in cells]
    return replace(table, columns=rows.columns).with_texts(as_text)


def _agree(field: QgsField, values: list[Any], cells: list[str]) -> bool:
    """Whether QGIS's values are the file's."""
    if not field.isNumeric():
        return is_kind(field, str) or list(map(bool, cells)) == [value is not None for value in values]
    try:
        numbers = np.array([cell.replace(",", ".") or "nan" for cell in cells], float)
    except ValueError:
        return False
    return bool(np.allclose(np.array(values, float), numbers, rtol=1e-14, atol=0, equal_nan=True))


def _numbers(cells: list[str], whole: bool) -> list[Any] | None:
    """None unless all are plain numbers. What a comma means is left to the reader of that column."""
    numbers, faulty = parse_numbers(cells)
    if faulty.any() or "," in "".join(cells) or (whole and np.nan_to_num(numbers % 1).any()):
        return None
    return [None if math.isnan(number) else int(number) if whole else number for number in numbers.tolist()]


def _with_shapes(
    table: LayerTable, file: TextFile, header: list[str], rows: Sequence[list[str]], added: set[int]
) -> LayerTable:
    """The added rows get their geometry, where it can be read."""
    if table.geometries is None:
        return table
    x, y, wkt = (_column(header, name) for name in (file.x, file.y, file.wkt))
    shapes = list(as_wkb(table.geometries))
    for row, (key, cells) in enumerate(zip(table.feature_ids.tolist(), rows)):
        if key not in added:
            continue
        shape = QgsGeometry()
        with suppress(ValueError, IndexError):
            if wkt is not None:
                shape = QgsGeometry.fromWkt(cells[wkt])
            elif x is not None and y is not None and cells[x].strip() and cells[y].strip():
                shape = QgsGeometry.fromPointXY(QgsPointXY(parse_number(cells[x]), parse_number(cells[y])))
        if not shape.isNull() and table.is_of(shape.type()):
            shapes[row] = as_wkb(shape.coerceToType(table.wkb_type)[:1] or [QgsGeometry()])[0]
    return replace(table, geometries=PackedGeometries(shapes))
