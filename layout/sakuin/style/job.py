"""Jobs: which records go into a volume, as which kinds and in which styles."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, TypeAlias

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.pages import Stage
from sakuin.model.records import Source, Upload
from sakuin.style.load import StyleSource
from sakuin.style.yamlfile import Parsed

Input: TypeAlias = Path | Upload | Iterable[Mapping[str, object]]
Generated = Literal["title-page", "contents"]
CORRECTIONS = "corrections.yaml"

_JOB_KEY = re.compile(rb"""(?m)(?:^|^\{.*?)(?:\xef\xbb\xbf)?["']?(?:inputs?|parts)["']?\s*:""")


@dataclass(frozen=True, slots=True)
class JobPart:
    inputs: Sequence[Input] = ()
    kind: str = "subject"
    style: StyleSource | None = None  # by default, one that suits the kind
    settings: Sequence[str | Parsed] = ()
    format: str | None = None
    title: str = ""
    generate: Generated | None = None
    lines: Sequence[str] = ()
    source: Source | None = None


@dataclass(frozen=True, slots=True)
class Job:
    parts: Sequence[JobPart]
    name: str = "index"
    title: str = ""
    stage: Stage = "page"
    outputs: Sequence[Path] = ()
    path: Path | None = None
    corrections: Path | None = None  # it need not exist yet
    trusted: bool = True  # its styles and records may name files

    def overridden(
        self,
        *,
        kind: str | None = None,
        style: StyleSource | None = None,
        stage: Stage | None = None,
        settings: Sequence[str | Parsed] = (),
        format: str | None = None,
    ) -> Job:
        """With a command's options, which apply to every part."""
        parts = [
            replace(
                part, kind=kind or part.kind, style=part.style if style is None else style,
                settings=(*part.settings, *settings), format=format or part.format,
            )
            for part in self.parts
        ]  # fmt: skip
        return replace(self, parts=parts, stage=stage or self.stage)


def job_of(inputs: Sequence[Input]) -> Job:
    """The job that a job file describes, or a plain one for record files."""
    for each in inputs:
        if isinstance(each, Path) and is_job_file(each):
            if len(inputs) > 1:
                raise SakuinError(problem("job-with-others", Source(str(each))))
            from sakuin.style.job_file import load_job

            return load_job(each)
    named = (Path(each.name).stem for each in inputs if isinstance(each, Path | Upload))
    return Job([JobPart(inputs)], next(named, "index"))


def is_job_file(path: Path) -> bool:
    """Records may be YAML too, but have no `inputs` or `parts` at the top."""
    try:
        if path.suffix.lower() not in (".yaml", ".yml") or not path.is_file():
            return False
        with path.open("rb") as file:
            return bool(_JOB_KEY.search(file.read(1 << 16).replace(b"\0", b"").lstrip(b"\xff\xfe")))
    except OSError:
        return False  # reading it as records will say why
