"""An issue is a delivery that went out. Its record tells whether a job has changed since, and how."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from ..messages import Message
from .stored import from_json, to_json


@dataclass(frozen=True)
class Basis:
    """What an issue's papers were made from, and the heights that they give. Equal bases give equal papers."""

    fingerprint: str = ""  #: of the job
    verdict: str = ""
    heights: dict[str, float] = field(default_factory=dict)  #: by point: as printed, but in metres
    files: dict[str, str] = field(default_factory=dict)  #: by name: the checksum
    corrections: list[str] = field(default_factory=list)  #: the description of each, as `to_json` writes it
    settings: dict[str, Any] = field(default_factory=dict)  #: those that are not at their default
    places: str = ""  #: a checksum of where the points are drawn


@dataclass(frozen=True)
class Issue:
    """The record of an issue. Papers from before issues were numbered have the number 0."""

    number: int = 0
    time: str = ""  #: local, in ISO form with its offset
    series: str = ""  #: a token that all issues of one job share
    job: str = ""  #: the path from the client's folder to the job
    papers: list[str] = field(default_factory=list)  #: the names of the files
    basis: Basis = field(default_factory=Basis)
    replaces: int = 0  #: the number of the issue before, if there is one
    earlier: Basis = field(default_factory=Basis)  #: the basis of that issue
    plan_edited: bool = False  #: the plan's layout was edited since that issue
    revised: int = 0  #: the count of issued movements that this issue revises

    @property
    def date(self) -> str:
        return self.time[:10]

    @property
    def label(self) -> Message:
        """Give the number and the date, as every paper shows them."""
        return Message("Issue {number}, {date}", number=self.number, date=self.date)

    def height_changes(self) -> dict[str, float]:
        """Give in metres how far each height that the issue before had too has risen since."""
        before = self.earlier.heights
        return {name: round(height - before[name], 9) for name, height in self.basis.heights.items() if name in before}

    def with_fingerprint(self, fingerprint: str) -> Issue:
        """Return the record for a copy of the job that has another fingerprint and gives the same papers."""
        return replace(self, basis=replace(self.basis, fingerprint=fingerprint))

    def as_text(self) -> str:
        """Write the record as JSON."""
        return to_json({**vars(self), "basis": vars(self.basis), "earlier": vars(self.earlier)})

    @classmethod
    def from_text(cls, text: str) -> Issue:
        """Read what `as_text` wrote. Any other text raises ValueError."""
        try:
            values = from_json(text)
            return cls(**{**values, "basis": Basis(**values["basis"]), "earlier": Basis(**values["earlier"])})
        except (KeyError, TypeError) as error:
            raise ValueError(text[:80]) from error
