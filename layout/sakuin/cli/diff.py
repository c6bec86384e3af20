"""sakuin diff"""

from __future__ import annotations

import gc
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sakuin.cli.messages import Terminal
from sakuin.model.diagnostics import SakuinError, language, problem
from sakuin.model.records import Source

if TYPE_CHECKING:
    from sakuin.proof.diff import Comparison, Printed

_FILE = click.Path(path_type=Path)
_WORDS = {
    "en": {
        "added": "added", "removed": "removed", "changed": "changed", "moved": "moved",
        "page": "page {}", "folio": " (folio {})", "alike": "The proofs are alike.",
        "pages": "Changed pages ({count} of {total}): {pages}",
        "length": "The proof had {old} pages, and now has {new}.",
    },
    "ja": {
        "added": "追加", "removed": "削除", "changed": "変更", "moved": "移動",
        "page": "{} 枚目", "folio": "（ノンブル {}）",
        "alike": "二つの校正刷りに違いはありません。",
        "pages": "変更のあるページ（{total} 枚中 {count} 枚）: {pages}",
        "length": "総ページ数が {old} から {new} に変わりました。",
    },
}  # fmt: skip


@click.command()
@click.argument("old", metavar="OLD.pdf", type=_FILE)
@click.argument("new", metavar="NEW.pdf", type=_FILE)
@click.option("--json", "as_json", is_flag=True, help="Print the differences as JSON.")
@click.option("-o", "--output", metavar="OUT.pdf", type=_FILE,
              help="Write the new proof with change bars.")  # fmt: skip
@click.option("--changed-only", is_flag=True, help="With -o, write only the changed pages.")
def command(old: Path, new: Path, as_json: bool, output: Path | None, changed_only: bool) -> None:
    """Say which entries and pages differ between two proofs.

    Exits with 0 if they are alike, 1 if they differ, and 2 if they could not be compared.
    """
    if changed_only and not output:
        raise click.UsageError("--changed-only needs -o OUT.pdf.")
    if str(output) == "-":
        raise click.UsageError("-o needs a file, since the differences go to standard output.")
    gc.disable()  # a volume is millions of small objects, and hardly any cycles
    from sakuin.proof.diff import compare

    try:
        comparison = compare(old, new)
        if output:
            _write(comparison, output, changed_only, [old, new])
    except SakuinError as error:
        Terminal().say(error.diagnostics)
        sys.exit(2)
    if not comparison.by_entry:
        Terminal().say([problem("compared-by-looking")])
    print(json.dumps(comparison.as_json()) if as_json else "\n".join(_lines(comparison)))
    sys.stdout.flush()
    sys.exit(int(comparison.differ))


def _write(comparison: Comparison, output: Path, changed_only: bool, inputs: list[Path]) -> None:
    from sakuin.pipeline.output import to_file
    from sakuin.proof.diff import with_change_bars

    if changed_only and all(page > len(comparison.sheets) for page in comparison.changed_pages):
        Terminal().say([problem("no-changed-page", Source(str(output)))])
    else:
        to_file([with_change_bars(comparison, changed_only=changed_only)], output, inputs)


def _lines(comparison: Comparison) -> Iterator[str]:
    """The pages come last, where they stay on the screen."""
    from sakuin.proof.pdf_file import page_ranges

    words = _WORDS[language()]

    def place(entry: Printed) -> str:
        is_telling = entry.folio not in ("", str(entry.page))
        return words["page"].format(entry.page) + words["folio"].format(entry.folio) * is_telling

    for fate, entries in (("added", comparison.added), ("removed", comparison.removed)):
        yield from (f"{words[fate]}  {place(entry)}: {_quoted(entry)}" for entry in entries)
    for old, new in comparison.changed:
        yield f"{words['changed']}  {place(new)}: {_quoted(old)}  =>  {_quoted(new)}"
    for old, new in comparison.moved:
        yield f"{words['moved']}  {place(old)} => {place(new)}: {_quoted(new)}"
    pages, total = comparison.changed_pages, len(comparison.sheets)
    if total != comparison.old_pages:
        yield words["length"].format(old=comparison.old_pages, new=total)
    summary = words["pages" if pages else "alike"]
    yield summary.format(count=len(pages), total=max([total, *pages]), pages=page_ranges(pages))


def _quoted(entry: Printed) -> str:
    """A PDF's text must not drive the terminal."""
    text = "＞".join((*entry.under, entry.text))
    return "".join(c if c.isprintable() or c == "\u3000" else " " for c in text).strip()
