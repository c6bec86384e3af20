import pytest

from sakuin.model.rich import Span, walk
from support.compiling import build

HEADINGS = "term¦sub¦page¦see\na;b¦¦1\nloop(;;)¦¦2\nstd::map¦at¦3\nstd::map¦end¦4\nx¦¦5\n"


@pytest.mark.parametrize(
    ("cell", "targets"),
    [
        ("loop(;;)", ["loop(;;)"]),
        ("x; loop(;;)", ["loop(;;)", "x"]),
        ("x；a;b", ["a;b", "x"]),
        ("std::map＞at", ["std::map＞at"]),
    ],
)
def test_a_target_that_is_a_heading_is_taken_whole(cell, targets):
    result = build(f"{HEADINGS}z¦¦¦{cell}")
    links = [node for node in walk(result.entries[-1].references) if isinstance(node, Span)]
    assert ([link.text for link in links], result.codes) == (targets, [])
    assert {link.link for link in links} == {entry.anchor for entry in result.entries} - {""}


def test_a_target_that_leads_nowhere_keeps_what_is_in_its_brackets():
    result = build(f"{HEADINGS}z¦¦¦spin(;;)")
    assert (result.lines[-1], result.codes) == ("z →spin(;;)", ["dangling-reference"])


def test_an_anchor_outlasts_other_changes():
    def anchor(more):
        return {entry.anchor for entry in build(f"{HEADINGS}z¦¦¦x{more}").entries}

    assert anchor("") == anchor("\nb¦¦9")
