from support.reading import compiled


def row(number, record_type, place, heading, body, reading):
    start = f"{number:06},{number:05},{record_type},体,活動,言語,文字"
    return f"{start},{place},{heading},{body},{reading},{reading[::-1]}\n"


ROWS = [
    ("B", "1.3110,01,01,01", "文字（もじ・もんじ）", "文字", "もじ・もんじ"),
    ("1", "1.3110,01,01,01", "文字（もじ）", "文字", "もじ"),
    ("2", "1.3110,01,01,01", "文字（もんじ）", "文字", "もんじ"),
    ("A", "1.3110,01,01,02", "字", "字", "じ"),
    ("B", "1.3110,01,02,01", "つくり（旁）", "つくり", "つくり"),
    ("1", "1.3110,01,02,01", "旁（つくり）", "旁", "つくり"),
    ("A", "1.3110,01,99,99", "＊", "＊", "＊"),
    ("A", "1.3110,02,01,01", "字", "字", "じ"),
]
TEXT = "".join(row(number, *cells) for number, cells in enumerate(ROWS, 1))


def test_the_main_table():
    result = compiled(TEXT.encode("cp932"), kind="wlsp")
    assert result.lines == [
        "1　体の類", "1.3　人間活動―精神および行為", "1.31　言語", "1.3110　文字",
        "01　文字（もじ・もんじ）　字", "つくり（旁）", "＊", "02　字",
    ]  # fmt: skip
    assert result.problems == []


def test_the_index_has_the_split_records():
    assert compiled(TEXT, style="wlsp-index").lines == [
        "字\t1.3110-01, 1.3110-02", "つくり（旁）\t1.3110-01", "旁（つくり）\t1.3110-01",
        "文字（もじ）\t1.3110-01", "文字（もんじ）\t1.3110-01",
    ]  # fmt: skip


def test_the_reverse_index():
    readings = [e.reading for e in compiled(TEXT, style="wlsp-reverse").entries if e.locators]
    assert readings == ["じ", "もじ", "もんじ", "つくり", "つくり"]


def test_numbers_that_a_spreadsheet_shortened():
    assert compiled(TEXT.replace("1.3110,01,01", "1.311,1,1")).lines == compiled(TEXT).lines


def test_other_delimiters():
    for delimiter in (";", "\t", ", "):
        assert compiled(TEXT.replace(",", delimiter)).lines == compiled(TEXT).lines


def test_geta():
    text = row(1, "A", "1.5400,01,01,01", "〓葉", "〓葉", "さくよう")
    assert compiled(text).lines == ["腊葉\t1.5400-01"]
    text = text.replace("葉", "花")
    assert compiled(text).problems == [("wlsp-geta", 1)]
    assert compiled(text, "a.txt", "wlsp.geta.〓花=腊花").lines == ["腊花\t1.5400-01"]


def test_faults():
    text = TEXT + "9,9,A,体\n" + row(10, "C", "1.3110,03,01,01", "甲", "甲", "こう")
    assert compiled(text).problems == [("wlsp-columns", 9), ("wlsp-record", 10)]
    assert compiled("term\n甲\n", kind="wlsp").problems == [("works-wrong-format", 2)]


def test_the_size_of_the_whole_database():
    places = (
        f"1.{1000 + n // 120},{n // 12 % 10 + 1:02},{n // 4 % 3 + 1:02},{n % 4 + 1:02}"
        for n in range(101_070)
    )
    text = "".join(row(n, "A", place, f"語{n}", f"語{n}", "ご") for n, place in enumerate(places))
    entries = [e for e in compiled(text, kind="wlsp").entries if e.form == "wlsp-words"]
    assert (len(entries), sum(len(entry.records) for entry in entries)) == (25_268, 101_070)
