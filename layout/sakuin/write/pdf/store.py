"""The objects of a PDF file, and the syntax that they are written in."""

from __future__ import annotations

from hashlib import sha256
from itertools import accumulate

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


class Store:
    """Takes objects in PDF syntax, and hands out their references."""

    def __init__(self) -> None:
        self._objects: dict[str, bytes] = {}

    def reserve(self) -> str:
        return self.put(f"{len(self._objects) + 1} 0 R", b"null")

    def put(self, reference: str, body: str | bytes) -> str:
        self._objects[reference] = body.encode() if isinstance(body, str) else body
        return reference

    def add(self, body: str | bytes) -> str:
        return self.put(self.reserve(), body)

    def digest(self) -> str:
        """Stands for everything stored so far, in 32 hexadecimal digits."""
        whole = sha256()
        for body in self._objects.values():
            whole.update(body)
        return whole.hexdigest()[:32]

    def file(self, catalog: str, info: str, version: tuple[int, int]) -> bytes:
        """The header, the objects, their cross-reference table and the trailer (ISO 32000 7.5)."""
        keys = f"/Root {self.add(catalog)}/Info {self.add(info)}/ID[{f'<{self.digest()}>' * 2}]"
        pieces = [b"%%PDF-%d.%d\n%%\xe2\xe3\xcf\xd3\n" % version]
        for number, body in enumerate(self._objects.values(), 1):
            pieces += b"%d 0 obj\n" % number, body, b"\nendobj\n"
        *starts, table = list(accumulate(map(len, pieces)))[::3]
        rows, size = "".join([f"{start:010} 00000 n \n" for start in starts]), len(starts) + 1
        end = f"trailer\n<</Size {size}{keys}>>\nstartxref\n{table}\n%%EOF\n"
        return b"".join([*pieces, f"xref\n0 {size}\n0000000000 65535 f \n{rows}{end}".encode()])
