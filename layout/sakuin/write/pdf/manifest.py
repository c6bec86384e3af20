"""Each page's lines as data, kept in the PDF so that two proofs can be compared entry by entry.

It is page-piece data (PDF 1.3), which viewers and presses ignore: the page's /PieceInfo has
/Sakuin, whose /Private is a stream of JSON. It holds nothing that is not printed on the page.

    {"version": 1, "folio": "3", "part": 0, "vertical": false,
     "lines": [[role, level, x, y, text], ...]}

x and y are where the head of the line's column meets its centre, in whole points from the top
left of the trimmed page. Saved proofs must keep opening, so a change needs a new version.
"""

from __future__ import annotations

from json.encoder import encode_basestring as _string

from sakuin.model.lines import Role
from sakuin.model.memo import Memo
from sakuin.model.pages import Page

VERSION = 1
_WHOLE = Memo[float, str](lambda points: str(int(points)), 1 << 12)


Listing = tuple[str, int, bool, list[tuple[Role, int, float, float, str]]]
"""The folio, the part, whether it is vertical, and the lines, as plain values."""


def listing(page: Page) -> Listing:
    lines = [(p.line.role, p.line.entry.level, p.x, p.y, p.line.text) for p in page.lines]
    return page.folio, page.section, bool(page.lines) and page.lines[0].vertical, lines


def manifest(listed: Listing) -> bytes:
    """Written out here, since the json module takes twice as long over so many lists."""
    folio, part, vertical, lines = listed
    rows = [
        f'["{role}",{level},{_WHOLE[x]},{_WHOLE[y]},{_string(text)}]'
        for role, level, x, y, text in lines
    ]
    return (
        f'{{"version":{VERSION},"folio":{_string(folio)},"part":{part},'
        f'"vertical":{str(vertical).lower()},"lines":[{",".join(rows)}]}}'
    ).encode(errors="replace")
