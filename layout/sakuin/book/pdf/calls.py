"""pdfium's functions with addresses as plain numbers: several times quicker for each character."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from functools import cache
from typing import Any

ADDRESS, INT = ctypes.c_void_p, ctypes.c_int


@cache
def call(name: str, result: Any, *arguments: Any) -> Callable[..., Any]:
    """For use only inside `open_pdf`."""
    import pypdfium2.raw as raw

    function = ctypes.cast(getattr(raw, name), ADDRESS).value or 0
    typed: Callable[..., Any] = ctypes.CFUNCTYPE(result, *arguments)(function)
    return typed


def address(helper: Any) -> int:
    return ctypes.cast(helper.raw, ADDRESS).value or 0
