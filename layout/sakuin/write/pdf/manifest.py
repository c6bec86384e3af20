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

from sakuin.model.memo import Memo
from sakuin.model.pages import Page

VERSION = 1
_WHOLE = Memo[float, str](lambda points: str(int(points)), 1 << 12)


def manifest(page: Page) -> bytes:
    """Written out here, since the json module takes three times as long over so many lists."""
    lines = ",".join([
        f'["{(line := placed.line).role}",{line.entry.level},'
        f'{_WHOLE[placed.x]},{_WHOLE[placed.y]},{_string(line.text)}]'
        for placed in page.lines
    ])  # fmt: skip
    vertical = "true" if page.lines and page.lines[0].vertical else "false"
    return (
        f'{{"version":{VERSION},"folio":{_string(page.folio)},"part":{page.section},'
        f'"vertical":{vertical},"lines":[{lines}]}}'
    ).encode(errors="replace")
