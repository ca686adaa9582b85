"""plumbline:checkloops and its layers, and the styles of evaluated control."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsFillSymbol, QgsGeometry, QgsLineString, QgsPolygon, QgsVectorLayerSimpleLabeling, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from ...core.arrays import Array, ranges
from ...core.loops.assumed import assumed_tolerance
from ...core.loops.double_runs import Misclosures
from ...core.loops.misclosures import LoopCheck, check_loops
from ...core.loops.tolerances import DEFAULT_TOLERANCE
from ...core.messages import Message
from ...core.network.network import Role
from ...core.pipeline.compute import lines_alone
from ...core.progress import Progress, silent
from ...core.units import KM, MM
from ...core.verdict.misclosures import judge_loops
from ...core.verdict.verdict import Value
from ...layers.geometry import LINE, reproject
from ...layers.network.network_data import NetworkData
from ...layers.results.papers import sketch_places
from ...layers.symbols import marker, role_rules, rule, set_labels, set_rules, stroke
from ...layers.table import BATCH
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, OutputLayer
from ...report.drawing.palette import BAD, GOOD, INK, MUTED, WARNING
from ...report.loops import RUNS_DISAGREE, RUNS_DRIFT, SHARE_CLASSES, SUSPECT_SECTION, loop_report
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import add_job_details, add_network_layers, add_reading_parameters, add_tolerance
from ..base.reports import add_report, add_report_outputs


class CheckLoops(PlumblineAlgorithm):
    NAME = "checkloops"
    GROUP = "adjustment"
    TITLE = Message("Check loops")
    ABOUT = (
        Message("Checks forward against backward runs, loops, and traverses between control, before any adjustment."),
        Message(
            "It finds short independent loops by itself, and needs no coordinates. The sections that failed loops "
            "have in common are named and marked on the map."
        ),
    )

    def declare(self) -> None:
        add_network_layers(self)
        add_tolerance(self)
        add_job_details(self)
        add_reading_parameters(self)
        self.add_layer_output("OUTPUT_LOOPS", tr("Loops"), tr("Loops and traverses, with misclosure and limit in mm."))
        self.add_layer_output(
            "OUTPUT_SECTIONS", tr("Checked sections"), tr("The lines, with forward against backward in mm.")
        )
        add_report_outputs(self, text=True)
        self.add_verdict_output()
        self.add_boolean_output("PASSED", tr("Something was checked, and nothing failed"))
        self.add_number_output("FAILED_COUNT", tr("Number of misclosures over the limit"))
        self.add_number_output("LOOP_COUNT", tr("Loops"))
        self.add_number_output("TRAVERSE_COUNT", tr("Traverses"))
        self.add_number_output("UNCHECKED_COUNT", tr("Number of sections that nothing checks"))
        self.add_number_output("SIGMA_KM", tr("σ per km, from the runs"))
        self.add_number_output("LOOP_SIGMA_KM", tr("σ per km, from the loops"))

    def work(self, call: Invocation) -> dict[str, Any]:
        tolerance = call.settings.tolerance
        limits = tolerance.limits if tolerance else ()
        lengths = any(limit.needs_length and not limit.setup_length for limit in limits) or None
        observations = call.observe_for_tests(call.stage(0.0, 0.4), options=None, lengths=lengths)
        corrected = lines_alone(observations, call.settings, call.check_cancelled)
        call.log(corrected)
        data = corrected.tables
        network = data.as_measured()
        check = check_loops(network, tolerance or assumed_tolerance(network) or DEFAULT_TOLERANCE, call.stage(0.4, 0.6))
        call.info(check.tolerance.describe())
        verdict = call.announce(corrected.weighed(judge_loops(check, data.unit)))
        call.add_layer("OUTPUT_LOOPS", lambda: loop_layer(data, check, call.stage(0.6, 0.95)))
        call.add_layer("OUTPUT_SECTIONS", lambda: section_layer(data, check))
        title = Message("Misclosures")
        add_report(
            call,
            data.unit,
            title,
            lambda: loop_report(check, verdict, *sketch_places(data, call.check_cancelled)),
            data.notes,
        )
        return {
            "VERDICT": verdict.value.word,
            "PASSED": verdict.value == Value.PASSED,
            "FAILED_COUNT": check.failed_count,
            "LOOP_COUNT": check.routes.loop_count,
            "TRAVERSE_COUNT": check.loops.is_traverse.sum(),
            "UNCHECKED_COUNT": check.unchecked.sum(),
            "SIGMA_KM": check.sections.sigma_km / MM,
            "LOOP_SIGMA_KM": check.loop_sigma_km / MM,
        }


#: From the best to the worst.
_STATUS = np.array(["disabled", "ok", "unchecked", "drift", "suspect", "failed"], object)

_Vertices = list[tuple[float, float]]


def _misclosure_columns(values: Misclosures) -> list[Column]:
    passed = np.where(np.isnan(values.limit), np.nan, ~values.failed)
    return [
        Column("misclos_mm", tr("Misclosure (mm)"), values.misclosure / MM),
        Column("limit_mm", tr("Limit (mm)"), values.limit / MM),
        Column("share", tr("Share of the limit"), values.share),
        Column("passed", tr("Passed"), passed, bool),
    ]


def section_layer(data: NetworkData, check: LoopCheck) -> OutputLayer:
    """The lines' features, each with the results of its section."""
    sections = check.sections
    loops = check.loops
    lines = check.accumulation
    line_of = np.full(len(sections), -1)
    line_of[lines.section[ranges(lines.first, lines.size)]] = np.repeat(np.arange(len(lines)), lines.size)
    drifting = np.append(check.drifting, False)[line_of]
    status = np.select([sections.failed, check.suspect, drifting, check.unchecked], [5, 4, 3, 2], 1)
    columns = [
        Column("run_count", tr("Runs"), sections.runs, int),
        *_misclosure_columns(sections),
        Column("sum_mm", tr("Sum along its line (mm)"), np.append(lines.misclosure, np.nan)[line_of] / MM),
        Column("sum_lim_mm", tr("Limit of the sum (mm)"), np.append(lines.limit, np.nan)[line_of] / MM),
        Column("in_loops", tr("Loops and traverses through it"), check.times_used(np.ones(len(loops), bool)), int),
        Column("in_failed", tr("Those that fail"), check.times_used(loops.failed), int),
    ]
    by_row = [Column(column.name, column.alias, check.by_row(column.values), column.kind) for column in columns]
    by_row.append(Column("status", tr("Verdict"), _STATUS[check.by_row(status, disabled=0)], str))
    return data.line_layer(by_row, style_sections)


def loop_layer(data: NetworkData, check: LoopCheck, progress: Progress = silent) -> OutputLayer:
    """Loops as the areas that they enclose, and traverses as narrow bands."""
    loops, numbers = check.loops, range(len(check.loops))
    paths = [check.path(loop) for loop in numbers]
    columns = [
        Column("loop_no", tr("No."), np.arange(1, len(loops) + 1), int),
        Column("kind", tr("Kind"), np.array(["loop", "traverse"], object)[loops.is_traverse.astype(int)], str),
        Column("path", tr("Path"), [" → ".join(path) for path in paths], str),
        Column("sections", tr("Sections"), [len(path) - 1 for path in paths], int),
        Column("length_km", tr("Length (km)"), loops.length / KM, decimals=3),
        Column("setups", tr("Set-ups"), loops.setups, decimals=0),
        *_misclosure_columns(loops),
    ]
    if not data.is_placed:
        return OutputLayer(columns)
    crs = data.lines.crs if data.lines.is_of(LINE) else data.crs
    xy = reproject(data.xy, data.crs, crs, data.transform_context)
    courses = _paths(data, check, xy, progress)
    spans = np.hypot(*(xy[check.sections.end] - xy[check.sections.start]).T)
    band = 0.04 * float(np.median(spans[spans > 0])) if (spans > 0).any() else 0.0
    routes, shapes = check.routes, []
    steps = list(zip(routes.section.tolist(), (routes.direction == check.sections.sign[routes.section]).tolist()))
    for loop in numbers:
        if not loop % BATCH:
            progress(0.3 + 0.7 * loop / len(loops))
        vertices = [v for one, along in steps[routes.span(loop)] for v in courses[one][:: 1 if along else -1]]
        shapes.append(_area(vertices, not loops.is_traverse[loop], band))
    style = partial(style_loops, label_all=len(loops) <= 200)
    return OutputLayer(columns, shapes, QgsWkbTypes.Type.MultiPolygon, crs, style)


def _paths(data: NetworkData, check: LoopCheck, xy: Array, progress: Progress) -> list[_Vertices]:
    """Give each section's vertices from its start to its end: those of its line if that bends, else its benchmarks."""
    sections, drawn = check.sections, data.lines.geometries if data.lines.is_of(LINE) else None
    is_piece = np.zeros(check.network.line_count, bool)
    is_piece[sections.line] = check.network.is_setup[sections.start] | check.network.is_setup[sections.end]
    courses: list[_Vertices] = []
    for line, start, end in zip(sections.line.tolist(), xy[sections.start].tolist(), xy[sections.end].tolist()):
        if not len(courses) % BATCH:
            progress(0.3 * len(courses) / len(sections))
        course = [(x, y) for x, y in (start, end) if x == x]
        shape = drawn[line] if drawn and not is_piece[line] else None
        if shape is not None and not shape.isEmpty() and shape.constGet().nCoordinates() > 2:
            bends = [(vertex.x(), vertex.y()) for vertex in shape.vertices()]
            first, last = complex(*bends[0]), complex(*bends[-1])
            a, b = complex(*start), complex(*end)
            backwards = abs(first - b) + abs(last - a) < abs(first - a) + abs(last - b)
            course[1:1] = bends[-2:0:-1] if backwards else bends[1:-1]
        courses.append(course)
    return courses


def _area(vertices: _Vertices, closed: bool, band: float) -> Any:
    """A valid multipolygon: what a closed course encloses, or else a band along it."""
    vertices = [vertex for vertex, before in zip(vertices, [None, *vertices]) if vertex != before]
    if len(vertices) < 2:
        return QgsGeometry()
    x, y = map(list, zip(*vertices))
    area = QgsGeometry()
    if closed and len(vertices) > 3:
        polygon = QgsPolygon()
        polygon.setExteriorRing(QgsLineString(x, y))
        area = QgsGeometry(polygon)
        if not area.isGeosValid():
            area = area.makeValid()
            area.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
    if not area.area() > 0.01 * band**2:
        area = QgsGeometry(QgsLineString(x, y)).buffer(band, 2)
    area.convertToMultiType()
    return area


_SIGNED = "if(round(\"{0}\", 1) < 0, '−', '+') || replace(format_number(abs(\"{0}\"), 1, 'en'), ',', '') || ' mm'"


def _area_symbol(colour: str, alpha: int, outline: str) -> Any:
    symbol = QgsFillSymbol.createSimple({"outline_color": colour, "outline_width": "0.4", "outline_style": outline})
    fill = QColor(colour)
    fill.setAlpha(alpha)
    symbol.setColor(fill)
    return symbol


def style_loops(layer: Any, label_all: bool) -> None:
    """Loops are filled, and traverses outlined. In a large network only those that fail get a label."""
    tests = ('"passed" AND "share" <= 0.5', '"passed" AND "share" > 0.5', 'NOT "passed"')
    rules = []
    for kind, title, alpha, outline in (("loop", tr("Loops"), 90, "no"), ("traverse", tr("Traverses"), 40, "dash")):
        group = rule(title, f"\"kind\" = '{kind}'", None)
        for test, (colour, name) in zip(tests, SHARE_CLASSES):
            group.appendChild(rule(say(name), test, _area_symbol(colour, alpha, outline)))
        rules.append(group)
    set_rules(layer, rules)
    text = f"\"loop_no\" || ': ' || {_SIGNED.format('misclos_mm')}"
    quiet = '"passed" AND "kind" = \'traverse\'' if label_all else '"passed"'
    set_labels(layer, f"if({quiet}, NULL, {text})", foremost='NOT "passed"')
    settings = layer.labeling().settings()
    settings.centroidInside, settings.dist = True, 0.0
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def style_sections(layer: Any) -> None:
    looks = (
        ("disabled", tr("Disabled"), stroke("#b9c0c7", 0.35, "dash")),
        ("ok", tr("OK"), stroke(MUTED, 0.3)),
        ("unchecked", tr("Unchecked"), stroke(INK, 0.5, "dot")),
        ("drift", say(RUNS_DRIFT), stroke(WARNING, 0.9)),
        ("suspect", say(SUSPECT_SECTION), stroke(BAD, 1.3)),
        ("failed", say(RUNS_DISAGREE), stroke(INK, 1.3)),
    )
    set_rules(layer, [rule(text, f"\"status\" = '{word}'", symbol) for word, text, symbol in looks])
    text = '"from_id" || \' → \' || "to_id"'
    set_labels(layer, f"if(\"status\" IN ('suspect', 'failed'), {text}, NULL)", along_line=True, foremost="true")


def style_control(layer: Any) -> None:
    looks = (
        (tr("Agrees"), '"sig_mm" IS NOT NULL AND NOT "suspect"', GOOD, 5.0),
        (tr("Not tested"), '"sig_mm" IS NULL', "white", 5.0),
        (tr("Disagrees"), '"suspect"', BAD, 6.5),
    )
    set_rules(layer, [rule(text, test, marker("equilateral_triangle", size, fill)) for text, test, fill, size in looks])
    set_labels(layer, f"concat(\"id\", '\\n' || {_SIGNED.format('diff_mm')})", foremost='"suspect"')


def style_roles(layer: Any, roles: Iterable[Role]) -> None:
    set_rules(layer, role_rules(roles=roles))
