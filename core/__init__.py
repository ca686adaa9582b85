"""The geodesy of Plumbline: arrays in, frozen results out. It needs numpy and scipy, and never QGIS.

The names here are the stable Python API, which docs/python-api.md describes. All lengths are in metres.
"""

from .adjustment.adjust import adjust
from .adjustment.causes import describe_findings
from .adjustment.result import Adjustment, Flag
from .control.suspects import check_control
from .fieldwork.reduction import benchmarks_of, lines_of, reduce_survey
from .fieldwork.stretches import Keep
from .gnss.estimate import adjust_gnss, judge_gnss
from .gnss.model import GnssHeights, SurfaceKind
from .kinematic.estimate import adjust_kinematic, judge_kinematics
from .kinematic.model import Priors, Source
from .loops.misclosures import check_loops
from .loops.tolerances import Limit, Tolerance
from .messages import AccuracyError, InputError, Message, PlumblineError, TooLargeError
from .monitoring.comparison import compare_epochs
from .monitoring.timeline import make_timeline
from .network.building import Benchmarks, Lines, build_network
from .network.network import Network, Role
from .options import Blunders, Datum, ErrorModel, Options, SigmaScale, Weighting
from .pipeline.compute import compute
from .pipeline.result import Result
from .progress import Cancelled
from .settings.settings import Settings
from .units import Unit
from .verdict.judge import judge, review

__all__ = [
    "AccuracyError",
    "Adjustment",
    "Benchmarks",
    "Blunders",
    "Cancelled",
    "Datum",
    "ErrorModel",
    "Flag",
    "GnssHeights",
    "InputError",
    "Keep",
    "Limit",
    "Lines",
    "Message",
    "Network",
    "Options",
    "PlumblineError",
    "Priors",
    "Result",
    "Role",
    "Settings",
    "SigmaScale",
    "Source",
    "SurfaceKind",
    "Tolerance",
    "TooLargeError",
    "Unit",
    "Weighting",
    "adjust",
    "adjust_gnss",
    "adjust_kinematic",
    "benchmarks_of",
    "build_network",
    "check_control",
    "check_loops",
    "compare_epochs",
    "compute",
    "describe_findings",
    "judge",
    "judge_gnss",
    "judge_kinematics",
    "lines_of",
    "make_timeline",
    "reduce_survey",
    "review",
]
