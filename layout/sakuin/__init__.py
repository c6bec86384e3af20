"""Sakuin: a typesetting engine for Japanese index volumes.

These names are the whole public interface; docs/python.md describes them. Each loads when it is
first used, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sakuin.api import build
    from sakuin.model.diagnostics import Diagnostic, SakuinError
    from sakuin.pipeline import Document

_HOMES = {
    "build": "api",
    "Document": "pipeline",
    "Diagnostic": "model.diagnostics",
    "SakuinError": "model.diagnostics",
}

__all__ = ["Diagnostic", "Document", "SakuinError", "build"]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'sakuin' has no attribute {name!r}")
    return getattr(import_module(f"sakuin.{_HOMES[name]}"), name)
