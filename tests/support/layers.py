"""Making layers, running algorithms and reading their outputs, in real QGIS."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from plumbline.layers.compat import make_field, plain
from support.networks import SEEDAHMED_LINES

TEMPORARY = "TEMPORARY_OUTPUT"
SEEDAHMED_XY = {"X": (0, 0), "Y": (4200, 0), "A": (2600, 1900), "B": (2700, 200), "C": (2500, -1300)}


def layer(fields, rows, geometries=None, crs="EPSG:25832", name="layer"):
    """A memory layer. `fields` is "a,b,c"; types follow the values. `geometries` are WKT or (x, y)."""
    shapes = [f"Point({g[0]} {g[1]})" if isinstance(g, tuple) else g for g in geometries or ()]
    kind = next((shape.split("(")[0].strip() for shape in shapes if shape), "None")
    made = QgsVectorLayer(f"{kind}?crs={crs}", name, "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    names = fields.split(",") if isinstance(fields, str) else fields
    kinds = [{type(row[i]) for row in rows} for i in range(len(names))]
    types = [next((t for t in (str, float, int, bool) if t in found), float) for found in kinds]
    made.dataProvider().addAttributes(list(map(make_field, names, types)))
    made.updateFields()
    features = []
    for place, row in enumerate(rows):
        features.append(QgsFeature(made.fields()))
        features[-1].setAttributes(list(row))
        if shapes and shapes[place]:
            features[-1].setGeometry(QgsGeometry.fromWkt(shapes[place]))
    assert made.dataProvider().addFeatures(features)[0]
    return made


def segment(a, b):
    return f"LineString({a[0]} {a[1]}, {b[0]} {b[1]})"


def seedahmed():
    """LINES and BENCHMARKS of Seedahmed's network, with X and Y fixed."""
    at = {name: (500_000 + x, 5_400_000 + y) for name, (x, y) in SEEDAHMED_XY.items()}
    points = [("X", 100.0, "fixed", 4.0), ("Y", 107.5, "fixed", 4.0), *((name, None, "new", None) for name in "ABC")]
    drawn = [segment(at[row[0]], at[row[1]]) for row in SEEDAHMED_LINES]
    return {
        "LINES": layer("from,to,dh,length_km,sigma_mm", SEEDAHMED_LINES, drawn, name="lines"),
        "BENCHMARKS": layer("id,height,role,sigma_mm", points, list(at.values()), name="benchmarks"),
    }


def save(source, path, table=None):
    """Write a layer to a file, or add it to a GeoPackage, and return its address."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix), "UTF-8"
    if table:
        options.layerName = table
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)[0]
    return f"{path}|layername={table}" if table else str(path)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.warnings.append(text)

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)


def run(name, log=None, context=None, **parameters):
    """Run plumbline:name as a script would. Default layer outputs are temporary; the results gain "log"."""
    import processing

    algorithm = QgsApplication.processingRegistry().algorithmById(f"plumbline:{name}")
    sinks = [
        p.name() for p in algorithm.destinationParameterDefinitions() if p.type() == "sink" and p.createByDefault()
    ]
    parameters = {**dict.fromkeys(sinks, TEMPORARY), **parameters}
    parameters = {key: str(value) if hasattr(value, "suffix") else value for key, value in parameters.items()}
    log = log or Log()
    return {**processing.run(f"plumbline:{name}", parameters, feedback=log, context=context), "log": log}


def refusal(name, **parameters):
    """The message with which an algorithm stops."""
    with pytest.raises(QgsProcessingException) as stopped:
        run(name, **parameters)
    assert "Traceback" not in str(stopped.value)
    return str(stopped.value)


def opened(output):
    found = QgsVectorLayer(str(output)) if not isinstance(output, QgsVectorLayer) else output
    assert found.isValid()
    return found


def rows(output):
    """A layer's or a file's rows as dictionaries, with None for NULL."""
    found = opened(output)
    return [dict(zip(found.fields().names(), map(plain, feature.attributes()))) for feature in found.getFeatures()]


def by_id(output, field):
    return {row["id"]: row[field] for row in rows(output)}


def column(output, field):
    return [row[field] for row in rows(output)]


def interface(name):
    """What scripts and models rely on: each parameter's type and default, or its options, and the other outputs."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"plumbline:{name}")
    parameters = {
        p.name(): [p.type(), plain(p.defaultValue()), *(p.options() if p.type() == "enum" else ())]
        for p in algorithm.parameterDefinitions()
    }
    return {**parameters, **{o.name(): [o.type()] for o in algorithm.outputDefinitions() if o.name() not in parameters}}
