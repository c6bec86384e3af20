"""Whether a text file that has no header row is a manuscript."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.patterns import regex
from sakuin.read.manuscript.entry import Splitter, Width
from sakuin.read.manuscript.levels import Paragraph, headings_among, lines_of
from sakuin.style.keys.headings import References

_IN_CELLS = regex(
    r'^"'
    r"|\S\t++[^\t\d→⇒]++\t"  # a second cell that is no locator
    r"|^\d+\t++[^\t]*+\t|^\t[^\t]*+\t[^\t]*+\t"  # a first cell that is no heading
    r"|^[^\t\d→⇒,;]*+(?:(?<![\s:/／])\d++)?[,;]\S"  # a comma with no space after it, no page before
    r"| = \S+$"  # a setting
)
_PROSE = regex(r"[。{};=<]|.{40}|[a-z][.:]$")


def is_manuscript(texts: Sequence[str], style: References, suffix: str) -> bool:
    """Enough of its lines end in locators or a reference, and they are not divided into cells."""
    if 2 * sum(bool(_IN_CELLS.search(text.rstrip())) for text in texts) > len(texts):
        return False
    lines = lines_of(map(Paragraph, range(len(texts)), texts), markup=False)
    groups = headings_among(lines)
    entries = [line for place, line in enumerate(lines) if place not in groups]
    splitter = Splitter([line.text for line in entries], style)
    share = splitter.entries / (splitter.lines or 1)
    if suffix in (".csv", ".tsv", ".tab"):
        return splitter.usual in (Width.WIDE, Width.LEADER) and share >= 0.4
    has_shape = texts[0].startswith(("# ", "== ")) or sum(e.indent > 0 for e in entries) > 1
    if splitter.usual == Width.TAB:  # or else it may be words and their readings
        return share >= 0.5 or has_shape
    if has_shape and suffix in ("", ".txt") and not any(_PROSE.search(e.text) for e in entries):
        return True  # it may have no pages yet
    if splitter.may_be_list and not groups:
        return 2 * sum(entry.text[-1].isdecimal() for entry in entries) > len(entries)
    return share >= (0.2 if splitter.usual in (Width.WIDE, Width.LEADER) else 0.4)
