"""Replacing a job's records with a new version, or reading them another way."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from sakuin.serve.folder import is_inside, keep_copy
from sakuin.serve.refusal import refusal
from sakuin.serve.workspace.design import Change, Design
from sakuin.serve.workspace.uploads import copy
from sakuin.serve.workspace.workspace import Workspace
from sakuin.style.job import Job
from sakuin.style.job_file import load_job


class Replacement(BaseModel):
    part: int = 0
    number: int = 0  # of the input in its part
    source: str = ""  # empty keeps the file
    keys: dict[str, Any] = {}


def inputs_of(job: Path) -> list[dict[str, Any]]:
    """Each file once, under the first part that reads it."""
    found: dict[Path, dict[str, Any]] = {}
    for place, part in enumerate(load_job(job).parts):
        for number, path in enumerate(part.inputs):
            if isinstance(path, Path):
                found.setdefault(path, {"part": place, "number": number, "name": path.name})
    return list(found.values())


def _changed(job: Path, wanted: Replacement, workspace: Workspace) -> tuple[Design, Path]:
    """The style with the wanted keys, and the file that is replaced."""
    design = Design(job, workspace.folder)
    design.apply(Change(part=wanted.part, keys=wanted.keys))
    design.check([wanted.part])
    inputs = design.job().parts[wanted.part].inputs
    if not (0 <= wanted.number < len(inputs) and isinstance(old := inputs[wanted.number], Path)):
        raise refusal("no-such-page")
    return design, old


def tried(job: Path, wanted: Replacement, workspace: Workspace) -> Job:
    """The one part, as it would be."""
    design, old = _changed(job, wanted, workspace)
    changed = design.job()
    part = changed.parts[wanted.part]
    new = workspace.source(wanted.source) if wanted.source else old
    part = replace(part, inputs=[new if each == old else each for each in part.inputs])
    # With no path it is nobody's own job, so a new file cannot widen the reach of its figures.
    return replace(changed, parts=[part], corrections=None, path=None if wanted.source else job)


def replace_records(job: Path, wanted: Replacement, workspace: Workspace) -> Path | None:
    """Returns where the earlier version now is."""
    design, old = _changed(job, wanted, workspace)
    uploaded, kept = workspace.uploads.get(wanted.source), None
    if uploaded and uploaded.name == old.name and is_inside(old, job.parent):
        kept = keep_copy(old) if old.exists() else None
        copy(uploaded, old)
    elif wanted.source and workspace.source(wanted.source).resolve() != old.resolve():
        _rename(design, old, workspace.adopt(wanted.source, job.parent))
        kept = old if old.exists() else None
    design.save()
    return kept


def _rename(design: Design, old: Path, name: str) -> None:
    """In every part that reads it."""
    for place, part in enumerate(design.job().parts):
        at = (*design.part_at(place), "inputs")
        for number, path in enumerate(part.inputs):
            if path == old:
                design.file.put(at if isinstance(design.file.at(at), str) else (*at, number), name)
