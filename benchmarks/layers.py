"""From GeoPackage to GeoPackage, against native:savefeatures. Run it with QGIS's Python: benchmarks/layers.py"""

from __future__ import annotations

import argparse
import cProfile
import os
import pstats
import resource
import shutil
import sys
import tempfile
import time
from itertools import count
from pathlib import Path
from typing import Any

from networks import ROOT, Simulated, chains, seconds  # isort: skip
from osgeo import ogr, osr
from qgis.core import Qgis, QgsMapRendererSequentialJob, QgsMapSettings, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QSize

sys.path.insert(0, str(ROOT / "tests"))

from plumbline.layers.reading.layer import LayerReader
from plumbline.layers.table import read_features
from support.application import start_qgis


def write_input(data: Simulated, path: Path) -> dict[str, str]:
    """Benchmarks with id, height and role; lines with from, to, dh and length_m."""
    package, crs = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), osr.SpatialReference()
    crs.ImportFromEPSG(25832)
    xy = [f"{x + 100_000} {y + 5_000_000}" for x, y in data.xy.tolist()]
    points = (
        (f"POINT({at})", f"P{i}", None if i else data.truth[0], "new" if i else "fixed") for i, at in enumerate(xy)
    )
    columns = zip(data.start.tolist(), data.end.tolist(), data.dh.tolist(), data.length.tolist())
    lines = ((f"LINESTRING({xy[a]},{xy[b]})", f"P{a}", f"P{b}", dh, length) for a, b, dh, length in columns)
    package.StartTransaction()
    for name, kind, fields, rows in (
        ("benchmarks", ogr.wkbPoint, ("id", "height", "role"), points),
        ("lines", ogr.wkbLineString, ("from", "to", "dh", "length_m"), lines),
    ):
        layer = package.CreateLayer(name, crs, kind)
        for field in fields:
            layer.CreateField(
                ogr.FieldDefn(field, ogr.OFTReal if field in ("height", "dh", "length_m") else ogr.OFTString)
            )
        for shape, *values in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt(shape))
            for place, value in enumerate(values):
                feature.SetField(place, value)
            layer.CreateFeature(feature)
    package.CommitTransaction()
    return {name.upper(): f"{path}|layername={name}" for name in ("benchmarks", "lines")}


def longest_silence(adjust: Any) -> float:
    """The longest time between two looks at the cancel button."""
    moments = [time.process_time()]

    class Watch(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            moments.append(time.process_time())
            return False

    adjust(Watch(), report=True)
    return max(b - a for a, b in zip(moments, moments[1:]))


def draw(layers: list[Any], zoom: float, picture: Path | None) -> float:
    settings, extent = QgsMapSettings(), layers[0].extent()
    extent.scale(zoom)
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(1200, 800))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    took = seconds(lambda: (job.start(), job.waitForFinished()), 2)
    if picture:
        job.renderedImage().save(str(picture))
    return took


def main(folder: Path) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--million", action="store_true", help="also adjust 1,000,000 benchmarks")
    parser.add_argument("--profile", action="store_true", help="show where the time goes")
    parser.add_argument("--pictures", type=Path, help="a folder for the drawn maps")
    arguments, serial = parser.parse_args(), count()
    start_qgis()
    import processing

    def fresh(ending: str = "gpkg") -> str:
        return str(folder / f"{next(serial)}.{ending}")

    def copy(layers: dict[str, str]) -> None:
        for source in layers.values():
            processing.run("native:savefeatures", {"INPUT": source, "OUTPUT": fresh()})

    def adjust(feedback: Any = None, report: bool = False, into: Path | None = None) -> Any:
        outputs = {"OUTPUT_BENCHMARKS": fresh(), "OUTPUT_LINES": fresh(), "OUTPUT_REPORT": report and fresh("html")}
        if into:
            outputs.update({f"OUTPUT_{name}": f"{into}|layername=adjusted_{name.lower()}" for name in given})
        return processing.run(
            "plumbline:adjust", {**given, **{k: v for k, v in outputs.items() if v}}, feedback=feedback
        )

    given = write_input(chains(60), folder / "in.gpkg")
    written = adjust()
    results = {name: written[f"OUTPUT_{name}"] for name in given}
    native, own, reported = seconds(lambda: copy(given)), seconds(adjust), seconds(lambda: adjust(report=True), 2)
    print(f"QGIS {Qgis.QGIS_VERSION}, 102,720 benchmarks: native:savefeatures of the inputs {native:.2f} s")
    print(f"adjust {own:.2f} s ({own / native:.2f}×); with the report {reported:.2f} s ({reported / native:.2f}×)")
    existing = Path(shutil.copy(folder / "in.gpkg", folder / "existing.gpkg"))
    adjust(into=existing)
    again = seconds(lambda: adjust(into=existing))
    print(f"adjust in place of its layers in an existing GeoPackage {again:.2f} s ({again / native:.2f}×)")
    inputs = list(map(QgsVectorLayer, given.values()))
    by_feature = seconds(lambda: list(map(read_features, inputs)), 2)
    streamed = seconds(lambda: [LayerReader(layer).read() for layer in inputs])
    print(f"Reading: {by_feature:.2f} s by feature, {streamed:.2f} s through Arrow ({by_feature / streamed:.1f}×)")
    print(f"native:savefeatures of the outputs {seconds(lambda: copy(results), 2):.2f} s")
    print(f"Longest wait for a cancel: {longest_silence(adjust):.2f} s")
    styled, bare = ([QgsVectorLayer(source) for source in layers.values()] for layers in (results, given))
    for zoom in (1, 0.1, 0.02):
        took = draw(styled, zoom, arguments.pictures and arguments.pictures / f"map-{zoom}.png")
        print(f"Drawing {zoom:.0%} of the width: {took:.2f} s ({took / draw(bare, zoom, None):.1f}× the default style)")
    if arguments.profile:
        profile = cProfile.Profile()
        profile.runcall(adjust, report=True)
        pstats.Stats(profile).sort_stats("tottime").print_stats(25)
    if arguments.million:
        given = write_input(chains(186), folder / "million.gpkg")
        took, with_report = seconds(adjust, 1), seconds(lambda: adjust(report=True), 1)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
        print(f"998,076 benchmarks: {took:.1f} s ({took / own:.1f}× 102,720); with the report {with_report:.1f} s")
        print(f"Peak memory of the whole process: {peak:.2f} GiB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    sys.stdout.flush()
    os._exit(0)  # QGIS may crash while Python takes it down
