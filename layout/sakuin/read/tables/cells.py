"""Fields that are derived from others, and the harm that spreadsheets do to cells."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Sequence

from sakuin.model.fields import is_set
from sakuin.model.patterns import regex
from sakuin.model.records import Record
from sakuin.model.table import column
from sakuin.read.excel import UNCALCULATED
from sakuin.read.people import divide_authors, divide_citation
from sakuin.read.reader import InputFile

_WHOLE = regex(r"(\d+)\.0+")
_AS_TEXT = regex(r'="(.*)"')  # how a CSV stops Excel from converting a cell
_THOUSANDS = regex(r"[1-9],\d{3}")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_DATE = regex(
    rf"(?:\d+年)?\d\d?月\d\d?日|\d+年\d\d?月|\d\d?[- ]{_MONTH}(?:[- ]\d+)?"
    rf"|{_MONTH}[- ]\d+(?:, \d+)?"
    r"|(?:(?:19|20)\d\d([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:19|20)\d\d|\d\d?/\d\d?/\d\d)"
    r"(?:[ t][\d:.]+z?)?"
)

_FORMULA_ERRORS = frozenset(
    (UNCALCULATED, "#N/A", "#NAME?", "#REF!", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!")
)
_NUMBERED = ("page", "first_page", "last_page", "id", "year", "volume", "issue", "author_id")


def derive_fields(file: InputFile, records: Sequence[Record], present: Collection[str]) -> None:
    """Complete `records`, each of which has all the fields that are `present`."""
    for field in present:
        values = column(records, field)
        if "#" in "".join(values):
            _check_formulas(file, records, field)
        if field in _NUMBERED or field == "class":
            _restore_numbers(file, records, field, set(values))
        for record in records if field in ("main", "flag") else ():
            if not is_set(record.fields[field]):
                record.fields[field] = ""
    _fill_locators(records, present)
    if "surname" in present and "author" not in present:
        _join(records, "author", "surname", "given_name", " ")
    elif "citation" in present and "title" not in present:
        for record in records:
            record.fields.update(divide_citation(record.fields["citation"]) | {
                field: record.fields[field] for field in present if record.fields[field]
            })  # fmt: skip
    if "surname_reading" in present and "author_reading" not in present:
        _join(records, "author_reading", "surname_reading", "given_name_reading", " ")
    if "author" in present or "citation" in present:
        divide_authors(records, file.report)


def _check_formulas(file: InputFile, records: Sequence[Record], field: str) -> None:
    for record in records:
        if record.fields[field] in _FORMULA_ERRORS:
            code = "cell-uncalculated" if record.fields[field] == UNCALCULATED else "cell-error"
            file.report.add(code, record, field=field, text=record.fields[field])


def _restore_numbers(
    file: InputFile, records: Sequence[Record], field: str, values: set[str]
) -> None:
    odd = {value for value in values if not value.isdecimal()}
    patterns = (_AS_TEXT,) if field == "class" else (_AS_TEXT, _WHOLE)
    mended = {v: match[1] for v in odd for p in patterns if (match := p.fullmatch(v))}
    dates: set[str] = set()
    if field.endswith("page"):
        mended |= _thousands(file, records, field, values)
        dates = {v for v in odd if _DATE.fullmatch(unicodedata.normalize("NFKC", v).lower())}
    for record in records if mended or dates else ():
        value = record.fields[field]
        record.fields[field] = mended.get(value, value)
        if value in dates and record.fields.get("locator_type") != "code":
            _date(file, record, field)


def _date(file: InputFile, record: Record, field: str) -> None:
    if file.style.input.dates:
        record.fields["locator_type"] = "code"
    else:
        file.report.add("page-is-date", record, text=record.fields[field])
        record.fields[field] = ""


def _thousands(
    file: InputFile, records: Sequence[Record], field: str, values: set[str]
) -> dict[str, str]:
    """`1,234` is two pages or one. Only a part such as `,034` shows that it is one."""
    with_comma = {value for value in values if "," in value}
    if not with_comma or not all(map(_THOUSANDS.fullmatch, with_comma)):
        return {}
    if any(value[2] == "0" for value in with_comma):
        return {value: value.replace(",", "") for value in with_comma}
    first = next(record for record in records if record.fields[field] in with_comma)
    file.report.add("page-thousands", first, text=first.fields[field])
    return {}


def _fill_locators(records: Sequence[Record], present: Collection[str]) -> None:
    if "page" in present:
        return
    if "first_page" in present:
        _join(records, "page", "first_page", "last_page", "–")
    elif code := next((field for field in ("id", "class") if field in present), None):
        for record in records:
            record.fields["page"] = record.fields[code]
            record.fields.setdefault("locator_type", "code")


def _join(records: Sequence[Record], field: str, first: str, second: str, between: str) -> None:
    for record in records:
        parts = record.fields[first], record.fields.get(second, "")
        record.fields[field] = between.join(filter(None, parts))
