"""Random text, measures and styles."""

import random
import re

import pytest

from sakuin.model import markup
from sakuin.model.diagnostics import Report
from sakuin.model.rich import plain
from support.typeset import DIRECTIONS, index, text

NO_HEAD, NO_END = "、。」』）・ーっゃ々？！", "「『（"
WORDS = [
    "索引",
    "あいう",
    "漢",
    "ショー",
    "人々",
    "index",
    "A",
    "PDF",
    "12",
    "1976",
    "3–5",
    "𠮷",
    "か゚",
    "――",
]
MARKS = ["、", "。", "・", "？", " ", "……"]


def prose(rng, count, tags=False):
    parts = []
    for _ in range(count):
        word = rng.choice(WORDS)
        roll = rng.random()
        if roll < 0.12:
            word = rng.choice(["「{}」", "（{}）"]).format(word)
        elif tags and roll < 0.4:
            word = rng.choice(TAGS).format(word)
        parts.append(word + (rng.choice(MARKS) if rng.random() < 0.25 else "の"))
    return "".join(parts).strip()


TAGS = [
    "<b>{}</b>", "<i>{}</i>", "<em>{}</em>", "<nobr>{}の本</nobr>", "{}<sup>2</sup>", "<tcy>{}</tcy>",
    "<ruby>{}<rt>ふりがな</rt></ruby>", "<ruby>漢<rt>かん</rt>字<rt>じじじじ</rt></ruby>{}",
    "<warichu>{}という注、そのまた注</warichu>", '<span size="1.4em" track="0.1em">{}</span>',
    '<jidori n="5">{}</jidori>', '<span wide="0.7" tall="0.8">{}</span>', "{}<br/>",
    '{}<tab at="3"/>', '{}<tab align="end" leader="…"/>', "{}<tab/>", '{}<tab at="5" align="centre"/>',
    '{}<fig lines="2" chars="3"/>', '{}<fig lines="3"/>', '{}<fig lines="2" place="head"/>',
    '{}<fig lines="2" span="page"/>', "{}<columnbreak/>",
]  # fmt: skip


def random_keys(rng):
    return {
        "kinsoku.hanging": rng.random() < 0.3,
        "spacing": {
            "bracket": rng.randint(1, 3),
            "hyphenate": rng.random() < 0.5,
            "justify": rng.random() < 0.8,
            "breaks": rng.choice(["line", "paragraph"]),
        },
        "vertical.numbers": rng.choice(["tcy", "kanji", "upright", "turned"]),
        "type.fixed_pitch": rng.random() < 0.1,
        "entries.continued": "none",
    }


def squeezed(words):
    return re.sub(r"\s", "", words)


def assert_inside_and_apart(result, hanging):
    for line in result.lines:
        hangs = hanging and line.text.rstrip()[-1:] in "、。,"
        assert line.start >= -0.01 and line.end <= result.chars + 0.01 + 1.5 * hangs, line.text
        assert -0.01 <= line.row <= result.lines_per_column - 0.99
    boxes = {}
    for number, page in enumerate(result.pages):
        boxes[number] = [f["box"] for f in page["figures"]]
    for line in result.lines:
        boxes[line.page].append(line.json["box"])
    for page in boxes.values():
        for n, a in enumerate(page):
            for b in page[:n]:
                assert (
                    min(a[2], b[2]) - max(a[0], b[0]) < 0.05
                    or min(a[3], b[3]) - max(a[1], b[1]) < 0.05
                )


@pytest.mark.parametrize("seed", range(40))
def test_plain_text_keeps_every_character_fits_and_obeys_kinsoku(seed):
    rng = random.Random(seed)
    paragraphs = [prose(rng, rng.randint(1, 60)) for _ in range(6)]
    keys = random_keys(rng)
    result = text(*paragraphs, direction=rng.choice(DIRECTIONS), chars=rng.randint(10, 30),
                  columns=rng.randint(1, 3), form="paragraph", keys=keys)  # fmt: skip
    assert "".join(result.texts) == "".join(paragraphs)
    assert_inside_and_apart(result, keys["kinsoku.hanging"])
    for before, line in zip(result.lines, result.lines[1:], strict=False):
        if line.role == "turnover":
            assert line.text[0] not in NO_HEAD and before.text[-1] not in NO_END
            assert keys["spacing"]["hyphenate"] or not re.fullmatch(
                r"[a-z0-9–]{2}", before.text[-1] + line.text[0]
            )


@pytest.mark.parametrize("seed", range(60))
def test_markup_keeps_every_character_and_figure_and_nothing_overlaps(seed):
    rng = random.Random(seed)
    forms = ["paragraph", "hanging", "flush", "box", "centre", "end", "section"]
    paragraphs = [(rng.choice(forms), prose(rng, rng.randint(1, 25), tags=True)) for _ in range(8)]
    keys = random_keys(rng)
    result = text(*paragraphs, direction=rng.choice(DIRECTIONS), chars=rng.randint(6, 24),
                  lines=rng.randint(6, 14), columns=rng.randint(1, 3), keys=keys, stage="page")  # fmt: skip
    source = "".join(words for _, words in paragraphs)
    assert squeezed("".join(result.texts)) == squeezed(plain(markup.parse(source, None, Report())))
    assert len(result.figures()) == source.count("<fig")
    assert "overflow" not in result.codes
    assert_inside_and_apart(result, keys["kinsoku.hanging"])


@pytest.mark.parametrize("seed", range(25))
def test_entries_keep_their_locators_at_any_measure(seed):
    rng = random.Random(seed)
    rows = [
        (
            f"{n}の{prose(rng, rng.randint(1, 6))}",
            ",".join(str(rng.randint(1, 2000)) for _ in range(rng.randint(1, 12))),
        )
        for n in range(30)
    ]
    keys = random_keys(rng) | {"entries.locators": rng.choice(["flush", "run-on"])}
    result = index(rows, rng.choice(DIRECTIONS), rng.randint(6, 24), rng.randint(3, 12), 2, keys)
    assert squeezed("".join(result.texts)) == squeezed(result.bytes("txt").decode())
    assert_inside_and_apart(result, keys["kinsoku.hanging"])
