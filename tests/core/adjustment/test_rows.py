"""Results by row where side shots have cut the rows, against a dense adjustment of every sight."""

from dataclasses import replace

import numpy as np
import pytest

from plumbline.core import Flag, Options, SigmaScale, adjust, review
from plumbline.core.adjustment.rows import Reduced, row_results, unchecked_heights
from plumbline.core.network.whole_rows import row_lengths
from support.sights import MARKS, dense_job, network_of_job, sighted_job

OPTIONS = Options(sigma0=0.001, sigma_scale=SigmaScale.A_PRIORI)


def places(job):
    return ([MARKS.index(name) for name in job.rows[end]] for end in ("from_id", "to_id"))


def row_of(job, start, end):
    return list(zip(job.rows["from_id"], job.rows["to_id"])).index((start, end))


def reverse(job, row):
    rows = job.rows
    rows["from_id"][row], rows["to_id"][row], rows["dh"][row] = (
        rows["to_id"][row],
        rows["from_id"][row],
        -rows["dh"][row],
    )


@pytest.mark.parametrize("is_reversed", [False, True])
def test_each_row_is_between_its_own_benchmarks(is_reversed):
    job = sighted_job(3)
    if is_reversed:
        reverse(job, row_of(job, "A", "B"))
    result = adjust(network_of_job(job), OPTIONS)
    rows = row_results(result)
    truth = dense_job(job)
    start, end = places(job)
    q = truth.q
    assert rows.adjusted == pytest.approx(truth.height[end] - truth.height[start], abs=1e-10)
    assert rows.residual == pytest.approx(rows.adjusted - job.rows["dh"], abs=1e-10)
    assert rows.sigma_adjusted == pytest.approx(0.001 * np.sqrt(q[start, start] + q[end, end] - 2 * q[start, end]))
    assert rows.sigma_observed == pytest.approx(0.001 * np.sqrt(np.array(job.rows["length"]) / 1000))
    assert row_lengths(result.network) == pytest.approx(job.rows["length"])
    sections = ~result.network.is_shot[: len(start)]
    cofactors = q[start, start] + q[end, end] - 2 * q[start, end]
    whole = 1 - cofactors / (np.array(job.rows["length"]) / 1000)
    assert rows.redundancy[sections] == pytest.approx(whole[sections])
    unchecked = {job.rows["to_id"][row] for row in np.flatnonzero(rows.flag == Flag.UNCHECKED)}
    assert unchecked == set("QRST") == {MARKS[point] for point in np.flatnonzero(unchecked_heights(result))}


@pytest.mark.parametrize("is_reversed", [False, True])
def test_a_cut_section_is_tested_as_the_whole_one_would_be(is_reversed):
    job = sighted_job(4)
    row = row_of(job, "B", "D")
    job.rows["dh"][row] += 0.03
    if is_reversed:
        reverse(job, row)
    cut = row_results(adjust(network_of_job(job), OPTIONS))
    without_its_shot = [end != "T" for end in job.rows["to_id"]]
    whole = row_results(adjust(network_of_job(job, enabled=without_its_shot), OPTIONS))
    assert cut.flag[row] == Flag.SUSPECT
    for name in ("residual", "sigma_adjusted", "redundancy", "w", "tau", "blunder", "finding"):
        assert getattr(cut, name)[row] == pytest.approx(getattr(whole, name)[row]), name


def test_a_row_takes_the_worst_flag_of_its_pieces():
    job = sighted_job(5)
    result = adjust(network_of_job(job), OPTIONS)
    row = row_of(job, "A", "B")
    first_piece = np.flatnonzero(result.network.is_inner & (result.network.source == row))[0]
    for flag in (Flag.UNCHECKED, Flag.SUSPECT, Flag.REJECTED):
        flags = result.lines.flag.copy()
        flags[first_piece] = flag
        assert row_results(replace(result, lines=replace(result.lines, flag=flags))).flag[row] == flag


def test_the_reduced_network_has_no_setup():
    job = sighted_job(6)
    result = adjust(network_of_job(job), OPTIONS)
    reduced = Reduced(result, row_results(result))
    chains = reduced.chain_results()
    truth = dense_job(job).height
    assert max(path.max() for path in reduced.paths()) < len(MARKS)
    assert {MARKS[node] for node in reduced.nodes} == set("ABCQRST")
    assert chains.observed + chains.residual == pytest.approx(truth[chains.end] - truth[chains.start], abs=1e-10)
    assert chains.length.sum() == pytest.approx(sum(job.rows["length"]))
    assert chains.redundancy.sum() == pytest.approx(result.dof)


def test_a_row_is_as_steep_as_the_whole_of_it():
    job = sighted_job(7)
    row = row_of(job, "B", "T")
    job.rows["dh"][row] = job.rows["sight"][row] + 1
    assert "rise more" not in str(list(map(str, review(adjust(network_of_job(job), OPTIONS)))))
    job.rows["dh"][row] = job.rows["length"][row] + 1
    assert "rise more" in str(list(map(str, review(adjust(network_of_job(job), OPTIONS)))))
