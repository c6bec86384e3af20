"""Changing the style of a job from the page. A change is tried before it is written.

A key goes where the job already has it; else into the job's own style file; else into `set`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel

from sakuin.model.diagnostics import SakuinError
from sakuin.model.lengths import MM
from sakuin.pipeline.compile import styled
from sakuin.serve.folder import is_inside
from sakuin.serve.refusal import refusal
from sakuin.serve.workspace.yaml_file import YamlFile
from sakuin.style.hanmen import Hanmen
from sakuin.style.job import Job
from sakuin.style.job_file import load_job
from sakuin.style.load import named_files, style_names
from sakuin.style.schema import Style
from sakuin.style.validate import rooted
from sakuin.style.yamlfile import KeyPath, parse_yaml

Json = dict[str, Any]

BASE = "extends"
_COUNTS = ("grid.chars", "grid.lines")
_SHAPE = ("page.size", "direction", "grid.columns")  # counts do not outlast a change of these
_SIZES = ("type.size", "type.track", "grid.pitch", "grid.gap", "page.head", "page.gutter")


class Change(BaseModel):
    part: int = 0
    keys: dict[str, Any]  # dotted. None takes a key out, so that the base style decides again


class _Layer(NamedTuple):
    """A mapping of style keys in a file."""

    file: YamlFile
    at: KeyPath

    def find(self, key: str) -> KeyPath | None:
        return self.file.find(self.at, key)


class Design:
    """The job file and its own style file, with changes that are not yet saved."""

    def __init__(self, job: Path, within: Path) -> None:
        self._within = within
        self._job = load_job(job)
        self.file = YamlFile(job)
        self._style = self._own_style_file()

    def _own_style_file(self) -> YamlFile | None:
        """Not one that other jobs, or other parts, may share."""
        name, folder = self.file.at(("style",)), self.file.path.parent
        if self.file.at(("parts",)) or not isinstance(name, str) or "." not in name:
            return None
        return YamlFile(folder / name) if is_inside(folder / name, folder) else None

    def part_at(self, part: int) -> KeyPath:
        """Where the job file has a part's keys."""
        if not 0 <= part < len(self._job.parts):
            raise refusal("no-such-page")
        return ("parts", part) if self.file.at(("parts",)) else ()

    def _layers(self, part: int) -> list[_Layer]:
        """A later one wins. The last is the part's `set`, which may not be written yet."""
        at = self.part_at(part)
        settings = _Layer(self.file, (*at, "set"))
        if self._style:
            return [_Layer(self._style, ()), settings]
        if not at and isinstance(self.file.at(("style",)), dict):
            return [_Layer(self.file, ("style",)), settings]
        return [settings]

    def _places(self, part: int, key: str) -> Iterator[tuple[YamlFile, KeyPath]]:
        """Where the job has `key` now. The last wins."""
        layers = self._layers(part)
        for layer in layers[:-1] if key == BASE else layers:
            if path := layer.find(key):
                yield layer.file, path
        if (path := self._among_job_keys(part, key)) and self.file.at(path) is not None:
            yield self.file, path

    def _among_job_keys(self, part: int, key: str) -> KeyPath | None:
        if key == "title" and not self._layers(part)[-1].find(key):
            return *self.part_at(part), "title"
        if key == BASE and len(self._layers(part)) == 1:
            return *self.part_at(part), "style"
        return None

    def own(self, part: int, key: str) -> Any:
        """What the job itself says for `key`, or None."""
        values = [file.value(path) for file, path in self._places(part, key)]
        return values[-1] if values else None

    def _put(self, part: int, key: str, value: Any) -> None:
        places, layers = list(self._places(part, key)), self._layers(part)
        if value is None:
            for file, path in places:
                file.remove(path)
            for file, at in layers:  # and those below it that are written dotted
                for name in [each for each in file.at(at) or () if each.startswith(f"{key}.")]:
                    file.remove((*at, name))
        elif places:
            places[-1][0].put(places[-1][1], value)
        elif path_in_job := self._among_job_keys(part, key):
            self.file.put(path_in_job, value)
        else:
            # A later layer that sizes the page would have the counts of an earlier one fitted.
            is_overruled = key in _COUNTS and any(map(layers[-1].find, _SHAPE + _SIZES))
            layer = layers[-1 if is_overruled else 0]
            steps = [key] if layer is layers[-1] else key.split(".")
            layer.file.put((*layer.at, *steps), value)

    def apply(self, change: Change) -> Change:
        """Returns the change that takes it back."""
        part, keys = change.part, change.keys
        if any(key.partition(".")[0] not in (*Style.model_fields, BASE) for key in keys):
            raise refusal("request-unreadable", reason=", ".join(keys)[:200])
        if keys.get(BASE) not in (None, self.own(part, BASE), *style_names()):
            self._check_inside(self.file.path.parent / str(keys[BASE]))
        let_go: tuple[str, ...] = _COUNTS if keys.keys() & set(_SHAPE) else ()
        if BASE in keys:
            let_go = _COUNTS + _SHAPE + _SIZES
        before = {key: self.own(part, key) for key in (*let_go, *_COUNTS, *keys)}
        try:
            for key, value in (dict.fromkeys(let_go) | keys).items():
                self._put(part, key, value)
        except TypeError as error:  # a key below one that holds a plain value
            raise refusal("request-unreadable", reason=", ".join(keys)[:200]) from error
        if not keys.keys() & set(_COUNTS) and self._overflows(part):
            for key in _COUNTS:
                self._put(part, key, None)
        return Change(part=part, keys=before)

    def _overflows(self, part: int) -> bool:
        try:
            self.style(part)
        except SakuinError as error:
            return error.diagnostics[0].code == "grid-too-large"
        return False

    def job(self) -> Job:
        """As it would be once saved."""
        job = load_job(self.file.path, self.file.text) if self.file.is_changed else self._job
        if not (self._style and self._style.is_changed):
            return job
        style = parse_yaml(self._style.text, str(self._style.path))
        style.value = rooted(style.value, self._style.path.parent)
        return job.overridden(style=style)

    def style(self, part: int) -> Style:
        self.part_at(part)
        return styled(self.job().parts[part], trusted=True).style

    def check(self, parts: Sequence[int]) -> None:
        """Raises what is wrong with the changed styles. A file that they newly name is inside."""
        for part in parts:
            try:
                known = set(named_files(styled(self._job.parts[part], trusted=True).style))
            except SakuinError:  # the change may be the cure
                known = set()
            for path in set(named_files(self.style(part))) - known:
                self._check_inside(path)

    def _check_inside(self, path: Path) -> None:
        if not is_inside(path, self._within):
            raise refusal("not-in-folder", name=path.name[:200])

    def save(self) -> None:
        for file in filter(None, (self._style, self.file)):
            file.save()


def change_style(job: Path, within: Path, changes: Sequence[Change]) -> list[Change]:
    """All are written, or none. Returns the changes that take them back."""
    design = Design(job, within)
    undo = [design.apply(change) for change in changes]
    design.check([change.part for change in changes])
    design.save()
    return undo[::-1]


def in_base_style(job: Path, within: Path, part: int, base: str) -> Job:
    """One part of the job alone, as it would be on another base style."""
    design = Design(job, within)
    design.apply(Change(part=part, keys={BASE: base}))
    changed = design.job()
    corrections = changed.corrections if len(changed.parts) == 1 else None  # they name their parts
    return replace(changed, parts=[changed.parts[part]], corrections=corrections)


def describe(job: Path, within: Path, part: int) -> Json:
    """What the design panel shows for one part."""
    design = Design(job, within)
    style, parts = design.style(part), design.job().parts
    values = style.model_dump(mode="json", by_alias=True)
    hanmen = Hanmen.of(style)
    left = hanmen.left(left_hand_page=False)
    lengths = {
        "width": hanmen.width, "height": hanmen.height, "head": hanmen.top,
        "foot": hanmen.page_height - hanmen.height - hanmen.top,
        "gutter": left, "edge": hanmen.page_width - hanmen.width - left,
    }  # fmt: skip
    return {
        "part": part,
        "parts": [{"title": each.title, "kind": each.generate or each.kind} for each in parts],
        "base": design.own(part, BASE),
        "values": values,
        "own": [key for key in _dotted(values) if design.own(part, key) is not None],
        "fitted": {"grid.chars": hanmen.chars, "grid.lines": hanmen.lines},
        "em": hanmen.size / MM,
        "hanmen": {name: round(points / MM, 1) for name, points in lengths.items()},
    }


def _dotted(values: Json, above: str = "") -> Iterator[str]:
    for name, value in values.items():
        yield above + name
        if isinstance(value, dict):
            yield from _dotted(value, f"{above}{name}.")
