"""Small jobs whose heights can be worked out by hand."""

import sqlite3
from contextlib import closing

from qgis.core import QgsCoordinateReferenceSystem

from plumbline.core.units import Unit
from plumbline.layers.job.computing import compute_job
from plumbline.layers.job.job_file import JobFile, write_new_job
from support.layers import opened

#: Each run is a list of set-ups, and each sight is (point, reading). True heights: A 100, B 101, C 100.5, 5 99.8.
DAY1 = [
    [[("A", 1.8), ("1", 1.4)], [("1", 1.7), ("S", 1.2), ("2", 1.5)], [("2", 1.6), ("B", 1.2)]],
    [[("B", 1.1), ("3", 1.5)], [("3", 1.2), ("A", 1.8)]],
]
DAY2 = [[[("B", 1.3), ("4", 1.45)], [("4", 1.1), ("C", 1.45)]], [[("C", 1.0), ("5", 1.7)], [("5", 1.6), ("A", 1.4)]]]
HEIGHTS = {"A": 100, "B": 101, "S": 100.9, "C": 100.5}


def gsi(runs, start_height=None):
    """Every sight is 25 m. With `start_height`, the level's own heights are stored too."""
    blocks = []
    for run in runs:
        blocks.append("*410001+00000000?......1")
        height = start_height
        if height is not None:
            blocks.append(f"*110001+{run[0][0][0]:0>16} 83..58{round(height * 1e5):+017d}")
        for back, *sides, fore in run:
            for index, (point, reading) in [(331, back), *((333, side) for side in sides), (332, fore)]:
                blocks.append(f"*110001+{point:0>16} 32...8{2500000:+017d} {index}.08{round(reading * 1e5):+017d}")
            if height is not None:
                height += back[1] - fore[1]
                blocks.append(f"*110001+{fore[0]:0>16} 83..08{round(height * 1e5):+017d}")
    return "\n".join(blocks) + "\n"


def write(folder, name, text):
    (folder / name).write_text(text if isinstance(text, str) else gsi(text), encoding="utf-8")
    return folder / name


def make_job(folder, control="id,height\nA,100\n", **files):
    """A job with these files, such as day1=DAY1 or book="…" for a CSV."""
    write_new_job(folder / "job.gpkg", QgsCoordinateReferenceSystem(), Unit.METRE)
    job = JobFile.open(folder / "job.gpkg")
    names = {
        f"{name}.{'csv' if isinstance(text, str) and text[0] != '*' else 'gsi'}": text for name, text in files.items()
    }
    job.add_files([write(folder, name, text) for name, text in names.items()])
    if control:
        job.add_control(write(folder, "control.csv", control))
    return job


def layer_of(job, table):
    return opened(f"{job.path}|layername={table}")


def table(job, name):
    """Its rows as plain SQLite sees them."""
    with closing(sqlite3.connect(job.path)) as database:
        database.row_factory = sqlite3.Row
        found = map(dict, database.execute(f"SELECT * FROM {name}"))
        return [{key: value for key, value in row.items() if key != "geom"} for row in found]


def line(job, start, end):
    (found,) = (row for row in table(job, "lines") if (row["from_id"], row["to_id"]) == (start, end))
    return found


def lines(job):
    """By its ends, the dh of each line that is used."""
    return {row["from_id"] + ">" + row["to_id"]: row["dh"] for row in table(job, "lines") if row["enabled"]}


def reading(job, point, sight="fore"):
    """The fid of the first such reading."""
    return next(
        row.fid for run in job.runs() for row in job.readings(run.number) if (row.point, row.sight) == (point, sight)
    )


def heights(job, *names):
    result = compute_job(job).adjustment
    found = dict(zip(result.network.names, result.benchmarks.height.tolist()))
    return {name: found[name] for name in names or HEIGHTS if name in found}


def state(job):
    """All that the lines and the benchmarks say, without their fids and their places."""
    return [sorted(repr({**row, "fid": 0}) for row in table(job, name)) for name in ("lines", "benchmarks", "readings")]
