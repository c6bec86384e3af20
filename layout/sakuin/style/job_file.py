"""Job files: their keys, and the job that one describes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, model_validator

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.pages import Stage
from sakuin.model.records import Source, Upload
from sakuin.style.job import CORRECTIONS, BookSource, Generated, Input, Job, JobPart
from sakuin.style.keys.book import BookKeys, page_spans
from sakuin.style.section import File, Section, key
from sakuin.style.validate import mapping_of, rooted, validate
from sakuin.style.yamlfile import KeyPath, Parsed, load_yaml, parse_yaml

_JOB_KEY = re.compile(rb"""(?m)(?:^|^\{.*?)(?:\xef\xbb\xbf)?["']?(?:inputs?|parts)["']?\s*:""")
_Files = Annotated[list[File], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]


class PartKeys(Section):
    inputs: _Files = key([], "Record files.")
    format: str | None = key(None, "Their format; by default it is detected.", alias="from")
    kind: str | None = key(None, "The kind of index; by default subject.")
    style: str | dict[str, Any] | None = key(None, "A style's name, its file, or its keys.")
    set: dict[str, Any] = key({}, "Style keys to change; they may be dotted.")
    title: str = key("", "The title, for the first page, running heads and bookmarks.")


class _Part(PartKeys):
    generate: Generated | None = key(None, "A part that is made up, not read.")
    lines: list[str] = key([], "What a title page says under the title.")

    @model_validator(mode="after")
    def _has_content(self) -> _Part:
        if bool(self.inputs) == bool(self.generate):
            raise ValueError("a part needs either inputs or generate")
        return self


class JobKeys(PartKeys):
    version: Literal[1] = key(1, "The version of the job format.")
    parts: list[_Part] = key([], "The parts of a volume. The job's style and set apply to all.")
    stage: Stage | None = key(None, "galley, page or final; by default page.")
    outputs: _Files = key([], "Files to write when the command names none.")
    corrections: File | None = key(None, f"The corrections file; by default {CORRECTIONS}.")
    book: BookKeys | None = key(None, "The book's PDF, which gives pages to records with none.")

    @model_validator(mode="after")
    def _has_content(self) -> JobKeys:
        if bool(self.inputs) == bool(self.parts):
            raise ValueError("a job needs either inputs or parts")
        return self


def job_of(inputs: Sequence[Input]) -> Job:
    """The job that a job file describes, or a plain one for record files."""
    for each in inputs:
        if isinstance(each, Path) and is_job_file(each):
            if len(inputs) > 1:
                raise SakuinError(problem("job-with-others", Source(str(each))))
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


def load_job(path: Path, text: str | None = None) -> Job:
    """With `text`, the job that the file would describe if it held that."""
    parsed = load_yaml(path) if text is None else parse_yaml(text, str(path))
    parsed.value = rooted(parsed.value, path.parent)
    keys = validate(JobKeys, mapping_of(parsed), parsed.source)
    parts = [_part(keys, parsed, ())]
    if keys.parts:
        parts = [_part(part, parsed, ("parts", n), parts[0]) for n, part in enumerate(keys.parts)]
    name = path.resolve().parent.name if path.stem == "job" else path.stem
    corrections = keys.corrections or path.with_name(CORRECTIONS)
    job = Job(parts, name, keys.title, keys.stage or "page", keys.outputs, path, corrections)
    return replace(job, book=_book(keys.book) if keys.book else None)


def book_of(given: Mapping[str, Any], over: BookSource | None = None) -> BookSource:
    """From the keys of a job's `book`, which change those of `over` if there is one."""
    files = {"files": list(over.files)} if over else {}
    book = _book(validate(BookKeys, {**files, **given}, lambda _: Source("")))
    return replace(over, **{name: getattr(book, name) for name in given}) if over else book


def _book(keys: BookKeys) -> BookSource:
    return BookSource(
        tuple(keys.files), keys.pages, tuple(keys.folios.items()), page_spans(keys.skip),
        page_spans(keys.keep), keys.spreads, keys.running_heads,
    )  # fmt: skip


def _part(keys: PartKeys, parsed: Parsed, at: KeyPath, shared: JobPart | None = None) -> JobPart:
    style: Parsed | None = None
    if keys.style is not None:
        style = _within(parsed, (*at, "style"))
        if isinstance(keys.style, str):
            line = parsed.source((*at, "style")).line
            style = Parsed({"extends": style.value}, parsed.file, {("extends",): line})
    own = [_within(parsed, (*at, "set"))] if keys.set else []
    shared = shared or JobPart()
    part = JobPart(
        keys.inputs, keys.kind or shared.kind, style or shared.style, [*shared.settings, *own],
        keys.format or shared.format, keys.title, source=parsed.source(at or ("kind",)),
    )  # fmt: skip
    return (
        replace(part, generate=keys.generate, lines=keys.lines) if isinstance(keys, _Part) else part
    )


def _within(parsed: Parsed, path: KeyPath) -> Parsed:
    """One value of the job file, with its lines."""
    value = parsed.value
    for step in path:
        value = value[step]
    lines = {k[len(path) :]: line for k, line in parsed.lines.items() if k[: len(path)] == path}
    return Parsed(value, parsed.file, lines)
