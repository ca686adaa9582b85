"""Which layers show a result."""

from __future__ import annotations

from ...core.adjustment.result import Adjustment
from ...core.pipeline.result import Result
from ..network.network_data import NetworkData
from .adjusted import AdjustedLayers
from .gnss import GnssLayers
from .kinematic import KinematicLayers


def result_layers(result: Result[NetworkData], shown: Adjustment | None = None) -> AdjustedLayers:
    """The layers that suit the result's model."""
    estimate = result.estimate
    return (GnssLayers if estimate.gnss else KinematicLayers if estimate.kinematics else AdjustedLayers)(result, shown)
