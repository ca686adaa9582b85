"""What every file of the client's folder is made from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.messages import Message, Text
from ...core.quantities import Display, number
from ...core.units import Unit
from ...layers.network.network_data import NetworkData
from ...layers.translation import translate
from ...report.datum import datum_sentences
from ...report.document import Level, Verdict
from ...report.heights import HeightList


@dataclass(frozen=True, eq=False)
class Delivery:
    """One adjusted job, with what its papers say about it."""

    data: NetworkData
    heights: HeightList
    xy: Array  #: by benchmark: where it is drawn, in `crs`; NaN if nowhere
    sketched: Array  #: by benchmark: that place was never measured
    states: Array  #: by row of the lines
    verdict: Verdict
    name: str  #: of the job
    epoch: str  #: the one that the heights are of, if the job has several
    details: Mapping[str, tuple[Message, str]]  #: the label and text of each, by its parameter's name
    logo: bytes
    small_unit: Unit  #: the foot in which sigmas are given, or the metre for mm

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """Not valid for a local grid."""
        return self.data.crs

    @property
    def has_failed(self) -> bool:
        """Whether every file must warn against using the heights."""
        return self.verdict.level is Level.BAD

    @cached_property
    def coordinates(self) -> Array:
        """East and north of each height in the list; NaN where they are not known."""
        points = self.heights.points
        return np.where(self.sketched[points, None], np.nan, self.xy[points])

    @property
    def is_schematic(self) -> bool:
        """Whether no point's place is known."""
        return not np.isfinite(self.coordinates).any()

    @property
    def coordinate_decimals(self) -> int:
        """To a millimetre."""
        return 8 if self.crs.isGeographic() else 3

    @property
    def height_texts(self) -> list[str]:
        """As every paper prints them, without the unit."""
        return [number(height, self.heights.decimals) for height in self.heights.heights.tolist()]

    @property
    def crs_text(self) -> Text:
        """The coordinate system, for a title block."""
        if self.is_schematic:
            return Message("None are known")
        if not self.crs.isValid():
            return Message("Local grid, taken to be in {unit}", unit=self.heights.unit.symbol)
        code = self.crs.authid()
        return f"{self.crs.description()} ({code})" if code else str(self.crs.description() or self.crs.toProj())

    @property
    def datum(self) -> str:
        """What the heights rest on."""
        heights = self.heights
        return " ".join(map(self.say, datum_sentences(heights.result, heights.unit, heights.decimals)))

    @property
    def epoch_facts(self) -> list[tuple[Text, Text]]:
        """None for a job with a single epoch."""
        return [(Message("Epoch"), self.epoch)] if self.epoch else []

    def say(self, text: Text) -> str:
        """Translated, and in the job's units."""
        return Display(translate, self.small_unit).say(text)

    def facts(self) -> list[tuple[str, str]]:
        """What a file with no title block must carry beside its heights."""
        facts: list[tuple[Text, Text]] = [
            (Message("Job"), self.name),
            *(detail for name, detail in self.details.items() if name != "JOB_NAME"),
            *self.epoch_facts,
            (Message("Verdict"), self.verdict.headline),
            (Message("Datum"), self.datum),
            (Message("Unit of heights"), self.heights.unit.symbol),
            (Message("Coordinates"), self.crs_text),
            (Message("Date"), date.today().isoformat()),
        ]
        return [(self.say(label), self.say(text)) for label, text in facts]
