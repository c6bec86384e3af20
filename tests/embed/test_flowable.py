import random
from io import BytesIO

import pytest
from reportlab import platypus
from reportlab.lib.styles import getSampleStyleSheet

import sakuin
from sakuin.embed import flowable
from support.outputs import SCALE, picture, text_of
from support.places import ROOT
from support.typeset import both_directions

SENTENCE = "「索引」は、本の中の言葉を五十音順に並べた list of 128 words である。"


@pytest.fixture
def pieces(monkeypatch):
    """What is drawn, a frame at a time."""
    seen, paint = [], flowable.paint

    def watched(canvas, page):
        seen.append(page)
        paint(canvas, page)

    monkeypatch.setattr(flowable, "paint", watched)
    return seen


def built(story, sizes=((300, 400),), how="build"):
    """Each page has one frame, 50 points from its lower left, of the next of `sizes`."""
    templates = [
        platypus.PageTemplate(
            str(number), [platypus.Frame(50, 50, *size, 0, 0, 0, 0)],
            autoNextPageTemplate=str((number + 1) % len(sizes)),
        )
        for number, size in enumerate(sizes)
    ]  # fmt: skip
    stream = BytesIO()
    document = platypus.BaseDocTemplate(stream, pagesize=(450, 550), pageTemplates=templates)
    getattr(document, how)(story)
    return stream.getvalue()


def lines_of(pieces, *roles):
    lines = [placed.line for page in pieces for placed in page.lines]
    return [line for line in lines if line.role in (roles or ("entry", "turnover"))]


def solid(texts):
    return "".join("".join(texts).split())


def random_sizes(seed):
    chance = random.Random(seed)
    return [(chance.uniform(90, 350), chance.uniform(90, 450)) for _ in range(7)]


def host(text="Host"):
    return platypus.Paragraph(text, getSampleStyleSheet()["Normal"])


@both_directions
@pytest.mark.parametrize("seed", range(3))
def test_no_character_is_lost_or_repeated_whatever_the_frames(pieces, direction, seed):
    job = ROOT / "samples/specimen/job.yaml"
    document = sakuin.build(job, settings={"direction": direction, "grid.columns": seed % 2 + 1})
    built([sakuin.Flowable(document)], random_sizes(seed))
    header = next(e for e in document.index.entries if e.form == "header")
    entries = [e for e in document.index.entries if e is not header and e.form != "caption"]
    lines = lines_of(pieces, "entry", "turnover", "group", "title")[1:]
    drawn = solid(line.text for line in lines if not line.entry.form.startswith("header"))
    assert drawn == solid(sakuin.plain(entry.heading) for entry in entries)
    assert sum(len(page.figures) for page in pieces) == sum(len(p.figures) for p in document.pages)


@both_directions
def test_one_paragraph_fills_each_frame_and_stays_inside_it(pieces, direction):
    sizes = [(120, 200), (330, 150), (200, 330)]
    text = sakuin.Flowable.from_text(SENTENCE * 22, settings={"direction": direction})
    pdf = built([text], sizes)
    assert solid(line.text for line in lines_of(pieces)) == solid([SENTENCE * 22])
    assert len(pieces) > len(sizes) - 1
    assert [line.role for line in lines_of(pieces)].count("entry") == 1
    for number, (width, height) in enumerate(sizes[:2]):
        ink = picture(pdf, number).point(lambda gray: 255 * (gray < 200)).getbbox()
        left, top, right, bottom = (edge / SCALE for edge in ink)
        margins = left - 50, top - (500 - height), 50 + width - right, 500 - bottom
        assert all(-1 < margin < 18 for margin in margins), margins


@pytest.mark.parametrize("style", ["a5-2col", "a5-tate-3dan"])
def test_an_index_keeps_its_order_and_repeats_parents(pieces, style):
    pages = ", ".join(map(str, range(1, 900, 2)))
    rows = [{"term": "いんさつ", "sub": f"かつじ{n:03}", "page": n} for n in range(1, 90)]
    document = sakuin.build([*rows, {"term": "わし", "page": pages}], style=style)
    built([host(), sakuin.Flowable(document), host()], random_sizes(4))
    entries = [entry for entry in document.index.entries if entry.form == "entry"]
    wanted = solid(sakuin.plain(e.heading) + sakuin.plain(e.locators) for e in entries)
    assert solid(line.text for line in lines_of(pieces)) == wanted
    repeated = {line.text for line in lines_of(pieces, "continued")}
    assert repeated == {"いんさつ（続き）", "わし（続き）"}


def test_a_group_heading_is_not_left_at_the_foot_of_a_frame():
    index = sakuin.Flowable(sakuin.build([{"term": "あい", "page": 1}]))
    first, second = text_of(built([host(), platypus.Spacer(1, 360), index, host("After")]))
    assert first.split() == ["Host"]
    assert "あい" in second and "After" in second


def test_a_page_break_starts_a_new_frame():
    texts = text_of(built([sakuin.Flowable.from_text("まえ<pagebreak/>あと")]))
    assert [text.strip() for text in texts] == ["まえ", "あと"]


def test_the_parts_of_a_volume_follow_one_another(pieces, tmp_path):
    (tmp_path / "a.txt").write_text("凡例の文。", "utf-8")
    (tmp_path / "b.csv").write_text("term,page\nあい,1\n", "utf-8")
    parts = "[{generate: contents}, {inputs: a.txt, kind: text}, {inputs: b.csv}]"
    (tmp_path / "job.yaml").write_text(f"parts: {parts}", "utf-8")
    assert len(text_of(built([sakuin.Flowable(sakuin.build(tmp_path / "job.yaml"))]))) == 1
    assert [line.text for line in lines_of(pieces)] == ["凡例の文。", "あい\t1"]


@both_directions
def test_in_a_table_and_kept_together(pieces, direction):
    def text():
        return sakuin.Flowable.from_text(
            SENTENCE, settings={"direction": direction, "grid.chars": 12}
        )

    table = platypus.Table([["cell", text()]], colWidths=[50, 150])
    assert len(text_of(built([table, platypus.KeepTogether([host(), text()])]))) == 1
    assert solid(line.text for line in lines_of(pieces)) == solid([SENTENCE * 2])


def test_a_story_of_several_passes():
    class Passes(platypus.doctemplate.IndexingFlowable):
        done = 0

        def afterBuild(self):
            self.done += 1

        def isSatisfied(self):
            return self.done == 3

        def draw(self):
            pass

    def story():
        return [host(), platypus.Spacer(1, 380), sakuin.Flowable.from_text(SENTENCE * 30)]

    assert text_of(built([Passes(), *story()], how="multiBuild")) == text_of(built(story()))


def test_it_goes_on_after_a_frame_that_is_exactly_full():
    index = sakuin.Flowable(sakuin.build([{"term": "あい", "page": 1}], style="a5-tate-3dan"))
    assert "あい" in text_of(built([platypus.Spacer(1, 100), index], [(300, 100)]))[1]


def test_empty_text_takes_no_room():
    assert [text.strip() for text in text_of(built([sakuin.Flowable.from_text(""), host()]))] == [
        "Host"
    ]


def test_a_frame_too_small_for_a_character_is_a_layout_error():
    with pytest.raises(platypus.doctemplate.LayoutError):
        built([sakuin.Flowable.from_text("あ")], [(5, 100)])


def test_faults_are_reported():
    with pytest.raises(sakuin.SakuinError, match="<text>:2:1: error"):
        sakuin.Flowable.from_text("一行目\n<b>太字")
    text = sakuin.Flowable.from_text("あ\U000f0000")
    built([text])
    assert "missing-glyph" in [found.code for found in text.diagnostics]
    strict = sakuin.build([{"text": "あ\U000f0000"}], "text", strict=True)
    with pytest.raises(sakuin.SakuinError, match="missing-glyph"):
        built([sakuin.Flowable(strict)])
