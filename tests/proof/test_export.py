import csv
import io

import openpyxl
import pytest

import sakuin
from sakuin.model.diagnostics import SakuinError
from sakuin.pipeline.export import export_files, write_export
from sakuin.proof.corrections.confirmed import confirm
from sakuin.write.table import table_bytes

TERMS = """No,索引語,読み,ページ,備考
1,索引,さくいん,3,要確認
2,印刷,いんさつ,"5, 7",
3,=SUM(A1),さむ,4,
4,活字,,9,
"""


def export(review, name="out.csv"):
    document = review.document()
    [data] = export_files(document, name).values()
    said = [d.code for d in document.report.diagnostics if d.code.startswith("export")]
    return data, said


def rows(review):
    data, said = export(review)
    assert said == []
    return [",".join(row) for row in csv.reader(io.StringIO(data.decode("utf-8-sig")))]


def as_text(source):
    text = io.BytesIO()
    sakuin.build(source).write(text, "txt")
    return text.getvalue().decode()


def test_the_users_columns_stand_once_and_hold_the_corrections(review):
    review.records(TERMS).type(
        "entry: {term: 索引}, heading: 索引語, reading: さくいんご, locators: '3, 8'",
        "entry: {term: 印刷}, delete: true",
        "add: {term: 目次, reading: もくじ, sub: 細目, sub_reading: さいもく, see: 活字}",
    )
    confirm(review.folder / "confirmed-readings.csv", {"活字": "かつじ"})
    assert rows(review) == [
        "No,索引語,読み,ページ,備考,副見出し,副見出し読み,を見よ",
        "1,索引語,さくいんご,3,要確認,,,",
        "3,\u200b=SUM(A1),さむ,4,,,,",
        "4,活字,かつじ,9,,,,",
        ",索引語,さくいんご,8,,,,",
        ",目次,もくじ,,,細目,さいもく,活字",
    ]


@pytest.mark.parametrize(
    ("text", "keys", "expected"),
    [
        ("語,場所\nねこ,1\n", {"input.columns": {"page": "場所"}}, ["語,場所", "ねこ,2, 5"]),
        ("語,開始頁,終了頁\nねこ,1,3\nいぬ,7,9\n", {}, ["語,開始頁,終了頁", "ねこ,2, 5,", "いぬ,7,9"]),
        ("語,頁1,頁2\nねこ,1,3\nいぬ,7,9\n", {}, ["語,頁1,頁2", "ねこ,2, 5,", "いぬ,7,9"]),
        ("語,分類記号\nねこ,645.70\nいぬ,007.10\n", {}, ["語,分類記号", "ねこ,2, 5", "いぬ,007.10"]),
        ("term,中項目,page\nねこ,動物,1\n", {"input.columns.sub": ""},
         ["term,中項目,page,sub,sub2", "ねこ,動物,2, 5,,"]),
    ],
)  # fmt: skip
def test_a_changed_field_goes_back_into_the_columns_it_came_from(review, text, keys, expected):
    review.records(text, set=keys).type("entry: {term: ねこ}, locators: '2, 5'")
    assert rows(review) == expected


def test_records_that_were_no_table_keep_their_names_once(review):
    review.records('[{"索引語": "ねこ", "ページ": 1, "memo": "a"}]', name="terms.json")
    review.type("entry: {term: ねこ}, heading: いぬ")
    assert rows(review) == ["索引語,ページ,memo", "いぬ,1,a"]


def test_a_workbook_can_take_the_place_of_its_original_and_edits_to_it_count(review):
    above = [["第2版 索引原稿"], []]
    headers, *body = csv.reader(io.StringIO(TERMS))
    path = review.folder / "terms.xlsx"
    review.records("", name=path.name, set={"input.sheet": "原稿", "input.header": 3})
    path.write_bytes(table_bytes(path, headers, body, above=above, sheet="原稿"))
    review.type("entry: {term: 索引}, heading: '@索引'", "add: {term: もくじ, page: 3-5}")
    before = as_text(review.job)
    data, said = export(review, "out.xlsx")
    path.write_bytes(data)
    assert (as_text(review.job), said, review.warnings()) == (before, [], [])
    book = openpyxl.load_workbook(path)
    assert [cell.value for cell in book["原稿"][3]] == headers
    book["原稿"]["D5"] = "50"
    book.save(path)
    assert "印刷\t50" in as_text(review.job)


def test_an_export_says_what_it_cannot_carry_and_spares_the_source(review):
    review.records(TERMS).type("entry: {term: 索引}, break: page")
    assert export(review)[1] == ["export-differs"]
    with pytest.raises(SakuinError):
        write_export(review.document(), review.folder / "terms.csv")
    assert (review.folder / "terms.csv").read_text("utf-8") == TERMS


def test_each_part_of_a_volume_has_its_file(review):
    parts = [{"generate": "contents"}, {"inputs": "terms.csv"}, {"inputs": "terms.csv"}]
    document = review.records(TERMS, parts=parts).document()
    assert list(export_files(document, "a.xlsx")) == ["a-2.xlsx", "a-3.xlsx"]
