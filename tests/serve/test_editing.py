"""Edits and answers, put straight to a proof as its worker would."""

import asyncio
import gc

import pytest

import sakuin
from sakuin.book import find_pages, read_book
from sakuin.book.finding.terms import Term
from sakuin.model.diagnostics import SakuinError
from sakuin.model.rich import plain
from sakuin.proof.corrections import load
from sakuin.serve.review import answers, holding
from sakuin.serve.review.editing import Editing
from sakuin.serve.review.edits import Edit
from sakuin.serve.review.stamps import stamps_of

TERMS = """term,reading,sub,page,see
印刷,いんさつ,,5,
印刷,,かっぱん,6,
索引,さくいん,,3,
プリント,,,,印刷
"""
BEFORE = ["印刷 5", "  かっぱん 6", "索引 3", "プリント →印刷"]


class Page:
    """Stands in for the compositor too, with no worker process."""

    def __init__(self, folder, records, keys=""):
        (folder / "terms.csv").write_text(records, "utf-8")
        (folder / "job.yaml").write_text(f"inputs: terms.csv\n{keys}", "utf-8")
        self.corrections, self.editing = folder / "corrections.yaml", Editing(self)
        holding.set_proof(folder / "job.yaml", "page", None)

    def on_disk(self):
        return stamps_of([self.corrections])

    async def caught_up(self):
        return self.on_disk()

    async def ask(self, question, *args):
        return self.answer(question, *args)

    def wake(self):
        self.answer(holding.revise, None)

    @staticmethod
    def answer(question, *args):
        return holding.consult(question, args, {})

    def entry(self, heading):
        ref = self.answer(answers.search, heading, 1)["items"][0]["ref"]
        return self.answer(answers.details, ref["number"], "en")

    def make(self, *edits):
        made = [Edit(ref=on and self.entry(on)["ref"], **keys) for on, keys in edits]
        return asyncio.run(self.editing.make(made, "en", "甲"))

    def edit(self, on, action, **keys):
        return self.make((on, {"action": action, **keys}))

    def lines(self):
        entries = [each for each in self.answer(lambda proof: proof.entries.all) if each.records]
        return [f"{'  ' * e.level}{plain(e.heading)} {plain(e.tail)}".rstrip() for e in entries]


@pytest.fixture
def opened(tmp_path, monkeypatch):
    for name in ("freeze", "collect"):  # they are for a worker's own process
        monkeypatch.setattr(gc, name, lambda: None)
    yield lambda records=TERMS, keys="": Page(tmp_path, records, keys)
    holding._held.clear()


def test_each_edit_is_made_undone_and_redone(opened):
    page = opened()
    for on, action, keys, lines in [
        (None, "add", {"heading": "あか", "locators": "1"}, ["あか 1", *BEFORE]),
        ("索引", "add", {"heading": "あか", "text": "印刷"}, [*BEFORE[:3], "  あか →印刷", BEFORE[3]]),
        ("かっぱん", "promote", {}, ["印刷 5", "かっぱん 6", *BEFORE[2:]]),
        ("索引", "demote", {}, [*BEFORE[:2], "  索引 3", BEFORE[3]]),
        ("索引", "move", {"text": "印刷＞かっぱん"}, [*BEFORE[:2], "    索引 3", BEFORE[3]]),
        ("プリント", "reference", {"old": "印刷", "text": "索引"}, [*BEFORE[:3], "プリント →索引"]),
        ("プリント", "reference", {"old": "印刷"}, [*BEFORE[:3], "プリント"]),
    ]:  # fmt: skip
        step = page.edit(on, action, **keys)
        assert page.lines() == lines
        shown = page.answer(answers.entry, step.ref, 0, "en")["ref"]["path"][-1]
        assert shown == keys.get("heading", on)
        asyncio.run(page.editing.undo(step))
        assert page.lines() == BEFORE
    asyncio.run(page.editing.redo(step))
    assert page.lines() == lines
    [(correction, _)] = load(page.corrections)
    assert (correction.by, correction.date[:2]) == ("甲", "20")
    with pytest.raises(SakuinError, match="redo-stale"):
        asyncio.run(page.editing.redo(step))


def test_an_edit_that_makes_no_sense_leaves_all_its_batch_unsaved(opened):
    page = opened()
    for on, keys, code in [
        (None, {"action": "add", "heading": " "}, "heading-empty"),
        (None, {"action": "add", "heading": "あ", "locators": "未定"}, "locator-unreadable"),
        ("印刷", {"action": "promote"}, "entry-immovable"),
        ("印刷", {"action": "demote"}, "entry-immovable"),
        ("印刷", {"action": "move", "text": "印刷＞かっぱん"}, "entry-immovable"),
        (None, {"action": "confirm", "heading": "活字", "reading": "活じ"}, "reading-unreadable"),
    ]:
        with pytest.raises(SakuinError, match=code):
            page.make(("索引", {"action": "delete"}), (on, keys))
    with pytest.raises(SakuinError, match="entry-there-already"):
        page.edit(None, "add", heading="索引", locators="3")
    assert not page.corrections.exists()


def test_a_break_is_forced_and_lifted_and_an_addition_is_not_undone_from_under_it(opened):
    page = opened()
    added = page.edit(None, "add", heading="わく", locators="1")
    page.edit("わく", "break", text="page")
    assert (page.entry("わく")["break"], page.entry("わく")["place"]["sheet"]) == ("page", 1)
    page.edit("わく", "break")
    assert (page.entry("わく")["break"], page.entry("わく")["place"]["sheet"]) == ("", 0)
    with pytest.raises(SakuinError, match="undo-built-on"):
        asyncio.run(page.editing.undo(added))


def test_terms_of_a_relative_index_move_with_all_that_is_under_them(opened):
    rows = "音,オト,424\n音＞高さ（音楽）,オト＞タカサ（オンガク）,761.12\n波,ナミ,424.3\n"
    page = opened("索引語,読み,分類記号\n" + rows, "kind: relative")
    page.edit("音", "move", text="波")
    page.edit("波", "add", heading="光", reading="ヒカリ", locators="425.10")
    assert page.lines() == ["波 424.3", "  音 424", "    高さ（音楽） 761.12", "  光 425.10"]
    page.edit("高さ", "promote")
    assert page.lines()[1:3] == ["  音 424", "  高さ（音楽） 761.12"]


def test_guesses_are_confirmed_together_and_apart_from_the_corrections(opened):
    page = opened("term,page\n日,1\n本,2\n日本,3\n")
    assert page.answer(answers.reading, 0, "山形県") == {"reading": "やまがたけん", "guessed": True}
    confirmed = [("日", "ひ"), ("本", "もと")]
    step = page.make(
        *((None, {"action": "confirm", "heading": w, "reading": r}) for w, r in confirmed)
    )
    assert [each["word"] for each in page.answer(answers.guesses, 9)["items"]] == ["日本"]
    assert page.entry("本")["values"]["reading"] == "もと"
    assert not page.corrections.exists()
    asyncio.run(page.editing.undo(step))
    assert page.answer(answers.guesses, 9)["total"] == 3


def test_an_index_is_made_from_a_book_with_no_terms(opened, tmp_path):
    texts = ["活字を拾う。活字は鉛で作る。", "紙を選ぶ。", "古い活字を溶かして、また使う。"]
    pages = [{"text": text * 3, "form": "chapter"} for text in texts]
    starts = {"paragraphs.chapter.start": "page", "paragraphs.chapter.span": False}
    sakuin.build(pages, "text", settings=starts).write(tmp_path / "book.pdf")
    page = opened("term,page\n", "book: {files: book.pdf, pages: all, running_heads: false}")
    page.make(*((None, {"action": "add", "heading": term}) for term in ("活字", "紙")))
    assert page.lines() == ["活字 1, 3", "紙 2"]
    [(first, last)] = find_pages(read_book(tmp_path / "book.pdf"), [Term(("活字",))])
    page.edit("活字", "leave", text=first.anchor)
    page.edit("活字", "change", heading="活版の字", reading="かっぱんのじ")
    assert page.lines()[0] == "活版の字 3"
    page.edit("紙", "change", locators="1-3")
    page.edit("紙", "leave", text=last.anchor)
    assert page.lines()[1] == "紙 1–2"
    line = page.answer(answers.lines, 0)[-1]
    [(folio, box)] = [each.values() for each in line["locators"]]
    assert folio == "1"
    assert box[2] == pytest.approx(line["box"][2], abs=0.1) and 10 < box[2] - box[0] < 20
