import importlib
import re
import shlex
import shutil

import pytest

from sakuin.pipeline.final import REFUSED
from sakuin.system import registry
from support.commands import examples, page, run
from support.places import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def by_name(pages):
    return pytest.mark.parametrize("path", pages, ids=lambda path: path.name)


@pytest.fixture
def tables(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs" / "tools")
    return importlib.import_module("tables")


def test_the_generated_tables_are_current(tables):
    texts = {path.name: path.read_text("utf-8") for path in PAGES}
    stale = [name for name, text in texts.items() if tables.regenerated(text) != text]
    assert not stale, "run make docs"
    used = [region[2] for text in texts.values() for region in tables.REGION.finditer(text)]
    assert sorted(used) == sorted(tables.TABLES)


@pytest.mark.parametrize(
    ("group", "name", "option"),
    [("readers", "records.md", "--from"), ("writers", "commands.md", "--to")],
)
def test_every_format_is_listed(group, name, option):
    (table,) = [part for part in page(name).split("\n\n") if part.startswith(f"| `{option}` |")]
    first_cells = " ".join(row.split("|")[1] for row in table.splitlines()[2:])
    assert sorted(re.findall(r"`(\w+)`", first_cells)) == registry.names(group)


def test_what_a_final_refuses_is_listed():
    (sentence,) = [part for part in page("messages.md").split("\n\n") if part.startswith("A final")]
    assert sorted(re.findall(r"`([\w-]+)`", sentence)) == sorted(REFUSED)


def commands_on_samples(path):
    blocks = [block for block in examples(path.name, "sh") if "samples/" in block]
    return [shlex.split(line, comments=True) for block in blocks for line in block.splitlines()]


@by_name([path for path in PAGES[1:] if commands_on_samples(path)])
def test_the_examples_on_samples_run(path, tmp_path):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    for program, *arguments in commands_on_samples(path):
        done = run(*arguments, cwd=tmp_path)
        assert (program, done.returncode) == ("sakuin", 0), done.stderr.decode()


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@by_name(PAGES)
def test_links_lead_somewhere(path):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", path.read_text("utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = path.parent / file if file else path
        assert target.exists() and (not anchor or anchor in anchors(target)), (file, anchor)
    assert path.name == "README.md" or f"docs/{path.name}" in PAGES[0].read_text("utf-8")
