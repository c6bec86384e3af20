"""What the user must be told about a table's columns: which were guessed, missed or left over."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.read.reader import InputFile
from sakuin.read.tables.columns import fold, is_a, is_counter, match_of, needs_of, recognise
from sakuin.read.tables.content import counts_rows, is_kana, is_pages, may_be_locators, share
from sakuin.read.tables.header import Header

Cells = Sequence[Sequence[str]]
"""The table by columns."""

_LOCATORS = ("page", "first_page", "id", "class")
OF_TERMS = ("subject", "relative")  # the kinds with levels of headings
_SAMPLE = 2000  # rows that are looked at
_LONGEST_SUB = 20  # characters, on average; a longer text is a description


def guessed_fields(file: InputFile, header: Header) -> list[str]:
    """The fields whose column was chosen by its cells, or from several that would do."""
    unsettled = [field for field in header.columns if field not in file.style.input.columns]
    return [field for field in unsettled if header.by_content or _is_contested(header, field)]


def _is_contested(header: Header, field: str) -> bool:
    at = header.columns[field]
    if field == "page" and len({re.sub(r"\d", "", fold(header.name(i))) for i in at}) > 1:
        return True  # ページ（上巻）and ページ（下巻）are not one list
    match = match_of(header.name(at[0]))
    if match is None or not match.by_last_word:
        return False
    return match.is_secondary or list(map(match_of, header.names)).count(match) > 1


def report_header(file: InputFile, header: Header) -> None:
    """Say how the columns were taken, or refuse a table that the kind cannot use."""
    report, at = file.report, file.at(header.line + (not header.names))
    _require_fields(file, header)
    for line, cells in header.skipped:
        report.add("row-skipped", file.at(line), text="".join(cells)[:40])
    columns = ", ".join(
        f"{field}={'+'.join(map(header.label, places))}" for field, places in header.columns.items()
    )
    guessed = guessed_fields(file, header)
    is_settled = file.style.input.header == 0 or file.style.input.columns
    if header.by_content and header.names:
        report.add("header-unknown", at, columns=columns)
    elif header.by_content and not is_settled:
        found = problem("header-absent", at, columns=columns)
        # A list of words, with or without their readings, can be read in no other way.
        report.extend([found if "page" in guessed else replace(found, severity="note")])
    else:
        report.add("columns-taken", at, columns=columns)
        for field in () if header.by_content else guessed:
            name = "+".join(map(header.label, header.columns[field]))
            report.add("column-guessed", at, field=field, name=name)


def _require_fields(file: InputFile, header: Header) -> None:
    at, needs, columns = file.at(header.line), needs_of(file.kind), header.columns
    shown = ", ".join(filter(None, header.names))[:300]
    if header.names and needs and columns.keys().isdisjoint(needs):
        raise SakuinError(
            problem("column-missing", at, field=needs[0], kind=file.kind, headers=shown)
        )
    if header.by_content and header.names and lacks_locators(file, header):
        raise SakuinError(problem("no-locator-column", at, headers=shown))
    pages = columns.get("page", [0])
    if "term" in columns and header.name(columns["term"][0]) in header.names[pages[0] : pages[-1]]:
        raise SakuinError(problem("tables-side-by-side", at))


def lacks_locators(file: InputFile, header: Header) -> bool:
    given = {*header.columns, *file.style.input.columns}
    return (
        file.kind in OF_TERMS and given.isdisjoint(_LOCATORS) and not file.style.locators.template
    )


def report_columns(file: InputFile, header: Header, cells: Cells) -> None:
    """Point out the columns that are empty though needed, or unused though they look needed."""
    needed = [at[0] for field, at in header.columns.items() if field in needs_of(file.kind)]
    if cells[0] and needed and not any(any(cells[index]) for index in needed):
        raise SakuinError(
            problem("column-empty", file.at(header.line), name=header.label(needed[0]))
        )
    sample = [column[:_SAMPLE] for column in cells]
    taken = header.field_at
    unused = [index for index, column in enumerate(cells) if index not in taken and any(column)]
    report = partial(file.report.add, "column-unused", file.at(header.line or 1))
    pointed_out = False
    for index in (
        unused if "term" in needs_of(file.kind)[:1] or file.kind in ("author", "title") else ()
    ):
        field = _looks_like(file, header, sample, index)
        if field and field not in file.style.input.columns and not _in_style(file, header, index):
            report(field=field, name=header.label(index))
            pointed_out = True
    if not pointed_out:
        _report_absent(file, header, sample, unused)


def _report_absent(file: InputFile, header: Header, cells: Cells, unused: Sequence[int]) -> None:
    at, style, columns = file.at(header.line or 1), file.style, header.columns
    shown = ", ".join(map(header.label, range(len(cells))))[:300]
    if lacks_locators(file, header) and any(share(cells[i], is_pages) > 0.8 for i in unused):
        found = problem("no-locator-column", at, headers=shown)
        is_sure = recognise(header.name(columns["term"][0]))  # then it may be a list of words
        file.report.extend([replace(found, severity="warning") if is_sure else found])
    if file.kind == "subject" and columns.keys() & _LOCATORS == {"id"}:
        name, is_free = header.name(columns["id"][0]), "id" not in style.input.columns
        if is_free and is_counter(name) and counts_rows(cells[columns["id"][0]]):
            file.report.add("column-guessed", at, field="page", name=name)
    if file.kind == "subject" and {"issue", "page"} <= columns.keys():
        issue = columns["issue"][0]
        if len(set(cells[issue])) > 1 and not style.locators.template:
            file.report.add("issues-merged", at, name=header.label(issue))
    if file.kind == "author" and _wants_titles(file, header, cells, unused):
        file.report.add("titles-absent", at, headers=shown)


def _wants_titles(file: InputFile, header: Header, cells: Cells, unused: Sequence[int]) -> bool:
    """Names with pages are an index of persons, which needs no titles unless they are asked for."""
    author, columns = file.style.author, header.columns
    sources = (at[0] for field, at in columns.items() if field in ("title", "citation"))
    if any(any(cells[index]) for index in sources) or "title" in file.style.input.columns:
        return False
    if author.template or author.form == "short":
        return False
    is_of_works = bool(columns.keys() & {"title", "work", "journal", "publisher"}) or (
        "page" not in columns
        and not header.by_content
        and any(_length(cells[i]) > 5 and not is_a("remarks", header.name(i)) for i in unused)
    )
    return author.form == "long" or is_of_works


def _looks_like(file: InputFile, header: Header, cells: Cells, index: int) -> str:
    """The field that an unused column seems to hold, if the index would be wrong without it."""
    name, own, columns = header.name(index), cells[index], header.columns
    match, of_terms = match_of(name), file.kind in OF_TERMS
    if is_a("remarks", name) or any(cells[at[0]] == own for at in columns.values()):
        return ""
    if match and of_terms and match.field in ("term", "sub", "sub2", "see", "see_also"):
        return "" if match.is_secondary else match.field
    if match and match.field == "page":
        return "page" if of_terms or "page" in columns else ""
    if recognise(name) or not (of_terms or columns.keys().isdisjoint(_LOCATORS)):
        return ""
    if share(own, is_pages) > 0.8:
        return "page" if _looks_like_pages(header, own, index) else ""
    if not of_terms:
        return ""
    terms = cells[columns["term"][0]]
    is_varied = 2 * len(set(own)) > len(set(terms))
    if "reading" not in columns and share(own, is_kana) > 0.8 and is_varied:
        return "reading"
    level = "sub2" if "sub" in columns else "sub"
    # Where the rows are works, every column tells a heading's rows apart.
    return (
        level
        if columns.keys().isdisjoint((level, "title")) and _looks_like_subs(header, cells, index)
        else ""
    )


def _looks_like_pages(header: Header, own: Sequence[str], index: int) -> bool:
    if not may_be_locators(header.name(index), own) or (index == 0 and counts_rows(own)):
        return False
    if header.columns.keys().isdisjoint(("page", "first_page")):
        return True
    # Beside the pages, other numbers are common. Ranges and lists are not.
    return not header.name(index) or any(re.search(r"\d[-–〜～,、] ?\d", cell) for cell in own)


def _looks_like_subs(header: Header, cells: Cells, index: int) -> bool:
    """Short words that tell a heading's rows apart, or that stand between it and its pages."""
    own, term = cells[index], header.columns["term"][0]
    filled = list(filter(None, own))
    if _length(own) > _LONGEST_SUB or 3 * len(set(filled)) < len(filled):
        return False
    values = defaultdict(set)
    for heading, value in zip(cells[term], own, strict=True):
        values[heading].add(value)
    having = [each for each in values.values() if each != {""}]
    divides = 4 * sum(len(each) > 1 for each in having) >= len(having) > 0
    is_between = term < index < header.columns.get("page", [0])[0]
    return divides or (is_between and 0 < len(filled) < len(own))


def _length(cells: Sequence[str]) -> float:
    return sum(map(len, cells)) / (sum(map(bool, cells)) or 1)


def _in_style(file: InputFile, header: Header, index: int) -> bool:
    """Whether a template or a selection reads the column."""
    key, style = header.keys[index], file.style.model_dump_json()
    return f"{{{key}}}" in style or f'"field":"{key}"' in style
