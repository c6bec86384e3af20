"""From what an editor has chosen on the first page to a job folder."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field

from sakuin.pipeline.compile import styled
from sakuin.pipeline.new_job import JOB, start_job
from sakuin.serve.folder import safe_name, unused
from sakuin.serve.refusal import refusal
from sakuin.serve.workspace.workspace import Workspace
from sakuin.style.job import CORRECTIONS, BookSource, Job, JobPart
from sakuin.style.yamlfile import Parsed

_OF_A_JOB = (JOB, "style.yaml", "style.schema.json", "Makefile", "records.csv", CORRECTIONS)
_TIES = {"sort.qualifiers": "tie"}  # as start_job will write it


class Draft(BaseModel):
    records: list[str] = Field([], max_length=50)
    book: list[str] = Field([], max_length=50)
    kind: str = "subject"
    title: str = Field("", max_length=200)
    style: str | None = None
    keys: dict[str, Any] = {}  # dotted; None leaves one to be detected

    def nested_keys(self) -> dict[str, Any]:
        nested: dict[str, Any] = {}
        for dotted, value in self.keys.items():
            *sections, name = dotted.split(".")
            holder = nested
            for section in sections if value is not None else ():
                holder = holder.setdefault(section, {})
                if not isinstance(holder, dict):
                    raise refusal("request-unreadable", reason=dotted[:200])
            if value is not None:
                holder[name] = value
        return nested


def job_of(draft: Draft, workspace: Workspace) -> Job:
    """To try it. Its style and keys can name no file."""
    if not (draft.records or draft.book):
        raise refusal("no-records")
    inputs, book = (list(map(workspace.source, names)) for names in (draft.records, draft.book))
    settings = [Parsed(_TIES, ""), Parsed(draft.nested_keys(), "")]
    part = JobPart(inputs, draft.kind, draft.style, settings, title=draft.title)
    styled(part, trusted=False)
    return Job([part], book=BookSource(tuple(book)) if book else None)


def create(draft: Draft, workspace: Workspace) -> Path:
    """Beside files that are in the folder already, if no job is; else in a new folder."""
    job_of(draft, workspace)  # refuses what is wrong before anything is written
    names = [*draft.records, *draft.book]
    first = workspace.source(names[0])
    folder = first.parent
    is_new = any(map(workspace.uploads.get, names)) or any((folder / n).exists() for n in _OF_A_JOB)
    if is_new:
        folder = unused(workspace.folder / safe_name(first.stem.replace(".", "_")))
    try:
        return start_job(
            folder, [workspace.adopt(name, folder) for name in draft.records], kind=draft.kind,
            style=draft.style, title=draft.title, keys=draft.nested_keys(),
            book=[workspace.adopt(name, folder) for name in draft.book],
        )  # fmt: skip
    except Exception:
        if is_new:
            shutil.rmtree(folder, ignore_errors=True)
        raise
