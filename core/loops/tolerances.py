"""Limits for misclosures."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..messages import InputError, Message
from ..quantities import DISTANCE, PER_KM, PER_ROOT_KM, PER_ROOT_SETUP, SMALL, Quantity
from ..units import KM, MM


@dataclass(frozen=True)
class Limit:
    """constant + per_km·L + root_km·√L + root_setup·√n, in metres, for L km and n set-ups."""

    root_km: float = 0.0
    constant: float = 0.0
    per_km: float = 0.0
    root_setup: float = 0.0
    least_length: float = 0.0  #: a shorter length, in metres, counts as this
    in_quadrature: bool = False  #: the terms in √L and √n add as squares
    setup_length: float = 0.0  #: where a length is unknown, each set-up counts as so many metres

    def __post_init__(self) -> None:
        terms = (self.root_km, self.constant, self.per_km, self.root_setup)
        if not any(terms) or not all(0 <= term < np.inf for term in (*terms, self.least_length)):
            raise InputError(Message("A tolerance needs at least one positive term, and no negative one."))

    @property
    def needs_length(self) -> bool:
        return bool(self.root_km or self.per_km)

    def lengths(self, length: Array, setups: Array) -> Array:
        """Return the lengths that count, in metres. The set-ups may stand in for one that is unknown."""
        return np.where(np.isnan(length), setups * self.setup_length, length) if self.setup_length else length

    def at(self, length: Array, setups: Array) -> Array:
        """Return the limits for these lengths in metres and numbers of set-ups."""
        limit = np.full(len(length), float(self.constant))
        if self.needs_length:
            km = np.maximum(self.lengths(length, setups), self.least_length) / KM
            limit += self.per_km * km + self.root_km * np.sqrt(km)
        if self.root_setup:
            by_setups = self.root_setup * np.sqrt(setups)
            limit = np.hypot(limit, by_setups) if self.in_quadrature else limit + by_setups
        return limit

    @property
    def formula(self) -> str:
        """Write the limit as a formula in mm.

        >>> Limit(root_km=0.0025, constant=0.002).formula
        '2 + 2.5·√L'
        """
        terms = ((self.constant, ""), (self.per_km, "·L"), (self.root_km, "·√L"), (self.root_setup, "·√n"))
        text = " + ".join(f"{value / MM:g}{measure}" for value, measure in terms if value)
        return f"{text} (L ≥ {self.least_length / KM:g})" if self.least_length and self.needs_length else text

    @property
    def words(self) -> Message:
        """Give each term with its unit.

        >>> str(Limit(root_km=0.0025, constant=0.002).words)
        '2 mm + 2.5 mm/√km'
        """
        terms = (
            (self.constant, Quantity(self.constant, SMALL)),
            (self.per_km, Quantity(self.per_km, PER_KM)),
            (self.root_km, Quantity(self.root_km, PER_ROOT_KM)),
            (self.root_setup, Message("{value} for n set-ups", value=Quantity(self.root_setup, PER_ROOT_SETUP))),
        )
        words, *others = (text for value, text in terms if value)
        if self.in_quadrature:
            return Message("{first} and {second}, in quadrature", first=words, second=others[0])
        for other in others:
            words = Message("{first} + {second}", first=words, second=other)
        if self.least_length and self.needs_length:
            return Message(
                "{limit}, counting at least {least}", limit=words, least=Quantity(self.least_length, DISTANCE)
            )
        return words


@dataclass(frozen=True)
class Tolerance:
    """The limits for forward against backward, for loops, and for traverses between control benchmarks."""

    section: Limit
    loop: Limit
    traverse: Limit
    name: Message | None = None  #: the standard behind them
    #: Of limits that are only assumed: the readings' last digit, in metres, or NaN if they are not rounded.
    digit: float | None = None
    #: Of assumed limits that are tighter than those of ordinary leveling: the latter.
    ordinary: Tolerance | None = None

    @classmethod
    def per_root_km(cls, metres: float) -> Tolerance:
        """Return the same limit, so many metres times √km, for everything."""
        return cls.for_all(Limit(metres))

    @classmethod
    def for_all(cls, limit: Limit) -> Tolerance:
        return cls(limit, limit, limit)

    @property
    def limits(self) -> tuple[Limit, Limit, Limit]:
        return self.section, self.loop, self.traverse

    @property
    def brief(self) -> Message:
        """Return the standard's name, or else the limits."""
        if self.name:
            return Message("that of {standard}", standard=self.name)
        if self.digit is not None or self.section == self.loop == self.traverse:
            return self.loop.words
        return Message(
            "{section} between runs, {loop} for loops and {traverse} for traverses",
            section=self.section.words,
            loop=self.loop.words,
            traverse=self.traverse.words,
        )

    @property
    def in_words(self) -> Message:
        """Describe the limits with a unit on each figure, so that a report in feet can convert it."""
        if self.digit is not None:
            return Message("Assumed limit: {limit}. Two runs count as a loop of both.", limit=self.loop.words)
        return Message(
            "{limits}: forward against backward {section}; loops {loop}; traverses {traverse}.",
            limits=Message("Limits of {standard}", standard=self.name) if self.name else Message("Limits"),
            section=self.section.words,
            loop=self.loop.words,
            traverse=self.traverse.words,
        )

    def describe(self) -> Message:
        """Return the coefficients, in words."""
        if self.digit is not None:
            return self.in_words
        return Message(
            "Limits in mm, for L km and n set-ups ({name}): forward against backward {section}; loops {loop}; "
            "traverses {traverse}.",
            name=self.name or Message("Custom"),
            section=self.section.formula,
            loop=self.loop.formula,
            traverse=self.traverse.formula,
        )


#: Ordinary engineering leveling, on which the terms that the user enters build.
DEFAULT_TOLERANCE = Tolerance.per_root_km(12 * MM)
