"""A real server in a process of its own, and a job for it. The benchmark uses them too."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product
from tempfile import TemporaryFile

import httpx

PATIENCE = 90  # seconds; a busy machine is slow, and only a failure waits this long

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


def write_job(folder, style="a5-2col"):
    """A few pages: the records above on the first, and filler after them."""
    filler = "".join(f"{word},{word},{n}\n" for n, word in enumerate(_FILLER, 100))
    (folder / "terms.csv").write_text(RECORDS + filler, "utf-8")
    (folder / "style.yaml").write_text(f"extends: {style}\n", "utf-8")
    job = "inputs: [terms.csv]\nstyle: style.yaml\ntitle: 事項索引\n"
    (folder / "job.yaml").write_text(job, "utf-8")
    return folder / "job.yaml"


@dataclass
class Server:
    process: subprocess.Popen
    url: str
    http: httpx.Client


@contextmanager
def serving(*arguments):
    command = [sys.executable, "-m", "sakuin", "serve", "--port", "0", *map(str, arguments)]
    environment = {**os.environ, "SAKUIN_LANG": "en", "SAKUIN_TOKEN": ""}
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
