"""Flags, files and exit codes."""

import os
import random
import shutil
import subprocess
from pathlib import Path

import pytest

from mendex.project import ours, write_idx
from sakuin.mendex.run import run
from support.commands import call

INDEX = b"\\begin{theindex}\n\n  \\item a, 1\n\n\\end{theindex}\n"


@pytest.mark.parametrize("command", [["sakuin-mendex"], ["sakuin", "mendex"]])
def test_both_names_take_the_arguments_untouched(tmp_path, command):
    write_idx("a", name="-索 引.idx")
    done = call([*command, "-gq", "--long", "--", "-索 引"], tmp_path, LC_ALL="C")
    assert (done.returncode, done.stdout) == (0, b"")
    assert Path("-索 引.ind").read_bytes() == INDEX
    assert "2 warnings" in Path("-索 引.ilg").read_text("utf-8")


def test_standard_input_to_standard_output(tmp_path):
    done = call(["sakuin-mendex"], tmp_path, b"\\indexentry{a}{1}\r\n")
    assert (done.returncode, done.stdout) == (0, INDEX)
    assert b"1 entries accepted, 0 rejected." in done.stderr
    assert not list(tmp_path.iterdir())


def test_standard_input_after_the_files(tmp_path):
    write_idx("a")
    done = call(["sakuin-mendex", "-qx", "-i", "book"], tmp_path, b"\\indexentry{a}{7}")
    assert done.returncode == 0
    assert b"a, 1, 7" in Path("book.ind").read_bytes()


def test_quiet_says_nothing_when_all_is_well(capsys):
    write_idx("索引")
    ours("book")
    assert capsys.readouterr() == ("", "")


def test_all_errors_come_at_once_and_the_old_index_stays(capsys):
    write_idx("a@b@c", "fine", "!x", "a!b!c!d!e!f", "a|b|c")
    Path("book.ind").write_bytes(b"old")
    assert run(["-q", "-s", "absent", "book", "missing"]) == 255
    errors = [line for line in capsys.readouterr().err.splitlines() if "error[" in line]
    places = ["absent", *(f"book.idx:{number}" for number in (1, 3, 4, 5)), "missing"]
    assert [line.split(": ")[0] for line in errors] == places
    assert Path("book.ind").read_bytes() == b"old"
    ending = "6 errors, written in book.ilg.\nNothing written in output file.\n"
    assert Path("book.ilg").read_text("utf-8").endswith(ending)


@pytest.mark.parametrize(
    ("entries", "flags", "code", "said"),
    [
        ([], "", 255, "mendex-no-entries"),
        (["a"], "-p odd", 255, "mendex-first-page"),
        (["a"], "-o book.idx", 255, "output-is-input"),
        (["𠮟る"], "-S", 255, "mendex-unencodable"),
        (["a}{S12"], "", 253, "mendex-page-type"),
        (["a}{" + "1-" * 10 + "1"], "", 253, "mendex-page-type"),
        (["a"], "-s bad", 253, "mendex-precedence"),
        (["a"], "-x", 0, "Usage:"),
    ],
)
def test_runs_that_write_no_index(capsys, entries, flags, code, said):
    write_idx(*entries)
    Path("bad.ist").write_text('page_precedence "nx"')
    assert run([*flags.split(), "book.idx"]) == code
    assert said in capsys.readouterr().err
    assert not Path("book.ind").exists()


def test_warnings_do_not_stop_the_index(capsys):
    Path("book.idx").write_text("\\indexentry{a}{1}\nstray\n\\indexentry{b\n")
    assert ours("-dabsent", "book") == INDEX
    assert capsys.readouterr().err.count("warning[") == 3


def test_an_unwritable_index_goes_to_standard_output(capsysbinary):
    write_idx("a")
    Path("book.ind").mkdir()
    assert run(["book"]) == 0
    out, err = capsysbinary.readouterr()
    assert out == INDEX and b"mendex-to-stdout" in err


@pytest.mark.parametrize(("wanted", "page"), [("5", 5), ("any", 13), ("odd", 13), ("even", 14)])
def test_the_first_page(wanted, page):
    write_idx("a")
    Path("book.log").write_text("[11] [12\n] File: x.sty [2024/05/01 v1.0]\n")
    assert f"\\setcounter{{page}}{{{page}}}".encode() in ours("-p", wanted, "book.idx")


@pytest.mark.parametrize(
    ("flag", "codec"), [("-S", "cp932"), ("-E", "euc_jp"), ("-J", "iso2022_jp")]
)
def test_mendexs_encodings(flag, codec):
    Path("book.idx").write_bytes("\\indexentry{ひょう@表}{1}\n".encode(codec))
    assert "\\item 表, 1" in ours(flag, "-I", "euc", "book").decode(codec)


def test_search_paths_and_defaults(monkeypatch, tmp_path):
    Path("tex/deep").mkdir(parents=True)
    Path("tex/deep/house.ist").write_text('delim_0 ": "')
    Path("tex/house.dict").write_text("甲 ん\n乙 ん\n", "utf-8")
    Path("own.dict").write_text("甲 あ\n", "utf-8")
    monkeypatch.setenv("INDEXSTYLE", f"nowhere{os.pathsep}tex//")
    monkeypatch.setenv("INDEXDICTIONARY", "tex")
    monkeypatch.setenv("INDEXDEFAULTSTYLE", "house")
    monkeypatch.setenv("INDEXDEFAULTDICTIONARY", "house")
    write_idx("乙", "か", "甲")
    found = [
        line.split()[1] for line in ours("-d", "own", "book").decode().split("\n") if ":" in line
    ]
    assert found == ["甲:", "か:", "乙:"]


def test_a_style_of_the_tex_installation():
    found = shutil.which("kpsewhich") and subprocess.run(
        ["kpsewhich", "gind.ist"], capture_output=True, check=False
    ).stdout  # fmt: skip
    if not found:
        pytest.skip("TeX's gind.ist is not installed")
    write_idx("a")
    assert b"a\\pfill 1" in ours("-s", "gind", "book")


def test_messages_in_japanese(monkeypatch, capsys):
    monkeypatch.setenv("SAKUIN_LANG", "ja")
    assert run(["absent"]) == 255
    assert "入力ファイルが見つかりません" in capsys.readouterr().err


def test_random_input_never_gives_an_internal_error(capsys):
    chance = random.Random(8)
    marks = [*'!@|(){}"\\ -ーゝ1ivxaあ\u0301\u3099\tß한①', "漢", "\U0001f600", "|(", "|)"]
    keys = ["kana_head", "line_max", "level", "page_compositor", "character_order", "script_head"]

    def noise(choices, most):
        return "".join(chance.choices(choices, k=chance.randint(1, most)))

    for _ in range(40):
        write_idx(*(f"{noise(marks, 5)}}}{{{noise('12i-c付', 3)}" for _ in range(40)))
        style = "\n".join(f'{chance.choice(keys)} "{noise(marks, 3)}"' for _ in range(2))
        Path("book.ist").write_text(f"headings_flag 1\n{style}", "utf-8")
        assert run(["-q", "-s", "book", *chance.sample(["-l", "-c", "-g"], 1), "book"]) in (
            0,
            253,
            255,
        )
        assert "internal-error" not in capsys.readouterr().err
