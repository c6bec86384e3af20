"""Font sets: which files serve each role."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from pydantic import model_validator

from sakuin.model.diagnostics import SakuinError, problem, unknown_name
from sakuin.model.lines import FaceFile
from sakuin.style.folders import FONTS
from sakuin.style.keys.faces import UserFace
from sakuin.style.schema import Style
from sakuin.style.section import Section, key
from sakuin.style.validate import mapping_of, validate
from sakuin.style.yamlfile import load_yaml


class _Face(Section):
    file: str = key(..., "The font file.")
    package: str = key("", "The Python package that holds it.")
    number: int = key(0, "Which font of a collection.", ge=0)
    axes: dict[str, float] = key({}, "The instance of a variable font.")
    optional: bool = key(False, "Leave it out if its package is not installed.")


class _FontSet(Section):
    version: Literal[1] = key(1, "The version of the format.")
    faces: dict[str, _Face] = key(..., "The faces, by name.")
    roles: dict[str, list[str]] = key(..., "For each role, the faces to try in order.")

    @model_validator(mode="after")
    def _faces_exist(self) -> _FontSet:
        if unknown := {name for chain in self.roles.values() for name in chain} - set(self.faces):
            raise ValueError(f"roles name faces that are not listed: {', '.join(sorted(unknown))}")
        return self


def role_chains(style: Style) -> dict[str, list[FaceFile]]:
    """The style's font set, with its own faces before or after those of each role."""
    chains = _read_set(style.type.font_set)
    for role, faces in style.fonts.items():
        first = [_own_face(face, role) for face in faces if not face.fallback]
        last = [_own_face(face, role) for face in faces if face.fallback]
        chains[role] = [*first, *chains.get(role, next(iter(chains.values()), [])), *last]
    return chains


def _own_face(face: UserFace, role: str) -> FaceFile:
    from sakuin.typeface.font_files import BOLD, REGULAR, installed_face, instance

    weight = face.axes.get("wght", BOLD if "bold" in role else REGULAR)
    if face.file:
        return instance(FaceFile(face.file, face.number), face.axes, weight)
    return instance(installed_face(face.family, weight, "italic" in role), face.axes, weight)


def _read_set(name: str) -> dict[str, list[FaceFile]]:
    known = sorted(path.stem for path in FONTS.glob("*.yaml"))
    if name not in known:
        raise SakuinError(unknown_name(name, "font sets", known))
    parsed = load_yaml(FONTS / f"{name}.yaml")
    font_set = validate(_FontSet, mapping_of(parsed), parsed.source)
    files = {name: _locate(face) for name, face in font_set.faces.items()}
    return {
        role: [file for name in chain if (file := files[name])]
        for role, chain in font_set.roles.items()
    }


def _locate(face: _Face) -> FaceFile | None:
    folder = FONTS
    if face.package:
        spec = find_spec(face.package)  # finds the folder without running the package
        if not spec or not spec.submodule_search_locations:
            if face.optional:
                return None
            raise SakuinError(problem("font-package-missing", package=face.package))
        folder = Path(next(iter(spec.submodule_search_locations)))
    return FaceFile(folder / face.file, face.number, tuple(face.axes.items()))
