"""Strings, numbers and streams in PDF syntax."""

from __future__ import annotations

from deflate import zlib_compress


def text(value: str) -> str:
    """A PDF string. All but plain ASCII goes in hexadecimal, so nothing needs escaping."""
    if value.isascii() and value.isprintable() and not set(value) & set("()\\"):
        return f"({value})"
    return f"<feff{value.encode('utf-16-be', 'replace').hex()}>"


def numbers(*values: float) -> str:
    return " ".join([f"{value:.3f}".rstrip("0").rstrip(".") for value in values])


def stream(data: bytes, keys: str = "", *, level: int = 6) -> bytes:
    """With level 0, the data stays as it is."""
    if level:
        data, keys = bytes(zlib_compress(data, level)), f"{keys}/Filter/FlateDecode"
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (keys.encode(), len(data), data)
