"""Markup within the line, judged from the glyphs in the PDF."""

import pytest
from PIL import Image

from sakuin.style.load import load_style
from sakuin.typeface.font_set import role_chains
from support.outputs import picture, text_of
from support.typeset import both_directions, index, near, refusal, text


@both_directions
def test_repeat(direction):
    assert text('<repeat n="7">＊</repeat>', direction=direction).texts == ["＊" * 7]


@both_directions
def test_scripts_are_small_and_off_centre(direction):
    result = text("国<sup>田</sup>国<sub>回</sub>", direction=direction)
    base, high, low = map(result.glyph, "国田回")
    assert high.side > 0.15 and low.side < -0.15
    assert high.length == near(0.6 * base.length, 0.06)


@both_directions
def test_wide_and_tall_are_the_glyphs_own_whatever_the_direction(direction):
    def width_and_height(source):
        glyph = text(source, direction=direction).glyph("国")
        sizes = glyph.length, glyph.breadth
        return sizes[::-1] if direction == "vertical" else sizes

    width, height = width_and_height("国")
    assert width_and_height('<span wide="50%">国</span>') == near((width / 2, height), 0.02)
    assert width_and_height('<span tall="0.5">国</span>') == near((width, height / 2), 0.02)


@both_directions
def test_size_and_letter_spacing(direction):
    assert text('<span size="15pt">あい</span>', direction=direction).lines[0].end == near(3)
    spaced = text('<span track="1/2em">国田</span>', direction=direction)
    assert spaced.glyph("田").at - spaced.glyph("国").at == near(1.5, 0.04)


@both_directions
def test_a_large_span_takes_more_rows(direction):
    result = text("あ", '<span size="3em">い</span>', "う", direction=direction)
    assert [line.row for line in result.lines] == near([0, 1.5, 3])


@both_directions
def test_faces(direction):
    result = text('明<span face="gothic">角</span><b>太</b><i>it</i>', direction=direction)
    fonts = [result.glyph(character).font for character in "明角太t"]
    for font, name in zip(fonts, ("SerifJP", "SansJP", "Bold", "Italic"), strict=True):
        assert name in font


@both_directions
def test_an_overlay_takes_one_cell(direction):
    result = text("あ<overlay>○印</overlay>い", direction=direction)
    ring, inside = result.glyph("○"), result.glyph("印")
    assert result.lines[0].end == near(3)
    assert inside.at == near(ring.at, 0.05) and inside.length < 0.75 * ring.length


@both_directions
def test_kenten_stand_beside_each_character_but_not_punctuation(direction):
    marks = [g for g in text("<em>あ、い</em>", direction=direction).glyphs() if g.text in "•﹅"]
    assert [mark.at for mark in marks] == near([0.5, 2.5], 0.06)
    assert all(0.6 < mark.side < 0.9 for mark in marks)


@both_directions
def test_warichu_is_two_lines_in_one(direction):
    result = text("あ<warichu>国田回目固</warichu>い", "う", direction=direction)
    assert result.lines[0].end == near(3.5)
    assert [result.glyph(c).side > 0 for c in "国田回目固"] == [True] * 3 + [False] * 2
    assert result.lines[1].row == near(1)


@both_directions
def test_warichu_runs_on_to_the_next_line(direction):
    result = text(f"あいうえおか<warichu>{'国' * 24}</warichu>き", direction=direction)
    assert result.texts == ["あいうえおか" + "国" * 16, "国" * 8 + "き"]


@both_directions
@pytest.mark.parametrize(
    ("name", "cells"),
    [("国 田", [0, 4]), ("国 田回", [0, 3, 4]), ("国田 回", [0, 1, 4]), ("国田 回目", [0, 1, 3, 4]),
     ("国田回", [0, 2, 4]), ("国田回 目固", [0, 1, 2, 3, 4])],
)  # fmt: skip
def test_jidori(direction, name, cells):
    result = text(f'<jidori n="5">{name}</jidori>', direction=direction)
    assert [glyph.at - 0.5 for glyph in result.glyphs()] == near(cells, 0.05)


@both_directions
def test_mono_ruby_is_centred_and_the_line_stays_on_the_grid(direction):
    result = text("あ", "い<ruby>国<rt>ロ</rt></ruby>う", direction=direction)
    ruby = result.glyph("ロ")
    assert (ruby.at, ruby.side) == near((1.5, 0.75), 0.05)
    assert (result.texts[1], result.lines[1].row, result.lines[1].end) == (
        "い国う",
        near(1),
        near(3),
    )


@both_directions
def test_group_ruby_is_spread_one_two_one(direction):
    result = text("<ruby>国田回<rt>ロロロ</rt></ruby>", direction=direction)
    assert [g.at for g in result.glyphs() if g.text == "ロ"] == near([0.5, 1.5, 2.5], 0.05)


@both_directions
def test_ruby_overhangs_kana_but_not_kanji_or_the_line_edge(direction):
    long = "<ruby>国<rt>ロロロロ</rt></ruby>"
    assert text(f"あ{long}い", direction=direction).lines[0].end == near(3)
    assert text(f"田{long}回", direction=direction).lines[0].end == near(4)
    at_edge = text(f"{long}い", direction=direction)
    assert at_edge.glyph("ロ").at == near(0.25, 0.05)
    none = {"annotations.ruby_overhang": 0}
    assert text(f"あ{long}い", direction=direction, keys=none).lines[0].end == near(4)


@both_directions
def test_jukugo_ruby_may_break_between_its_characters_and_group_ruby_may_not(direction):
    jukugo = text(
        "田" * 9 + "<ruby>国<rt>ロ</rt>回<rt>ココココ</rt></ruby>田田", direction=direction
    )
    assert jukugo.texts == ["田" * 9 + "国", "回田田"]
    assert (jukugo.glyph("ロ").row, jukugo.glyph("コ").row) == (0, 1)
    group = text("田" * 9 + "<ruby>国回<rt>ロコ</rt></ruby>田", direction=direction)
    assert group.texts == ["田" * 9, "国回田"]


@both_directions
def test_gaiji_from_a_picture(direction, tmp_path):
    Image.new("1", (64, 64), 0).save(tmp_path / "g.png")
    keys = {"gaiji": {"\ue000": {"image": str(tmp_path / "g.png")}}}
    result = text("あ\ue000い", direction=direction, keys=keys)
    (image,) = result.pages[0]["images"]
    assert result.logical(image["box"]) == near((1, 2, 0, 0.5))
    left, top, right, bottom = image["box"]
    assert picture(result.bytes(), scale=2).getpixel((left + right, top + bottom)) == 0


@both_directions
def test_gaiji_from_a_font_copies_as_typed(direction):
    font = str(role_chains(load_style())["bold"][0].path)
    result = text(
        "あ\ue000", direction=direction, keys={"gaiji": {"\ue000": {"font": font, "char": "国"}}}
    )
    glyph = result.glyph("\ue000")
    assert "Bold" in glyph.font and glyph.length > 0.8


@both_directions
def test_a_character_in_no_face_is_geta_on_a_proof_and_refused_in_a_final(direction):
    records = [("あ", "1"), ("い\U0002a6d6", "2")]
    proof = index(records, direction, stage="page")
    (warning,) = proof.document.diagnostics
    assert (warning.code, warning.line) == ("missing-glyph", 2) and "U+2A6D6" in warning.message
    geta = index([("〓", "1")], direction).lines[0].json["runs"][0]["glyphs"]
    assert geta[0] in [g for run in proof.lines[1].json["runs"] for g in run["glyphs"]]
    assert [each.code for each in refusal(lambda: index(records, direction))] == ["missing-glyph"]


@both_directions
def test_fallback_is_per_character_and_centred_in_its_cell(direction):
    result = text("あ们い", direction=direction)
    glyph = result.glyph("们")
    assert "SerifSC" in glyph.font and "SerifJP" in result.glyph("い").font
    assert (glyph.at, glyph.side) == near((1.5, 0), 0.08)


def test_a_glyph_without_vertical_metrics_is_centred_too():
    glyph = text("あṚい", direction="vertical").glyph("Ṛ")
    assert "NotoSerif-" in glyph.font
    assert (glyph.at, glyph.side) == near((1.5, 0), 0.15)


def test_variation_sequences_choose_their_glyphs():
    runs = text("葛葛\U000e0100").lines[0].json["runs"]
    assert len({glyph for run in runs for glyph in run["glyphs"]}) == 2
    assert text("あ\U000e0105").codes == ["missing-variant"]
    assert "葛\U000e0100" in text_of(text("葛葛\U000e0100").bytes())[0]


@pytest.mark.parametrize(
    ("source", "column", "code"),
    [("あ<b>い", 2, "markup-unclosed"), ("あい</b>", 3, "markup-unopened"),
     ("<nobar>あ</nobar>", 1, "markup-unknown-tag"), ('あ<tab at="x"/>', 2, "markup-attribute"),
     ("1 < 2", 3, "markup-syntax"), ("<ruby>漢</ruby>", 1, "markup-content"),
     ('<repeat n="9999"><repeat n="9999">あ</repeat></repeat>', 1, "markup-content"),
     ("<b>" * 99, 97, "markup-too-deep")],
)  # fmt: skip
def test_bad_markup_has_its_line_column_and_a_hint(source, column, code):
    (error,) = refusal(lambda: text("よい", source))
    assert (error.code, error.line, error.column) == (code, 2, column) and error.hint


def test_without_markup_every_character_prints_as_typed():
    assert index([("<b>&amp;", "1")]).texts == ["<b>&amp;\t1"]
    assert index([("<b>&amp;</b>", "1")], keys={"input.markup": True}).texts == ["&\t1"]
