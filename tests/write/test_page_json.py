"""A second renderer, which knows only what the schema says and uses none of Sakuin's code."""

import json
from functools import cache
from hashlib import sha256
from importlib.resources import files
from io import BytesIO

import pytest
from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont
from jsonschema import Draft202012Validator
from reportlab.pdfgen.canvas import FILL_NON_ZERO, Canvas

import sakuin
from sakuin.style.load import load_style
from sakuin.typeface.font_set import role_chains
from support.outputs import picture, stray_ink, written
from support.places import SAMPLES

SCHEMA = json.loads((files("sakuin.write") / "page.schema.json").read_bytes())


@cache
def font_files():
    return {file.path for chain in role_chains(load_style()).values() for file in chain}


@cache
def font_of(name, digest, number):
    paths = (path for path in font_files() if path.name == name)
    path = next(path for path in paths if sha256(path.read_bytes()).hexdigest() == digest)
    return TTFont(path, fontNumber=number, lazy=True)


class PathPen(BasePen):
    def __init__(self, glyphs, path):
        super().__init__(glyphs)
        self._moveTo = lambda point: path.moveTo(*point)
        self._lineTo = lambda point: path.lineTo(*point)
        self._curveToOne = lambda a, b, c: path.curveTo(*a, *b, *c)
        self._closePath = path.close


def draw_run(canvas, run, face):
    font = font_of(face["file"], face["sha256"], face["number"])
    glyphs = font.getGlyphSet(location=face["axes"] or None)
    wide, tall = (side * run["size"] / font["head"].unitsPerEm for side in run.get("scale", (1, 1)))
    canvas.saveState()
    canvas.translate(run["origin"][0], -run["origin"][1])
    canvas.rotate(-90 * (run["mode"] == "turned"))
    pen = 0
    for number, id in enumerate(run["glyphs"]):
        name = font.getGlyphName(id)
        glyph, path = glyphs[name], canvas.beginPath()
        glyph.draw(PathPen(glyphs, path))
        pen += sum(gap for index, gap in run.get("gaps", ()) if index == number)
        x, y, advance = pen, 0, glyph.width * wide
        if run["mode"] == "upright":
            origin = font["VORG"].VOriginRecords.get(name, font["VORG"].defaultVertOriginY)
            x, y, advance = -advance / 2, -pen - origin * tall, font["vmtx"][name][0] * tall
        canvas.saveState()
        canvas.transform(wide, 0, 0, tall, x, y)
        if path.getCode():
            canvas.drawPath(path, stroke=0, fill=1, fillMode=FILL_NON_ZERO)
        canvas.restoreState()
        pen += advance + run.get("track", 0)
    canvas.restoreState()


def redraw(page, faces):
    def area(box):
        return box[0], -box[3], box[2] - box[0], box[3] - box[1]

    margin = page["margin"]
    canvas = Canvas(BytesIO(), (page["width"] + 2 * margin, page["height"] + 2 * margin))
    canvas.translate(margin, margin + page["height"])
    for image in page["images"]:
        path = SAMPLES / "specimen" / image["file"]
        canvas.drawImage(path, *area(image["box"]), mask="auto", preserveAspectRatio=True)
    for rule in page["rules"] + page["marks"]:
        canvas.setFillColorRGB(*(rule["ink"] * 3)[:3])
        canvas.rect(*area(rule["box"]), stroke=0, fill=1)
    for line in page["lines"]:
        canvas.setFillColorRGB(*(line["ink"] * 3)[:3])
        for run in line["runs"]:
            draw_run(canvas, run, faces[run["face"]])
    return canvas.getpdfdata()


@pytest.mark.parametrize(
    ("sample", "keys"),
    [
        ("specimen", {}),
        ("specimen-tate", {}),
        ("subject", {"direction": "vertical", "thumbs.show": True, "press.marks": True}),
    ],
)
def test_a_page_drawn_from_the_json_alone_matches_the_pdf(sample, keys):
    settings = {"press.pdfx": "none", **keys}
    document = sakuin.build(SAMPLES / sample / "job.yaml", stage="final", settings=settings)
    data, own = json.loads(written(document, "json")), picture(written(document, "pdf"))
    page = data["pages"][0]
    assert stray_ink(own, picture(redraw(page, data["faces"]))) == 0
    if sample == "specimen":  # the comparison would notice one run that is a point out
        page["lines"][3]["runs"][0]["origin"][0] += 1
        assert stray_ink(own, picture(redraw(page, data["faces"]))) > 20


def closed(schema):
    """The schema allows further fields; our own output must have none that it does not describe."""
    if not isinstance(schema, dict):
        return schema
    more = {"additionalProperties": False} if "required" in schema else {}
    return {key: closed(value) for key, value in schema.items()} | more


@pytest.mark.parametrize("stage", ["galley", "page", "final"])
def test_the_output_follows_the_schema(stage):
    Draft202012Validator.check_schema(SCHEMA)
    document = sakuin.build(SAMPLES / "specimen-tate/job.yaml", stage=stage)
    data = json.loads(written(document, "json"))
    Draft202012Validator(closed(SCHEMA)).validate(data)
    runs = [run for page in data["pages"] for line in page["lines"] for run in line["runs"]]
    assert {run["face"] for run in runs} == set(data["faces"])
