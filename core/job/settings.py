"""The settings that a job remembers. They are the algorithms' parameters, by name."""

from __future__ import annotations

from ..fieldwork.checks import LIMIT_SETTINGS
from ..settings.catalogue import FACT_COLUMNS

#: Those on which the job's lines depend.
REDUCING = (
    "BENCHMARK_PATTERN",
    "REPEATED_NAMES",
    "EPOCH_FROM",
    "SIGMA_KM",
    *(name for name, _ in LIMIT_SETTINGS.values()),
)

#: Those that say where results go, and not what they are.
WITHOUT_EFFECT = ("OUTPUT_FOLDER",)

#: The job's own tables and their unit settle these.
_OF_LAYERS = ("JOB", "LINES", "BENCHMARKS", "UNITS", "LENGTH_UNIT", "CONTROL_COVARIANCE", "INPUT", "FOLDER")


def is_remembered(name: str) -> bool:
    """Whether a job keeps this parameter.

    >>> [is_remembered(name) for name in ("SIGMA0", "OUTPUT_FOLDER", "OUTPUT_LINES", "DH_FIELD")]
    [True, True, False, False]
    """
    is_output = name.startswith("OUTPUT") and name not in WITHOUT_EFFECT
    return not (is_output or name in _OF_LAYERS or (name.endswith("_FIELD") and name not in FACT_COLUMNS))
