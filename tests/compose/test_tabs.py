import pytest

from support.typeset import both_directions, near, text


@both_directions
@pytest.mark.parametrize(
    ("tab", "cells"),
    [('at="6"', [6, 7]), ('at="6" align="end"', [4, 5]), ('at="6" align="centre"', [5, 6]),
     ('at="4" align="spread" width="5"', [4, 8]), ('at="6" align="char" char="田"', [5, 6]),
     ('at="-1" align="end"', [9, 10]), ('align="end"', [10, 11]), ("", [4, 5])],
)  # fmt: skip
def test_alignments(direction, tab, cells):
    result = text(f"あ<tab {tab}/>国田", direction=direction, chars=12)
    assert result.texts == ["あ\t国田"]
    assert [result.glyph(c).at - 0.5 for c in "国田"] == near(cells, 0.05)


@both_directions
def test_decimal_points_line_up(direction):
    tab = '<tab at="8" align="char"/>'
    result = text(f"あ{tab}3.25", f"いう{tab}128.5", direction=direction, chars=12)
    first, second = (glyph.at for glyph in result.glyphs() if glyph.text == ".")
    assert first == near(second, 0.01)


@both_directions
def test_stops_in_the_style_are_taken_in_order_and_an_overlong_field_passes_one(direction):
    keys = {"tabs": [{"at": 3}, {"at": 7, "leader": "…"}]}
    result = text("あ<tab/>国<tab/>田", "あいうえ<tab/>回", "あいうえおかきく<tab/>目",
                  direction=direction, chars=12, keys=keys)  # fmt: skip
    assert [result.glyph(c).at - 0.5 for c in "国田回目"] == near([3, 7, 7, 3], 0.05)
    assert result.glyph("目").row == 3
    assert [g.at - 0.5 for g in result.glyphs() if g.text == "…" and g.row == 0] == near(
        [4, 5, 6], 0.05
    )


@both_directions
def test_text_turns_over_at_its_tab(direction):
    result = text(f'あ<tab at="4"/>{"国" * 10}', direction=direction)
    assert [(line.start, line.end) for line in result.lines] == [near((0, 10)), near((4, 8))]


@both_directions
def test_a_catalogue_line_keeps_its_columns_and_kinsoku_holds_at_a_fields_end(direction):
    source = 'あ<tab at="2"/>国国国国国、国国<tab at="8"/>田<tab align="end"/>回回'
    result = text(source, direction=direction, chars=14)
    assert result.texts == ["あ\t国国国国", "国、国国\t田\t回回"]
    assert (result.lines[0].end, result.lines[1].start, result.lines[1].end) == near((7, 2, 14))
    assert result.glyph("田").at == near(8.5, 0.05)


@both_directions
def test_a_tab_outside_the_line_is_reported_and_loses_nothing(direction):
    result = text('あ<tab at="40"/>い', direction=direction)
    assert (result.texts, result.codes) == (["あ\tい"], ["tab-outside"])
