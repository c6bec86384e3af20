"""The Python interface: like the command line, a thin layer over the pipeline."""

from __future__ import annotations

import io
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, BinaryIO, NoReturn, get_args

from sakuin import collate
from sakuin.compose.composer import Composer
from sakuin.compose.inline.context import Context
from sakuin.model import markup
from sakuin.model.diagnostics import Diagnostic, Report, SakuinError, problem
from sakuin.model.index import Entry, Index
from sakuin.model.lines import Line
from sakuin.model.pages import Stage
from sakuin.model.records import Record, Upload
from sakuin.pipeline import Document, Progress, run
from sakuin.pipeline.document import in_its_round
from sakuin.read.limits import MAX_FILE
from sakuin.read.tidy import tidy_text
from sakuin.style.job import Input
from sakuin.style.job_file import job_of
from sakuin.style.load import StyleSource, load_style
from sakuin.style.schema import Style
from sakuin.style.yamlfile import Parsed

PathLike = str | os.PathLike[str]
StyleLike = PathLike | Mapping[str, Any]


def build(
    source: PathLike | BinaryIO | Iterable[PathLike] | Iterable[Mapping[str, object]],
    kind: str | None = None,
    style: StyleLike | None = None,
    stage: Stage | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    format: str | None = None,
    strict: bool = False,
    progress: Progress | None = None,
) -> Document:
    """Compile record files, a job file, a binary stream or dicts.

    Pages are set when the document is asked for them. `settings` are style keys, which may be
    dotted, as `--set` takes them.
    """
    if stage is not None and stage not in get_args(Stage):
        _refuse("stage", f"{stage!r} is not galley, page or final")
    job = in_its_round(job_of(_inputs(source))).overridden(
        kind=kind,
        style=None if style is None else _style_source(style),
        stage=stage,
        settings=_layers(settings),
        format=format,
    )
    return run(job, strict=strict, progress=progress)


def sort_key(text: str, reading: str | None = None, **sort: object) -> tuple[str, ...]:
    """A key for `sorted`, in JIS X 4061 order unless a style's `sort` keys say otherwise.

    Nothing is guessed: without a reading, kanji file after kana.
    """
    return collate.sort_key(text, reading, style=_sorting(json.dumps(sort, default=list)))


@lru_cache(maxsize=16)
def _sorting(sort: str) -> Style:
    return load_style({"sort": json.loads(sort)})


class LineComposer:
    """Breaks and spaces paragraphs to a measure of `chars`, with no index and no pages."""

    def __init__(
        self,
        chars: int | None = None,
        style: StyleLike = "a5-text",
        *,
        settings: Mapping[str, Any] | None = None,
    ) -> None:
        if chars is not None and chars < 1:
            _refuse("chars", f"{chars!r} is less than 1")
        context = Context(load_style(_style_source(style), _layers(settings)), Report())
        context.hanmen = replace(context.hanmen, columns=1, chars=chars or context.hanmen.chars)
        self._composer = Composer(context, Index())
        self._count = 0
        self.diagnostics: list[Diagnostic] = []

    def compose(self, text: str, form: str = "flush") -> list[Line]:
        """The lines of `text`, each line of which is a paragraph. Warnings go to `diagnostics`."""
        context = self._composer.context
        context.report = report = Report()
        lines: list[Line] = []
        for paragraph in tidy_text(text).splitlines():
            self._count += 1
            record = Record({"text": paragraph}, "<text>", self._count)
            rich = (
                markup.parse(paragraph, record, report) if context.style.input.markup else paragraph
            )
            lines += self._composer.set(Entry(rich, records=(record,), form=form))
        report.raise_errors()
        self.diagnostics += report.diagnostics
        return [line for line in lines if line.role != "control"]


def _inputs(source: Any) -> list[Input]:
    if isinstance(source, io.TextIOBase):
        _refuse("source", "a stream must be opened in binary mode")
    if hasattr(source, "read"):
        name = getattr(source, "name", None)
        return [Upload(name if isinstance(name, str) else "<stream>", source.read(MAX_FILE + 1))]
    items: list[Any] = [source] if isinstance(source, str | os.PathLike | Mapping) else list(source)
    if items and all(isinstance(item, str | os.PathLike) for item in items):
        return [Path(item) for item in items]
    return [items]


def _style_source(style: StyleLike) -> StyleSource:
    return Path(style) if isinstance(style, os.PathLike) else style


def _layers(settings: Mapping[str, Any] | None) -> list[Parsed]:
    return [Parsed(dict(settings), "settings")] if settings else []


def _refuse(argument: str, reason: str) -> NoReturn:
    raise SakuinError(problem("bad-value", key=argument, reason=reason, description=""))
