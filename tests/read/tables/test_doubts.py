"""Columns that are matched loosely, guessed, missing or left over."""

import pytest

from support.reading import read


def severities(result):
    return [(d.code, d.severity) for d in result.report.diagnostics if d.severity != "info"]


@pytest.mark.parametrize(
    "headers",
    [
        "会員氏名,会員氏名カナ,和文標題",
        "発表者名（敬称略）,フリガナ,講演題目",
        "会員氏名,会員カナ,ArticleTitle",
    ],
)
def test_headers_match_by_their_last_word(headers):
    result = read(f"文献番号,{headers}\nA1,某田甲,ボウダコウ,紙の話\n", kind="author")
    found = result.values("author", "author_reading", "title")
    assert (found, result.problems) == ([("某田甲", "ボウダコウ", "紙の話")], [])


def test_a_whole_header_beats_a_last_word_and_a_second_version_waits():
    assert read("番号,英文標題,和文標題\n1,Paper,紙\n", kind="title").values("title") == ["紙"]
    assert read("番号,巻頭標題,書名\n1,序,紙\n", kind="title").values("title") == ["紙"]
    assert read("番号,書名,入力者氏名\n1,紙,某\n", kind="title").values("author") == [""]


def test_a_reading_follows_its_column_to_another_field():
    result = read(
        "キーワード,キーワード読み,頁\n紙,かみ,4\n", "a.csv", "input.columns.term=キーワード"
    )
    assert result.values("reading") == ["かみ"]


@pytest.mark.parametrize("header", ["総ページ", "ホームページ", "Number of pages", "homepage"])
def test_a_last_word_that_misleads(header):
    assert read(f"書名,番号,{header}\n紙,A1,240\n", kind="title").values("page") == ["A1"]


def test_a_last_word_does_not_displace_the_numbers_of_works():
    result = read("書名,文献番号,抽出ページ\n紙,A1,40\n", kind="title")
    assert (result.values("page"), result.problems) == (["A1"], [])


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("用語,区分け,頁\n紙,目方,4\n紙,寸法,5\n墨,,6\n", "column-unused"),
        ("用語,区分け,頁\n紙,目方,4\n墨,,6\n", "column-unused"),
        ("紙,目方,4\n紙,寸法,5\n", "column-unused"),
        ("索引語,見出し,頁\n紙,和紙,4\n", "column-unused"),
        ("用語,頁,図版ページ\n紙,4,9\n", "column-unused"),
        ("用語,頁,追加\n紙,4,9-12\n", "column-unused"),
        ("用語,頁,,備考\n紙,4,9,\n", "column-unused"),
        ("番号,用語,どこ\n1,紙,40\n2,墨,7\n", "column-unused"),
        ("用語,おと,頁\n紙,かみ,4\n墨,すみ,5\n", "column-unused"),
        ("用語,ページ（上巻）,ページ（下巻）\n紙,4,9\n", "column-guessed"),
        ("用語,初校ページ,再校ページ\n紙,4,9\n", "column-guessed"),
        ("No,用語\n1,紙\n2,墨\n", "column-guessed"),
        ("紙,かみ,4\n", "header-absent"),
        ("ことば,どこ\n紙,4\n", "header-unknown"),
        ("名称,定員\n北館,40\n", "no-locator-column"),
        ("用語,頁\n紙,4\n　目方,5\n　寸法,6\n", "rows-indented"),
        ("階層,用語,頁\n1,紙,4\n2,目方,5\n", "rows-indented"),
        ("用語,巻,頁\n紙,上,4\n墨,,5\n", "volume-blank"),
        ("紙,4,墨,5\n筆,6,硯,7\n", "column-unused"),
        ("紙\n墨\nSample, J.\n", "row-too-long"),
        ("4　紙\n5　墨\n", "pages-in-headings"),
        ("用語,読み\n紙　4,かみ\n墨　5,すみ\n", "pages-in-headings"),
    ],
)
def test_warnings(text, code):
    assert (code, "warning") in severities(read(text))


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        (
            "term,reading,page,score,context,doubt,検索語\n紙,かみ,4,0.9,紙を漉く,,帋\n紙,かみ,5,0.1,古い紙,x,\n",
            [],
        ),
        ("用語,備考,頁\n紙,要確認,4\n紙,済,5\n", []),
        ("No,用語,頁,出現回数\n1,紙,4,12\n2,墨,5,3\n", []),
        ("用語,会議,頁\n紙,本会議,4\n紙,委員会,5\n", ["locators.template={会議} {頁}"]),
        ("用語,区分け,頁\n紙,目方,4\n紙,寸法,5\n", ["input.columns.sub="]),
        ("用語,初校ページ,再校ページ\n紙,4,9\n", ["input.columns.page=再校ページ"]),
        ("紙,かみ,4\n", ["input.header=0"]),
    ],
)
def test_what_is_in_no_doubt(text, settings):
    assert read(text, "a.csv", *settings).problems == []


def test_words_and_readings_with_no_header_are_only_noted():
    assert severities(read("紙,かみ\n墨,すみ\n")) == [("header-absent", "note")]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("館,北緯,東経\n北館,34.2261,135.1675\n", "no-locator-column"),
        ("品,単価\n紙,120\n墨,800\n", "no-locator-column"),
        ("施設名称,電話番号,収容人数\n北館,000-000-0000,40\n", "no-locator-column"),
        ("番号,用語\n1,\n2,\n", "column-empty"),
        ("用語,頁,用語,頁\n紙,4,墨,5\n", "tables-side-by-side"),
    ],
)
def test_refusals(text, code):
    assert severities(read(text)) == [(code, "error")]


def test_an_author_index_says_when_it_finds_no_titles():
    works = "文献番号,著者,内容\nA1,某田甲,紙の目方について\n"
    assert read(works, kind="author").problems == [("titles-absent", 1)]
    assert read(works, "a.csv", "author.form=short", kind="author").problems == []
    assert read("氏名,頁\n某田甲,4\n", kind="author").problems == []
    asked = read("氏名,頁\n某田甲,4\n", "a.csv", "author.form=long", kind="author")
    assert asked.problems == [("titles-absent", 1)]


def test_readings_and_headings_in_each_others_columns():
    assert read("索引語,読み,頁\nかみ,紙,4\nすみ,墨,5\n").problems == [("readings-swapped", 2)]


def test_a_filler_is_no_reading_for_kanji():
    result = read("索引語,読み,頁\n紙,-,4\n墨,0,5\n－,-,6\n筆,ふで,7\n")
    assert result.problems == [("reading-filler", 2), ("reading-filler", 3)]


def test_a_reading_named_by_one_character_of_its_column():
    result = read("親項目,親よみ,子項目,子よみ,頁\n紙,かみ,目方,めかた,4\n")
    assert (result.values("reading", "sub_reading"), result.problems) == ([("かみ", "めかた")], [])


@pytest.mark.parametrize("headers", ["ページ,終了ページ", "ページ,～", "頁（自）,頁（至）"])
def test_the_end_of_a_range_in_a_column_of_its_own(headers):
    result = read(f"索引語,{headers}\n紙,3,8\n墨,9,\n")
    assert (result.values("page"), result.problems) == (["3–8", "9"], [])


def test_pages_of_several_issues():
    table = "索引語,号,頁\n紙,1,3\n紙,2,3\n"
    assert read(table).problems == [("issues-merged", 1)]
    assert read(table, "a.csv", "locators.template={issue}号 {page}").problems == []


def test_one_lower_row():
    assert severities(read("索引語,頁\n紙,3\n　目方,4\n")) == [("rows-indented", "note")]
    assert read("索引語,頁\n紙,3\n―の目方,4\n").values("term", "sub")[1] == ("紙", "―の目方")
