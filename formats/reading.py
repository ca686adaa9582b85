"""Reads a file or a folder, recognising each format by its content."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from ..core.fieldwork.survey import Level, Note, Survey, at_line
from ..core.messages import InputError, Message
from ..core.progress import Progress, silent, stage
from .decoding import read_bytes, text_source
from .instruments import dini, gsi, topcon
from .programs import calin, cosa, gama, starnet
from .source import ReadOptions, Source
from .tables import levelbook, lists
from .tables.layouts import Layout
from .tables.table import NEEDED_COLUMNS, Row, Table, sheet_table, text_table

#: Gives the name and the rows of each sheet of a workbook, or nothing if the file is no workbook.
SheetReader = Callable[[Path, Progress], Iterable[tuple[str, Iterable[Row]]]]

#: Formats are recognised from this many lines. STAR*NET files can begin with a long list of coordinates.
_HEAD_LINES = 5000
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_FORMATS = (
    ("GNU Gama XML", gama),
    ("Trimble DiNi", dini),
    ("Leica GSI", gsi),
    ("Topcon DL", topcon),
    ("STAR*NET", starnet),
    ("Calin in.txt", calin),
    ("COSA .in1", cosa),
)
_TABLES = {
    Layout.DIFFERENCES: (Message("table of height differences"), lists.read_differences),
    Layout.SETUPS: (Message("level book"), levelbook.read_setups),
    Layout.BOOK: (Message("level book"), levelbook.read_book),
    Layout.BENCHMARKS: (Message("table of benchmarks"), lists.read_benchmarks),
}
_UNRECOGNISED = Message(
    "The file has no leveling observations in a format that is recognised. {advice}", advice=NEEDED_COLUMNS
)


class NoObservationsError(InputError):
    """The file is of another kind. In a folder, that is no reason to stop."""


def read_file(
    path: Path, options: ReadOptions | None = None, progress: Progress = silent, sheets: SheetReader | None = None
) -> Survey:
    """What a file holds. Workbooks need `sheets`."""
    return _read(path, read_bytes(path), options or ReadOptions(), progress, sheets).survey


def read_files(
    paths: Sequence[Path],
    options: ReadOptions | None = None,
    progress: Progress = silent,
    sheets: SheetReader | None = None,
) -> Survey:
    """What several files hold. Copies and files of other kinds are passed over with a warning."""
    survey = Survey()
    sources: list[tuple[Path, Source]] = []
    problems: list[Message] = []
    first_with: dict[bytes, str] = {}
    for index, path in enumerate(paths):
        step = stage(progress, index / len(paths), (index + 1) / len(paths))
        step(0)
        try:
            data = read_bytes(path)
            digest = hashlib.sha256(data).digest()
            if digest in first_with:
                text = Message("The file was passed over, as it is a copy of {name}.", name=first_with[digest])
                survey.notes.append(Note(Level.WARNING, path.name, 0, text))
                continue
            first_with[digest] = path.name
            sources.append((path.resolve(), _read(path, data, options or ReadOptions(), step, sheets)))
        except NoObservationsError:
            text = Message("The file was passed over: no leveling observations were found in it.")
            survey.notes.append(Note(Level.WARNING, path.name, 0, text))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    included = {other for path, source in sources for other in source.included if other != path}
    for path, source in sources:
        if path not in included:
            survey.extend(source.survey)
    if not survey.has_observations:
        raise InputError(
            [Message("No leveling observations were found in the folder.")]
            + [at_line(note.file, 0, note.text) for note in survey.notes if note.level is Level.WARNING]
        )
    return survey


def files_in(folder: Path) -> list[Path]:
    """A folder's files by name, without hidden ones, office programs' lock files and subfolders."""
    try:
        return sorted(p for p in folder.iterdir() if p.is_file() and not p.name.startswith((".", "~$")))
    except OSError as error:
        text = Message("The file cannot be read: {cause}", cause=error.strerror)
        raise InputError(at_line(str(folder), 0, text)) from error


def _read(path: Path, data: bytes, options: ReadOptions, progress: Progress, sheets: SheetReader | None) -> Source:
    if data.startswith(_WORKBOOK_MARKS) and sheets:
        source = Source(path.name)
        for sheet in _read_sheets(path, options, progress, sheets):
            source.survey.extend(sheet.survey)
        is_list = bool(source.survey.marks)
        recognised = source.survey.has_observations or is_list
    else:
        source = text_source(path.name, data, options, progress, path)
        if not any(source.records()):
            raise NoObservationsError(at_line(path.name, 0, Message("The file is empty.")))
        recognised, is_list = _read_text(source)
    source.raise_problems()
    if not recognised:
        raise NoObservationsError(at_line(path.name, 0, _UNRECOGNISED))
    if not (source.survey.has_observations or (is_list and source.survey.marks)):
        raise NoObservationsError(at_line(path.name, 0, Message("The file has no leveling readings or observations.")))
    return source


def _read_text(source: Source) -> tuple[bool, bool]:
    """Whether the format was recognised, and whether it is a mere list of benchmarks."""
    head = [line for _, line in islice(source.records(), _HEAD_LINES)]
    if any("\0" in line for line in head[:5]):
        return False, False
    # A header that is understood is the surest sign, and a table's cells could look like anything.
    table = None
    if not (source.options.columns or gama.recognises(head)):
        table = text_table(source, commented_header=not starnet.recognises(head))
    if table is None:
        for name, module in _FORMATS:
            is_in1 = module is cosa and source.name.lower().endswith(".in1")
            if is_in1 or module.recognises(head):
                source.tell(Message("Read as: {format}.", format=name))
                module.read(source)
                return True, False
        table = text_table(source) if source.options.columns else None
    if table:
        _read_table(table)
    return table is not None, table is not None and table.layout is Layout.BENCHMARKS


def _read_sheets(path: Path, options: ReadOptions, progress: Progress, sheets: SheetReader) -> Iterator[Source]:
    for name, rows in sheets(path, stage(progress, 0, 0.5)):
        source = Source(f"{path.name} [{name}]", (), options, stage(progress, 0, 1), path)
        table = sheet_table(source, rows)
        if table:
            _read_table(table)
        else:
            source.warn(0, Message("The file was passed over: no leveling observations were found in it."))
        source.raise_problems()
        yield source


def _read_table(table: Table) -> None:
    name, read = _TABLES[table.layout or Layout.DIFFERENCES]
    table.source.tell(Message("Read as: {format}.", format=name))
    read(table)
    table.check_decimal_marks()
