from dataclasses import replace
from html.parser import HTMLParser
from io import BytesIO
from xml.etree.ElementTree import TreeBuilder

import pytest

import sakuin
from sakuin.pipeline import run
from sakuin.style.job_file import job_of
from support.places import ROOT

VOID = ("meta", "br", "img", "col")


class Strict(HTMLParser):
    """Refuses an element that is closed out of turn."""

    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, dict(attrs))
        if tag in VOID:
            self.tree.end(tag)

    def handle_endtag(self, tag):
        assert self.tree.end(tag).tag == tag

    def handle_data(self, data):
        self.tree.data(data)


def tree_of(document):
    document.write(stream := BytesIO(), "html")
    parser = Strict()
    parser.feed(stream.getvalue().decode())
    return parser.tree.close()


def sample(name):
    return tree_of(sakuin.build(ROOT / "samples" / name / "job.yaml"))


def words(element):
    return "".join(element.itertext()).strip()


def test_groups_are_headings_and_levels_are_nested_lists():
    rows = [
        {"term": "いんさつ", "sub": "かっぱん", "sub2": "き", "page": 3},
        {"term": "いんさつ", "sub": "へいはん", "page": 4},
        {"term": "うら", "page": 5},
        {"term": "かみ", "page": 6},
    ]
    root = tree_of(sakuin.build(rows, settings={"title": "索引"}))
    assert (root.get("lang"), root.findtext("head/title")) == ("ja", "索引")
    section = root.find("body/main/section")
    levels = [[words(p) for p in section.findall("ul/li/" * n + "p")] for n in (1, 2, 3)]
    assert [words(heading) for heading in section.findall("h2")] == ["あ", "か"]
    assert levels == [["いんさつ", "うら　5", "かみ　6"], ["かっぱん", "へいはん　4"], ["き　3"]]


def test_a_reference_leads_to_its_heading():
    rows = [{"term": "かみ", "page": 1}, {"term": "ようし", "see": "かみ"}]
    root = tree_of(sakuin.build(rows))
    (link,) = root.findall(".//p/a")
    assert words(root.find(f".//*[@id='{link.get('href')[1:]}']")) == "かみ　1"


@pytest.mark.parametrize("name", ["volume", "volume-tate", "thesaurus", "kanseki", "ndc"])
def test_a_sample_stands_alone_with_sound_links_and_headings(name):
    root = sample(name)
    ids = [element.get("id") for element in root.iter() if element.get("id")]
    targets = {link.get("href") for link in root.iter("a")}
    assert len(ids) == len(set(ids))
    assert targets and targets <= {f"#{id}" for id in ids}
    assert all(i.get("alt") and i.get("src").startswith("data:") for i in root.iter("img"))
    ranks = [int(e.tag[1]) for e in root.iter() if e.tag in ("h1", "h2", "h3", "h4")]
    assert ranks.count(1) == 1
    assert all(rank <= before + 1 for before, rank in zip([0, *ranks], ranks, strict=False))
    assert (root.get("class") == "vertical") == (name in ("volume-tate", "kanseki"))


@pytest.mark.parametrize("direction", ["horizontal", "vertical"])
def test_text_stays_text(direction):
    hostile = "<script>alert('1 &amp; \"2\"')</script>"
    rows = [{"term": hostile, "page": 1}, {"term": "あ", "see": hostile.replace(";", "")}]
    root = tree_of(sakuin.build(rows, settings={"title": hostile, "direction": direction}))
    assert not list(root.iter("script"))
    assert root.findtext("head/title") == hostile
    assert f"{hostile}　1" in map(words, root.iter("p"))


def test_markup_becomes_its_like():
    root = sample("specimen")
    assert {"ruby", "rt", "em", "b", "i", "sub", "sup", "table"} <= {e.tag for e in root.iter()}
    assert [words(cell) for cell in root.findall(".//thead/tr/th")][:2] == ["書名", "編者"]
    assert len(list(root.iter("img"))) == 2  # a figure and a gaiji


def test_a_concordance_is_a_table():
    document = sakuin.build(ROOT / "samples/kwic/job.yaml")
    lines = [entry for entry in document.index.entries if entry.context]
    rows = tree_of(document).findall(".//tbody/tr")
    assert [words(row.find("td/b")) for row in rows] == [sakuin.plain(e.heading) for e in lines]


def test_an_untrusted_record_cannot_bring_in_a_file():
    text = f'<fig lines="2" src="{(ROOT / "samples/specimen/hanmen.png").as_posix()}"/>'
    job = job_of([[{"text": text}]]).overridden(kind="text")
    assert tree_of(run(job)).find(".//img") is not None
    with pytest.raises(sakuin.SakuinError, match="file-not-allowed"):
        tree_of(run(replace(job, trusted=False)))
