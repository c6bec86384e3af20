"""Two PDFs to what differs between them."""

from __future__ import annotations

from sakuin.proof.diff.align import aligned
from sakuin.proof.diff.entries import Change, EntryMatcher, entries_of
from sakuin.proof.diff.sheets import by_looking, from_manifests, settle_doubts
from sakuin.proof.pdf_file import Pdf, PdfFile


def fingerprints(pdf: Pdf) -> list[str]:
    """For each page, a string that changes with what prints in the book, and not with its marks."""
    file = PdfFile(pdf)
    return [sheet.fingerprint for sheet in from_manifests(file) or by_looking(file)]


class Comparison:
    """Pages are counted from 1. Without manifests `by_entry` is false, and entries are lines."""

    def __init__(self, old: PdfFile, new: PdfFile) -> None:
        self.old, self.new = old, new
        before = from_manifests(old)
        after = before and from_manifests(new)
        self.by_entry = bool(after)
        if before and after:
            settle_doubts(old, before, new, after)
        else:
            before, after = by_looking(old), by_looking(new)
        self.old_pages, self.sheets = len(before), after
        self.changed_pages = _changed(*([s.fingerprint for s in side] for side in (before, after)))
        self.fates = fates = EntryMatcher(
            *(entries_of(side * self.differ) for side in (before, after))
        )
        self.added, self.removed = fates.added, fates.removed
        self.changed, self.moved = fates.changed, fates.moved

    @property
    def differ(self) -> bool:
        return bool(self.changed_pages)

    def as_json(self) -> dict[str, object]:
        def both(changes: list[Change]) -> list[object]:
            return [{"old": old.as_json(), "new": new.as_json()} for old, new in changes]

        return {
            "version": 1,
            "compared": "entries" if self.by_entry else "lines",
            "old_pages": self.old_pages,
            "new_pages": len(self.sheets),
            "changed_pages": self.changed_pages,
            "added": [entry.as_json() for entry in self.added],
            "removed": [entry.as_json() for entry in self.removed],
            "changed": both(self.changed),
            "moved": both(self.moved),
        }


def compare(old: Pdf, new: Pdf) -> Comparison:
    """Slugs, trim marks and proof marks do not count. Raises SakuinError for a bad file."""
    return Comparison(PdfFile(old), PdfFile(new))


def _changed(old: list[str], new: list[str]) -> list[int]:
    """A page that only has another place in the file, as after a longer preface, is unchanged.

    One that was dropped, with no new page in its place, is listed by the number that it would
    have had.
    """
    changed: set[int] = set()
    old_start = new_start = 0
    for old_stop, new_stop in (*aligned(old, new), (len(old), len(new))):
        changed.update(range(new_start, new_stop))
        if new_start == new_stop or new_stop == len(new):
            changed.update(range(new_stop, new_start + old_stop - old_start))
        old_start, new_start = old_stop + 1, new_stop + 1
    return sorted(page + 1 for page in changed)
