"""初校, corrections, 再校, diff, final and preflight, and the final in other people's tools."""

import json
import shutil
import subprocess

import pypdf
import pytest
from PIL import Image

from sakuin.system.pdfium import open_pdf
from support.outputs import stray_ink, text_of

DPI = 150
EDITIONS = [("a5-2col", "x1a"), ("a5-tate-3dan", "x4")]


def tool(name, *arguments):
    if not shutil.which(name):
        pytest.skip(f"{name} is not installed")
    command = [name, *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@pytest.mark.parametrize(("style", "pdfx"), EDITIONS)
def test_from_first_proof_to_press(review, cli, terms, style, pdfx):
    slips = terms + "力メラ,かめら,12\n"
    review.records(slips, style=style, set={"press": {"pdfx": pdfx, "multiple": 4}})
    first, second, final = (review.folder / f"{name}.pdf" for name in ("初校", "再校", "版下"))
    assert cli("build", review.job, "-o", first).exit_code == 0
    assert "初校" in text_of(first.read_bytes())[0]
    assert "[look-alike]" in cli("check", review.job).stdout

    review.type("entry: {term: 力メラ}, heading: カメラ", "add: {term: んん, page: 7}")
    assert cli("check", review.job, "--strict").exit_code == 0
    assert cli("build", review.job, "--set", "proof.round=2", "-o", second).exit_code == 0
    result = cli("diff", first, second, "--json")
    diff = json.loads(result.stdout)
    [change], [added] = diff["changed"], diff["added"]
    assert (result.exit_code, change["new"]["text"][:3], added["text"][:2]) == (1, "カメラ", "んん")
    assert diff["changed_pages"] == [change["new"]["page"], added["page"]]

    assert cli("build", review.job, "--stage", "final", "-o", final).exit_code == 0
    padding = list(range(diff["new_pages"] + 1, len(pypdf.PdfReader(final).pages) + 1))
    assert json.loads(cli("diff", second, final, "--json").stdout)["changed_pages"] == padding
    assert cli("preflight", final, "--multiple", 4, "--strict").exit_code == 0
    assert cli("preflight", second).exit_code == 1


@pytest.fixture(scope="module", params=EDITIONS, ids=lambda edition: edition[0])
def final(request, tmp_path_factory, cli, terms):
    """Two pages with trim marks, bold, ruby, Latin and a figure that came in colour."""
    folder, (style, pdfx) = tmp_path_factory.mktemp("final"), request.param
    Image.new("RGB", (900, 500), "orange").save(folder / "図.png")
    rich = [
        '"<ruby>蟻<rt>あり</rt></ruby>（<b>Ant</b>）、「ー」",あり,12-15',
        '"あ<fig lines=""4"" src=""図.png""/>",あ,1',
    ]
    (folder / "terms.csv").write_text("\n".join([*terms.splitlines()[:120], *rich]), "utf-8")
    settings = ("input.markup=true", "press.marks=true", f"press.pdfx={pdfx}")
    options = ["--style", style, "--stage", "final", *(f"--set={each}" for each in settings)]
    result = cli("build", folder / "terms.csv", *options, "-o", folder / "final.pdf")
    assert result.exit_code == 0, result.stderr
    return folder / "final.pdf"


def test_the_final_passes_preflight(final, cli):
    assert cli("preflight", final, "--strict").exit_code == 0


def test_the_final_passes_qpdf(final):
    assert "No syntax or stream encoding errors" in tool("qpdf", "--check", final)


def test_the_final_has_no_cyan_magenta_or_yellow(final):
    lines = tool("gs", "-q", "-o", "-", "-sDEVICE=inkcov", final).splitlines()
    coverage = [[float(ink) for ink in line.split()[:4]] for line in lines]
    assert len(coverage) == len(pypdf.PdfReader(final).pages)
    assert all(inks[:3] == [0, 0, 0] and inks[3] > 0 for inks in coverage)


@pytest.mark.parametrize("renderer", ["pdftoppm", "gs"])
def test_the_final_looks_as_it_does_in_pdfium(final, renderer, tmp_path):
    if renderer == "gs":
        smooth = "-dTextAlphaBits=4", "-dGraphicsAlphaBits=4"
        tool(
            "gs", "-q", "-sDEVICE=pnggray", f"-r{DPI}", *smooth, "-o", tmp_path / "p-%d.png", final
        )
    else:
        tool("pdftoppm", "-gray", "-png", "-r", DPI, final, tmp_path / "p")
    with open_pdf(final.read_bytes()) as document:
        ours = [page.render(DPI / 72, grayscale=True).to_pil() for page in document]
    theirs = [Image.open(path).convert("L") for path in sorted(tmp_path.glob("p-*.png"))]
    for one, other in zip(ours, theirs, strict=True):
        assert stray_ink(one, other, reach=2) == 0
    assert stray_ink(ours[0], theirs[1], reach=2) > 1000  # the measure can fail
