"""A folder in which to run our mendex, and the real one."""

import shutil
import subprocess
from pathlib import Path

import pytest

from sakuin.mendex.run import run

needs_upmendex = pytest.mark.skipif(
    not shutil.which("upmendex"), reason="upmendex is not installed"
)


def write_idx(*entries, name="book.idx"):
    """Each entry is `text}{page`, or just text for page 1."""
    lines = (f"\\indexentry{{{entry if '}{' in entry else entry + '}{1'}}}\n" for entry in entries)
    Path(name).write_text("".join(lines), "utf-8")


def ours(*arguments):
    assert run(["-q", "-o", "ours.ind", "-t", "ours.ilg", *map(str, arguments)]) == 0
    return Path("ours.ind").read_bytes()


def real(*arguments):
    command = ["upmendex", "-q", "-o", "real.ind", "-t", "real.ilg", *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True)
    return Path("real.ind").read_bytes()


def items(*entries, flags=(), ist=""):
    """The lines of the index, without \\item and the skips between groups."""
    write_idx(*entries)
    bare = 'preamble ""\npostamble ""\ngroup_skip ""\nitem_0 "\\n"\nheading_prefix "\\n#"\n'
    Path("book.ist").write_text(bare + ist, "utf-8")
    return ours("-s", "book", *flags, "book").decode().strip().splitlines()


def log():
    return Path("ours.ilg").read_text("utf-8")
