import pytest

from support.typeset import both_directions, index, near


def volume(direction, count=25, **keys):
    return index([(f"語{n}", "1") for n in range(count)], direction, keys=keys)


def of_role(result, role):
    return [line for line in result.all_lines if line.role == role]


@both_directions
def test_running_heads_show_the_first_and_last_heading_but_not_on_the_opening_page(direction):
    heads = of_role(volume(direction), "running-head")
    assert [head.text for head in heads] == ["語10 ― 語19", "語20 ― 語24"]


@pytest.mark.parametrize("folio", ["foot-outer", "head-outer", "head-inner", "head-centre"])
def test_a_running_head_is_cut_only_as_far_as_its_room_needs(folio):
    def head(length):
        rows = [("短", "1")] + [(f"語{n}", "1") for n in range(10)] + [("長" * length, "1")]
        result = index(rows, chars=30, keys={"folio.position": folio, "running_head.size": "10pt"})
        return of_role(result, "running-head")[0], of_role(result, "folio")[1]

    if folio != "head-centre":
        assert head(20)[0].text == "語9 ― " + "長" * 20
    line, number = head(60)
    assert line.text.startswith("語9 ― 長") and line.text.endswith("…")
    assert line.start > -0.01 and line.end < 30.01
    assert line.end - line.start > (10 if folio == "head-centre" else 26)
    assert folio == "foot-outer" or line.end < number.start - 1 or line.start > number.end + 1


@pytest.mark.parametrize("depth", ["2mm", "5mm", "7mm"])
def test_a_thumb_tabs_label_keeps_3_mm_from_the_trim(depth):
    rows = [{"term": f"{kana}{n}", "page": "1"} for kana in "あか" for n in range(8)]
    keys = {"thumbs": {"show": True, "depth": depth}, "running_head.position": "none"}
    result = index(rows, groups=True, keys=keys)
    margins = [
        min(ln.json["box"][0], result.width - ln.json["box"][2])
        for ln in of_role(result, "running-head")
    ]
    assert len(margins) > 1 and min(margins) >= 3 * 72 / 25.4 - 0.01


@both_directions
def test_each_side_has_its_own_wording(direction):
    result = volume(direction, running_head={"odd": "{last}まで", "even": "索引"})
    assert [head.text for head in of_role(result, "running-head")] == [
        "索引",
        "語24まで",
    ]


@both_directions
@pytest.mark.parametrize("edge", ["head", "foot"])
@pytest.mark.parametrize("side", ["inner", "centre", "outer"])
def test_folios_in_six_positions(direction, edge, side):
    result = volume(
        direction, **{"folio.position": f"{edge}-{side}", "running_head.position": "none"}
    )
    for page, folio in enumerate(of_role(result, "folio")):
        left, top, right, bottom = folio.json["box"]
        assert bottom < 50 if edge == "head" else top > result.height - 50
        on_the_right = (page % 2 == 0) != result.vertical  # odd pages of a vertical book are left
        if side == "centre":
            assert (left + right) / 2 == near(result.width / 2, 0.02)
        elif (side == "outer") == on_the_right:
            assert right == near(result.width - 50, 0.02)
        else:
            assert left == near(50, 0.02)


@both_directions
def test_a_folio_and_a_head_in_the_fore_edge(direction):
    result = volume(
        direction, **{"folio.position": "fore-edge", "running_head.position": "fore-edge"}
    )
    for line in of_role(result, "folio") + of_role(result, "running-head"):
        left, _, right, _ = line.json["box"]
        assert left > result.width - 50 if (line.page % 2 == 0) != result.vertical else right < 50


@pytest.mark.parametrize(
    ("numerals", "folios"),
    [("arabic", ["9", "10", "11"]), ("roman", ["ix", "x", "xi"]), ("Roman", ["IX", "X", "XI"]),
     ("kanji", ["九", "一〇", "一一"])],
)  # fmt: skip
def test_numerals_and_start(numerals, folios):
    result = volume("horizontal", folio={"numerals": numerals, "start": 9})
    assert [page["folio"] for page in result.pages] == folios
    assert [line.text for line in of_role(result, "folio")] == folios


def test_a_horizontal_index_runs_from_the_back_of_a_vertical_book():
    result = volume("horizontal", folio={"reverse": True, "book_start": 201, "format": "({n})"})
    folios = [[line.text for line in of_role(result, "folio") if line.page == n] for n in range(4)]
    assert folios == [[], ["(3)", "202"], ["(2)", "203"], ["(1)", "204"]]
    assert [page["side"] for page in result.pages] == ["left", "right", "left", "right"]
    assert next(line.text for line in result.lines if line.page == 3) == "語0\t1"


@both_directions
def test_hidden_folios_run_through_the_padding_inside_the_trim(direction):
    result = volume(
        direction, 135, **{"folio.hidden": True, "folio.position": "none", "press.multiple": 16}
    )
    folios = of_role(result, "folio")
    assert [line.text for line in folios] == [str(n) for n in range(1, 17)]
    for line in folios:
        left, _, right, bottom = line.json["box"]
        from_gutter = result.width - right if result.pages[line.page]["side"] == "left" else left
        assert 8 < from_gutter < 20 and bottom < result.height - 8


@both_directions
def test_the_gutter_follows_the_binding(direction):
    result = volume(direction, page={"gutter": "30pt", "head": "20pt"})
    lefts = [min(ln.json["box"][0] for ln in result.lines if ln.page == page) for page in (0, 1)]
    assert lefts == near([70, 30] if result.vertical else [30, 70], 0.02)
    assert result.lines[0].json["box"][1] == near(20, 0.02)


@both_directions
def test_thumb_tabs_bleed_and_step_down_by_group(direction):
    rows = [{"term": f"{kana}{n}", "page": "1"} for kana in "あかさ" for n in range(8)]
    result = index(rows, direction, groups=True, keys={"thumbs.show": True})
    tabs = [max(page["rules"], key=lambda r: min(r["box"][2] - r["box"][0], r["box"][3] - r["box"][1]))["box"]
            for page in result.pages]  # fmt: skip
    assert tabs[0][1] < tabs[1][1] < tabs[2][1]
    for (left, _, right, _), page in zip(tabs, result.pages, strict=True):
        assert (-left if page["side"] == "left" else right - result.width) == near(8.5, 0.02)
