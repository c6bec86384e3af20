"""Corrections, once the author has sent a revised sheet."""

import random

import pytest

from sakuin.model.diagnostics import SakuinError
from sakuin.pipeline.export import export_files
from sakuin.proof.corrections import correct, editable, load, new_correction
from sakuin.proof.corrections.placing import NewEntry, addition, move

HEAD = "term,reading,sub,page,see\n"
DATED = ", date: '2026-01-05'"


def said(review):
    found = review.document().report.diagnostics
    return [d.code.removeprefix("correction-") for d in found if d.code.startswith("correction")]


def test_a_reading_is_corrected_by_the_heading_alone(review):
    part = review.records(HEAD + "秋田,,,1,\n").part()
    made = correct(part, review.entry(part, "秋田"), reading="あいだ")
    assert made.as_keys() == {"entry": {"term": "秋田"}, "reading": "あいだ"}


@pytest.mark.parametrize(
    ("correction", "rows", "lines", "codes"),
    [
        # Readings that were filled in or changed.
        ("entry: {term: 角, reading: ''}, reading: つの", "角,つの,,1", ["角 1"], ["needless"]),
        ("entry: {term: 角, reading: ''}, reading: つの", "角,かく,,1\nし,,,2", ["し 2", "角 1"],
         ["followed"]),
        ("entry: {term: 角, reading: ''}, reading: つの", "角,かく,,1\n角,つの,,2", ["角 1", "角 2"],
         ["needless"]),
        ("entry: {term: 角, reading: ''}, reading: つの", "角,かく,,1\n角,かど,,2", ["角 1", "角 2"],
         ["ambiguous"]),
        ("entry: {term: 角, reading: かく}, locators: 5, was: 1", "角,つの,,1", ["角 5"], ["followed"]),
        ("entry: {term: 角, reading: かく, sub: あ}, heading: い", "角,つの,あ,1", ["角", "  い 1"], []),
        # The namesake that was to go has gone, and the other must stay.
        ("entry: {term: 角, reading: かく}, delete: true" + DATED, "角,つの,,1", ["角 1"], ["needless"]),
        ("entry: {term: 角, reading: かく}, heading: 各", "角,つの,,1\n各,かく,,2", ["各 2", "角 1"],
         ["needless"]),
        # The sheet agrees, wholly or in part.
        ("entry: {term: あ}, heading: い", "い,,,1", ["い 1"], ["needless"]),
        ("entry: {term: あ}, heading: い, locators: 5, was: 1", "い,,,1", ["い 5"], []),
        ("entry: {term: あ}, heading: い", "い,,,1\nう,,,,あ", ["い 1", "う →い"], []),
        ("entry: {term: あ}, locators: 3-5, was: 1", 'あ,,,"3, 4, 5"', ["あ 3–5"], ["needless"]),
        ("entry: {term: あ}, locators: 3, was: 1", 'あ,,,"3, 9"', ["あ 3, 9"], ["needless"]),
        ("entry: {term: あ}, locators: 3, was: 3-9", "あ,,,3-8", ["あ 3–8"], ["overtaken"]),
        ("entry: {term: あ}, merge: {term: い}", "い,,,1", ["い 1"], ["needless"]),
        ("entry: {term: あ}, under: {term: い}", "い,,あ,1", ["い", "  あ 1"], ["needless"]),
        ("add: {term: あ, page: 9}", 'あ,あ,,"1, 9"', ["あ 1, 9"], ["needless"]),
        ("record: {term: あ, page: 1}, set: {page: 2}", "あ,,,2", ["あ 2"], ["needless"]),
        # One that was typed may be misspelt.
        ("entry: {term: あ}, delete: true" + DATED, "い,,,1", ["い 1"], ["needless"]),
        ("entry: {term: あ}, delete: true", "い,,,1", ["い 1"], ["stale"]),
        ("entry: {term: あ}, heading: う" + DATED, "い,,,1", ["い 1"], ["stale"]),
    ],
)  # fmt: skip
def test_a_correction_follows_its_entry_or_retires(review, correction, rows, lines, codes):
    review.records(HEAD + rows + "\n").type(correction)
    assert (review.lines(), said(review)) == (lines, codes)
    assert len(review.warnings()) == len(set(codes) - {"needless", "followed"})


def test_a_note_and_a_break_stay_with_an_entry_that_the_sheet_has_renamed(review):
    review.records(HEAD + "あ,,,1\nうえ,,,2\n")
    review.type(
        "entry: {term: いえ}, note: 確認, break: page", "entry: {term: いえ}, heading: うえ"
    )
    part = review.part()
    assert review.entry(part, "うえ").break_before == "page"
    assert [(each.message, each.line) for each in part.findings()] == [("確認", 3)]


def any_edit(chance, part, names):
    entries = [entry for entry in part.index.entries if entry.records]
    entry, other, name = chance.choice(entries), chance.choice(entries), next(names)
    page = str(chance.randrange(1, 99))
    return chance.choice([
        lambda: [correct(part, entry, heading=name)],
        lambda: [correct(part, entry, reading=name)],
        lambda: [correct(part, entry, locators=page)],
        lambda: [correct(part, entry, locators=f"{editable(part, entry).locators}, {page}")],
        lambda: [correct(part, entry, delete=True)],
        lambda: [correct(part, entry, merge=other)] * (other.level <= entry.level),
        lambda: [addition(part, NewEntry(name, name, page), chance.choice([None, entry]))],
        lambda: move(part, entry, chance.choice([None, other])),
    ])()  # fmt: skip


@pytest.mark.parametrize("seed", range(3))
def test_the_exported_records_can_replace_the_old_ones_at_any_time(review, seed):
    chance = random.Random(seed)
    names = (a + b for a in "あかさたなはまやらわ" for b in "いきしちに")
    rows = (f"{next(names)},,{next(names) * (n % 2)},{n + 1},\n" for n in range(12))
    review.records(HEAD + "".join(rows))
    exports = []
    while len(load(review.corrections)) < 9:
        try:
            made = any_edit(chance, review.part(), names)
        except SakuinError:
            continue
        review.add(*(new_correction(each.as_keys() | {"date": "2026"}) for each in made))
        exports += export_files(review.document(), "a.csv").values()
    lines, warnings = review.lines(), [each.code for each in review.warnings()]
    for data in (exports[len(exports) // 2], exports[-1]):
        (review.folder / "terms.csv").write_bytes(data)
        assert review.lines() == lines
        assert len(review.warnings()) <= len(warnings)
