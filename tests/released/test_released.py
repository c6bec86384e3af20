"""Each folder here is a job as a release left it, with its proof signed off. None is ever redone."""

import json
import shutil
import zlib
from pathlib import Path

import pytest

import sakuin
from sakuin.proof.diff import compare
from serve.harness import Editor, serving
from support.outputs import written

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/job.yaml"))
same_images = pytest.mark.skipif(
    "ng" in zlib.ZLIB_RUNTIME_VERSION, reason="zlib-ng packs the figure into other bytes"
)


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def folder(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / request.param.name)


def within(new, old):
    """`new` without the fields that `old` did not have yet."""
    if isinstance(old, dict):
        return {key: within(new[key], value) for key, value in old.items()}
    if isinstance(old, list):
        return [within(*pair) for pair in zip(new, old, strict=True)]
    return new


def test_the_job_its_style_and_its_corrections_give_the_same_pages(folder):
    document = sakuin.build(folder / "job.yaml")
    saved = json.loads((folder / "pages.json").read_bytes())
    assert within(json.loads(written(document, "json"))["pages"], saved["pages"]) == saved["pages"]
    assert document.diagnostics == []


@same_images
def test_the_saved_proof_is_no_different_from_a_new_one(folder):
    saved = (folder / "job-rounds" / "round-1.pdf").read_bytes()
    comparison = compare(saved, written(sakuin.build(folder / "job.yaml")))
    assert comparison.by_entry and not comparison.differ


@same_images
def test_its_pages_are_still_signed_off(folder):
    with serving(folder / "job.yaml") as server:
        state = Editor(server.http).settled()
    assert state["round"] == 2
    assert {sheet["signOff"] for sheet in state["proof"]["sheets"]} == {"signed"}
