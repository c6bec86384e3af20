"""Readers, kinds, orders, writers and style folders, found through entry points.

The built-in ones are declared in pyproject.toml exactly as a plug-in declares its own.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING, Literal, TypeVar

from sakuin.model.diagnostics import Report, SakuinError, problem, unknown_name
from sakuin.model.records import Located

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint, EntryPoints

Group = Literal["readers", "kinds", "orders", "writers", "styles"]
T = TypeVar("T")


@cache
def _installed() -> EntryPoints:
    from importlib.metadata import EntryPoints, distributions

    found = (point for package in distributions() for point in package.entry_points)
    return EntryPoints(point for point in found if point.group.startswith("sakuin."))


@cache
def _points(group: Group) -> dict[str, EntryPoint]:
    """By name. A built-in wins over a plug-in, so installing one changes no existing job."""
    points = _installed().select(group=f"sakuin.{group}")
    return {p.name: p for p in sorted(points, key=lambda p: (_built_in(p), p.value))}


def _built_in(point: EntryPoint) -> bool:
    return point.module.startswith("sakuin.")


def names(group: Group) -> list[str]:
    return sorted(_points(group))


def plug_in_names(group: Group) -> list[str]:
    return sorted(name for name, point in _points(group).items() if not _built_in(point))


def load(group: Group, name: str, expected: type[T], at: Located | None = None) -> T:
    """The extension called `name`, which must be an `expected`."""
    points = _points(group)
    if name not in points:
        raise SakuinError(unknown_name(name, group, sorted(points), at))
    try:
        extension = points[name].load()
        if not isinstance(extension, expected):
            raise TypeError(f"it is not a {expected.__name__}")
    except Exception as error:  # a plug-in's import can fail in any way
        reason = f"{type(error).__name__}: {error}"
        raise SakuinError(
            problem("plug-in-broken", at, name=name, target=points[name].value, reason=reason)
        ) from error
    return extension


@contextmanager
def blaming(group: Group, name: str, at: Located | None = None) -> Iterator[None]:
    """Whatever a plug-in raises while it runs becomes a message that names it."""
    try:
        yield
    except SakuinError:
        raise
    except Exception as error:
        point = _points(group).get(name)
        if point is None or _built_in(point):
            raise
        reason = f"{type(error).__name__}: {error}"
        broken = problem("plug-in-broken", at, name=name, target=point.value, reason=reason)
        raise SakuinError(broken) from error


def load_each(group: Group, wanted: list[str], expected: type[T], report: Report) -> dict[str, T]:
    """Those of `wanted` that load. A broken one is reported and does not stop the rest."""
    loaded = {}
    for name in wanted:
        try:
            loaded[name] = load(group, name, expected)
        except SakuinError as error:
            report.add("plug-in-skipped", **error.diagnostics[0].details)  # type: ignore[arg-type]
    return loaded
