import csv
import io

import openpyxl
import pytest
from click.testing import CliRunner

import sakuin
from sakuin.cli import sakuin as main
from sakuin.system import background
from support.books import SAMPLE, draw_book, prose
from support.commands import run

BOOK = SAMPLE / "book.pdf"


@pytest.fixture
def command(tmp_path, monkeypatch):
    """In this process, which must not fork or stop collecting garbage."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(background, "allow_helper_processes", lambda: None)
    monkeypatch.setattr("gc.disable", lambda: None)
    return lambda *arguments: CliRunner().invoke(main, list(map(str, arguments)))


def rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def test_a_long_book_gives_the_same_rows_with_a_helper_process(tmp_path):
    path = draw_book(
        tmp_path / "b.pdf", [[prose(), "活字の話。" * (n % 7 == 0)] for n in range(30)]
    )
    terms = ["活字", *(f"{n}番目" for n in range(250))]
    done = run("find", path, "-", stdin="\n".join(["term", *terms]).encode())
    assert done.returncode == 0 and rows(done.stdout) == sakuin.find(path, terms)
    assert [row["page"] for row in rows(done.stdout)[:5]] == ["1", "8", "15", "22", "29"]


def test_what_find_writes_builds_the_index_that_the_job_does(command, tmp_path):
    assert command("find", BOOK, SAMPLE / "terms.csv", "--best", "-o", "pages.xlsx").exit_code == 0
    found, job = (
        command("build", source, "--to", "txt", "-o", "-")
        for source in ("pages.xlsx", SAMPLE / "job.yaml")
    )
    assert "禁則処理\t3\n" in found.stdout and found.stdout == job.stdout


def test_a_term_that_is_not_found_keeps_its_row_and_its_own_columns(command, tmp_path):
    (tmp_path / "terms.csv").write_text("索引語,担当\n禁足処理,甲\nトンボ,乙\nトンボ,乙\n", "cp932")
    done = command("find", BOOK, "terms.csv", "-v")
    assert [(row["term"], row["page"], row["near"], row["担当"]) for row in rows(done.stdout_bytes)] == [
        ("禁足処理", "", "禁則処理", "甲"), ("トンボ", "6", "", "乙"),
    ]  # fmt: skip
    assert "terms.csv:2: warning[term-misspelt]" in done.stderr
    assert "PDF pages 3–12 have the folios 1 to 10" in done.stderr
    assert command("find", BOOK, "terms.csv", "--strict", "-o", "out.csv").exit_code == 1
    assert not (tmp_path / "out.csv").exists()


def test_propose_gives_so_many_new_terms(command):
    done = command("find", BOOK, SAMPLE / "terms.csv", "--propose", 7)
    new = {row["term"] for row in rows(done.stdout_bytes) if row["index"]}
    assert len(new) == 7 and "活字" not in new


def test_overrides(command, tmp_path):
    (tmp_path / "terms.txt").write_text("校了\n", "utf-8")
    done = command("find", BOOK, "terms.txt", "--folio", "3=101", "--skip", "11-12")
    assert [row["page"] for row in rows(done.stdout_bytes)] == ["106"]


@pytest.mark.parametrize(
    "arguments",
    [["find", BOOK], ["find", BOOK, "--people"], ["find", BOOK, "--propose", 3, "-o", "a.pdf"], ["find", BOOK, "t.csv", "--folio", "x"],
     ["find", BOOK, "t.csv", "--skip", "5-2"], ["check", SAMPLE / "terms.csv", "--skip", "2"]],
)  # fmt: skip
def test_bad_usage(command, arguments):
    assert command(*arguments).exit_code == 2


def test_carry_keeps_the_rows_and_columns_of_the_records(command, tmp_path):
    lines = [[f"{word}を見る。", prose(2)] for word in ("活字", "組版")]
    draw_book(tmp_path / "old.pdf", lines), draw_book(tmp_path / "new.pdf", [[prose()], *lines])
    (tmp_path / "index.csv").write_text(
        '備考,索引語,頁,を見よ\n甲,組版,2,\n,写植,,組版\n乙,活字,"1, 8",\n', "utf-8"
    )
    assert command("carry", "old.pdf", "new.pdf", "index.csv", "-o", "new.xlsx").exit_code == 0
    assert list(openpyxl.load_workbook(tmp_path / "new.xlsx").active.values) == [
        ("備考", "索引語", "頁", "を見よ", "doubt"),
        ("甲", "組版", "3", None, None),
        (None, "写植", None, "組版", None),
        ("乙", "活字", "2, 8", None, "8: no page of the old edition, so left as it was"),
    ]
    refused = command("carry", "old.pdf", "new.pdf", "index.csv", "-o", "index.csv")
    assert "output-is-input" in refused.stderr


def test_check_with_a_book(command, tmp_path):
    (tmp_path / "index.csv").write_text("term,page\nトンボ,6\nゲラ,4\n", "utf-8")
    done = command("check", "index.csv", "--book", BOOK)
    assert done.stdout.startswith(
        "index.csv:3: warning[not-on-page]: 'ゲラ' is not on page 4\n  hint: Page 5 has it: "
    )
    assert done.stdout.count("warning") == 1
