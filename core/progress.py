"""Progress and cancellation of long work."""

from __future__ import annotations

from collections.abc import Callable

#: Called with the share of the work done, from 0 to 1. It stops the work by raising `Cancelled`.
Progress = Callable[[float], None]


class Cancelled(Exception):
    """The user stopped the work."""


def silent(share: float) -> None:
    """The progress callback of a caller who is not watching."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """Return a callback for a step that spans `start` to `end` of the whole."""
    return lambda share: progress(start + (end - start) * share)
