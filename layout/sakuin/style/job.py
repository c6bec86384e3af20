"""Jobs: which records go into a volume, as which kinds and in which styles."""

from __future__ import annotations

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


@dataclass(frozen=True, slots=True)
class BookSource:
    """The PDF of the book that is indexed, and what overrides the conclusions drawn from it.

    Pages are those of the PDF, counted from 1 through all the files.
    """

    files: tuple[Path, ...]
    pages: Literal["best", "all"] = "best"  # which of a term's pages a record is given
    folios: tuple[tuple[int, str], ...] = ()  # the page where a sequence starts, and its folio
    skip: tuple[range, ...] = ()
    keep: tuple[range, ...] = ()  # searched, though they look like contents or an index
    spreads: bool | None = None
    running_heads: bool = True  # false searches the margins too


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
    book: BookSource | None = None

    def __post_init__(self) -> None:
        if self.book and not self.trusted:
            raise SakuinError(problem("file-not-allowed", name=self.book.files[0].name))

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
