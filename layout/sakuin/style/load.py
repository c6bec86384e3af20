"""From a style's name, file or keys, with its `extends` chain and settings, to a Style."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, reduce
from itertools import groupby
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel

from sakuin.model.diagnostics import Report, SakuinError, problem, unknown_name
from sakuin.model.records import Source
from sakuin.style.folders import STYLES
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style
from sakuin.style.structure import fields_of, section_in
from sakuin.style.validate import mapping_of, rooted, validate
from sakuin.style.yamlfile import MAX_DEPTH, KeyPath, Parsed, load_yaml, parse_yaml, scalar
from sakuin.system import registry

StyleSource = str | Path | Mapping[str, Any] | Parsed
"""A built-in name, a file, or the keys themselves."""

_REFIT: tuple[KeyPath, ...] = (
    ("direction",), ("page", "size"), ("page", "head"), ("page", "gutter"), ("type", "size"),
    ("type", "track"), ("grid", "columns"), ("grid", "pitch"), ("grid", "gap"),
)  # fmt: skip


def load_style(
    style: StyleSource = "a5-2col",
    settings: Iterable[str | Parsed] = (),
    *,
    trusted: bool = True,
    files: list[Path] | None = None,
) -> Style:
    """Resolve `style`, then apply `settings`: KEY=VALUE strings, or further keys.

    A style that is not `trusted` may name no file. Those read are added to `files`.
    """
    chain = _Chain(trusted)
    layers = [*_defaults(), *chain.layers(style, Source(""))]
    keys: dict[str, Any] = reduce(_apply, (layer.value for layer in layers), {})
    for is_typed, group in groupby(settings, lambda setting: isinstance(setting, str)):
        added = [_setting(s) if isinstance(s, str) else _layer(s) for s in group]
        values = [layer.value for layer in added]
        # The order of --set flags must not decide whether the grid is fitted again.
        keys = reduce(_apply, [reduce(_merge, values)] if is_typed else values, keys)
        layers += added

    def locate(path: KeyPath) -> Source:
        """The last layer that says the most about `path`."""
        layer = max(reversed(layers), key=lambda layer: _depth(layer.value, path))
        return layer.source(path)

    resolved = validate(Style, keys, locate, trusted=trusted)
    sizing = [*_REFIT, ("grid", "chars"), ("grid", "lines")]
    Hanmen.of(resolved, _last_mention(layers, sizing))
    if files is not None:
        files += [*chain.files, *named_files(resolved)]
    return resolved


def style_names(report: Report | None = None) -> dict[str, Path]:
    """Every named style: ours, and those in the folders of plug-ins."""
    folders = registry.load_each("styles", registry.names("styles"), Path, report or Report())
    ordered = sorted(folders.values(), key=lambda folder: folder == STYLES)
    return dict(sorted({p.stem: p for folder in ordered for p in folder.glob("*.yaml")}.items()))


def named_files(value: object) -> Iterator[Path]:
    """The files that a style's keys name."""
    if isinstance(value, Path):
        yield value
    elif isinstance(value, BaseModel | dict):
        yield from named_files(list(dict(value).values()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from named_files(item)


@cache
def _defaults() -> list[Parsed]:
    return [_layer(load_yaml(path)) for path in sorted((STYLES / "defaults").glob("*.yaml"))]


class _Chain:
    def __init__(self, trusted: bool) -> None:
        self._trusted = trusted
        self.files: list[Path] = []

    def layers(self, style: StyleSource, at: Source) -> list[Parsed]:
        """The style and all that it extends, the most basic first."""
        if isinstance(style, str | Path):
            path = self._find(style, at)
            if path.resolve() in map(Path.resolve, self.files):
                raise SakuinError(problem("extends-cycle", at, name=style))
            self.files.append(path)
            style = load_yaml(path)
            style.value = rooted(style.value, path.parent)
        layer = _layer(style if isinstance(style, Parsed) else Parsed(dict(style), "style"))
        parent = layer.value.pop("extends", None)
        if parent is None:
            return [layer]
        name = parent if isinstance(parent, str | Path) else str(parent)
        return [*self.layers(name, layer.source(("extends",))), layer]

    def _find(self, name: str | Path, at: Source) -> Path:
        if isinstance(name, str) and not any(mark in name for mark in "./\\"):
            known = {path.stem: path for path in STYLES.glob("*.yaml")}
            known = known if name in known else style_names()
            if name in known:
                return known[name]
            raise SakuinError(unknown_name(name, "styles", known, at))
        if not self._trusted:
            raise SakuinError(problem("file-not-allowed", at, name=name))
        return Path(getattr(name, "folder", None) or "", name)


def _layer(parsed: Parsed) -> Parsed:
    """A copy of `parsed` in which dotted keys are nested."""
    keys: dict[str, Any] = {}
    lines = dict(parsed.lines)
    for name, value in mapping_of(parsed).items():
        path = tuple(str(name).split(".", MAX_DEPTH))
        for step in reversed(path):
            value = {step: value}
        keys = _merge(keys, value)
        if (name,) in lines:
            lines.setdefault(path[:1], lines[(name,)])
            lines[path] = lines[(name,)]
    return Parsed(keys, parsed.file, lines)


def _setting(text: str) -> Parsed:
    name, equals, written = text.partition("=")
    if not equals or not name.strip():
        raise SakuinError(problem("bad-setting", Source("--set"), text=text))
    name = name.strip()
    value: Any = written
    if not _takes_text(name.split(".")):
        structured = written.lstrip().startswith(("[", "{", '"', "'"))
        value = parse_yaml(written, "--set").value if structured else scalar(written.strip())
    return _layer(Parsed({name: value}, "--set"))


def _takes_text(path: list[str]) -> bool:
    """Whether the key holds text, which `--set` then takes exactly as typed."""
    model: type[BaseModel] | None = Style
    annotation: Any = None
    for step in path:
        if model and (info := fields_of(model).get(step)):
            annotation, model = info.annotation, section_in(info.annotation)
        elif not model:
            annotation = (get_args(annotation) or (None,))[-1]
    return annotation is str


def _apply(keys: dict[str, Any], layer: dict[str, Any]) -> dict[str, Any]:
    """Lay `layer` over `keys`. If it changes the page, inherited chars and lines are let go."""
    merged = _merge(keys, layer)
    if any(_at(merged, p) != _at(keys, p) for p in _REFIT) and isinstance(merged.get("grid"), dict):
        grid = dict(merged["grid"])
        for name in ("chars", "lines"):
            if _depth(layer, ("grid", name)) < 2:
                grid.pop(name, None)
        merged["grid"] = grid
    return merged


def _merge(under: dict[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(under)
    for name, value in over.items():
        both = isinstance(value, Mapping) and isinstance(under.get(name), dict)
        merged[name] = _merge(under[name], value) if both else value
    return merged


def _at(keys: Any, path: KeyPath) -> Any:
    for step in path:
        keys = keys.get(step) if isinstance(keys, Mapping) else None
    return keys


def _depth(keys: Any, path: KeyPath) -> int:
    """How many steps of `path` are given in `keys`."""
    for depth, step in enumerate(path):
        if not isinstance(keys, Mapping) or step not in keys:
            return depth
        keys = keys[step]
    return len(path)


def _last_mention(layers: list[Parsed], paths: list[KeyPath]) -> Source:
    for layer in reversed(layers):
        for path in reversed(paths):
            if _depth(layer.value, path) == len(path):
                return layer.source(path)
    return Source("")
