"""Work for the second core. Its result is the same wherever it is done."""

from __future__ import annotations

import os
import pickle
import select
import signal
import sys
from _thread import start_new_thread
from collections.abc import Callable
from contextlib import suppress
from typing import Generic, NoReturn, TypeVar

T = TypeVar("T")

_may_fork = False


def use_second_core() -> None:
    """For a program that has its process to itself: a library must not fork its caller.

    Windows has no fork, and on macOS it is not safe.
    """
    global _may_fork
    _may_fork = sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1


class Aside(Generic[T]):
    """Starts `work` in a copy of this process, where any change that it makes is lost.

    If there is no such copy, or it fails, `result` does the work here.
    """

    def __init__(self, work: Callable[[], T], *, worthwhile: bool = True) -> None:
        self._work, self._child = work, 0
        if _may_fork and worthwhile:
            with suppress(OSError):  # too many processes or open files
                self._fork()

    def _fork(self) -> None:
        (answer, answering), (alive, self._lifeline) = os.pipe(), os.pipe()
        self._child = os.fork()
        if not self._child:
            os.close(self._lifeline)
            _serve(self._work, answering, alive)
        os.close(answering)
        os.close(alive)
        self._answer = os.fdopen(answer, "rb")

    def is_busy(self) -> bool:
        return bool(self._child) and not select.select([self._answer], [], [], 0)[0]

    def result(self) -> T:
        """Call it once."""
        if self._child:
            with suppress(EOFError, pickle.UnpicklingError):
                result: T = pickle.load(self._answer)
                return result
        return self._work()

    def close(self) -> None:
        if self._child:
            with suppress(OSError):  # gone already, where SIGCHLD is ignored
                os.kill(self._child, signal.SIGKILL)
                os.waitpid(self._child, 0)
            os.close(self._lifeline)
            self._answer.close()
            self._child = 0


def _serve(work: Callable[[], object], answering: int, alive: int) -> NoReturn:
    """Says nothing if it fails: the parent will meet the same fault, and report it."""

    def follow_parent() -> None:
        os.read(alive, 1)  # returns only once the parent is gone, however it went
        os._exit(1)

    try:
        start_new_thread(follow_parent, ())
        answer = pickle.dumps(work())
        with os.fdopen(answering, "wb") as pipe:
            pipe.write(answer)
    finally:
        os._exit(0)
