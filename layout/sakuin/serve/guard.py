"""What every request passes first: Host, Origin, token and size. No fault gets out past it."""

from __future__ import annotations

import asyncio
import hmac
from hashlib import sha256
from ipaddress import ip_address

from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from sakuin.model.diagnostics import SakuinError
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.replies import refused
from sakuin.serve.worker import internal_error

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' blob:; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Guard:
    def __init__(self, app: ASGIApp, limits: Limits, token: str) -> None:
        self._app, self._limits, self._token = app, limits, token

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        request, reply = Request(scope), _Reply(send)
        try:
            self._check_place(request)
            app = self._log_in(request) or self._app
            await app(scope, self._bounded(request, receive), reply)
        except ClientDisconnect:
            pass
        except Exception as error:
            known = error if isinstance(error, SakuinError) else internal_error(error)
            if not reply.started:
                await refused(request, known)(scope, receive, reply)

    def _check_place(self, request: Request) -> None:
        host, origin = request.headers.get("host", ""), request.headers.get("origin")
        name, colon, port = host.rpartition(":")
        # A name that a stranger has pointed at us (DNS rebinding) cannot bring the token along.
        if not (self._token or is_loopback(name if colon and port.isdigit() else host)):
            raise refusal("host-foreign", host=host[:100])
        if origin is not None and origin not in (f"http://{host}", f"https://{host}"):
            raise refusal("origin-foreign", origin=origin[:100])
        # Images and scripts are fetched with no Origin. A link to the page itself is welcome.
        site = request.headers.get("sec-fetch-site", "none")
        if site not in ("none", "same-origin") and request.scope["path"] != "/":
            raise refusal("origin-foreign", origin=site[:100])

    def _log_in(self, request: Request) -> Response | None:
        """Refuses a request without the token. `/?token=…` leaves a cookie in its place."""
        if not self._token or request.scope["path"] == "/healthz":
            return None
        # Cookies ignore ports, so two servers on one machine need a name each.
        cookie = f"sakuin-{request.scope['server'][1]}"
        stamp = sha256(f"cookie {self._token}".encode()).hexdigest()
        if request.scope["path"] == "/" and _same(request.query_params.get("token"), self._token):
            response = RedirectResponse("/", 303)
            response.set_cookie(cookie, stamp, httponly=True, samesite="lax")
            return response
        scheme, _, given = request.headers.get("authorization", "").partition(" ")
        is_bearer = scheme.lower() == "bearer" and _same(given.strip(), self._token)
        if is_bearer or _same(request.cookies.get(cookie), stamp):
            return None
        raise refusal("token-wrong")

    def _bounded(self, request: Request, receive: Receive) -> Receive:
        """Counts what arrives, since a chunked body declares no length."""
        left = self._limits.upload << 20
        too_large = refusal("request-too-large", limit=self._limits.upload)
        if int(request.headers.get("content-length", "0")) > left:
            raise too_large
        until: float | None = asyncio.get_running_loop().time() + self._limits.time

        async def bounded() -> Message:
            nonlocal left, until
            try:
                async with asyncio.timeout_at(until):
                    message = await receive()
            except TimeoutError:
                raise refusal("request-slow", limit=self._limits.time) from None
            left -= len(message.get("body", b""))
            if left < 0:
                raise too_large
            until = until if message.get("more_body") else None
            return message

        return bounded


class _Reply:
    """Sends a response with our headers added."""

    def __init__(self, send: Send) -> None:
        self._send = send
        self.started = False

    async def __call__(self, message: Message) -> None:
        if message["type"] == "http.response.start":
            self.started = True
            headers = MutableHeaders(scope=message)
            for name, value in _HEADERS.items():
                headers.setdefault(name, value)
        await self._send(message)


def _same(given: str | None, secret: str) -> bool:
    return hmac.compare_digest((given or "").encode(errors="replace"), secret.encode())
