"""The settings of an adjustment. The order of each enumeration is released, and never changes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum

from .messages import InputError, Message, Setting
from .units import MM

NEEDS_SIGMA0 = Message(
    "A priori standard deviations need the expected sigma. Enter {sigma0}.", sigma0=Setting("SIGMA0")
)


class Datum(IntEnum):
    ROLES = 0  #: as the roles say; free if there is no control
    FREE = 1
    FIXED = 2  #: all control fixed
    WEIGHTED = 3  #: all control weighted
    CARRIED = 4  #: all control keeps its heights, and its sigmas are carried into the other heights and the tests


class Weighting(IntEnum):
    LENGTH = 0  #: 1 / L, with L in km
    EQUAL = 1
    SIGMA = 2  #: 1 / σ², with σ in mm
    SETUPS = 3  #: 1 / n
    NORMALIZED_LENGTH = 4  #: Lmin / L
    LENGTH_POWER = 5  #: (c / L)^power for whole lines between nodal points; c is the median
    HEIGHT_POWER = 6  #: (c / |dh|)^power, likewise
    ERROR_MODEL = 7  #: 1 / σ², with σ in mm from an `ErrorModel`

    @property
    def is_absolute(self) -> bool:
        """Tell whether the weights bring their own standard deviations, so that no `sigma0` is needed."""
        return self in (Weighting.SIGMA, Weighting.ERROR_MODEL)

    @property
    def is_power(self) -> bool:
        return self in (Weighting.LENGTH_POWER, Weighting.HEIGHT_POWER)


class SigmaScale(IntEnum):
    A_POSTERIORI = 0
    A_PRIORI = 1
    GUARDED = 2  #: a posteriori, but drawn towards the expected sigma where a few misclosures are smaller by luck


class Blunders(IntEnum):
    FLAG = 0
    SNOOP = 1  #: set aside one at a time
    ROBUST = 2  #: reweight


@dataclass(frozen=True)
class ErrorModel:
    """The variance of one run: constant² + root_km²·L + per_km²·L² + root_setup²·n, in metres, with L in km."""

    constant: float = 0.0
    root_km: float = 0.0
    per_km: float = 0.0
    root_setup: float = 0.0

    def __post_init__(self) -> None:
        if not all(0 <= term < 1e3 for term in self.terms) or not any(self.terms):
            raise InputError(Message("An error model needs at least one positive term, and no negative one."))

    @property
    def terms(self) -> tuple[float, float, float, float]:
        return self.constant, self.root_km, self.per_km, self.root_setup


@dataclass(frozen=True)
class Options:
    """How to adjust. Lengths and standard deviations are in metres."""

    datum: Datum = Datum.ROLES
    weighting: Weighting = Weighting.LENGTH
    sigma0: float | None = None  #: the expected standard deviation of unit weight
    sigma_scale: SigmaScale = SigmaScale.GUARDED
    allow_free_parts: bool = False
    confidence: float = 0.95
    alpha: float = 0.05  #: the chance of a false alarm in the network as a whole
    test_power: float = 0.8
    blunders: Blunders = Blunders.FLAG
    power: float = 1.0
    error_model: ErrorModel | None = None
    group_models: Mapping[str, ErrorModel] = field(default_factory=dict)  #: by group; others take `error_model`
    variance_components: bool = False  #: estimate each group's variance, and weight by it
    correlation_length: float = 0.0  #: sections of one line correlate by exp(−distance / this); 0 is off
    #: A specification's sigma of one run of 1 km. It only bounds guarded sigmas, and `sigma0` takes its place.
    expected_km: float | None = None

    def __post_init__(self) -> None:
        kinds = {"datum": Datum, "weighting": Weighting, "sigma_scale": SigmaScale, "blunders": Blunders}
        for name, kind in kinds.items():
            object.__setattr__(self, name, kind(getattr(self, name)))
        problems = [
            Message(
                "{name} is {value}, but must lie between {low} and {high}.",
                name=Setting(name),
                value=value,
                low=low,
                high=high,
            )
            for name, value, low, high in (
                ("CONFIDENCE", self.confidence, 0, 1),
                ("ALPHA", self.alpha, 0, 1),
                ("TEST_POWER", self.test_power, 0, 1),
                ("SIGMA0", 1 if self.sigma0 is None else self.sigma0 / MM, 0, 1_000_000),
            )
            if not low < value < high
        ]
        if not 0 <= self.power <= 20:
            problems.append(
                Message("{name} is {value}, but must be from 0 to 20.", name=Setting("POWER"), value=self.power)
            )
        if not 0 <= self.correlation_length < math.inf:
            problems.append(Message("The correlation length must be positive, or 0 for none."))
        if self.sigma_scale == SigmaScale.A_PRIORI and self.a_priori is None:
            problems.append(NEEDS_SIGMA0)
        if self.weighting == Weighting.ERROR_MODEL and not (self.error_model or self.group_models):
            problems.append(Message("Weighting by an error model needs the model. Enter at least one of its terms."))
        if self.variance_components and self.correlation_length:
            problems.append(Message("Variance components cannot be estimated for correlated sections. Turn one off."))
        if problems:
            raise InputError(problems)

    @property
    def a_priori(self) -> float | None:
        """Return the standard deviation of unit weight, if it is known beforehand."""
        return MM if self.weighting.is_absolute else self.sigma0
