"""No style key is accepted and ignored: each one changes the PDF or what is said about it.

A new key fails `test_every_key_has_a_case` until it is given a value in key_cases/.
"""

import ast
import io
import os
import runpy
from functools import cache
from pathlib import Path

import pytest

import sakuin
from sakuin.style.load import load_style
from sakuin.style.schema import Style
from sakuin.style.structure import fields_of, section_in
from sakuin.typeface.font_set import role_chains
from sakuin.write.pdf.icc import gray_profile
from support.key_inputs import FILES, FONTS, SMALL

# Each module has CASES: for each input and kind, a key and a value. A pair is a value and the keys
# that it needs beside it. It may have FILES too: more inputs, as text or as a function of a path.
MODULES = [
    runpy.run_path(str(path)) for path in sorted(Path(__file__).parent.glob("key_cases/*.py"))
]
REFUSE = {
    "readings.guess",
    "fit.min_size",
    "fit.min_pitch",
    "type.font_set",
}  # an error is their effect
NOT_FOR_SETTING = {"version", "description"}  # tests/style/test_load.py covers these
FLAT = [
    (*source, key, case)
    for module in MODULES
    for source, cases in module["CASES"].items()
    for key, case in cases.items()
]


def all_keys(model=Style, above=()):
    for name, info in fields_of(model).items():
        inner = section_in(info.annotation)
        if inner is None or inner is model or above == ("select",):
            yield (*above, name)
        else:
            yield from all_keys(inner, (*above, name, *["*"] * (inner is not info.annotation)))


def test_every_key_has_a_case():
    def general(key):
        path = key.split(".")
        return ".".join([path[0], "*", *path[2:]] if path[0] in ("paragraphs", "gaiji") else path)

    assert {general(key) for _, _, key, _ in FLAT} | NOT_FOR_SETTING == {
        ".".join(key) for key in all_keys()
    }


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    from fontTools import ttLib
    from openpyxl import Workbook

    folder = tmp_path_factory.mktemp("keys")
    for files in (FILES, *(module.get("FILES", {}) for module in MODULES)):
        for name, content in files.items():
            if callable(content):
                content(folder / name)
            else:
                (folder / name).write_text(content, "utf-8")
    (folder / "shop.icc").write_bytes(gray_profile())
    (folder / "volume.yaml").write_text(
        "parts: [{generate: title-page, title: 本}, {inputs: terms.csv}]", "utf-8"
    )
    book = Workbook()
    for sheet, term in ((book.active, "あ"), (book.create_sheet(), "い")):
        sheet.append(["term", "page"])
        sheet.append([term, 1])
    book.save(folder / "sheets.xlsx")
    collection = ttLib.TTCollection()
    collection.fonts = [
        ttLib.TTFont(FONTS[role], recalcBBoxes=False) for role in ("gothic", "italic")
    ]
    collection.save(folder / "two.ttc")
    return folder


@cache
def outcome(source, kind, written):
    from sakuin.pipeline.fit import run_to_fit

    settings = ast.literal_eval(written)
    stage, pages = settings.pop("stage", None), settings.pop("fit-pages", None)
    format = settings.pop("to", "pdf")
    try:
        document = sakuin.build(source, kind, "a5-2col", stage, settings=settings)
        document = run_to_fit(document.job, pages) if pages else document
        stream = io.BytesIO()
        document.write(stream, format)
    except sakuin.SakuinError as error:
        return str(error)
    return stream.getvalue()


def changed(needs, key, value):
    """A key inside a list is changed in the list's first item."""
    owner, star, name = key.partition(".*.")
    if not star:
        return {**needs, key: value}
    listed = next(each for each in needs if each.startswith(owner))
    return {**needs, listed: [{**needs[listed][0], name: value}]}


@pytest.mark.parametrize(("source", "kind", "key", "case"), FLAT, ids=[each[2] for each in FLAT])
def test_a_key_has_an_effect(source, kind, key, case, folder, monkeypatch):
    monkeypatch.chdir(folder)
    latin = (file.path.parent for file in role_chains(load_style())["bold"][1:])
    monkeypatch.setenv("SAKUIN_FONT_PATH", os.pathsep.join(map(str, latin)))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    value, needs = case if isinstance(case, tuple) else (case, {})
    needs = {**SMALL, **needs}
    before, after = (
        outcome(source, kind, repr(keys)) for keys in (needs, changed(needs, key, value))
    )
    assert isinstance(after, bytes) or key in REFUSE, after
    assert before != after
