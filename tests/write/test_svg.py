from io import BytesIO
from xml.etree import ElementTree

import pytest
from PIL import Image

import sakuin
from serve.harness import CHROMIUM, chromium
from support.outputs import SCALE, picture, stray_ink, written
from support.places import ROOT

SVG, HREF = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}href"
ROWS = [{"term": f"あ{number:03}", "page": number} for number in range(1, 121)]


def texts(root):
    return [text.text for text in root.iter(f"{SVG}text")]


def test_each_page_is_a_file_that_stands_alone(tmp_path):
    document = sakuin.build(ROWS)
    document.write(tmp_path / "index.svg")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["index-0002.svg", "index.svg"]
    for name, page in zip(("index.svg", "index-0002.svg"), document.pages, strict=True):
        root = ElementTree.parse(tmp_path / name).getroot()
        defined = {f"#{path.get('id')}" for path in root.iter(f"{SVG}path")}
        assert {use.get(HREF) for use in root.iter(f"{SVG}use")} == defined
        *lines, slug = texts(root)
        assert lines == [placed.line.text for placed in page.lines]
        assert slug.endswith("/ 2")


def test_text_stays_text():
    hostile = '</text><script>alert("&")</script>'
    document = sakuin.build([{"term": hostile, "page": 1}], style="a5-text")
    document.job = type(document.job)(document.job.parts, title="]]></title>\x01\uffff")
    root = ElementTree.fromstring(written(document, "svg"))
    assert not list(root.iter(f"{SVG}script"))
    assert f"{hostile}\t1" in texts(root)
    assert root.find(f"{SVG}title").text == "]]></title>\ufffd\ufffd 1"


def test_an_error_on_the_last_page_writes_no_page(tmp_path):
    document = sakuin.build([*ROWS, {"term": "ん\U000f0000", "page": 1}], stage="final")
    with pytest.raises(sakuin.SakuinError, match="missing-glyph"):
        document.write(tmp_path / "index.svg")
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on PATH")
def test_a_browser_shows_what_the_pdf_shows(tmp_path):
    with chromium() as browser:
        for sample in ("specimen", "specimen-tate"):
            document = sakuin.build(ROOT / "samples" / sample / "job.yaml")
            document.write(tmp_path / "page.svg")
            own = picture(written(document, "pdf"))
            tab = browser.new_page()
            tab.goto((tmp_path / "page.svg").as_uri())
            tab.set_viewport_size({"width": own.width, "height": own.height})
            zoom = f"document.documentElement.style.zoom = {SCALE * 72 / 96}"
            tab.evaluate(zoom)
            shown = Image.open(BytesIO(tab.screenshot())).convert("L")
            assert stray_ink(own, shown) < 20
