import io

import pypdf
import pytest

import sakuin
from support.commands import run
from support.places import ROOT
from support.typeset import refusal

SAMPLES = sorted(path.parent.name for path in (ROOT / "samples").glob("*/job.yaml"))


@pytest.mark.parametrize("name", SAMPLES)
def test_every_sample_makes_a_final_without_a_warning(name):
    document = sakuin.build(ROOT / "samples" / name / "job.yaml", stage="final", strict=True)
    assert sum(len(page.lines) for page in document.pages) > 20


@pytest.mark.parametrize("name", ["volume", "volume-tate"])
def test_a_volume_has_true_contents_labels_and_bookmarks(name):
    document = sakuin.build(ROOT / "samples" / name / "job.yaml")
    opens = {
        placed.line.text: [p.line.text for p in page.lines if p.line.role == "folio"][-1]
        for page in document.pages
        for placed in page.lines
        if placed.line.role == "title"
    }
    listed = dict(
        p.line.text.split("\t") for p in document.pages[2].lines if p.line.role == "entry"
    )
    assert listed == {title: folio for title, folio in opens.items() if title != "目次"}
    assert len(listed) == 4
    stream = io.BytesIO()
    document.write(stream)
    pdf = pypdf.PdfReader(stream)
    assert {mark.title for mark in pdf.outline if not isinstance(mark, list)} >= set(opens)
    assert pdf.page_labels == [page.folio for page in document.pages]
    assert len(pdf.pages[2]["/Annots"]) == 4
    assert [page.left_hand for page in document.pages] == [
        (n % 2 == 0) == (name == "volume-tate") for n in range(len(document.pages))
    ]


def test_folios_restart_on_a_recto():
    folios = [page.folio for page in sakuin.build(ROOT / "samples/volume/job.yaml").pages]
    assert folios[:3] == ["i", "ii", "iii"] and folios.index("1") % 2 == 0


def job(folder, content):
    (folder / "t.csv").write_text("term,page\nあ,1\n", "utf-8")
    (folder / "book.yaml").write_text(content, "utf-8")
    return folder / "book.yaml"


def test_a_job_names_its_outputs_and_the_command_line_wins(tmp_path):
    path = job(
        tmp_path, "version: 1\ninputs: t.csv\nset: {page.size: B5}\noutputs: [o/a.pdf, o/a.txt]\n"
    )
    assert run("build", path).returncode == 0
    assert (tmp_path / "o/a.txt").read_text("utf-8") == "# あ\nあ\t1\n"
    assert round(pypdf.PdfReader(tmp_path / "o/a.pdf").pages[0].trimbox.width) == 516
    assert round(sakuin.build(path, settings={"page.size": "A4"}).pages[0].width) == 595


@pytest.mark.parametrize(
    ("content", "code", "line"),
    [("inputs: [t.csv]\nknid: author", "unknown-key", 2), ("inputs: [t.csv]\nkind: autor", "unknown-name", 2),
     ("inputs: [t.csv]\n\nstyle: a5", "unknown-name", 3), ("inputs: [t.csv]\nset:\n  grid.colums: 2", "unknown-key", 3),
     ("parts:\n- inputs: [t.csv]\n- title: x", "bad-value", 3), ("version: 9\ninputs: [t.csv]", "newer-format", 1)],
)  # fmt: skip
def test_a_fault_in_a_job_has_its_line(tmp_path, content, code, line):
    path = job(tmp_path, content)
    (error,) = refusal(lambda: sakuin.build(path))
    assert (error.code, error.file, error.line) == (code, str(path), line)


def test_fit_pages(tmp_path):
    records = tmp_path / "t.csv"
    records.write_text("term,page\n" + "".join(f"あ{n},1\n" for n in range(950)), "utf-8")

    def fit(pages):
        done = run("build", records, "--fit-pages", pages, "-o", tmp_path / "o.pdf")
        return done.returncode, len(pypdf.PdfReader(tmp_path / "o.pdf").pages), done.stderr.decode()

    assert fit(20)[:2] == (0, 11)
    code, pages, said = fit(10)
    assert (code, pages) == (0, 10) and "type.size=11Q, grid.pitch=14.5H" in said
    code, pages, said = fit(8)
    assert (code, pages) == (0, 8) and "type.size=11Q" not in said
    code, pages, said = fit(3)
    assert (code, pages) == (1, 8) and "cannot-fit" in said
