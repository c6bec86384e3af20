import pytest

from sakuin.indexes.names.name import lookup_key
from sakuin.model.rich import Span, plain, walk
from support.compiling import build
from support.reading import compiled


def index(*names, settings=()):
    rows = [{"著者": name, "ページ": str(2 * n)} for n, name in enumerate(names, 1)]
    result = compiled(rows, "", "author.form=short", *settings, kind="author")
    return result.lines, [code for code, _ in result.problems if code != "readings-guessed"]


def test_spellings_that_differ_only_in_spacing_are_one_heading():
    assert index("森田草平", "森田　草平", "森田 草平") == (["森田 草平\t2, 4, 6"], [])
    assert index("K.W.Marx", "Marx, K. W.", "Marx K. W.") == (["Marx, K. W.\t2, 4, 6"], [])
    assert index("Marx Karl", "Marx, Karl") == (["Marx, Karl\t2, 4"], [])
    assert len(index("森 林太郎", "森林 太郎", "森林太郎")[0]) == 3


def test_a_surname_before_initials_files_as_one_word():
    assert index("Smith Jones A", "Smith Z")[0] == ["Smith Z\t4", "Smith Jones A\t2"]


@pytest.mark.parametrize(
    "remark", ["（東京大学）", "(東芝)", "（架空大・工）", "[NTT]", "（（株）甲）"]
)
def test_an_affiliation_is_left_out(remark):
    assert index(f"山田太郎{remark}", "山田太郎") == (["山田太郎\t2, 4"], [])
    assert lookup_key(f"山田 太郎{remark}") == lookup_key("山田太郎")


@pytest.mark.parametrize("name", ["頼山陽 (襄)", "山田太郎（歴史学者）", "架空学会（東京大学）"])
def test_any_other_remark_stays(name):
    assert index(name) == ([f"{name}\t2"], [])


def test_namesakes_with_two_affiliations():
    names = "山田太郎（東大）", "山田太郎（京大）"
    assert index(*names) == (["山田太郎\t2, 4"], ["affiliations-differ"])
    lines, codes = index(*names, settings=["author.heading={name}[（{affiliation}）]"])
    assert (sorted(lines), codes) == (["山田太郎（京大）\t4", "山田太郎（東大）\t2"], [])


def test_doubts_are_reported():
    assert index("ANN SAMPLE", "Marx and Engels") == (
        ["ANN SAMPLE\t2", "Marx and Engels\t4"],
        ["surname-unclear", "names-unclear"],
    )


def test_what_the_columns_say_is_kept():
    text = '著者,著者種別,ページ\n"Ernst, Young and Whinney",団体,1\nRed Hat,団体,2\n'
    assert compiled(text, "a.csv", "author.form=short", kind="author").lines == [
        "Ernst, Young and Whinney\t1", "Red Hat\t2",
    ]  # fmt: skip


WORKS = """author¦title¦journal¦year¦page
    あ¦い¦誌¦昭和50年¦30
    あ¦う¦誌¦¦4
    あ¦え¦誌¦74¦12"""


@pytest.mark.parametrize(
    ("order", "titles"), [("title", "いうえ"), ("year", "えいう"), ("locator", "うえい")]
)
def test_the_order_of_works(order, titles):
    assert build(WORKS, f"author.order={order}", kind="author").headings[1:] == list(titles)


def test_works_with_no_year_to_file_by():
    by_year = "author.order=year"
    assert build("author¦title\nあ¦い", by_year, kind="author").codes == ["works-undated"]
    assert build("author¦title¦year\nあ¦い¦近刊", by_year, kind="author").codes == ["work-undated"]


def parts(entry):
    return [(n.part, plain(n.text)) for n in walk(entry.heading) if isinstance(n, Span) and n.part]


def test_names_and_sources_are_marked_for_turnovers():
    assert parts(build(WORKS, "author.form=long", kind="author").entries[3]) == [
        ("source", "誌（74）")
    ]
    (entry,) = build("title¦author¦role\n森¦森||林 望¦||訳", kind="title").entries
    assert parts(entry) == [("name", "森"), ("name", "林 望 訳")]
