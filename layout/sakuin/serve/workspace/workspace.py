"""The folder that the server was started on: its jobs, and those of them that are open."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.pipeline.compile import CONFIRMED
from sakuin.serve.folder import KEPT, file_in, is_inside, unused
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.worker import Worker
from sakuin.serve.workspace import previews
from sakuin.serve.workspace.uploads import Uploads, copy, purpose_of
from sakuin.style.job import Job
from sakuin.style.job_file import is_job_file, load_job
from sakuin.system.files import read_bytes

_DEPTH = 2  # levels of folders that are looked through
_MOST_FILES = 5000
_NOT_SOURCES = {KEPT, "build", "node_modules"}
_IDLE = 60  # seconds without a request, after which a job gives up its workers to the next
_MOST_OPEN = 6


class Workspace:
    def __init__(self, folder: Path, limits: Limits, first: Path | None, *, starts: bool) -> None:
        """`first` is the job, records or book to show first. With `starts`, the page can list
        the jobs of the folder and start more; without, it has only the job `first`."""
        self.folder, self.first, self.starts = folder, first, starts
        self._limits = limits.for_own_job()
        self.uploads = Uploads()
        self.previewer = Worker(self._limits, previews.__name__)
        self._open: dict[Path, ReviewedJob] = {}
        self._last_asked: dict[Path, float] = {}

    @classmethod
    def of_job(cls, job: Path, limits: Limits) -> Workspace:
        """For `sakuin serve`."""
        if not is_job_file(job):
            _check_readable(job)
            raise SakuinError(problem("review-needs-job", Source(str(job)), name=job.name))
        return cls(job.parent, limits, job, starts=False)

    @classmethod
    def of(cls, target: Path, limits: Limits) -> Workspace:
        """For `sakuin open`. Records or a book that a job already has lead to that job."""
        if target.is_dir():
            return cls(target, limits, None, starts=True)
        _check_readable(target)
        workspace = cls(target.parent, limits, target, starts=True)
        for path, job in () if is_job_file(target) else workspace._jobs():
            if job and target.resolve() in map(Path.resolve, _sources(job)):
                workspace.first = path
                break
        return workspace

    @property
    def first_job(self) -> Path | None:
        return self.first if self.first and is_job_file(self.first) else None

    def name_of(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.folder)).as_posix()

    def source(self, name: str) -> Path:
        """An upload, the file that was opened, or another in the folder that could be uploaded."""
        path = self.uploads.get(name) or file_in(self.folder, name)
        if not (purpose_of(path) or (path == self.first and not self.first_job)):
            raise refusal("upload-type", name=path.name)
        return path

    def adopt(self, name: str, folder: Path) -> str:
        """What a job in `folder` calls a source. An upload is put there, over no other file."""
        path = self.source(name)
        if self.uploads.get(name):
            copy(path, path := unused(folder / path.name))
        return Path(os.path.relpath(path.parent.resolve() / path.name, folder.resolve())).as_posix()

    def review(self, name: str) -> ReviewedJob:
        """The job that the browser calls `name`, or with none the first."""
        path = file_in(self.folder, name) if name and self.starts else self.first
        if path is None or (key := path.resolve()) not in self._open:
            if path is None or not is_job_file(path):
                raise refusal("no-such-job", name=name[:200])
            self._close_idle()
            key = path.resolve()
            self._open[key] = ReviewedJob(path, self._limits, self.folder, confined=self.starts)
            self._open[key].open()
        self._last_asked[key] = time.monotonic()
        return self._open[key]

    def _close_idle(self) -> None:
        for key in sorted(self._open, key=self._last_asked.__getitem__):
            if len(self._open) >= _MOST_OPEN or self._last_asked[key] < time.monotonic() - _IDLE:
                self._open.pop(key).close()

    def open(self) -> None:
        if self.first_job:
            self.review("")

    def close(self) -> None:
        for review in self._open.values():
            review.close()
        self.previewer.close()
        self.uploads.close()

    def jobs(self) -> list[dict[str, Any]]:
        """The one that was last worked on comes first."""
        listed = [
            {
                "name": self.name_of(path),
                "title": job and (job.title or job.name),
                "sources": [each.name for each in _sources(job)] if job else [],
                "changed": _last_changed(path, job),
            }
            for path, job in self._jobs()
        ]
        return sorted(listed, key=lambda each: each["changed"], reverse=True)

    def sources(self) -> list[dict[str, str]]:
        """The files that a job could take."""
        return [
            {"name": self.name_of(path), "purpose": purpose}
            for path in self._files()
            if (purpose := purpose_of(path)) and not path.name.endswith((".schema.json", CONFIRMED))
        ]

    def _jobs(self) -> Iterator[tuple[Path, Job | None]]:
        """A job that cannot be read is listed too: its page says what is wrong."""
        for path in filter(is_job_file, self._files()):
            try:
                yield path, load_job(path)
            except SakuinError:
                yield path, None

    def _files(self) -> Iterator[Path]:
        found = islice(_walk(self.folder, _DEPTH), _MOST_FILES)
        return (path for path in found if is_inside(path, self.folder))


def _walk(folder: Path, depth: int) -> Iterator[Path]:
    with suppress(OSError):
        # Excel's lock files start with ~$.
        shown = sorted(p for p in folder.iterdir() if not p.name.startswith((".", "~$")))
        yield from filter(Path.is_file, shown)
        for inner in shown if depth else ():
            is_ours = inner.name in _NOT_SOURCES or inner.name.endswith("-rounds")
            if inner.is_dir() and not (is_ours or inner.is_symlink()):
                yield from _walk(inner, depth - 1)


def _sources(job: Job) -> list[Path]:
    records = [each for part in job.parts for each in part.inputs if isinstance(each, Path)]
    return list(dict.fromkeys([*records, *(job.book.files if job.book else ())]))


def _last_changed(path: Path, job: Job | None) -> float:
    files = [path, job.corrections or path, *_sources(job)] if job else [path]
    return max((each.stat().st_mtime for each in files if each.is_file()), default=0)


def _check_readable(path: Path) -> None:
    if not (path.is_file() and os.access(path, os.R_OK)):
        read_bytes(path, 0)  # says why
