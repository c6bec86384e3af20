import pytest

from support.typeset import index, near, text


def modes(source, **keys):
    runs = text(source, direction="vertical", chars=30, keys=keys).lines[0].json["runs"]
    return [(run["text"], run["mode"]) for run in runs]


def glyph_ids(source, direction="vertical", **keys):
    runs = text(source, direction=direction, keys=keys).lines[0].json["runs"]
    return [glyph for run in runs for glyph in run["glyphs"]]


def test_words_are_turned_and_letters_and_acronyms_stand():
    assert modes("あindexいAうPDF") == [
        ("あ", "upright"),
        ("index", "turned"),
        ("いAうPDF", "upright"),
    ]
    assert modes("Part A of 12") == [("Part A of 12", "turned")]
    assert modes("PDF", **{"vertical.acronyms": 2}) == [("PDF", "turned")]


@pytest.mark.parametrize("number", ["24", "128"])
def test_short_numbers_stand_in_one_cell(number):
    result = text(f"あ{number}い", direction="vertical")
    digits = [result.glyph(digit) for digit in number]
    assert result.lines[0].end == near(3)
    assert [digit.at for digit in digits] == near([1.5] * len(number), 0.05)
    assert digits[0].side < 0 < digits[-1].side
    assert all(abs(digit.side) + digit.breadth / 2 <= 0.5 for digit in digits)


def test_longer_numbers_stand_one_by_one_or_become_kanji():
    assert text("1976", direction="vertical").lines[0].end == near(4)
    assert glyph_ids("1906", **{"vertical.numbers": "kanji"}) == glyph_ids("一九〇六")


def test_the_table_substitutes_and_a_style_extends_it():
    assert glyph_ids("“あ”，い．") == glyph_ids("〝あ〟、い。")
    assert glyph_ids("※", **{"vertical.forms": {"※": "＊"}}) == glyph_ids("＊")


def test_the_fonts_own_vertical_forms_are_used_without_blanket_rotation():
    for character in "：「ー、っ":
        assert glyph_ids(character) != glyph_ids(character, "horizontal")
    assert glyph_ids("；") == glyph_ids("；", "horizontal")
    assert {mode for _, mode in modes("：；「ー")} == {"upright"}


def test_an_arrow_points_down_the_line():
    arrow = text("あ→い", direction="vertical").glyph("→")
    assert arrow.length > 1.5 * arrow.breadth


def test_tate_chu_yoko_may_hold_a_subscript():
    result = text("気体<tcy>O<sub>2</sub></tcy>の量", direction="vertical")
    assert result.texts == ["気体O2の量"] and result.lines[0].end == near(5)
    assert result.glyph("2").at > result.glyph("O").at


def test_the_leader_runs_down_the_centre_to_an_upright_locator():
    result = index([("山", "24")], "vertical")
    dots = [glyph for glyph in result.glyphs() if glyph.text == "…"]
    assert len(dots) == 10 and all(abs(dot.side) < 0.03 and dot.length > 0.7 for dot in dots)
    assert [result.glyph(digit).at for digit in "24"] == near([11.5, 11.5], 0.05)


def test_class_numbers_are_all_turned():
    rows = [{"索引語": "あ", "分類記号": "158"}, {"索引語": "い", "分類記号": "141.62"}]
    assert [line.json["runs"][-1]["mode"] for line in index(rows, "vertical").lines] == [
        "turned"
    ] * 2


def test_commas_between_turned_locators_are_turned_with_them():
    rows = [{"term": "あ", "page": "3"}, {"term": "あ", "page": "9", "main": "1"}]
    runs = index(rows, "vertical", keys={"vertical.locators": "turned"}).lines[0].json["runs"]
    assert {run["mode"] for run in runs if run["text"][0] in "39,"} == {"turned"}
