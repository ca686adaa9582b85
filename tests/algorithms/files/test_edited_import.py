"""An import does not silently replace what someone has corrected."""

import pytest
from qgis.core import edit

from support.jobs import DAY1, DAY2, lines, make_job, write
from support.layers import column, opened, refusal, run


@pytest.mark.parametrize("target", ["lines.gpkg", "all.gpkg|layername=Lines", "lines.shp", "lines.csv"])
def test_an_edited_layer_is_kept_with_a_warning(tmp_path, target):
    def imported(runs):
        result = run("importfile", INPUT=write(tmp_path, "day.gsi", runs), OUTPUT_LINES=f"{tmp_path}/{target}")
        return result["OUTPUT_LINES"], [text for text in result["log"].warnings if "edited" in text]

    imported(DAY2)
    address, warnings = imported(DAY1)
    assert not warnings
    layer = opened(address)
    with edit(layer):
        layer.changeAttributeValue(next(layer.getFeatures()).id(), layer.fields().indexOf("dh"), 1.234)
    del layer
    address, (warning,) = imported(DAY1)
    assert "use a job" in warning
    (copy,) = tmp_path.glob("*_edited_*.gpkg")
    assert [float(column(one, "dh")[0]) for one in (copy, address)] == [1.234, 1]
    assert not imported(DAY1)[1]


def test_no_output_replaces_a_jobs_tables(tmp_path):
    job = make_job(tmp_path, day1=DAY1)
    target = f"{job.path}|layername=lines"
    assert "a table of the job" in refusal("importfile", INPUT=write(tmp_path, "day2.gsi", DAY2), OUTPUT_LINES=target)
    assert len(lines(job)) == 3
