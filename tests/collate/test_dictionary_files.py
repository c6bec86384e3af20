import pytest

from sakuin.collate.dictionary import Dictionary
from sakuin.model.diagnostics import Report


def loaded(tmp_path, name, text):
    (path := tmp_path / name).write_text(text, "utf-8")
    dictionary = Dictionary.load([path], report := Report())
    return dictionary, [(found.code, found.line) for found in report.diagnostics]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", '語,読み\n紙,かみ\n"甲, 乙",こうおつ\n'),
        ("a.csv", "紙;かみ\n甲, 乙;こうおつ\n"),
        ("a.csv", "sep=;\n読み;語\nかみ;紙\nこうおつ;甲, 乙\n"),
        ("a.csv", "甲, 乙\tこうおつ\n紙\tかみ\n"),
        ("a.txt", '紙,かみ\n"甲, 乙",こうおつ\n'),
        ("a.dic", "% 注\n紙 かみ\n甲, 乙\t\tこうおつ\n"),
    ],
)
def test_one_delimiter_for_the_whole_file(tmp_path, name, text):
    dictionary, problems = loaded(tmp_path, name, text)
    assert (dictionary.get("紙"), dictionary.get("甲, 乙"), problems) == ("かみ", "こうおつ", [])


@pytest.mark.parametrize("line", ["墨;すみ", "すみ,墨"])
def test_a_line_that_does_not_fit(tmp_path, line):
    assert loaded(tmp_path, "a.csv", f"紙,かみ\n筆,ふで\n{line}\n")[1] == [("dictionary-line", 3)]
