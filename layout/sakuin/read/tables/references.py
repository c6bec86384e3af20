"""References that are typed with their sign or words, as in a manuscript: →紙, 紙をも見よ."""

from __future__ import annotations

from itertools import compress

from sakuin.model.patterns import regex
from sakuin.read.references import ReferenceWords
from sakuin.read.tables.body import Body
from sakuin.read.tables.content import is_pages

# Where each alternative starts with one character, a search can skip all others.
_WORDED = regex(r"→|⟶|➡|☞|⇒|⇨|⟹|見よ|みよ|を参照|も参照|See |see |cf\.")


def take_references(body: Body) -> None:
    """The wording of a cell outranks its column, unless the cell is a heading as it stands."""
    fields = body.fields
    worded = [name for name in ("see", "see_also", "page") if _WORDED.search(body.text(name))]
    if not worded or "term" not in fields:
        return
    words, terms = ReferenceWords(body.file.style.references), set(fields["term"])
    typed = {name: fields[name] for name in worded}
    for name in {"see", "see_also", *worded}:
        fields[name] = list(fields.get(name) or [""] * len(body.lines))
    for name, cells in typed.items():
        for row, cell in compress(enumerate(cells), cells):
            if _WORDED.search(cell) and "</" not in cell and terms.isdisjoint(cell.split("；")):
                rest, targets = _divided(cell, name, words)
                fields[name][row] = rest + fields[name][row].removeprefix(cell)
                for field, target in targets:
                    fields[field][row] = f"{fields[field][row]}；{target}".strip("；")


def _divided(cell: str, name: str, words: ReferenceWords) -> tuple[str, list[tuple[str, str]]]:
    """What stays in the cell, and each target with its field."""
    line = f"\t{cell}"
    end, references = words.cut(line, 1)
    rest = line[1:end]
    targets = [
        ("see_also" if name == "see_also" else field, line[start:stop])
        for field, start, stop in references
    ]
    if name == "page":  # 12→15 is no reference
        is_understood = not any(is_pages(target) for _, target in targets)
    else:  # nor is the arrow in A→B変換
        is_understood = not rest
    return (rest, targets) if is_understood else (cell, [])
