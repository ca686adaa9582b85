"""QGIS survives an upgrade or a removal of the plugin during a run."""

from pathlib import Path

from support.desktop import run_in_desktop


def test_unloading_cancels_a_run_and_leaves_open_dialogs_sound(tmp_path):
    assert "s0 30.9" in run_in_desktop(Path(__file__).with_name("unloading.py"), tmp_path, seconds=120)
