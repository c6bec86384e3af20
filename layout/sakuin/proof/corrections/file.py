"""Reading `corrections.yaml`, and changing it without disturbing what people typed there."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Literal

import yaml
from pydantic import BeforeValidator

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.proof.corrections.correction import Correction, Filed
from sakuin.style.section import Section, key
from sakuin.style.validate import mapping_of, validate
from sakuin.style.yamlfile import MAX_BYTES, Parsed, decoded, parse_yaml, scalar
from sakuin.system.files import read_bytes, replacing, why

_WAIT = 30  # seconds
_LIST = "corrections"
_EMPTY_LIST = re.compile(rf"^({_LIST}\s*:)\s*\[\s*\]")
_DASH = re.compile(r"( *)-(?:\s|$)")


class _File(Section):
    version: Literal[1] = key(1, "The version of the corrections format.")
    corrections: Annotated[list[Correction], BeforeValidator(lambda given: given or [])] = key(
        [], "The corrections, which apply in this order."
    )


def load(path: Path | None) -> list[Filed]:
    """The corrections in order; none if there is no file."""
    if path is None or not path.exists():
        return []
    return _parse(read_bytes(path, MAX_BYTES), path)[0]


def _parse(data: bytes | str, path: Path) -> tuple[list[Filed], Parsed]:
    parsed = parse_yaml(data, str(path), typed=False)  # 007 and 210.30 must stay as typed
    if isinstance(parsed.value, dict) and isinstance(parsed.value.get("version"), str):
        parsed.value["version"] = scalar(parsed.value["version"])
    listed = validate(_File, mapping_of(parsed), parsed.source).corrections
    return [Filed(each, parsed.source((_LIST, n))) for n, each in enumerate(listed)], parsed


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
        text.save(text.with_added(list(corrections)), [*text.corrections, *corrections])


def remove(path: Path, correction: Correction) -> bool:
    """Undo: take out the last correction that equals this one. False if there is none."""
    with locked(path):
        text = _Text(path)
        listed = text.corrections
        place = next((n for n in reversed(range(len(listed))) if listed[n] == correction), None)
        if place is not None:
            text.save(text.without(place), [*listed[:place], *listed[place + 1 :]])
        return place is not None


class _Text:
    """The file as lines. A file that cannot be understood is refused, never overwritten."""

    def __init__(self, path: Path) -> None:
        self._path = path
        data = read_bytes(path, MAX_BYTES) if path.exists() else b""
        self._filed, self._parsed = _parse(data, path)
        self.corrections = [each.correction for each in self._filed]
        encoding, text = decoded(data)
        # CP932 cannot hold every name, so such a file is saved as UTF-8.
        self._encoding = "utf-8-sig" if encoding == "cp932" else encoding
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._lines = re.split(r"\r?\n", text.rstrip("\r\n")) if text.strip() else []

    def with_added(self, corrections: list[Correction]) -> list[str]:
        lines, places = list(self._lines), self._parsed.lines
        if (_LIST,) not in places:
            lines += [*["version: 1"] * (("version",) not in places), f"{_LIST}:"]
            return lines + _dumped(corrections)
        start = places[_LIST,] - 1
        lines[start] = _EMPTY_LIST.sub(r"\1", lines[start])
        dash = _DASH.match(lines[self._start(0)]) if self._filed else None
        end = self._end()
        lines[end:end] = [(dash[1] if dash else "") + line for line in _dumped(corrections)]
        return lines

    def without(self, place: int) -> list[str]:
        start = self._start(place)
        end = self._start(place + 1) if place + 1 < len(self._filed) else self._end()
        kept = [line for line in self._lines[start:end] if line.lstrip()[:1] in ("", "#")]
        return [*self._lines[:start], *kept, *self._lines[end:]]

    def _start(self, place: int) -> int:
        line = self._filed[place].source.line - 1
        return line - 1 if line and self._lines[line - 1].strip() == "-" else line

    def _end(self) -> int:
        version = self._parsed.lines.get(("version",), 0)
        return version - 1 if version > self._parsed.lines[_LIST,] else len(self._lines)

    def save(self, lines: list[str], expected: list[Correction]) -> None:
        """If `lines` do not say what is `expected`, as in flow style, write the list afresh."""
        if not self._say(lines, expected):
            comments = [line.strip() for line in self._lines if line.lstrip().startswith("#")]
            lines = [*comments, "version: 1", f"{_LIST}:", *_dumped(expected)]
        data = "".join(line + self._newline for line in lines).encode(self._encoding)
        if len(data) > MAX_BYTES:
            at = Source(str(self._path))
            raise SakuinError(problem("file-too-large", at, limit=MAX_BYTES >> 20))
        with replacing(self._path) as file:
            file.write(data)

    def _say(self, lines: list[str], expected: list[Correction]) -> bool:
        try:
            filed, _ = _parse("\n".join(lines) + "\n", self._path)
        except SakuinError:
            return False
        return [each.correction for each in filed] == expected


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
    text = yaml.dump(listed, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1 << 30)
    return text.rstrip("\n").split("\n") if listed else []
