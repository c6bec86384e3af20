import json
import os
import re
import shutil
import sys

import pytest
from pypdf import PdfReader

import sakuin
from support.commands import call, examples, page
from support.places import ROOT


def test_the_python_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in examples("python.md", "python"):
        if not example.startswith("# cards/"):
            exec(example, names)
    assert "「版下」に読みがありません" in capsys.readouterr().out
    for name, pages in (("index.pdf", 1), ("book.pdf", 2), ("reduced.pdf", 1)):
        assert len(PdfReader(name).pages) == pages
    assert "縦組も同じように組める。" in PdfReader("book.pdf").pages[0].extract_text()


def test_the_example_of_finding_pages_runs(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "samples" / "book", tmp_path / "samples" / "book")
    monkeypatch.chdir(tmp_path)
    exec(examples("book.md", "python")[0], {})
    assert "ノンブル" in PdfReader("index.pdf").pages[0].extract_text()


def test_the_manual_lists_exactly_the_public_names():
    (table,) = [part for part in page("python.md").split("\n\n") if part.startswith("| name |")]
    listed = re.findall(r"`(\w+)`", table)
    assert sorted(listed) == sorted(sakuin.__all__) == dir(sakuin)
    assert all(getattr(sakuin, name).__name__ == name for name in listed)
    with pytest.raises(AttributeError):
        sakuin.nothing  # noqa: B018


def test_importing_the_package_loads_no_engine(tmp_path):
    code = "import sakuin, sys; print([m for m in sys.modules if m.startswith('sakuin.')])"
    assert call([sys.executable, "-c", code], tmp_path).stdout.strip() == b"[]"


@pytest.mark.skipif(not shutil.which("sh"), reason="there is no POSIX shell")
def test_the_pipe_recipe(tmp_path):
    assert call(["sh", "-c", examples("python.md", "sh")[0]], tmp_path).returncode == 0
    (sheet,) = json.loads((tmp_path / "pages.json").read_bytes())["pages"]
    (entry,) = [line for line in sheet["lines"] if line["role"] == "entry"]
    assert (entry["text"], entry["source"]) == ("索引\t7", ["<stdin>:1"])
    assert json.loads((tmp_path / "problems.json").read_bytes()) == []


def test_piped_csv_with_a_fault_gives_json_and_no_output(tmp_path):
    command = [
        "sakuin",
        "build",
        "-",
        "-o",
        "-",
        "--diagnostics",
        "json",
        "--set",
        "readings.guess=false",
    ]
    done = call(command, tmp_path, "索引語,ページ\n索引,1\n組版,2\n".encode())
    assert (done.returncode, done.stdout) == (1, b"")
    found = {(each["code"], each["file"], each["line"]) for each in json.loads(done.stderr)}
    assert found == {("reading-missing", "<stdin>", 2), ("reading-missing", "<stdin>", 3)}


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_the_make_recipe_follows_every_file_used(tmp_path):
    dictionary = tmp_path / "読み の辞書.csv"
    dictionary.write_text("索引,さくいん\n", "utf-8")
    (tmp_path / "terms.csv").write_text("term,page\n索引,3\n", "utf-8")
    (tmp_path / "house.yaml").write_text(f"readings: {{dictionary: {dictionary.name}}}", "utf-8")
    (tmp_path / "Makefile").write_text(examples("python.md", "make")[0], "utf-8")
    assert call(["make"], tmp_path).returncode == 0
    assert call(["make", "-q"], tmp_path).returncode == 0
    later = (tmp_path / "index.pdf").stat().st_mtime + 1
    os.utime(dictionary, (later, later))
    assert call(["make", "-q"], tmp_path).returncode == 1
