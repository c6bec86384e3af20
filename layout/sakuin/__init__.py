"""Sakuin: a typesetting engine for Japanese index volumes.

These names are the whole public interface; docs/python.md describes them. Each loads when it is
first used, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sakuin.api import LineComposer, build, sort_key
    from sakuin.book_api import carry, check_pages, find
    from sakuin.collate import Collation, Order
    from sakuin.embed import Flowable, draw_page
    from sakuin.indexes import Kind
    from sakuin.model.diagnostics import Diagnostic, Report, SakuinError
    from sakuin.model.index import Entry, Index
    from sakuin.model.records import Record
    from sakuin.model.rich import plain
    from sakuin.pipeline import Document
    from sakuin.read import InputFile, Reader
    from sakuin.style.schema import Style
    from sakuin.write import Volume, Writer

__all__ = [
    "Collation", "Diagnostic", "Document", "Entry", "Flowable", "Index", "InputFile", "Kind",
    "LineComposer", "Order", "Reader", "Record", "Report", "SakuinError", "Style", "Volume",
    "Writer", "build", "carry", "check_pages", "draw_page", "find", "plain", "sort_key",
]  # fmt: skip

_HOMES = {
    "api": ("LineComposer", "build", "sort_key"),
    "book_api": ("carry", "check_pages", "find"),
    "collate": ("Collation", "Order"),
    "embed": ("Flowable", "draw_page"),
    "indexes": ("Kind",),
    "model.diagnostics": ("Diagnostic", "Report", "SakuinError"),
    "model.index": ("Entry", "Index"),
    "model.records": ("Record",),
    "model.rich": ("plain",),
    "pipeline": ("Document",),
    "read": ("InputFile", "Reader"),
    "style.schema": ("Style",),
    "write": ("Volume", "Writer"),
}

if not TYPE_CHECKING:  # or a type checker would accept any misspelt name

    def __getattr__(name):
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"sakuin.{home}"), name)
        raise AttributeError(f"module 'sakuin' has no attribute {name!r}")

    def __dir__():
        return list(__all__)
