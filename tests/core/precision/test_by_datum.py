"""Each point's external and internal sigma under each datum, against a dense adjustment for each."""

import numpy as np
import pytest

from plumbline.core import adjust
from plumbline.core.precision.criteria import free_network, sigmas_by_datum
from support.dense import dense_adjustment
from support.networks import network_of, simulate

COUNT = 14


@pytest.mark.parametrize(("fixed", "count"), [([], 6), ([3], 7), ([0, 5, 9, 12], 10), ([0, 2, 5, 9, 12], 8)])
def test_every_variant_is_that_of_its_own_adjustment(fixed, count):
    ring = [(point, (point + 1) % COUNT) for point in range(COUNT)]
    data = simulate(np.random.default_rng(len(fixed)), COUNT, [*ring, (0, 7), (2, 10), (4, 11), (7, 12)])
    result = adjust(network_of(data, fixed))
    centroid = ~np.isin(np.arange(COUNT), fixed)
    found = sigmas_by_datum(result, free_network(result), centroid)
    assert len(found.variants) == count
    to_centroid = np.eye(COUNT) - centroid / centroid.sum()
    for variant in found.variants:
        held = result.network.positions(variant.name.values["name"].split(", ")) if variant.name.values else fixed
        is_free = not len(held) or str(variant.name) == "Free, on the centroid"
        datum = {"datum": [np.flatnonzero(centroid)]} if is_free else {"fixed": held}
        dense = dense_adjustment(COUNT, data.start, data.end, data.dh, data.length / 1000, data.truth, **datum)
        internal = dense.s0 * np.sqrt(np.diag(to_centroid @ dense.q @ to_centroid.T))
        assert variant.external**2 == pytest.approx(dense.s0**2 * dense.q.diagonal()[found.points], abs=1e-15)
        assert variant.internal == pytest.approx(internal[found.points], rel=1e-8)
    assert [variant.internal.min(), variant.internal.max()] == pytest.approx(np.sort(internal[centroid])[[0, -1]])
