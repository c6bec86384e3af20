"""ICC output profiles: a gray one of our own, or the print shop's."""

from __future__ import annotations

import struct
from pathlib import Path

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.system.files import read_bytes

GRAY_NAME = "Gray, 15% dot gain"
_DOT_GAIN = 0.15
_D50 = struct.pack(">3i", *(round(value * 65536) for value in (0.9642, 1.0, 0.8249)))
_CHANNELS = {b"GRAY": 1, b"CMYK": 4}


def shop_profile(path: Path) -> tuple[bytes, int]:
    """The profile and its number of channels. PDF/X takes only a printer's."""
    data = read_bytes(path, 64 << 20)
    whole = len(data) > 132 and int.from_bytes(data[:4]) <= len(data)
    if (
        not whole
        or data[36:40] != b"acsp"
        or data[12:16] != b"prtr"
        or data[16:20] not in _CHANNELS
    ):
        raise SakuinError(problem("bad-profile", Source(str(path))))
    return data, _CHANNELS[data[16:20]]


def gray_profile() -> bytes:
    """A version 2 monochrome output profile. It is not a registered printing condition."""
    name = GRAY_NAME.encode() + b"\0"
    tags = {
        b"desc": b"desc" + bytes(4) + struct.pack(">I", len(name)) + name + bytes(78),
        b"cprt": b"text" + bytes(4) + b"No copyright\0",
        b"wtpt": b"XYZ " + bytes(4) + _D50,
        b"kTRC": b"curv" + bytes(4) + struct.pack(">I256H", 256, *map(_reflectance, range(256))),
    }
    offset = 128 + 4 + 12 * len(tags)
    table, data = struct.pack(">I", len(tags)), b""
    for signature, body in tags.items():
        table += signature + struct.pack(">II", offset + len(data), len(body))
        data += body + bytes(-len(body) % 4)
    header = (
        struct.pack(">I4xI", offset + len(data), 0x02100000) + b"prtrGRAYXYZ "
        + struct.pack(">6H", 2026, 1, 1, 0, 0, 0) + b"acsp" + bytes(28) + _D50
    )  # fmt: skip
    return header.ljust(128, b"\0") + table + data


def _reflectance(level: int) -> int:
    """Dot gain is greatest at half coverage and nothing at either end."""
    coverage = 1 - level / 255
    return round(65535 * (1 - coverage - 4 * _DOT_GAIN * coverage * (1 - coverage)))
