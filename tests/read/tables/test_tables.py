import random
import unicodedata

import pytest

from sakuin.model.diagnostics import SakuinError
from sakuin.model.records import Upload
from support.reading import compiled, read

CLEAN = "索引語,読み,ページ\n合本,がっぽん,3\nパルプ,ぱるぷ,12-15\n"
EXPECTED = [("合本", "がっぽん", "3"), ("パルプ", "ぱるぷ", "12-15")]


def rows(result):
    return result.values("term", "reading", "page")


@pytest.mark.parametrize(
    "codec",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932", "euc_jp",
     "shift_jis_2004", "iso2022_jp"],
)  # fmt: skip
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(codec, line_end):
    result = read(CLEAN.replace("\n", line_end).encode(codec))
    assert (rows(result), result.problems) == (EXPECTED, [])
    assert [record.line for record in result.records] == [2, 3]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", "，"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "事項索引\n2024年3月作成,,\n\n" + CLEAN,
        "索引語\n" + CLEAN,
        CLEAN.replace("\n", ",,,\n,,\n\n"),
        CLEAN.replace(",", " ,\u3000"),
        CLEAN.replace("索引語,読み,ページ", "ＴＥＲＭ, Reading ,ﾍﾟｰｼﾞ"),
        CLEAN.replace("索引語,読み,ページ", "見出し語（必須）,フリガナ,掲載 頁"),
        CLEAN.replace(",3", ",3.0"),
        CLEAN.replace("12-15", '="12-15"'),
        CLEAN.replace("合本", ' "合\n本" '),
        CLEAN + "\ufeff索引語,読み,ページ\n\x1a",
        unicodedata.normalize("NFD", CLEAN),
    ],
)
def test_untidy_files_read_as_the_clean_one(text):
    result = read(text)
    assert (rows(result), result.problems) == (EXPECTED, [])


def test_name_kanji_survive_composition():
    assert read("term\n\ufa19か\u3099e\u0301\n").values("term") == ["\ufa19が\u00e9"]


def test_every_column_is_kept_under_its_header():
    assert read("索引語,備考\n合本,要確認\n").values("索引語", "備考") == [("合本", "要確認")]


def test_kanji_of_jis_x_0213():
    result = read("term,reading\n森鷗外,もりおうがい\n𠮟る,しかる\n".encode("shift_jis_2004"))
    assert result.values("term") == ["森鷗外", "𠮟る"]


def test_an_ambiguous_code_page_is_named_and_can_be_settled():
    data = b"term,reading\n" + b"\xfb\xfc" + "橋,たかはし\n".encode("cp932")
    assert read(data).values("term") == ["髙橋"]
    assert read(data).problems == [("encoding-ambiguous", 2)]
    assert read(data, "a.csv", "input.encoding=cp932").problems == []
    assert read(data, "a.csv", "input.encoding=shift_jis_2004").values("term") != ["髙橋"]


def test_a_western_code_page_is_not_taken_for_kanji():
    data = "term,page\nAmpère,3\nBézier,4\n".encode("cp1252")
    assert read(data).problems == [("encoding-unknown", 0)]
    assert read(data, "a.csv", "input.encoding=cp1252").values("term") == ["Ampère", "Bézier"]


def test_damaged_utf8_is_located():
    assert read(CLEAN.encode() + b"\x8d\xf5,a,1\n").problems == [("encoding-invalid", 4)]


@pytest.mark.parametrize(
    "text",
    [
        "合本,がっぽん,3\nパルプ,ぱるぷ,12-15\n",
        "1,合本,がっぽん,3\n2,パルプ,ぱるぷ,12-15\n",
        "がっぽん,合本,3\nぱるぷ,パルプ,12-15\n",
        "3\t合本\tがっぽん\n12-15\tパルプ\tぱるぷ\n",
    ],
)
def test_no_header(text):
    result = read(text)
    assert (rows(result), result.problems) == (EXPECTED, [("header-absent", 1)])


def test_a_term_that_is_also_a_header_stays_a_term():
    assert read("見出し,みだし,3\n読み,よみ,5\n").values("term") == ["見出し", "読み"]


def test_a_first_record_with_a_faulty_page_is_not_a_header():
    assert read("合本,がっぽん,未定\n紙,かみ,4\n").values("term") == ["合本", "紙"]


def test_unknown_headers_are_not_printed_as_an_entry():
    result = read(CLEAN.replace("索引語,読み,ページ", "ことば,おと,どこ"))
    assert (rows(result), result.problems) == (EXPECTED, [("header-unknown", 1)])


def test_a_column_that_looks_like_the_pages_is_pointed_out():
    assert read(CLEAN.replace("ページ", "どこ")).problems == [("column-unused", 1)]


def test_columns_by_header_and_number():
    text = "term,本体,どこ\n甲（こう）,甲,7\n"
    result = read(text, "a.csv", "input.columns.term=本体", "input.columns.page=3")
    assert result.values("term", "page") == [("甲", "7")]
    assert read(CLEAN, "a.csv", "input.columns.page=").values("page") == ["", ""]
    assert read(text, "a.csv", "input.columns.term=本休").problems == [("column-unknown", 1)]
    with pytest.raises(SakuinError, match="try 'term'"):
        read(text, "a.csv", "input.columns.trem=本体")


def test_header_row_and_delimiter_can_be_given():
    assert read("見出し\n読み\n", "a.csv", "input.header=0").values("term") == ["見出し", "読み"]
    assert read("term,page\n用語,頁\n甲,1\n", "a.csv", "input.header=2").values("term") == ["甲"]
    assert read("甲,乙;1\n", "a.csv", "input.delimiter=semicolon").values("term") == ["甲,乙"]


def test_commas_in_a_list_of_one_column_divide_nothing():
    assert read("Keynes, J. M.\t3, 7\nMill, J. S.\t9\n", "a.txt").values("term", "page") == [
        ("Keynes, J. M.", "3, 7"),
        ("Mill, J. S.", "9"),
    ]


def test_levels_and_their_readings():
    result = read("大項目,読み,中項目,読み,小項目,読み\n紙,かみ,和紙,わし,楮,こうぞ\n")
    assert result.values("reading", "sub", "sub_reading", "sub2", "sub2_reading") == [
        ("かみ", "和紙", "わし", "楮", "こうぞ")
    ]


@pytest.mark.parametrize(
    "text",
    ["term,page\n甲,3,7\n", "term,ページ1,ページ2\n甲,3,7\n", 'term,page\n甲,"3\n7"\n', "甲,3,7\n"],
)
def test_several_pages(text):
    assert read(text).values("page") == ["3, 7"]


def test_locators_prefer_a_page_then_an_id_then_a_class():
    names = "page", "locator_type"
    assert read("用語,分類記号,記事番号,頁\n甲,002,7,9\n").values(*names) == [("9", "")]
    assert read("用語,分類記号,記事番号\n甲,002,7\n").values(*names) == [("7", "code")]
    assert read("用語,分類記号\n甲,002.0\n").values(*names) == [("002.0", "code")]
    assert read("用語,開始ページ,終了ページ\n甲,3,7\n").values("page") == ["3–7"]


@pytest.mark.parametrize(
    "date", ["12月15日", "2024/12/15", "2024-12-15 00:00:00", "15-Dec", "Dec-15", "12/15/2024"]
)
def test_a_range_that_became_a_date_is_named_and_never_printed(date):
    result = read(f"term,page\n甲,1\n乙,{date}\n")
    assert (result.values("page"), result.problems) == (["1", ""], [("page-is-date", 3)])
    assert date in result.report.diagnostics[-2].message


def test_dates_can_be_locators():
    result = read("term,page\n甲,1923/9/1\n", "a.csv", "input.dates=true")
    assert (result.values("page", "locator_type"), result.problems) == ([("1923/9/1", "code")], [])


def test_thousands_separators():
    assert read('term,page\n甲,"1,034"\n乙,"1,234"\n').values("page") == ["1034", "1234"]
    assert read('term,page\n乙,"1,234"\n').problems == [("page-thousands", 2)]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ('term,page\n"甲,1\n乙,2\n', ("csv-quote", 2)),
        ('term,page\n"甲,1\n乙,2\n丙",3\n', ("csv-quote", 2)),
        ("term,page\nMill, J. S.,1\n", ("row-too-long", 2)),
        ("term,page\n#NAME?,1\n", ("cell-error", 2)),
        ("書名,著者\n甲,乙\n", ("column-missing", 1)),
        ("甲,こう,1\n乙\0,おつ,2\n", ("not-text", 2)),
        ("term,page\n甲,1\n合計,1\n", ("row-total", 3)),
        ("term\n索引\n".encode("gbk"), ("encoding-doubtful", 0)),
        ("term,reading\n活字,かつじ\n字体,じたい\n".encode("gbk"), ("encoding-doubtful", 0)),
        ("term,reading\n活字,かつじ\n".encode("cp949"), ("encoding-doubtful", 0)),
        ("term,reading\n本,ほん\n".encode("big5hkscs"), ("encoding-doubtful", 0)),
        ("", ("file-empty", 0)),
        ("{\\rtf1", ("format-foreign", 0)),
    ],
)
def test_faults(text, problem):
    assert read(text).problems == [problem]


def test_a_quote_in_tsv_may_be_a_character():
    assert read('term\tpage\n"甲"論\t1\n', "a.tsv").values("term") == ['"甲"論']


def test_markup_is_on_for_text_or_when_asked():
    assert not read(CLEAN).records[0].markup
    assert read(CLEAN, "a.csv", "input.markup=true").records[0].markup


def test_inputs_merge_and_a_bad_one_does_not_stop_the_rest(tmp_path):
    dicts = iter([{"用語": "甲", "頁": 12.0}, {"用語": "乙", "頁": [3, 7], "読み": float("nan")}])
    result = read((tmp_path / "absent.csv", Upload("a.csv", CLEAN.encode()), dicts))
    assert rows(result) == [*EXPECTED, ("甲", "", "12"), ("乙", "", "3, 7")]
    assert result.problems == [("unreadable", 0)]


def test_verbose_messages_say_what_was_taken():
    said = [str(found) for found in read(("題\n" + CLEAN).encode("cp932")).report.diagnostics]
    assert "CP932" in said[0]
    assert said[1].startswith("a.csv:2:")
    assert "term=索引語, reading=読み, page=ページ" in said[1]


@pytest.mark.parametrize("seed", range(6))
def test_lines_cut_into_columns_read_as_their_rows_do(seed):
    """A quote anywhere sends the whole file the general way."""
    rng = random.Random(seed)
    odd = [
        "",
        " , ,",
        "索引語,読み,ページ",
        "紙,かみ",
        "紙,かみ,3,7",
        "紙,かみ,3,墨",
        ",かみ,4",
        "#N/A,あ,1.0",
    ]
    lines = [
        rng.choice(odd) if rng.random() < seed / 2000 else f" 語{n},ご\u3000,{n % 9}"
        for n in range(1600)
    ]
    quick, general = (
        read("\n".join(["題", "", "索引語,読み,ページ", *lines, f"{last},おわり,1"]))
        for last in ("終", '"終"')
    )
    assert (list(quick.records), quick.problems) == (list(general.records), general.problems)


def test_a_surname_column_is_never_inverted():
    result = compiled("姓,名,頁\nSample,John,1\nGarcía Ejemplo,,2\n", "a.csv", kind="author")
    assert result.lines == ["García Ejemplo\t2", "Sample, John\t1"]


@pytest.mark.parametrize("kind", ["title", "author"])
def test_a_plain_table_in_the_style_for_kanseki(kind):
    result = compiled("番号,書名,著者\n甲1,某集,某乙\n", "a.csv", kind=kind, style="kanseki-index")
    assert "某集" in "".join(result.lines)
    assert not result.report.failed
