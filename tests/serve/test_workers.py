import asyncio
import os
import re
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

import pytest

from sakuin import SakuinError
from sakuin.serve.limits import Limits
from sakuin.serve.refusal import status_of
from sakuin.serve.worker import Worker
from serve.harness import PATIENCE, Editor, codes, eventually, serving, write_job

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="looks at processes through /proc")
ENDLESS = {"records": [{"term": "a" * 60, "page": 1}], "set": {"kinsoku.nobr": ["(a+)+b"]}}


@pytest.mark.parametrize(
    ("limits", "task", "code", "status"),
    [
        (Limits(time=1), (re.match, "(a+)+b", "a" * 60), "render-too-slow", 503),
        (Limits(memory=200), (os.urandom, 400 << 20), "render-too-large", 503),
        (Limits(), (os._exit, 9), "worker-died", 503),
        (Limits(), (int, "x"), "internal-error", 500),
    ],
)
def test_a_task_that_fails_says_why_and_spoils_no_other(limits, task, code, status):
    async def fail_then_succeed(worker):
        with pytest.raises(SakuinError, match=code) as raised:
            await worker.call(*task)
        assert status_of(raised.value) == status
        assert await worker.call(os.getpid) != os.getpid()

    with closing(Worker(limits, "os")) as worker, ThreadPoolExecutor(1) as thread:
        # In a thread of its own, since Playwright may have a loop running in this one.
        thread.submit(asyncio.run, fail_then_succeed(worker)).result()


@pytest.mark.parametrize(
    ("script", "status"),
    [
        ("with deadline(0.1): re.match('(a+)+b', 'a' * 60)", 1),
        ("p = get_context('spawn').Process(target=keep_watch, args=(1,)); p.start(); p.join()\n"
         "exit(p.exitcode)", 86),
    ],
)  # fmt: skip
def test_a_worker_ends_itself_where_the_kernel_cannot_be_asked(script, status):
    imports = "import re\nfrom multiprocessing import *\nfrom sakuin.serve.confine import *\n"
    ended = subprocess.run([sys.executable, "-c", imports + script], timeout=PATIENCE, stderr=-1)
    assert (ended.returncode, ended.stderr) == (status, b"")


def status(pid):
    """The fields of /proc/PID/stat after the name: state, parent…; none once it has gone."""
    with suppress(OSError):
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
        return fields if fields[0] != "Z" else []
    return []


def children(server):
    pids = (int(path.name) for path in Path("/proc").glob("[0-9]*"))
    return [pid for pid in pids if status(pid)[1:2] == [str(server.process.pid)]]


def workers(server):
    return [p for p in children(server) if b"spawn_main" in Path(f"/proc/{p}/cmdline").read_bytes()]


def start_endless_render(server, threads):
    """Returns its reply to come, and its worker, once that is past the point of no return."""
    server.http.post("/v1/check", json={"records": [{"term": "ア"}]}).raise_for_status()
    worker = max(workers(server), key=lambda pid: int(status(pid)[19]))  # the youngest
    ticks = int(status(worker)[11])
    reply = threads.submit(server.http.post, "/v1/render", json=ENDLESS)
    eventually(lambda: reply.done() or int(status(worker)[11]) > ticks + 50)
    assert not reply.done(), reply.result().text
    return reply, worker


@on_linux
def test_a_heavy_render_blocks_nothing_and_a_crash_is_survived(tmp_path):
    limits = "--limit", "workers=1", "--limit", "queue=0"
    with ThreadPoolExecutor(1) as threads, serving(write_job(tmp_path), *limits) as server:
        editor = Editor(server.http)
        ref = editor.ref("校正")
        reply, worker = start_endless_render(server, threads)
        assert server.http.get("/healthz").status_code == 200
        editor.edit(ref, locators="41").raise_for_status()
        assert editor.entry(ref)["tail"] == "41"
        full = server.http.post("/v1/render", json=ENDLESS)
        assert (full.status_code, codes(full)) == (429, ["queue-full"])
        for pid in workers(server):
            os.kill(pid, signal.SIGKILL)
        assert (reply.result().status_code, codes(reply.result())) == (503, ["worker-died"])
        assert not status(worker)
        server.http.post("/v1/render", json={"records": [{"term": "ア"}]}).raise_for_status()
        eventually(lambda: editor.post("entry", ref=ref).is_success)


@on_linux
@pytest.mark.parametrize("end", ["SIGKILL", "SIGINT"])
def test_no_worker_outlives_the_server(end):
    with ThreadPoolExecutor(1) as threads, serving() as server:
        _, worker = start_endless_render(server, threads)
        left = children(server)
        assert worker in left
        server.process.send_signal(getattr(signal, end))
        assert server.process.wait(PATIENCE) == (0 if end == "SIGINT" else -9)
        eventually(lambda: not any(map(status, left)))
