import pytest

from support.commands import run
from support.places import ROOT


@pytest.fixture
def terms(tmp_path):
    path = tmp_path / "索引 用語.csv"
    path.write_text(
        '索引語,読み,ページ\n索引,さくいん,"3,7,8,12,13,14,15"\n𠮷田,よしだ,2\n', "utf-8"
    )
    return path


def test_text_to_standard_output_whatever_the_console(terms):
    for env in (
        {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"},
        {"PYTHONIOENCODING": "cp932"},
    ):
        done = run("build", terms, "--to", "txt", "-o", "-", "-v", env=env)
        assert done.stdout.decode() == "# さ\n索引\t3, 7, 8, 12–15\n# や\n𠮷田\t2\n"
        assert run("build", terms, "-o", terms.with_suffix(".pdf"), env=env).returncode == 0


def test_without_an_output_the_pdf_is_named_after_the_input(terms):
    assert run("build", terms.name, cwd=terms.parent).stderr == b""
    assert terms.with_suffix(".pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("arguments", "code", "said"),
    [(["--kind", "autor"], 2, "author"), (["--to", "doc"], 2, "pdf"), (["--from", "cvs"], 2, "csv"), (["--set", "grid"], 2, "KEY=VALUE"),
     (["--stage", "last"], 2, "final"), (["--style", "a5"], 1, "error[unknown-name]"),
     (["--set", "grid.colums=2"], 1, "grid.columns"), (["missing.csv"], 1, "missing.csv: error[unreadable]")],
)  # fmt: skip
def test_exit_codes(terms, arguments, code, said):
    done = run("build", terms, *arguments, cwd=terms.parent)
    assert (
        done.returncode == code and said in done.stderr.decode() and b"Traceback" not in done.stderr
    )
    assert list(terms.parent.iterdir()) == [terms]


def test_a_failed_build_leaves_the_previous_output(terms, tmp_path):
    out = tmp_path / "o.pdf"
    terms.write_text("term,reading,page\n\U0002a6d6,あ,1\n", "utf-8")
    assert run("build", terms, "-o", out).returncode == 0
    before = out.read_bytes()
    for arguments in (["--strict"], ["--stage", "final"]):
        done = run("build", terms, "-o", out, *arguments)
        assert done.returncode == 1 and f"{terms}:2: error[missing-glyph]" in done.stderr.decode()
    assert run("build", terms, "--strict", "--to", "json", "-o", "-").stdout == b""
    assert out.read_bytes() == before and len(list(tmp_path.iterdir())) == 2


def test_an_input_is_never_overwritten(terms):
    before = terms.read_bytes()
    assert b"output-is-input" in run("build", terms, "--to", "txt", "-o", terms).stderr
    assert terms.read_bytes() == before


def test_messages_in_japanese(tmp_path):
    assert (
        "ファイルを読めません"
        in run("build", tmp_path / "x.csv", env={"SAKUIN_LANG": "ja"}).stderr.decode()
    )


@pytest.mark.parametrize("stage", ["galley", "page", "final"])
def test_two_builds_are_byte_identical(stage):
    job = ROOT / "samples" / "volume-tate" / "job.yaml"
    first, second = (
        run("build", job, "--stage", stage, "-o", "-", env={"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert first.stdout == second.stdout and first.stdout.startswith(b"%PDF")


def test_guesses_can_be_corrected_and_fed_back(tmp_path):
    (tmp_path / "t.csv").write_text("term,page\n日本橋,1\n", "utf-8")
    assert run("build", "t.csv", "--guesses", "g.csv", cwd=tmp_path).returncode == 0
    lines = (tmp_path / "g.csv").read_text("utf-8-sig").splitlines()
    (tmp_path / "g.csv").write_text(f"{lines[0]}\n日本橋,やまとばし\n", "utf-8-sig")
    done = run(
        "build",
        "t.csv",
        "--set",
        "readings.dictionary=g.csv",
        "--to",
        "txt",
        "-o",
        "-",
        cwd=tmp_path,
    )
    assert (done.stdout.decode(), done.stderr) == ("# や\n日本橋\t1\n", b"")


def test_an_input_without_records_is_an_error(terms):
    terms.write_text("term,page\n", "utf-8")
    done = run("build", terms, cwd=terms.parent)
    assert done.returncode == 1 and b"error[no-records]" in done.stderr
