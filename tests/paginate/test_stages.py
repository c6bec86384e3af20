"""Galley, page proof and final."""

import io

import pytest

import sakuin
from support.outputs import text_of
from support.places import ROOT
from support.typeset import BODY, both_directions, index, near, refusal, text

MM = 72 / 25.4
ROWS = [(f"語{n}" + "国" * (n % 13), str(n + 1)) for n in range(25)]


@pytest.mark.parametrize("sample", ["volume", "volume-tate", "specimen", "specimen-tate"])
def test_all_stages_have_the_same_breaks(sample):
    def set_as(stage):
        pages = sakuin.build(ROOT / "samples" / sample / "job.yaml", stage=stage).pages
        return [[(p.line.role, p.line.text, p.box) for p in page.lines] for page in pages]

    def words(pages):
        return [text for page in pages for role, text, _ in page if role in BODY[:4]]

    final = set_as("final")
    assert set_as("page") == final
    assert words(set_as("galley")) == words(final)


@both_directions
def test_a_galley_is_one_numbered_column_on_a4_with_sources_readings_and_marks(direction, tmp_path):
    records = tmp_path / "terms.csv"
    records.write_text(
        "term,reading,page\n活字,かつじ,3\n写真,,4\n们,もん,5\n\U0002a6d6,ん,6\n", "utf-8"
    )
    pages = sakuin.build(records, stage="galley", settings={"direction": direction}).pages
    sides = (297, 210) if direction == "vertical" else (210, 297)  # turned, it holds more lines
    assert (len(pages), pages[0].width / MM, pages[0].height / MM) == near((1, *sides))
    notes = [placed.line.text for placed in pages[0].notes]
    assert notes[:4] == ["1", "2", "terms.csv:2", "かつじ"]
    for mark in ("［推定］", "［代替書体］", "［欠字］"):
        assert sum(mark in note for note in notes) == 1
    assert all(len(placed.ink) == 1 for placed in pages[0].notes)


@both_directions
def test_a_galley_names_the_first_of_several_sources_and_counts_the_rest(direction, tmp_path):
    records = tmp_path / "用語.csv"
    records.write_text("term,reading,page\n" + "活字,かつじ,3\n" * 3, "utf-8")
    (page,) = sakuin.build(records, stage="galley", settings={"direction": direction}).pages
    drawn = ["".join(run.text for _, run in placed.line.runs) for placed in page.notes]
    assert "用語.csv:2 +2" in drawn


@both_directions
def test_a_page_proof_has_trim_marks_and_a_slug(direction, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    result = index(ROWS, direction, stage="page", keys={"proof.round": 2})
    slug = text_of(result.bytes())[1]
    assert all(part in slug for part in ("再校", "1970-01-02", f"2 / {len(result.pages)}"))
    marks = [mark["box"] for mark in result.pages[0]["marks"]]
    assert len(marks) == 24
    for left, top, right, bottom in marks:  # none enters the bleed
        clear = min(right, bottom, result.width - left, result.height - top)
        assert clear <= -3 * MM + 0.02


@both_directions
def test_it_marks_loose_and_forced_lines_and_can_show_the_grid_and_functions(direction):
    def colours(source, **keys):
        marks = text(source, direction=direction, stage="page", keys=keys).pages[0]["marks"]
        return [mark for mark in marks if len(mark["ink"]) == 3]

    assert colours("あ<tab/><nobr>いう</nobr>") == []
    assert len(colours("あ<tab/><nobr>いう</nobr>", **{"proof.functions": True})) == 2
    assert len(colours("あ", **{"proof.grid": True})) > 10
    assert [bool(m["outline"]) for m in colours(f"あいう<nobr>{'え' * 9}</nobr>")] == [True]
    assert [bool(m["outline"]) for m in colours(f"<nobr>{'え' * 15}</nobr>")] == [False]


def test_warnings_and_findings_are_comments_on_a_proof():
    rows = [
        {"term": term, "reading": "こんぴゅーた", "page": "1"}
        for term in ("コンピュータ", "コンピューター")
    ]
    result = index([*rows, ("\U0002a6d6", "2")], stage="page")
    comments = [note.get_object()["/Contents"] for note in result.reader().pages[0]["/Annots"]]
    assert any("U+2A6D6" in each for each in comments) and any(
        "コンピュータ" in each for each in comments
    )


@both_directions
def test_spreads_are_in_binding_order(direction):
    result = index(ROWS[:1] + [(f"字{n}", "1") for n in range(29)], direction, stage="page",
                   keys={"proof.spreads": True})  # fmt: skip
    assert [page["folio"] for page in result.pages] == ["1", "2–3"]
    folios = sorted(
        (ln.page, ln.json["box"][0], ln.text) for ln in result.all_lines if ln.role == "folio"
    )
    assert [text for _, _, text in folios] == (
        ["1", "3", "2"] if result.vertical else ["1", "2", "3"]
    )
    assert (folios[0][1] < result.width) == result.vertical


@both_directions
def test_a_final_is_pdfx_with_boxes_and_nothing_but_the_book(direction):
    result = index(ROWS, direction, keys={"press.pdfx": "x1a"})
    pdf = result.reader()
    page = pdf.pages[0]
    assert (pdf.pdf_header, pdf.metadata["/GTS_PDFXConformance"]) == ("%PDF-1.3", "PDF/X-1a:2001")
    assert (page.trimbox.width, page.bleedbox.width) == near((result.width, result.width + 6 * MM))
    assert (
        "/Annots" not in page
        and result.pages[0]["marks"] == []
        and "校" not in text_of(result.bytes())[0]
    )
    assert ("/ViewerPreferences" in pdf.root_object) == result.vertical


def test_x4_carries_a_profile_that_littlecms_can_use(tmp_path):
    from PIL import Image, ImageCms

    pdf = index(ROWS, keys={"press.pdfx": "x4", "press.marks": True}).reader()
    profile = pdf.root_object["/OutputIntents"][0]["/DestOutputProfile"].get_data()
    gray = Image.new("L", (1, 1), 128)
    shown = ImageCms.profileToProfile(
        gray, io.BytesIO(profile), ImageCms.createProfile("sRGB"), outputMode="RGB"
    )
    assert 150 < shown.getpixel((0, 0))[0] < 170  # 35% reflectance
    assert b"PDF/X-4" in pdf.root_object["/Metadata"].get_data()
    assert pdf.pages[0].mediabox.width > pdf.pages[0].bleedbox.width + 20 * MM
    (tmp_path / "shop.icc").write_bytes(profile)
    own = index(
        ROWS, keys={"press.pdfx": "x4", "press.profile": str(tmp_path / "shop.icc")}
    ).reader()
    assert own.root_object["/OutputIntents"][0]["/Info"] == "shop"
    (tmp_path / "shop.icc").write_bytes(
        ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    )
    monitor = index(ROWS, keys={"press.pdfx": "x4", "press.profile": str(tmp_path / "shop.icc")})
    assert refusal(monitor.bytes)[0].code == "bad-profile"


def test_replacement_sheets_keep_their_folios():
    assert [page["folio"] for page in index(ROWS, keys={"press.pages": "1, 3-4"}).pages] == [
        "1",
        "3",
        "4",
    ]
    assert refusal(lambda: index(ROWS, keys={"press.pages": "3-40"}))[0].code == "no-such-sheet"


def test_a_final_refuses_overflow_and_dangling_references_and_lists_guesses():
    assert refusal(lambda: text('<span size="12em">あ</span>'))[0].code == "overflow"
    dangling = [{"term": "あ", "see": "い"}]
    assert "dangling-reference" in index(dangling, stage="page").codes
    assert refusal(lambda: index(dangling))[0].code == "dangling-reference"
    notes = index([{"term": "写真", "page": "1"}], groups=True).document.diagnostics
    assert "写真" in next(each.message for each in notes if each.code == "still-guessed")
