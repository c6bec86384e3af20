import pytest

import sakuin
from support.reading import read
from support.typeset import refusal

RULE = "-" * 55
TO_END = '<tab at="0" align="end" leader=""/>'


def aozora(body):
    text = f"題\n作者\n\n{RULE}\n《》：ルビ\n{RULE}\n\n{body}\n\n底本：「全集」\n入力：某\n"
    return read(text.encode("cp932"), "a.txt", kind="text")


def test_plain_text_forms_and_numbers():
    text = '# 凡<b>例</b>\n\n　一つ目。\n## 排列\n<p form="box">囲み</p>\n二つ目。\n'
    assert read(text, "front.txt", kind="text").values("text", "form", "chapter", "paragraph") == [
        ("凡<b>例</b>", "chapter", "凡例", ""),
        ("一つ目。", "", "凡例", "1"),
        ("排列", "section", "凡例 排列", ""),
        ("囲み", "box", "凡例 排列", "1"),
        ("二つ目。", "", "凡例 排列", "2"),
    ]


def test_without_markup_every_character_is_text():
    result = read("# 凡例\n", "a.txt", "input.markup=false", kind="text")
    assert (result.values("text"), result.records[0].markup) == (["# 凡例"], False)


def test_an_unknown_form():
    assert read('<p form="bx">甲</p>', "a.txt", kind="text").problems == [("text-form-unknown", 1)]


def test_header_and_colophon_are_dropped():
    result = aozora("［＃３字下げ］一［＃「一」は中見出し］\n　本文。")
    assert result.values("text", "form", "work") == [("一", "section", "題"), ("本文。", "", "題")]
    assert [record.line for record in result.records] == [8, 9]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("その活字《かつじ》を", "その<ruby>活字<rt>かつじ</rt></ruby>を"),
        ("毎朝｜植字《しょくじ》", "毎朝<ruby>植字<rt>しょくじ</rt></ruby>"),
        ("紙《かみ》墨《すみ》", "<ruby>紙<rt>かみ</rt></ruby><ruby>墨<rt>すみ</rt></ruby>"),
        (
            "森※［＃「區＋鳥」、第3水準1-94-69］外《おうがい》",
            "<ruby>森鷗外<rt>おうがい</rt></ruby>",
        ),
        ("※［＃「土へんに口」、U+20BB7、12-3］", "𠮷"),
        ("各※［＃二の字点、1-2-22］", "各〻"),
        ("いろ／＼、しみ／″＼", "いろ〳〵、しみ〴〵"),
        ("このげら［＃「げら」に傍点］を", "この<em>げら</em>を"),
        ("朱《しゅ》を［＃「朱を」に傍点］", "<em><ruby>朱<rt>しゅ</rt></ruby>を</em>"),
        ("［＃太字］甲［＃太字終わり］乙", "<b>甲</b>乙"),
        ("H2［＃「2」は下付き小文字］O", "H<sub>2</sub>O"),
        ("甲［＃割り注］乙［＃割り注終わり］", "甲<warichu>乙</warichu>"),
        ("校了［＃「校了」は底本では「校丁」］", "校了"),
        ("〔cafe'〕と〔注〕", "caféと〔注〕"),
        ("甲［＃地付き］乙［＃「甲乙」は縦中横］", f"<tcy>甲</tcy>{TO_END}<tcy>乙</tcy>"),
        ("［＃改ページ］\na<b", "<pagebreak/>a&lt;b"),
    ],
)
def test_notes(source, expected):
    result = aozora(source)
    assert (result.values("text"), result.problems) == ([expected], [])


def test_blocks():
    body = "［＃ここから２字下げ］\n甲\n乙\n［＃ここで字下げ終わり］\n丙\n［＃地付き］丁"
    assert aozora(body).values("form") == ["note", "note", "", "end"]


def test_what_cannot_be_set_is_reported():
    result = aozora("※［＃「木＋某」、3-上-4］\n甲［＃挿絵（fig1.png）入る］")
    assert result.values("text") == ["〓", "甲"]
    assert result.problems == [("aozora-gaiji", 8), ("aozora-note-unknown", 9)]


def test_the_column_of_bad_markup_counts_the_indent_and_the_form(tmp_path):
    (tmp_path / "t.txt").write_text('　あ<b>い\n<p form="box">あ</i></p>\n', "utf-8")
    errors = refusal(lambda: sakuin.build(tmp_path / "t.txt", "text"))
    assert [(each.line, each.column) for each in errors] == [(1, 3), (2, 16)]
