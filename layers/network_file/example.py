"""A copy of the bundled example that may be edited."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.units import Unit
from ..resources import ROOT
from ..table import read_table
from .forms import store_forms
from .package import BENCHMARKS, LINES, create_package

_RENAMED = {"from": "from_id", "to": "to_id"}


def copy_example(path: Path, transform_context: Any) -> None:
    contents = {}
    for name in (LINES, BENCHMARKS):
        table = read_table(QgsVectorLayer(str(ROOT / "examples" / "town" / f"{name}.geojson")))
        columns = {_RENAMED.get(field, field): table.values(field) for field in table.fields.names()}
        contents[name] = {"enabled": [True] * len(table), **columns}, table.geometries or []
    create_package(path, table.crs, Unit.METRE, transform_context, contents)
    store_forms(path, Unit.METRE)
