"""The examples of the manual, and the environment in which a reader would run them."""

import os
import re
import subprocess
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SCRIPTS = sysconfig.get_path("scripts")


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def examples(name, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page(name))


def run(command, folder, stdin=b"", **variables):
    """With the project's commands on the PATH."""
    path = SCRIPTS + os.pathsep + os.environ["PATH"]
    if command[0].startswith("sakuin"):
        command = [str(Path(SCRIPTS, command[0])), *command[1:]]
    return subprocess.run(
        command, cwd=folder, input=stdin, capture_output=True, check=False,
        env={**os.environ, "PATH": path, **variables},
    )  # fmt: skip
