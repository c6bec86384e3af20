"""What a column holds, going by its cells."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence

from sakuin.locators import are_locators
from sakuin.model.fields import reading_of
from sakuin.model.patterns import regex
from sakuin.read.lines import Row
from sakuin.read.tables.columns import Columns, is_a, is_counter

# The grammar also takes words such as 著者1, C and mix, which tell nothing about a column.
_STARTS_AS_PAGE = regex(r"(?:[pｐ]{1,2}[.．]? ?|[*①-⑳上中下])?(?:\d|[ivxl]{1,7}\b)")
_CLASS_NUMBER = regex(r"\d[\d.]{0,12}")
_KANA = regex(r"[ぁ-ヿｦ-ﾟ][ぁ-ヿｦ-ﾟ\s\-,，、=＝/()（）＞>A-Za-z0-9]*")
_HAS_DIGIT = regex(r"\d")
# Coordinates, and telephone or postal numbers.
_MEASURE = regex(r"\d{2,}\.\d{4,}|0\d+-\d+-\d+|\d{3}-\d{4}|\d{7,}")


def is_pages(cell: str) -> bool:
    return bool(
        _STARTS_AS_PAGE.match(cell) and (_CLASS_NUMBER.fullmatch(cell) or are_locators(cell))
    )


def is_kana(cell: str) -> bool:
    return bool(_KANA.fullmatch(cell))


def cells_at(rows: Sequence[Row], index: int) -> list[str]:
    return [cells[index] for _, cells in rows if index < len(cells)]


def share(cells: Sequence[str], test: Callable[[str], object]) -> float:
    """How many of the filled cells pass `test`, from 0 to 1."""
    filled = list(filter(None, cells))
    return sum(bool(test(cell)) for cell in filled) / (len(filled) or 1)


def counts_rows(cells: Sequence[str]) -> bool:
    return len(cells) > 1 and list(cells) == [str(n) for n in range(1, len(cells) + 1)]


def may_be_locators(name: str, cells: Sequence[str]) -> bool:
    """Whether nothing says that a column of numbers is something else."""
    is_other = is_a("quantities", name) or is_a("remarks", name) or is_counter(name)
    return not is_other and share(cells, _MEASURE.fullmatch) < 0.5


def columns_by_content(
    rows: Sequence[Row], names: Sequence[str], heading: str, chosen: Mapping[str, int | None]
) -> Columns:
    """The columns of the field `heading`, its reading and its pages, where no header says."""
    used = {index for _, row in rows for index, cell in enumerate(row) if cell}
    cells = {index: cells_at(rows, index) for index in sorted(used - set(chosen.values()))}
    numeric = [index for index in cells if share(cells[index], is_pages) > 0.6]
    words = [index for index in cells if index not in numeric]
    kana = sorted(words, key=lambda index: (-share(cells[index], is_kana), -index))
    found: Columns = {}
    spare = len(words) > (heading not in chosen)
    if spare and heading != "text" and share(cells[kana[0]], is_kana) > 0.6:
        found[reading_of(heading)] = [kana[0]]
        words.remove(kana[0])
    found = {heading: (words or numeric)[:1], **found}
    third = [
        index for index in words[1:] if index == 2 and share(cells[2], _HAS_DIGIT.search) > 0.6
    ]
    likely = [i for i in numeric + third if may_be_locators("".join(names[i : i + 1]), cells[i])]
    found["page"] = _page_columns(likely, third, found[heading])
    settled = {field: [index] for field, index in chosen.items() if index is not None}
    return {field: at for field, at in found.items() if at and field not in chosen} | settled


def _page_columns(likely: list[int], mixed: Collection[int], heading: list[int]) -> list[int]:
    """Numbers before the heading count the rows, unless there are no others."""
    after = [index for index in likely if index > max(heading, default=-1)]
    plain = [index for index in after if index not in mixed]
    # Numbers beyond another column of words are not more pages of the same heading.
    plain = [index for place, index in enumerate(plain) if index == plain[0] + place]
    return plain or after or [index for index in likely if index not in heading][-1:]
