"""A process that runs functions for the server, one at a time and within limits."""

from __future__ import annotations

import asyncio
import gc
import os
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from multiprocessing import get_context
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, ParamSpec, TypeVar, cast

from sakuin.model.diagnostics import SakuinError
from sakuin.serve.confine import OUT_OF_MEMORY, confine, deadline
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import portable, refusal

P = ParamSpec("P")
T = TypeVar("T")

_GRACE = 5  # seconds after its time limit at which a worker ends itself
_START = 120  # seconds allowed for starting, which no request is charged for


class Worker:
    """The process starts when it is needed, and again after it was killed or crashed."""

    def __init__(self, limits: Limits, module: str) -> None:
        """`module` holds the functions that will be called; it is imported in advance."""
        self._limits, self._module = limits, module
        # One thread puts the calls in order. It also starts the process, and must outlive it:
        # Linux takes the end of that thread for the death of the parent.
        self._thread = ThreadPoolExecutor(1)
        self._process: BaseProcess | None = None
        self._pipe: Connection
        self._closed = False

    async def call(self, function: Callable[P, T], *args: P.args, **keys: P.kwargs) -> T:
        """Raises SakuinError: the function's own, or one that says which limit was met."""
        if self._closed:
            raise refusal("server-stopping")
        exchange = self._thread.submit(self._exchange, (function, args, keys))
        return cast(T, await asyncio.wrap_future(exchange))

    def meanwhile(self, function: Callable[[], object]) -> None:
        """Have a chore done before the next call, without waiting for it."""
        if not self._closed:
            self._thread.submit(self._exchange, (function, (), {}))

    def renew(self) -> None:
        """Give back all that the process has gathered."""
        if not self._closed:
            self._thread.submit(self._end)

    def close(self) -> None:
        self._closed = True
        if process := self._process:
            process.kill()
        self._thread.shutdown()
        self._end()

    def _exchange(self, task: object) -> object:
        try:
            if not (self._process and self._process.is_alive()):
                self._start()
            self._pipe.send(task)
            answer = self._receive(self._limits.time)
        except (OSError, EOFError):
            raise self._cause_of_death() from None
        if isinstance(answer, SakuinError):
            raise answer
        return answer

    def _start(self) -> None:
        self._end()
        if self._closed:
            raise EOFError
        context = get_context("spawn")  # the same everywhere, and safe beside threads
        self._pipe, theirs = context.Pipe()
        process = context.Process(
            target=_work, args=(theirs, self._limits, self._module), daemon=True
        )
        with theirs:
            process.start()
        self._process = process
        self._receive(_START)

    def _receive(self, seconds: int) -> object:
        if not self._pipe.poll(seconds):
            self._end()
            raise refusal("render-too-slow", limit=seconds)
        return self._pipe.recv()

    def _cause_of_death(self) -> SakuinError:
        if self._process:
            self._process.join(_GRACE)
        code = self._end()
        if self._closed:
            return refusal("server-stopping")
        if code == OUT_OF_MEMORY:
            return refusal("render-too-large", limit=self._limits.memory)
        return refusal("worker-died", status=code)

    def _end(self) -> int | None:
        process, self._process = self._process, None
        if process is None:
            return None
        process.kill()
        process.join()
        self._pipe.close()
        return process.exitcode


def _work(pipe: Connection, limits: Limits, module: str) -> None:
    try:
        confine(limits.memory)
        import_module(module)
        gc.disable()  # a volume is millions of small objects; the server says when to collect
        gc.freeze()
        with suppress(EOFError, OSError):
            pipe.send(None)
            while True:
                _do_one(pipe, limits)
    except MemoryError:
        os._exit(OUT_OF_MEMORY)


def _do_one(pipe: Connection, limits: Limits) -> None:
    function, args, keys = pipe.recv()
    answer: Any
    with deadline(limits.time + _GRACE):
        try:
            answer = function(*args, **keys)
        except SakuinError as error:
            if isinstance(error.__cause__, MemoryError):
                raise error.__cause__ from None
            answer = SakuinError(*portable(error.diagnostics))
        except MemoryError:
            raise
        except Exception as error:
            answer = internal_error(error)
    pipe.send(answer)


def internal_error(error: BaseException) -> SakuinError:
    if os.environ.get("SAKUIN_TRACEBACK"):
        traceback.print_exception(error)
    return refusal("internal-error", reason=f"{type(error).__name__}: {error}")
