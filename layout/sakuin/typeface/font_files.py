"""Users' own fonts, through fontTools: those installed, by family, and variable ones' axes."""

from __future__ import annotations

import logging
import os
import sys
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.lines import FaceFile
from sakuin.model.records import Source

REGULAR, BOLD = 400, 700

_SUFFIXES = (".otf", ".ttf", ".ttc", ".otc")
_FAMILY, _FULL_NAME, _POSTSCRIPT_NAME, _TYPOGRAPHIC_FAMILY = 1, 4, 6, 16
_NORMAL_WIDTH = 5


class InstalledFace(NamedTuple):
    file: FaceFile
    families: frozenset[str]  # in every language that the font names them in
    own_names: frozenset[str]  # of this weight and slope alone
    weights: tuple[float, float]  # the lightest and the heaviest; they differ in a variable font
    italic: bool
    width: int


def font_folders() -> list[Path]:
    """Those in SAKUIN_FONT_PATH, then the user's and the system's."""
    home, environ = Path.home(), os.environ
    if sys.platform == "win32":
        local = Path(environ.get("LOCALAPPDATA", home), "Microsoft/Windows/Fonts")
        usual = [local, Path(environ.get("WINDIR", "C:/Windows"), "Fonts")]
    elif sys.platform == "darwin":
        usual = [home / "Library/Fonts", Path("/Library/Fonts"), Path("/System/Library/Fonts")]
        usual += Path("/System/Library").glob("AssetsV2/com_apple_MobileAsset_Font*")  # 游明朝
    else:
        own = environ.get("XDG_DATA_HOME") or str(home / ".local/share")
        shared = (environ.get("XDG_DATA_DIRS") or "/usr/local/share:/usr/share").split(":")
        usual = [home / ".fonts", *(Path(folder, "fonts") for folder in (own, *shared))]
    chosen = environ.get("SAKUIN_FONT_PATH", "").split(os.pathsep)
    return [*map(Path, filter(None, chosen)), *usual]


def installed_face(name: str, weight: float, italic: bool) -> FaceFile:
    """The face of the family that is nearest in slope, width and weight; or the one so named."""
    faces, wanted = _installed(tuple(font_folders())), _folded(name)
    found = [face for face in faces if wanted in map(_folded, face.families)]
    found = found or [face for face in faces if wanted in map(_folded, face.own_names)]
    if not found:
        raise SakuinError(problem("font-not-installed", name=name, near=_near(wanted, faces)))

    def distance(face: InstalledFace) -> tuple[float, ...]:
        lightest, heaviest = face.weights
        off = max(lightest - weight, weight - heaviest, 0)
        return face.italic != italic, abs(face.width - _NORMAL_WIDTH), off, lightest

    return min(found, key=distance).file


def _folded(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


def _near(wanted: str, faces: list[InstalledFace]) -> str:
    names = {_folded(name): name for face in faces for name in sorted(face.families)}
    return ", ".join(names[each] for each in get_close_matches(wanted, names, 6, 0)) or "-"


@cache
def _installed(folders: tuple[Path, ...]) -> list[InstalledFace]:
    faces: list[InstalledFace] = []
    for path in (path for folder in folders for path in sorted(folder.rglob("*"))):
        if path.suffix.lower() in _SUFFIXES:
            with suppress(Exception), _opened(path) as fonts:  # one damaged font hides no other
                faces += [_described(FaceFile(path, n), font) for n, font in enumerate(fonts)]
    return faces


@contextmanager
def _opened(path: Path) -> Iterator[list[Any]]:
    from fontTools.ttLib import TTCollection, TTFont

    logging.getLogger("fontTools").setLevel(logging.CRITICAL)  # it would print its doubts
    with path.open("rb") as file:
        is_collection = file.read(4) == b"ttcf"
        file.seek(0)
        yield TTCollection(file, lazy=True).fonts if is_collection else [TTFont(file, lazy=True)]


def _described(file: FaceFile, font: Any) -> InstalledFace:
    def names(*kinds: int) -> frozenset[str]:
        records = (record for record in font["name"].names if record.nameID in kinds)
        return frozenset(record.toUnicode("ignore") for record in records)

    metrics = font["OS/2"]
    weights = _axes(font).get("wght", (metrics.usWeightClass,) * 2)
    return InstalledFace(
        file, names(_FAMILY, _TYPOGRAPHIC_FAMILY), names(_FULL_NAME, _POSTSCRIPT_NAME), weights,
        bool(metrics.fsSelection & 1), metrics.usWidthClass,
    )  # fmt: skip


def _axes(font: Any) -> dict[str, tuple[float, float]]:
    axes = font["fvar"].axes if "fvar" in font else ()
    return {axis.axisTag: (axis.minValue, axis.maxValue) for axis in axes}


def instance(file: FaceFile, chosen: Mapping[str, float], weight: float) -> FaceFile:
    """With the `chosen` axes, and otherwise at `weight`: a font's own default may be hairline."""
    try:
        with _opened(file.path) as fonts:
            axes = _axes(fonts[file.number])
    except Exception:  # opening it to set type will say what is wrong with it
        return file
    for axis, value in chosen.items():
        if axis not in axes or not axes[axis][0] <= value <= axes[axis][1]:
            offered = ", ".join(f"{tag} {low:g}–{high:g}" for tag, (low, high) in axes.items())
            at = Source(str(file.path))
            raise SakuinError(
                problem("font-axis", at, axis=f"{axis}={value:g}", axes=offered or "-")
            )
    usual = {"wght": min(max(weight, axes["wght"][0]), axes["wght"][1])} if "wght" in axes else {}
    return file._replace(axes=tuple({**usual, **chosen}.items()))
