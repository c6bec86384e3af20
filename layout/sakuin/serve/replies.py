"""Responses that every route shares: JSON, refusals and downloads."""

from __future__ import annotations

import json
import re
from urllib.parse import quote

from starlette.requests import HTTPConnection
from starlette.responses import Response

from sakuin.model.diagnostics import Diagnostic, Language, SakuinError
from sakuin.serve.refusal import UNLISTED, status_of, worded
from sakuin.serve.render import Output
from sakuin.serve.wording import all_for_page

_MOST_IN_A_HEADER = 3000  # bytes; proxies commonly allow 4 kB for all headers
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": "5"}}


def language_of(request: HTTPConnection) -> Language:
    """Whichever of the two comes first in Accept-Language."""
    asked = re.search(r"(?:^|,)\s*(ja|en)\b", request.headers.get("accept-language", "").lower())
    return "ja" if asked and asked[1] == "ja" else "en"


def as_json(value: object, status: int = 200) -> Response:
    """Unlike the framework's encoder, this survives a file name that is not valid Unicode."""
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return Response(text.encode(errors="replace"), status, _HEADERS.get(status), "application/json")


def _worded_for(request: HTTPConnection, found: list[Diagnostic]) -> list[dict[str, object]]:
    """Programs get the terminal's wording. Our own pages ask for theirs with a header."""
    word = all_for_page if "sakuin-page" in request.headers else worded
    return word(found, language_of(request))


def refused(request: HTTPConnection, error: SakuinError, **more: object) -> Response:
    diagnostics = _worded_for(request, error.diagnostics)
    return as_json({"diagnostics": diagnostics, **more}, status_of(error))


def download(request: HTTPConnection, output: Output) -> Response:
    """Always an attachment: HTML or SVG made from records never runs as one of our pages."""
    found = _worded_for(request, output.diagnostics)
    unlisted = (int(str(d.details["count"])) - 1 for d in output.diagnostics if d.code == UNLISTED)
    ascii_name = re.sub(r"[^A-Za-z0-9.-]+", "_", output.name)
    name = quote(output.name, safe="", errors="replace")
    headers = {
        "Content-Disposition": f"attachment; filename=\"{ascii_name}\"; filename*=UTF-8''{name}",
        "Sakuin-Diagnostic-Count": str(len(found) + sum(unlisted)),
        "Sakuin-Diagnostics": _as_many_as_fit(found),
    }
    return Response(output.data, headers=headers, media_type=output.media_type)


def _as_many_as_fit(found: list[dict[str, object]]) -> str:
    fitting: list[str] = []
    for each in sorted(found, key=lambda each: each["severity"] != "warning")[:20]:
        text = json.dumps(each, separators=(",", ":"))  # printable ASCII
        if len(text) + sum(map(len, fitting)) < _MOST_IN_A_HEADER:
            fitting.append(text)
    return f"[{','.join(fitting)}]"
