"""Reads a file or a folder, recognising each format by its content."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from types import ModuleType

from ..core.fieldwork.overlaps import continuation, continues, last_line, names_for, under_name
from ..core.fieldwork.survey import TITLE, Level, Note, Survey, at_line
from ..core.messages import InputError, Message
from ..core.progress import Progress, silent, stage
from .decoding import read_bytes, text_source
from .instruments import dini, geomax, gsi, leica_mdt, sokkia, sprinter, topcon, topcon_text
from .programs import calin, cosa, dynadjust, fire, gama, starnet
from .source import COMMENT, ReadOptions, Source
from .tables import levelbook, lists, zenith_table
from .tables.header import HEAD_ROWS, NEEDED_COLUMNS, sheet_table, text_table
from .tables.hidden_sheets import hidden_sheets
from .tables.layouts import Layout, column
from .tables.row_numbers import settle_names
from .tables.rows import Row
from .tables.table import Table

#: Gives the name and the rows of each sheet of a workbook, or nothing if the file is no workbook.
SheetReader = Callable[[Path, Progress], Iterable[tuple[str, Iterable[Row]]]]

#: Formats are recognised from this many lines. STAR*NET files can begin with a long list of coordinates.
_HEAD_LINES = 5000
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
#: Each module has `recognises(head)` and `read(source)`. These formats announce themselves, and come before tables.
_TITLED_FORMATS = (
    ("GNU Gama XML", gama),
    ("Leica Sprinter", sprinter),
    ("Leica MDT", leica_mdt),
    ("GeoMax ZDL", geomax),
    ("Sokkia SDL", sokkia),
    ("Topcon DL text", topcon_text),
    ("DynAdjust DNA", dynadjust),
    ("FIRE", fire),
)
#: These are known by their records, which a table's cells could resemble.
_FORMATS = (
    ("Trimble DiNi", dini),
    ("Leica GSI", gsi),
    ("Topcon DL", topcon),
    ("STAR*NET", starnet),
)
#: These are bare numbers under a head, like many a table of another layout.
_BARE_FORMATS = (("Calin in.txt", calin), ("COSA .in1", cosa))
#: Their readers rest on excerpts, not on whole files.
_UNVERIFIED = (leica_mdt, geomax, sokkia, topcon_text)
_TABLES = {
    Layout.DIFFERENCES: (Message("table of height differences"), lists.read_differences),
    Layout.ZENITH_ANGLES: (Message("table of zenith angles"), zenith_table.read_zenith_angles),
    Layout.SETUPS: (Message("level book"), levelbook.read_setups),
    Layout.BOOK: (Message("level book"), levelbook.read_book),
    Layout.BENCHMARKS: (Message("table of benchmarks"), lists.read_benchmarks),
}
_UNRECOGNISED = Message(
    "The file has no leveling observations in a format that is recognised. {advice}", advice=NEEDED_COLUMNS
)
_NO_TABLE = Message(
    "The file is in no format that is recognised, and is no table. Export it from its program as text or CSV. A "
    "layer, such as a GeoPackage or GeoJSON, needs no import: give it to the adjustment as it is."
)


class NoObservationsError(InputError):
    """The file is of another kind. In a folder, that is no reason to stop."""


def read_file(
    path: Path | str, options: ReadOptions | None = None, progress: Progress = silent, sheets: SheetReader | None = None
) -> Survey:
    """What a file holds. Workbooks need `sheets`."""
    path = Path(path)
    source = _read(path, read_bytes(path), options or ReadOptions(), progress, sheets)
    settle_names(source.survey, source.other_names)
    return source.survey


def read_files(
    paths: Sequence[Path | str],
    options: ReadOptions | None = None,
    progress: Progress = silent,
    sheets: SheetReader | None = None,
) -> Survey:
    """What several files hold. Copies and files of other kinds are passed over with a warning."""
    survey = Survey()
    sources: list[tuple[Path, bytes, Source]] = []
    problems: list[Message] = []
    first_with: dict[bytes, str] = {}
    for index, path in enumerate(map(Path, paths)):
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
            sources.append((path, data, _read(path, data, options or ReadOptions(), step, sheets)))
        except NoObservationsError:
            text = Message("The file was passed over: no leveling observations were found in it.")
            survey.notes.append(Note(Level.WARNING, path.name, 0, text))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    included = {other for path, _, source in sources for other in source.included if other != path.resolve()}
    parts = [(path, data, source.survey) for path, data, source in sources if path.resolve() not in included]
    for part in _each_reading_once(parts):
        survey.extend(part)
    settle_names(survey, [names for *_, source in sources for names in source.other_names])
    if not survey.has_observations:
        raise InputError(
            [Message("No leveling observations were found in the folder.")]
            + [at_line(note.file, 0, note.text) for note in survey.notes if note.level is Level.WARNING]
        )
    return survey


def _each_reading_once(parts: Sequence[tuple[Path, bytes, Survey]]) -> Iterator[Survey]:
    """Each file under a name of its own, and without what a shorter file has given already."""
    files: dict[str, tuple[bytes, Survey]] = {}
    for path, data, survey in parts:
        name = next(name for name in names_for(path) if name not in files)
        files[name] = data, survey if name == path.name else under_name(survey, path.name, name)
    for name, (data, survey) in files.items():
        beginnings = [(last_line(its), other) for other, (start, its) in files.items() if continues(data, start)]
        line, earlier = max(beginnings, default=(0, ""))
        yield continuation(survey, name, earlier, line) if line else survey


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
        parts = list(_read_sheets(path, data, options, progress, sheets))
        for sheet in parts:
            source.survey.extend(sheet.survey)
            source.other_names += sheet.other_names
        source.lists_benchmarks = bool(source.survey.marks)
        recognised = source.survey.has_observations or source.lists_benchmarks
        may_be_table = bool(parts)
    else:
        source = text_source(path.name, data, options, progress, path)
        head = [line for _, line in islice(source.records(), _HEAD_LINES)]
        if not head:
            raise NoObservationsError(at_line(path.name, 0, Message("The file is empty.")))
        is_text = not any("\0" in line for line in head[:5])
        may_be_table = is_text and not head[0].lstrip().startswith(("<?xml", "<!", "%PDF", "{"))
        recognised = is_text and (
            _read_any(source, head, _TITLED_FORMATS) or (may_be_table and _read_text(source, head))
        )
    source.raise_problems()
    if not recognised:
        raise NoObservationsError(at_line(path.name, 0, _UNRECOGNISED if may_be_table else _NO_TABLE))
    if not (source.survey.has_observations or (source.lists_benchmarks and source.survey.marks)):
        raise NoObservationsError(at_line(path.name, 0, Message("The file has no leveling readings or observations.")))
    _mark_titles(source.survey)
    return source


def _mark_titles(survey: Survey) -> None:
    """Words above a level's first reading cannot be a lost row, so they need no warning."""
    first: dict[str, int] = {}
    for run in survey.runs + survey.peg_tests:
        first[run.file] = min(run.setups[0].line, first.get(run.file, run.setups[0].line))
    for place, note in enumerate(survey.notes):
        if note.text is COMMENT and note.line < first.get(note.file, 0):
            survey.notes[place] = note._replace(text=TITLE)


def _read_text(source: Source, head: list[str]) -> bool:
    """Whether the format was recognised."""
    named = source.options.columns
    table = None if named else text_table(source, commented_header=not starnet.recognises(head))
    if table is None:
        if _read_any(source, head, _FORMATS) or _read_bare(source, head):
            return True
        table = text_table(source) if named else None
    if table:
        _read_table(table)
    return table is not None


def _read_any(source: Source, head: list[str], formats: Sequence[tuple[str, ModuleType]]) -> bool:
    for name, module in formats:
        if module.recognises(head):
            _read_as(source, name, module)
            return True
    return False


def _read_as(source: Source, name: str, module: ModuleType) -> None:
    source.tell(Message("Read as: {format}.", format=name))
    if module in _UNVERIFIED:
        text = Message(
            "This format is unverified: no whole file of it was seen. Compare a height with the level's own."
        )
        source.warn(0, text)
    module.read(source)


def _read_bare(source: Source, head: list[str]) -> bool:
    """Columns that the user has named come first, unless the file is just what they say."""
    named = [column(title)[1:] for title in source.options.columns]
    is_in1 = source.name.lower().endswith(".in1")
    for name, module in _BARE_FORMATS:
        if not (module.recognises(head) or (is_in1 and module is cosa)):
            continue
        if named and not is_in1 and named[:4] != [column(title)[1:] for title in module.COLUMNS]:
            return False
        trial = Source(source.name, source.lines, source.options, source.progress, source.path)
        _read_as(trial, name, module)
        try:
            trial.raise_problems()
        except InputError as error:
            if named:
                return False
            advice = Message("If it is not {format}, read it as a table. {advice}", format=name, advice=NEEDED_COLUMNS)
            raise InputError([*error.problems, at_line(source.name, 0, advice)]) from error
        source.survey.extend(trial.survey)
        return True
    return False


def _read_sheets(
    path: Path, data: bytes, options: ReadOptions, progress: Progress, sheets: SheetReader
) -> Iterator[Source]:
    found = list(sheets(path, stage(progress, 0, 0.5)))
    hidden = hidden_sheets(data) if found else set()
    for name, cells in found:
        source = Source(f"{path.name} [{name}]", (), options, stage(progress, 0, 1), path)
        rows = list(cells)
        if sprinter.recognises(["\t".join(row) for _, row in rows[:HEAD_ROWS] if any(row)]):
            source.tell(Message("Read as: {format}.", format="Leica Sprinter"))
            sprinter.read_rows(source, rows, name)
        elif table := sheet_table(source, rows):
            _read_table(table)
        elif rows:
            source.warn(0, Message("The file was passed over: no leveling observations were found in it."))
        if name in hidden:
            note = Message("This sheet is hidden, and is read like the others. If it is an old copy, delete it.")
            source.warn(0, note)
            source.explain(note)
        source.raise_problems()
        yield source


def _read_table(table: Table) -> None:
    name, read = _TABLES[table.layout or Layout.DIFFERENCES]
    table.source.tell(Message("Read as: {format}.", format=name))
    read(table)
    table.check_decimal_marks()
