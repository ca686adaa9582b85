"""Set-ups are unknowns of the adjustment, but no benchmarks: no datum, centroid or mean counts them."""

from dataclasses import replace

import numpy as np
import pytest

from plumbline.core import Benchmarks, ErrorModel, InputError, Lines, Options, Weighting, adjust, build_network
from support.dense import internal_cofactors
from support.sights import MARKS, dense_job, network_of_job, sighted_job

#: Options, and the cofactor that they mean for one sight.
WEIGHTINGS = [
    (Options(), lambda distance, setups: distance / 1000),
    (Options(weighting=Weighting.SETUPS), lambda distance, setups: 0 * distance + 0.5),
    (Options(weighting=Weighting.EQUAL), lambda distance, setups: 0.5 / setups),
    (
        Options(weighting=Weighting.ERROR_MODEL, error_model=ErrorModel(0.002, 0.001)),
        lambda distance, setups: 4 * 0.5 / setups + distance / 1000,
    ),
]


@pytest.mark.parametrize("fixed", [("A",), ("A", "D"), ()])
@pytest.mark.parametrize(("options", "cofactor"), WEIGHTINGS)
def test_side_shots_equal_the_adjustment_of_every_sight(options, cofactor, fixed):
    job, marks = sighted_job(), slice(len(MARKS))
    result, dense = adjust(network_of_job(job, fixed), replace(options, sigma_scale=0)), dense_job(job, cofactor, fixed)
    sigma = dense.s0 * np.sqrt(np.abs(np.diag(dense.q)[marks]))
    internal = dense.s0 * np.sqrt(internal_cofactors(dense.q[marks, marks], [np.arange(len(MARKS))]))
    assert (result.dof, result.s0) == (dense.dof, pytest.approx(dense.s0))
    assert result.benchmarks.height[marks] == pytest.approx(dense.height[marks], abs=1e-9)
    assert result.benchmarks.sigma[marks] == pytest.approx(sigma, abs=1e-9)
    assert result.benchmarks.internal_sigma[marks] == pytest.approx(internal)
    assert result.mean_internal_sigma == pytest.approx(internal.mean())
    assert result.mean_sigma == pytest.approx(sigma.sum() / (len(MARKS) - len(fixed)), abs=1e-9)


def test_a_part_without_control_is_listed_without_its_setups():
    rows = sighted_job().rows
    apart = {"from_id": "X", "to_id": "Y", "dh": 1, "length": 9, "setups": 1, "section": "", "side_shot": False}
    lines = Lines(**{title: [*values, apart.get(title)] for title, values in rows.items()})
    with pytest.raises(InputError) as error:
        adjust(build_network(lines, Benchmarks(["X"], [1.0])))
    assert "[A, B, C, D, P, Q, R, S, T]" in str(error.value)
