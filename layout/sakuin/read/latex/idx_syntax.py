"""The syntax of makeindex's .idx files. TeX inside an entry is left exactly as written."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple


@dataclass(frozen=True, slots=True)
class Syntax:
    """The special characters, under the names that an .ist file gives them."""

    keyword: str = "\\indexentry"
    arg_open: str = "{"
    arg_close: str = "}"
    level: str = "!"
    actual: str = "@"
    encap: str = "|"
    quote: str = '"'
    escape: str = "\\"
    range_open: str = "("
    range_close: str = ")"
    max_levels: int = 5


class Level(NamedTuple):
    key: str  # what stands before the @; empty without one
    text: str


@dataclass(frozen=True, slots=True)
class IndexEntry:
    line: int
    levels: tuple[Level, ...]
    page: str
    encap: str = ""  # without its range mark
    range: Literal["", "open", "close"] = ""


Problem = Literal[
    "no-keyword", "unfinished", "no-page", "empty", "empty-level", "too-deep", "second-actual",
    "second-encap",
]  # fmt: skip


@dataclass(frozen=True, slots=True)
class Fault:
    """A line that gave no entry."""

    line: int
    problem: Problem
    text: str


class _Rejected(Exception):
    def __init__(self, problem: Problem) -> None:
        self.problem = problem


def parse_idx(lines: Iterable[str], syntax: Syntax | None = None) -> Iterator[IndexEntry | Fault]:
    """An entry or a fault for each line that is not blank."""
    parser = _Parser(syntax or Syntax())
    for number, line in enumerate(lines, 1):
        if line.strip():
            try:
                yield parser.entry(number, line)
            except _Rejected as rejected:
                yield Fault(number, rejected.problem, line.strip())


class _Parser:
    def __init__(self, syntax: Syntax) -> None:
        self._syntax = s = syntax
        escape, quote = re.escape(s.escape), re.escape(s.quote)
        protected = re.escape(s.escape + s.quote + s.arg_open + s.arg_close)
        special = protected + re.escape(s.level + s.actual + s.encap)
        self._token = re.compile(f"{escape}[{protected}]|{quote}.|[^{special}]+|.", re.DOTALL)

    def entry(self, number: int, line: str) -> IndexEntry:
        _, keyword, rest = line.partition(self._syntax.keyword)
        if not keyword:
            raise _Rejected("no-keyword")
        tokens = iter(self._token.findall(rest))
        levels, encap = self._divide(self._argument(tokens, "unfinished"))
        page = "".join(token for token, _ in self._argument(tokens, "no-page")).strip()
        if not page:
            raise _Rejected("no-page")
        if encap[:1] == self._syntax.range_open:
            return IndexEntry(number, levels, page, encap[1:], "open")
        if encap[:1] == self._syntax.range_close:
            return IndexEntry(number, levels, page, encap[1:], "close")
        return IndexEntry(number, levels, page, encap)

    def _argument(self, tokens: Iterator[str], if_absent: Problem) -> list[tuple[str, bool]]:
        """The tokens of the next argument, unquoted, each with whether it may be special."""
        s = self._syntax
        if next((token for token in tokens if token.strip()), "") != s.arg_open:
            raise _Rejected(if_absent)
        found: list[tuple[str, bool]] = []
        depth = 0
        for token in tokens:
            if token == s.arg_close and depth == 0:
                return found
            depth += (token == s.arg_open) - (token == s.arg_close)
            quoted = token[0] == s.quote and len(token) == 2
            found.append((token[1] if quoted else token, not quoted and depth == 0))
        raise _Rejected("unfinished")

    def _divide(self, tokens: list[tuple[str, bool]]) -> tuple[tuple[Level, ...], str]:
        s = self._syntax
        levels: list[list[list[str]]] = [[[]]]  # each level's key, if it has one, and text
        for position, (token, special) in enumerate(tokens):
            if special and token == s.encap:
                encap = tokens[position + 1 :]
                if (s.encap, True) in encap:
                    raise _Rejected("second-encap")
                return self._levels(levels), "".join(token for token, _ in encap)
            if special and token == s.level:
                levels.append([[]])
            elif special and token == s.actual:
                levels[-1].append([])
            else:
                levels[-1][-1].append(token)
        return self._levels(levels), ""

    def _levels(self, divided: list[list[list[str]]]) -> tuple[Level, ...]:
        levels = [["".join(part) for part in level] for level in divided]
        if len(levels) > 1 and levels[-1] == [""]:
            levels.pop()
        if levels == [[""]]:
            raise _Rejected("empty")
        if len(levels) > self._syntax.max_levels:
            raise _Rejected("too-deep")
        if any(len(level) > 2 for level in levels):
            raise _Rejected("second-actual")
        if not all(level[0] for level in levels):
            raise _Rejected("empty-level")
        return tuple(
            Level(*level) if level[1:] and level[1] else Level("", level[0]) for level in levels
        )
