"""Each folder here is a job as a release left it, with its proof signed off. None is ever redone.

A later version may set a page better. It must still open everything, and lose nothing.
"""

import json
import re
import shutil
from pathlib import Path

import jsonschema
import pytest

import sakuin
from sakuin.proof.diff import compare, fingerprints
from sakuin.proof.rounds import Rounds, running_version
from serve.harness import Editor, serving
from support.outputs import written
from support.places import ROOT

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/job.yaml"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def folder(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / request.param.name)


def wording(pages):
    """What the entries say, wherever their lines and pages break."""
    lines = (line for page in pages for line in page["lines"])
    text = "".join(line["text"] for line in lines if line["role"] in ("entry", "turnover", "group"))
    return re.sub(r"\s", "", text)


def test_the_job_its_style_and_its_corrections_give_the_same_entries(folder):
    document = sakuin.build(folder / "job.yaml")
    saved = json.loads((folder / "pages.json").read_bytes())
    assert wording(json.loads(written(document, "json"))["pages"]) == wording(saved["pages"]) != ""
    # The first release said nothing of records that lack the volume which the others have.
    assert {found.code for found in document.diagnostics} <= {"volume-missing"}


def test_the_saved_page_json_is_still_valid(folder):
    schema = json.loads((ROOT / "layout/sakuin/write/page.schema.json").read_bytes())
    jsonschema.validate(json.loads((folder / "pages.json").read_bytes()), schema)


def test_the_saved_proof_is_compared_entry_by_entry_and_none_has_changed(folder):
    saved = (folder / "job-rounds" / "round-1.pdf").read_bytes()
    comparison = compare(saved, written(sakuin.build(folder / "job.yaml")))
    assert comparison.by_entry
    assert not (comparison.added or comparison.removed or comparison.changed)


def test_a_sign_off_holds_or_is_kept_as_lapsed_with_the_reason(folder):
    rounds = Rounds(folder / "job.yaml")
    before = rounds.path.read_bytes()
    with serving(folder / "job.yaml") as server:
        state = Editor(server.http).settled()
    assert state["round"] == 2 and rounds.path.read_bytes() == before
    old = fingerprints(rounds.pdf(1))
    register = rounds.read()
    for sheet, saved in zip(state["proof"]["sheets"], old, strict=True):
        assert sheet["signOff"] == ("signed" if sheet["fingerprint"] == saved else "lapsed")
        if sheet["signOff"] == "lapsed" and register.rounds[0].sakuin != running_version():
            assert register.rounds[0].sakuin in register.why_lapsed(sheet["key"]).message


@pytest.mark.parametrize(
    "saved", sorted(Path(__file__).parent.glob("*/index.docx")), ids=lambda path: path.parent.name
)
def test_a_saved_word_file_comes_back_with_its_readings(saved):
    def filed(source):
        return [
            (e.heading, e.locators, e.reading, e.guessed)
            for e in sakuin.build(source).index.entries
        ]

    assert filed(saved) == filed(saved.with_name("terms.csv"))
