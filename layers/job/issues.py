"""What a job knows of its deliveries: the last issue and the client's folder. A frozen copy knows its own issue."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from ...core.job.issue import Issue
from ...core.messages import InputError, Message
from ...core.monitoring.study import Revisions
from ...core.paths import relative_path
from ...formats.own_papers import KEPT, papers_in, read_record
from ..translation import tr
from .computing import adopt_revisions
from .job_file import JobFile
from .schema import SETTINGS

#: The name under which a job remembers what its last delivery was made from.
RESULT = "deliver"

#: The table has one row.
_LAST_ISSUE = "job_last_issue"
_FIELDS: dict[str, object] = {"number": int, "time": str, "record": str}


def last_issue(job: JobFile) -> Issue | None:
    """Read the record of the job's last issue."""
    text = _last(job, "record")
    return Issue.from_text(text) if text else None


def last_issue_label(job: JobFile) -> Message | None:
    """Read only the number and the date of the job's last issue."""
    with job.database.opened():
        number, time = _last(job, "number"), _last(job, "time")
    return Issue(int(number), time).label if number else None


def _last(job: JobFile, field: str) -> str:
    with job.database.opened():
        return job.database.value(_LAST_ISSUE, field) if job.database.fields(_LAST_ISSUE) else ""


def record_issue(job: JobFile, issue: Issue) -> None:
    """Make this the job's last issue."""
    database = job.database
    with database.transaction():
        if not database.fields(_LAST_ISSUE):
            database.create(_LAST_ISSUE, _FIELDS, listed=False)
        database.delete(_LAST_ISSUE, "1")
        database.insert(_LAST_ISSUE, list(_FIELDS), [(issue.number, issue.time, issue.as_text())])
        job.record_result(RESULT, issue.basis.fingerprint)


def freeze(job: JobFile, issue: Issue, given: Mapping[str, Any], adopted: Revisions | None, path: Path) -> None:
    """Write a copy of the job that delivers this issue again, with the settings `given` to the run that made it."""
    job.database.copy_to(path)
    frozen = JobFile.open(path, folder=job.database.folder)
    if frozen.fingerprint() != issue.basis.fingerprint:
        raise InputError(Message("The job was changed while it was being delivered. Deliver again."))
    frozen.configure(given)
    frozen.database.delete(SETTINGS, "name = 'OUTPUT_FOLDER'")  # `configure` would derive all lines again
    if adopted:
        adopt_revisions(frozen, adopted)
    record_issue(frozen, issue.with_fingerprint(frozen.fingerprint()) if given or adopted else issue)


def is_frozen(job: JobFile) -> bool:
    """Tell whether the job is the copy that lies with an issue."""
    return read_record(job.path.parent) is not None


def way_to(path: Path, start: Path) -> str:
    """Write a path as seen from a folder. On Windows, only an absolute path leads to another drive."""
    return relative_path(path.resolve(), start.resolve())


def delivery_folder(job: JobFile) -> Path:
    """Find the client's folder that the job remembers, or else name one beside the job.

    A copy of a job remembers the folder of its original, and must not deliver there. Where the copy's folder has one
    of the same name, that was copied along, and is taken instead.
    """
    home = job.path.parent.resolve()
    stored = job.settings.get("OUTPUT_FOLDER")
    parts = [part for part in PureWindowsPath(stored or "").parts if part != ".." and "\\" not in part]
    copied = [folder for start in range(len(parts)) if papers_in(folder := home.joinpath(*parts[start:]))]
    remembered = [(home / stored).resolve()] if stored and (Path(stored).is_absolute() or ":" not in stored) else []
    usual = home / tr("{job} delivery", job=job.path.stem)
    return next((folder for folder in (*remembered, *copied) if _is_own(folder, job.path.resolve())), usual)


def _is_own(folder: Path, job: Path) -> bool:
    """Tell whether a folder is this job's, as far as can be seen. Papers with no record may be any copy's."""
    if issue := read_record(folder / KEPT):
        owner = (folder / issue.job).resolve()
        return owner == job or not owner.exists()
    return folder.is_relative_to(job.parent) or (folder.is_dir() and not papers_in(folder))
