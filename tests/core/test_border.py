"""One more unknown, tried on an adjustment that is already solved."""

import numpy as np
import pytest

from plumbline.core import adjust
from plumbline.core.solver.border import try_unknown
from support.networks import awkward_edges, grid_edges, network_of, simulate


@pytest.mark.parametrize("seed", range(5))
def test_a_staffs_scale_equals_its_dense_estimate(seed):
    rng = np.random.default_rng(seed)
    data = simulate(rng, *awkward_edges(rng, parts=1))
    data.dh *= 1 + 200e-6
    result = adjust(network_of(data, fixed=(0, 1)))
    column = result.lines.adjusted
    found = try_unknown(result.system, result.fit, column)

    rises = np.eye(data.count)[data.end] - np.eye(data.count)[data.start]
    root = np.sqrt(1000 / data.length)
    design = np.column_stack([rises[:, 2:], column]) * root[:, None]
    observed = (data.dh - rises[:, :2] @ data.truth[:2]) * root
    unknowns = np.linalg.lstsq(design, observed, rcond=None)[0]
    assert found.estimate == pytest.approx(unknowns[-1], rel=1e-6)
    assert found.cofactor == pytest.approx(np.linalg.inv(design.T @ design)[-1, -1], rel=1e-6)
    assert result.pvv - found.pvv_fall == pytest.approx(((design @ unknowns - observed) ** 2).sum(), abs=1e-12)


def test_loops_alone_cannot_show_a_scale():
    result = adjust(network_of(simulate(np.random.default_rng(1), *grid_edges(4))))
    assert try_unknown(result.system, result.fit, result.lines.adjusted) is None
