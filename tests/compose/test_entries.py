"""Index entries: indents, leaders, locators and KWIC lines."""

from itertools import pairwise

from support.typeset import both_directions, index, near

MANY = ", ".join(str(page) for page in range(10, 70, 2))


@both_directions
def test_locators_end_at_one_place_and_dots_align(direction):
    terms = ["あ", "漢字", "Latin", "PDF版", "索引（事項）", "ｶﾅ"]
    result = index([(term, str(7**n)[:3]) for n, term in enumerate(terms)], direction)
    assert [line.end for line in result.lines] == near([12] * 6)
    rows = [[g for g in result.glyphs() if g.row == row and g.text == "…"] for row in range(6)]
    # The centre of a glyph of three dots is on a dot too.
    assert [dot.at * 3 % 1 for row in rows for dot in row] == near(
        [0.5] * sum(map(len, rows)), 0.05
    )


@both_directions
def test_the_last_dot_is_never_far_from_the_locator(direction):
    pages = ["1", "11", "111", "1111", "8", "88", "888", "8888", "1–8", "18–88", "111–118"]
    keys = {"vertical.locators": "turned"}
    result = index([("国" * (n % 4 + 1) + chr(0x3042 + 2 * n), page) for n, page in enumerate(pages)],
                   direction, lines=12, keys=keys)  # fmt: skip
    for row in range(len(pages)):
        glyphs = [glyph for glyph in result.glyphs() if glyph.row == row]
        dots = max(g.at + g.length / 2 for g in glyphs if g.text == "…")
        figures = min(g.at - g.length / 2 for g in glyphs if g.text.isdigit())
        assert 0.1 < figures - dots < 0.7


@both_directions
def test_a_locator_too_long_to_share_a_line_goes_to_the_end_of_a_turnover_line(direction):
    result = index([("国" * 5, "10000–10008")], direction, 9, keys={"vertical.locators": "turned"})
    assert [(line.role, line.text) for line in result.lines] == [
        ("entry", "国" * 5),
        ("turnover", "\t10000–10008"),
    ]
    assert result.lines[1].end == near(9)


@both_directions
def test_a_long_heading_hangs(direction):
    result = index([("国" * 15, "3")], direction)
    assert [line.start for line in result.lines] == near([0, 2])


@both_directions
def test_many_locators_wrap_between_locators_flush_at_the_end(direction):
    result = index([("あ", MANY)], direction, lines=20)
    assert "".join(result.texts) == f"あ\t{MANY}"
    assert all(text.endswith(", ") for text in result.texts[:-1])
    assert all(line.end == near(12) and line.start >= 2 for line in result.lines[1:])


@both_directions
def test_run_on_locators(direction):
    result = index([("あい", "3")], direction, keys={"entries": {"locators": "run-on", "gap": 1}})
    assert 3 < result.glyph("3").at < 3.6 and "…" not in [glyph.text for glyph in result.glyphs()]


FAMILY = [
    {"term": "印刷", "reading": "いんさつ", "page": "3"},
    {"term": "印刷", "reading": "いんさつ", "sub": "あ", "page": "5"},
    {"term": "印刷", "reading": "いんさつ", "sub": "あ", "sub2": "い", "page": "7"},
]


@both_directions
def test_levels_are_indented_or_run_in(direction):
    assert [line.start for line in index(FAMILY, direction).lines] == near([0, 1, 2])
    run_in = index(FAMILY, direction, chars=20, keys={"entries.run_in": True})
    assert [text.replace("\xa0", " ") for text in run_in.texts] == ["印刷 3；あ 5；い 7"]
    assert len(run_in.lines[0].json["source"]) == 3


@both_directions
def test_a_reverse_index_lines_up_the_ends_of_its_headings(direction):
    rows = [
        {"term": term, "reading": "あ" * len(term), "page": "1"}
        for term in ("国", "田田国", "回国（注）")
    ]
    result = index(rows, direction, chars=16, keys={"sort.order": "reverse"})
    ends = [glyph.at for glyph in result.glyphs() if glyph.text == "国" and glyph.row < 9]
    assert len(ends) == 3 and max(ends) - min(ends) < 0.01 and ends[0] > 8


@both_directions
def test_kwic_keys_stand_on_one_axis_in_gothic_and_contexts_fill_the_line(direction):
    filler = "山と川と、海と「空」とPDFと。" * 3
    rows = [{"text": f"{filler}{'と' * n}猫と{filler}"} for n in range(9)]
    result = index(rows, direction, chars=30, lines=200, kind="kwic", groups=True)
    cats = [line for line in result.lines if "\t猫\t" in line.text]
    assert len(cats) == 9
    keys = [next(run for run in line.json["runs"] if run["text"] == "猫") for line in cats]
    assert len({run["origin"][result.vertical] for run in keys}) == 1
    assert all("Sans" in run["face"] for run in keys)
    assert all((line.start, line.end) == near((0, 30)) for line in cats)
    assert not any(line.text[0] in "、。」" for line in cats)


def test_a_locator_is_solid_but_a_reference_is_spaced_as_its_heading_is():
    rows = [
        {"term": "第3版", "reading": "あ", "page": "上7"},
        {"term": "国", "reading": "い", "see": "第3版"},
    ]
    glyphs = index(rows).glyphs()
    heading, volume, target = (
        after.at - before.at for before, after in pairwise(glyphs) if before.text in "第上"
    )
    assert target == near(heading) and volume == near(heading - 0.25, 0.05)


def test_each_vertical_locator_stands_or_lies_by_itself():
    (line,) = index([("あ", "12², 14n3, 15ff, 20")], "vertical", chars=20).lines
    turned = [run["text"] for run in line.json["runs"] if run["mode"] == "turned"]
    assert [text for text in turned if "…" not in text] == ["15ff"]


def test_a_circled_number_is_solid_with_a_letter_and_a_comma_with_a_bracket():
    solid, spaced = index([("〔b②〕,", "1"), ("〔b国〕国", "1")]).lines
    assert not any(gap > 0 for run in solid.json["runs"] for _, gap in run.get("gaps", ()))
    assert any(gap > 0 for run in spaced.json["runs"] for _, gap in run.get("gaps", ()))
