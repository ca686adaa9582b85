"""The import's lines, readings, control covariance and record, as layers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import isnan, nan
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.arrays import Array
from ...core.fieldwork.reduction import START_FIELD, Reduction
from ...core.fieldwork.rules import EXTREMES
from ...core.fieldwork.survey import Note, Section, Survey
from ...core.messages import Text
from ...core.network.digits import DIGIT_FIELD
from ...core.network.network import Role
from ...core.progress import Progress
from ...core.tables.lines import AS_READ, FAULT, PEG_TEST, SECTION, SIGHT
from ...core.tables.schematic import SCHEMATIC_FIELD
from ...core.tables.titles import MEANINGS, UNIT_FIELD, split_title
from ...core.tables.units import FILE_UNIT_FIELD
from ...core.units import KM, MM, Unit
from ...layers.geometry import segment_geometries
from ...layers.network.network_data import schematic_column
from ...layers.symbols import marker, role_rules, rule, set_labels, set_rules, stroke, with_arrow
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, OutputLayer, Style
from ...report.drawing.palette import BAD, INK, MUTED, WARNING


@dataclass(frozen=True, eq=False)
class MapPositions:
    """Where the benchmarks lie. A benchmark with no place has NaN."""

    index: dict[str, int]
    xy: Array
    crs: Any
    schematic: bool

    @property
    def any(self) -> bool:
        return bool(np.isfinite(self.xy).any())

    def of(self, names: list[str]) -> Array:
        return np.asarray(self.xy[np.array([self.index[name] for name in names], np.intp)])


def _joined(notes: Sequence[Text]) -> str | None:
    return " ".join(map(say, notes)) if notes else None


def _origin(files: Sequence[str], lines: Sequence[int]) -> list[Column]:
    return [
        Column("file", tr("File"), [file or None for file in files], str),
        Column("file_line", tr("Line in the file"), [line or None for line in lines], int),
    ]


def line_layer(
    sections: list[Section], places: MapPositions, unit: Unit, paired: bool, feet: Mapping[str, Unit] | None = None
) -> OutputLayer:
    """`feet` has the files that were in feet."""

    def values(name: str) -> list[Any]:
        return [getattr(section, name) for section in sections]

    def stated(name: str) -> bool:
        return not all(map(isnan, values(name)))

    starts, ends, setups = values("start"), values("end"), np.array(values("setups"), float)
    columns = [
        Column("from_id", tr("From"), starts, str),
        Column("to_id", tr("To"), ends, str),
        Column("dh", tr("Height difference"), in_unit(values("dh"), unit.metres), float, 5),
    ]
    if paired or stated("dh_back"):
        columns.append(Column("dh_back", tr("Return run"), in_unit(values("dh_back"), unit.metres), float, 5))
    columns += [
        Column(UNIT_FIELD, tr("Unit of heights"), [unit.symbol] * len(sections), str),
        Column("length_km", tr("Length (km)"), in_unit(values("length"), KM), float, 3),
        Column("setups", tr("Set-ups"), setups, float if np.nan_to_num(setups % 1).any() else int, 1),
    ]
    if stated("sigma"):
        columns.append(Column("sigma_mm", tr("Sigma (mm)"), in_unit(values("sigma"), MM)))
    columns += [
        Column("enabled", tr("Enabled"), list(map(int, values("enabled"))), int),
        Column("side_shot", tr("Side shot"), list(map(int, values("side_shot"))), int),
        Column("note", tr("Note"), list(map(_joined, values("notes"))), str),
        *_origin(values("file"), values("line")),
    ]
    columns += _field_columns(sections)
    if feet is not None and any(feet.get(file, Unit.METRE) is not unit for file in set(values("file"))):
        symbols = [feet.get(file, Unit.METRE).symbol for file in values("file")]
        columns.append(Column(FILE_UNIT_FIELD, tr("Unit in the file"), symbols, str))
    columns += _labels_and_others(sections, [column.name for column in columns])
    columns += schematic_column(len(sections), places.schematic)
    if not places.any:
        return OutputLayer(columns)
    drawn = segment_geometries(places.of(starts), places.of(ends))
    return OutputLayer(columns, drawn, QgsWkbTypes.Type.LineString, places.crs, line_style(places.schematic))


def _field_columns(sections: list[Section]) -> list[Column]:
    """What later algorithms need to know of the set-ups. Lines from tables have none of it."""
    columns = []
    if any(section.side_shot or (section.start == section.end and section.enabled) for section in sections):
        keys = [section.host or section.key for section in sections]
        columns.append(Column(SECTION, tr("Section"), keys, str))
        columns.append(Column(SIGHT, tr("Side shot's sight (m)"), in_unit([s.sight for s in sections], 1.0)))
    of_readings = {START_FIELD, DIGIT_FIELD}  # a row with any other column came from a table
    hosts = {section.host for section in sections if section.side_shot and of_readings.issuperset(section.extra or ())}
    if hosts:
        as_read = [section.dh if section.key in hosts and not section.side_shot else nan for section in sections]
        columns.append(Column(AS_READ, tr("Height difference as read (m)"), in_unit(as_read, 1.0), float, 5))
    if any(section.fault for section in sections):
        columns.append(Column(FAULT, tr("Failed a check"), [int(section.fault) for section in sections], int))
    if not all(isnan(section.imbalance) for section in sections):
        imbalances = in_unit([section.imbalance for section in sections], 1.0)
        applied = [None if one.collimation_applied is None else int(one.collimation_applied) for one in sections]
        columns.append(Column("imbal_m", tr("Backsights less foresights (m)"), imbalances, float, 2))
        columns.append(Column("coll_done", tr("Collimation applied"), applied, int))
    if any(extremes := [section.extremes or None for section in sections]):
        columns.append(Column(EXTREMES, tr("Worst values of the set-ups"), extremes, str))
    if not all(isnan(section.peg_test) for section in sections):
        columns.append(Column(PEG_TEST, tr("Peg test (″)"), in_unit([s.peg_test for s in sections], 1.0), float, 1))
    return columns


def _labels_and_others(sections: list[Section], taken: list[str]) -> list[Column]:
    """Date, epoch and group, and the tables' other columns. A table's own column serves, if it says all."""
    extras = [section.extra for section in sections]
    titles = dict.fromkeys(title for extra in extras if extra for title in extra)
    columns = []
    superseded = []
    for name, label in (("date", tr("Date")), ("epoch", tr("Epoch")), ("group", tr("Group"))):
        texts = [getattr(section, name) or None for section in sections]
        own = [title for title in titles if MEANINGS.get(split_title(title)[0]) == name]
        if any(text and not (extra and any(map(extra.get, own))) for text, extra in zip(texts, extras)):
            columns.append(Column(name, label, texts, str))
            superseded += own
    carried = carried_columns(extras, taken)
    return columns + [column for column in carried if column.alias not in superseded]


def _reading_rows(result: Reduction, progress: Progress) -> Iterator[tuple[Any, ...]]:
    for number, (file, run, setup, section, notes, *_) in enumerate(result.setups, 1):
        if not number % 2000:
            progress(number / len(result.setups))
        ends = (section.start, section.end) if section else (None, None)
        note = _joined(notes)
        sights = [(sight, "back", nan) for sight in setup.back]
        sights += [(sight, "intermediate", sight.height) for sight in setup.sides]
        sights += [(sight, "fore", setup.height) for sight in setup.fore]
        for sight, aim, height in sorted(sights, key=lambda entry: entry[0].line or setup.line):
            measured = (sight.point, aim, sight.reading, sight.distance, height)
            yield run, number, *ends, *measured, note, file, sight.line, sight.time or None, sight.remark or None


def reading_layer(result: Reduction, unit: Unit, progress: Progress) -> OutputLayer:
    rows = list(zip(*_reading_rows(result, progress))) or [()] * 14
    runs, setups, starts, ends, points, aims, readings, distances, heights, notes, files, lines, times, remarks = rows
    return OutputLayer(
        [
            Column("run", tr("Line"), runs, int),
            Column("setup", tr("Set-up"), setups, int),
            Column("from_id", tr("From"), starts, str),
            Column("to_id", tr("To"), ends, str),
            Column("point", tr("Point"), points, str),
            Column("sight", tr("Sight"), aims, str),
            Column("reading", tr("Reading"), in_unit(readings, unit.metres), float, 5),
            Column("distance_m", tr("Distance (m)"), in_unit(distances, 1.0)),
            Column("h_stored", tr("Stored height"), in_unit(heights, unit.metres), float, 5),
            Column("note", tr("Note"), notes, str),
            *_origin(files, lines),
            Column("time", tr("Time"), times, str),
            Column("remark", tr("Remark"), remarks, str),
        ]
    )


def covariance_layer(survey: Survey) -> OutputLayer:
    """The variances of the correlated benchmarks, and their covariances."""
    correlated = {name for first, second, _ in survey.covariances for name in (first, second)}
    variances = {m.name: m.sigma**2 for m in survey.marks if m.name in correlated and m.role == "weighted"}
    rows = [(name, name, variance) for name, variance in variances.items()] + survey.covariances
    return OutputLayer(
        [
            Column("id1", tr("First benchmark"), [row[0] for row in rows], str),
            Column("id2", tr("Second benchmark"), [row[1] for row in rows], str),
            Column("cov_mm2", tr("Covariance (mm²)"), [row[2] / MM**2 for row in rows], float, 4),
        ]
    )


def record_layer(notes: list[Note]) -> OutputLayer:
    return OutputLayer(
        [
            *_origin([note.file for note in notes], [note.line for note in notes]),
            Column("kind", tr("Kind"), [note.level.value for note in notes], str),
            Column("note", tr("Note"), [say(note.text) for note in notes], str),
        ]
    )


#: A GeoPackage's own fields.
_RESERVED = ("fid", "geom", "geometry")


def in_unit(metres: Sequence[float], unit: float) -> Array:
    """Values in a unit, without the noise that sums and conversions leave in the last digits."""
    return np.asarray(np.round(np.array(metres, float) / unit, 10))


def carried_columns(rows: Sequence[dict[str, str] | None], taken: Sequence[str]) -> list[Column]:
    """A table's other columns, as text. One whose name is taken gets `_in`."""
    used = {name.casefold() for name in (*taken, *_RESERVED)}
    columns = []
    for title in dict.fromkeys(title for row in rows if row for title in row):
        if title.casefold() == SCHEMATIC_FIELD:  # it spoke of a geometry that the table has lost
            continue
        name = title
        while name.casefold() in used:
            name += "_in"
        used.add(name.casefold())
        columns.append(Column(name, title, [(row and row.get(title)) or None for row in rows], str))
    return columns


#: More benchmarks than this are slow to label, and the labels would hide them.
_MOST_LABELLED = 2000


def _title(text: str, schematic: bool) -> str:
    return tr("{text} (schematic)", text=text) if schematic else text


def line_style(schematic: bool) -> Style:
    def style(layer: Any) -> None:
        section = '"enabled" AND NOT "side_shot"'
        kinds = (
            (tr("Side shot"), '"enabled" AND "side_shot"', stroke(MUTED, 0.3, "dot")),
            (tr("Section"), f'{section} AND "note" IS NULL', with_arrow(stroke(INK, 0.35))),
            (tr("Section with a note"), f'{section} AND "note" IS NOT NULL', with_arrow(stroke(WARNING, 0.5))),
            (tr("Disabled"), 'NOT "enabled"', with_arrow(stroke(BAD, 0.7, "dash"))),
        )
        set_rules(layer, [rule(_title(text, schematic), test, symbol) for text, test, symbol in kinds])

    return style


def benchmark_style(schematic: bool) -> Style:
    def style(layer: Any) -> None:
        rules = [rule(_title(tr("Benchmark"), schematic), "", marker("circle", 1.4, INK))]
        if layer.fields().lookupField("role") >= 0:
            rules += role_rules(roles=(Role.FIXED, Role.WEIGHTED, Role.DATUM, Role.CHECK))
        set_rules(layer, rules)
        set_labels(layer, '"id"')
        layer.setLabelsEnabled(layer.featureCount() <= _MOST_LABELLED)

    return style
