"""Users' own fonts: by family, as instances of a variable font, and with their embedding rights."""

import pytest
from fontTools import subset
from fontTools.ttLib import TTCollection, TTFont

from sakuin.model.diagnostics import SakuinError
from sakuin.style.load import load_style
from sakuin.typeface.font_set import role_chains
from support.typeset import refusal, text

SHIPPED = role_chains(load_style())


def small(path, letters="Ab"):
    font = TTFont(path, lazy=True)
    cutter = subset.Subsetter(subset.Options(layout_features=[], notdef_outline=True))
    cutter.populate(text=letters)
    cutter.subset(font)
    return font


def named(font, family, local, postscript, weight):
    font["name"].names = [record for record in font["name"].names if record.nameID > 255]
    for number, name, language in ((1, family, 0x409), (1, local, 0x411), (6, postscript, 0x409)):
        font["name"].setName(name, number, 3, 1, language)
    font["OS/2"].usWeightClass = weight
    return font


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fonts")
    variable = small(SHIPPED["gothic"][1].path)
    named(variable, "Proof Sans", "校正ゴシック", "ProofSans", 400).save(folder / "variable.ttf")
    collection = TTCollection()
    for name, weight in (("Light", 300), ("Regular", 400), ("Demibold", 600)):
        font = TTFont(folder / "variable.ttf")
        for table in ("fvar", "gvar", "avar", "HVAR", "MVAR", "STAT"):
            if table in font:
                del font[table]
        collection.fonts.append(named(font, "Galley Mincho", "ゲラ明朝", f"Galley-{name}", weight))
    collection.save(folder / "static.ttc")
    (folder / "damaged.otf").write_bytes(b"OTTO and no more")
    return folder


@pytest.fixture(autouse=True)
def installed(folder, monkeypatch):
    monkeypatch.setenv("SAKUIN_FONT_PATH", str(folder))


def face_of(words, **fonts):
    return text(words, keys={"fonts": fonts}).glyph("A").font.partition("+")[2]


@pytest.mark.parametrize("name", ["ゲラ明朝", "Galley Mincho", "galleymincho"])
def test_a_family_gives_its_regular_and_for_bold_its_nearest_to_bold(name):
    assert face_of("A", mincho=[{"family": name}]) == "Galley-Regular"
    assert face_of("<b>A</b>", bold=name) == "Galley-Demibold"


def test_one_weight_can_be_named():
    assert face_of("A", mincho="Galley-Light") == "Galley-Light"


def test_a_family_that_is_not_installed_is_refused_with_near_names():
    (error,) = refusal(lambda: face_of("A", mincho="ゲラ明朝体"))
    assert error.code == "font-not-installed" and error.details["near"].startswith("ゲラ明朝")


def test_an_uploaded_style_cannot_use_the_servers_fonts():
    with pytest.raises(SakuinError, match="file-not-allowed"):
        load_style({"fonts": {"mincho": "ゲラ明朝"}}, trusted=False)


def test_a_variable_font_is_regular_or_bold_whatever_its_default(folder, tmp_path):
    font = TTFont(folder / "variable.ttf")
    next(axis for axis in font["fvar"].axes if axis.axisTag == "wght").defaultValue = 100
    font.save(file := str(tmp_path / "thin.ttf"))
    assert face_of("A", mincho={"file": file}) == "ProofSans-wght400"
    assert face_of("<b>A</b>", bold={"file": file}) == "ProofSans-wght700"


def test_axes_are_chosen_and_checked():
    def width(**axes):
        return (
            text("AbAb", keys={"fonts.mincho": {"family": "Proof Sans", "axes": axes}}).lines[0].end
        )

    assert width(wdth=70) < width() < width(wght=900)
    for axes in ({"wght": 5000}, {"slnt": 3}):
        (error,) = refusal(lambda axes=axes: width(**axes))
        assert error.code == "font-axis" and "wght 100–900" in error.hint


@pytest.mark.parametrize(("rights", "allowed"), [(0, True), (4, True), (2, False), (0x200, False)])
def test_a_font_that_may_not_be_embedded_is_a_warning_and_no_final(
    folder, tmp_path, rights, allowed
):
    font = TTFont(folder / "variable.ttf")
    font["OS/2"].fsType = rights
    font.save(file := str(tmp_path / "own.ttf"))
    keys = {"fonts.mincho": {"file": file}}
    assert text("A", keys=keys, stage="page").codes == ([] if allowed else ["font-restricted"])
    assert text("あ", keys=keys).codes == []  # it is not used
    if not allowed:
        assert [error.code for error in refusal(lambda: text("A", keys=keys))] == [
            "font-restricted"
        ]
