import io
import json
import random

import pypdf
import pytest
from PIL import ImageChops

import sakuin
from sakuin.model.records import Upload
from sakuin.pipeline import run
from sakuin.proof.diff import compare, fingerprints, with_change_bars
from sakuin.proof.diff.align import aligned
from sakuin.style.job_file import job_of
from sakuin.system.pdfium import open_pdf

FAMILY = (
    "term,reading,sub,page\nあめ,,,1\nいぬ,,しば,2\nいぬ,,ちん,3\nうし,,,4\nうま,,,5\nえび,,,6\n"
    "かに,,,8\nさる,,,9\n"
)


def pdf(records, *settings, **options):
    job = job_of([Upload("terms.csv", records.encode())]).overridden(settings=settings, **options)
    run(job).write(written := io.BytesIO())
    return written.getvalue()


def foreign(data):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(data))
    for page in writer.pages:
        del page["/PieceInfo"]
    writer.write(written := io.BytesIO())
    return written.getvalue()


def fates(comparison):
    found = {
        "added": [entry.text for entry in comparison.added],
        "removed": [entry.text for entry in comparison.removed],
        "changed": [(old.text, new.text) for old, new in comparison.changed],
        "moved": [new.text for _, new in comparison.moved],
    }
    return {fate: entries for fate, entries in found.items() if entries}


@pytest.fixture(scope="module")
def first(terms):
    return pdf(terms)


@pytest.fixture(scope="module")
def corrected(terms):
    return terms.replace("さしのこと,,", "さしのこと,,999; ")


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("えび,,,6", "えび,,,6\nおび,,,7", {"added": ["おび\t7"]}),
        ("うし,,,4\n", "", {"removed": ["うし\t4"]}),
        ("うし,,,4", "うし,,,40", {"changed": [("うし\t4", "うし\t40")]}),
        ("うし,,,4", "うじ,,,4", {"changed": [("うし\t4", "うじ\t4")]}),
        ("うし,,,4", "うさぎ,,,10", {"added": ["うさぎ\t10"], "removed": ["うし\t4"]}),
        ("あめ,,", "あめ,わ,", {"moved": ["あめ\t1"]}),
        ("いぬ,,", "いぬ,わ,", {"moved": ["いぬ"]}),
        ("いぬ,", "いぬる,", {"changed": [("いぬ", "いぬる")]}),
        ("いぬ,", "やまいぬ,", {"changed": [("いぬ", "やまいぬ")]}),
        ("いぬ,,ちん", "えび,,ちん", {"moved": ["ちん\t3"]}),
    ],
)
def test_what_became_of_each_entry(before, after, expected):
    assert fates(compare(pdf(FAMILY), pdf(FAMILY.replace(before, after)))) == expected


def test_one_correction_changes_one_page(first, corrected):
    comparison = compare(first, second := pdf(corrected))
    [(_, new)] = comparison.changed
    assert comparison.changed_pages == [new.page] != [1]
    pairs = enumerate(zip(fingerprints(first), fingerprints(second), strict=True), 1)
    assert [page for page, (one, other) in pairs if one != other] == [new.page]


@pytest.mark.parametrize("style", ["a5-2col", "a5-tate-3dan"])
def test_slug_marks_and_stage_do_not_count(terms, style, monkeypatch):
    proof = pdf(terms, style=style)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400000")
    later = pdf(terms, "proof.round=2", "proof.grid=true", style=style)
    assert proof != later
    assert not compare(proof, later).differ
    assert fingerprints(proof) == fingerprints(pdf(terms, style=style, stage="final"))


def test_a_change_of_type_alone_changes_pages_but_no_entry():
    comparison = compare(
        pdf(FAMILY), pdf(FAMILY.replace("うし,", "<b>うし</b>,"), "input.markup=true")
    )
    assert (comparison.changed_pages, fates(comparison)) == ([1], {})


def test_entries_that_only_flow_or_break_otherwise_are_unchanged():
    long = (
        FAMILY
        + "International Organization for Standardization,,,"
        + " ".join(map(str, range(1, 99, 2)))
    )
    comparison = compare(pdf(long), pdf(long, style="a5-tate-3dan"))
    assert comparison.differ and not fates(comparison)


def test_a_second_use_of_a_glyph_on_another_page_changes_nothing_here(terms):
    last = terms + "ん、ん，ん,ん,1\n"
    tate = {"style": "a5-tate-3dan"}
    before, after = (pdf(last.replace("ああのこと", f"ああ{c}こと"), **tate) for c in "、，")
    assert compare(before, after).changed_pages == [1]


def test_a_proof_that_grows_or_shrinks(first, terms):
    short = pdf("\n".join(terms.splitlines()[:100]))
    count = len(fingerprints(first))
    assert compare(short, first).changed_pages == list(range(2, count + 1))
    assert compare(first, short).changed_pages == list(range(2, count + 1))


def test_equal_lines_do_not_seem_to_move():
    old = [x for n in range(50) for x in (n, "同")]
    assert len(aligned(old, old[:11] + old[12:])) == 99
    for seed in range(30):
        one, other = (random.Random(seed + n).choices(range(20), k=30) for n in (0, 100))
        pairs = aligned(one, other)
        assert pairs and all(one[a] == other[b] for a, b in pairs)
        assert all(list(side) == sorted(set(side)) for side in zip(*pairs, strict=True))


def test_files_without_manifests_are_compared_as_pictures(first, terms, corrected):
    assert not compare(foreign(first), pdf(terms, "proof.round=3")).differ
    comparison = compare(foreign(first), foreign(second := pdf(corrected)))
    assert not comparison.by_entry
    assert comparison.changed_pages == compare(first, second).changed_pages
    assert "999" in comparison.changed[0].new.text
    assert red_box(with_change_bars(comparison, changed_only=True), 0)


def red_box(data, number):
    with open_pdf(data) as document:
        red, green, _ = (
            document[number].render(1, draw_annots=False).to_pil().convert("RGB").split()
        )
    return ImageChops.subtract(red, green).point(lambda v: 255 * (v > 100)).getbbox()


@pytest.mark.parametrize("style", ["a5-2col", "a5-tate-3dan"])
def test_a_change_bar_stands_at_the_head_of_the_changed_line(terms, corrected, style):
    comparison = compare(pdf(terms, style=style), second := pdf(corrected, style=style))
    marked = with_change_bars(comparison)
    [number] = comparison.changed_pages
    rows = [
        dict(zip(("term", "page"), r.split(",,"), strict=True)) for r in corrected.splitlines()[1:]
    ]
    page = sakuin.build(rows, style=style).pages[number - 1]
    [line] = [placed for placed in page.lines if "999" in placed.line.text]
    left, top, right, bottom = (edge - page.margin for edge in red_box(marked, number - 1))
    along, across = (
        (line.y - bottom, line.x - (left + right) / 2)
        if line.vertical
        else (line.x - right, line.y - (top + bottom) / 2)
    )
    assert 1 < along < 6 and abs(across) < 2
    assert red_box(marked, 0) is None
    assert not compare(second, marked).differ


def test_a_marked_final_no_longer_claims_to_be_for_the_press():
    comparison = compare(pdf(FAMILY), pdf(FAMILY.replace("あめ,,,1\n", ""), stage="final"))
    marked = with_change_bars(comparison)
    assert red_box(marked, 0)
    assert "/GTS_PDFXVersion" not in pypdf.PdfReader(io.BytesIO(marked)).metadata


def test_the_command(cli, tmp_path, first, corrected):
    old, new, out = (tmp_path / name for name in ("初校.pdf", "再校.pdf", "差分.pdf"))
    old.write_bytes(first)
    new.write_bytes(pdf(corrected))
    assert cli("diff", old, old, "-o", out, "--changed-only").exit_code == 0
    assert not out.exists()
    result = cli("diff", old, new, "--json", "-o", out, "--changed-only")
    [page] = json.loads(result.stdout)["changed_pages"]
    assert (result.exit_code, len(pypdf.PdfReader(out).pages)) == (1, 1)
    assert f"changed  page {page}: さしのこと" in cli("diff", old, new).stdout
    assert "output-is-input" in cli("diff", old, new, "-o", new).stderr
    assert cli("diff", old, new, "--changed-only").exit_code == 2


@pytest.mark.parametrize("keep", [0, 20, 3000, -400])
def test_a_damaged_file_is_a_message(cli, tmp_path, first, keep):
    (whole := tmp_path / "a.pdf").write_bytes(first)
    (cut := tmp_path / "b.pdf").write_bytes(first[:keep])
    result = cli("diff", whole, cut)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "b.pdf: error[pdf-unreadable]" in result.stderr
