"""Which format a file is in: by its suffix where that settles it, otherwise by its content."""

from __future__ import annotations

import re
from pathlib import PurePath

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.read.reader import InputFile, Reader
from sakuin.read.tables.columns import recognise
from sakuin.system import registry

# Listed here rather than asked of each reader, so that only the one needed is imported.
_SUFFIXES = {
    ".bib": "bibtex", ".idx": "idx", ".ris": "ris", ".yaml": "yaml", ".yml": "yaml",
    ".jsonl": "jsonl", ".ndjson": "jsonl", ".json": "json", ".xlsx": "xlsx", ".xlsm": "xlsx",
}  # fmt: skip
_TABLES = {".csv": "csv", ".tsv": "tsv", ".tab": "tsv"}
_FOREIGN = {b"%PDF-": "PDF", b"\xd0\xcf\x11\xe0": "Office 97–2003 / encrypted", b"{\\rtf": "RTF"}
_RUNNING_TEXT = ("text", "kwic")
_HEAD = 20_000

_SIGNATURES = {
    "mrdf": r"(?m)^\d{8}[A-Z][^\n]{1,18} \d{5}",
    "wlsp": r'(?m)^(?:[" ]*\d{1,6}[" ]*[,;\t]){2}[" ]*[AB1-9][" ]*[,;\t][" ]*[体用相他]',
    "idx": r"(?m)^\\(?:index|glossary)entry *\{",
    "bibtex": r"(?m)^ *@[A-Za-z]+ *[{(] *[^\s,]+ *,",
    "ris": r"(?m)^TY {1,2}- ",
    "kanseki": r"(?ms)^\s{0,9}nu[:：].{0,2000}?^\s{0,9}(?:fi|ti)[:：]",
    "json": r'\A\s*(?:\[\s*[{\[\]]|\{\s*")',
}
_AOZORA = re.compile(r"［＃|【テキスト中に現れる記号について】|《[ぁ-ヿ]+》|\n底本：")


def detect_format(file: InputFile) -> str:
    suffix = PurePath(file.name).suffix.lower()
    if suffix not in (*_SUFFIXES, *_TABLES, ".txt") and (name := _plug_in_for(suffix, file)):
        return name
    if file.data.startswith(b"%PDF-") and "pdf" in registry.names("readers"):
        return "pdf"
    for magic, what in _FOREIGN.items():
        if file.data.startswith(magic):
            raise SakuinError(problem("format-foreign", file.at(), format=what))
    if file.data.startswith(b"PK\x03\x04"):
        return "xlsx"
    if suffix in _SUFFIXES:
        return _SUFFIXES[suffix]
    head = file.text[:_HEAD]
    for name, signature in _SIGNATURES.items():
        if (suffix not in _TABLES or name == "wlsp") and re.search(signature, head):
            return name
    if suffix == ".md" and file.kind not in _RUNNING_TEXT:
        return "markdown"
    return _TABLES.get(suffix) or _text_or_table(file, head)


def _plug_in_for(suffix: str, file: InputFile) -> str:
    readers = registry.load_each("readers", registry.plug_in_names("readers"), Reader, file.report)
    return next((name for name, reader in readers.items() if suffix in reader.suffixes), "")


def _text_or_table(file: InputFile, head: str) -> str:
    first = re.split("[,\t;]", head.lstrip().partition("\n")[0])
    if sum(bool(recognise(cell.strip('" '))) for cell in first) > 1:
        return "csv"
    if _AOZORA.search(head) or "\n底本：" in file.text[-_HEAD:]:
        return "aozora"
    return "text" if file.kind in _RUNNING_TEXT else "csv"
