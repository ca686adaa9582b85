import json

import pytest

from plumbline.core import InputError, Options, Settings, Weighting
from plumbline.core.fieldwork.rules import SetupLimits
from plumbline.core.settings.catalogue import DEFINITIONS
from plumbline.core.settings.settings import Estimator


def test_no_settings_are_the_cores_defaults():
    settings = Settings()
    assert settings.options == Options()
    assert settings.tolerance is None
    assert vars(settings.reducing["limits"]) == pytest.approx(vars(SetupLimits(run_difference=0)))


def test_every_default_is_a_value_that_its_setting_takes():
    defaults = {name: one.default for name, one in DEFINITIONS.items()}
    assert Settings(defaults).options == Options()


def test_values_are_in_the_units_of_their_labels():
    settings = Settings(SIGMA0=2, WEIGHTING=7, ERROR_MODEL=["", 1, 2, "", 0], CORRELATION_LENGTH=3, LOOP_TOLERANCE=4)
    options = settings.options
    assert (options.sigma0, options.weighting, options.correlation_length) == (0.002, Weighting.ERROR_MODEL, 3000)
    assert options.error_model.terms == (0.001, 0.002, 0, 0)
    assert (settings.tolerance.loop.root_km, settings.tolerance.section.root_km) == (0.004, 0.012)


@pytest.mark.parametrize(
    ("values", "estimator"),
    [
        ({"TARGET_EPOCH": 2000}, Estimator.LEVELING),
        ({"GEOID_SIGMA": 0}, Estimator.GNSS),
        ({"FROM_NEIGHBOURS": True}, Estimator.KINEMATIC),
        ({"GEOID_SIGMA": 5, "MODEL": 0}, Estimator.LEVELING),
    ],
)
def test_a_models_own_setting_chooses_it_unless_one_is_named(values, estimator):
    assert Settings(values).estimator is estimator


@pytest.mark.parametrize(
    "values", [{"SIGMA0": True}, {"DATUM": 1.5}, {"SIGNATURE": "no"}, {"CLIENT": [1]}, {"STAFF_SCALE": 1e4}]
)
def test_a_value_of_another_kind_is_refused(values):
    with pytest.raises(InputError, match=next(iter(values))):
        Settings(values)


def test_a_saved_file_finds_its_raster_after_both_have_moved(tmp_path):
    settings = Settings(GEOID_RASTER=tmp_path / "old/grids/geoid.tif", STAFF_SCALE=0, CLIENT="Müller")
    text = settings.to_json(tmp_path / "old")
    assert json.loads(text)["GEOID_RASTER"] == "grids/geoid.tif"
    (tmp_path / "office.json").write_text(text, encoding="utf-8")
    assert Settings.load(tmp_path / "office.json") == settings.changed(GEOID_RASTER=tmp_path / "grids/geoid.tif")
