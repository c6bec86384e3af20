"""Text that is a sum of pieces has every glyph where setting it by the character would."""

import random

import pytest

from sakuin.compose.composer import Composer
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.fields import rich_atoms
from sakuin.compose.inline.pieces import NO_GLYPH, Pieces
from sakuin.compose.inline.shaper import Shaper, TextFormat
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.rich import Span, join
from sakuin.style.load import load_style
from support.typeset import both_directions

COMMON = "あいうショー々漢字索引𠮷ＡＢ１"
RARE = [*"（）「」、。・―…〜～→“”‘’a1 们\u3099？．，°②；ｶ", "――", "PDF", "Čapek", "1976"]
SPANS = [{"bold": True}, {"link": "a"}, {"script": "sup"}, {"part": "name"}, {"tcy": True}, {"wide": 0.8}]  # fmt: skip
STYLES = [[], ["type.track=0.1em"], ["type.fixed_pitch=true"], ["vertical.locators=turned"], ["vertical.locators=kanji"]]  # fmt: skip


def words(rng, most, rare=0.2):
    count = rng.randint(1, most)
    return "".join(rng.choice(RARE if rng.random() < rare else COMMON) for _ in range(count))


def pages(rng, most):
    forms = rng.choices(["{}", "{}", "{}–99", "{}n"], k=rng.randint(1, most))
    return "".join(form.format(rng.randint(1, 10 ** rng.randint(1, 4))) + ", " for form in forms)


def with_spans(rng, make):
    texts = [make(rng, 6) for _ in range(rng.randint(1, 3))]
    return join(*(Span(t, **rng.choice(SPANS)) if rng.random() < 0.3 else t for t in texts))


def glyphs(context, runs):
    """Each as its place along the line, and what is drawn there."""
    found = []
    for at, run in runs:
        sized, gaps = run.sized, dict(run.gaps)
        upright = sized.pose == "upright"
        for number, glyph in enumerate(map(ord, run.glyphs)):
            at += gaps.get(number, 0)
            drawn = glyph, sized.pose, sized.shift, sized.size, sized.font.name
            found.append((round(at + 1e-7, 3), drawn))
            advance = context.typefaces.face(sized.font.face).advance(glyph, upright) * sized.size
            at += advance * (sized.tall if upright else sized.wide) + run.track
    return found


@both_directions
@pytest.mark.parametrize("settings", STYLES, ids=str)
def test_headings_and_locators(direction, settings):
    rng, vertical = random.Random(1), direction == "vertical"
    context = Context(load_style("a5-2col", [f"direction={direction}", *settings]), Report())
    track = context.style.type.track.at(9.0)
    body = context.shared(Shaper, TextFormat("mincho", 9.0, vertical, track=track))
    for shaper, make in ((body, words), (body.for_locators(), pages)):
        for text in (with_spans(rng, make) for _ in range(150)):
            piece = context.shared(Pieces, shaper).of(text)
            whole = row(rich_atoms(text, shaper, None), context, vertical)
            assert (piece.text, piece.width) == (whole.text, pytest.approx(whole.width)), text
            assert glyphs(context, piece.parts) == glyphs(context, whole.parts), text
            assert [s.target for s in piece.stretches] == [s.target for s in whole.stretches]


@both_directions
def test_kwic_contexts(direction, monkeypatch):
    rng = random.Random(2)
    entries = [
        Entry("猫", "12", context=(words(rng, 30, 0.05), words(rng, 30, 0.05))) for _ in range(300)
    ]

    def drawn():
        context = Context(load_style("a5-2col", [f"direction={direction}"]), Report())
        paragraphs = Composer(context, Index(entries)).paragraphs()
        return [(line.text, glyphs(context, line.runs)) for (line,) in paragraphs]

    by_cells = drawn()
    monkeypatch.setattr(Pieces, "_cell_glyph", lambda *_: ord(NO_GLYPH))
    assert by_cells == drawn()


@pytest.mark.parametrize("vertical", [False, True])
@pytest.mark.parametrize(
    "changes", [{}, {"role": "bold", "wide": 0.8}, {"kenten": True, "track": 1.0}, {"solid": True}]
)
def test_a_kanji_set_like_the_one_before_it(vertical, changes):
    style = load_style("a5-2col", ["spacing.classes.opening=亜", "vertical.forms.唖=啞"])
    shaper = Shaper(Context(style, Report()), TextFormat("mincho", 9.0, vertical))
    shaper = shaper.with_format(**changes)
    for code in [*map(ord, "一亜唖们"), *random.Random(1).sample(range(0x4E00, 0xA000), 100)]:
        assert shaper.character(chr(code)) == shaper._shaped(chr(code))
