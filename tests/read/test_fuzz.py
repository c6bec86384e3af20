"""Damaged input gives records or diagnostics, never an exception, and the markup made is valid.

Set SAKUIN_FUZZ to a number of rounds for a longer run.
"""

import os
import random
from contextlib import suppress

import pytest

from sakuin.model import markup
from sakuin.model.diagnostics import Report
from sakuin.model.lengths import parse_length
from sakuin.read.excel.number_formats import shown
from support.places import SAMPLES
from support.reading import compiled

ROUNDS = int(os.environ.get("SAKUIN_FUZZ", "150"))
NOISE = [
    *"\n\n\t ,;:|\"'{}[]()<>&#@!$^_\\/-.019ＡＢ＊（）＞《》｜［］「」※〓\u3000\u3099²",
    "［＃",
    "||",
]
AOZORA = (
    "［＃ここから太字］\n［＃傍点］｜甲《こう》乙［＃割り注］丙［＃「乙丙」は縦中横］［＃割り注終わり］"
    "※［＃「丁」、1-2-22］\n"
    "［＃縦中横］12［＃地付き］戊［＃「戊」に「ぼ」のルビ］"
    "［＃レ］［＃（ノ）］［＃「甲」は大見出し］〔e'〕\n［＃改丁］己"
)
TEX = r"\indexentry{a@\textbf{$x_{\alpha}^2\frac{1}{\sqrt b}$}!"
TEX += r"\ruby{甲}{\'e}{\it\verb+c+}|see{\H o}}{3}"


def head(path, codec="utf-8"):
    return "\n".join((SAMPLES / path).read_text(codec).split("\n")[:14])


SEEDS = {
    "aozora": ("text", AOZORA),
    "bibtex": (
        "author",
        head("bibliography/books.bib") + '@string{a="\\"o"}@book{b,author=a#{ c}}',
    ),
    "csl": (
        "author",
        '[{"id":1,"title":"<i>a</i>","author":[{"family":"b"}],"issued":{"raw":"1"}}]',
    ),
    "csv": (
        "subject",
        'term,読み,頁,著者\n"a,b",あ,"3-5, ix, 12上, 2-9n",c 著\nd,い,①5 十二頁,e／訳；f\n',
    ),
    "idx": ("subject", f"{TEX}\n{TEX}\n\\indexentry{{b|(}}{{1}}\n\\indexentry{{b|)}}{{4}}"),
    "json": ("subject", '{"r":[{"term":"a","page":[1,2]},{"term":"b","sub":null}]}'),
    "kanseki": (
        "catalogue",
        head("kanseki/records.txt") + "\nko:1\noy:2\nTI:a\nst:甲\nvi:3\nsd:乙",
    ),
    "manuscript": (
        "subject",
        "索引\nあ行\n紙　3, 5-7（⇒墨）\n　――の目方……4,\n　　9\n墨《すみ》\t→紙を見よ\n",
    ),
    "manuscript-printed": ("subject", "== 甲\n# か\n紙\t1–5, 3 →墨\n  目方\t4\n# さ\n墨\t6\n"),
    "markdown": (
        "subject",
        "|用語|副見出し|頁|\n|-|-|-|\n|*a* &lt;|`b`|**3**, 5|\n|〃|~~c~~<sub>2</sub>|4|\n",
    ),
    "mrdf": ("schedule", head("ndc/schedule.txt")),
    "mrdf-index": ("relative", head("ndc/index.txt")),
    "ris": ("author", "TY  - BOOK\nAU  - a, b\nTI  - c\nER  - \n"),
    "text": ("text", '# 甲\n<p form="box">乙</p>'),
    "wlsp": ("wlsp", head("wlsp/words.txt", "cp932")),
    "yaml": ("subject", "r:\n- &a {term: a, page: [1, 2]}\n- *a\n"),
}


def damaged(text, chance):
    for _ in range(chance.randint(1, 6)):
        start, other = chance.randrange(len(text) + 1), chance.randrange(len(text) + 1)
        new = chance.choice(["", chance.choice(NOISE), text[other : other + chance.randint(1, 20)]])
        text = text[:start] + new + text[start + chance.choice([0, 0, 1, 1, 5]) :]
    return text


@pytest.mark.parametrize("name", SEEDS)
def test_readers(name):
    kind, seed = SEEDS[name]
    chance, made = random.Random(name), 0
    for _ in range(ROUNDS):
        text = damaged(seed, chance)
        result = compiled(text, "a", "readings.guess=false", kind=kind, format=name.split("-")[0])
        codes = [code for code, _ in result.problems]
        assert result.records or codes, text
        assert name == "text" or not any(code.startswith("markup-") for code in codes), text
        made += bool(result.entries)
    assert made


def test_markup():
    seed = '<b>a<ruby>甲<rt>こ</rt></ruby></b><tab at="-2"/>'
    seed += '<repeat n="3"><span size="9Q">&lt;</span></repeat>'
    chance = random.Random(1)
    for _ in range(ROUNDS * 5):
        text, report = damaged(seed, chance), Report()
        assert markup.parse(text, None, report) == text or not report.diagnostics


def test_number_formats():
    seed = '[Red][<=9]#,##0.0?,"a"_);# ?/?;[DBNum1]0.0E+00%;[$-411]ggge\\-m h:mm AM/PM;@'
    chance = random.Random(1)
    for _ in range(ROUNDS * 5):
        code = damaged(seed, chance)[chance.choice((0, 0, 25, 31, 48)) :]
        with suppress(ValueError):
            assert len(shown(chance.choice((0.0, -2.5, 12.0, 1e99, 1e-99)), code)) < 500


def test_lengths():
    chance = random.Random(1)
    for _ in range(ROUNDS * 5):
        with suppress(ValueError):
            assert abs(parse_length(damaged("1.5/6in", chance)).at(10)) <= 14_400
