"""The Python interface: a thin face over the pipeline, like the command line."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, get_args

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.pages import Stage
from sakuin.pipeline import Document, Progress, run
from sakuin.style.job import Input, job_of
from sakuin.style.yamlfile import Parsed

PathLike = str | os.PathLike[str]


def build(
    source: PathLike | Iterable[PathLike] | Iterable[Mapping[str, object]],
    kind: str | None = None,
    style: PathLike | Mapping[str, Any] | None = None,
    stage: Stage | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    format: str | None = None,
    strict: bool = False,
    progress: Progress | None = None,
) -> Document:
    """Compile record files, a job file or dicts. Pages are set when the document is asked for them.

    `settings` are style keys, which may be dotted, as `--set` takes them.
    """
    if stage is not None and stage not in get_args(Stage):
        reason = f"{stage!r} is not galley, page or final"
        raise SakuinError(problem("bad-value", key="stage", reason=reason, description=""))
    job = job_of(_inputs(source)).overridden(
        kind=kind,
        style=Path(style) if isinstance(style, os.PathLike) else style,
        stage=stage,
        settings=[Parsed(dict(settings), "settings")] if settings else [],
        format=format,
    )
    return run(job, strict=strict, progress=progress)


def _inputs(source: Any) -> list[Input]:
    items: list[Any] = [source] if isinstance(source, str | os.PathLike | Mapping) else list(source)
    if items and all(isinstance(item, str | os.PathLike) for item in items):
        return [Path(item) for item in items]
    return [items]
