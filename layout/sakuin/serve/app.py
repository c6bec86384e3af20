"""The application: the API, and the pages that suit how the server was started."""

from __future__ import annotations

import mimetypes
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from sakuin.model.diagnostics import SakuinError
from sakuin.serve.api import api_routes
from sakuin.serve.guard import Guard
from sakuin.serve.limits import Limits
from sakuin.serve.pool import Pool
from sakuin.serve.refusal import refusal
from sakuin.serve.replies import refused
from sakuin.serve.routes import book, design, editing, finish, proof, records, start
from sakuin.serve.workspace.workspace import Workspace

_STATIC = Path(__file__).with_name("static")
_FACES = {"sans": "NotoSansJP-Regular.otf", "serif": "NotoSerifJP-Regular.otf"}


def application(pool: Pool, workspace: Workspace | None, limits: Limits, token: str) -> FastAPI:
    # The Windows registry often calls these text/plain, which a browser refuses to run.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    # The framework's documentation pages load scripts from the network.
    app = FastAPI(title="Sakuin", version=version("sakuin"), docs_url=None, redoc_url=None)
    app.state.pool, app.state.workspace = pool, workspace
    app.include_router(api_routes(pool))
    app.include_router(_page_routes(workspace), include_in_schema=False)
    app.mount("/static", StaticFiles(directory=_STATIC))
    app.add_exception_handler(HTTPException, _as_diagnostic)
    app.add_exception_handler(RequestValidationError, _as_diagnostic)
    app.add_middleware(Guard, limits=limits, token=token)
    return app


def _page_routes(workspace: Workspace | None) -> APIRouter:
    routes = APIRouter()
    routes.include_router(start.general)
    if workspace:
        routes.include_router(start.files)
        for module in (proof, editing, design, records, book, finish):
            routes.include_router(module.routes, prefix="/review")
    if workspace and workspace.starts:
        routes.include_router(start.starting)

    @routes.get("/")
    def front_page(request: Request) -> Response:
        if not workspace:
            return FileResponse(_STATIC / "drop.html")
        asked = request.query_params
        has_job = "job" in asked or (workspace.first_job and "start" not in asked)
        return FileResponse(
            _STATIC / ("review.html" if has_job or not workspace.starts else "start.html")
        )

    @routes.get("/faces/{name}")
    def face(name: Literal["sans", "serif"]) -> Response:
        path = str(files("pylopdf_fonts_jp") / _FACES[name])
        return FileResponse(path, headers={"Cache-Control": "max-age=86400"}, media_type="font/otf")

    return routes


async def _as_diagnostic(request: Request, error: Exception) -> Response:
    """The framework's own refusals, in our form."""
    if isinstance(error.__cause__, SakuinError):
        return refused(request, error.__cause__)
    status, path = getattr(error, "status_code", 400), request.scope["path"][:200]
    if status == 404:
        return refused(request, refusal("no-such-route", path=path))
    if status == 405:
        response = refused(request, refusal("method-wrong", method=request.method, path=path))
        response.headers.update(getattr(error, "headers", None) or {})
        return response
    reason = getattr(error, "detail", "")
    if isinstance(error, RequestValidationError):
        reason = "; ".join(f"{each['loc'][-1]}: {each['msg']}" for each in error.errors())
    return refused(request, refusal("request-unreadable", reason=reason))
