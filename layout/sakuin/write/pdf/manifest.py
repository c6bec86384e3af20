"""Each page's lines as data, kept in the PDF so that two proofs can be compared entry by entry.

It is page-piece data (PDF 1.3), which viewers and presses ignore: the page's /PieceInfo has
/Sakuin, whose /Private is a stream of JSON. It holds nothing that is not printed on the page.

    {"version": 1, "folio": "3", "part": 0, "vertical": false,
     "lines": [[role, level, x, y, text], ...]}

x and y are where the head of the line's column meets its centre, in whole points from the top
left of the trimmed page. Saved proofs must keep opening, so a change needs a new version.
"""

from __future__ import annotations

import json

from sakuin.model.pages import Page

VERSION = 1


def manifest(page: Page) -> bytes:
    lines = [(p.line.role, p.line.entry.level, int(p.x), int(p.y), p.line.text) for p in page.lines]
    keys = {
        "version": VERSION,
        "folio": page.folio,
        "part": page.section,
        "vertical": bool(page.lines) and page.lines[0].vertical,
        "lines": lines,
    }
    return json.dumps(keys, ensure_ascii=False, check_circular=False, separators=(",", ":")).encode(
        errors="replace"
    )
