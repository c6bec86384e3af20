"""Running commands as a user would, and the manual's examples of them."""

import os
import re
import subprocess
import sys
import sysconfig
from pathlib import Path

from support.places import ROOT

SCRIPTS = sysconfig.get_path("scripts")


def call(command, folder, stdin=b"", **variables):
    """With the project's commands on the PATH."""
    path = SCRIPTS + os.pathsep + os.environ["PATH"]
    if command[0].startswith("sakuin"):
        command = [str(Path(SCRIPTS, command[0])), *command[1:]]
    return subprocess.run(
        command, cwd=folder, input=stdin, capture_output=True, check=False,
        env={**os.environ, "PATH": path, **variables},
    )  # fmt: skip


def run(*arguments, stdin=b"", cwd=None, env=None):
    """`sakuin` with these arguments."""
    return call([sys.executable, "-m", "sakuin", *map(str, arguments)], cwd, stdin, **(env or {}))


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def examples(name, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page(name))
