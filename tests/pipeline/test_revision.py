"""A revision must equal a full build of the same files, whatever was corrected before."""

import random
from io import BytesIO

import pytest
import yaml

from sakuin.model.diagnostics import SakuinError
from sakuin.model.rich import plain
from sakuin.pipeline import run
from sakuin.pipeline.revision import Revision, revision, splice
from sakuin.proof.corrections import append, correct, load, remove
from sakuin.proof.corrections.confirmed import confirm
from sakuin.proof.corrections.placing import NewEntry, addition, move
from sakuin.proof.diff import fingerprints
from sakuin.style.job_file import load_job
from sakuin.write.png import render_page
from sakuin.write.table import table_bytes

KANA = "あいかきさしたちなにはひまみやらりわ"
SMALL = {"grid.lines": 9, "grid.chars": 12, "running_head.odd": "{groups} {range}"}
HEADERS = ["term", "reading", "sub", "page", "see_also", "also_under", "title", "author"]


def word(chance):
    return "".join(chance.choices(KANA, k=chance.choice([2, 2, 3, 3, 9])))


def pages(chance, kind):
    if kind == "relative":
        return f"{chance.randrange(1000):03}.{chance.randrange(1, 99)}"
    return ", ".join(str(chance.randrange(1, 300)) for _ in range(chance.choice([1, 1, 2, 7])))


def records(chance, kind, count):
    terms = [word(chance) for _ in range(count)]
    for term in terms:
        for _ in range(chance.choice([1, 1, 1, 4])):
            sub, own = word(chance) * (chance.random() < 0.4), term
            reading = chance.choice(["", "", "", "", term, word(chance)]) if not sub else ""
            if kind == "relative" and sub:
                own, reading = [chance.choice(["{}＞{}", "{}（{}）"]).format(term, sub)] * 2
            see, also = (chance.choice(terms) * (chance.random() < 0.06) for _ in range(2))
            yield [own, reading, sub, pages(chance, kind), see, also, word(chance), term]


def write_job(folder, chance, kind, settings, count=110, **keys):
    table = table_bytes("a.csv", HEADERS, records(chance, kind, count))
    (folder / "terms.csv").write_bytes(table)
    keys = keys or {"inputs": "terms.csv"}
    job = {"kind": kind, "title": "索引", "set": SMALL | {"proof.comments": False} | settings}
    (folder / "job.yaml").write_text(yaml.safe_dump(job | keys, allow_unicode=True), "utf-8")
    return load_job(folder / "job.yaml")


def any_correction(chance, part):
    entries = [entry for entry in part.index.entries if entry.records]
    entry, other, new = chance.choice(entries), chance.choice(entries), word(chance)
    added = NewEntry(chance.choice([new, "ん" + new, "X" + new]), locators=pages(chance, part.kind))
    return chance.choice([
        lambda: [correct(part, entry, locators=pages(chance, part.kind))],
        lambda: [correct(part, entry, locators="")],
        lambda: [correct(part, entry, heading=new + chance.choice(["", "", "\U000f0000"]))],
        lambda: [correct(part, entry, heading="山脈", reading=chance.choice([None, new]))],
        lambda: [correct(part, entry, reading=new)],
        lambda: [correct(part, entry, delete=True)],
        lambda: [correct(part, entry, merge=other)],
        lambda: [correct(part, entry, see_also=f"{plain(other.heading)}；{new}")],
        lambda: [correct(part, entry, break_before=chance.choice(["column", "page", "recto"]))],
        lambda: [correct(part, entry, note=new)],
        lambda: [addition(part, added)],
        lambda: [addition(part, added, entry)],
        lambda: move(part, entry, chance.choice([None, other])),
    ])()  # fmt: skip


def edit(chance, job, document):
    filed = load(job.corrections)
    if filed and chance.random() < 0.12:
        remove(job.corrections, chance.choice(filed).correction)
    elif chance.random() < 0.05:
        confirm(job.path.with_name("confirmed-readings.csv"), {"山脈": word(chance)})
    else:
        part = chance.choice([part for part in document.parts if not part.job.generate])
        try:
            append(job.corrections, *any_correction(chance, part))
        except SakuinError:
            edit(chance, job, document)


def looks(page, total):
    placed = [*page.lines, *page.notes, page.slug(total)]
    lines = [
        (p.x, p.y, p.line.role, [(at, r.glyphs, r.gaps) for at, r in p.line.runs]) for p in placed
    ]
    return page.folio, page.part, page.left_hand, lines, page.rules, page.marks


def said(document):
    found = [*document.report.diagnostics, *(f for part in document.parts for f in part.findings())]
    return sorted(str(each) for each in found if each.severity != "info")


def revised(job, earlier=None):
    document = Revision(job, earlier)
    document.set()
    return document


def assert_equals_a_full_build(document, job):
    document.sheets_made.make(revision.EVERY)
    full, sheets = run(job), document.sheets_made.made
    total = len(full.pages)
    printed = [
        [(e.heading, plain(e.tail), e.reading, e.guessed, list(e.records)) for e in d.index.entries]
        for d in (document, full)
    ]
    assert printed[0] == printed[1]
    assert [looks(each.page, total) for each in sheets] == [looks(p, total) for p in full.pages]
    assert said(document) == said(full)
    return full


TWO_PARTS = [{"inputs": "terms.csv", "title": "甲"}, {"inputs": "terms.csv", "title": "乙"}]
CASES = {
    "subject": ("subject", {"thumbs.show": True, "grid.start_line": 3, "press.multiple": 4}, {}),
    "relative": ("relative", {}, {}),
    "vertical": ("subject", {"direction": "vertical", "entries.run_in": True}, {}),
    "reverse": ("subject", {"sort.order": "reverse", "folio.reverse": True}, {}),
    "author": ("author", {}, {}),
    "parts": ("subject", {"folio.numerals": "roman"}, {"parts": TWO_PARTS, "count": 50}),
    "contents": ("subject", {}, {"parts": [{"generate": "contents"}, *TWO_PARTS], "count": 30}),
    "galley": ("subject", {}, {"inputs": "terms.csv", "stage": "galley", "count": 30}),
}


@pytest.mark.parametrize("case", CASES)
def test_a_revision_equals_a_full_build(tmp_path, monkeypatch, case, seed=1, steps=7):
    monkeypatch.setattr(splice, "_SAMPLE", 3)  # so that places take several samples to find
    chance, (kind, settings, keys) = random.Random(f"{case}{seed}"), CASES[case]
    job = write_job(tmp_path, chance, kind, settings, **keys)
    document = revised(job)
    for _ in range(steps):
        edit(chance, job, document)
        document = revised(job, document)
        if chance.random() < 0.7:  # else the next correction comes before the pages are all made
            document.sheets_made.make(revision.EVERY)
        if chance.random() < 0.15:
            assert_equals_a_full_build(document, job)
    assert_equals_a_full_build(document, job)


def test_a_small_correction_compiles_and_sets_little_and_draws_the_same(tmp_path, monkeypatch):
    job = write_job(tmp_path, random.Random(2), "subject", {})
    first = revised(job)
    first.sheets_made.make(revision.EVERY)
    first.draw(first.sheets_made.undrawn())
    part = first.parts[0]
    entry = next(
        e for e in part.index.entries[99:] if e.tail and len(e.heading + plain(e.tail)) < 7
    )
    append(job.corrections, correct(part, entry, locators="999"))
    monkeypatch.setattr(revision, "compile_whole", None)
    second = revised(job, first)
    sheets = second.sheets_made
    assert len(second._resumption and sheets.made[second._resumption.sheets :]) <= 5
    full = assert_equals_a_full_build(second, job)
    assert len(sheets.undrawn()) == 1 < 10 < len(sheets.made)
    [place] = sheets.undrawn()
    _, alone = second.draw([place])
    full.write(pdf := BytesIO())
    assert [sheet.fingerprint for sheet in sheets.made] == fingerprints(pdf.getvalue())
    assert render_page(alone, 0, 100) == render_page(pdf.getvalue(), place, 100)


def test_the_first_correction_of_a_day_dates_every_slug(tmp_path, monkeypatch):
    job = write_job(tmp_path, random.Random(3), "subject", {}, count=30)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    first = revised(job)
    first.sheets_made.make(revision.EVERY)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    second = revised(job, first)
    assert len(second.sheets_made.expected) == len(first.sheets_made.made)
    assert_equals_a_full_build(second, job)
