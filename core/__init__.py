"""The geodesy of Plumbline: arrays in, frozen results out. It needs numpy and scipy, and never QGIS.

The names here are the stable Python API, which docs/python-api.md describes. All lengths are in metres.
"""

from .adjustment.adjust import adjust
from .adjustment.causes import describe_findings
from .adjustment.result import Adjustment, Flag
from .messages import AccuracyError, InputError, Message, PlumblineError, TooLargeError
from .network.building import Benchmarks, Lines, build_network
from .network.network import Network, Role
from .options import Blunders, Datum, ErrorModel, Options, SigmaScale, Weighting
from .progress import Cancelled
from .verdict.judge import review

__all__ = [
    "AccuracyError",
    "Adjustment",
    "Benchmarks",
    "Blunders",
    "Cancelled",
    "Datum",
    "ErrorModel",
    "Flag",
    "InputError",
    "Lines",
    "Message",
    "Network",
    "Options",
    "PlumblineError",
    "Role",
    "SigmaScale",
    "TooLargeError",
    "Weighting",
    "adjust",
    "build_network",
    "describe_findings",
    "review",
]
