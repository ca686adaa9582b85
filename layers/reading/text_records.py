"""The cells of the text file behind a layer, split as the layer's own settings say."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.messages import InputError, Message
from ...formats.decoding import read_bytes, text_source
from ...formats.source import ReadOptions
from ..sources import file_of

#: The number of the file's line on which a row begins, and its cells.
Record = tuple[int, list[str]]

_SEPARATORS = ",;\t| "


@dataclass(frozen=True)
class TextFile:
    """How a layer reads its file."""

    path: Path
    fields: list[str]  #: those of the layer that come from the file
    separators: str = ""  #: each of them ends a cell. With no `pattern` either, the header shows which it is.
    pattern: str = ""  #: a regular expression, in place of separators and quotes
    quotes: str = '"'
    escapes: str = '"'
    skipped_lines: int = 0
    has_header: bool = True
    skips_blanks: bool = False
    encoding: str = ""
    x: str = ""
    y: str = ""
    wkt: str = ""
    by_gdal: bool = False  #: its features are numbered from 1, not by their lines in the file


def text_file_of(layer: QgsVectorLayer) -> TextFile | None:
    """None unless the layer is a text table in a plain file."""
    path = file_of(layer)
    fields = layer.dataProvider().fields().names()
    if layer.providerType() == "ogr" and layer.storageType() == "CSV" and path.is_file():
        return TextFile(path, fields, by_gdal=True) if path.suffix.lower() in (".csv", ".tsv", ".psv", ".txt") else None
    if layer.providerType() != "delimitedtext" or not path.is_file():
        return None
    query = QUrlQuery(QUrl.fromEncoded(layer.source().encode()))
    given = dict(query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
    given.update({key: query.queryItemValue(key) for key in given.keys() & {"delimiter", "quote", "escape"}})  # as QGIS

    def says(key: str, usual: bool) -> bool:
        return not given[key].upper().startswith("N") if key in given else usual

    kind = given.get("type", given.get("delimiterType", "csv"))
    separators = given.get("delimiter", ",")
    is_plain = kind == "plain"
    return TextFile(
        path,
        fields,
        separators=separators.replace("\\t", "\t"),
        pattern={"regexp": separators, "whitespace": r"\s+"}.get(kind, ""),
        quotes=given.get("quote", "'\"" if is_plain else '"'),
        escapes=given.get("escape", "" if is_plain else '"'),
        skipped_lines=int(given.get("skipLines") or 0),
        has_header=says("useHeader", True),
        skips_blanks=says("skipEmptyFields", False) or kind == "whitespace",
        encoding="" if given.get("encoding", "UTF-8") in ("UTF-8", "System") else given["encoding"],
        x=given.get("xField", ""),
        y=given.get("yField", ""),
        wkt=given.get("wktField", ""),
    )


def read_records(file: TextFile) -> list[Record] | None:
    """Every row, with the header. None if the file cannot be split as the layer splits it."""
    try:
        lines = text_source(file.path.name, read_bytes(file.path), ReadOptions(encoding=file.encoding)).lines
    except InputError:  # Qt knows more encodings than Python
        return None
    if file.pattern:
        try:
            records = list(_split_by_pattern(lines, file))
        except re.error:
            return None
    else:
        separators = file.separators or _separator(lines[0], file.fields)
        if not separators:
            return None
        records = list(_split_at_separators(lines, separators, file))
    if file.skips_blanks:
        return [(line, [cell for cell in cells if cell]) for line, cells in records]
    return records


def _separator(header: str, fields: Collection[str]) -> str:
    """The one that splits the header into the layer's fields; "" if none does."""
    known = {mark: sum(cell.strip(' "') in fields for cell in header.split(mark)) for mark in _SEPARATORS}
    best = max(known, key=known.__getitem__)
    return best if known[best] > 1 else ""


def _split_by_pattern(lines: Sequence[str], file: TextFile) -> Iterator[Record]:
    """A pattern that begins with ^ holds the cells in its groups. Any other stands between the cells."""
    pattern = re.compile(file.pattern)
    for number, line in enumerate(lines[file.skipped_lines :], file.skipped_lines + 1):
        if not line:
            continue
        if file.pattern.startswith("^"):
            match = pattern.match(line)
            yield number, list(match.groups("")) if match else [line]
        else:
            yield number, pattern.split(line)[:: pattern.groups + 1]


def _split_at_separators(lines: Sequence[str], separators: str, file: TextFile) -> Iterator[Record]:
    uniform = str.maketrans(separators, separators[0] * len(separators))
    special = re.compile("|".join(map(re.escape, file.quotes + file.escapes)) or "$^")
    rest = enumerate(lines[file.skipped_lines :], file.skipped_lines + 1)
    for number, line in rest:
        if special.search(line):
            yield number, _quoted_cells(line, rest, separators, file, number)
        elif line:
            yield number, (line.translate(uniform) if len(separators) > 1 else line).split(separators[0])


def _quoted_cells(line: str, rest: Iterator[tuple[int, str]], separators: str, file: TextFile, first: int) -> list[str]:
    """A quoted cell may go on in the `rest` of the lines. A quotation mark inside a cell, as in 5/8", is just text."""
    cells, quote, place = [""], "", 0
    while place < len(line) or quote:
        if place >= len(line):
            following = next(rest, None)
            if following is None:
                raise _open_quote(file, first)
            line += "\n" + following[1]
        character, after = line[place], line[place + 1 : place + 2]
        is_doubled = character == quote == after
        if character in file.escapes and (is_doubled or character not in file.quotes):
            cells[-1] += after
            place += 1
        elif character == quote:
            quote = ""
            if "\n" in cells[-1] and after.strip() and after not in separators:  # it opens a later row's cell
                raise _open_quote(file, first)
        elif not quote and character in file.quotes and not cells[-1].strip():
            cells[-1], quote = "", character
        elif not quote and character in separators:
            cells.append("")
        else:
            cells[-1] += character
        place += 1
    return cells


def _open_quote(file: TextFile, line: int) -> InputError:
    text = Message("In {file}, a quotation mark in line {line} is not closed. Mend it.", file=file.path.name, line=line)
    return InputError(text)
