import pytest

from sakuin.indexes.years import _eras, year_of
from sakuin.model.numerals import write_number
from sakuin.model.rich import Break, plain
from support.compiling import build

WIDE = "grid={columns: 1, chars: 58}", "page.size=A3"  # the measure of a4-statistics
YEARS = {
    1975: "1975|１９７５年|一九七五年|千九百七十五年|c1975|1975-76|19750401|197504|4/1/1975|75|'75|75.4|"
    "S50|s50.4.1|昭50|㍼50年|昭和五十年|昭和五〇年|昭和 50 年度|昭和50(1975)",
    2005: "05|H17|民國九十四年",
    1897: "清光緒廿三年|光緒二十有三年|光绪丁酉|光緒歲次丁酉|光緒二十三年丁酉刊",
    1510: "明正德五年|正德五年(1510)",
    1715: "日本正徳五年|正徳乙未",
    1515: "正德十年",
    1830: "天保元年",
    815: "唐元和十年",
    None: "正德五年|康熙壬寅|光緒四年己卯|大正50年|乾隆中|皇紀2600年|1970年代|19--|27485|12月|05/06/07|n.d.",
}  # fmt: skip


@pytest.mark.parametrize(("year", "texts"), YEARS.items())
def test_ways_to_write_a_year(year, texts):
    assert {text: year_of(text) for text in texts.split("|")} == dict.fromkeys(
        texts.split("|"), year
    )


def test_every_year_of_the_ming_and_qing_reads_back():
    for name, eras in _eras().items():
        for era in (era for era in eras if era.dynasties[0] in "明清"):
            for number, year in enumerate(range(era.first, era.last + 1), 1):
                text = f"{era.dynasties[0]}{name}{write_number(number, 'kanji-tens')}年"
                assert year_of(text) == year


def table(years):
    return "id¦year¦keywords\n" + "\n".join(f"{n}¦{y}¦あ" for n, y in enumerate(years.split(), 1))


def counted(years):
    compiled = build(table(years), *WIDE, kind="keyword-stats")
    header, row = (plain(entry.heading).split("\t")[1:-1] for entry in compiled.entries)
    return [year for year, count in zip(header, row, strict=True) if count != "0"], compiled.codes


@pytest.mark.parametrize(
    ("years", "columns", "codes"),
    [
        ("98 99 01", "1998 1999 2001", ["year-assumed"]),
        ("1925 28", "1925 1928", ["year-assumed"]),
        ("昭和49年 50", "1950 1974", ["year-era-missing"]),
        ("正徳五年 享保元年", "1715 1716", ["year-assumed"]),
        ("正德五年 嘉靖元年", "1510 1522", ["year-assumed"]),
        ("正德五年 1510", "1510 不明", ["year-ambiguous", "year-unknown"]),
    ],
)
def test_the_column_decides_what_a_value_leaves_open(years, columns, codes):
    assert counted(years) == (columns.split(), codes)


@pytest.mark.parametrize(
    ("years", "ends", "ids"),
    [
        ("69 74 '75 1976", "[1970, 1975]", "2, 3"),
        ("69 74 75", "[70, 75]", "2, 3"),
        ("1969 1974 75", "[70, null]", "2, 3"),
        ("嘉慶五年 寬政三年 光緒四年", "[1790, 1800]", "1, 2"),
    ],
)
def test_select_by_year(years, ends, ids):
    compiled = build(table(years), f"select={{field: year, range: {ends}}}", kind="keyword")
    assert compiled.lines == [f"あ {ids}"]


def test_select_says_which_records_it_could_not_date():
    compiled = build(
        table("1974 不詳"), "select={field: year, range: [1970, 1975]}", kind="keyword"
    )
    assert [(d.code, d.line) for d in compiled.diagnostics if d.line] == [("year-untested", 3)]


def test_other_columns_hold_numbers_not_years():
    rows = "term¦size\nあ¦75\nい¦1,975円\nう¦R2"
    assert build(rows, "select={field: size, range: [1970, 1980]}").headings == ["い"]
    assert build(rows, "select={field: size, range: [1, 9]}").headings == ["う"]


@pytest.mark.parametrize(("count", "tables"), [(15, 1), (16, 1), (30, 2)])
def test_fifteen_years_and_the_total_fit_one_table_on_a4(count, tables):
    years = " ".join(str(1961 + n) for n in range(count))
    compiled = build(table(years), *WIDE, kind="keyword-stats")
    assert sum(entry.form == "header" for entry in compiled.entries) == tables


def test_the_counts_of_a_long_keyword_go_on_the_next_line():
    rows = f"id¦year¦keywords\n1¦1961¦{'あ' * 20}；い\n2¦1970¦い\n3¦1975¦い"
    _, long, short = build(rows, *WIDE, kind="keyword-stats").entries
    assert (Break() in long.heading, Break() in short.heading) == (True, False)


def test_an_era_year_that_its_western_year_contradicts_is_not_understood():
    assert (year_of("昭和50(1975)"), year_of("昭和50(1976)")) == (1975, None)
