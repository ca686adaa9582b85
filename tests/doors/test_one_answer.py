"""Random runs, tables, control and settings give the same heights, sigmas and verdict at every door."""

import numpy as np
import pytest

from support.doors import READINGS, TABLES, Doors
from support.jobs import write
from support.level_runs import random_job
from support.networks import grid_edges


def random_settings(rng):
    choices = {
        "STANDARD": [1, 3, 18],
        "TOLERANCE": [1, 4],
        "SIGMA0": [0.5, 1, 3],
        "WEIGHTING": [1, 3],
        "DATUM": [2, 3, 4],
        "BLUNDERS": [1, 2],
        "CONFIDENCE": [0.9],
        "STAFF_SCALE": [-300, 40],
        "GRAVITY_CORRECTION": [1, 2, 3, 4],
    }
    settings = {name: values[rng.integers(len(values))] for name, values in choices.items() if rng.random() < 0.35}
    if "DATUM" in settings:
        settings.setdefault("SIGMA0", 1)
    if rng.random() < 0.3:
        settings.update(STAFF_EXPANSION=23, TEMPERATURE=31)
    if "GRAVITY_CORRECTION" not in settings and rng.random() < 0.2:
        settings["GEOPOTENTIAL"] = int(rng.integers(1, 4))
    elif rng.random() < 0.25:
        settings.update(GEOID_SIGMA=8, SIGMA0=1)
    return settings


def random_control(rng, truth, held):
    """Every point has gravity and a latitude, and every other one a GNSS height. A held height may be wrong."""
    wrong = held[-1] if len(held) > 2 and rng.random() < 0.25 else None
    rows = ["id,height,role,sigma_mm,gravity,latitude,h_ell,sig_ell_mm,geoid_m"]
    for place, (name, height) in enumerate(truth.items()):
        given = f"{height + 0.03 * (name == wrong):.4f},fixed,2" if name in held else ",new,"
        gnss = f"{height + 47.1 + rng.normal(0, 0.01):.3f},10,47" if place % 2 == 0 else ",,"
        rows.append(f"{name},{given},{980700 - 0.2 * height + rng.normal(0, 5):.1f},{47 + place / 500:.4f},{gnss}")
    return "\n".join(rows) + "\n"


def random_table(rng):
    start, end = grid_edges(3)[1].T
    truth = {f"P{point}": 300 + rng.uniform(0, 90) for point in range(max(end) + 1)}
    has_return_runs = rng.random() < 0.5
    rows = ["from,to,dh,length_km,setups,enabled" + ",dh_back" * has_return_runs]
    blunder = rng.integers(3 * len(start))
    for place, (a, b) in enumerate(zip(start, end)):
        km = rng.uniform(0.3, 2)
        dh, back = truth[f"P{b}"] - truth[f"P{a}"] + rng.normal(0, 0.001 * km**0.5, 2)
        dh += 0.04 * (place == blunder)
        cells = f"P{a},P{b},{dh:.5f},{km:.3f},{round(20 * km)},{int(place != blunder - len(start))}"
        rows.append(cells + f",{-back:.5f}" * has_return_runs)
    return "\n".join(rows) + "\n", truth


def assert_one_answer(doors, names, points):
    """Only the delivered list is rounded."""
    first = getattr(doors, names[0])()
    assert points <= set(first.heights)
    for name in names[1:]:
        other = getattr(doors, name)()
        assert other.verdict == first.verdict, name
        for of_other, of_first, digit in ((other.heights, first.heights, 1e-6), (other.sigmas, first.sigmas, 0.01)):
            allowed = 0.51 * digit if name == "delivered" else digit / 100
            wanted = pytest.approx({point: of_first[point] for point in points}, abs=allowed, rel=0)
            assert {point: of_other[point] for point in points} == wanted, name


@pytest.mark.parametrize("seed", range(16))
def test_tables(tmp_path, seed):
    rng = np.random.default_rng(seed)
    text, truth = random_table(rng)
    held = rng.permutation(list(truth))[: rng.integers(1, 4)].tolist()
    control = write(tmp_path, "control.csv", random_control(rng, truth, held))
    assert_one_answer(
        Doors(tmp_path, write(tmp_path, "lines.csv", text), control, random_settings(rng)), TABLES, set(truth)
    )


@pytest.mark.parametrize("seed", range(16))
def test_runs(tmp_path, seed):
    rng = np.random.default_rng(100 + seed)
    job = random_job(seed, runs=int(rng.integers(2, 5)))
    marks = {name: height for name, height in job.truth.items() if not name.startswith("TP")}
    held = [name for name in marks if name.startswith("BM")][: rng.integers(1, 4)]
    control = write(tmp_path, "control.csv", random_control(rng, marks, held))
    assert_one_answer(
        Doors(tmp_path, job.write(tmp_path / "day.gsi"), control, random_settings(rng)), READINGS, set(marks)
    )
