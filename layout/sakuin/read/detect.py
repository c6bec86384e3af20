"""Which format a file is in: by its first bytes or its suffix, and otherwise by its content."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from pathlib import PurePath
from typing import NoReturn

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.patterns import regex
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.columns import match_of, recognise
from sakuin.system import registry

# Listed here rather than asked of each reader, so that only the one needed is imported.
_SUFFIXES = {
    ".bib": "bibtex", ".idx": "idx", ".ris": "ris", ".yaml": "yaml", ".yml": "yaml",
    ".jsonl": "jsonl", ".ndjson": "jsonl", ".json": "json", ".xlsx": "xlsx", ".xlsm": "xlsx",
}  # fmt: skip
_TABLES = {".csv": "csv", ".tsv": "tsv", ".tab": "tsv"}
_PLAIN = ("", ".txt", ".text", ".lst", ".list", ".dat")  # which may hold a bare list of headings
_RUNNING_TEXT = ("text", "kwic")
_HEAD = 20_000

# Each name is a reader's, or else what the refusal calls the format.
_MAGIC = {
    b"%PDF-": "pdf", b"\xd0\xcf\x11\xe0": "Office 97–2003, 一太郎 or encrypted", b"{\\rtf": "RTF",
    b"\x89PNG": "PNG", b"\xff\xd8\xff": "JPEG", b"GIF8": "GIF", b"II*\0": "TIFF", b"MM\0*": "TIFF",
    b"\x1f\x8b": "gzip", b"7z\xbc\xaf": "7z", b"SQLite format": "SQLite", b"%!PS": "PostScript",
    b"\x06\x06\xed\xf5": "InDesign",
}  # fmt: skip
_PARTS = {
    "xl/workbook.xml": "xlsx", "xl/workbook.bin": "xlsb", "word/document.xml": "docx",
    "ppt/presentation.xml": "PowerPoint", "content.xml": "OpenDocument", "designmap.xml": "IDML",
    "index/document.iwa": "Numbers or Pages", "meta-inf/container.xml": "EPUB",
}  # fmt: skip
_FOREIGN_TEXT = {
    "HTML": r"(?i)\A\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|body|table|meta)\b",
    "XML": r"\A\s*<\?xml\b",
    "InDesign tagged text": r"\A<(?:ASCII|ANSI|UNICODE|SJIS)-(?:MAC|WIN)>",
    "TeX": r"(?m)^\\(?:documentclass|begin\{(?:document|theindex)\})",
}
_SIGNATURES = {
    "mrdf": r"(?m)^\d{8}[A-Z][^\n]{1,18} \d{5}",
    "wlsp": r'(?m)^(?:[" ]*\d{1,6}[" ]*[,;\t]){2}[" ]*[AB1-9][" ]*[,;\t][" ]*[体用相他]',
    "idx": r"(?m)^\\(?:index|glossary)entry *\{",
    "bibtex": r"(?m)^ *@[A-Za-z]+ *[{(] *[^\s,]+ *,",
    "ris": r"(?m)^TY {1,2}- ",
    "kanseki": r"(?ms)^\s{0,9}nu[:：].{0,2000}?^\s{0,9}(?:fi|ti)[:：]",
    "json": r'\A\s*(?:\[\s*[{\[\]]|\{\s*")',
}
_AOZORA = regex(r"［＃|【テキスト中に現れる記号について】|\n底本：")
_MARKDOWN_RULE = regex(r"(?m)^[ |:]*+-[ :-]*+\|[ |:-]*+$|^ *+\|[ :]*+-[ :-]*+$")
_RUBY = regex("《[ぁ-ヿ]+》")
_NOT_A_HEADING = regex(r"。[」』）]?$|。.{5}|[a-z]{2}[.!?] [A-Z].*[.!?]$|.{200}|[{};>]$| = |^<\w")


def detect_format(file: InputFile) -> str:
    suffix = PurePath(file.name).suffix.lower()
    if suffix not in (*_SUFFIXES, *_TABLES, ".txt") and (name := _plug_in_for(suffix, file)):
        return name
    if name := _by_first_bytes(file.data, suffix):
        return name if name in registry.names("readers") else _refuse(file, name)
    if suffix == ".xlsx" and _is_csv(file):  # as some databases export it
        return "csv"
    if suffix in _SUFFIXES:
        return _SUFFIXES[suffix]
    head = file.text[:_HEAD]
    for name, signature in _SIGNATURES.items():
        if (suffix not in _TABLES or name == "wlsp") and re.search(signature, head):
            return name
    if file.kind not in _RUNNING_TEXT:
        return _table_or_manuscript(file, suffix, head)
    if suffix in _TABLES or _starts_with_header(head):
        return _TABLES.get(suffix, "csv")
    return "aozora" if _is_aozora(file) or _RUBY.search(head) else "text"


def _plug_in_for(suffix: str, file: InputFile) -> str:
    readers = registry.load_each("readers", registry.plug_in_names("readers"), Reader, file.report)
    return next((name for name, reader in readers.items() if suffix in reader.suffixes), "")


def _by_first_bytes(data: bytes, suffix: str) -> str:
    if not data.startswith(b"PK\x03\x04"):
        return next((name for magic, name in _MAGIC.items() if data.startswith(magic)), "")
    from sakuin.read.archive import part_names

    parts = part_names(data)
    by_suffix = {".xlsx": "xlsx", ".xlsm": "xlsx", ".docx": "docx"}.get(suffix, "ZIP")
    return next((name for part, name in _PARTS.items() if part in parts), by_suffix)


def _refuse(file: InputFile, format: str) -> NoReturn:
    raise SakuinError(problem("format-foreign", file.at(), format=format))


def _is_csv(file: InputFile) -> bool:
    with suppress(SakuinError):
        return _starts_with_header(file.text[:_HEAD])
    return False


def _is_aozora(file: InputFile) -> bool:
    return bool(_AOZORA.search(file.text, 0, _HEAD)) or "\n底本：" in file.text[-_HEAD:]


def _table_or_manuscript(file: InputFile, suffix: str, head: str) -> str:
    table, given = _TABLES.get(suffix, "csv"), file.style.input
    for name, signature in _FOREIGN_TEXT.items():
        if re.search(signature, head):
            _refuse(file, name)
    whole = head.rpartition("\n")[0] if len(head) == _HEAD else head
    lines = list(filter(str.strip, whole.split("\n")))
    if _MARKDOWN_RULE.search(head):
        return "markdown"
    has_columns = any(name.isdecimal() or name in head for name in given.columns.values() if name)
    is_told = has_columns or given.header is not None or given.delimiter != "auto"
    if is_told or not lines or _has_header(lines[:10]):
        return table
    if suffix not in _TABLES and _is_aozora(file):
        return "aozora"
    from sakuin.read.manuscript.likeness import is_manuscript  # most builds never need it

    if is_manuscript(lines, file.style.references, suffix):
        return "manuscript"
    if suffix in _TABLES:
        return table
    is_prose = 4 * sum(bool(_NOT_A_HEADING.search(line)) for line in lines) > len(lines)
    if _is_divided(lines, "\t") or (not is_prose and (suffix in _PLAIN or _is_divided(lines, ","))):
        return table
    if _RUBY.search(head):
        return "aozora"
    raise SakuinError(problem("format-unknown", file.at(), kind=file.kind))


def _starts_with_header(head: str) -> bool:
    cells = re.split("[,\t;]", head.lstrip().partition("\n")[0])
    return sum(bool(recognise(cell.strip('" '))) for cell in cells) > 1


def _has_header(lines: list[str]) -> bool:
    rows = (
        [cell.strip('" ') for cell in re.split("[,\t;|，]", line)]
        for line in lines
        if "→" not in line
    )
    return any(any(map(recognise, row)) and sum(map(bool, map(match_of, row))) > 1 for row in rows)


def _is_divided(lines: list[str], delimiter: str) -> bool:
    count, times = Counter(line.count(delimiter) for line in lines).most_common(1)[0]
    return count > 0 and 10 * times >= 8 * len(lines)
