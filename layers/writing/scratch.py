"""A hidden folder beside an output, in which it is made. Those that killed runs left behind are cleared."""

from __future__ import annotations

import os
import re
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

#: The names of what is still being written. After a dot they name a folder; bare, a table.
TEMPORARY_NAME = re.compile(r"plumbline_partial_[0-9a-f]{8}")
#: While files are exchanged, these folders inside it hold the ones that come and the ones that go.
NEW = "new"
OLD = "old"

_FOLDER_OR_LOCK = re.compile(r"(\.plumbline_partial_[0-9a-z_]{8})(\.lock)?")
_DAY_MS = 24 * 60 * 60 * 1000


def temporary_name() -> str:
    """Make a new name that matches `TEMPORARY_NAME`."""
    return f"plumbline_partial_{uuid.uuid4().hex[:8]}"


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """Make an empty folder in `parent`, which is removed afterwards. Raises OSError.

    Use it instead of `tempfile`, whose folders on Windows hang where writing is denied, and keep the files that are
    moved out of them private to their author.
    """
    parent.mkdir(parents=True, exist_ok=True)
    _clear_leftovers(parent)
    folder = parent / f".{temporary_name()}"
    with locked(folder):
        folder.mkdir()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def locked(folder: Path) -> Iterator[bool]:
    """Tell whether the folder's lock could be taken, which it cannot while the run that has it is alive.

    Qt sees that a process of this computer has ended. Another computer's lock is tried only when it is a day old.
    """
    lock = QLockFile(f"{folder}.lock")
    lock.setStaleLockTime(_DAY_MS)
    try:
        yield lock.tryLock(0)
    finally:
        lock.unlock()


def _clear_leftovers(parent: Path) -> None:
    matches = (_FOLDER_OR_LOCK.fullmatch(path.name) for path in parent.glob(".plumbline_partial_*"))
    for name in {match[1] for match in matches if match}:
        folder = parent / name
        with locked(folder) as abandoned, suppress(OSError):
            if abandoned:
                _put_back(folder)
                shutil.rmtree(folder)


def _put_back(folder: Path) -> None:
    """Restore the earlier output, of which a run that was killed in the middle of an exchange has the only copy."""
    if any(folder.glob(f"{NEW}/*")):
        for path in folder.glob(f"{OLD}/*"):
            if not (folder.parent / path.name).exists():
                os.replace(path, folder.parent / path.name)
