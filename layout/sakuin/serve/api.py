"""The public routes, and their OpenAPI description."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from sakuin.model.diagnostics import Severity
from sakuin.model.records import Upload
from sakuin.serve import render
from sakuin.serve.order import Form, FormOrder, JsonOrder
from sakuin.serve.pool import Pool
from sakuin.serve.refusal import refusal, worded
from sakuin.serve.replies import as_json, download, language_of
from sakuin.system import registry


class Diagnostic(BaseModel):
    code: str
    severity: Severity
    file: str
    line: int = Field(description="Counted from 1; 0 for none. In JSON, the record's number.")
    column: int
    message: str = Field(description="In English or Japanese, as Accept-Language asks.")
    hint: str


class Diagnostics(BaseModel):
    diagnostics: list[Diagnostic]


class StyleChoice(BaseModel):
    name: str
    description: str
    direction: Literal["horizontal", "vertical"]


class KindChoice(BaseModel):
    name: str
    style: str = Field(description="The style that it has by default.")


class Choices(BaseModel):
    styles: list[StyleChoice]
    kinds: list[KindChoice]
    formats: list[str]


class Health(BaseModel):
    status: Literal["ok"]


def _schema(order: type[BaseModel]) -> dict[str, Any]:
    """With the names that this installation knows, plug-ins included."""
    schema = order.model_json_schema()
    schema["properties"]["kind"]["enum"] = registry.names("kinds")
    schema["properties"]["to"]["enum"] = registry.names("writers")
    return {"schema": schema}


_ORDER = {
    "requestBody": {
        "required": True,
        "content": {
            "multipart/form-data": _schema(FormOrder),
            "application/json": _schema(JsonOrder),
        },
    }
}
_REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"model": Diagnostics, "description": description}
    for status, description in {
        400: "The body is not valid JSON or multipart.",
        401: "The server needs a token: Authorization: Bearer TOKEN.",
        403: "The Host or Origin is foreign.",
        408: "The body took too long to arrive.",
        413: "The body is too large.",
        415: "The body is neither JSON nor multipart.",
        422: "The records, the style or an option is wrong.",
        429: "The queue is full.",
        503: "The work ran out of time or memory, or its worker crashed.",
    }.items()
}
_FILE = {
    "description": "The file. Several pages of png or svg come as a zip.",
    "content": {"*/*": {}},
    "headers": {
        "Sakuin-Diagnostic-Count": {
            "description": "How many warnings and notes there were.",
            "schema": {"type": "integer"},
        },
        "Sakuin-Diagnostics": {
            "description": "As many of them as fit in 3 kB, as a JSON array.",
            "schema": {"type": "string"},
        },
    },
}


def api_routes(pool: Pool) -> APIRouter:
    routes = APIRouter()
    choices = cache(render.choices)

    @routes.post("/v1/render", operation_id="render", summary="Render", response_class=Response,
                 responses={200: _FILE, **_REFUSALS}, openapi_extra=_ORDER)  # fmt: skip
    async def render_order(request: Request) -> Response:
        """Set records as a galley, a page proof or a final."""
        with pool.place(), TemporaryDirectory(prefix="sakuin-") as scratch:
            output = await pool.call(render.render, await _body(request), Path(scratch))
        return download(request, output)

    @routes.post("/v1/check", operation_id="check", summary="Check", response_model=Diagnostics,
                 responses=_REFUSALS, openapi_extra=_ORDER)  # fmt: skip
    async def check_order(request: Request) -> Response:
        """List the problems of the records. With an error among them, the status is 422."""
        with pool.place():
            found = await pool.call(render.check, await _body(request))
        return as_json({"diagnostics": worded(found, language_of(request))})

    @routes.get("/v1/styles", operation_id="styles", response_model=Choices)
    def styles() -> Response:
        """List the styles, kinds and output formats."""
        return as_json(choices())

    @routes.get("/healthz", operation_id="health")
    async def health() -> Health:
        """Answers whenever the server is up, however busy its workers are. Needs no token."""
        return Health(status="ok")

    return routes


async def _body(request: Request) -> bytes | Form:
    """JSON stays bytes: parsing megabytes here would hold up every other request."""
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if media_type == "application/json":
        return await request.body()
    if media_type != "multipart/form-data":
        raise refusal("request-type", type=media_type[:100])
    return await form_of(request)


async def form_of(request: Request) -> Form:
    parts: list[tuple[str, str | Upload]] = []
    try:
        async with request.form() as form:
            for name, value in form.multi_items():
                if isinstance(value, str):
                    parts.append((name, value))
                else:
                    parts.append((name, Upload(value.filename or "", await value.read())))
    except (HTTPException, ValueError, LookupError) as error:
        raise refusal("request-unreadable", reason=getattr(error, "detail", error)) from error
    return Form(parts)
