"""Height differences from zenith angles and slope distances. Metres and radians.

    dh = S cos z + (1 − k) D² / 2R + i − t,    D = S sin z
    σ² = (σS cos z)² + (D σz)² + (σk D² / 2R)² + σi² + σt²

S is the slope distance, z the zenith angle, k the coefficient of refraction, R the earth's radius, and i and t the
heights of the instrument and the target above their marks. In the mean of sights from both ends the term in k
cancels, but for the difference between the two sights' own k.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from math import cos, hypot, isnan, nan, pi, sin, sqrt
from statistics import fmean
from typing import NamedTuple

from ..fieldwork.survey import Note, Section, Severity
from ..messages import Message, Setting
from ..network.network import Network
from ..options import Options, Weighting
from ..quantities import SMALL, Quantity
from ..units import ARC_SECOND, KM, MM

EARTH_RADIUS = 6_371_000.0
#: The group of these lines, for weights and variance components.
GROUP = "trig"
#: Sights that differ by more than so many of their standard deviations (α = 0.1 %) are not averaged.
CRITICAL_VALUE = 3.29


@dataclass(frozen=True)
class TotalStation:
    """The air and the instrument. Each sigma is that of one sight."""

    refraction: float = 0.13
    refraction_sigma: float = 0.2
    zenith_sigma: float = 3 * ARC_SECOND
    #: Of the instrument's height, and of the target's. A height of 0 is taken as exact.
    height_sigma: float = 1 * MM
    distance_sigma: float = 2 * MM
    distance_ppm: float = 2.0


class ZenithSight(NamedTuple):
    """`section` has its place in the file, its ends, its date, and its sigma if the file gives one."""

    section: Section
    slope: float
    zenith: float  #: beyond π in the second face
    instrument: float = 0.0
    target: float = 0.0
    #: Where the file gives them, they replace the instrument's.
    slope_sigma: float = nan
    zenith_sigma: float = nan


class _Rise(NamedTuple):
    """The height difference of one or more sights from one end."""

    dh: float
    distance: float
    #: The variance that repeating the sight reduces, and that which the repeats share.
    own_variance: float
    shared_variance: float

    @property
    def variance(self) -> float:
        return self.own_variance + self.shared_variance


def _rise(sight: ZenithSight, station: TotalStation) -> _Rise:
    distance = sight.slope * abs(sin(sight.zenith))
    curvature = distance**2 / (2 * EARTH_RADIUS)
    dh = sight.slope * cos(sight.zenith) + (1 - station.refraction) * curvature + sight.instrument - sight.target
    if not isnan(sight.section.sigma):
        return _Rise(dh, distance, sight.section.sigma**2, 0.0)
    slope_sigma = sight.slope_sigma
    if isnan(slope_sigma):
        slope_sigma = station.distance_sigma + station.distance_ppm * 1e-6 * sight.slope
    zenith_sigma = station.zenith_sigma if isnan(sight.zenith_sigma) else sight.zenith_sigma
    pointing = (slope_sigma * cos(sight.zenith)) ** 2 + (distance * zenith_sigma) ** 2
    measured_heights = bool(sight.instrument) + bool(sight.target)
    shared = (station.refraction_sigma * curvature) ** 2 + measured_heights * station.height_sigma**2
    return _Rise(dh, distance, pointing, shared)


def _mean_rise(sights: Sequence[ZenithSight], station: TotalStation) -> _Rise | None:
    """Average one end's sights; None if they disagree. Each face counts alike, so that the index error cancels."""
    faces = [[_rise(sight, station) for sight in sights if (sight.zenith > pi) == second] for second in (False, True)]
    faces = [face for face in faces if face]
    for face in faces:
        low, high = min(face), max(face)
        if high.dh - low.dh > CRITICAL_VALUE * sqrt(low.variance + high.variance):
            return None
    means = [fmean(rise.dh for rise in face) for face in faces]
    rises = [rise for face in faces for rise in face]
    distance = fmean(rise.distance for rise in rises)
    # An index error of a minute of arc is possible. More is a wrong point or target height.
    allowed = 120 * ARC_SECOND * distance + CRITICAL_VALUE * sqrt(2 * max(rise.variance for rise in rises))
    if max(means) - min(means) > allowed:
        return None
    own_variance = sum(sum(rise.own_variance for rise in face) / len(face) ** 2 for face in faces) / len(faces) ** 2
    return _Rise(fmean(means), distance, own_variance, max(rise.shared_variance for rise in rises))


def _section(sight: ZenithSight, rise: _Rise, *notes: Message) -> Section:
    return replace(
        sight.section,
        dh=rise.dh,
        length=rise.distance or sight.slope,
        setups=1,
        sigma=sqrt(rise.variance),
        group=sight.section.group or GROUP,
        notes=sight.section.notes + notes,
    )


def reduce_sights(sights: Iterable[ZenithSight], station: TotalStation, notes: list[Note]) -> list[Section]:
    """Reduce all sights of one day between two points to one height difference.

    Sights that disagree stay apart, with a warning, so that the adjustment can tell which is wrong.
    """
    alike: dict[tuple[object, ...], list[ZenithSight]] = defaultdict(list)
    sections = []
    for sight in sights:
        line = sight.section
        if line.enabled:
            alike[frozenset((line.start, line.end)), line.epoch, line.date, line.group].append(sight)
        else:
            sections.append(_section(sight, _rise(sight, station)))
    for group in alike.values():
        sections += _between_two_points(group, station, notes)
    return sorted(sections, key=lambda section: (section.file, section.line))


def _between_two_points(sights: list[ZenithSight], station: TotalStation, notes: list[Note]) -> list[Section]:
    first = sights[0].section
    ends = [[sight for sight in sights if (sight.section.start == first.start) == same] for same in (True, False)]
    rises = [_mean_rise(end, station) for end in ends if end]
    forward, backward = rises[0], rises[-1]
    if forward and len(rises) == 1:
        return [_section(sights[0], forward)]
    if forward and backward:
        gap = forward.dh + backward.dh
        gap_sigma = hypot(sqrt(forward.variance), sqrt(backward.variance))
        if abs(gap) <= CRITICAL_VALUE * gap_sigma:
            mean = _Rise(
                (forward.dh - backward.dh) / 2, fmean((forward.distance, backward.distance)), 0, gap_sigma**2 / 4
            )
            return [_section(sights[0], mean, _reciprocal_note(gap, mean.distance, station))]

    apart = [_rise(sight, station) for sight in sights]
    onward = [rise.dh if sight.section.start == first.start else -rise.dh for sight, rise in zip(sights, apart)]
    text = Message(
        "The sights between {start} and {end} differ by {size}, which is too much, and were not averaged. "
        "Check the heights of instrument and target, and the refraction.",
        start=first.start,
        end=first.end,
        size=Quantity(max(onward) - min(onward), SMALL, 1),
    )
    notes.append(Note(Severity.WARNING, first.file, first.line, text))
    return [_section(sight, rise, text) for sight, rise in zip(sights, apart)]


def _reciprocal_note(gap: float, distance: float, station: TotalStation) -> Message:
    """The two rises sum to (k − k assumed) D² / R. On short sights that says nothing about k."""
    if distance < 300:
        return Message("Mean of reciprocal sights, which differ by {size}.", size=Quantity(abs(gap), SMALL, 1))
    return Message(
        "Mean of reciprocal sights, which differ by {size} and give a refraction of {k:.3f}.",
        size=Quantity(abs(gap), SMALL, 1),
        k=station.refraction + gap * EARTH_RADIUS / distance**2,
    )


NEEDS_LEVELING_SIGMA = Message(
    "Leveled lines need a sigma too, if they are to be adjusted with trigonometric ones. Set {setting}.",
    setting=Setting("SIGMA_KM"),
)


def lacking_sigmas(sections: Collection[Section]) -> list[Section]:
    """Return the leveled lines that have no sigma, if there are trigonometric ones beside them."""
    if not any(section.group == GROUP for section in sections):
        return []
    return [section for section in sections if section.group != GROUP and isnan(section.sigma)]


def leveling_sigma(section: Section, sigma_km: float) -> float:
    """`sigma_km` × √km, for the mean of its runs."""
    runs = 1 if isnan(section.dh_back) else 2
    return sigma_km * sqrt(section.length / KM / runs)


def add_leveling_sigmas(sections: list[Section], sigma_km: float) -> list[Message]:
    """Give leveled lines their sigma beside trigonometric ones. Without `sigma_km`, return a warning."""
    bare = lacking_sigmas(sections)
    for section in bare:
        section.sigma = leveling_sigma(section, sigma_km)
    return [NEEDS_LEVELING_SIGMA] if bare and isnan(sigma_km) else []


def weighting_warnings(network: Network, options: Options) -> list[Message]:
    """Warn of trigonometric lines that are weighted as if they were leveled."""
    if GROUP not in network.group_names or options.weighting in (Weighting.SIGMA, Weighting.ERROR_MODEL):
        return []
    if options.variance_components or not (network.group[network.enabled] == network.group_names.index(GROUP)).any():
        return []
    text = Message(
        "The lines of the group “trig” come from a total station, but are weighted like leveling. Take the weights "
        "from sigma_mm ({setting}).",
        setting=Setting("WEIGHTING"),
    )
    return [text]
