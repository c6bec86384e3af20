"""Each check is shown to fail, by spoiling a good final in one way."""

import io
import json

import pypdf
import pytest
from pypdf.generic import DecodedStreamObject, NameObject, read_object

import sakuin
from sakuin.model.diagnostics import catalogue
from sakuin.proof.preflight import preflight

IMAGE = "/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace"
TINY = "q .2 0 0 .2 99 -99 cm /X Do Q"
FORM = "/Subtype/Form/BBox[0 0 9 9]"
SPOT = "/DeviceGray<</FunctionType 2/Domain[0 1]/N 1>>]"
SHADING = "<</ShadingType 2/ColorSpace/DeviceRGB>>"


def final(**press):
    rows = [{"term": "ねこ", "page": 1}]
    settings = {"press": {"multiple": 2, **press}}
    sakuin.build(rows, stage="final", settings=settings).write(written := io.BytesIO())
    return written.getvalue()


@pytest.fixture(scope="module")
def finals():
    return {"x1a": final(), "x4": final(pdfx="x4", marks=True)}


class Spoiler:
    def __init__(self, data):
        self.writer = pypdf.PdfWriter(clone_from=io.BytesIO(data), keep_initial_header=True)
        self.page, self.root = self.writer.pages[0], self.writer.root_object
        self.info, self.intent = self.writer._info, self.root["/OutputIntents"][0]

    def object(self, source, data=None):
        keys = read_object(io.BytesIO(f"{source} ".encode()), None)
        if data is None:
            return keys
        stream = DecodedStreamObject()
        stream.set_data(data)
        stream.update(keys)
        return self.writer._add_object(stream)

    def put(self, owner, key, source, data=None):
        getattr(self, owner)[NameObject(key)] = self.object(source, data)

    def drop(self, owner, key):
        del getattr(self, owner)[key]

    def draw(self, content, group=None, source=None, data=None):
        """`content` may use the resource /X of `group`, and our own font as /OURS."""
        resources = self.page["/Resources"]
        content = content.replace("/OURS", next(iter(resources["/Font"])))
        self.page["/Contents"].append(self.object("<<>>", content.encode()))
        if group:
            named = resources.setdefault(NameObject(group), self.object("<<>>"))
            named[NameObject("/X")] = self.object(source, data)

    def header(self, text):
        self.writer.pdf_header = text

    def encrypt(self):
        self.writer.encrypt("", "owner", algorithm="RC4-128")

    def saved(self):
        self.writer.write(written := io.BytesIO())
        return written.getvalue()


SPOILT = [
    ("encrypted", "encrypt"),
    ("not-pdfx", "drop", "info", "/GTS_PDFXVersion"),
    ("version", "header", "%PDF-1.7"),
    ("metadata", "drop", "info", "/Title"),
    ("metadata", "drop", "info", "/GTS_PDFXConformance"),
    ("metadata", "put", "info", "/Trapped", "/Unknown"),
    ("intent", "drop", "root", "/OutputIntents"),
    ("intent", "drop", "intent", "/RegistryName"),
    ("intent", "drop", "intent", "/OutputConditionIdentifier"),
    ("intent", "put", "intent", "/DestOutputProfile", "<</N 3>>", b"\0" * 12 + b"mntrRGB "),
    ("active", "put", "root", "/OpenAction", "<</S/Named/N/Print>>"),
    ("active", "put", "root", "/OCProperties", "<</OCGs[]>>"),
    ("trim-box", "put", "page", "/ArtBox", "[9 9 99 99]"),
    ("boxes", "put", "page", "/CropBox", "[0 0 400 600]"),
    ("bleed", "drop", "page", "/BleedBox"),
    ("size", "put", "page", "/TrimBox", "[10 10 420 590]"),
    ("annotation", "put", "page", "/Annots", "[<</Subtype/Link/Rect[9 9 20 20]>>]"),
    ("text-cut", "draw", "BT /X 20 Tf 410 -300 Td (Wide) Tj ET", "/Font",
     "<</Subtype/Type1/BaseFont/Courier/FontDescriptor<</FontFile 1>>>>"),
    ("font", "draw", "BT /X 9 Tf ET", "/Font", "<</Subtype/Type1/BaseFont/Helvetica>>"),
    ("type3", "draw", "BT /X 9 Tf ET", "/Font", "<</Subtype/Type3>>"),
    ("missing-glyph", "draw", "BT /OURS 9 Tf 99 -99 Td [<0001>5<00020000>]TJ ET"),
    ("missing-glyph", "draw", r"BT /OURS 9 Tf 99 -99 Td (\000\000) Tj ET"),
    ("colour", "draw", "0 0 0 rg"),
    ("colour", "draw", "0 .1 0 1 K"),
    ("colour", "draw", "/DeviceCMYK cs 1 0 0 0 sc"),
    ("colour", "draw", "/X cs 1 scn", "/ColorSpace", f"[/Separation/DIC156{SPOT}"),
    ("colour", "draw", "/X cs", "/ColorSpace", "[/CalGray<<>>]"),
    ("colour", "draw", "/X sh", "/Shading", SHADING),
    ("colour", "draw", "/Pattern cs /X scn", "/Pattern", f"<</Shading{SHADING}>>"),
    ("colour", "draw", "/Pattern cs /X scn", "/Pattern", "<</PatternType 1>>", b"1 0 0 rg"),
    ("colour", "draw", "/X Do", "/XObject", f"<<{FORM}>>", b"1 0 0 rg /X Do"),
    ("colour", "draw", TINY, "/XObject", f"<<{IMAGE}/DeviceRGB>>", b"abc"),
    ("colour", "draw", TINY, "/XObject", f"<<{IMAGE}/DeviceCMYK>>", b"\0\1\0\xff"),
    ("colour", "draw", TINY, "/XObject", f"<<{IMAGE}[/Indexed/DeviceRGB 0<ff0000>]>>", b"\0"),
    ("colour", "draw", "q .2 0 0 .2 0 0 cm BI /W 1/H 1/BPC 8/CS/RGB ID ((( EI Q"),
    ("transparency", "draw", "/X gs", "/ExtGState", "<</ca .5>>"),
    ("transparency", "draw", "/X gs", "/ExtGState", "<</BM/Multiply>>"),
    ("transparency", "put", "page", "/Group", "<</S/Transparency>>"),
    ("transparency", "draw", TINY, "/XObject", f"<<{IMAGE}/DeviceGray/SMask 1>>", b"a"),
    ("forbidden", "draw", TINY, "/XObject", f"<<{IMAGE}/DeviceGray/Filter/JPXDecode>>", b"a"),
    ("forbidden", "draw", "/X gs", "/ExtGState", "<</TR<</FunctionType 2>>>>"),
    ("forbidden", "draw", "/X Do", "/XObject", "<</Subtype/PS>>", b""),
    ("forbidden", "put", "page", "/AA", "<</O<</S/Named/N/Print>>>>"),
    ("resolution", "draw", "q .25 0 0 .2 0 0 cm /X Do Q", "/XObject", f"<<{IMAGE}/DeviceGray>>", b"a"),
    ("hairline", "draw", "0 w 0 0 m 9 0 l S"),
    ("hairline", "draw", ".1 0 0 .1 0 0 cm 1 w 0 0 m 9 0 l S"),
]  # fmt: skip
HARMLESS = [
    ("draw", "0 0 0 1 k .5 G % 1 0 0 rg\n/Span<</Alt(1 0 0 rg (\\)) )>>BDC EMC"),
    ("draw", "/X CS 1 SCN", "/ColorSpace", f"[/Separation/All{SPOT}"),
    ("draw", TINY, "/XObject", f"<<{IMAGE}/DeviceCMYK>>", b"\0\0\0\xff"),
    ("draw", "BT /OURS 9 Tf 99 -99 Td <01000001> Tj ET"),
    ("draw", "q 0 w Q 0 0 m 9 0 l S"),
]


def codes(data, method, *arguments):
    getattr(spoiler := Spoiler(data), method)(*arguments)
    found = preflight(spoiler.saved())
    assert all(all(each.wording("ja")) and all(each.wording("en")) for each in found)
    return [each.code.removeprefix("press-") for each in found]


@pytest.mark.parametrize("case", SPOILT, ids=lambda case: case[0])
def test_each_fault_is_found_and_nothing_else(finals, case):
    assert codes(finals["x1a"], *case[1:]) == [case[0]]


def test_every_check_has_a_case():
    tested = {f"press-{case[0]}" for case in SPOILT} | {"press-page-count", "press-fit"}
    assert tested == {code for code in catalogue() if code.startswith("press-")}


@pytest.mark.parametrize("case", HARMLESS)
def test_what_only_looks_like_a_fault_passes(finals, case):
    assert codes(finals["x1a"], *case) == []


def test_x4_allows_transparency_and_asks_for_a_profile_and_xmp(finals):
    assert codes(finals["x4"], "draw", "/X gs", "/ExtGState", "<</ca .5>>") == []
    assert codes(finals["x4"], "drop", "intent", "/DestOutputProfile") == ["intent"]
    assert codes(finals["x4"], "drop", "root", "/Metadata") == ["metadata"]


def test_a_page_without_a_trim_box(finals):
    assert "trim-box" in codes(finals["x1a"], "drop", "page", "/TrimBox")


def test_the_command(cli, tmp_path, finals):
    (path := tmp_path / "版下.pdf").write_bytes(finals["x1a"])
    assert cli("preflight", path).exit_code == 0
    result = cli("preflight", path, "--multiple", 4, "--bleed", 5, "--json")
    count, bleed = json.loads(result.stdout)
    assert (result.exit_code, count["code"]) == (1, "press-page-count")
    assert bleed["message"] == "page 1–2: the bleed is 3 mm, not 5 mm"


def test_a_warning_fails_only_with_strict(cli, tmp_path, finals):
    (spoiler := Spoiler(finals["x1a"])).draw("0 w 0 0 m 9 0 l S")
    (path := tmp_path / "a.pdf").write_bytes(spoiler.saved())
    assert [cli("preflight", path, *flag).exit_code for flag in ((), ["--strict"])] == [0, 1]


def test_what_is_no_pdf_or_is_cut_short_is_unfit(cli, tmp_path, finals):
    for data in (b"", b"term,page\n", finals["x1a"][:900]):
        (path := tmp_path / "a.pdf").write_bytes(data)
        result = cli("preflight", path)
        assert result.exit_code == 1
        assert "error[pdf-unreadable]" in result.stdout
