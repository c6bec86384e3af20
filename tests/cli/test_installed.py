"""Sakuin as users get it: from a wheel, from git, and through make."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import click
import pytest

from support.commands import SCRIPTS, run
from support.places import ROOT

needs_make = pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
SOURCES = ["layout", "styles", "fonts", "pyproject.toml", "README.md", "LICENSE"]


def succeed(*command, cwd=None, env=None):
    plain = {
        name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "GIT_"))
    }
    done = subprocess.run(
        command, cwd=cwd, env=plain | (env or {}), capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy(names, folder):
    folder.mkdir()
    for name in names:
        if (ROOT / name).is_dir():
            shutil.copytree(
                ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__")
            )
        else:
            shutil.copy(ROOT / name, folder)
    return folder


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_it_builds_outside_the_checkout(tmp_path, way):
    source = copy(SOURCES, tmp_path / "source")
    if way == "wheel":
        succeed(sys.executable, "-m", "build", "--wheel", "--no-isolation", cwd=source)
        package = str(next(source.glob("dist/*.whl")))
    elif not shutil.which("git"):
        pytest.skip("git is not installed")
    else:
        for step in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
            succeed(
                "git",
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.invalid",
                *step,
                cwd=source,
            )
        package = f"git+{source.as_uri()}"
    site = tmp_path / "site"
    succeed(sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation", "--no-index",
         "--target", site, package)  # fmt: skip
    source.rename(tmp_path / "gone")
    # -S keeps the checkout's own editable install out of sight; its dependencies stay in it.
    env = {"PYTHONPATH": os.pathsep.join([str(site), str(Path(click.__file__).parents[1])])}
    python = [sys.executable, "-S"]
    assert str(site) in succeed(
        *python, "-c", "from sakuin.style.folders import STYLES; print(STYLES)", env=env
    )
    (tmp_path / "t.csv").write_text("term,page\n索引,1\n", "utf-8")
    succeed(*python, site / "bin" / "sakuin", "build", "t.csv", "--style", "a5-tate-3dan",
         "--set", "sort.order=strokes", cwd=tmp_path, env=env)  # fmt: skip
    assert (tmp_path / "t.pdf").read_bytes().startswith(b"%PDF")


ASCII_ONLY = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}


@needs_make
@pytest.mark.skipif(os.name == "nt", reason="a venv is laid out differently there")
def test_make_installs_under_a_japanese_name_for_any_locale(tmp_path):
    project = copy(["Makefile", "pyproject.toml"], tmp_path / "新しい 本")
    (project / "layout").mkdir()
    (project / "layout" / "found.py").touch()
    succeed(sys.executable, "-m", "venv", "--without-pip", ".venv", cwd=project)
    (packages,) = project.glob(".venv/lib/*/site-packages")
    (packages / "_editable_impl_sakuin.pth").write_text(str(project / "layout"), "utf-8")
    (project / "pip.py").touch()  # stands in for pip, whose work is the line above
    succeed("make", "install", f"PYTHON={shlex.quote(sys.executable)}", cwd=project)
    succeed(project / ".venv" / "bin" / "python", "-c", "import found", env=ASCII_ONLY)


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere, file names are always Unicode")
def test_a_dictionary_that_the_locale_cannot_name_is_explained(tmp_path):
    site = tmp_path / "環境"
    (site / "sudachidict_core").mkdir(parents=True)
    (site / "sudachidict_core" / "__init__.py").touch()
    records = "term,page\n索引,1\n".encode()
    done = run("build", "-", "--to", "txt", "-o", "-", stdin=records,
               env=ASCII_ONLY | {"PYTHONPATH": str(site)})  # fmt: skip
    assert done.returncode == 1
    assert b"sudachi-path" in done.stderr and b"PYTHONUTF8" in done.stderr


def age(folder):
    """Put every file a minute back, so that the next change is plainly the newest."""
    for path in folder.rglob("*"):
        if ".venv" not in path.parts:
            os.utime(path, ns=(0, path.stat().st_mtime_ns - 60 * 10**9))


@needs_make
@pytest.mark.parametrize("kind", ["subject", "author", "kwic"])
def test_init_starts_a_job_that_make_builds_and_rebuilds_only_when_changed(tmp_path, kind):
    folder = tmp_path / "新しい 本"
    assert run("init", folder, "--kind", kind).returncode == 0
    assert succeed("make", "-j3", "galley", "page", "final", cwd=folder).count("--stage") == 3
    age(folder)
    assert "--stage" not in succeed("make", "page", cwd=folder)
    (folder / "style.yaml").touch()
    assert "--stage page" in succeed("make", cwd=folder)
    assert b"exists-already" in run("init", folder).stderr


@needs_make
def test_the_projects_makefile_follows_a_jobs_files(tmp_path):
    project = copy(["Makefile", *SOURCES], tmp_path / "project")
    (project / ".venv").mkdir()
    (project / ".venv" / "installed").touch()
    for name in ("a", "b"):
        assert run("init", tmp_path / name / "my book").returncode == 0

    def make(name):
        job = tmp_path / name / "my book" / "job.yaml"
        said = succeed(
            "make",
            "-j2",
            "page",
            "final",
            f"JOB={job}",
            f"BIN={shlex.quote(SCRIPTS)}",
            cwd=project,
        )
        age(tmp_path)
        os.utime(
            project / ".venv" / "installed", ns=(0, (project / "pyproject.toml").stat().st_mtime_ns)
        )
        return said.count("--stage")

    assert [make("a"), make("a")] == [2, 0]
    (tmp_path / "a" / "my book" / "records.csv").touch()
    assert [make("a"), make("b"), make("b")] == [2, 2, 0]
    (tmp_path / "b" / "my book" / "corrections.yaml").write_text("version: 1\n", "utf-8")
    assert [make("b"), make("b")] == [2, 0]
    assert (project / "build" / "my_book.final.pdf").is_file()
