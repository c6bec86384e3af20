"""A final passes preflight, or is refused."""

import io
import random
import struct

import pypdf
import pytest
from PIL import Image, ImageCms

import sakuin
from sakuin.proof.preflight import preflight
from sakuin.write.pdf.icc import gray_profile
from support.outputs import picture, written
from support.typeset import index, refusal, text

ROWS = [{"term": f"ことば{n}", "page": str(n)} for n in range(1, 90)]


def final(style="a5-2col", **settings):
    return written(sakuin.build(ROWS, style=style, stage="final", settings=settings))


def codes(action):
    return [error.code for error in refusal(action)]


def test_a_folio_off_the_page_is_a_warning_on_a_proof_and_refuses_the_final():
    keys = {"page.head": "0.2mm", "page.size": "A6", "folio.position": "head-outer"}
    assert codes(lambda: final(grid={"chars": 10, "lines": 9}, **keys)) == ["ink-off-page"]
    proof = sakuin.build(ROWS, settings={"grid": {"chars": 10, "lines": 9}, **keys})
    assert [found.code for found in proof.diagnostics] == ["ink-off-page"]


def test_ruby_off_the_page_refuses_the_final():
    words = "<ruby>索引<rt>さくいん</rt></ruby>"
    assert text(words, keys={"page.head": "6pt"}).codes == []
    assert codes(lambda: text(words, keys={"page.head": "2pt"})) == ["ink-off-page"]


@pytest.mark.parametrize("seed", range(12))
def test_whatever_the_margins_a_final_that_is_written_passes_preflight(seed):
    rng = random.Random(seed)
    places = ["head-outer", "foot-centre", "fore-edge"]
    settings = {
        "direction": rng.choice(["horizontal", "vertical"]),
        "page": {"size": "A6", "head": f"{rng.choice([1, 3, 9, 20])}mm", "gutter": f"{rng.choice([0, 8, 20])}mm"},
        "grid": {"columns": 1, "chars": rng.randint(20, 30), "lines": rng.randint(15, 21)},
        "folio": {"position": rng.choice(places), "size": rng.choice(["9Q", "30Q"])},
        "running_head.position": rng.choice(places),
    }  # fmt: skip
    try:
        pdf = final(**settings)
    except sakuin.SakuinError as error:
        assert {found.code for found in error.diagnostics if found.severity == "error"} == {
            "ink-off-page"
        }
    else:
        assert preflight(pdf) == []


def test_parts_of_two_sizes_make_no_final(tmp_path):
    (tmp_path / "a.csv").write_text("term,page\nあ,1\n", "utf-8")
    job = tmp_path / "job.yaml"
    job.write_text("parts: [{inputs: a.csv}, {inputs: a.csv, style: b5-3col}]", "utf-8")
    assert codes(lambda: written(sakuin.build(job, stage="final"))) == ["press-size"]


@pytest.mark.parametrize("given", ["Japan Color 2001 Coated", "JapanColor2001Coated", "jc200103"])
def test_a_condition_is_written_by_its_reference_name(given):
    pdf = final(**{"press.condition": given})
    (intent,) = pypdf.PdfReader(io.BytesIO(pdf)).root_object["/OutputIntents"]
    assert intent["/OutputConditionIdentifier"] == "JC200103"


def test_a_condition_that_is_not_registered_is_refused_and_found_by_preflight():
    assert codes(lambda: final(**{"press.condition": "うちの標準"})) == ["condition-unknown"]
    spoilt = final().replace(b"(JC200103)", b"(JapanCol)")
    assert [found.code for found in preflight(spoilt)] == ["press-intent"]


def test_a_version_4_profile_goes_only_into_x4(tmp_path):
    profile = bytearray(gray_profile())
    profile[8] = 4
    (tmp_path / "v4.icc").write_bytes(profile)
    keys = {"press.profile": str(tmp_path / "v4.icc")}
    assert codes(lambda: final(**keys)) == ["profile-too-new"]
    pdf = final(**keys, **{"press.pdfx": "x4"})
    assert preflight(pdf) == []
    assert "press-intent" in [
        found.code for found in preflight(pdf.replace(b"PDF-1.6", b"PDF-1.3"))
    ]


def half_gray(mode):
    if mode == "LAB":
        rgb, lab = ImageCms.createProfile("sRGB"), ImageCms.createProfile("LAB")
        return ImageCms.buildTransform(rgb, lab, "RGB", "LAB").apply(
            Image.new("RGB", (8, 8), "gray")
        )
    pixel = {
        "I;16B": b"\x80\x00",
        "I;16": b"\x00\x80",
        "F": struct.pack("f", 0.5),
        "CMYK": b"\0\0\0\x7f",
    }
    return Image.frombytes(mode, (8, 8), pixel[mode] * 64)


@pytest.mark.parametrize("mode", ["I;16B", "I;16", "F", "LAB", "CMYK"])
def test_a_tiff_prints_in_its_own_gray(tmp_path, mode):
    half_gray(mode).save(path := tmp_path / "scan.tif")
    result = text(f'<fig src="{path}" lines="5"/>', keys={"press.pdfx": "x1a"})
    assert picture(result.bytes(), scale=1).getpixel((100, 95)) == pytest.approx(128, abs=4)


def test_a_vertical_galley_fills_its_sheet_with_tiers():
    result = index([(f"語{n}", "1") for n in range(100)], "vertical", chars=14, stage="galley")
    page = result.pages[0]
    tops = sorted({round(line["box"][1]) for line in page["lines"] if line["role"] == "entry"})
    assert len(tops) == 2 and tops[1] > page["height"] / 2
    assert [line.text for line in result.lines] == [f"語{n}\t1" for n in range(100)]
