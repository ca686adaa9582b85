"""A kinematic adjustment as styled layers."""

from __future__ import annotations

from functools import cached_property, partial
from typing import cast

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.adjustment.rows import Reduced
from ...core.arrays import Array
from ...core.kinematic.estimate import Kinematics
from ...core.kinematic.model import Source
from ...core.quantities import VELOCITY
from ...core.units import MM
from ...layers.symbols import class_rules, marker, rule, set_labels, set_rules, zoomed_in
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, Style
from ...report.drawing.palette import MUTED, MapScale
from ...report.drawing.size_classes import signed_classes
from ...report.kinematic import SOURCES, SUPPLIED
from .adjusted import AdjustedLayers

#: Fields of a plain adjustment that have no meaning here.
_LEFT_OUT = ("sig_int_mm", "ci_int_mm", "nodal", "effect_mm")


class KinematicLayers(AdjustedLayers):
    """The benchmarks gain their velocities, and the lines their dates."""

    @property
    def _found(self) -> Kinematics:
        return cast(Kinematics, self._estimate.kinematics)

    @cached_property
    def _reduced(self) -> Reduced:
        return Reduced(self._result, self._found.row_results())

    def _benchmark_columns(self) -> list[Column]:
        found = self._found
        words = np.array([source.word for source in Source], object)
        return [
            *(column for column in super()._benchmark_columns() if column.name not in _LEFT_OUT),
            Column("ref_epoch", tr("Epoch of the height"), np.full(len(found.source), found.epoch), decimals=3),
            Column("vel_mm_yr", tr("Velocity (mm/year)"), found.velocity / MM),
            Column("sig_mm_yr", tr("σ of the velocity (mm/year)"), found.sigma / MM),
            Column("vel_source", tr("Source of the velocity"), words[found.source], str),
            Column("moving", tr("The velocity is significant"), found.is_moving, bool),
        ]

    def _line_columns(self) -> list[Column]:
        rows = slice(self._data.network.row_count)
        return [
            *(column for column in super()._line_columns() if column.name not in _LEFT_OUT),
            Column("obs_year", tr("Date as a year"), self._found.years[rows], decimals=3),
            Column("motion_mm", tr("Change of dh until the epoch (mm)"), self._found.uplift[rows] / MM),
        ]

    def _benchmark_style(self) -> Style:
        found = self._found
        sources = {source for source in Source if found.having(source).any()}
        velocity = found.velocity[found.adjustment.is_reached] / MM
        return partial(style_velocities, scale=self.scale, velocity=velocity, sources=sources)


def style_velocities(layer: QgsVectorLayer, scale: MapScale, velocity: Array, sources: set[Source]) -> None:
    """A dot in the colour of the velocity, in mm a year. One that is not measured has a frame."""
    size = 1.8 if scale.crowded else 3.2
    rules = class_rules(signed_classes(velocity, say(VELOCITY.symbol)), "vel_mm_yr", size)
    for label, chosen, symbol in (
        (SOURCES[Source.HELD], {Source.HELD}, marker("equilateral_triangle", 7.0, "transparent")),
        (SUPPLIED, {Source.PRIOR, Source.NEIGHBOURS}, marker("square", 1.2 * size, "transparent", MUTED)),
        (SOURCES[Source.NONE], {Source.NONE}, marker("cross2", 0.6 * size, MUTED, MUTED)),
    ):
        if chosen & sources:
            words = ", ".join(f"'{source.word}'" for source in sorted(chosen))
            rules.append(rule(say(label), f'"vel_source" IN ({words})', symbol))
    set_rules(layer, rules)
    value = "if(\"vel_mm_yr\" > 0, '+', '') || format_number(\"vel_mm_yr\", 1, 'en')"
    sigma = "' ±' || format_number(nullif(\"sig_mm_yr\", 0), 1, 'en')"
    roomy = zoomed_in(scale, 14) or (scale.spacing * 1000 / 14 if scale.extent > 12 * scale.spacing else 0.0)
    set_labels(layer, f"concat(\"id\", '\\n' || {value}, {sigma})", roomy, foremost="\"vel_source\" = 'held'")
