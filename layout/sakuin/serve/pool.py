"""The workers that render for the API, and the queue in front of them."""

from __future__ import annotations

import asyncio
import gc
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import ParamSpec, TypeVar

from sakuin.serve import render
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import refusal
from sakuin.serve.worker import Worker

P = ParamSpec("P")
T = TypeVar("T")

_LIFETIME = 500  # tasks; caches that strangers' input fills must not add up to the memory limit


class Pool:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._workers = [Worker(limits, render.__name__) for _ in range(limits.workers)]
        # The last one used is the warmest, and a quiet server never starts the others.
        self._idle: asyncio.LifoQueue[Worker] = asyncio.LifoQueue()
        for worker in self._workers:
            self._idle.put_nowait(worker)
        self._tasks: Counter[Worker] = Counter()
        self._admitted = 0

    def warm_up(self) -> None:
        self._workers[-1].meanwhile(gc.collect)

    @contextmanager
    def place(self) -> Iterator[None]:
        """A place in the queue. Taken before a body is read, it bounds the memory of uploads."""
        if self._admitted >= self._limits.workers + self._limits.queue:
            raise refusal("queue-full", limit=self._limits.queue)
        self._admitted += 1
        try:
            yield
        finally:
            self._admitted -= 1

    async def call(self, function: Callable[P, T], *args: P.args, **keys: P.kwargs) -> T:
        worker = await self._idle.get()
        try:
            return await worker.call(function, *args, **keys)
        finally:
            self._tasks[worker] += 1
            if self._tasks[worker] % _LIFETIME:
                worker.meanwhile(gc.collect)
            else:
                worker.renew()
            self._idle.put_nowait(worker)

    def close(self) -> None:
        for worker in self._workers:
            worker.close()
