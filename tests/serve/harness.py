"""A real server in a process of its own, and a job for it. The benchmark uses them too."""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product
from tempfile import TemporaryFile

import httpx

PATIENCE = int(
    os.environ.get("PAT", 90)
)  # seconds; a busy machine is slow, and only a failure waits this long
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")

RECORDS = """term,reading,page
愛書家,あいしょか,12
赤字,あかじ,"3, 7"
印刷,いんさつ,20
奥付,,88
活字,かつじ,31
校正,こうせい,40
コンピュータ,こんぴゅーた,51
コンピューター,こんぴゅーたー,52
索引,さくいん,5
索引,さくいん,9
泉幣圖說,せんぺいずせつ,64
<img src=x onerror=alert(1)>,たぐ,70
"""
_FILLER = ["".join(kana) for kana in product("ナハマヤラワ", "カキクケコ", "サシスセソタチ")]


def write_job(folder):
    """Three pages: the records above on the first, and filler after them."""
    filler = "".join(f"{word},{word},{n}\n" for n, word in enumerate(_FILLER, 100))
    (folder / "terms.csv").write_text(RECORDS + filler, "utf-8")
    (folder / "style.yaml").write_text("extends: a5-2col\n", "utf-8")
    job = "inputs: [terms.csv]\nstyle: style.yaml\ntitle: 事項索引\n"
    (folder / "job.yaml").write_text(job, "utf-8")
    return folder / "job.yaml"


@dataclass
class Server:
    process: subprocess.Popen
    url: str
    http: httpx.Client


@contextmanager
def serving(*arguments, verb="serve", **variables):
    command = [sys.executable, "-m", "sakuin", verb, "--port", "0", *map(str, arguments)]
    environment = {**os.environ, "SAKUIN_LANG": "en", "SAKUIN_TOKEN": "", **variables}
    with (
        TemporaryFile() as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, env=environment) as process,
    ):
        try:
            address = re.search(rb"http://[^/]+", process.stdout.readline())
            assert address, _read(log)
            url = address[0].decode()
            with httpx.Client(base_url=url, timeout=PATIENCE, trust_env=False) as http:
                yield Server(process, url, http)
        finally:
            process.terminate()
            try:
                process.wait(PATIENCE)
            finally:
                process.kill()
        assert "Traceback" not in _read(log), _read(log)


def opened(target, *arguments):
    return serving(target, "--no-browser", *arguments, verb="open")


def _read(log):
    log.seek(0)
    return log.read().decode(errors="replace")


def eventually(condition):
    """The first true value of `condition()`."""
    until = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < until, "it never came true"
        time.sleep(0.05)
    return value


def codes(response):
    return [each["code"] for each in response.json()["diagnostics"]]


class Editor:
    """Works the review page's routes as its scripts do."""

    def __init__(self, http):
        self.http = http

    def get(self, route, **query):
        return self.http.get(f"/review/{route}", params=query).raise_for_status().json()

    def post(self, route, **body):
        return self.http.post(f"/review/{route}", json=body)

    def settled(self, stage="page"):
        """The state, once the proof has caught up with the files."""
        state = self.get("state", stage=stage)
        until = time.monotonic() + PATIENCE
        while state["setting"]:
            assert time.monotonic() < until, "the volume was never set"
            state = self.get("state", stage=stage, after=state["serial"])
        return state

    def headings(self, query):
        self.settled()
        return [hit["ref"]["path"][-1] for hit in self.get("search", query=query)["items"]]

    def ref(self, heading):
        self.settled()
        return self.get("search", query=f'"{heading}"')["items"][0]["ref"]

    def entry(self, ref):
        self.settled()
        return self.post("entry", ref=ref).raise_for_status().json()

    def edit(self, ref, action="change", **values):
        return self.post("corrections", edits=[{"ref": ref, "action": action, **values}])

    def undo(self, reply):
        """Sends the requests that take back the change that `reply` answered. Returns the last."""
        steps = reply.raise_for_status().json()["undo"]
        return [self.http.post(step["route"], json=step["body"]) for step in steps][-1]

    def upload(self, name, data):
        return self.http.post("/folder/uploads", files={"file": (name, data)})


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=CHROMIUM, args=quiet, timeout=1000 * PATIENCE
        )
        try:
            yield browser
        finally:
            browser.close()
