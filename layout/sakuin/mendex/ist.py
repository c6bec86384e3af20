"""Style files (.ist): their keys, defaults and syntax."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import NamedTuple

from sakuin.model.diagnostics import Report, nearest
from sakuin.model.records import Source
from sakuin.read.latex.folios import COMPOSITOR, PRECEDENCE
from sakuin.read.latex.idx_syntax import Syntax

LEVELS = 5
SCRIPTS = {
    "latin": "L", "greek": "G", "cyrillic": "C", "kana": "J", "hangul": "K", "hanzi": "H",
    "devanagari": "D", "bengali": "b", "gurmukhi": "p", "gujarati": "g", "oriya": "o",
    "tamil": "t", "telugu": "u", "kannada": "k", "malayalam": "m", "sinhala": "s", "thai": "T",
    "lao": "l", "arabic": "a", "hebrew": "h",
}  # fmt: skip
"""The letter that stands for each in `character_order`."""

_SYNTAX = {key: value for key, value in asdict(Syntax()).items() if isinstance(value, str)}
_ITEMS = ["\n" + "  " * (level + 1) + "\\" + "sub" * level + "item " for level in range(LEVELS)]
_TEXTS = {
    **_SYNTAX,
    **{f"item_{level}": item for level, item in enumerate(_ITEMS)},
    **{f"item_{up}{n}": _ITEMS[n] for n in range(1, LEVELS) for up in (n - 1, "x")},
    **{f"delim_{level}": ", " for level in (*range(LEVELS), "n")},
    "delim_r": "--", "delim_t": "", "suffix_2p": "", "suffix_3p": "", "suffix_mp": "",
    "page_compositor": COMPOSITOR, "page_precedence": PRECEDENCE,
    "preamble": "\\begin{theindex}\n", "postamble": "\n\n\\end{theindex}\n",
    "setpage_prefix": "\n  \\setcounter{page}{", "setpage_suffix": "}\n",
    "group_skip": "\n\n  \\indexspace\n", "lethead_prefix": "", "lethead_suffix": "",
    "symbol": "", "symhead_positive": "Symbols", "symhead_negative": "symbols",
    "numhead_positive": "Numbers", "numhead_negative": "numbers",
    "encap_prefix": "\\", "encap_infix": "{", "encap_suffix": "}", "indent_space": "\t\t",
    "character_order": "SN" + "".join(SCRIPTS.values()),
    "kana_head": "", "hangul_head": "ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ", "hanzi_head": "",
    "devanagari_head": "", "thai_head": "", "icu_locale": "", "icu_rules": "", "icu_attributes": "",
}  # fmt: skip
_NUMBERS = {
    "lethead_flag": 0, "symbol_flag": 1, "letter_head": 1, "priority": 0, "line_max": 72,
    "indent_length": 16,
}  # fmt: skip
_BY_SCRIPT = ("script_head", "script_preamble", "script_postamble")
_ALIASES = {
    "heading_prefix": "lethead_prefix", "heading_suffix": "lethead_suffix",
    "heading_flag": "lethead_flag", "headings_flag": "lethead_flag", "tumunja": "hangul_head",
}  # fmt: skip
_ORDER_LETTERS = f"SNE@{''.join(SCRIPTS.values())}"
# What each of ICU's keys may say and still be true of our order.
_HONOURED = {
    "icu_locale": re.compile(r"(?:root|ja(?:[_-]JP)?)?"),
    "icu_rules": re.compile(""),
    "hanzi_head": re.compile(""),
    "icu_attributes": re.compile(
        r"numeric-ordering:(?:on|off)|alternate:non-ignorable|case-first:(?:off|lower-first)"
        r"|(?:french-collation|case-level):off|normalization-mode:(?:on|off)"
        r"|strength:(?:tertiary|quaternary|identical)"
    ),
}

_TOKEN = re.compile(
    r"""%[^\n]*|"(?P<text>(?:[^"\\]|\\.)*+)"|'(?P<char>\\.|[^\\])'"""
    r"""|(?P<number>[-+]?[0-9]{1,9}\b)|(?P<word>[^\s"'%]+)|(?P<stray>\S)""",
    re.DOTALL,
)
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r"}


@dataclass(slots=True)
class Ist:
    texts: dict[str, str] = field(default_factory=_TEXTS.copy)
    numbers: dict[str, int] = field(default_factory=_NUMBERS.copy)

    def __getitem__(self, key: str) -> str:
        return self.texts[key]

    @property
    def syntax(self) -> Syntax:
        return Syntax(**{key: self[key] for key in _SYNTAX}, max_levels=LEVELS)

    def of_script(self, key: str, script: str) -> str:
        return self.texts.get(f"{key} {script}", "")

    def read(self, text: str, name: str, report: Report) -> None:
        """Lay a file's keys over those so far. A faulty item is reported and left out."""
        for line, key, values in _items(text):
            at, key = Source(name, line), _ALIASES.get(key, key)
            if key not in (*_TEXTS, *_NUMBERS, *_BY_SCRIPT):
                known = (*_TEXTS, *_NUMBERS, *_BY_SCRIPT, *_ALIASES)
                report.add("ist-unknown-key", at, key=key[:40], nearest=nearest(key, known))
            elif not self._set(key, values):
                report.add("ist-bad-value", at, key=key, example=_example(key))
            else:
                self._check(key, at, report)

    def _set(self, key: str, values: list[str | int]) -> bool:
        match values:
            case [int(number)] if key in _NUMBERS:
                self.numbers[key] = number
            case [str(script), str(text)] if key in _BY_SCRIPT and script in SCRIPTS:
                self.texts[f"{key} {SCRIPTS[script]}"] = text
            case [str(text)] if key in _TEXTS:
                if key in _SYNTAX and not (len(text) == 1 or (text and key == "keyword")):
                    return False
                self.texts[key] = text
            case _:
                return False
        return True

    def _check(self, key: str, at: Source, report: Report) -> None:
        value = self.texts.get(key, "")
        if key == "character_order" and (unknown := value.strip(_ORDER_LETTERS)):
            report.add("ist-unknown-script", at, letter=unknown[0])
        if key in _HONOURED:
            for item in value.split() if key == "icu_attributes" else [value]:
                if not _HONOURED[key].fullmatch(item):
                    report.add("ist-icu-ignored", at, key=key, value=item[:40])


class _Item(NamedTuple):
    line: int
    key: str
    values: list[str | int]


def _items(text: str) -> Iterator[_Item]:
    """Each key with its line, and the values that follow it."""
    item: _Item | None = None
    line, counted = 1, 0
    for token in _TOKEN.finditer(text):
        kind = token.lastgroup
        if kind is None:
            continue
        takes_word = item and item.key in _BY_SCRIPT and not item.values
        if item is None or (kind in ("word", "stray") and not takes_word):
            if item:
                yield item
            line, counted = line + text.count("\n", counted, token.start()), token.start()
            item = _Item(line, token[0], [])
        elif kind == "number":
            item.values.append(int(token[kind]))
        else:
            item.values.append(
                re.sub(r"(?s)\\(.)", lambda e: _ESCAPES.get(e[1], e[1]), token[kind])
            )
    if item:
        yield item


def _example(key: str) -> str:
    if key in _NUMBERS:
        return f"{key} {_NUMBERS[key]}"
    if key in _BY_SCRIPT:
        return f'{key} kana "…"'
    return f"{key} '!'" if key in _SYNTAX and key != "keyword" else f'{key} "…"'
