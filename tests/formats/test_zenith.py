"""Zenith angles, against the numbers of textbooks and against sights traced over a sphere."""

from math import atan2, cos, degrees, hypot, radians, sin

import numpy as np
import pytest

from plumbline.core.corrections.trigonometric import TotalStation
from plumbline.core.messages import InputError
from plumbline.core.units import ARC_SECOND
from support.fieldfiles import read_content, said

HEADER = "from,to,zenith_deg,slope_m,hi,ht\n"
RADIUS = 6_371_000


def traced(distance, rise, refraction):
    """Zenith angle in degrees and slope distance, from sea level to a point `distance` away along it."""
    angle = distance / RADIUS
    across = (RADIUS + rise) * sin(angle)
    up = (RADIUS + rise) * cos(angle) - RADIUS
    return degrees(atan2(across, up) - refraction * angle / 2), hypot(across, up)


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "A,B,85,1000,1.5,1.8",
        HEADER + "A,B,275,1000,1.5,1.8",
        "From;To;Zenith [gon];SD (m);HI;HT\nA;B;94,444444444;1000;1,5;1,8",
        "from,to,zenith,slope_m,hi_mm,ht_mm\nA,B,85°00'00.0,1000,1500,1800",
        "DV A-B 1000 85-00-00 1.5/1.8",
        ".UNITS FeetInt GONS\nDV A-B 3280.839895 94.444444444 4.92126/5.90551",
    ],
)
def test_one_sight(tmp_path, text):
    (section,) = read_content(tmp_path, text).sections
    assert section.dh == pytest.approx(86.92350, abs=6e-6)
    assert (section.group, section.length) == ("trig", pytest.approx(996.195, abs=1e-3))
    # 4 mm × cos 85°, 3″ over 996 m, 0.2 of 77.9 mm of curvature, and 1 mm twice
    assert section.sigma * 1000 == pytest.approx(np.linalg.norm([0.349, 14.489, 15.577, 1, 1]), abs=2e-3)


def test_the_file_s_own_sigmas_count(tmp_path):
    exact = {"total_station": TotalStation(refraction_sigma=0)}
    (section,) = read_content(tmp_path, "DV A-B 1000 90-00-00 0.01 10", options=exact).sections
    assert section.sigma == pytest.approx(1000 * 10 * ARC_SECOND)
    assert read_content(tmp_path, "from,to,zenith_deg,slope_m,sigma_mm\nA,B,90,100,7").sections[0].sigma == 0.007


def test_reciprocal_sights_of_chandra(tmp_path):
    """Chandra, Surveying, example 3.9. Its distance is horizontal, and its earth 0.2 % larger."""
    slope = 1411.402 / cos(radians(6 + 33 / 60 + 17.5 / 3600))
    text = f"{HEADER}A,B,83-27-01.7,{slope},0,0\nB,A,96-33-36.7,{slope},0,0"
    (section,) = read_content(tmp_path, text).sections
    assert section.dh == pytest.approx(162.1781, abs=5e-5)
    assert float(str(section.notes[0]).split()[-1].rstrip(".")) == pytest.approx(0.158, abs=0.006)


def test_intervals_cover_95_percent_of_traced_sights(tmp_path):
    rng = np.random.default_rng(1)
    rows, truth = [], []
    for number in range(3000):
        distance, rise = rng.uniform(30, 1200), rng.uniform(-20, 20)
        ends = [(f"A{number}", f"B{number}", rise), (f"B{number}", f"A{number}", -rise)]
        for start, end, up in ends[: 1 + number % 2]:
            zenith, slope = traced(distance, up + 1.8 - 1.5, rng.normal(0.13, 0.2))
            instrument, target = rng.normal([1.5, 1.8], 0.001)
            for face in range(1 + (number % 3 == 0)):
                read = zenith + rng.normal(0, 3 / 3600)
                index_error = 15 / 3600 * (number % 3 == 0)
                rows.append(
                    f"{start},{end},{(360 - read if face else read) + index_error},{slope},{instrument},{target}"
                )
        truth.append(rise)
    found = read_content(tmp_path, HEADER + "\n".join(rows)).sections
    first = {section.start: section for section in reversed(found)}
    errors = np.array([(first[f"A{n}"].dh - rise) / first[f"A{n}"].sigma for n, rise in enumerate(truth)])
    for kind in (errors[::2], errors[1::2], errors[::3]):  # one-way, reciprocal, both faces
        assert 0.93 < np.mean(np.abs(kind) < 1.96) < 0.97


@pytest.mark.parametrize("second", ["B,A,91,100,1.5,1.6", "A,B,89,100,1.5,1.6", "A,B,271,100,1.5,1.8"])
def test_a_wrong_target_height_is_not_averaged_away(tmp_path, second):
    survey = read_content(tmp_path, f"{HEADER}A,B,89,100,1.5,1.5\n{second}")
    assert len(survey.sections) == 2
    assert "were not averaged" in said(survey)


def test_sights_of_other_days_stay_apart(tmp_path):
    text = "from,to,zenith_deg,slope_m,date\nA,B,89,100,2031-05-03\nB,A,91,100,2031-06-03"
    survey = read_content(tmp_path, text)
    assert [section.date for section in survey.sections] == ["2031-05-03", "2031-06-03"]
    assert "There is no column hi" in said(survey)


def test_gon_under_the_title_of_degrees_is_doubted(tmp_path):
    assert "in degrees or gon" in said(read_content(tmp_path, HEADER + "A,B,99.7,100,0,0\nB,C,100.4,90,0,0"))
    assert "in degrees or gon" not in said(read_content(tmp_path, HEADER + "A,B,99.7,100,0,0\nB,C,80.4,90,0,0"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,zenith,slope_m\nA,B,99.1,100", "Call it zenith_deg or zenith_gon"),
        (
            HEADER + "A,B,-2.5,100,0,0\nA,C,90,100,,0",
            r"(?s)line 2: zenith_deg is “-2.5”, which is no.*line 3: hi is miss",
        ),
        ("DV A-B 100 90-00-00 1.5", "Expected: DV from-to"),
    ],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_content(tmp_path, text)
