"""What the pages draw: their inks, fonts, images and rules, through forms and patterns."""

from __future__ import annotations

import io
from dataclasses import dataclass, field, replace
from math import hypot, sqrt
from typing import Any, NamedTuple

from sakuin.proof.pdf_file import dig
from sakuin.proof.preflight.faults import Faults
from sakuin.proof.preflight.inks import image_ink, other_ink
from sakuin.proof.preflight.operators import name, numbers, operations, strings

_LEAST_DPI = 300
_HAIRLINE = 0.27  # points; 0.1 mm, less rounding
_DEEPEST = 28
_DEVICE = {b"g": "/DeviceGray", b"rg": "/DeviceRGB", b"k": "/DeviceCMYK"}
_SHOWING = {b"Tj", b"TJ", b"'", b'"'}
_STROKING = {b"S", b"s", b"B", b"B*", b"b", b"b*"}
_COLOURING = {b"g", b"rg", b"k", b"cs", b"sc", b"scn"}
_COLOURING |= {operator.upper() for operator in _COLOURING}
_OF_INTEREST = _STROKING | _COLOURING | {b"cm", b"w", b"gs", b"Do", b"sh", b"ID"}
_INLINE_KEYS = {"/W": "/Width", "/H": "/Height", "/CS": "/ColorSpace", "/F": "/Filter"}
_FONT_FILES = ("/FontFile", "/FontFile2", "/FontFile3")


class _Matrix(NamedTuple):
    """Only sizes matter here, so there is no translation."""

    a: float = 1
    b: float = 0
    c: float = 0
    d: float = 1


@dataclass(slots=True)
class _State:
    matrix: _Matrix = field(default_factory=_Matrix)
    line_width: float = 1
    fill_space: Any = None
    stroke_space: Any = None
    cid_font: str = ""  # its name, if code 0 is the glyph for a missing character

    def transform(self, a: float, b: float, c: float, d: float, *_: float) -> None:
        e, f, g, h = self.matrix
        self.matrix = _Matrix(a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h)


class Drawing:
    def __init__(self, faults: Faults, is_x4: bool) -> None:
        self._faults, self._is_x4 = faults, is_x4
        self._page = 0
        self._walked: set[tuple[object, ...]] = set()

    def check_page(self, number: int, page: Any) -> None:
        self._page, self._walked = number, set()
        contents = dig(page, "/Contents")
        streams = contents if isinstance(contents, list) else [] if contents is None else [contents]
        for stream in streams:
            self._check_filters(stream)
        self._check_group(page)
        content = b"\n".join(dig(stream).get_data() for stream in streams)
        self._walk(content, dig(page, "/Resources"), _State(), 0)

    def _fault(self, code: str, **details: object) -> None:
        self._faults.add(code, self._page, **details)

    def _walk(self, content: bytes, resources: Any, state: _State, depth: int) -> None:
        saved: list[_State] = []
        fonts: dict[bytes, str] = {}
        for operator, operands in operations(content):
            if operator in _SHOWING:
                if state.cid_font and _shows_notdef(operands):
                    self._fault("press-missing-glyph", name=state.cid_font)
            elif operator == b"Tf":
                if operands not in fonts:
                    fonts[operands] = self._check_font(resources, name(operands))
                state.cid_font = fonts[operands]
            elif operator == b"q":
                saved.append(replace(state))
            elif operator == b"Q":
                state = saved.pop() if saved else state
            elif operator in _OF_INTEREST:
                self._operate(operator, operands, resources, state, depth)

    def _operate(
        self, operator: bytes, operands: bytes, resources: Any, state: _State, depth: int
    ) -> None:
        if operator == b"cm":
            state.transform(*numbers(operands))
        elif operator == b"w":
            state.line_width = numbers(operands)[-1]
        elif operator in _STROKING:
            a, b, c, d = state.matrix
            if state.line_width * sqrt(abs(a * d - b * c)) < _HAIRLINE:
                self._fault("press-hairline")
        elif operator in _COLOURING:
            self._colour(operator, operands, resources, state, depth)
        elif operator == b"gs":
            self._check_state(dig(resources, "/ExtGState", name(operands)), state)
        elif operator == b"sh":
            self._check_ink(dig(resources, "/Shading", name(operands), "/ColorSpace"))
        elif operator == b"ID":
            self._check_image(_inline_image(operands), resources, state)
        else:
            self._check_object(dig(resources, "/XObject", name(operands)), resources, state, depth)

    def _colour(
        self, operator: bytes, operands: bytes, resources: Any, state: _State, depth: int
    ) -> None:
        side, operator = "stroke_space" if operator.isupper() else "fill_space", operator.lower()
        if operator == b"cs":
            setattr(state, side, _space(name(operands), resources))
        elif operator in _DEVICE:
            setattr(state, side, _DEVICE[operator])
        self._check_ink(getattr(state, side), numbers(operands))
        if operator == b"scn" and (pattern := dig(resources, "/Pattern", name(operands))):
            self._check_ink(dig(pattern, "/Shading", "/ColorSpace"))
            if hasattr(pattern, "get_data"):
                self._enter(pattern, resources, _State(), depth)

    def _check_ink(self, space: Any, colour: list[float] | None = None) -> None:
        if ink := other_ink(space, self._is_x4, colour):
            self._fault("press-colour", name=ink)

    def _check_font(self, resources: Any, key: str) -> str:
        font = dig(resources, "/Font", key)
        face = next(iter(dig(font, "/DescendantFonts") or ()), font)
        called = str(dig(face, "/BaseFont") or key).lstrip("/")
        if dig(font, "/Subtype") == "/Type3":
            self._fault("press-type3", name=called)
        elif all(dig(face, "/FontDescriptor", key) is None for key in _FONT_FILES):
            self._fault("press-font", name=called)
        return called if dig(font, "/Encoding") in ("/Identity-H", "/Identity-V") else ""

    def _check_state(self, keys: Any, state: _State) -> None:
        if (width := dig(keys, "/LW")) is not None:
            state.line_width = float(width)
        is_see_through = any(dig(keys, alpha) not in (None, 1) for alpha in ("/ca", "/CA"))
        is_blended = dig(keys, "/BM") not in (None, "/Normal", "/Compatible")
        if is_see_through or is_blended or dig(keys, "/SMask") not in (None, "/None"):
            self._transparent()
        if any(dig(keys, key) not in (None, "/Identity", "/Default") for key in ("/TR", "/TR2")):
            self._fault("press-forbidden", name="/TR")

    def _transparent(self) -> None:
        if not self._is_x4:
            self._fault("press-transparency")

    def _check_group(self, owner: Any) -> None:
        if dig(owner, "/Group", "/S") == "/Transparency":
            self._transparent()

    def _check_filters(self, stream: Any) -> None:
        given = dig(stream, "/Filter")
        banned = ("/LZWDecode", "/LZW", *(() if self._is_x4 else ("/JPXDecode", "/JBIG2Decode")))
        for each in map(dig, given) if isinstance(given, list) else (given,):
            if each in banned:
                self._fault("press-forbidden", name=str(each))

    def _check_object(self, drawn: Any, resources: Any, state: _State, depth: int) -> None:
        kind = dig(drawn, "/Subtype")
        if drawn is None:
            raise ValueError(f"page {self._page} draws an object that is not in the file")
        for key in ("/OPI", "/Ref", "/F"):  # artwork that is kept outside the file
            if dig(drawn, key):
                self._fault("press-forbidden", name=key)
        if kind == "/Image":
            self._check_image(drawn, resources, state)
        elif kind == "/PS" or dig(drawn, "/Subtype2") == "/PS":
            self._fault("press-forbidden", name="/PS")
        else:
            self._check_group(drawn)
            self._enter(drawn, resources, replace(state), depth)

    def _enter(self, form: Any, resources: Any, state: _State, depth: int) -> None:
        """Once a page for each size, since a form may be drawn many times, or draw itself."""
        state.transform(*(float(dig(each)) for each in dig(form, "/Matrix") or (1, 0, 0, 1)))
        if depth < _DEEPEST and (visit := (id(form), state.matrix)) not in self._walked:
            self._walked.add(visit)
            self._check_filters(form)
            self._walk(form.get_data(), dig(form, "/Resources") or resources, state, depth + 1)

    def _check_image(self, image: Any, resources: Any, state: _State) -> None:
        self._check_filters(image)
        if ink := image_ink(image, _space(dig(image, "/ColorSpace"), resources), self._is_x4):
            self._fault("press-colour", name=ink)
        if dig(image, "/SMask") is not None:
            self._transparent()
        a, b, c, d = state.matrix
        sides = (dig(image, "/Width"), hypot(a, b)), (dig(image, "/Height"), hypot(c, d))
        dpi = min((72 * pixels / points for pixels, points in sides if points), default=_LEAST_DPI)
        if round(dpi) < _LEAST_DPI:
            self._fault("press-resolution", dpi=round(dpi), least=_LEAST_DPI)


def _space(given: Any, resources: Any) -> Any:
    return (dig(resources, "/ColorSpace", given) if isinstance(given, str) else None) or given


def _inline_image(keys: bytes) -> dict[str, Any]:
    from pypdf.generic import DictionaryObject

    image = DictionaryObject.read_from_stream(io.BytesIO(b"<<" + keys + b">> "), None)
    image.pop("/BitsPerComponent", None)  # its samples are not kept, so cannot be looked at
    return {_INLINE_KEYS.get(key, key): value for key, value in image.items()}


def _shows_notdef(operands: bytes) -> bool:
    if b"0000" not in operands and b"(" not in operands:
        return False
    return any(
        codes[at : at + 2] == b"\0\0"
        for codes in strings(operands)
        for at in range(0, len(codes), 2)
    )
