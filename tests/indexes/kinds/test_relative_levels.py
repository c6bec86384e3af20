import pytest

from support.compiling import build


@pytest.mark.parametrize(
    ("term", "reading"),
    [("茶碗―修繕", "チャワン--シュウゼン"), ("茶碗--修繕", "チャワン＞シュウゼン")],
)
def test_a_dash_divides_where_the_reading_does(term, reading):
    table = f"""term¦reading¦page
        茶碗蒸¦チャワンムシ¦596
        茶碗酒¦チャワンザケ¦588
        {term}¦{reading}¦751.9
        茶碗¦チャワン¦751
        X―Y図¦X-Yズ¦414"""
    assert build(table, kind="relative").lines == [
        "X―Y図 414", "茶碗 751", "  修繕 751.9", "茶碗酒 588", "茶碗蒸 596",
    ]  # fmt: skip


def test_a_qualifier_is_read_as_under_other_terms():
    table = "term¦reading¦page\n松（生花）¦マツ（イケバナ）¦793\n梅（生花）¦ウメ¦793\n梅（園芸）¦ウメ（エンゲイ）¦627"
    result = build(table, "readings.guess=false", kind="relative")
    assert (result.lines[:2], result.codes) == (["梅（生花） 793", "  （園芸） 627"], [])
