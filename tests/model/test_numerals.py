from sakuin.model.numerals import read_number, write_number


def test_numerals():
    assert [write_number(1994, n) for n in ("roman", "kanji", "kanji-tens")] == [
        "mcmxciv", "一九九四", "千九百九十四",
    ]  # fmt: skip
    for numerals in ("roman", "Roman", "kanji", "kanji-tens"):
        assert all(read_number(write_number(n, numerals))[0] == n for n in range(1, 1200))


def test_roman_numerals_as_shelf_marks_have_them():
    assert [read_number(mark)[0] for mark in ("IIII", "IL", "XXXXV")] == [4, 49, 45]
