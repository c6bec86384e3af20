"""Marks whose form depends on their neighbours, combining marks, dashes and fallback faces."""

import pytest
from PIL import ImageOps

from support.outputs import picture, text_of
from support.typeset import both_directions, index, near, text


def down(words, **options):
    return text(words, direction="vertical", chars=20, **options)


def runs(result):
    return [run for line in result.lines for run in line.json["runs"]]


def glyph_ids(result):
    return [glyph for run in runs(result) for glyph in run["glyphs"]]


@pytest.mark.parametrize("typed", ["Ｄ．Ｈ．ロレンス", "２．５次元", "Ｎｏ．９", "１．序"])
def test_a_period_that_ends_no_sentence_is_a_middle_dot_in_a_vertical_line(typed):
    result = down(typed)
    assert glyph_ids(result) == glyph_ids(down(typed.replace("．", "・")))
    assert result.texts == [typed]


@pytest.mark.parametrize("typed", ["終わり．次", "これはＰＤＦ．次", "計は３．次"])
def test_a_period_that_ends_a_sentence_is_a_full_stop(typed):
    assert glyph_ids(down(typed)) == glyph_ids(down(typed.replace("．", "。")))


@both_directions
def test_marks_inside_a_number_are_set_solid(direction):
    assert text("１，２００．５", direction=direction).lines[0].end == near(6)


@pytest.mark.parametrize("typed", ["’68年", "Guns ’n’ Roses", "dogs’ 話", "‘l’art’の話"])
def test_an_apostrophe_is_no_closing_bracket(typed):
    bracket = glyph_ids(down("」"))[0]
    assert glyph_ids(down(typed)).count(bracket) == 0


def test_a_closing_quotation_mark_after_a_digit_is_still_a_bracket():
    assert glyph_ids(down("‘第1’の")) == glyph_ids(down("「第1」の"))


def test_an_apostrophe_is_set_close_to_its_number():
    result = text("’68")
    assert result.glyph("6").at - result.glyph("’").at < 0.5


@pytest.mark.parametrize(("typed", "mark", "side"), [("東経135°線", "°", 1), ("の’68年", "’", -1)])
def test_a_degree_or_an_apostrophe_stands_at_the_shoulder_of_its_number(typed, mark, side):
    result = down(typed)
    cell = int(result.glyph(typed[-3] if side > 0 else "6").at)
    assert cell < result.glyph(mark).at < cell + 0.5
    assert 0.5 < side * result.glyph(mark).side < 0.8
    assert result.lines[0].end == near(cell + 2)


@pytest.mark.parametrize(
    ("character", "turned"), [("⸺", True), ("∫", True), ("※", False), ("×", False)]
)
def test_a_character_outside_the_tables_follows_its_vertical_orientation(character, turned):
    (run,) = runs(down(character))
    assert (run["mode"] == "turned" or run["glyphs"] != glyph_ids(text(character))) == turned


def test_half_width_kana_stand_in_one_cell_with_their_voicing_mark():
    result = down("ﾊﾟｽﾞﾙ")
    assert glyph_ids(result) == glyph_ids(down("パズル"))
    assert "".join(text_of(result.bytes())[0].split()) == "ﾊﾟｽﾞﾙ"


@both_directions
@pytest.mark.parametrize("dash", "―—─")
def test_repeated_dashes_are_one_unbroken_rule_and_stay_together(direction, dash):
    ink = ImageOps.invert(picture(text(dash * 6, direction=direction).bytes(), scale=8))
    along = ink.point(lambda gray: gray > 127).getprojection()[direction == "vertical"]
    stretch = "".join(map(str, along)).strip("0")
    assert "0" not in stretch and len(stretch) == near(6 * 80, 4)
    assert (
        text(f"あいうえおかきくけ{dash * 2}こ", direction=direction).texts[1]
        == f"け{dash * 2}こ"[-3:]
    )


def ink_box(words):
    return ImageOps.invert(picture(text(words).bytes(), scale=10)).getbbox()


@pytest.mark.parametrize("base", ["T", "l", "Ō"])
def test_an_accent_sits_clear_above_its_own_letter(base):
    plain, marked = ink_box(f"ṣ{base}"), ink_box(f"ṣ{base}\u0301")
    assert marked[1] < plain[1] - 10 and marked[2] < plain[2] + 15


@both_directions
def test_combining_marks_copy_as_typed(direction):
    typed = "pitr\u0325\u0304n Ū\u0301rdhva s\u0325am"
    (copied,) = text_of(text(typed, direction=direction, chars=20).bytes())
    assert copied.split() == typed.split()


def test_tate_chu_yoko_takes_the_half_width_figures():
    two, three = (runs(down(number))[0] for number in ("88", "888"))
    assert "scale" not in two and three["scale"][0] == near(2 / 3)
    assert two["glyphs"][0] == three["glyphs"][0] != glyph_ids(text("8"))[0]


@pytest.mark.parametrize("role", ["mincho", "gothic", "bold"])
def test_a_name_is_set_in_one_face_as_dark_as_its_neighbours(role):
    def darkness(name):
        result = index([(name, "1")], keys={"type.face": role, "entries.leader": ""}, chars=30)
        fonts = {glyph.font for glyph in result.glyphs() if glyph.text.isalpha()}
        ink = ImageOps.invert(picture(result.bytes(), scale=6).crop((0, 250, 1500, 400)))
        left, _, right, _ = ink.getbbox()
        assert len(fonts) == 1
        return sum(level * count for level, count in enumerate(ink.histogram())) / (right - left)

    assert darkness("Janáček, Leos Maria") == pytest.approx(
        darkness("Janácek, Leos Maria"), rel=0.07
    )


def test_hanzi_outside_jis_are_mincho():
    assert all("Serif" in glyph.font for glyph in text("汉语詞彙吞嗎").glyphs())
