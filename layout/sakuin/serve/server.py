"""Starting and stopping: the socket, uvicorn and the workers."""

from __future__ import annotations

import socket
from collections.abc import Callable
from contextlib import suppress
from urllib.parse import quote

import uvicorn

from sakuin.model.diagnostics import SakuinError
from sakuin.serve.app import application
from sakuin.serve.guard import is_loopback
from sakuin.serve.limits import Limits
from sakuin.serve.pool import Pool
from sakuin.serve.refusal import refusal
from sakuin.serve.workspace.workspace import Workspace
from sakuin.system.files import why

SHORTEST_TOKEN = 8
_USUAL_PORT = 8000


def serve(
    workspace: Workspace | None, host: str, port: int | None, token: str, limits: Limits,
    ready: Callable[[str], None],
) -> None:  # fmt: skip
    """Runs until it is interrupted. `ready` is given the address to open."""
    if len(token) < SHORTEST_TOKEN and (token or not is_loopback(host)):
        raise refusal("token-needed", host=host, least=SHORTEST_TOKEN)
    with _listen(host, port) as listener, suppress(KeyboardInterrupt):
        pool = Pool(limits)
        config = uvicorn.Config(
            application(pool, workspace, limits, token), log_level="error", access_log=False,
            lifespan="off", ws="none", proxy_headers=False, server_header=False,
            timeout_graceful_shutdown=5,
        )  # fmt: skip
        address = _address(host, listener.getsockname()[1], token)
        _Server(config, pool, workspace, lambda: ready(address)).run([listener])


class _Server(uvicorn.Server):
    def __init__(
        self,
        config: uvicorn.Config,
        pool: Pool,
        workspace: Workspace | None,
        ready: Callable[[], None],
    ) -> None:
        super().__init__(config)
        self._pool, self._workspace, self._ready = pool, workspace, ready

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self._workspace:
            self._workspace.open()
        else:
            self._pool.warm_up()
        self._ready()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """The workers go first, so that no request is left waiting for one."""
        self._pool.close()
        if self._workspace:
            self._workspace.close()
        await super().shutdown(sockets)


def _listen(host: str, port: int | None) -> socket.socket:
    """With no port, the usual one if it is free: a browser keeps its preferences by port."""
    if port is None:
        with suppress(SakuinError):
            return _listen(host, _USUAL_PORT)
        port = 0
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host.strip("[]"), port), family=family)
    except (OSError, TypeError) as error:
        raise refusal("cannot-listen", host=host, port=port, reason=why(error)) from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # its connections inherit it
    return listener


def _address(host: str, port: int, token: str) -> str:
    host = socket.gethostname() if host in ("0.0.0.0", "::") else host.strip("[]")
    query = f"?token={quote(token, safe='')}" if token else ""
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/{query}"
