"""A value as its number format shows it (ECMA-376 part 1, 18.8.30 and 18.8.31).

No well-kept library does this: openpyxl only tells dates from numbers.
"""

from __future__ import annotations

import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from sakuin.model.numerals import write_number
from sakuin.read.excel.date_formats import shown_date

_TOKEN = re.compile(
    r'(?is)"[^"]*"|[\\_*!].|\[[^\]]*\]|general|g/標準|am/pm|a/p|e[+-]|([ymdhsgea])\1*|.'
)
_DATE_PART = re.compile(r"(?i)[ymdhsge]+|aaaa?|\[[hms]+\]")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?[\d.]+)\]")
_COLOUR = re.compile(
    r"(?i)\[(?:black|blue|cyan|green|magenta|red|white|yellow|color ?\d+|[赤青黒緑白])\]"
)
_TESTS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
    "<>": operator.ne,
}  # fmt: skip
_PADDING = {"0": "0", "?": " ", "#": ""}
_DIGITS = {
    "[dbnum1]": str.maketrans("0123456789.", "〇一二三四五六七八九・"),
    "[dbnum3]": str.maketrans("0123456789.", "０１２３４５６７８９．"),
}
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)
_LONGEST = 255  # as in Excel


class Section(NamedTuple):
    """A format's part between semicolons. Literal text is a token that starts with a quote."""

    tokens: tuple[str, ...]
    condition: tuple[str, float] | None
    numerals: str  # a key of _DIGITS, or empty

    @property
    def is_date(self) -> bool:
        return any(map(_DATE_PART.fullmatch, self.tokens))


@lru_cache(maxsize=512)
def _sections(code: str) -> list[Section]:
    if len(code) > _LONGEST:
        raise ValueError(code)
    parts: list[list[str]] = [[]]
    for token in (found[0] for found in _TOKEN.finditer(code)):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return list(map(_section, parts))


def _section(typed: list[str]) -> Section:
    tokens, condition, numerals = [], None, ""
    for token in typed:
        if found := _CONDITION.fullmatch(token):
            condition = found[1], float(found[2])
        elif token.lower() in _DIGITS:
            numerals = token.lower()
        elif not _COLOUR.fullmatch(token):
            tokens.append(_plain_token(token))
    return Section(tuple(tokens), condition, numerals)


def _plain_token(token: str) -> str:
    if token.startswith("[$"):  # a currency sign and a locale
        return '"' + token[2:-1].partition("-")[0]
    if token[0] == "[" and not _DATE_PART.fullmatch(token):
        raise ValueError(token)
    if token.lower() in ("general", "g/標準"):
        return "General"
    literals = {'"': token[1:-1], "\\": token[1:], "!": token[1:] or "!", "_": " ", "*": ""}
    return '"' + literals[token[0]] if token[0] in literals else token


def is_date(code: str) -> bool:
    return _sections(code)[0].is_date


def shown_text(text: str, code: str) -> str:
    """Text as the format's section for text, the one with @, shows it."""
    tokens = _sections(code)[-1].tokens
    return (
        "".join(text if t == "@" else t.removeprefix('"') for t in tokens)
        if "@" in tokens
        else text
    )


def shown(value: float, code: str, *, from_1904: bool = False, grouping: bool = True) -> str:
    """Raises ValueError if the format is not understood."""
    sections = [each for each in _sections(code) if "@" not in each.tokens] or _sections("General")
    section, signed = _choose(sections, value)
    if section.is_date:
        text = shown_date(value, section.tokens, from_1904)
    elif "General" in section.tokens:
        text = "".join(_general(abs(value), section) if t == "General" else t.removeprefix('"')
                       for t in section.tokens)  # fmt: skip
    else:
        text = _number(Decimal(f"{abs(value):.15g}"), list(section.tokens), grouping)
    sign = "-" if signed and value < 0 and re.search("[1-9]", text) else ""
    return sign + text.translate(_DIGITS.get(section.numerals, {}))


def _choose(sections: list[Section], value: float) -> tuple[Section, bool]:
    """The section for `value`, and whether a minus sign goes before it."""
    if any(section.condition for section in sections):
        for section in sections:
            if not section.condition or _TESTS[section.condition[0]](value, section.condition[1]):
                test, limit = section.condition or ("", 1)
                return section, not (test.startswith("<") and limit <= 0)
        return _sections("General")[0], True
    place = 1 if value < 0 else 2 if value == 0 else 0
    return (sections[place], False) if place < len(sections) else (sections[0], True)


def _general(value: float, section: Section) -> str:
    if section.numerals != "[dbnum1]":
        return f"{value:.15g}"
    if not value.is_integer() or value >= 10_000:
        raise ValueError(value)
    return write_number(int(value), "kanji-tens")


def _number(value: Decimal, tokens: list[str], grouping: bool) -> str:
    value *= 100 ** tokens.count("%")
    marks = [place for place, token in enumerate(tokens) if token.lower() in ("e+", "e-")]
    if marks:
        return _scientific(value, tokens[: marks[0]], tokens[marks[0]], tokens[marks[0] + 1 :])
    shape = "".join(token if len(token) == 1 else "x" for token in tokens)
    if fraction := re.search(r"([0#?]+)/([1-9]\d*|[0#?]+)", shape):
        return _fraction(value, tokens, fraction)
    # Commas after the last digit divide by a thousand; those between digits group them.
    scales = [found.span() for found in re.finditer(r"(?<=[0#?]),+(?![0#?,])", shape)]
    value = value.scaleb(-3 * sum(stop - start for start, stop in scales))
    grouped = grouping and bool(re.search(r"[0#?],+[0#?]", shape))
    dropped = {i for found in re.finditer(r"(?<=[0#?]),+", shape) for i in range(*found.span())}
    return _decimal(value, [t for i, t in enumerate(tokens) if i not in dropped], grouped)


def _places(tokens: list[str]) -> int:
    return sum(token in _PADDING for token in tokens)


def _split(tokens: list[str]) -> tuple[list[str], list[str]]:
    point = tokens.index(".") if "." in tokens else len(tokens)
    return tokens[:point], tokens[point:]


def _rounded(value: Decimal, places: int) -> Decimal:
    return value.quantize(Decimal(1).scaleb(-places), context=_EXACT)


def _decimal(value: Decimal, tokens: list[str], grouped: bool = False) -> str:
    before, after = _split(tokens)
    whole, _, part = f"{_rounded(value, _places(after)):f}".partition(".")
    if after and not _places(before):
        before = [*before, "#"]
    digits = iter(part := part.rstrip("0"))
    if not part and "0" not in after:  # Excel would show 913. for 000.###; LibreOffice does not
        after = after[1:]
    decimals = (next(digits, _PADDING[t]) if t in _PADDING else t.removeprefix('"') for t in after)
    return _whole(whole, before, grouped) + "".join(decimals)


def _whole(digits: str, tokens: list[str], grouped: bool = False) -> str:
    """Digits fill their places from the right, and the first place takes all that are left."""
    left, places, count, parts = list(digits.lstrip("0")), _places(tokens), 0, []
    for token in reversed(tokens):
        if token not in _PADDING:
            parts.append(token.removeprefix('"'))
            continue
        places -= 1
        for _ in range(1 if places else max(len(left), 1)):
            digit = left.pop() if left else _PADDING[token]
            parts.append(digit + "," * (grouped and count % 3 == 0 < count and digit.isdigit()))
            count += 1
    return "".join(reversed(parts))


def _scientific(value: Decimal, mantissa: list[str], mark: str, exponent: list[str]) -> str:
    before, after = _split(mantissa)
    step = max(_places(before), 1)
    power = value.adjusted() // step * step if value else 0
    if _rounded(value.scaleb(-power), _places(after)) >= 10**step:
        power += step
    sign = "-" if power < 0 else mark[1].strip("-")
    return (
        _decimal(value.scaleb(-power), mantissa)
        + mark[0]
        + sign
        + _whole(str(abs(power)), exponent)
    )


def _fraction(value: Decimal, tokens: list[str], found: re.Match[str]) -> str:
    before, after = tokens[: found.start()], tokens[found.end() :]
    if found[2][0] in _PADDING:
        nearest = Fraction(value).limit_denominator(10 ** len(found[2]) - 1)
        above, below = nearest.numerator, nearest.denominator
    else:
        above, below = int(_rounded(value * int(found[2]), 0)), int(found[2])
    whole, above = divmod(above, below) if _places(before) else (0, above)
    if _places(before) and not above:
        return (_whole(str(whole), before) if whole else "0") + _whole("", after)
    return f"{_whole(str(whole), before)}{above}/{below}{_whole('', after)}"
