"""Fields that are derived from others, and the harm that spreadsheets do to cells.

A changed field gets a new list, so that the column under its own header stays as typed.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Mapping
from itertools import filterfalse

from sakuin.model.fields import is_set
from sakuin.model.patterns import regex
from sakuin.read.excel import UNCALCULATED
from sakuin.read.tables.body import Body
from sakuin.read.tables.columns import LISTS, Columns

_UNHARMED = regex(r"[*\d]*+(?:-\d++)?|\d++\.\d*[1-9]")
_WHOLE = regex(r"(\d+)\.0+")
_AS_TEXT = regex(r'="(.*)"')  # how a CSV stops Excel from converting a cell
_THOUSANDS = regex(r"[1-9],\d{3}")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_DATE = regex(
    rf"(?:\d+年)?\d\d?月\d\d?日|\d+年\d\d?月|\d\d?[- ]{_MONTH}(?:[- ]\d+)?"
    rf"|{_MONTH}[- ]\d+(?:, \d+)?"
    r"|(?:(?:19|20)\d\d([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:19|20)\d\d|\d\d?/\d\d?/\d\d"
    r"|1899-12-3\d|1904-01-01)(?:[ t][\d:.]+z?)?"
)
_FORMULA_ERRORS = frozenset(
    (UNCALCULATED, "#N/A", "#NAME?", "#REF!", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!")
)
_NUMBERED = ("page", "first_page", "last_page", "id", "year", "volume", "issue", "author_id")


def derive_fields(body: Body, columns: Columns) -> None:
    fields = body.fields
    for field, at in columns.items():
        if len(at) > 1:
            rows = zip(*(body.columns[index] for index in at), strict=True)
            fields[field] = [LISTS[field].join(filter(None, row)) for row in rows]
        if body.holds(field, _FORMULA_ERRORS):
            _report_formulas(body, field)
        if field in _NUMBERED or field == "class":
            _restore_numbers(body, field)
        if field in ("main", "flag"):
            _replace(body, field, dict.fromkeys(filterfalse(is_set, set(fields[field])), ""))
    _fill_locators(body, columns)
    if "surname_reading" in columns and "author_reading" not in columns:
        _join(body, "author_reading", "surname_reading", "given_name_reading", " ")


def _replace(body: Body, field: str, changes: Mapping[str, str]) -> None:
    if changes:
        body.fields[field] = list(map(changes.get, body.fields[field], body.fields[field]))


def _report_formulas(body: Body, field: str) -> None:
    for line, value in zip(body.lines, body.fields[field], strict=True):
        if value in _FORMULA_ERRORS:
            code = "cell-uncalculated" if value == UNCALCULATED else "cell-error"
            body.file.report.add(code, body.file.at(line), field=field, text=value)


def _restore_numbers(body: Body, field: str) -> None:
    odd = set(filterfalse(_UNHARMED.fullmatch, set(body.fields[field])))
    patterns = (_AS_TEXT,) if field == "class" else (_AS_TEXT, _WHOLE)
    mended = {v: match[1] for v in odd for p in patterns if (match := p.fullmatch(v))}
    if field.endswith("page"):
        mended |= _thousands(body, field, odd)
        dates = {v for v in odd if _DATE.fullmatch(unicodedata.normalize("NFKC", v).lower())}
        if dates:
            _settle_dates(body, field, dates)
    _replace(body, field, mended)


def _settle_dates(body: Body, field: str, dates: Collection[str]) -> None:
    values = body.fields[field] = list(body.fields[field])
    types = list(body.fields.get("locator_type") or [""] * len(values))
    for row, value in enumerate(values):
        if value in dates and body.file.style.input.dates:
            types[row], body.fields["locator_type"] = "code", types
        elif value in dates and types[row] != "code":
            body.file.report.add("page-is-date", body.file.at(body.lines[row]), text=value)
            values[row] = ""


def _thousands(body: Body, field: str, values: Collection[str]) -> dict[str, str]:
    """`1,234` is two pages or one. Only a part such as `,034` shows that it is one."""
    with_comma = {value for value in values if "," in value}
    if not with_comma or not all(map(_THOUSANDS.fullmatch, with_comma)):
        return {}
    if any(value[2] == "0" for value in with_comma):
        return {value: value.replace(",", "") for value in with_comma}
    cells = zip(body.lines, body.fields[field], strict=True)
    line, first = next(cell for cell in cells if cell[1] in with_comma)
    body.file.report.add("page-thousands", body.file.at(line), text=first)
    return {}


def _fill_locators(body: Body, present: Collection[str]) -> None:
    if "page" in present:
        if "last_page" in present and "first_page" not in present:
            _join(body, "page", "page", "last_page", "–")
    elif "first_page" in present:
        _join(body, "page", "first_page", "last_page", "–")
    elif code := next((field for field in ("id", "class") if field in present), None):
        body.fields["page"] = body.fields[code]
        body.fields.setdefault("locator_type", ["code"] * len(body.lines))


def _join(body: Body, field: str, first: str, second: str, between: str) -> None:
    parts = (body.fields[name] for name in (first, second) if name in body.fields)
    body.fields[field] = [between.join(filter(None, row)) for row in zip(*parts, strict=True)]
