"""The few changes made to what was typed: none of them alters how it looks."""

from __future__ import annotations

import re
import unicodedata

_MARKS = "\u0300-\u036f\u3099\u309a"
_INVISIBLE = "\ufeff\u200b\x1a"  # byte-order marks, zero-width spaces, the end-of-file mark of DOS
_UNTIDY = re.compile(f"[{_MARKS}{_INVISIBLE}\r\x85\u2028\u2029\ud800-\udfff]")
# Only kana and alphabets are composed: NFC would also replace name kanji such as U+FA19.
_DECOMPOSED = re.compile(f"[A-Za-z\u00c0-\u052f\u1e00-\u1fffぁ-ヿ][{_MARKS}]{{1,8}}")
_BREAK = re.compile(r"[\n\v\f]")


def tidy_text(text: str) -> str:
    """Unify line ends, compose separate dakuten and accents, and drop what cannot be seen."""
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n") if "\r" in text else text
    if not _UNTIDY.search(text):
        return text
    text = re.sub("[\r\x85\u2028\u2029]", "\n", re.sub(f"[{_INVISIBLE}]", "", text))
    text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    return _DECOMPOSED.sub(lambda match: unicodedata.normalize("NFC", match[0]), text)


def tidy_cell(text: str) -> str:
    return unwrap(tidy_text(text))


def unwrap(text: str, separator: str = "") -> str:
    """Put a cell on one line. With no `separator`, only Latin words get a space between them."""
    lines = [line for part in _BREAK.split(text.replace("\t", " ")) if (line := part.strip())]
    if separator or len(lines) < 2:
        return separator.join(lines)
    joined = lines[:1]
    for line in lines[1:]:
        joined.append(line if max(joined[-1][-1], line[0]) >= "\u2e80" else f" {line}")
    return "".join(joined)
