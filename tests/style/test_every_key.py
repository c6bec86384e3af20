"""No style key is accepted and ignored: each one changes the PDF or what is said about it.

A new key fails `test_every_key_has_a_case` until it is given a value here.
"""

import ast
import io
from functools import cache

import pytest

import sakuin
from sakuin.style.load import load_style
from sakuin.style.schema import Style
from sakuin.style.validate import fields_of, section_in
from sakuin.typeface.font_set import role_chains
from sakuin.write.pdf.icc import gray_profile
from support.places import SAMPLES

FONTS = {role: str(chain[0].path) for role, chain in role_chains(load_style()).items()}
TERMS = """term,reading,sub,page,see,see_also,flag,volume,year
アール,あーる,,1,,,,,1970
アイ,あい,,"123-125",,,,,1971
愛（心理）,あい（しんり）,,"2,3",,藍；アイ,1,,1972
愛 他,あい た,,2-9,,,,,1973
藍,あい,,5,,,,1,1974
合縁,あいえん,,"6,8,10,12",,,,,1975
「ん」,「ん」,,7,,,,,1976
公園,こうえん,,8,,,,,1977
後援,こうえん,,9,,,,,1978
ILO,あいえるおー,,10,,,,,1979
第2条,だい2じょう,,11,,,,,1980
第10条,だい10じょう,,12,,,,,1981
＊,,,13,,,,,1982
7,,,13,,,,,1982
圖書,としょ,,14,,,,,1983
写真,,,15,,,,,1984
写植,しゃしょく,,,写真,,,,1985
コンピュータ,,,16,,,,,1986
コンピューター,,,17,,,,,1987
""" + "".join(
    f"印刷,いんさつ,印刷の{kana}い,{n + 1},,,,,1988\n"
    for n, kana in enumerate("かきくけこさしすせそたち")
)
PROSE = (
    "「索引？国、田。」あいうえお。かきくー、けこ※PDFと12と1976のinternationalization、第3巻さしすせそ。\n"
    "あ<tab/>3.5-1\n<ruby>国<rt>くにぐに</rt></ruby>の<em>点</em><warichu>割注</warichu><sup>2</sup>\n"
    + "あいうえおかきくけこさしすせそたちつてと。\n" * 9
    + "あいうえおかきくけーさしすせそ。\nあいうえ typesetters\n"
    + '<p form="flush">あいうえおかきくけこさしすせそたちつてとな。</p>\n'
    + '<p form="flush">あいうえおかきくけこ、さしすせそたちつてとなあ</p>\n'
)
FILES = {
    "terms.csv": TERMS,
    "prose.txt": PROSE,
    "kwic.txt": "猫が走る。@2犬が/走った。猫は寝る。山の猫と川の猫。\n",
    "table.csv": "term;note,page,頁2\nあ;い,1,2\n<b>う</b>,3,4\n",
    "two-headers.csv": "term,page\n索引語,ページ\nあ,1\n",
    "dates.csv": "term,page\nあ,2026/1/2\n",
    "authors.csv": "author,title,page,year,role\nJohn Keynes,Money,1,1936,\n森 鴎外,即興詩人,2,1902,訳\n文部省,唱歌,3,1910,\n",
    "permuted.csv": "term,page\n不・安定・性/解析,1\n",
    "geta.txt": "000001,00001,A,体,自然,植物,植物,1.5400,24,01,03,〓葉,〓葉,さくよう,うよくさ\n",
    "relative.txt": "00000100X2-164              00070@相生||アイオイ\n00000200X121.58             00070#貝原益軒||カイバラエキケン\n",
    "words.txt": "写真 ふぉと\n",
    "stop.txt": "猫\n",
}
SMALL = {"page.size": "A6", "grid": {"columns": 2, "chars": 10, "lines": 6}}
DOWN, FINAL, GALLEY = {"direction": "vertical"}, {"stage": "final"}, {"stage": "galley"}
FIT = {"fit-pages": 2}
STOP = {"at": 6}
DECIMAL = {"at": 6, "align": "char"}

# For each input and kind: a key, and a value. A pair is a value and the keys it needs beside it.
CASES = {
    ("terms.csv", "subject"): {
        "title": "索引", "direction": "vertical", "page.size": "B6", "page.binding": "right",
        "page.head": "20mm", "page.gutter": "9mm", "grid.columns": 1, "grid.chars": 9, "grid.lines": 7,
        "grid.pitch": "18H", "grid.gap": 1, "grid.rule": "0.2mm", "grid.balance": (False, {"grid.lines": 30}),
        "grid.start_line": 2, "grid.start_char": 2,
        "type.size": "10Q", "type.face": "gothic", "type.fixed_pitch": True, "type.track": "0.1em",
        "folio.position": "foot-inner", "folio.numerals": "kanji", "folio.start": 5, "folio.format": "-{n}-",
        "folio.size": "8Q", "folio.face": "gothic", "folio.reverse": True, "folio.hidden": True,
        "folio.book_start": (7, {"folio.reverse": True}),
        "folio.book_position": ("none", {"folio.reverse": True}),
        "running_head.position": "none", "running_head.odd": "{group}", "running_head.even": "{groups}",
        "running_head.chars": 1, "running_head.size": "8Q", "running_head.face": "gothic",
        "running_head.gap": "3mm", "running_head.rule": True,
        "thumbs.show": True, "thumbs.depth": ("4mm", {"thumbs.show": True}),
        "links.book": "book.pdf", "links.offset": (2, {"links.book": "book.pdf"}),
        "galley.paper": ("B4", GALLEY), "galley.pitch": ("3em", GALLEY),
        "proof.round": "念校", "proof.grid": True, "proof.functions": True, "proof.spreads": True,
        "proof.comments": False,
        "press.pdfx": ("x4", FINAL), "press.profile": ("shop.icc", FINAL), "press.marks": (True, FINAL),
        "press.condition": ("JCN2002", FINAL), "press.bleed": "5mm", "press.multiple": 16,
        "press.pages": "1", "press.right_to_left": (True, DOWN),
        "fit.min_size": ("11Q", FIT), "fit.min_pitch": (1.6, FIT),
        "entries.leader": "‥", "entries.locators": "run-on", "entries.gap": 4,
        "entries.locator_face": "gothic", "entries.run_in": True, "entries.continued": "none",
        "entries.run_in_separator": ("／", {"entries.run_in": True}), "entries.continued_label": "（続）",
        "vertical.locators": ("kanji", DOWN),
        "paragraphs.entry.indent": 1, "paragraphs.entry.turnover": (0, {"entries.locators": "run-on", "entries.gap": 6}), "paragraphs.entry.level_indent": 2,
        "paragraphs.entry.end_indent": 1, "paragraphs.group.align": "start", "paragraphs.group.size": "1em",
        "paragraphs.group.face": "gothic", "paragraphs.group.track": 1, "paragraphs.group.lines": 1,
        "paragraphs.group.before": 1, "paragraphs.group.after": 1, "paragraphs.group.sink": 1,
        "paragraphs.entry.keep": True, "paragraphs.group.repeat": True, "paragraphs.group.span": True,
        "paragraphs.group.rule": "box", "paragraphs.group.start": "page", "paragraphs.group.role": "title",
        "select.field": ("page", {"select": {"field": "year", "prefix": "1"}}),
        "select.equals": ("1970", {"select": {"field": "year", "equals": "1971"}}),
        "select.prefix": ("197", {"select": {"field": "year", "prefix": "1"}}),
        "select.contains": ("8", {"select": {"field": "year", "contains": "9"}}),
        "select.range": ([1970, 1971], {"select": {"field": "year", "range": [1970, None]}}),
        "select.and": [{"field": "year", "equals": "1970"}], "select.or": [{"field": "year", "equals": "1970"}],
        "select.not": [{"field": "year", "equals": "1970"}],
        "readings.dictionary": "words.txt", "readings.guess": False,
        "sort.order": "iroha", "sort.sub_order": "iroha", "sort.by": "letter", "sort.long_vowel": "ignore",
        "sort.scripts": ["kana", "latin", "digits", "symbols"], "sort.numbers": "value", "sort.latin": "letters",
        "sort.qualifiers": "tie", "sort.ignore": "", "sort.kanji": "unicode",
        "sort.variants": (False, {"sort.order": "strokes"}), "sort.strokes": ({"藍": 1}, {"sort.order": "strokes"}),
        "groups.by": "kana", "groups.kana": "katakana", "groups.format": "{label}行",
        "groups.labels": {"記号": "Symbols"},
        "headings.reading": "ruby", "headings.reading_for": ("flagged", {"headings.reading": "ruby"}),
        "headings.jidori": 5, "headings.ditto": "――",
        "locators.type": "code", "locators.separator": "，", "locators.dash": "～", "locators.range_from": 2,
        "locators.shorten": "minimal", "locators.hyphen": "compound", "locators.offset": 2,
        "locators.offset_from": (9, {"locators.offset": 2}), "locators.volume": "{n}巻",
        "locators.template": "{year} {page}",
        "references.see": "{target}を見よ", "references.see_also": "{target}をも見よ", "references.separator": "、",
        "checks.off": ["near-duplicate"], "checks.last_page": 9, "checks.most_locators": 2,
    },
    ("prose.txt", "text"): {
        "fonts.*.file": (FONTS["bold"], {"fonts.mincho": [{"file": FONTS["gothic"]}]}),
        "fonts.*.number": (1, {"fonts.mincho": [{"file": "two.ttc"}]}),
        "fonts.*.fallback": (True, {"fonts.mincho": [{"file": FONTS["gothic"]}]}),
        "type.font_set": "another",
        "gaiji.※.image": str(SAMPLES / "specimen" / "gaiji.png"), "gaiji.※.font": FONTS["bold"],
        "gaiji.※.char": ("国", {"gaiji.※.font": FONTS["bold"]}),
        "gaiji.※.glyph": (3000, {"gaiji.※.font": FONTS["bold"]}),
        "kinsoku.level": 1, "kinsoku.hanging": True, "kinsoku.nobr": ["くけこさし"],
        **{
            f"kinsoku.{way}{side}.{change}": (value, keys)
            for way, keys in (("", {}), ("horizontal.", {}), ("vertical.", DOWN))
            for side, change, value in (("line_head", "add", "こさ"), ("line_end", "add", "けこ"), ("line_head", "remove", "、。"))
        },
        **{
            f"kinsoku.{way}line_end.remove": ("けこ", {**keys, "kinsoku.line_end.add": "けこ"})
            for way, keys in (("", {}), ("horizontal.", {}), ("vertical.", DOWN))
        },
        "spacing.justify": False, "spacing.breaks": "line", "spacing.latin": 0, "spacing.bracket": 2,
        "spacing.question": False, "spacing.hyphenate": True,
        "spacing.language": ("de", {"spacing.hyphenate": True}), "spacing.classes": {"opening": "※"},
        "vertical.numbers": ("kanji", DOWN), "vertical.tcy_digits": (4, DOWN), "vertical.acronyms": (0, DOWN),
        "vertical.forms": ({"※": "＊"}, DOWN),
        **{
            f"{owner}tabs.*.{name}": (value, {f"{owner}tabs": [stop]})
            for owner in ("", "paragraphs.paragraph.")
            for name, value, stop in (("at", 5, STOP), ("align", "end", STOP), ("leader", "…", STOP),
                                      ("char", "-", DECIMAL), ("width", 2, STOP))
        },
        "annotations.ruby_size": "0.4em", "annotations.ruby_overhang": 0, "annotations.warichu_size": "0.6em",
        "annotations.script_size": "0.5em", "annotations.kenten": "◦",
    },
    ("kwic.txt", "kwic"): {
        "concordance.axis": 0.2, "concordance.gap": 1, "concordance.face": "bold", "concordance.locator_size": "1em",
        "kwic.unit": "character", "kwic.dividers": ("。", {"kwic.unit": "segment"}), "kwic.by": ("lemma", {"kwic.headwords": True}),
        "kwic.sort": "left", "kwic.pos": ["動詞"], "kwic.stop": ["猫"], "kwic.stop_file": "stop.txt",
        "kwic.words": ["猫"], "kwic.patterns": ["走."], "kwic.headwords": True, "kwic.locator": "{work}",
        "kwic.marks": r"@(?P<page>\d+)",
    },
    ("table.csv", "subject"): {
        "input.markup": (True, {"input.columns.term": "1"}), "input.encoding": ("latin-1", {"input.columns.term": "1"}),
        "input.delimiter": ("semicolon", {"input.columns.term": "1"}),
        "input.columns": ({"page": "頁2"}, {"input.columns.term": "1"}),
    },
    ("two-headers.csv", "subject"): {"input.header": 2},
    ("dates.csv", "subject"): {"input.dates": True},
    ("sheets.xlsx", "subject"): {"input.sheet": "2"},
    ("authors.csv", "author"): {
        "author.form": "short", "author.template": "{year}", "author.heading": "{name}氏", "author.roles": False,
        "author.names": ["body"], "author.apart": True, "author.invert": False,
    },
    ("authors.csv", "title"): {"titles.template": "{title}{year}"},
    ("permuted.csv", "permuted"): {"permuted.form": "aligned", "permuted.dividers": "/", "permuted.stop": ["安定"]},
    (SAMPLES / "thesaurus" / "job.yaml", None): {"thesaurus.list": ("synonyms", {"grid.columns": 1})},
    ("geta.txt", "wlsp"): {"wlsp.geta": {"〓葉": "桜葉"}},
    ("relative.txt", "relative"): {"ndc.geographic": "＊", "ndc.personal": "＃"},
    (SAMPLES / "kanseki" / "records.txt", "title"): {"kanseki.contained": "{title}本"},
    ("volume.yaml", None): {"page.start": "recto"},
}  # fmt: skip
REFUSE = {
    "readings.guess",
    "fit.min_size",
    "fit.min_pitch",
    "type.font_set",
}  # an error is their effect
NOT_FOR_SETTING = {"version", "description"}  # tests/style/test_load.py covers these
FLAT = [(*source, key, case) for source, cases in CASES.items() for key, case in cases.items()]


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
    for name, content in FILES.items():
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
    try:
        document = sakuin.build(source, kind, "a5-2col", stage, settings=settings)
        document = run_to_fit(document.job, pages) if pages else document
        stream = io.BytesIO()
        document.write(stream)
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
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    value, needs = case if isinstance(case, tuple) else (case, {})
    needs = {**SMALL, **needs}
    before, after = (
        outcome(source, kind, repr(keys)) for keys in (needs, changed(needs, key, value))
    )
    assert isinstance(after, bytes) or key in REFUSE, after
    assert before != after
