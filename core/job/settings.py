"""The settings that a job remembers. They are the algorithms' parameters, by name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import isnan
from typing import Any

from ..corrections.trigonometric import lacking_sigmas
from ..fieldwork.checks import LIMIT_SETTINGS
from ..fieldwork.survey import Section
from ..messages import Message
from ..options import Weighting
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


def possible_weighting(settings: Mapping[str, Any], sections: Sequence[Section]) -> tuple[Weighting, Message] | None:
    """If none was chosen and lengths will not do: a weighting that suits the lines, and what to tell the user."""
    used = [section for section in sections if section.enabled]
    if "WEIGHTING" not in settings and settings.get("SIGMA_KM") and lacking_sigmas(used):
        return Weighting.SIGMA, Message("The job has trigonometric lines, so it is now weighted by the lines' sigmas.")
    if "WEIGHTING" in settings or not any(isnan(section.length) for section in used):
        return None
    if not any(isnan(section.sigma) for section in used):
        return Weighting.SIGMA, Message("Some lines have no length, so the job is now weighted by their sigmas.")
    if not any(isnan(section.setups) for section in used):
        return Weighting.SETUPS, Message("Some lines have no length, so the job is now weighted by set-ups.")
    return None
