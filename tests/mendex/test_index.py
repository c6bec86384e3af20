"""What goes into the .ind, with no TeX installed."""

from pathlib import Path

import pytest

from mendex.project import items, log


def pages(*marks, **options):
    """Each mark is a page, or `encap:page`."""
    parts = (mark.rpartition(":") for mark in marks)
    (line,) = items(*(f"a{'|' * bool(e)}{e}}}{{{page}" for e, _, page in parts), **options)
    return line.removeprefix("a, ")


@pytest.mark.parametrize(
    "ordered",
    [
        "ていぎ データ", "こあ こゝろ", "キョウ きよう", "こうえん@後援 こうえん@公園", "ō ô",
        "、 _ （ ＋ - ％", "＃ 1 a α я あ",
    ],
)  # fmt: skip
def test_the_order_is_that_of_jis(ordered):
    words = ordered.split()
    assert items(*reversed(words)) == [f"{word.split('@')[-1]}, 1" for word in words]


def test_readings_come_from_the_dictionary_another_entry_or_a_guess():
    Path("words.dict").write_text("% none\n漢字 あ\n環境\tん more\nalone\n", "utf-8")
    entries = ["漢字環境", "あを", "大和}{2", "だいわ@大和", "索引", "組版"]
    found = items(*entries, flags=["-d", "words"])
    assert found == ["あを, 1", "漢字環境, 1", "組版, 1", "索引, 1", "大和, 1, 2"]
    assert "Note: '索引' has no reading and was filed as 'さくいん' in book.idx, line 5." in log()
    assert "2 readings guessed." in log()


def test_one_text_with_two_keys_is_listed_twice_with_a_warning():
    assert items("はし@橋", "きょう@橋}{2") == ["橋, 2", "橋, 1"]
    assert "'きょう' here and 'はし' earlier" in log()


def test_row_headings():
    ist = 'headings_flag 1\nletter_head 2\nheading_suffix "行"'
    found = items("ヴィオラ", "ガラス", "ん", flags=["-g"], ist=ist)
    assert found == ["#あ行", "ヴィオラ, 1", "#か行", "ガラス, 1", "#わ行", "ん, 1"]


def test_mendexs_order_of_scripts_gives_each_heading_once():
    ist = 'headings_flag 1\ncharacter_order "JENS"\nsymbol_flag 2'
    found = items("＆", "7", "cat", "ねこ", ist=ist)
    assert found[::2] == ["#ネ", "#C", "#Numbers", "#Symbols"]


def test_spaces():
    assert items("ab", "a c") == ["a c, 1", "ab, 1"]
    assert items("ab", "a c", flags=["-l"]) == ["ab, 1", "a c, 1"]
    assert items(" a  b }{1", "a b}{2", flags=["-c"]) == ["a b, 1, 2"]


def test_numeric_ordering_is_honoured():
    assert items("a10", "a9", ist='icu_attributes "numeric-ordering:on"') == ["a9, 1", "a10, 1"]
    assert "Warning" not in log()


def test_a_style_may_change_the_syntax():
    assert items("b=B>c!=d", ist="actual '='\nquote '!'\nlevel '>'\nitem_x1 \"/\"") == ["B/c=d, 1"]


@pytest.mark.parametrize(
    ("marks", "printed"),
    [
        ("3 1 2 2 7 8", "1--3, 7, 8"),
        ("3 iii 2-10 2-9", "iii, 2-9, 2-10, 3"),
        ("1 bf:2 3", "1, \\bf{2}, 3"),
        ("bf:5 5 it:5", "\\bf{5}, 5, \\it{5}"),
        ("(:1 ):2", "1--2"),
        ("(bf:4 ):4", "\\bf{4}"),
        ("1 (:2 bf:3 ):4 5", "\\bf{3}, 1--5"),
        ("(:1 ):3 (:3 ):5", "1--5"),
        ("(:xii ):3", "xii--3"),
        ("(:一 ):三 五 (:七 ):九", "一--三, 五, 七--九"),
    ],
)
def test_pages(marks, printed):
    assert pages(*marks.split()) == printed
    assert "Warning" not in log()


@pytest.mark.parametrize(
    ("marks", "printed", "warning"),
    [
        ("(:1 5", "1--5", "never closed, and runs to the heading's last page in book.idx, line 1."),
        ("1 ):5", "1, 5", "never opened, so only that page is listed in book.idx, line 2."),
        ("(:1 (:2 ):5", "1--5", "another is still open in book.idx, line 2."),
    ],
)
def test_unmatched_ranges_warn(marks, printed, warning):
    assert pages(*marks.split()) == printed
    assert warning in log()


def test_no_implicit_ranges():
    assert pages("1", "2", "3", "(:5", "):6", flags=["-r"]) == "1, 2, 3, 5--6"


def test_a_faulty_style_item_is_named_and_the_rest_are_read():
    ist = 'dlim_0 "x"\nline_max "wide"\nlevel "ab"\n% delim_0 "no"\ndelim_0\n  "\\|\\"%"'
    assert items("a", ist=ist) == ['a|"%1']
    assert "Did you mean 'delim_0'?" in log()
    assert all(f"in book.ist, line {number}." in log() for number in (6, 7, 8))


def test_a_reference_does_not_swallow_the_range_after_it():
    assert items("a|see{b}}{1", "a|(}{2", "a|)}{4") == ["a, \\see{b}{1}, 2--4"]


def test_a_stray_closer_does_not_cancel_the_next_range():
    assert items("a|(}{7", "a|)}{9", "a|)}{2", "a|(}{2") == ["a, 2, 7--9"]
