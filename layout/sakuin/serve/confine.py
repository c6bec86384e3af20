"""How a worker process limits itself, and makes sure that it ends with the server."""

from __future__ import annotations

import ctypes
import faulthandler
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import parent_process
from threading import Thread

OUT_OF_MEMORY = 86  # an exit code
_PR_SET_PDEATHSIG = 1
_GLANCE = 0.1  # seconds


def confine(megabytes: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which ends us
    allowed = None if _ask_the_kernel(megabytes << 20) else megabytes << 20
    Thread(target=keep_watch, args=(allowed,), daemon=True).start()


def _ask_the_kernel(allowed: int) -> bool:
    """Only Linux both enforces a data limit and ends a child with its parent."""
    if sys.platform == "linux":
        import resource

        with suppress(OSError, ValueError, AttributeError):
            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_DATA, (allowed, allowed))
            return True
    return False


def keep_watch(allowed: int | None) -> None:
    """End the process once the server is gone, or it has used more than `allowed` bytes."""
    server = parent_process()
    while server and server.is_alive():
        if allowed and _peak_memory() > allowed:
            os._exit(OUT_OF_MEMORY)
        server.join(_GLANCE if allowed else None)
    os._exit(1)


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """A runaway regular expression stops all Python threads, but not faulthandler's."""
    with open(os.devnull, "w") as nowhere:  # noqa: PTH123
        faulthandler.dump_traceback_later(seconds, file=nowhere, exit=True)
        try:
            yield
        finally:
            faulthandler.cancel_dump_traceback_later()


def _peak_memory() -> int:
    if sys.platform == "win32":
        # PROCESS_MEMORY_COUNTERS: two 32-bit counts, then eight sizes, the peak working set first.
        counters = (ctypes.c_size_t * (8 // ctypes.sizeof(ctypes.c_size_t) + 8))()
        this_process = ctypes.c_void_p(-1)
        ctypes.windll.psapi.GetProcessMemoryInfo(this_process, counters, ctypes.sizeof(counters))
        return int(counters[-8])
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak if sys.platform == "darwin" else peak << 10
