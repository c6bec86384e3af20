"""One run, from the command line to the exit code."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from sakuin.mendex import files
from sakuin.mendex.headings import Headings, dictionary_pairs
from sakuin.mendex.ind import Ind
from sakuin.mendex.ist import Ist
from sakuin.mendex.options import USAGE, BadUsage, Options, parse_options
from sakuin.mendex.transcript import Transcript
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.read.latex.folios import is_valid_precedence
from sakuin.read.limits import MAX_FILE
from sakuin.system.files import read_bytes, replacing, why

FAILED, BAD_PAGE = 255, 253
_PAGE_FAULTS = ("mendex-page-type", "mendex-precedence")


def run(arguments: Sequence[str]) -> int:
    try:
        options = parse_options(arguments)
    except BadUsage as error:
        transcript = Transcript(quiet=False)
        transcript.report.add("mendex-usage", flag=str(error))
        transcript.say(USAGE)
        return 0  # as mendex does
    if options.show:
        print(USAGE if options.show == "--help" else _banner())
        return 0
    return _Run(options).finish()


def _banner() -> str:
    from importlib.metadata import version

    return f"This is sakuin-mendex version {version('sakuin')}."


class _Run:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._transcript = Transcript(quiet=options.quiet)
        self._report, self._say = self._transcript.report, self._transcript.say
        self._read: list[Path] = []

    def finish(self) -> int:
        options, transcript = self._options, self._transcript
        self._say(_banner())
        for flag in options.unknown:
            self._report.add("mendex-flag-ignored", flag=flag)
        written = ""
        with self._going_on():
            written = self._make()
        severity = "warning" if written else "error"
        self._say(
            f"{transcript.count(severity)} {severity}s, written in {options.log or 'stderr'}."
        )
        self._say(f"Output written in {written}." if written else "Nothing written in output file.")
        if options.log and not self._is_input(options.log):
            transcript.save(options.log)
        if any(found.code in _PAGE_FAULTS for found in self._report.diagnostics):
            return BAD_PAGE
        return 0 if written else FAILED

    @contextmanager
    def _going_on(self) -> Iterator[None]:
        """A fault is noted, so that one run reports them all."""
        try:
            yield
        except SakuinError as error:
            self._report.extend(error.diagnostics)
        except Exception as error:  # the last resort: no traceback
            if os.environ.get("SAKUIN_TRACEBACK"):
                raise
            self._report.add("internal-error", reason=f"{type(error).__name__}: {error}")

    def _make(self) -> str:
        """Returns where the index went."""
        ist = self._style()
        dictionary = self._dictionary()
        if not is_valid_precedence(ist["page_precedence"]):
            raise SakuinError(problem("mendex-precedence", value=ist["page_precedence"]))
        headings = self._scan(ist)
        first_page = self._first_page()
        for name in filter(self._is_input, (self._options.output, self._options.log)):
            self._report.add("output-is-input", Source(name))
        roots = headings.tree(dictionary)
        text = "".join(Ind(ist, self._options, self._report).text(roots, first_page))
        self._report.raise_errors()
        if guessed := sum(found.code == "mendex-guessed" for found in self._report.diagnostics):
            self._say(f"{guessed} readings guessed.")
        for step in ("Sorting index", "Sorting pages", "Making index file"):
            self._say(f"{step}....done.")
        return self._write(self._encoded(text))

    def _text(self, path: Path) -> str:
        self._read.append(path)
        return files.read_text(path, self._options.encoding, self._report)

    def _is_input(self, name: str) -> bool:
        return bool(name) and Path(name).is_file() and any(map(Path(name).samefile, self._read))

    def _style(self) -> Ist:
        ist = Ist()
        for name in filter(None, self._options.styles or [os.environ.get("INDEXDEFAULTSTYLE", "")]):
            with self._going_on():
                if not (path := files.find(name, ".ist", "INDEXSTYLE")):
                    raise SakuinError(problem("mendex-no-style", Source(name)))
                ist.read(self._text(path), str(path), self._report)
                self._say(f"Scanning style file {path}....done.")
        return ist

    def _dictionary(self) -> dict[str, str]:
        readings: dict[str, str] = {}
        names = os.environ.get("INDEXDEFAULTDICTIONARY"), self._options.dictionary
        for name in filter(None, names):
            with self._going_on():
                if path := files.find(name, ".dict", "INDEXDICTIONARY"):
                    readings.update(dictionary_pairs(self._text(path)))
                    self._say(f"Scanning dictionary file {path}....done.")
                else:
                    self._report.add("mendex-no-dictionary", Source(name))
        return readings

    def _scan(self, ist: Ist) -> Headings:
        headings = Headings(ist, self._report, squeeze=self._options.squeeze)
        for given in [*self._options.inputs, *[None] * self._options.stdin]:
            accepted, rejected = headings.accepted, headings.rejected
            with self._going_on():
                name, text = self._input(given)
                headings.scan(text, name)
                self._say(
                    f"Scanning input file {name}....done ({headings.accepted - accepted} entries "
                    f"accepted, {headings.rejected - rejected} rejected)."
                )
        self._say(f"{headings.accepted} entries accepted, {headings.rejected} rejected.")
        if not (headings.accepted or self._report.failed):
            self._report.add("mendex-no-entries", Source(next(iter(self._options.inputs), "stdin")))
        return headings

    def _input(self, name: str | None) -> tuple[str, str]:
        if name is None:
            data = sys.stdin.buffer.read()
            return "stdin", files.text_of(data, "stdin", self._options.encoding, self._report)
        if not (path := files.find(name, ".idx")):
            raise SakuinError(problem("mendex-no-input", Source(name)))
        return str(path), self._text(path)

    def _first_page(self) -> int | None:
        wanted = self._options.first_page
        if not wanted or re.fullmatch("[0-9]{1,9}", wanted):
            return int(wanted) if wanted else None
        log = Path(self._options.beside_input(".log"))
        if wanted not in ("any", "odd", "even") or not log.is_file():
            self._report.add("mendex-first-page", value=wanted)
            return None
        # TeX shows each page as [12]; a date such as [2024/05/01 v1.0] is none.
        shipped = re.findall(rb"\[([0-9]{1,9})(?![0-9/-])", read_bytes(log, MAX_FILE))
        page = int(shipped[-1]) + 1 if shipped else 1
        return page + (wanted == ("even" if page % 2 else "odd"))

    def _encoded(self, text: str) -> bytes:
        try:
            return text.encode(self._options.encoding)
        except UnicodeEncodeError as error:
            details = {"char": text[error.start], "encoding": self._options.encoding}
            raise SakuinError(problem("mendex-unencodable", column=0, **details)) from error

    def _write(self, data: bytes) -> str:
        if name := self._options.output:
            try:
                with replacing(Path(name)) as file:
                    file.write(data)
                return name
            except SakuinError as error:  # mendex falls back on standard output
                reason = error.diagnostics[0].details["reason"]
                self._report.add("mendex-to-stdout", Source(name), reason=reason)
        try:
            sys.stdout.buffer.write(data)
            sys.stdout.buffer.flush()
        except OSError as error:
            # What could not be written is still buffered, and would fail again at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            raise SakuinError(problem("unwritable", Source("stdout"), reason=why(error))) from error
        return "stdout"
