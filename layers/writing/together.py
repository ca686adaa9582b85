"""Writes several outputs so that every one appears, or none does, as far as their stores allow."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsProject

from ...core.progress import Progress, stage
from ..faults import held_by_qgis
from ..table import paused_collector
from .destinations import Destination, WriteError


def write_together(
    destinations: Mapping[str, Destination], sizes: Mapping[str, int], progress: Progress, project: QgsProject | None
) -> dict[str, str]:
    """Write the outputs, and return what Processing calls each. `sizes` share out the progress. Raises WriteError."""
    results: dict[str, str] = {}
    total = sum(sizes.values())
    done = 0
    try:
        for name, destination in destinations.items():
            with paused_collector():
                destination.prepare(stage(progress, done / total, (done + sizes[name]) / total))
            done += sizes[name]
        # Two runs lock their databases in the same order, so that neither waits for the other for ever.
        for destination in sorted(destinations.values(), key=lambda one: str(one.where)):
            destination.stage(stage(progress, 1.0, 1.0))
        progress(1.0)
        for name, destination in sorted(destinations.items(), key=lambda item: item[1].order()):
            results[name] = destination.commit()
    except (OSError, WriteError) as error:
        changed = {str(destinations[name].where) for name in results if destinations[name].order()}
        raise _explained(error, destination.where, sorted(changed), project) from error
    finally:
        for one in reversed(list(destinations.values())):
            one.clean_up(succeeded=len(results) == len(destinations))
    return results


def _explained(
    error: OSError | WriteError, where: Path | str, changed: list[str], project: QgsProject | None
) -> WriteError:
    failure = error if isinstance(error, WriteError) else WriteError(where, error.strerror or str(error))
    is_held = isinstance(error, PermissionError) or "locked" in str(failure.reason)
    cure = held_by_qgis(where, project) if is_held and isinstance(where, Path) else None
    return WriteError(failure.where, failure.reason, cure or failure.cure, changed)
