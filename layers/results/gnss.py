"""An adjustment with GNSS heights as styled layers."""

from __future__ import annotations

from functools import partial
from typing import cast

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.adjustment.result import FLAG_WORDS, Flag
from ...core.arrays import Array
from ...core.gnss.estimate import GnssAdjustment
from ...core.units import MM
from ...layers.symbols import class_rules, marker, rule, set_labels, set_rules
from ...layers.translation import say, tr
from ...layers.writing.output_layer import Column, OutputLayer
from ...report.drawing.palette import BAD
from ...report.drawing.size_classes import signed_classes
from ...report.gnss import DOUBTED
from .adjusted import AdjustedLayers


class GnssLayers(AdjustedLayers):
    """The benchmarks gain the misfits of their GNSS heights, which also have a layer of their own."""

    @property
    def _found(self) -> GnssAdjustment:
        return cast(GnssAdjustment, self._estimate.gnss)

    def _misfit_columns(self) -> list[Column]:
        found = self._found
        flags = np.array(FLAG_WORDS, object)[found.flag]
        flags[found.flag == Flag.DISABLED] = None
        return [
            self._data.height_column("h_gnss", tr("Height from GNSS, h − N"), found.height),
            Column("misfit_mm", tr("Misfit, h − N − H (mm)"), found.misfit / MM),
            Column("rest_mm", tr("Misfit less the surface (mm)"), -found.residual / MM),
            Column("gnss_flag", tr("Flag of the GNSS height"), flags, str),
        ]

    def _benchmark_columns(self) -> list[Column]:
        return [*super()._benchmark_columns(), *self._misfit_columns()]

    def misfits(self) -> OutputLayer:
        """A point for each GNSS height."""
        found = self._found
        columns = [
            Column("geoid_m", tr("Geoid height, N (m)"), found.geoid, decimals=4),
            *self._misfit_columns(),
            Column("surface_mm", tr("The surface here (mm)"), found.on_surface / MM),
            Column("sig_obs_mm", tr("σ observed (mm)"), found.sigma / MM),
            Column("redundancy", tr("Redundancy"), found.redundancy, decimals=3),
            Column("test", tr("Baarda's w, or else Pope's tau"), found.statistic),
        ]
        style = partial(style_misfits, rest=-found.residual[found.points] / MM)
        return self._data.point_layer(found.points, [column.taken(found.points) for column in columns], style)


def style_misfits(layer: QgsVectorLayer, rest: Array) -> None:
    """A dot in the colour of what the surface leaves, in mm, and a ring round a wrong height."""
    ring = marker("circle", 8.0, "transparent", BAD)
    ring.symbolLayer(0).setStrokeWidth(0.7)
    doubted = "\"gnss_flag\" IN ('suspect', 'rejected')"
    set_rules(layer, [*class_rules(signed_classes(rest, "mm"), "rest_mm", 3.0), rule(say(DOUBTED), doubted, ring)])
    value = "if(\"rest_mm\" > 0, '+', '') || format_number(\"rest_mm\", 0, 'en') || ' mm'"
    set_labels(layer, f"if({doubted}, concat(\"id\", '\\n' || {value}), NULL)", foremost=doubted)
