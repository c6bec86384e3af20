import json
import re
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from PIL import Image, ImageOps

import sakuin
from serve.harness import Editor, codes, serving, write_job


def built(folder):
    """The index as `sakuin build` compiles it from what is on the disk."""
    text = BytesIO()
    sakuin.build(folder / "job.yaml").write(text, "txt")
    return text.getvalue().decode()


def replace_in(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def marks(editor, name):
    return [sheet[name] for sheet in editor.settled()["proof"]["sheets"]]


def sign(editor, *sheets, signed=True):
    pages = {sheet["key"]: sheet["fingerprint"] for sheet in sheets}
    return editor.post("sign-offs", pages=pages, signed=signed)


@pytest.mark.parametrize("stage", ["page", "galley"])
def test_each_line_has_ink_in_its_box_on_the_picture(editor, stage):
    proof = editor.settled(stage)["proof"]
    address = f"{stage}/{proof['revision']}/0"
    png = editor.http.get(f"/review/{address}/picture?dpi=72").content
    picture, margin = Image.open(BytesIO(png)).convert("L"), proof["sheets"][0]["margin"]
    lines = editor.get(f"{address}/lines")
    assert "索引\t5, 9" in [line["text"] for line in lines]
    for line in lines:
        assert ImageOps.invert(picture.crop([edge + margin for edge in line["box"]])).getbbox()
    assert codes(editor.http.get(f"/review/{stage}/old/0/picture")) == ["proof-stale"]


def test_an_entry_shows_its_rows_and_reading(editor):
    entry = editor.entry(editor.ref("索引"))
    assert [record["source"] for record in entry["records"]] == ["terms.csv:10", "terms.csv:11"]
    assert entry["values"] == {"heading": "索引", "reading": "さくいん", "locators": "5, 9"}
    assert [action for action, can in entry["can"].items() if not can] == ["promote"]


def test_a_kwic_line_offers_only_what_can_be_done_to_it(editor, folder):
    (folder / "text.txt").write_text("活字を拾う。\n", "utf-8")
    (folder / "job.yaml").write_text("inputs: [text.txt]\nkind: kwic\n")
    entry = editor.entry(editor.ref("活字"))
    assert entry["values"]["heading"] is None
    assert [action for action, can in entry["can"].items() if can] == ["note", "break"]


@pytest.mark.parametrize(
    ("edit", "printed"),
    [
        ({"heading": "赤字入れ", "locators": "3, 4, 5"}, "赤字入れ\t3–5"),
        ({"reading": "わんわん"}, "赤字\t3, 7\n$"),
        ({"action": "merge", "text": "校正"}, "校正\t3, 7, 40"),
        ({"action": "see_also", "text": "校正"}, "赤字\t3, 7.*校正"),
        ({"action": "delete"}, "愛書家\t12\n印刷"),
    ],
)
def test_a_correction_reaches_the_build_and_is_undone(editor, folder, edit, printed):
    before, records = built(folder), (folder / "terms.csv").read_bytes()
    made = editor.edit(editor.ref("赤字"), **edit).raise_for_status()
    assert re.search(printed, built(folder))
    assert marks(editor, "changed")[0]
    assert (folder / "terms.csv").read_bytes() == records
    editor.undo(made).raise_for_status()
    assert built(folder) == before
    assert not any(marks(editor, "changed"))
    assert codes(editor.undo(made)) == ["undo-stale"]


def test_an_entry_is_followed_through_a_correction_and_a_new_export(editor, folder):
    ref = editor.ref("活字")
    editor.edit(ref, heading="和文活字", reading="わぶんかつじ").raise_for_status()
    moved = editor.entry(ref)
    assert (moved["values"]["heading"], moved["place"]["sheet"]) == ("和文活字", 2)
    replace_in(folder / "terms.csv", "愛書家,", "青焼き,あおやき,1\n愛書家,")
    assert editor.entry(moved["ref"])["records"][0]["source"] == "terms.csv:7"


@pytest.mark.parametrize(
    ("edit", "code"),
    [
        ({"heading": " "}, "bad-value"),
        ({"action": "merge", "text": "朱筆"}, "target-unknown"),
        ({"action": "merge", "text": "赤字"}, "target-itself"),
        ({"action": "accept", "text": "look-alike"}, "finding-gone"),
        ({"action": "rename"}, "request-unreadable"),
    ],
)
def test_a_senseless_edit_never_reaches_the_file(editor, folder, edit, code):
    assert codes(editor.edit(editor.ref("赤字"), **edit)) == [code]
    assert not (folder / "corrections.yaml").exists()


def test_of_editors_at_one_entry_one_wins_and_the_others_learn_its_value(editor):
    ref = editor.ref("印刷")
    with ThreadPoolExecutor(4) as threads:
        replies = list(threads.map(lambda n: editor.edit(ref, locators=str(n)), range(21, 25)))
    (won,) = [reply.json()["corrections"][0] for reply in replies if reply.status_code == 200]
    current = [r.json()["current"]["values"]["locators"] for r in replies if r.status_code == 409]
    assert current == [won["locators"]] * 3


def test_editors_at_different_entries_lose_nothing(editor, folder):
    refs = [editor.ref(heading) for heading in ("愛書家", "印刷", "活字", "校正", "索引")]
    with ThreadPoolExecutor(5) as threads:
        replies = list(threads.map(lambda ref: editor.edit(ref, locators="999"), refs))
    assert [reply.status_code for reply in replies] == [200] * 5
    assert built(folder).count("\t999") == 5


def test_an_edit_on_disk_or_a_deletion_makes_an_edit_stale(editor, folder):
    changed, deleted = editor.ref("印刷"), editor.ref("活字")
    replace_in(folder / "terms.csv", "いんさつ,20", "いんさつ,200")
    assert editor.edit(changed, locators="21").json()["current"]["values"]["locators"] == "200"
    editor.edit(deleted, "delete").raise_for_status()
    assert codes(editor.edit(deleted, locators="1")) == ["entry-gone"]


def test_undo_spares_a_correction_that_another_builds_on(editor, folder):
    first = editor.edit(editor.ref("印刷"), heading="印刷術")
    editor.edit(editor.ref("印刷術"), locators="21").raise_for_status()
    assert codes(editor.undo(first)) == ["undo-built-on"]
    assert "印刷術\t21" in built(folder)


def test_accepting_empties_the_work_list_and_a_note_joins_it(editor):
    items = editor.get("worklist")["items"]
    assert {"guessed-reading", "near-duplicate"} <= {item["code"] for item in items}
    for item in items:
        editor.edit(item["ref"], "accept", text=item["code"]).raise_for_status()
    editor.edit(editor.ref("校正"), "note", text="著者に確認").raise_for_status()
    editor.settled()
    (note,) = editor.get("worklist")["items"]
    assert (note["ref"]["path"], note["acceptable"]) == (["校正"], False)
    assert "著者に確認" in note["message"]


def test_a_broken_file_keeps_the_last_good_proof(editor, folder):
    good, ref = editor.settled()["proof"], editor.ref("校正")
    (folder / "style.yaml").write_text("extends: other.yaml\n")
    state = editor.settled()
    assert [error["code"] for error in state["errors"]] == ["unreadable"]
    assert state["proof"] == good
    assert editor.headings("こうせい") == ["校正"]
    assert codes(editor.edit(ref, locators="1")) == ["proof-broken"]
    (folder / "other.yaml").write_text("extends: a5-tate-3dan\n")
    state = editor.settled()
    assert (state["errors"], state["proof"]["rightBound"]) == ([], True)
    (folder / "other.yaml").unlink()


def test_an_error_in_new_records_is_cured_in_their_new_style(editor, folder):
    (folder / "new.yaml").write_text("extends: a5-2col\ninput: {markup: true}\n")
    (folder / "new.csv").write_text("term,page\n<b>アキ,1\n", "utf-8")
    (folder / "job.yaml").write_text("inputs: [new.csv]\nstyle: new.yaml\n")
    assert [error["code"] for error in editor.settled()["errors"]] == ["markup-unclosed"]
    (folder / "new.yaml").write_text("extends: a5-2col\n")
    assert editor.headings("アキ") == ["<b>アキ"]


def test_a_correction_that_breaks_the_job_can_be_undone(editor, folder):
    (folder / "terms.csv").write_text("term,page\nアキ,1\n", "utf-8")
    (folder / "style.yaml").write_text("extends: a5-2col\ninput: {markup: true}\n")
    made = editor.edit(editor.ref("アキ"), heading="<b>アキ")
    assert editor.settled()["isBroken"]
    editor.undo(made).raise_for_status()
    assert editor.settled()["errors"] == []


def test_a_page_that_changes_loses_its_sign_off(editor):
    first, second, *_ = editor.settled()["proof"]["sheets"]
    sign(editor, first, second).raise_for_status()
    editor.edit(editor.ref("校正"), locators="41").raise_for_status()
    assert codes(sign(editor, first)) == ["page-stale"]
    assert marks(editor, "signOff")[:3] == ["lapsed", "signed", None]
    assert marks(editor, "lapseReason")[0]["code"] == "lapsed-by-change"
    sign(editor, second, signed=False).raise_for_status()
    assert marks(editor, "signOff")[:3] == ["lapsed", None, None]


def test_a_frozen_round_is_what_later_changes_are_shown_against(editor, folder):
    editor.edit(editor.ref("印刷"), locators="21").raise_for_status()
    revision = editor.settled()["pageRevision"]
    editor.post("rounds", round=1, revision=revision).raise_for_status()
    assert codes(editor.post("rounds", round=1, revision=revision)) == ["round-stale"]
    assert not any(marks(editor, "changed"))
    editor.edit(editor.ref("校正"), locators="41").raise_for_status()
    assert marks(editor, "changed")[:2] == [True, False]
    changes = editor.get("changes")
    assert [(each["was"], each["text"]) for each in changes["items"]] == [("校正　40", "校正　41")]
    assert changes["pages"] == [{"sheet": 0, "folio": "1"}]
    frozen = editor.http.get("/review/rounds/1").content
    assert frozen == (folder / "job-rounds/round-1.pdf").read_bytes()
    expected = BytesIO()
    sakuin.build(folder / "job.yaml", settings={"proof.round": 2}).write(expected)
    assert editor.http.get("/review/download/page").content == expected.getvalue()


@pytest.mark.parametrize(
    ("text", "code"), [("{", "rounds-unreadable"), (json.dumps({"version": 2}), "newer-format")]
)
def test_rounds_that_cannot_be_read_are_never_overwritten(editor, folder, text, code):
    (folder / "job-rounds").mkdir()
    (folder / "job-rounds/rounds.json").write_text(text)
    state = editor.settled()
    assert [error["code"] for error in state["errors"]] == [code]
    assert codes(sign(editor, state["proof"]["sheets"][0])) == [code]
    assert (folder / "job-rounds/rounds.json").read_text() == text


def test_a_page_elsewhere_can_neither_read_nor_edit_the_job(editor, folder):
    edit = {"edits": [{"ref": editor.ref("校正"), "action": "delete"}]}
    for headers in ({"origin": "http://elsewhere.test"}, {"host": "elsewhere.test"}):
        assert editor.http.get("/review/state", headers=headers).status_code == 403
        reply = editor.http.post("/review/corrections", json=edit, headers=headers)
        assert reply.status_code == 403
    assert not (folder / "corrections.yaml").exists()


def test_what_was_acknowledged_survives_kill_9(tmp_path):
    job = write_job(tmp_path)
    with serving(job) as server:
        editor = Editor(server.http)
        sign(editor, editor.settled()["proof"]["sheets"][1]).raise_for_status()
        editor.edit(editor.ref("校正"), locators="41").raise_for_status()
        server.process.kill()
    with serving(job) as server:
        editor = Editor(server.http)
        assert editor.entry(editor.ref("校正"))["values"]["locators"] == "41"
        assert marks(editor, "signOff")[1] == "signed"
