"""The fast paths put every glyph where the general path does."""

import random

import pytest

from sakuin.compose import composer as composer_module
from sakuin.compose.composer import Composer
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.shaper import TextFormat
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.style.load import load_style
from support.typeset import DIRECTIONS

COMMON, RARE = "あいうショー々漢字索引𠮷ＡＢ１", "（）「」、。・―…〜～→“”a1 们\u3099？"


def words(rng, most):
    return "".join(
        rng.choice(RARE if rng.random() < 0.04 else COMMON) for _ in range(rng.randint(0, most))
    )


def locators(rng):
    forms = ["{}", "{}", "{}", "{}–9", "{}n", "{}.5"] if rng.random() < 0.2 else ["{}"]
    return ", ".join(
        rng.choice(forms).format(rng.randint(1, 10 ** rng.randint(1, 3)))
        for _ in range(rng.choice([0, 1, 1, 2, 3, 5, 25]))
    )


def drawn(style, entries, shortcuts):
    context = Context(style, Report())
    lines = [
        ln for p in Composer(context, Index(entries), shortcuts=shortcuts).paragraphs() for ln in p
    ]
    return [
        (
            line.text,
            line.role,
            line.keep,
            round(line.start, 3),
            round(line.end, 3),
            sorted(glyphs(context, line)),
        )
        for line in lines
    ]


def glyphs(context, line):
    for at, run in line.runs:
        sized, gaps = run.sized, dict(run.gaps)
        upright = sized.pose == "upright"
        for number, glyph in enumerate(map(ord, run.glyphs)):
            at += gaps.get(number, 0)
            yield (
                round(at + 1e-7, 3),
                glyph,
                sized.pose,
                round(sized.shift, 3),
                sized.size,
                sized.font.face.path.name,
            )
            advance = context.typefaces.face(sized.font.face).advance(glyph, upright) * sized.size
            at += advance * (sized.tall if upright else sized.wide) + run.track


def random_style(rng, direction):
    return load_style("a5-2col", [
        f"direction={direction}", "grid.columns=1", f"grid.chars={rng.randint(10, 40)}",
        f"entries.locators={rng.choice(['flush', 'flush', 'run-on'])}",
        f"entries.leader={rng.choice(['…', '…', '.', ''])}", f"entries.gap={rng.choice([0, 0.5, 1])}",
        f"entries.locator_face={rng.choice(['', 'gothic'])}", f"concordance.gap={rng.choice([0.5, 0.3])}",
        f"vertical.locators={rng.choice(['auto', 'tcy', 'kanji', 'upright', 'turned'])}",
        f"spacing.bracket={rng.randint(1, 3)}", f"kinsoku.hanging={rng.random() < 0.5}",
    ])  # fmt: skip


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize("seed", range(10))
def test_entries(direction, seed, monkeypatch):
    rng = random.Random(seed)
    style = random_style(rng, direction)
    entries = [
        Entry(words(rng, 12), locators(rng), level=rng.choice([0, 0, 1])) for _ in range(200)
    ]
    expected = drawn(style, entries, False)
    general, real = [], composer_module.set_paragraph
    monkeypatch.setattr(
        composer_module, "set_paragraph", lambda *a, **k: general.append(1) or real(*a, **k)
    )
    assert drawn(style, entries, True) == expected
    assert len(general) < 185  # the shortcut was taken


@pytest.mark.parametrize("vertical", [False, True])
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"role": "bold", "wide": 0.8},
        {"kenten": True, "track": 1.0},
        {"solid": True, "tall": 0.7},
    ],
)
def test_a_kanji_set_like_the_one_before_it(vertical, changes):
    style = load_style("a5-2col", ["spacing.classes.opening=亜", "vertical.forms.唖=啞"])
    shaper = (
        Context(style, Report()).shaper(TextFormat("mincho", 9.0, vertical)).with_format(**changes)
    )
    for code in [*map(ord, "一亜唖们"), *random.Random(1).sample(range(0x4E00, 0xA000), 400)]:
        assert shaper.character(chr(code)) == shaper._shaped(chr(code))


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize("seed", range(6))
def test_kwic_lines(direction, seed):
    rng = random.Random(seed)
    style = random_style(rng, direction)
    entries = [
        Entry("猫" + words(rng, 2), "12", context=(words(rng, 30), words(rng, 30)))
        for _ in range(200)
    ]
    assert drawn(style, entries, True) == drawn(style, entries, False)
