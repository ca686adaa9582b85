"""Published networks, to the precision of their printed results."""

import re

import numpy as np
import pytest

from plumbline.core import Benchmarks, Datum, Lines, Options, SigmaScale, Weighting, adjust, build_network
from support.networks import SEEDAHMED_LINES, read_table, reference_network, written

BOTH = Benchmarks(["X", "Y"], [100, 107.5], sigma=0.004, equivalent_length=8500)
X_HELD = Benchmarks(["X", "Y"], [100, 107.5], ["fixed", "check"])
Y_HELD = Benchmarks(["X", "Y"], [100, 107.5], ["check", "fixed"])
CASES = {
    1: (BOTH, Options(weighting=Weighting.EQUAL)),
    2: (BOTH, Options()),
    3: (BOTH, Options(weighting=Weighting.SIGMA)),
    4: (BOTH, Options(weighting=Weighting.NORMALIZED_LENGTH)),
    5: (X_HELD, Options(weighting=Weighting.EQUAL)),
    6: (Y_HELD, Options(weighting=Weighting.EQUAL)),
    7: (Y_HELD, Options()),
    8: (BOTH, Options(Datum.WEIGHTED, Weighting.EQUAL, sigma0=0.004)),
    9: (BOTH, Options(Datum.WEIGHTED)),
    10: (BOTH, Options(Datum.WEIGHTED, Weighting.SIGMA)),
    11: (None, Options(weighting=Weighting.EQUAL)),
    12: (Benchmarks(["A"], [0]), Options(weighting=Weighting.EQUAL)),
    13: (None, Options()),
}


def seedahmed(case):
    start, end, dh, km, mm = zip(*SEEDAHMED_LINES)
    benchmarks, options = CASES[case]
    lines = Lines(start, end, dh, np.array(km) * 1e3, sigma=np.array(mm) / 1e3)
    return adjust(build_network(lines, benchmarks), options)


@pytest.mark.parametrize("case", CASES)
def test_seedahmed(root, case):
    expected = read_table(root / "tests/data/seedahmed_cases.csv")[case - 1]
    result = seedahmed(case)
    assert result.dof == int(expected["dof"])
    assert result.s0 * 1e3 == pytest.approx(float(expected["s0"]), abs=5.1e-5)
    for name, height, sigma in zip(result.network.names, result.benchmarks.height, result.benchmarks.sigma):
        assert height == pytest.approx(float(expected[f"h_{name}"]), abs=5.1e-6)
        assert sigma * 1e3 == pytest.approx(float(expected[f"sigma_{name}_mm"]), abs=5.1e-3)


def test_check_point_rmse():
    assert seedahmed(5).check_rmse == pytest.approx(107.5 - 107.41375)


def last_place(rows, column):
    return 10.0 ** -max(len(row[column].partition(".")[2]) for row in rows)


@pytest.mark.parametrize(
    "name",
    [
        "fire-mtl-cleaned",
        "fire-mtl-current",
        "geoeasy-as-documented",
        "ghilani12-6-fix",
        "krumm-dyn",
        "niemeier-free",
        "stroner-levelling",
        "surveyor-epoch1",
        "surveyor-epoch2",
    ],
)
def test_reference_network(shared, name):
    folder = shared / "reference" / name
    source = (folder / "SOURCE.txt").read_text(encoding="utf-8")
    scale = SigmaScale.A_PRIORI if "Expected sigmas: a priori" in source else SigmaScale.A_POSTERIORI
    result = adjust(reference_network(folder), Options(weighting=Weighting.SIGMA, sigma_scale=scale))
    assert result.dof == int(re.search(r"(\d+) degrees of freedom", source)[1])
    assert result.s0 * 1e3 == pytest.approx(float(re.search(r"([\d.]+) \(gama-local\)", source)[1]), rel=1e-5)
    rows = read_table(folder / "expected.csv")
    points = result.network.positions(row["id"] for row in rows)
    heights, sigmas = ([float(row[column]) for row in rows] for column in ("height", "sigma_mm"))
    assert result.benchmarks.height[points] == pytest.approx(heights, abs=0.51 * last_place(rows, "height") + 1e-8)
    assert result.benchmarks.sigma[points] * 1e3 == pytest.approx(
        sigmas, abs=0.51 * last_place(rows, "sigma_mm"), rel=1e-6
    )


def test_a_listed_height_is_not_held():
    listed = Benchmarks(["A", "C"], [100, 103.020], ["fixed", ""])
    result = adjust(written("A,B,1.000,1000 / B,C,2.000,1000 / C,A,-2.994,1000", listed))
    assert [result.height_of(name) for name in "BC"] == pytest.approx([100.998, 102.996])
    assert result.benchmarks.correction[1] == pytest.approx(-0.024)


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 0, 1), (1, 0, 2)])
def test_sigmas_belong_to_their_benchmarks(order):
    rows = ["A,B,1.000,1000", "B,C,2.000,2000", "C,A,-2.994,3000"]
    result = adjust(written("/".join(rows[i] for i in order)), Options(sigma0=0.001, sigma_scale=SigmaScale.A_PRIORI))
    assert result.benchmarks.height == pytest.approx([100, 100.999, 102.997])
    assert result.benchmarks.sigma * 1e3 == pytest.approx([0, 0.913, 1.225], abs=5e-4)
    assert result.global_test.ratio**2 == pytest.approx(6.0)
