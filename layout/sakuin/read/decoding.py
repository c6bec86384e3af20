"""Bytes to text. Where a file does not mark its encoding, the likeliest Japanese one is taken."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.patterns import regex
from sakuin.model.records import Source
from sakuin.model.scripts import IDEOGRAPHS, PRIVATE_USE

_BOMS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_JIS = ("iso2022_jp_ext", "iso2022_jp_2004", "iso2022_jp_3")
_FAMILIES = (("cp932", "shift_jis_2004"), ("euc_jp", "euc_jis_2004"))
_FOREIGN = ("gb18030", "cp949", "big5hkscs")  # they have kana too, so Japanese gets saved in them
_NAMES = {"shift_jis_2004": "Shift_JIS-2004", **dict.fromkeys(_JIS, "ISO-2022-JP")}
# Python's codec gives the JIS X 0201 signs for the two bytes that everyone uses as ASCII.
_ASCII_SIGNS = {0xA5: "\\", 0x203E: "~", 0x5C: "＼", 0x7E: "～"}
_SAMPLE = 4000
_NOT_ASCII = regex(r"[^\x00-\x7f]")
_IN_LATIN_WORD = regex(r"(?<=[A-Za-z])[^\x00-\x7f]|[^\x00-\x7f](?=[a-z])")
_KANA = regex("[ぁ-ヿ]")
_IDEOGRAPH = regex(f"[{IDEOGRAPHS}{PRIVATE_USE}]")


def decode(data: bytes, name: str, encoding: str, report: Report) -> str:
    """The text of file `name`. A byte-order mark wins over `encoding`, which may be `auto`."""
    marked = next((codec for bom, codec in _BOMS if data.startswith(bom)), "")
    if marked or encoding != "auto":
        codec = marked or codecs.lookup(encoding).name
        # Files called Shift_JIS come from Windows, with its additions.
        codec = "cp932" if codec == "shift_jis" else codec
        text = _strictly(data, codec, name)
    else:
        codec, text = _detect(data, name, report)
    text = text.rstrip("\0")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise SakuinError(problem("not-text", Source(name, line)))
    report.add("encoding-taken", Source(name), encoding=_name(codec))
    return text


def _name(codec: str) -> str:
    return _NAMES.get(codec, codec.upper().replace("_", "-"))


def _decoded(data: bytes, codec: str) -> str:
    text = data.decode(codec)
    return text.translate(_ASCII_SIGNS) if codec == "shift_jis_2004" else text


def _strictly(data: bytes, codec: str, name: str) -> str:
    try:
        return _decoded(data, codec)
    except UnicodeError as error:
        start = getattr(error, "start", 0)
        at = Source(name, data.count(b"\n", 0, start) + 1)
        found = data[start : start + 2].hex(" ").upper()
        raise SakuinError(
            problem("encoding-invalid", at, encoding=_name(codec), bytes=found)
        ) from error


def _first_that_fits(data: bytes, candidates: tuple[str, ...]) -> tuple[str, str] | None:
    for codec in candidates:
        with suppress(UnicodeError):
            return codec, _decoded(data, codec)
    return None


def _detect(data: bytes, name: str, report: Report) -> tuple[str, str]:
    if b"\0" in data[:_SAMPLE].rstrip(b"\0"):
        # Latin-1 takes any bytes, and leaves the NUL to be reported.
        return _unmarked_utf16(data) or ("latin-1", data.decode("latin-1"))
    if b"\x1b" in data and re.search(rb"\x1b(?:\$[@B(]|\(I)", data):
        return _first_that_fits(data, _JIS) or (_JIS[0], _strictly(data, _JIS[0], name))
    if found := _first_that_fits(data, ("utf-8",)):
        return found
    fits = [found for family in _FAMILIES if (found := _first_that_fits(data, family))]
    likeliest = min(("utf-8", "cp932", "euc_jp"), key=lambda codec: _damage(data, codec))
    if not fits or _is_damaged_utf8(data):
        _strictly(data, likeliest if not fits else "utf-8", name)
    codec, text = max(fits, key=lambda fit: _commonness(fit[1]))
    _check_guess(data, codec, text, name, report)
    return codec, text


def _unmarked_utf16(data: bytes) -> tuple[str, str] | None:
    orders = ("utf-16-le", "utf-16-be")
    fits = [found for codec in orders if (found := _first_that_fits(data, (codec,)))]
    simple = {fit: len(re.findall("[\t-~ぁ-ヿ]", fit[1][:_SAMPLE])) for fit in fits}
    best = max(fits, key=simple.__getitem__, default=None)
    return best if best and 6 * simple[best] >= len(best[1][:_SAMPLE]) else None


def _damage(data: bytes, codec: str) -> int:
    return data[: 1 << 20].decode(codec, "replace").count("\ufffd")


def _is_damaged_utf8(data: bytes) -> bool:
    """Text in a legacy encoding hardly ever holds a run of valid UTF-8 Japanese."""
    text = data[: 1 << 20].decode("utf-8", "replace")
    return len(re.findall("[\u3000-\u9fff]", text)) > 2 * text.count("\ufffd")


def _commonness(text: str) -> float:
    """The share of its Japanese that is kana, punctuation or first-level kanji."""
    first = _NOT_ASCII.search(text)
    sample = _NOT_ASCII.findall(text, first.start(), first.start() + _SAMPLE) if first else []
    return sum(map(_weight, sample)) / (len(sample) or 1)


def _weight(char: str) -> float:
    code = char.encode("cp932", "ignore")
    if len(code) == 1:
        return 0.4 if "ｦ" <= char <= "ﾟ" else 0  # half-width kana, or EUC misread
    return 1 if b"\x81" <= code < b"\x84" or b"\x88" <= code < b"\x98\x73" else 0


def _check_guess(data: bytes, codec: str, text: str, name: str, report: Report) -> None:
    foreign = _NOT_ASCII.findall(text, 0, 1 << 20)
    in_words = _IN_LATIN_WORD.findall(text, 0, 1 << 20)
    if 2 * len(in_words) > len(foreign) and not re.search("[\u3000-\u30ff]", text):
        raise SakuinError(problem("encoding-unknown", Source(name)))
    # Chinese and Korean text is valid EUC-JP, but gives no kana.
    lacks_kana = codec.startswith("euc") and not _KANA.search(text)
    if _commonness(text) < 0.3 or lacks_kana or _reads_better_as_foreign(data, text):
        report.add("encoding-doubtful", Source(name), encoding=_name(codec))
    elif codec == "cp932" and (rival := _first_that_fits(data, ("shift_jis_2004",))):
        _compare_extensions(text, rival[1], name, report)


def _reads_better_as_foreign(data: bytes, text: str) -> bool:
    """Without kana it proves nothing, since half-width kana pair up as common hanzi."""
    own = _commonness(text)
    rivals = (data[: 1 << 20].decode(codec, "replace") for codec in _FOREIGN)
    return any(_KANA.search(rival) and _commonness(rival) > max(own, 0.9) for rival in rivals)


def _compare_extensions(text: str, rival: str, name: str, report: Report) -> None:
    """Windows and JIS X 0213 put different kanji at the same codes."""
    for char in sorted(filter(_IDEOGRAPH.match, set(text) - set(rival)), key=text.index)[:1]:
        offset = text.index(char)
        at = Source(name, text.count("\n", 0, offset) + 1)
        report.add("encoding-ambiguous", at, taken=char, other=rival[offset : offset + 1])
