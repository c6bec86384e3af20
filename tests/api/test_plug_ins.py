"""The manual's plug-in, installed in a folder of its own beside a broken one."""

import sys
from importlib.metadata import entry_points
from importlib.util import find_spec

import pytest
from pypdf import PdfReader

from support.commands import call, examples

GROUPS = ("readers", "kinds", "orders", "writers", "styles")
RAISING = """
from sakuin import Kind, Order, Reader, Writer

def fail(*arguments):
    raise KeyError("oops")

readers, kinds, orders, writers = Reader(fail), Kind(fail), Order((fail,)), Writer(fail)
"""
USES = {
    "readers": "--from {}", "kinds": "--kind {}", "orders": "--set sort.order={}",
    "writers": "--to {}",
}  # fmt: skip


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if not (find_spec("pip") and find_spec("hatchling")):
        pytest.skip("pip and hatchling are needed to install the plug-in")
    source, target = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    (source / "pyproject.toml").write_text(examples("python.md", "toml")[0], "utf-8")
    for example in examples("python.md", "python") + examples("python.md", "yaml"):
        if example.startswith("# cards/"):
            path = source / example.splitlines()[0][2:]
            path.parent.mkdir(exist_ok=True, parents=True)
            path.write_text(example, "utf-8")
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--disable-pip-version-check"]
    done = call([sys.executable, "-m", "pip", "install", *offline, "--target", target, "."], source)
    assert done.returncode == 0, done.stderr
    _add_broken(target)
    return target


def _add_broken(site):
    (site / "raising.py").write_text(RAISING)
    (site / "broken-1.dist-info").mkdir()
    (site / "broken-1.dist-info/METADATA").write_text("Name: broken\nVersion: 1\n")
    points = (
        f"[sakuin.{group}]\nabsent = no_such_module:x\nraising = raising:{group}\n"
        + "txt = raising:writers\n" * (group == "writers")
        for group in GROUPS
    )
    (site / "broken-1.dist-info/entry_points.txt").write_text("".join(points))


@pytest.fixture
def sakuin(site, tmp_path):
    (tmp_path / "notes.cards").write_text("あいうえお=1\nん=2\nかき=3\nかき=9\n", "utf-8")
    return lambda command: call(command.split(), tmp_path, PYTHONPATH=str(site))


def test_the_built_in_ones_are_entry_points():
    assert all(entry_points(group=f"sakuin.{group}") for group in GROUPS)


def test_the_manuals_plug_in_adds_one_of_each(sakuin, tmp_path):
    results = [sakuin(line) for line in examples("python.md", "sh")[1].splitlines()]
    assert [done.returncode for done in results] == [0, 0], results
    assert (tmp_path / "notes.md").read_text("utf-8") == "- ん 2\n- かき 3, 9\n- あいうえお 1\n"
    (sheet,) = PdfReader(tmp_path / "tally.pdf").pages
    assert float(sheet.trimbox.width) == pytest.approx(100 * 72 / 25.4, abs=0.01)
    assert "かき" in sheet.extract_text()


def test_a_plug_in_reports_bad_input_in_its_own_words(sakuin, tmp_path):
    (tmp_path / "notes.cards").write_text("あ=1\nい\n", "utf-8")
    done = sakuin("sakuin build notes.cards")
    assert done.returncode == 1
    assert b"notes.cards:2: error[plug-in-error]: no page" in done.stderr


def test_a_plug_in_cannot_replace_a_built_in(sakuin):
    done = sakuin("sakuin build notes.cards --to txt -o -")
    assert done.returncode == 0
    assert "かき\t3, 9" in done.stdout.decode()


def test_a_broken_folder_of_styles_is_named_and_the_rest_are_listed(sakuin):
    done = sakuin("sakuin styles")
    assert done.returncode == 0
    assert b"postcard" in done.stdout
    assert b"plug-in-skipped" in done.stderr


@pytest.mark.parametrize("name", ["absent", "raising"])
@pytest.mark.parametrize("group", USES)
def test_a_broken_plug_in_is_named(sakuin, tmp_path, group, name):
    done = sakuin(f"sakuin build notes.cards -o out.txt {USES[group].format(name)}")
    assert done.returncode == 1
    assert b"plug-in" in done.stderr
    assert b"error[plug-in-broken]" in done.stderr
    assert (b"no_such_module" if name == "absent" else b"oops") in done.stderr
    assert b"Traceback" not in done.stderr
    assert not (tmp_path / "out.txt").exists()
