"""Which single runs are the two runs of one section."""

import numpy as np
import pytest

from plumbline.core.network.whole_rows import find_pairs, pair_runs, same_route
from support.networks import written


@pytest.mark.parametrize(
    ("first", "second", "same"), [(1000, 1500, True), (1000, 1501, False), (np.nan, 9000, True), (0, 9000, True)]
)
def test_runs_of_very_different_lengths_took_different_routes(first, second, same):
    assert same_route(first, second) is same_route(second, first) is same


def test_opposite_runs_are_paired_before_runs_in_one_direction():
    ends = [("A", "B"), ("A", "B"), ("B", "A"), ("A", "B")]
    assert find_pairs(ends, [1000] * 4) == [(0, 2)]
    assert find_pairs(ends, [1000] * 4, same_way=True) == [(0, 2), (1, 3)]


def test_a_run_by_another_route_does_not_stand_between_two_runs_of_one_route():
    paired = pair_runs(written("A,B,1.000,1000 / B,A,-1.010,9000 / B,A,-1.002,1100")).network
    assert paired.enabled.tolist() == [True, True, False]
    assert paired.observed[:2] == pytest.approx([1.001, -1.010])
    assert paired.length[0] == 1050
