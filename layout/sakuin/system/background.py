"""Work done in a forked helper process, or in place if there is none, with the same result."""

from __future__ import annotations

import os
import pickle
import select
import signal
import sys
from _thread import start_new_thread
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO, Generic, NoReturn, TypeVar

from sakuin.model.diagnostics import SakuinError, problem

A = TypeVar("A")
T = TypeVar("T")

_BATCH = 8  # values sent at a time
_PIPE = 1 << 20  # bytes on their way; past that the sender waits, so memory stays bounded
_PROCESSOR = 36  # its place in /proc/self/stat, counted from after the name

_may_fork = False


def allow_helper_processes() -> None:
    """For a program that has its process to itself: a library must not fork its caller.

    Windows has no fork, and on macOS it is not safe.
    """
    global _may_fork
    _may_fork = sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1


class BackgroundCall(Generic[T]):
    """Starts `work` in a helper. If there is none, or it fails, `result` does the work here."""

    def __init__(self, work: Callable[[], T], *, worthwhile: bool = True) -> None:
        self._work = work
        self._helper = _Helper.start(lambda _: work()) if worthwhile else None

    def is_busy(self) -> bool:
        return self._helper is not None and self._helper.is_busy()

    def result(self) -> T:
        """Call it once."""
        if self._helper:
            with suppress(SakuinError):
                result: T = self._helper.answer()
                return result
        return self._work()

    def close(self) -> None:
        if self._helper:
            self._helper.close()


class BackgroundMap(Generic[A, T]):
    """Applies `work` to each value sent, in a helper if there is one, while more are made.

    Plain tuples are sent several times quicker than named ones.
    """

    def __init__(self, work: Callable[[A], T], *, worthwhile: bool = True) -> None:
        self._work = work
        self._batch: list[A] = []
        self._done: list[T] = []
        self._helper = _Helper.start(lambda sent: [*map(work, sent)]) if worthwhile else None

    def send(self, value: A) -> None:
        if not self._helper:
            self._done.append(self._work(value))
            return
        self._batch.append(value)
        if len(self._batch) >= _BATCH:
            self._helper.send(self._batch)
            self._batch = []

    def finish(self) -> None:
        """There are no more values."""
        if self._helper:
            self._helper.send(self._batch)
            self._helper.send(None)

    def results(self) -> list[T]:
        return self._helper.answer() if self._helper else self._done

    def close(self) -> None:
        if self._helper:
            self._helper.close()


class _Helper:
    """A copy of this process that gives one answer. Any change that it makes is lost with it."""

    @classmethod
    def start(cls, work: Callable[[Iterator[Any]], object]) -> _Helper | None:
        with suppress(OSError):  # too many processes or open files
            return cls(work) if _may_fork else None
        return None

    def __init__(self, work: Callable[[Iterator[Any]], object]) -> None:
        (asked, asking), (answer, answering), (alive, lifeline) = os.pipe(), os.pipe(), os.pipe()
        # Ctrl-C is for the parent alone, which then ends its helpers.
        blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            self._child = os.fork()
            for end in (asked, answering, alive) if self._child else (asking, answer, lifeline):
                os.close(end)
            if not self._child:
                _serve(work, asked, answering, alive)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, blocked)
        self._asking, self._answer = os.fdopen(asking, "wb"), os.fdopen(answer, "rb")
        self._lifeline = lifeline
        _keep_apart(self._child, asking)

    def send(self, batch: list[Any] | None) -> None:
        pickler = pickle.Pickler(self._asking)
        pickler.fast = True  # or it stops to look for shared objects
        try:
            pickler.dump(batch)
            self._asking.flush()
        except BrokenPipeError:
            raise SakuinError(problem("helper-lost")) from None

    def is_busy(self) -> bool:
        return not select.select([self._answer], [], [], 0)[0]

    def answer(self) -> Any:
        try:
            return pickle.load(self._answer)
        except (EOFError, pickle.UnpicklingError):
            raise SakuinError(problem("helper-lost")) from None

    def close(self) -> None:
        with suppress(OSError):  # it is gone already where SIGCHLD is ignored
            os.kill(self._child, signal.SIGKILL)
            os.waitpid(self._child, 0)
        with suppress(BrokenPipeError):
            self._asking.close()
        self._answer.close()
        os.close(self._lifeline)


def _serve(
    work: Callable[[Iterator[Any]], object], asked: int, answer: int, alive: int
) -> NoReturn:
    def follow_parent() -> None:
        os.read(alive, 1)  # returns only once the parent is gone, however it went
        os._exit(1)

    try:
        start_new_thread(follow_parent, ())
        result = work(_received(os.fdopen(asked, "rb")))
        with os.fdopen(answer, "wb") as pipe:
            pipe.write(pickle.dumps(result))
    finally:
        os._exit(0)


def _keep_apart(child: int, pipe: int) -> None:
    """Left to itself, the scheduler has a helper share our core for much of a short build."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, _PIPE)
        with suppress(OSError):
            own = int(Path("/proc/self/stat").read_bytes().rpartition(b")")[2].split()[_PROCESSOR])
            os.sched_setaffinity(child, os.sched_getaffinity(0) - {own})


def _received(pipe: BinaryIO) -> Iterator[Any]:
    while (batch := pickle.load(pipe)) is not None:
        yield from batch
