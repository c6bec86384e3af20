"""The application: the API, and either the review page or the page that takes a file."""

from __future__ import annotations

import mimetypes
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request, Response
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
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.review.routes import review_routes

_STATIC = Path(__file__).with_name("static")


def application(pool: Pool, review: ReviewedJob | None, limits: Limits, token: str) -> FastAPI:
    # The Windows registry often calls these text/plain, which a browser refuses to run.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    # The framework's documentation pages load scripts from the network.
    app = FastAPI(title="Sakuin", version=version("sakuin"), docs_url=None, redoc_url=None)
    app.include_router(api_routes(pool))
    if review:
        app.include_router(review_routes(review), prefix="/review", include_in_schema=False)
    app.mount("/static", StaticFiles(directory=_STATIC))

    @app.get("/", include_in_schema=False)
    async def front_page() -> Response:
        return FileResponse(_STATIC / ("review.html" if review else "drop.html"))

    app.add_exception_handler(HTTPException, _as_diagnostic)
    app.add_exception_handler(RequestValidationError, _as_diagnostic)
    app.add_middleware(Guard, limits=limits, token=token)
    return app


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
