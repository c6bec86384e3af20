"""What has changed since a frozen round, as the page lists it. It runs in a worker."""

from __future__ import annotations

from pathlib import Path

from sakuin.proof.diff import Printed, compare
from sakuin.serve.review.proof import Json

_LONGEST = 200  # characters shown of an entry


def since(frozen: Path | bytes, pdf: bytes, limit: int) -> Json:
    comparison = compare(frozen, pdf)
    sheets = comparison.sheets
    listed = [
        *(("added", new, None) for new in comparison.added),
        *(("changed", new, old) for old, new in comparison.changed),
        *(("moved", new, None) for _, new in comparison.moved),
        *(("removed", old, None) for old in comparison.removed),
    ]
    listed.sort(key=lambda change: change[1].lines[0])
    return {
        "pages": [
            {"sheet": page - 1, "folio": sheets[page - 1].folio}
            for page in comparison.changed_pages
            if page <= len(sheets)
        ],
        "total": len(listed),
        "items": [
            {"change": change, "text": _text(entry), "was": old and _text(old),
             "folio": entry.folio, "sheet": entry.page - 1}
            for change, entry, old in listed[:limit]
        ],
    }  # fmt: skip


def _text(entry: Printed) -> str:
    return " › ".join([*entry.under, entry.text]).replace("\t", "　")[:_LONGEST]
