"""Against the expected files of upmendex's own tests, and against the installed program."""

import random
import shutil
from pathlib import Path

import pytest

from mendex.project import log, needs_upmendex, ours, real, write_idx
from support.commands import call, examples
from support.outputs import text_of
from support.places import shared

PRECEDENCE = "pprecA-0 pprecA-1 pprecA-2 pprecB-0 pprecB-3 pprecB-4 romalpA-6 romalpB-6 romalpB-7"
LONE_LETTERS = "romalpA-5 romalpB-5 romalpC-5 romalpD-5"


def by_precedence(names):
    return [(name[:-2], f"pprec{name[-1]}", name) for name in names.split()]


# The input, the style and the expected file.
IN_ALL_VERSIONS = [
    ("foo", "", "foo"), ("sample", "", "sample"), ("uni", "uni", "uni"),
    *by_precedence(f"{PRECEDENCE} romalpD-6 romalpD-7"),
]  # fmt: skip
SINCE_1_00 = [
    ("nested3", "nested3", "nested3"), *by_precedence(LONE_LETTERS),
    *(("range", f"range{n}", f"range{n}") for n in "1234"),
]  # fmt: skip


def arguments(folder, idx, style):
    return [folder / idx, "-d", folder / "uni", *(["-s", folder / style] if style else [])]


@pytest.mark.parametrize("program", ["upmendex", "mendexk"])
@pytest.mark.parametrize(("idx", "style", "ind"), IN_ALL_VERSIONS + SINCE_1_00)
def test_the_expected_files(program, idx, style, ind):
    folder = shared("idx") / program
    assert ours(*arguments(folder, idx, style)) == (folder / f"{ind}.ind").read_bytes()


def test_five_levels():
    folder = shared("idx/upmendex")
    assert ours(*arguments(folder, "nested", "nested")) == (folder / "nested.ind").read_bytes()


@pytest.mark.parametrize("style", ["uni", "euc", "sjis", "jis"])
@pytest.mark.parametrize("idx", ["enc-u", "enc-e", "enc-s", "enc-j"])
def test_files_in_any_encoding(idx, style):
    folder = shared("idx/mendexk")
    made = ours("-U", "-s", folder / style, "-d", folder / "enc.dic", folder / idx)
    assert made == (folder / "enc-x.ind").read_bytes()
    assert "guessed" not in log()


@pytest.mark.parametrize("style", ["locale1", "locale2", "locale3", "rule1", "rule4", "attr1"])
def test_icu_keys_get_a_warning(style):
    folder = shared("idx/upmendex")
    ours(*arguments(folder, "rule", style))
    assert "is for ICU, and was ignored" in log()


@needs_upmendex
@pytest.mark.parametrize(("idx", "style"), [*(c[:2] for c in IN_ALL_VERSIONS), ("rule", "uni")])
def test_the_installed_program_agrees(idx, style):
    given = arguments(shared("idx/upmendex"), f"{idx}.idx", style)
    assert ours(*given) == real(*given)


@needs_upmendex
@pytest.mark.parametrize(
    ("idx", "style"),
    [
        ("tatuyan-c/basic.idx", "tatuyan-c/dot.ist"),
        ("tatuyan-network/basic.idx", "tatuyan-network/dot.ist"),
        ("jinnai-search/main.idx", "jpbase.ist"),
    ],
)
def test_real_books_differ_only_in_where_long_vowels_file(idx, style):
    given = ["-s", shared("idx") / style, shared("idx") / idx]
    own, theirs = (made(*given).decode().splitlines() for made in (ours, real))
    assert sorted(own) == sorted(theirs)
    assert [line for line in own if "ー" not in line] == [x for x in theirs if "ー" not in x]


def random_entries(chance, name):
    page = 0
    for _ in range(chance.randrange(1, 12)):
        page += chance.choice([1, 1, 1, 2, 5])
        encap = chance.choice(["", "", "", "bf"])
        if chance.random() < 0.2:
            yield f"{name}|({encap}}}{{{page}"
            for _ in range(chance.randrange(3)):
                page += 1
                yield f"{name}{chance.choice(['', '|bf', '|it'])}}}{{{page}"
            page += chance.choice([1, 2])
            yield f"{name}|)}}{{{page}"
        else:
            yield f"{name}{'|' * bool(encap)}{encap}}}{{{page}"


@needs_upmendex
@pytest.mark.parametrize("ist", ["", 'suffix_2p "f."', 'suffix_mp "ff."\ndelim_t "."\nline_max 40'])
@pytest.mark.parametrize("flags", [[], ["-r"]])
def test_random_pages_ranges_and_folding(ist, flags):
    chance = random.Random(8)
    names = [f"e{n // 3:03}{'!あ' * (n % 3 > 0)}{'x' * (n % 3 * 7)}" for n in range(300)]
    write_idx(*(entry for name in names for entry in random_entries(chance, name)))
    Path("book.ist").write_text(ist + "\n")
    assert ours("-s", "book", *flags, "book.idx") == real("-s", "book", *flags, "book.idx")


@needs_upmendex
@pytest.mark.parametrize(
    ("flags", "ist"),
    [
        ("", ""),
        ("-g", "lethead_flag -1\nletter_head 2"),
        ("-l -c -p 9", 'symbol_flag 2\nsymbol "記号"'),
        ("", "symbol_flag 0"),
        ("", 'character_order "JNLS"\npriority 1'),
        ("", 'kana_head "あは"\nscript_preamble kana "[["\nscript_postamble kana "]]"'),
    ],
)
def test_groups_and_headings(flags, ist):
    words = "# 1 a Élan ｚ β Α я ヴィ を ん 한 까 はし@橋 ハシ@橋 indファイル index"
    write_idx(*words.split(), "a  b ", "aa", 'q"!"@', "x@{y!z}")
    Path("book.ist").write_text(f'lethead_flag 1\nlethead_prefix "<"\n{ist}\n', "utf-8")
    given = ["-s", "book", *flags.split(), "book.idx"]
    assert ours(*given) == real(*given)


@needs_upmendex
def test_a_dictionary_spells_out_symbols_but_not_latin():
    Path("own.dict").write_text("C ん\nのり あ\n\\TeX てふ\n♪ おんぷ\n時間 じかん\n", "utf-8")
    write_idx("CPU時間", "C", "のり", "\\TeX のほん", "♪ばこ", "か", "わ")
    assert ours("-d", "own", "book.idx") == real("-d", "own", "book.idx")


BOOK = r"""\documentclass[uplatex,dvipdfmx]{jsbook}
\usepackage{makeidx}\makeindex
\begin{document}
\chapter{組版}
活字\index{かつじ@活字|(}を拾う。データ\index{データ}と定義\index{ていぎ@定義}。
\newpage 索引\index{索引}を作る。\index{いんでっくす@インデックス|see{索引}}
\newpage 鋳造\index{かつじ@活字!ちゅうぞう@鋳造|textbf}\index{かつじ@活字|)}する。
\printindex
\end{document}
"""


@pytest.mark.skipif(
    not all(map(shutil.which, ["latexmk", "uplatex", "dvipdfmx"])),
    reason="latexmk, upLaTeX or dvipdfmx is not installed",
)
def test_the_latexmk_recipe_builds_a_book(tmp_path):
    Path("book.tex").write_text(BOOK, "utf-8")
    Path("book.ist").write_text("headings_flag 1\nletter_head 2\n")
    Path("latexmkrc").write_text(examples("mendex.md", "perl")[0], "utf-8")
    done = call(["latexmk", "-interaction=nonstopmode", "book.tex"], tmp_path)
    assert done.returncode == 0, done.stdout
    assert "sakuin-mendex" in Path("book.ilg").read_text("utf-8")
    index = "".join(text_of(Path("book.pdf").read_bytes())[-1].split())
    places = [
        index.index(item) for item in ("活字,1–3", "鋳造,3", "さ索引,2", "定義,1", "データ,1")
    ]
    assert places == sorted(places)
