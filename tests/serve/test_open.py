"""`sakuin open`, and how far the browser reaches."""

import sys

import pytest
from PIL import Image

import sakuin
from sakuin.model.diagnostics import SakuinError
from sakuin.proof.preflight import preflight
from sakuin.serve.folder import safe_name
from sakuin.serve.limits import Limits
from sakuin.serve.workspace.workspace import Workspace
from serve import materials
from serve.harness import RECORDS, Editor, codes, eventually, opened, serving, write_job


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    """A folder that is opened, and beside it a job, records and a picture that are not."""
    root = tmp_path_factory.mktemp("open")
    write_job(root)
    Image.new("L", (8, 8)).save(root / "picture.png")
    (root / "opened").mkdir()
    (root / "opened/link.csv").symlink_to(root / "terms.csv")
    with opened(root / "opened", "--limit", "upload=1") as server:
        yield root, Editor(server.http)


def start(editor, name, text=RECORDS, **draft):
    source = editor.upload(name, text.encode()).raise_for_status().json()["name"]
    return editor.http.post("/folder/jobs", json={"records": [source], **draft})


@pytest.mark.parametrize(
    ("sent", "saved"),
    [("../../x.csv", "x.csv"), ("C:\\Users\\a\\索引.xlsx", "索引.xlsx"), (".hidden.csv", "hidden.csv"), ("..", "index"),
     ("nul.csv", "_nul.csv"), ("a:b?.csv", "a_b_.csv"), ("-o.csv", "o.csv"), ("か\u3099.csv", "が.csv"),
     ("長" * 300 + ".csv", "長" * 60 + ".csv")],
)  # fmt: skip
def test_an_uploaded_name_is_one_plain_name(sent, saved):
    assert safe_name(sent) == saved


def test_a_new_job_is_a_plain_folder_and_never_takes_the_place_of_another(place):
    root, editor = place
    made = [start(editor, "../本.csv", title=title).json()["job"] for title in ("甲", "乙")]
    assert made == ["本/job.yaml", "本-2/job.yaml"]
    assert [sakuin.build(root / "opened" / job).job.title for job in made] == ["甲", "乙"]
    listed = editor.http.get("/folder").json()
    assert set(made) <= {job["name"] for job in listed["jobs"]}
    assert "link.csv" not in [source["name"] for source in listed["sources"]]


@pytest.mark.parametrize("name", ["job.yaml", "Makefile", "corrections.yml", "run.py"])
def test_an_upload_cannot_become_a_job_or_a_program(place, name):
    assert codes(place[1].upload(name, b"inputs: [../terms.csv]")) == ["upload-type"]


def test_nothing_outside_the_folder_is_opened(place):
    root, editor = place
    for name in ("../terms.csv", str(root / "terms.csv"), "link.csv", "a\0.csv"):
        for route in ("preview", "thumbnail", "jobs"):
            assert codes(editor.http.post(f"/folder/{route}", json={"records": [name]})) == [
                "not-in-folder"
            ]
    assert codes(editor.http.get("/review/state", params={"job": "../job.yaml"})) == [
        "not-in-folder"
    ]
    for draft in ({"style": "../style.yaml"}, {"keys": {"readings.dictionary": "../terms.csv"}}):
        assert codes(start(editor, "外.csv", **draft)) == ["file-not-allowed"]
    assert not (root / "opened/外").exists()


def test_a_figure_outside_the_folder_is_not_shown(place):
    _, editor = place
    job = start(
        editor, "図.txt", '<fig src="../../picture.png" chars="2" lines="2"/>図\n', kind="text"
    ).json()["job"]
    errors = eventually(lambda: editor.get("state", job=job)["errors"])
    assert [error["code"] for error in errors] == ["not-in-folder"]


def test_the_guard_and_the_limits_cover_the_new_routes(place):
    _, editor = place
    assert codes(editor.upload("big.csv", bytes(2 << 20))) == ["request-too-large"]
    for headers in ({"origin": "http://elsewhere.test"}, {"host": "elsewhere.test"}):
        assert editor.http.get("/folder", headers=headers).status_code == 403
        assert editor.http.post("/folder/jobs", json={}, headers=headers).status_code == 403


def test_serve_starts_no_jobs_and_opens_no_other(editor, folder):
    assert codes(editor.http.post("/folder/jobs", json={"records": ["terms.csv"]})) == [
        "no-such-route"
    ]
    (folder / "other.yaml").write_text("inputs: [terms.csv]\ntitle: 別\n", "utf-8")
    assert editor.get("state", job="other.yaml")["proof"]["title"] == "事項索引"


def test_new_records_take_the_corrections_and_the_old_ones_are_kept(editor, folder):
    def replace(text):
        return editor.post(
            "records", source=editor.upload("terms.csv", text.encode()).json()["name"]
        )

    old = (folder / "terms.csv").read_text("utf-8")
    for heading in ("校正", "活字"):
        editor.edit(editor.ref(heading), heading=f"{heading}術").raise_for_status()
    assert replace("term,page\n校正,2026-01-02\n").status_code == 422
    assert not (folder / "kept").exists()
    answer = replace(
        old.replace("こうせい,40", "こうせい,42").replace("活字,かつじ,31\n", "")
    ).json()
    changes = {(each["change"], each["text"]) for each in answer["changes"]["items"]}
    assert changes == {("changed", "校正術　42"), ("removed", "活字術　31")}
    assert ["活字" in each["message"] for each in answer["unapplied"]] == [True]
    assert (folder / answer["kept"]).read_text("utf-8") == old


def test_the_shops_options_leave_sign_offs_standing_and_a_stale_final_is_refused(editor):
    sheets = editor.settled()["proof"]["sheets"]
    editor.post("sign-offs", pages={s["key"]: s["fingerprint"] for s in sheets[1:]}, signed=True)
    keys = {"press.marks": True, "press.bleed": "5mm", "press.multiple": 4}
    editor.post("design", changes=[{"keys": keys}]).raise_for_status()
    checked = editor.get("final")
    assert (checked["pages"], checked["preflight"], checked["unsigned"]) == (4, [], ["1"])
    pdf = editor.http.get(f"/review/final/{checked['final']}").content
    assert preflight(pdf, bleed=5, multiple=4) == []
    editor.edit(editor.ref("校正"), locators="41").raise_for_status()
    assert codes(editor.http.get(f"/review/final/{checked['final']}")) == ["final-stale"]


def test_a_book_is_given_its_folios_and_a_new_edition_is_undone_with_its_pages(editor, folder):
    def upload(pdf):
        return editor.upload("本.pdf", pdf).json()["name"]

    (folder / "terms.csv").write_text("term,page\n上製本,104\n", "utf-8")
    editor.post("book", source=upload(materials.book())).raise_for_status()
    assert editor.post("book/folio", index=0, folio="最初").status_code == 422
    editor.post("book/folio", index=0, folio="１０１").raise_for_status()
    assert editor.post("book/page", folio="104").json()["index"] == 3
    edition = upload(materials.book(inserted=1))
    (moved,) = editor.post("book/carry", edition=edition).json()["entries"]
    edits = [{"action": "change", "ref": moved["ref"], "locators": moved["pages"]}]
    taken = editor.post("book", source=edition, edits=edits)
    assert (editor.entry(moved["ref"])["tail"], editor.get("book")["files"]) == ("5", ["本-2.pdf"])
    editor.undo(taken).raise_for_status()
    assert (
        editor.entry(moved["ref"])["tail"]
        == editor.post("book/page", index=3).json()["folio"]
        == "104"
    )


def test_records_that_a_job_reads_lead_to_that_job(tmp_path):
    job = write_job(tmp_path)
    (tmp_path / "new.csv").write_text(RECORDS, "utf-8")
    assert Workspace.of(tmp_path / "terms.csv", Limits()).first_job == job
    assert Workspace.of(tmp_path / "new.csv", Limits()).first_job is None
    with pytest.raises(SakuinError, match="unreadable"):
        Workspace.of(tmp_path / "missing.csv", Limits())


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in browser is a shell script")
def test_the_browser_is_started_at_the_address(tmp_path):
    (script := tmp_path / "browser").write_text(f'#!/bin/sh\necho "$1" > {tmp_path}/asked\n')
    script.chmod(0o755)
    with serving(tmp_path, verb="open", BROWSER=str(script)) as server:
        asked = eventually(
            lambda: (tmp_path / "asked").exists() and (tmp_path / "asked").read_text()
        )
        assert asked.strip() == f"{server.url}/"
