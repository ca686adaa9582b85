"""The algorithms that dialogs, models and tasks hold, which outlive the plugin when it is unloaded."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from weakref import WeakSet

from qgis.core import QgsProcessingAlgorithm, QgsProcessingFeedback, QgsProcessingProvider
from qgis.PyQt import sip

#: How long unloading waits for the runs that it has cancelled, in seconds.
_PATIENCE = 5.0

_instances: WeakSet[QgsProcessingAlgorithm] = WeakSet()
_runs: dict[threading.Event, QgsProcessingFeedback] = {}


def track(algorithm: QgsProcessingAlgorithm) -> None:
    """Remember an algorithm for as long as it exists."""
    _instances.add(algorithm)


@contextmanager
def running(feedback: QgsProcessingFeedback) -> Iterator[None]:
    """A run that `cancel_runs` can stop."""
    ended = threading.Event()
    _runs[ended] = feedback
    try:
        yield
    finally:
        del _runs[ended]
        ended.set()


def cancel_runs() -> None:
    """Cancel every run, and give it time to clean up."""
    runs = dict(_runs)
    for feedback in runs.values():
        feedback.cancel()
    deadline = time.monotonic() + _PATIENCE
    for ended in runs:
        ended.wait(max(deadline - time.monotonic(), 0))


def hand_over(leaving: QgsProcessingProvider, heir: QgsProcessingProvider) -> None:
    """QGIS deletes a provider that is removed, and would crash on the next use of any algorithm that points to it."""
    sip.transferto(heir, heir)  # what owns itself is never collected
    for algorithm in list(_instances):
        if not sip.isdeleted(algorithm) and algorithm.provider() is leaving:
            algorithm.setProvider(heir)
