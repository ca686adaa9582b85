"""The same files, control and settings, sent through each door. Every door gives an `Answer`."""

import csv
import json
import time
from typing import NamedTuple

from qgis.core import QgsApplication

from plumbline.core import Settings, compute
from plumbline.formats import read_observations
from plumbline.layers.job.computing import job_values
from plumbline.plugin.live.session import LiveSession

from .layers import opened, rows, run


class Answer(NamedTuple):
    verdict: str
    heights: dict  #: by name, in the unit of the control
    sigmas: dict  #: in mm; None where there is none


def of_layer(verdict, output):
    found = [row for row in rows(output) if row["h_adj"] is not None and row.get("component", 1)]
    return Answer(verdict, {row["id"]: row["h_adj"] for row in found}, {row["id"]: row["sig_h_mm"] for row in found})


def of_result(result):
    network, adjustment = result.tables.network, result.adjustment
    names = [name for name in result.height_by_name if adjustment.is_reached[network.index[name]]]
    sigmas = {name: float(adjustment.benchmarks.sigma[network.index[name]]) * 1000 for name in names}
    heights = {name: result.height_by_name[name] / result.unit.metres for name in names}
    return Answer(result.verdict.value.word, heights, {name: s if s == s else None for name, s in sigmas.items()})


def in_panel(lines, benchmarks, values):
    """The result of the panel's own task."""
    session = LiveSession(lines, benchmarks)
    try:
        session.configure(values, True, False)
        deadline = time.monotonic() + 60
        while not session.is_current and time.monotonic() < deadline:
            QgsApplication.processEvents()
            time.sleep(0.001)
        assert session.result, list(map(str, session.hints))
        return session.result
    finally:
        session.close()


class Doors:
    """`file` holds runs or a table of lines, and `control` is a list of benchmarks or None."""

    def __init__(self, folder, file, control, settings=None):
        self.folder, self.file, self.control = folder, file, control
        self.settings = folder / "settings.json"
        self.settings.write_text(json.dumps(settings or {}))
        self.given = {"SETTINGS": self.settings, "BENCHMARKS": control}
        self.job = folder / "job.gpkg"

    def _adjusted(self, **parameters):
        self.out = run("adjust", **parameters)
        return of_layer(self.out["VERDICT"], self.out["OUTPUT_BENCHMARKS"])

    def _job_layers(self):
        if not self.job.exists():
            self.added = run("addtojob", JOB=self.job, INPUT=self.file, **self.given)
        return {name: opened(f"{self.job}|layername={name.lower()}") for name in ("LINES", "BENCHMARKS")}

    def adjust(self):
        return self._adjusted(LINES=self.file, **self.given)

    def imported(self):
        reading = {name: value for name, value in Settings.load(self.settings).items() if name in ("ENCODING", "UNITS")}
        layers = run("importfile", INPUT=self.file, BENCHMARKS=self.control, **reading)
        return self._adjusted(
            LINES=layers["OUTPUT_LINES"], BENCHMARKS=layers["OUTPUT_BENCHMARKS"], SETTINGS=self.settings
        )

    def book(self):
        self.out = run("levelbook", INPUT=self.file, **self.given)
        return of_layer(self.out["VERDICT"], self.out["OUTPUT_POINTS"])

    def job_layers(self):
        """`adjust` is given no settings: it must find the job's."""
        answer = self._adjusted(**self._job_layers())
        assert answer.verdict == self.added["VERDICT"]
        return answer

    def panel(self):
        return of_result(in_panel(*self._job_layers().values(), job_values(self.job)))

    def delivered(self):
        self._job_layers()
        self.out = run("deliver", JOB=self.job, OUTPUT_FOLDER=self.folder / "client", DECIMALS=6)
        assert self.out["VERDICT"] == self.added["VERDICT"]
        with (self.folder / "client/heights.csv").open(encoding="utf-8-sig") as file:
            self.listed = list(csv.DictReader(file))
        heights = {row["point"]: float(row["height"]) for row in self.listed}
        sigmas = {row["point"]: float(row["sigma_mm"]) if row["sigma_mm"] else None for row in self.listed}
        return Answer(self.out["VERDICT"], heights, sigmas)

    def api(self):
        settings = Settings.load(self.settings)
        return of_result(compute(read_observations(list(filter(None, [self.file, self.control])), settings), settings))


#: The doors that take any file, and those that take only a table of lines or only readings.
ANY_FILE = ("imported", "job_layers", "panel", "delivered", "api")
TABLES = ("adjust", *ANY_FILE)
READINGS = ("book", *ANY_FILE)
