"""Tagged text and ICML, read by parsers that share nothing with the writers."""

import random
import re
from xml.etree import ElementTree

import pytest

import sakuin
from support.outputs import written
from support.places import SAMPLES, shared
from support.typeset import refusal

ROWS = [
    {"term": "<ruby>活字<rt>かつじ</rt></ruby>", "reading": "かつじ", "page": "3, 12*"},
    {"term": "<ruby>活字<rt>かつじ</rt></ruby>", "reading": "かつじ", "sub": "CO<sub>2</sub>と<i>x</i><sup>3</sup>", "sub_reading": "し", "page": "120"},
    {"term": "葛\U000e0100飾𠮷 a&lt;b\\c>", "reading": "かつしか", "see": "活字"},
]  # fmt: skip
FORMATS = pytest.mark.parametrize("format", ["indesign", "icml"])


def tagged(data):
    """Paragraphs as a style and pieces; a piece is its text, character style and ruby."""
    assert data.startswith(b"\xff\xfe")
    head, _, *lines = data.decode("utf-16").split("\r\n")
    assert head == "<UNICODE-WIN>"
    value, unescaped = r"((?:\\.|[^\\<>])*)", lambda text: re.sub(r"\\(.)", r"\1", text)
    defined = {
        unescaped(m[1])
        for line in lines
        if (m := re.match(r"<Define\w+Style:((?:\\.|[^\\=])*)=", line))
    }
    paragraphs = []
    for line in lines[len(defined) :]:
        tags, pieces = {}, []
        tokens = list(re.finditer(rf"<(\w+):{value}>|((?:\\.|<0x000A>|[^\\<>])+)", line))
        assert "".join(token[0] for token in tokens) == line
        for name, given, text in (token.groups() for token in tokens):
            if name:
                tags[name] = unescaped(given)
            else:
                text = unescaped(re.sub(r"(?<!\\)<0x000A>", "\n", text))
                pieces.append((text, tags.get("CharStyle", ""), tags.get("cRubyString", "")))
        assert {tags["ParaStyle"], *(piece[1] for piece in pieces)} - {""} <= defined
        paragraphs.append((tags["ParaStyle"], pieces))
    return paragraphs


def icml(data):
    root = ElementTree.fromstring(data)
    names = {
        each.get("Self"): each.get("Name") for each in root.iter() if each.tag.endswith("Style")
    }
    names["$ID/NormalCharacterStyle"] = ""
    ranges = root.findall("Story/ParagraphStyleRange")
    assert len(root.findall(".//Br")) == len(ranges) - 1
    return [
        (names[paragraph.get("AppliedParagraphStyle")],
         [(each.findtext("Content").replace("\u2028", "\n"), names[each.get("AppliedCharacterStyle")], each.get("RubyString", ""))
          for each in paragraph.findall("CharacterStyleRange[Content]")])
        for paragraph in ranges
    ]  # fmt: skip


def paragraphs(format, source=ROWS, **settings):
    document = sakuin.build(
        source, settings={"input.markup": True, **settings} if source is ROWS else settings
    )
    return (tagged if format == "indesign" else icml)(written(document, format))


@FORMATS
def test_each_form_level_and_effect_has_its_style(format):
    assert paragraphs(format, title="索引") == [
        ("Index Title", [("索引", "", "")]),
        ("Index Heading", [("か", "", "")]),
        ("Index 1", [("活字", "", "かつじ"), ("\t3, ", "", ""), ("12", "Index Bold", "")]),
        ("Index 2", [("CO", "", ""), ("2", "Index Subscript", ""), ("と", "", ""), ("x", "Index Italic", ""),
                     ("3", "Index Superscript", ""), ("\t120", "", "")]),
        ("Index 1", [("葛\U000e0100飾𠮷 a<b\\c>　→活字", "", "")]),
    ]  # fmt: skip


@FORMATS
def test_a_vertical_index_has_its_page_numbers_upright(format):
    _, pieces = paragraphs(format, direction="vertical")[1]
    assert [piece[:2] for piece in pieces[-3:]] == [
        ("3", "Index Tatechuyoko"),
        ("、", ""),
        ("12", "Index Bold Tatechuyoko"),
    ]


@FORMATS
def test_styles_take_the_houses_names(format):
    names = {
        "paragraph_styles": {"entry": "索引:本文<1>", "entry-2": "子", "group": "行"},
        "character_styles": {"bold": "太"},
    }
    found = paragraphs(format, exchange=names)
    assert [style for style, _ in found] == ["行", "索引:本文<1>", "子", "索引:本文<1>"]
    assert found[1][1][-1] == ("12", "太", "")


def test_a_name_for_no_form_is_refused():
    errors = refusal(lambda: paragraphs("icml", exchange={"paragraph_styles": {"entyr-1": "本文"}}))
    assert [error.code for error in errors] == ["unknown-name"]


def test_the_locators_follow_a_right_tab_with_a_leader_at_the_measure():
    document = sakuin.build(ROWS, settings={"type.size": "10pt", "grid.chars": 15})
    assert "<pTabRuler:150.000\\,Right\\,.\\,0\\,…\\;>" in written(document, "indesign").decode(
        "utf-16"
    )
    (stop,) = ElementTree.fromstring(written(document, "icml")).findall(
        ".//*[@Name='Index 1']//ListItem"
    )
    assert [each.text for each in stop] == ["RightAlign", ".", "…", "150.000"]


@FORMATS
def test_any_text_stays_text(format):
    rng = random.Random(18)
    pieces = [
        "<ParaStyle:x>",
        "<0x000D>",
        "\\",
        "\\<",
        ">",
        "&amp;",
        "]]>",
        '"',
        "𠮷",
        "語",
        "<?ACE 8?>",
    ]
    terms = list(dict.fromkeys("あ" + "".join(rng.choices(pieces, k=4)) for _ in range(60)))
    rows = [{"term": term, "reading": "あ", "page": "1"} for term in terms]
    found = paragraphs(format, rows, **{"sort.order": "input"})
    assert ["".join(piece[0] for piece in pieces) for _, pieces in found] == [
        f"{term}\t1" for term in terms
    ]


@pytest.mark.parametrize("job", sorted(SAMPLES.glob("*/job.yaml")), ids=lambda job: job.parent.name)
def test_every_sample_goes_out_whole_and_alike_in_both(job):
    document = sakuin.build(job)
    one, other = tagged(written(document, "indesign")), icml(written(document, "icml"))
    texts = ["".join(piece[0] for piece in pieces) for _, pieces in one]
    assert texts == ["".join(piece[0] for piece in pieces) for _, pieces in other]
    whole = re.sub(r"\s|〔図版.*?〕", "", "".join(texts).replace("、", ","))
    for entry in document.index.entries:
        heading = re.sub(r"\s", "", sakuin.plain(entry.heading).replace("、", ","))
        assert heading in whole or entry.form == "contents"
    assert written(document, "docx").startswith(b"PK")


def test_a_figure_is_marked_in_its_place_with_a_warning():
    document = sakuin.build([{"text": '前<fig lines="3" label="地図"/>後'}], "text")
    assert tagged(written(document, "indesign"))[0][1] == [("前〔図版：地図〕後", "", "")]
    assert [found.code for found in document.diagnostics] == ["not-exchanged"]


def test_icml_is_built_as_a_published_sample_is():
    def nesting(root):
        return {(parent.tag, child.tag) for parent in root.iter() for child in parent}

    sample = shared("exchange/icml/writer.icml").read_bytes()
    ours = written(sakuin.build(ROWS), "icml")
    assert ours.split(b"\n")[:3] == sample.split(b"\n")[:3]
    new = nesting(ElementTree.fromstring(ours)) - nesting(ElementTree.fromstring(sample))
    assert new <= {
        ("Properties", "Leading"),
        ("CharacterStyleRange", "Br"),
        ("ParagraphStyleRange", "Properties"),
    }
