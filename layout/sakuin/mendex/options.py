"""The command line of mendex and upmendex."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

USAGE = """\
Usage: sakuin-mendex [-ilqrcgf] [-EJSU] [-s STYLE] [-d DICTIONARY] [-o IND] [-t LOG]
                     [-p PAGE] [--] [IDX...]

  -s STYLE       an .ist file; a later one overrides an earlier
  -d DICTIONARY  words and their readings
  -o IND         where to write the index; by default the first input's name with .ind
  -t LOG         where to write the log; by default the first input's name with .ilg
  -p PAGE        the index's first page: a number, any, odd or even
  -i             read standard input as well
  -l             ignore spaces when sorting
  -c             trim spaces, and squeeze runs of them
  -r             make no ranges of consecutive pages
  -g             one group for each row of kana
  -f             accepted; no character is ever refused
  -q             show only warnings and errors
  -E -J -S -U    the files are in EUC-JP, ISO-2022-JP, Shift_JIS or UTF-8
"""

_SWITCHES = {
    "i": "stdin", "l": "by_letter", "c": "squeeze", "r": "no_ranges", "g": "by_row", "q": "quiet",
}  # fmt: skip
_VALUES = {"d": "dictionary", "o": "output", "t": "log", "p": "first_page"}
_ENCODINGS = {"E": "euc_jp", "J": "iso2022_jp", "S": "cp932", "U": "utf-8"}
_KANJI_ENC = {"euc": "E", "jis": "J", "sjis": "S"}
_ACCEPTED = ("--guess-input-enc", "--no-guess-input-enc")


class BadUsage(Exception):
    """With the flag at fault."""


@dataclass(slots=True)
class Options:
    inputs: list[str] = field(default_factory=list)
    styles: list[str] = field(default_factory=list)
    dictionary: str = ""
    output: str = ""
    log: str = ""
    first_page: str = ""
    encoding: str = "utf-8"
    stdin: bool = False
    by_letter: bool = False
    squeeze: bool = False
    no_ranges: bool = False
    by_row: bool = False
    quiet: bool = False
    show: str = ""  # --help or --version
    unknown: list[str] = field(default_factory=list)

    def beside_input(self, suffix: str) -> str:
        """Empty where there is only standard input."""
        return os.path.splitext(self.inputs[0])[0] + suffix if self.inputs else ""  # noqa: PTH122


def parse_options(arguments: Sequence[str]) -> Options:
    options = Options(
        encoding=_ENCODINGS[_KANJI_ENC.get(os.environ.get("PTEX_KANJI_ENC", ""), "U")]
    )
    rest = iter(arguments)
    for argument in rest:
        if argument == "--":
            options.inputs += rest
        elif argument in ("--help", "--version"):
            options.show = argument
        elif argument.startswith("--"):
            options.unknown += [argument] * (argument not in _ACCEPTED)
        elif argument.startswith("-"):
            _take_flag(options, argument, rest)
        else:
            options.inputs.append(argument)
    options.stdin = options.stdin or not options.inputs
    options.output = options.output or options.beside_input(".ind")
    options.log = options.log or options.beside_input(".ilg")
    return options


def _take_flag(options: Options, argument: str, rest: Iterator[str]) -> None:
    letter, attached = argument[1:2], argument[2:]
    if letter in (*_VALUES, "s", "I"):
        value = attached or next(rest, "")
        if not value:
            raise BadUsage(argument)
        if letter == "s":
            options.styles.append(value)
        elif letter in _VALUES:
            setattr(options, _VALUES[letter], value)
        return
    if letter in _SWITCHES:
        setattr(options, _SWITCHES[letter], True)
    elif letter in _ENCODINGS:
        options.encoding = _ENCODINGS[letter]
    elif letter not in ("f", "v"):
        raise BadUsage(argument)
    if attached:  # flags do not bundle
        options.unknown.append(f"{attached} ({argument})")
