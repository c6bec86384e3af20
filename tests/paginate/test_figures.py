import pytest
from PIL import Image

from support.outputs import picture
from support.typeset import both_directions, near, refusal, text


def rows(result):
    return [(line.page, round(line.row)) for line in result.lines]


@both_directions
def test_a_full_measure_figure_takes_its_lines_and_is_keyed_on_proofs(direction):
    paragraphs = "あ", '<fig lines="3" label="写真1"/>', "い"
    result = text(*paragraphs, direction=direction, stage="page")
    assert result.figures() == [(0, 0, 10, 1, 3)] and rows(result) == [(0, 0), (0, 4)]
    assert [line.text for line in result.all_lines if line.role == "note"] == ["写真1"]
    assert "note" not in [line.role for line in text(*paragraphs, direction=direction).all_lines]


@both_directions
@pytest.mark.parametrize(
    ("side", "figure", "beside"), [("start", (0, 5), (6, 20)), ("end", (15, 20), (0, 14))]
)
def test_text_runs_around_a_narrow_one(direction, side, figure, beside):
    source = f'<fig lines="3" chars="5" side="{side}"/>'
    result = text(source + "あ" * 28, "い" * 54, direction=direction, chars=20)
    assert result.figures() == [(0, *figure, 0, 2)]
    assert [(line.start, line.end) for line in result.lines] == [near(beside)] * 3 + [
        near((0, 20))
    ] * 2


@both_directions
def test_one_that_does_not_fit_is_deferred_in_order_and_leaves_no_hole(direction):
    result = text(
        *["あ"] * 7, '<fig lines="5"/>', '<fig lines="1"/>', *["い"] * 5, direction=direction
    )
    assert [(page, first, last) for page, _, _, first, last in result.figures()] == [
        (1, 0, 4),
        (1, 5, 5),
    ]
    assert rows(result) == [(0, n) for n in range(10)] + [(1, 6), (1, 7)]


@both_directions
def test_a_deferred_figure_is_run_around_in_the_middle_of_a_paragraph(direction):
    result = text(
        *["あ"] * 8, '<fig lines="3" chars="5"/>' + "い" * 102, direction=direction, chars=20
    )
    assert list(map(len, result.texts[8:])) == [20, 20, 14, 14, 14, 20]


@both_directions
def test_pinned_figures(direction):
    source = 'い<fig lines="2" place="head"/><fig lines="3" place="foot"/>'
    result = text("あ", source, *["う"] * 4, direction=direction)
    assert sorted(result.figures()) == [(0, 0, 10, 0, 1), (0, 0, 10, 7, 9)]
    assert rows(result) == [(0, 2), (0, 3), (0, 4), (0, 5), (0, 6), (1, 0)]


@both_directions
def test_a_pinned_figure_never_comes_before_the_page_of_its_text(direction):
    result = text(*["あ"] * 9, 'い<fig lines="3" place="head"/>', "う", direction=direction)
    assert result.figures() == [(1, 0, 10, 0, 2)] and rows(result)[-2:] == [(0, 9), (1, 3)]


@both_directions
def test_across_columns(direction):
    result = text(
        '<fig lines="4" span="page" place="head"/>', *["あ"] * 12, direction=direction, columns=2
    )
    assert result.figures() == [(0, 0, 22, 0, 3)]
    assert [round(line.row) for line in result.lines] == [4, 5, 6, 7, 8, 9] * 2


@both_directions
@pytest.mark.parametrize(
    ("suffix", "mode"), [("png", "RGBA"), ("jpg", "CMYK"), ("tif", "I;16"), ("tif", "1")]
)
def test_an_image_and_its_caption(direction, suffix, mode, tmp_path):
    path = tmp_path / f"図.{suffix}"
    black = {"RGBA": (0, 0, 0, 255), "CMYK": (0, 0, 0, 255), "I;16": 600, "1": 0}[mode]
    Image.new(mode, (40, 40), black).save(path)
    result = text(f'<fig lines="3" src="{path}" caption="説明"/>', "あ", direction=direction)
    left, top, right, bottom = result.pages[0]["figures"][0]["box"]
    assert picture(result.bytes(), scale=2).getpixel((left + right, top + bottom)) < 60
    assert [(ln.role, ln.text, round(ln.row)) for ln in result.all_lines] == [
        ("entry", "あ", 4),
        ("title", "説明", 3),
    ]


def test_the_press_is_warned_of_a_coarse_image(tmp_path):
    Image.new("RGB", (100, 100)).save(tmp_path / "a.png")
    result = text(f'<fig lines="3" src="{tmp_path}/a.png"/>', keys={"press.pdfx": "x1a"})
    assert "144 dpi" in result.document.diagnostics[0].message


def test_a_corrupt_image_and_a_figure_larger_than_the_page_are_refused(tmp_path):
    (tmp_path / "a.png").write_bytes(b"\x89PNG\r\n\x1a\n broken")
    errors = refusal(lambda: text(f'<fig lines="3" src="{tmp_path}/a.png"/>', '<fig lines="11"/>'))
    assert [(each.code, each.line) for each in errors] == [
        ("image-unreadable", 1),
        ("figure-too-large", 2),
    ]
