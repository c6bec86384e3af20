"""What the machine can do to a build, and to its helper processes."""

import os
import random
import signal
import subprocess
import sys

import pytest

from support.commands import run
from support.places import ROOT

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and devices")
two_cores = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="needs two cores, on Linux"
)
SAMPLE = ROOT / "samples" / "subject" / "terms.csv"


@pytest.fixture(scope="module")
def long_index(tmp_path_factory):
    """Long enough for every helper, with findings and a missing glyph on early and late pages."""
    rng, path = random.Random(1), tmp_path_factory.mktemp("long") / "t.csv"
    kanji = [
        bytes((row, cell)).decode("euc_jp")
        for row in range(0xB0, 0xC0)
        for cell in range(0xA1, 0xFF)
    ]
    rows = ["term,reading,page"]
    for number in range(16_000):
        term = "".join(rng.choices(kanji, k=3)) + "ゆび" * (number % 400 == 0)
        term += "\U0002a6d6" * (number % 900 == 0)
        reading = "".join(rng.choices("あかさたなはまやらわ", k=6))
        rows.append(f"{term},{reading},{rng.randint(1, 999)}")
    path.write_text("\n".join(rows), "utf-8")
    return path


def build_with(prelude, *arguments):
    """Runs the command after some Python. Returns only once every process has let go of its pipes."""
    script = f"import contextlib, os, sakuin.cli, sakuin.cli.build\n{prelude}\nsakuin.cli.main()"
    command = [sys.executable, "-c", script, "build", *map(str, arguments)]
    return subprocess.run(
        command, capture_output=True, check=False, timeout=120, start_new_session=True
    )


def midway(action):
    """A prelude that does `action` while the pages are being set."""
    return (
        f"step = lambda name, done, total: 3000 < done < 3100 and {action}\n"
        "sakuin.cli.build.progress_bar = lambda: contextlib.nullcontext(step)"
    )


def test_an_unwritable_folder():
    done = run("build", SAMPLE, "-o", SAMPLE / "o.pdf")
    assert done.returncode == 1 and b"error[unwritable]" in done.stderr


@posix
def test_a_full_disk(tmp_path):
    import resource

    out = tmp_path / "o.pdf"
    out.write_bytes(b"before")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "sakuin", "build", SAMPLE, "-o", out], capture_output=True, check=False,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
    )  # fmt: skip
    assert done.returncode == 1 and b"error[unwritable]" in done.stderr
    assert out.read_bytes() == b"before" and len(list(tmp_path.iterdir())) == 1


@posix
def test_a_closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([sys.executable, "-m", "sakuin", "build", SAMPLE, "-o", "-"],
                          stdout=writing, stderr=subprocess.PIPE, check=False)  # fmt: skip
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")


@posix
@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM, getattr(signal, "SIGKILL", None)])
def test_an_interrupted_build_leaves_the_previous_output_and_no_helper(long_index, tmp_path, sent):
    out = tmp_path / "o.pdf"
    out.write_bytes(b"before")
    # A terminal sends Ctrl-C to the whole group, which here is the command's own session.
    never_done = (
        "import sakuin.pipeline as p, time; p.CompiledPart.findings = lambda _: time.sleep(999)\n"
    )
    # A suite started in the background inherits Ctrl-C as ignored.
    at_terminal = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
    has_helper = sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1
    done = build_with(
        at_terminal
        + never_done * has_helper
        + midway(f"os.kill({'0' if sent == signal.SIGINT else 'os.getpid()'}, {int(sent)})"),
        long_index,
        "-o",
        out,
    )
    assert done.returncode != 0 and b"Traceback" not in done.stderr
    assert out.read_bytes() == b"before" and list(tmp_path.iterdir()) == [out]


@two_cores
@pytest.mark.parametrize("style", ["a5-2col", "a5-tate-3dan"])
def test_the_second_core_changes_no_byte(long_index, style):
    counting = "os.register_at_fork(after_in_parent=lambda: os.write(2, b'<fork>'))"
    late = "import sakuin.paginate.findings as f; f.Findings.is_busy = lambda _: True"
    alone = "os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])"
    one, two, slow = (
        build_with(f"{counting}\n{prelude}", long_index, "--style", style, "-o", "-")
        for prelude in (alone, "", late)
    )
    assert [each.stderr.count(b"<fork>") for each in (one, two)] == [0, 3]
    assert one.stdout == two.stdout == slow.stdout and one.stdout.count(b"/Name/Comment") > 40
    assert one.stderr == two.stderr.replace(b"<fork>", b"") and b"missing-glyph" in one.stderr


@two_cores
@pytest.mark.parametrize(
    "prelude",
    ["def fork(): raise BlockingIOError\nos.fork = fork",
     "import signal; signal.signal(signal.SIGCHLD, signal.SIG_IGN)",
     "os.register_at_fork(after_in_child=lambda: os.kill(os.getpid(), 9))"],
)  # fmt: skip
def test_the_checks_are_made_whatever_becomes_of_their_helper(prelude):
    options = (SAMPLE, "--set", "checks.most_locators=2", "-o", "-")
    expected = run("build", *options).stdout
    assert b"/Name/Comment" in expected and build_with(prelude, *options).stdout == expected


@two_cores
def test_losing_the_helper_that_draws_is_an_error(long_index, tmp_path):
    out = tmp_path / "o.pdf"
    out.write_bytes(b"before")
    killed = "os.register_at_fork(after_in_child=lambda: os.kill(os.getpid(), 9))"
    done = build_with(killed, long_index, "-o", out)
    assert done.returncode == 1 and b"error[helper-lost]" in done.stderr
    assert out.read_bytes() == b"before"


def test_the_library_never_forks(long_index):
    script = (
        "import io, os, sys, sakuin\nos.fork = None\nsakuin.build(sys.argv[1]).write(io.BytesIO())"
    )
    assert subprocess.run([sys.executable, "-c", script, long_index], check=False).returncode == 0
