"""Reading `corrections.yaml`, and changing it without disturbing what people typed there."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Source
from sakuin.proof.corrections.correction import Correction, Filed, describe
from sakuin.proof.corrections.journal import Journal
from sakuin.proof.corrections.parsing import LIST, parse
from sakuin.style.yamlfile import MAX_BYTES, decoded
from sakuin.system.files import read_bytes, replacing, why

_WAIT = 30  # seconds
_EMPTY_LIST = re.compile(rf"^({LIST}\s*:)\s*\[\s*\]")
_DASH = re.compile(r"( *)-(?:\s|$)")
_ON_ONE_LINE: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 1 << 30}


def load(path: Path | None) -> list[Filed]:
    """The corrections in order; none if there is no file."""
    return [] if path is None else _Text(path).filed


def lost(path: Path) -> list[Correction]:
    """Those that were in the file until an older copy was saved over it."""
    return _Text(path).journal.lost


def report_lost(path: Path, report: Report) -> None:
    journal = _Text(path).journal
    for correction in journal.lost:
        keys = yaml.safe_dump(correction.as_keys(), default_flow_style=True, **_ON_ONE_LINE)
        details = {"keys": keys.strip(), "journal": journal.path.name}
        target = describe(correction.address)
        report.add("correction-lost", Source(str(path)), target=target, **details)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other writers out, from a check of the current values to `append`. It may nest."""
    from filelock import FileLock, Timeout

    real = path.resolve()
    lock = FileLock(real.with_name(f".{real.name}.lock"), timeout=_WAIT, is_singleton=True)
    try:
        lock.acquire()
    except Timeout as error:
        raise SakuinError(problem("corrections-locked", Source(str(path)), wait=_WAIT)) from error
    except OSError as error:
        raise SakuinError(problem("unwritable", Source(str(path)), reason=why(error))) from error
    try:
        yield
    finally:
        lock.release()


def append(path: Path, *corrections: Correction) -> None:
    """Add to the end of the file, which is made if need be. It is on the disk on return."""
    with locked(path):
        text = _Text(path)
        text.journal.enter(corrections, ())
        text.save(text.with_added(list(corrections)), [*text.corrections, *corrections])


def remove(path: Path, *corrections: Correction) -> bool:
    """Undo: take out the last correction that equals each. If one is not there, take out none."""
    with locked(path):
        text = _Text(path)
        if (places := places_of(corrections, text.corrections)) is None:
            return False
        left = {n: each for n, each in enumerate(text.corrections) if n not in places}
        text.journal.enter((), corrections)
        text.save(text.keeping(left), list(left.values()))
        return True


def places_of(corrections: Sequence[Correction], listed: Sequence[Correction]) -> set[int] | None:
    """Of the last that equals each, or None if one is not there."""
    places: defaultdict[str, list[int]] = defaultdict(list)
    for place, each in enumerate(listed):
        places[each.model_dump_json()].append(place)
    try:
        return {places[each.model_dump_json()].pop() for each in corrections}
    except IndexError:
        return None


def dismiss_lost(path: Path) -> None:
    """The file is saved too, so that whatever watches it learns of the change."""
    with locked(path):
        text = _Text(path)
        text.journal.forget_lost()
        text.journal.enter((), ())
        text.save(text.with_added([]), text.corrections)


class _Text:
    """The file as lines. A file that cannot be understood is refused, never overwritten."""

    def __init__(self, path: Path) -> None:
        self._path = path
        data = read_bytes(path, MAX_BYTES) if path.exists() else b""
        try:
            encoding, self._text = decoded(data)
        except UnicodeError as error:
            raise SakuinError(problem("yaml-syntax", Source(str(path)), reason=error)) from error
        self.filed, self._places = parse(self._text, path)
        self.corrections = [each.correction for each in self.filed]
        # CP932 cannot hold every name, so such a file is saved as UTF-8.
        self._encoding = "utf-8-sig" if encoding == "cp932" else encoding
        self._newline = "\r\n" if "\r\n" in self._text else "\n"
        self._lines = re.split(r"\r?\n", self._text.rstrip("\r\n")) if self._text.strip() else []

    @cached_property
    def journal(self) -> Journal:
        return Journal(self._path, self._text, self.corrections)

    def with_added(self, corrections: list[Correction]) -> list[str]:
        lines, places = list(self._lines), self._places
        if (LIST,) not in places:
            lines += [*["version: 1"] * (("version",) not in places), f"{LIST}:"]
            return lines + _dumped(corrections)
        start = places[LIST,] - 1
        lines[start] = _EMPTY_LIST.sub(r"\1", lines[start])
        dash = _DASH.match(lines[self._start(0)]) if self.filed else None
        end = self._end()
        lines[end:end] = [(dash[1] if dash else "") + line for line in _dumped(corrections)]
        return lines

    def keeping(self, places: Container[int]) -> list[str]:
        """Of the other corrections, only the comment lines stay."""
        lines, end = list(self._lines), self._end()
        for place in reversed(range(len(self.filed))):
            start = self._start(place)
            if place not in places:
                lines[start:end] = [x for x in lines[start:end] if x.lstrip()[:1] in ("", "#")]
            end = start
        return lines

    def _start(self, place: int) -> int:
        line = self.filed[place].source.line - 1
        return line - 1 if line and self._lines[line - 1].strip() == "-" else line

    def _end(self) -> int:
        version = self._places.get(("version",), 0)
        return version - 1 if version > self._places[LIST,] else len(self._lines)

    def save(self, lines: list[str], expected: list[Correction]) -> None:
        """If `lines` do not say what is `expected`, as in flow style, write the list afresh."""
        text = self._joined(lines)
        if not self._says(text, expected):
            comments = [line.strip() for line in self._lines if line.lstrip().startswith("#")]
            text = self._joined([*comments, "version: 1", f"{LIST}:", *_dumped(expected)])
        if len(data := text.encode(self._encoding)) > MAX_BYTES:
            at = Source(str(self._path))
            raise SakuinError(problem("file-too-large", at, limit=MAX_BYTES >> 20))
        with replacing(self._path) as file:
            file.write(data)
        self.journal.write()

    def _joined(self, lines: list[str]) -> str:
        return "".join(line + self._newline for line in self.journal.numbered(lines))

    def _says(self, text: str, expected: list[Correction]) -> bool:
        try:
            return [each.correction for each in parse(text, self._path).filed] == expected
        except SakuinError:
            return False


class _Dumper(yaml.SafeDumper):
    """A correction is a block, and the addresses in it take a line each."""


def _mapping(dumper: _Dumper, keys: dict[str, object]) -> yaml.Node:
    is_address = not any(isinstance(value, dict) for value in keys.values())
    return dumper.represent_mapping("tag:yaml.org,2002:map", keys, flow_style=is_address)


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    on_one_line = text.replace("\u3000", " ").isprintable()
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if on_one_line else '"')


_Dumper.add_representer(dict, _mapping)
_Dumper.add_representer(str, _text)


def _dumped(corrections: list[Correction]) -> list[str]:
    listed = [each.as_keys() for each in corrections]
    text = yaml.dump(listed, Dumper=_Dumper, **_ON_ONE_LINE)
    return text.rstrip("\n").split("\n") if listed else []
