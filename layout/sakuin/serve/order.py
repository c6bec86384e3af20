"""What a client of the API orders, and the job that it amounts to."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import from_json

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.pages import Stage
from sakuin.model.records import Source, Upload
from sakuin.serve.refusal import refusal
from sakuin.style.job import Job, JobPart
from sakuin.style.load import StyleSource
from sakuin.style.validate import validate
from sakuin.style.yamlfile import Parsed, parse_yaml

_REQUEST = Source("request")
_KEYS_NOT_A_NAME = re.compile(r":\s|\n|^\s*\{")


class Options(BaseModel):
    model_config = ConfigDict(extra="forbid")

    kind: str = Field("subject", description="The kind of index.")
    stage: Stage = Field("page", description="galley, page or final.")
    to: str = Field("pdf", description="The output format.")


class JsonOrder(Options):
    records: list[dict[str, Any]] = Field(
        description="One object for each record, with column headers as its keys.",
        examples=[[{"term": "索引", "reading": "さくいん", "page": "12"}]],
    )
    style: str | dict[str, Any] | None = Field(None, description="A style's name, or its keys.")
    set: dict[str, Any] = Field({}, description="Style keys to change; they may be dotted.")


class FormOrder(Options):
    file: list[Any] = Field(
        description="One or more record files.",
        json_schema_extra={"items": {"type": "string", "format": "binary"}, "minItems": 1},
    )
    style: str = Field("", description="A style's name, or its YAML as text or as a file.")
    set: list[str] = Field([], description="KEY=VALUE, once for each style key to change.")
    format: str = Field("", alias="from", description="The files' format; by default detected.")


@dataclass(frozen=True, slots=True)
class Form:
    """The parts of a multipart request, in order."""

    parts: list[tuple[str, str | Upload]]


def job_ordered(body: bytes | Form) -> tuple[Job, str]:
    """The job and the output format. The job is not trusted: it can name no file."""
    return _from_form(body) if isinstance(body, Form) else _from_json(body)


def _from_json(body: bytes) -> tuple[Job, str]:
    try:
        keys = from_json(body.removeprefix(b"\xef\xbb\xbf"), allow_inf_nan=False)
    except ValueError as error:
        raise refusal("request-unreadable", reason=error) from error
    if not isinstance(keys, dict):
        raise SakuinError(problem("not-a-mapping", _REQUEST))
    order = validate(JsonOrder, keys, lambda _: _REQUEST)
    style = Parsed(order.style, "style") if isinstance(order.style, dict) else order.style or None
    part = JobPart([order.records], order.kind, style, [Parsed(order.set, "set")])
    return Job([part], stage=order.stage, trusted=False), order.to


def _from_form(form: Form) -> tuple[Job, str]:
    keys: dict[str, Any] = {}
    style: StyleSource | None = None
    for name, value in form.parts:
        if value in ("", Upload("", b"")):  # a browser sends the fields left blank too
            continue
        if name in ("file", "set"):
            keys.setdefault(name, []).append(_upload(value) if name == "file" else value)
        elif name in keys:
            raise refusal("field-repeated", name=name)
        elif name == "style":
            style, keys[name] = _style(value), ""
        else:
            keys[name] = value
    order = validate(FormOrder, keys, lambda _: _REQUEST)
    part = JobPart(order.file, order.kind, style, order.set, order.format or None)
    name = PureWindowsPath(order.file[0].name).stem or "index"
    return Job([part], name, stage=order.stage, trusted=False), order.to


def _upload(value: str | Upload) -> Upload:
    """A name is only a label, so any folder in it is dropped."""
    if isinstance(value, str):
        raise refusal("file-as-text")
    name = re.sub(r"[\x00-\x1f\x7f\ud800-\udfff]", "", re.split(r"[/\\]", value.name)[-1])
    return Upload(name[-200:] or "upload", value.data)


def _style(value: str | Upload) -> StyleSource:
    if isinstance(value, Upload):
        return parse_yaml(value.data, _upload(value).name)
    return parse_yaml(value, "style") if _KEYS_NOT_A_NAME.search(value.strip()) else value.strip()
