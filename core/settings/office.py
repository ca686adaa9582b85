"""What a settings file carries from one job to the next."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .catalogue import ADJUSTING, DETAILS, EQUIPMENT, GNSS, GRAVITY, MODELS, MOTION, TOLERANCES
from .settings import Settings

#: The settings that name one job, its campaigns or its benchmarks.
OF_ONE_JOB = (*DETAILS, "EPOCH", "EPOCHS", "REFERENCE", "CONTROL_COVARIANCE")
#: The settings that say how to compute. The others describe a job's files, epochs and papers.
_OF_COMPUTING = {*TOLERANCES, *ADJUSTING, *EQUIPMENT, *GRAVITY, *MODELS, *MOTION, *GNSS} - {*OF_ONE_JOB}


def for_other_jobs(settings: Settings) -> Settings:
    """Leave out the settings that would be wrong in any other job, and the unit if it is the default.

    >>> for_other_jobs(Settings(CLIENT="River Board", SIGMA0=1))
    Settings({'SIGMA0': 1.0})
    """
    return settings.changed(**dict.fromkeys(OF_ONE_JOB), UNITS=settings["UNITS"] or None)


def changes_on_loading(present: Mapping[str, Any], loaded: Settings) -> dict[str, Any]:
    """Give the changes after which a job is computed as a file says. None takes a setting back to its default.

    A job keeps what describes its files, epochs and papers, unless the file has it too. Raises InputError if the
    file's settings contradict each other.

    >>> changes_on_loading({"CLIENT": "River Board", "STAFF_SCALE": 12}, Settings(SIGMA0=1))
    {'STAFF_SCALE': None, 'SIGMA0': 1.0}
    """
    _ = loaded.options, loaded.tolerance
    return {**{name: None for name in present if name in _OF_COMPUTING}, **loaded}
