"""How a network's layers are to be read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from qgis.core import QgsCoordinateTransformContext

from ...core.network.network import Role
from ...core.units import Unit
from ..reading.derived import BEST, CORRECTED

#: The value of EPOCH that pools all epochs.
ALL_EPOCHS = "*"


@dataclass(frozen=True)
class ReadSettings:
    """How to read the layers, and what the job needs of them."""

    fields: Mapping[str, str] = field(default_factory=dict)  #: the user's choices, by field parameter
    unit: Unit = Unit.METRE  #: of a layer that states none
    length_unit: float | None = None  #: metres in the length column's unit; None if its name must say
    default_role: Role = Role.FIXED
    epoch: str = ""
    snap_tolerance: float = 0.5  #: metres
    transform_context: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
    measured: bool = True  #: dh is needed
    derived: tuple[str, ...] = (CORRECTED, BEST)  #: the derived columns that take the place of dh
    #: True: every line needs a length. None: take lengths if they can be had. False: only if the weighting needs them.
    lengths: bool | None = False
    holds_control: bool = True  #: the job holds fixed benchmarks, so holding all of them by default is an error
