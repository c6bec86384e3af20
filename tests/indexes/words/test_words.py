"""What a concordance takes for a word, how it reads it, and where it says that it is."""

import json

import pytest

from sakuin.model.records import Record
from sakuin.model.rich import plain
from support.compiling import build
from support.reading import read


def readings(compiled):
    keys = (entry for entry in compiled.entries if not entry.level)
    return " ".join(entry.reading + "?" * entry.guessed for entry in keys)


@pytest.mark.parametrize("kind", ["kwic", "kwoc"])
@pytest.mark.parametrize(
    ("title", "reading", "unit", "expected"),
    [
        ("上手な生物", "うわてななまもの", "word", "うわて なまもの"),
        ("「大家」と風車", "ｵ-ﾔ ﾄ ｶｻﾞｸﾞﾙﾏ", "word", "オーヤ カザグルマ"),
        ("ILOの色紙", "あいえるおーのいろがみ", "word", "あいえるおー いろがみ"),
        ("寒気の町", "さむけのまち あるたびのきろく", "word", "さむけ まち"),
        ("人気/無し", "ひとけ なし", "segment", "なし ひとけ"),
        ("人気/商売", "ひとけしょうばい", "segment", "しょうばい ひとけ"),
        ("色紙", "いろがみ", "character", "いろ がみ"),
        ("山の寺", "まるでちがうよみかた", "word", "てら? やま?"),
    ],
)
def test_a_records_own_reading_wins(kind, title, reading, unit, expected):
    table = f"id¦title¦title_reading\n1¦{title}¦{reading}"
    assert readings(build(table, f"kwic.unit={unit}", kind=kind)) == expected


def test_a_records_own_reading_wins_in_a_permuted_index():
    assert (
        readings(build("term¦reading\n色紙市場¦いろがみいちば", kind="permuted"))
        == "いちば いろがみ"
    )


def test_a_term_of_too_many_parts_is_refused():
    assert len(build("term\n" + "・".join(["あ"] * 200), kind="permuted").entries) == 200
    (refusal,) = build("term\n" + "・".join(["あ"] * 3000), kind="permuted").diagnostics
    assert (refusal.code, refusal.line, refusal.details["limit"]) == ("too-many-parts", 2, 200)


def contexts(compiled):
    return sorted(f"{e.context[0]}[{e.heading}]{e.context[1]}" for e in compiled.entries)


def test_a_listed_word_is_found_in_compounds_and_english_phrases():
    table = "text\n東京大学の大學院\nCream or ice cream"
    assert contexts(build(table, "kwic.words=[cream, 東京大学, 東京]", kind="kwic")) == [
        "Cream or ice [cream]", "[Cream] or ice cream", "[東京]大学の大學院", "[東京大学]の大學院",
    ]  # fmt: skip


def test_a_listed_word_inside_another_is_counted_or_taken():
    table = "text\n猫\U000e0100と猫背"
    compiled = build(table, "kwic.words=[猫]", kind="kwic")
    assert len(compiled.entries) == 1
    assert compiled.diagnostics[0].details == {"word": "猫", "count": 1, "example": "猫背"}
    assert len(build(table, "kwic.words=[猫]", "kwic.inside_words=true", kind="kwic").entries) == 2


def aozora_keys(body):
    records = read(f"題\n作者\n\n{body}\n\n底本：なし\n", "a.txt", kind="kwic").records
    return {e.mark or e.heading: str(e.reading) for e in build(records, kind="kwic").entries}


@pytest.mark.parametrize(
    ("body", "keys"),
    [
        ("山三［＃「三」は行右小書き］へ", {"山": "やま"}),
        ("｜登［＃レ］山《やまにのぼる》", {"登山": "やまにのぼる"}),
        ("登［＃（ル）］［＃レ］山", {"登山": "とざん"}),
        ("CO2［＃「2」は下付き小文字］", {"CO2": "CO2"}),
        ("写真［＃「写真」に「ママ」の注記］", {"写真": "しゃしん"}),
    ],
)
def test_annotations_are_neither_words_nor_readings(body, keys):
    assert aozora_keys(body) == keys


def test_a_word_has_the_page_and_line_that_it_starts_on():
    starts = json.dumps([[0, "xii", 14], [3, "xii", 15], [5, "1", 1]])
    record = Record({"text": "犬と写真と猫", "line_starts": starts, "page": "xii"}, "book.pdf", 1)

    def places(*settings):
        return [plain(e.locators) for e in build([record], *settings, kind="kwic").entries]

    assert places() == ["xii-14", "xii-14", "1-1"]
    assert places("kwic.locator=p.{page}") == ["p.xii", "p.xii", "p.1"]


@pytest.mark.parametrize("starts", ["12", "[[1, 1, 1]]", "[[0, 1]]", '[["0", 1, 1]]', "[", "[]"])
def test_bad_line_starts_are_refused(starts):
    assert "line-starts-bad" in build(f"text¦line_starts\nねこ¦{starts}", kind="kwic").codes
