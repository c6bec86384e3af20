from collections import Counter

from support.typeset import both_directions, index, near, text


def entries(count):
    return [(f"語{n}", "1") for n in range(count)]


def per_column(result):
    return list(Counter((line.page, line.column) for line in result.lines).values())


def children(count, parent="印刷"):
    return [{"term": parent, "reading": "いんさつ", "sub": f"子{n}", "sub_reading": "こ", "page": "1"}
            for n in range(count)]  # fmt: skip


def test_the_last_horizontal_page_is_balanced_without_changing_a_line():
    assert per_column(index(entries(10), columns=2)) == [5, 5]
    assert per_column(index(entries(11), columns=2)) == [6, 5]
    assert per_column(index(entries(37), columns=3)) == [10, 10, 10, 3, 3, 1]
    unbalanced = index(entries(11), columns=2, keys={"grid.balance": False})
    assert per_column(unbalanced) == [10, 1]
    assert unbalanced.texts == index(entries(11), columns=2).texts


def test_tiers_are_filled_in_order():
    result = text(*["あ"] * 26, "<pagebreak/>い", direction="vertical", lines=20, columns=2)
    assert per_column(result) == [20, 6, 1]


@both_directions
def test_lines_stand_on_the_grid_in_reading_order(direction):
    result = index(entries(20), direction, columns=2)
    assert [(line.column, line.row, line.start) for line in result.lines] == [
        near((n // 10, n % 10, 0)) for n in range(20)
    ]


@both_directions
def test_a_group_heading_takes_whole_lines_and_is_never_stranded(direction):
    for count in range(4, 10):
        rows = [{"term": f"あ{n}", "page": "1"} for n in range(count)] + [
            {"term": "さ", "page": "1"}
        ]
        result = index(rows, direction, groups=True)
        group, entry = result.lines[-2:]
        assert (group.text, group.page) == ("さ", entry.page)
        assert entry.row - group.row == near(1.5) and entry.row == near(round(entry.row))


@both_directions
def test_an_entry_is_not_parted_from_its_locator(direction):
    result = index([*entries(9), ("国" * 11, "128")], direction)
    assert [line.page for line in result.lines[-2:]] == [1, 1]


@both_directions
def test_a_parent_is_bound_to_its_first_child_only(direction):
    assert per_column(index([*entries(9), *children(3)], direction)) == [9, 4]
    assert per_column(index([*entries(8), *children(3)], direction)) == [10, 3]
    assert per_column(index(entries(16), direction)) == [10, 6]


@both_directions
def test_a_parent_is_repeated_after_a_break(direction):
    result = index(children(30), direction, columns=2)
    heads = [line for line in result.lines if line.role == "continued"]
    assert [(h.text, h.page, h.column, round(h.row)) for h in heads] == [
        ("印刷（続き）", page, column, 0) for page, column in ((0, 1), (1, 0), (1, 1))
    ]
    by_page = index(children(30), direction, columns=2, keys={"entries.continued": "page"})
    assert [line.page for line in by_page.lines if line.role == "continued"] == [1]


@both_directions
def test_so_is_a_long_entry(direction):
    result = index([("印刷", ",".join(map(str, range(2, 200, 2))))], direction)
    assert next(line for line in result.lines if line.page == 1).text == "印刷（続き）"


@both_directions
def test_forced_breaks(direction):
    source = "あ<br/>い<columnbreak/>う<pagebreak/>え<pagebreak/>お<pagebreak to='recto'/>か"
    result = text(source, direction=direction, columns=2, keys={"grid.balance": False})
    assert [(line.page, line.column, round(line.row)) for line in result.lines] == [
        (0, 0, 0), (0, 0, 1), (0, 1, 0), (1, 0, 0), (2, 0, 0), (4, 0, 0),
    ]  # fmt: skip


@both_directions
def test_text_is_folded_back_before_a_heading_across_the_columns(direction):
    result = text(*["あ"] * 4, ("chapter", "章"), "い", direction=direction, columns=2)
    assert [(line.column, round(line.row)) for line in result.lines] == [
        (0, 0), (0, 1), (1, 0), (1, 1), (0, 3), (0, 5),
    ]  # fmt: skip
    assert (result.lines[4].start + result.lines[4].end) / 2 == near(11)


@both_directions
def test_such_a_heading_is_not_left_at_the_foot(direction):
    result = text(*["あ"] * 14, ("chapter", "章"), "い", direction=direction, columns=2)
    assert [line.page for line in result.lines[-2:]] == [1, 1]


@both_directions
def test_start_line_and_character_and_a_pitch_in_inches(direction):
    keys = {"grid.start_line": 3, "grid.start_char": 4}
    result = text(*["あ" * 7] * 9, direction=direction, keys=keys)
    assert [(ln.row, ln.start, ln.end) for ln in result.lines[::8]] == [
        near((2, 3, 10)),
        near((0, 3, 10)),
    ]
    for pitch, points in (("1/6in", 12), ("1/3in", 24)):
        first, second = text("あ", "い", direction=direction, keys={"grid.pitch": pitch}).lines
        assert (second.row - first.row) * 20 == near(points, 0.02)


@both_directions
def test_boxed_text_is_ruled_all_round_and_kept_whole(direction):
    result = text(*["あ"] * 8, ("box", "国" * 20), direction=direction)
    boxed = result.lines[8:]
    assert [(line.page, line.start) for line in boxed] == [near((1, 1))] * 3
    rules = [result.logical(rule["box"]) for rule in result.pages[1]["rules"]]
    assert sorted(round(row, 1) for start, end, row, _ in rules if end - start > 9.9) == [-0.7, 2.7]
    assert {round(start) for start, end, _, _ in rules if end - start < 0.1} == {0, 10}


@both_directions
def test_a_tables_header_is_repeated_until_the_table_ends(direction):
    rows = [f"語<tab/>{n}" for n in range(12)]
    result = text(("header", "名<tab/>数"), *rows, *["あ"] * 12, direction=direction)
    assert [line.page for line in result.lines if line.text == "名\t数"] == [0, 1]
    assert len(result.pages) == 3


@both_directions
def test_column_rules_stand_in_the_gaps(direction):
    result = index(entries(30), direction, columns=3, keys={"grid.rule": "0.5pt"})
    rules = [result.logical(rule["box"]) for rule in result.pages[0]["rules"]]
    assert [((start + end) / 2, extent) for start, end, _, extent in rules] == [
        near((13, 9.5)),
        near((27, 9.5)),
    ]


def test_a_continued_head_leaves_out_the_first_qualifier_and_keeps_its_spacing():
    rows = [(f"体育館（用{n}）", "526.78") for n in range(12)]
    result = index(rows, kind="relative", chars=16)
    assert [line.text for line in result.lines if line.role == "continued"] == ["体育館（続き）"]
    spread = index(children(12), keys={"headings.jidori": 5})
    assert next(line.end for line in spread.lines if line.role == "continued") == near(8.5)


@both_directions
def test_space_before_an_entry_is_dropped_under_a_continued_head(direction):
    result = index(children(3), direction, keys={"paragraphs.entry.before": 50})
    assert [round(line.row) for line in result.lines] == [0, 0, 1, 0, 1, 0, 1]
