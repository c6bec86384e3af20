"""`sakuin build` and `sakuin mendex` find the same headings in an .idx, with the same pages."""

import random
import re
from collections import Counter
from pathlib import Path

import pytest

from sakuin.mendex.run import run
from sakuin.model.numerals import read_number, write_number
from sakuin.model.rich import plain
from support.places import shared
from support.reading import compiled

IST = (
    'preamble ""\npostamble ""\ngroup_skip ""\nline_max 100000\ndelim_r "–"\n'
    + "".join(f'delim_{n} "\\t"\n' for n in range(5))
    + "".join(f'item_{k} "\\n{k[-1]} "\n' for k in ["0", "1", "2", "01", "x1", "12", "x2"])
)
NUMBER = r"\d+|[ivxlcdm]+|[IVXLCDM]+"


def pages_in(listed):
    """Every page of a list, whatever it joins into ranges."""
    items = (item.split("–") for item in listed.split(", ") if item)
    return frozenset(page for ends in items for page in (*ends, *between(ends[0], ends[-1])))


def between(first, last):
    for folios in (*FOLIOS[1:], "abc", "ABC"):
        if first in list(folios) and last in list(folios):
            return folios[folios.index(first) : folios.index(last)]
    part, _, letter = first.rpartition("-")
    if part and letter in "abAB":
        return [f"{part}-{chr(code)}" for code in range(ord(letter), ord(last[-1]))]
    one, other = (re.fullmatch(f"(.*-)?({NUMBER})", end) for end in (first, last))
    if not (one and other and one[1] == other[1]):
        return []
    (start, numerals), (stop, _) = read_number(one[2]), read_number(other[2])
    return [(one[1] or "") + write_number(n, numerals) for n in range(start, stop)]


def by_mendex(*files):
    """Each entry as the pages of its parents and its own; None if mendex refuses the files."""
    Path("bare.ist").write_text(IST, "utf-8")
    if run(["-q", "-s", "bare", "-o", "a.ind", "-t", "a.ilg", *map(str, files)]):
        return None
    entries = []
    for line in Path("a.ind").read_text("utf-8").split("\n")[1:]:
        listed = line.partition("\t")[2]
        listed = re.sub(r"\\see(?:also)?\{.*?\}\{[^{}]*\}", "", listed)
        pages = pages_in(re.sub(r"\\\w+\{|\}", "", listed))
        entries.append((int(line[0]), pages))
    return with_parents(entries)


def by_build(*files):
    entries = compiled(tuple(map(Path, files))).entries
    return with_parents(
        (e.level, pages_in(plain(e.locators))) for e in entries if e.form != "group"
    )


def with_parents(entries):
    path, paths = [], Counter()
    for level, pages in entries:
        path[level:] = [pages]
        paths[tuple(path)] += 1
    return paths


HEADINGS = [
    "かみ@紙", "紙", "すみ@墨", "R@$R$", "R@R", "R", r"R@\texttt{R}", r"R@\texttt {R}",
    "ink", "ink ", "Ink", "いんく@Ink", "インク", "いんく@インク", "ink@Ink",
]  # fmt: skip
ENCAPS = ["", "", "", "|(", "|)", "|(", "|)", "|textbf", "|(textbf", "|textit", "|see{ink}"]
FOLIOS = [
    [*map(str, range(1, 15))],
    ["ii", "iii", "iv", "v", "1", "2", "3", "4"],
    ["1-8", "1-9", "1-10", "1-11", "2-1", "2-2", "2-3"],
]


@pytest.mark.parametrize("seed", range(30))
def test_random_entries(seed):
    chance = random.Random(seed)
    folios, headings = FOLIOS[seed % 3], chance.sample(HEADINGS, 5)
    for name in ("a.idx", "b.idx"):
        lines = (
            "!".join(chance.choices(headings, k=chance.choice((1, 1, 1, 2, 3))))
            + f"{chance.choice(ENCAPS)}}}{{{chance.choice(folios)}"
            for _ in range(20)
        )
        Path(name).write_text("".join(f"\\indexentry{{{line}}}\n" for line in lines), "utf-8")
    assert by_build("a.idx", "b.idx") == by_mendex("a.idx", "b.idx")


def test_the_files_of_real_books_and_of_mendex():
    files = sorted(shared("idx").glob("*/*.idx"))
    compared = 0
    # A set index has three levels, and says so where it joins deeper ones.
    for path in (path for path in files if not path.stem.startswith(("nested", "toodeep"))):
        if (expected := by_mendex(path)) is not None:
            assert by_build(path) == expected, path
            compared += 1
    assert compared > 20
