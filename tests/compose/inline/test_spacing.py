"""JLReq spacing, kinsoku and justification."""

import pytest

from support.typeset import both_directions, near, text


@both_directions
@pytest.mark.parametrize(
    ("source", "ems"),
    [
        ("あいう", 3),
        ("あ「い」う", 5),
        ("あ」「い", 3.5),  # one half em between two brackets, not two
        ("あ」』い", 3.5),
        ("あ「『い", 3.5),
        ("あ。」い", 3.5),
        ("あ・い", 3),
        ("あ」・い", 3.5),
        ("あ？い", 4),
        ("あ？　い", 4),
        ("あ？」い", 4),
        ("あ――い", 4),
    ],
)
def test_punctuation_has_a_half_body(direction, source, ems):
    assert text(source, direction=direction).lines[0].end == near(ems)


@both_directions
def test_a_quarter_em_parts_latin_from_japanese(direction):
    word = text("Latin", direction=direction).lines[0].end
    assert 2 < word < 3
    assert text("あLatinい", direction=direction).lines[0].end == near(word + 2.5)
    solid = text("あLatinい", direction=direction, keys={"spacing.latin": 0})
    assert solid.lines[0].end == near(word + 2)


def test_latin_is_kerned():
    a, v, pair = (text(word).lines[0].end for word in ("A", "V", "AV"))
    assert pair < a + v - 0.05


@both_directions
@pytest.mark.parametrize(("pattern", "first", "turnover"), [(1, 1, 0), (2, 1.5, 0.5), (3, 0.5, 0)])
def test_the_three_patterns_of_a_bracket_at_line_head(direction, pattern, first, turnover):
    keys = {"spacing.bracket": pattern}
    opening = text("「国", direction=direction, form="paragraph", keys=keys)
    assert opening.glyph("国").at == near(first + 1, 0.05)
    turned = text("あいうえおかきくけこ「国田回", direction=direction, keys=keys)
    assert turned.glyph("国").at == near(turnover + 1, 0.05)


@both_directions
def test_a_mark_is_pushed_in_where_the_line_can_shrink(direction):
    result = text("あ、い、うえ。かきく", direction=direction, chars=6)
    assert result.texts == ["あ、い、うえ。", "かきく"]
    assert result.lines[0].end == near(6)


@both_directions
def test_else_a_character_is_pushed_out_and_the_line_justified(direction):
    result = text("あいうえお、か", direction=direction, chars=5)
    assert result.texts == ["あいうえ", "お、か"]
    assert result.lines[0].end == near(5)


@both_directions
def test_the_space_after_a_full_stop_never_shrinks(direction):
    assert text("あ。い。うえ、かき", direction=direction, chars=6).texts[0] == "あ。い。う"


@both_directions
def test_a_comma_may_hang(direction):
    result = text("あいうえお、かき", direction=direction, chars=5, keys={"kinsoku.hanging": True})
    assert result.texts == ["あいうえお、", "かき"]
    assert result.lines[0].end == near(5.5)


@both_directions
@pytest.mark.parametrize(
    ("character", "from_level"),
    [("」", 1), ("ゝ", 2), ("・", 3), ("％", 3), ("ー", 4), ("っ", 4), ("々", 4)],
)
def test_levels(direction, character, from_level):
    for level in (1, 2, 3, 4):
        keys = {"kinsoku.level": level}
        second = text(f"あいうえお{character}かき", direction=direction, chars=5, keys=keys).texts[
            1
        ]
        assert second.startswith(character) == (level < from_level)


@both_directions
def test_a_style_changes_the_tables_for_one_direction(direction):
    keys = {"kinsoku.vertical.line_head.add": "か", "kinsoku.line_end.add": "こ"}
    first = text("あいうえおかきく", direction=direction, chars=5, keys=keys).texts[0]
    assert first == ("あいうえ" if direction == "vertical" else "あいうえお")
    assert text("あいうえこかきく", direction=direction, chars=5, keys=keys).texts[0] == "あいうえ"
    allowed = {"kinsoku.line_head.remove": "ー"}
    assert text("あいうえおーかき", direction=direction, chars=5, keys=allowed).texts[1] == "ーかき"


@both_directions
@pytest.mark.parametrize(
    "whole", ["12345", "12–15", "１２３", "12〜15", "index", "3.1415", "……", "――"]
)
def test_numbers_ranges_and_words_do_not_split(direction, whole):
    for lead in range(5, 10):
        lines = text("あ" * lead + whole + "いう", direction=direction).texts
        assert any(whole in line for line in lines)


@both_directions
def test_a_word_longer_than_the_line_is_divided_and_nothing_is_lost(direction):
    source = "あ" + "xq" * 30 + "。"
    result = text(source, direction=direction)
    assert "".join(result.texts) == source
    assert all(line.end <= 10.01 for line in result.lines)


@both_directions
def test_hyphenation(direction):
    source = "あいうえお internationalization"
    assert text(source, direction=direction, chars=12).texts[1] == "internationalization"
    result = text(source, direction=direction, chars=12, keys={"spacing.hyphenate": True})
    assert result.texts == ["あいうえお internation", "alization"]
    assert result.lines[0].json["runs"][-1]["text"].endswith("internation")
    assert len([g for g in result.glyphs() if g.row == 0]) == len("あいうえおinternation-")


@both_directions
def test_a_paragraph_avoids_a_last_line_of_one_character(direction):
    source = "あいうえおかきくけこさしすせそたちつてとな。"
    assert text(source, direction=direction).texts[-1] == "とな。"
    assert text(source, direction=direction, keys={"spacing.breaks": "line"}).texts[-1] == "な。"


@both_directions
def test_a_paragraph_shares_out_what_would_make_one_line_loose(direction):
    source = "あ" * 20 + "い" * 15 + "<nobr>" + "う" * 6 + "</nobr>" + "え" * 8
    greedy = text(source, direction=direction, chars=20, keys={"spacing.breaks": "line"})
    assert list(map(len, greedy.texts)) == [20, 15, 14]
    assert list(map(len, text(source, direction=direction, chars=20).texts)) == [18, 17, 14]


@both_directions
def test_a_no_split_span_moves_whole(direction):
    assert (
        text("あいうえおかき<nobr>くけこさ</nobr>し", direction=direction).texts[1] == "くけこさし"
    )
    keys = {"kinsoku.nobr": [r"第\d+巻"]}
    assert text("あいうえおかきくけ第3巻", direction=direction, keys=keys).texts[1] == "第3巻"


@both_directions
def test_one_longer_than_the_line_is_broken_with_a_warning(direction):
    result = text(f"<nobr>{'あ' * 15}</nobr>", direction=direction)
    assert result.texts == ["あ" * 10, "あ" * 5]
    assert result.codes == ["nobr-broken"]


@both_directions
def test_fixed_pitch_gives_every_character_a_cell(direction):
    keys = {"type.fixed_pitch": True, "spacing.justify": False}
    result = text("あ「Ai」。12ん、い", direction=direction, chars=9, keys=keys)
    assert [(line.text, round(line.end, 2)) for line in result.lines] == [
        ("あ「Ai」。12", 8),
        ("ん、い", 3),
    ]


@both_directions
def test_an_ideographic_space_never_starts_a_turnover_line(direction):
    assert text("あいうえお　かき", direction=direction, chars=5).texts == ["あいうえお　", "かき"]
