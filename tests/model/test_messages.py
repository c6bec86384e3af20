import random
import re
from string import Formatter

import pytest
import yaml

from sakuin.model import markup
from sakuin.model.diagnostics import Report, catalogue, problem
from sakuin.model.rich import plain
from support.places import ROOT

PACKAGE = ROOT / "layout" / "sakuin"


def fields(pair):
    return {name for text in pair for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("code", catalogue())
def test_a_message_is_in_both_languages(code):
    entry = catalogue()[code]
    assert entry["severity"] in ("error", "warning", "note", "info")
    assert len(entry["en"]) == len(entry["ja"]) == 2
    assert re.search(r"[ぁ-ん一-鿿]|^{\w+}$", entry["ja"][0])
    in_english = {name.removesuffix("_en") for name in fields(entry["en"])}
    assert {name.removesuffix("_ja") for name in fields(entry["ja"])} <= in_english | {"ja"}
    assert entry["severity"] != "error" or entry["en"][1]


def test_no_code_is_defined_twice():
    files = (PACKAGE / "model" / "messages").glob("*.yaml")
    assert sum(len(yaml.safe_load(path.read_bytes())) for path in files) == len(catalogue())


def test_users_text_cannot_drive_the_terminal():
    assert "\x1b" not in str(problem("unreadable", reason="\x1b[2J{x}"))


def test_any_markup_is_rich_text_or_one_diagnostic_and_escaped_text_comes_back():
    rng = random.Random(1)
    pieces = ["<", ">", "/", "&", "&lt;", '"', " ", "あ", "<b>", "</b>", "<ruby>", "</ruby>", "<rt>", "</rt>",
              "<tcy>", "</tcy>", "<tab", "<fig", " at=", " lines=", '"3"', '"-"', "/>", '<repeat n="3">',
              "</repeat>", "<overlay>", "</overlay>", "<br>", "<rt/>"]  # fmt: skip
    for _ in range(5000):
        source = "".join(rng.choices(pieces, k=rng.randint(1, 8)))
        report = Report()
        parsed = markup.parse(source, None, report)
        assert [
            1 <= each.column <= len(source) and bool(each.message) for each in report.diagnostics
        ] in ([], [True])
        assert isinstance(plain(parsed), str) and (parsed == source or not report.failed)
        assert markup.parse(markup.escape(source), None, report) == source
