"""The client's folder, and the exchange of one issue for the next.

The hidden folder `KEPT` has the current issue whole, as it went out, and the papers that the user sees are copies.
An exchange withdraws those copies, renames `KEPT` into `SUPERSEDED`, renames the new issue to `KEPT`, and shows its
copies. Each step is one renaming, so wherever it stops, every issue is whole and the copies are of one issue.
"""

from __future__ import annotations

import filecmp
import os
import shutil
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from ..core.job.issue import Issue
from ..core.messages import InputError, Message, PlumblineError
from ..formats.own_papers import KEPT, RECORD, papers_in, read_record
from ..layers.job.database import Database
from ..layers.sources import layer_names
from ..layers.translation import tr
from ..layers.writing.destinations import WriteError
from ..layers.writing.scratch import locked

SUPERSEDED = "superseded"
#: This file is in the folder while papers are being exchanged, and stays there if the run is killed.
INCOMPLETE = "INCOMPLETE DELIVERY.txt"

#: The files that SQLite and GDAL keep beside a GeoPackage.
_COMPANIONS = ("-wal", "-shm", "-journal", ".aux.xml")
#: In seconds: the pauses between attempts to move a file that is held. A virus scanner soon lets go.
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)

Move = tuple[Path, Path]


class ClientFolder:
    """A client's folder as it was when this object was made."""

    def __init__(self, path: Path, job: Path) -> None:
        if path.is_file():
            raise InputError(Message("{path} is a file. Choose a folder for the delivery.", path=str(path)))
        if read_record(path):
            raise InputError(Message("{folder} keeps an issue as it went out. Choose another.", folder=str(path)))
        self.path = path
        self.kept = path / KEPT
        self.current = read_record(self.kept)
        #: The names of the papers that were delivered here.
        self.papers = [name for name in papers_in(path) if (path / name).resolve() != job.resolve()]

    def last_issue(self) -> Issue | None:
        """Return the latest numbered issue. After an interrupted exchange, that may be a superseded one."""
        if self.current and self.current.number:
            return self.current
        records = filter(None, map(read_record, self.path.glob(f"{SUPERSEDED}/*")))
        return max((issue for issue in records if issue.number), key=lambda issue: issue.number, default=None)

    def refuse_foreign(self, names: Iterable[str]) -> None:
        """Raise InputError if a paper would take the place of a file that Plumbline did not write."""
        if taken := [name for name in names if name not in self.papers and os.path.lexists(self.path / name)]:
            raise InputError(
                Message(
                    "{folder} has files of your own that the delivery would replace: {files}. Rename them, or choose "
                    "another folder.",
                    folder=str(self.path),
                    files=taken,
                )
            )

    def edited(self) -> list[str]:
        """Name the papers that are no longer as they were issued."""
        present = (name for name in self.papers if (self.path / name).exists() and (self.kept / name).exists())
        return [name for name in present if not _is_same(self.path / name, self.kept / name)]

    def restore(self, scratch: Path) -> list[str]:
        """Put back those papers of the current issue that are missing, and name them."""
        missing = [name for name in self.papers if not os.path.lexists(self.path / name)]
        # SQLite would play the journal of a deleted GeoPackage into the new one.
        journals = [move for name in missing for move in self._withdrawing(name, scratch / "withdrawn")]
        self._carry_out([*journals, *self._showing(missing, self.kept, scratch)])
        return missing

    def exchange(self, issue: Issue, made: Path, edited: Sequence[str], scratch: Path) -> Path:
        """Put the issue in the folder `made` in the place of the current one, and return where that one went."""
        (made / RECORD).write_text(issue.as_text(), encoding="utf-8")
        showing = self._showing(issue.papers, made, scratch)
        number = self.current.number if self.current else 0
        aside = self._unused(f"issue-{number}" if number else "unnumbered")
        moves: list[Move] = []
        if self.papers and not self.kept.exists():
            moves.append((self._unnumbered(scratch), self.kept))
        edits = self._unused(f"{aside.name}-edited")
        for name in self.papers:
            is_only_copy = name in edited or (self.kept.exists() and not (self.kept / name).exists())
            moves += self._withdrawing(name, edits if is_only_copy else scratch / "withdrawn")
        if self.papers or self.kept.exists():
            moves.append((self.kept, aside))
        self._carry_out([*moves, (made, self.kept), *showing])
        return aside

    def _unused(self, name: str) -> Path:
        paths = (self.path / SUPERSEDED / (name if copy == 1 else f"{name} ({copy})") for copy in count(1))
        return next(path for path in paths if not path.exists())

    def _unnumbered(self, scratch: Path) -> Path:
        """Make a kept issue of papers that have no record."""
        folder = _copies(self.papers, self.path, scratch / "unnumbered")
        (folder / RECORD).write_text(Issue(papers=self.papers).as_text(), encoding="utf-8")
        return folder

    def _withdrawing(self, name: str, target: Path) -> Iterator[Move]:
        for part in (name, *(name + end for end in _COMPANIONS if name.endswith(".gpkg"))):
            if os.path.lexists(self.path / part):
                yield self.path / part, target / part

    def _showing(self, names: Sequence[str], source: Path, scratch: Path) -> list[Move]:
        copies = _copies(names, source, scratch / "shown")
        return [(copies / name, self.path / name) for name in names]

    def _carry_out(self, moves: Sequence[Move]) -> None:
        """Make all the moves, or take back those that were made. Raises WriteError."""
        marker = self.path / INCOMPLETE
        with locked(self.kept) as is_free:
            if not is_free or read_record(self.kept) != self.current:
                raise WriteError(self.path, Message("Another run has delivered there."), Message("Deliver again."))
            was_whole = not marker.exists()
            if moves and was_whole:
                marker.write_text(tr("A delivery was interrupted. Deliver again.") + "\n", encoding="utf-8")
            for done, (source, target) in enumerate(moves):
                try:
                    _move(source, target)
                except OSError as error:
                    _take_back(moves[:done], self.path)
                    if was_whole:
                        _unmark(marker)
                    where = source if source.parent == self.path else target
                    raise WriteError(where, error.strerror or str(error)) from error
            _unmark(marker)


def edited_warning(names: Sequence[str], are_superseded: bool) -> Message:
    """Say what has become of the papers that the user has edited."""
    if are_superseded:
        return Message("Your edited {files} went into “{folder}”.", files=names, folder=SUPERSEDED)
    return Message("Edited since the issue: {files}. Delete a paper to get it back as issued.", files=names)


def _unmark(marker: Path) -> None:
    with suppress(OSError):
        marker.unlink()


def _take_back(moves: Sequence[Move], folder: Path) -> None:
    """Undo moves, the last first. Going on past one that fails would mix two issues."""
    for source, target in reversed(moves):
        try:
            _move(target, source)
        except OSError as error:
            text = Message(
                "Another program holds {file}, so {folder} lacks some papers. No issue is lost. Deliver again.",
                file=target.name,
                folder=str(folder),
            )
            raise PlumblineError(text) from error


def _move(source: Path, target: Path) -> None:
    """Rename a file or a folder, but never over another."""
    target.parent.mkdir(parents=True, exist_ok=True)
    if os.path.lexists(target):
        raise FileExistsError(target.name)
    for pause in _PAUSES:
        with suppress(PermissionError):
            os.replace(source, target)
            return
        time.sleep(pause)
    os.replace(source, target)


def _copies(names: Iterable[str], source: Path, folder: Path) -> Path:
    """Copy papers into a new folder. A copy gets the time of its original, by which it is known as unchanged."""
    folder.mkdir()
    for name in names:
        if name.endswith(".gpkg"):
            Database(source / name).copy_to(folder / name)
        else:
            shutil.copyfile(source / name, folder / name)
        with suppress(OSError):
            os.utime(folder / name, ns=((source / name).stat().st_mtime_ns,) * 2)
    return folder


def _is_same(shown: Path, kept: Path) -> bool:
    """Compare two papers. Merely viewing a GeoPackage changes its bytes, so its rows are compared."""
    if shown.suffix != ".gpkg":
        return filecmp.cmp(shown, kept, shallow=False)
    if shown.stat().st_mtime_ns == kept.stat().st_mtime_ns and not Path(f"{shown}-wal").exists():
        return True
    return _rows(shown) == _rows(kept)


def _rows(path: Path) -> dict[str, object]:
    package = Database(path)
    return {table: package.rows(table, dict.fromkeys(package.fields(table), bytes)) for table in layer_names(path)}
