import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from sakuin.model.diagnostics import SakuinError
from sakuin.proof.corrections import append, load, locked, new_correction, remove
from sakuin.proof.corrections.file import dismiss_lost, lost

TYPED = """\
# 初校の赤字
version: 1
corrections:
  # 著者の指示
  - entry:
      term: 索引   # 旧版から
    delete: true

  -
    entry: {term: 印刷}
    note: |
      一行目
      二行目
# ここまで
"""


def note(text):
    return new_correction({"entry": {"term": "ねこ"}, "note": text})


def listed(path):
    return [filed.correction for filed in load(path)]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "corrections.yaml"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_append_and_undo_leave_what_was_typed_byte_for_byte(path, encoding, newline):
    typed = TYPED.replace("\n", newline).encode(encoding)
    path.write_bytes(typed)
    append(path, note("あ"))
    assert path.read_bytes().startswith(typed)
    assert listed(path)[2:] == [note("あ")]
    assert remove(path, note("あ"))
    assert path.read_bytes() == typed
    assert not remove(path, note("あ"))


def test_removing_a_typed_correction_keeps_the_comment_lines(path):
    path.write_text(TYPED, "utf-8")
    for correction in listed(path):
        remove(path, correction)
    assert load(path) == []
    assert path.read_text("utf-8").count("# ") == 3


@pytest.mark.parametrize(
    "typed",
    ["# メモ", "# メモ\nversion: 1", "corrections: [] # メモ\nversion: 1\n",
     "# メモ\ncorrections:\n", "# メモ\ncorrections: [{add: {term: あ}}]", "# メモ\n{version: 1}",
     "# メモ\n---\nversion: 1\n...\n"],
)  # fmt: skip
def test_any_shape_of_file_can_be_added_to(path, typed):
    path.write_bytes(typed.encode("cp932"))
    before = listed(path)
    append(path, note("𠮷"))
    assert listed(path) == [*before, note("𠮷")]
    assert "# メモ" in path.read_text("utf-8")


@pytest.mark.parametrize(
    "text", ["007", "no", "null", "a: b", "#1", "'\"", "a\nb", "- x", "あ　い", "\x07"]
)
def test_any_text_comes_back_as_it_was(path, text):
    correction = new_correction({"entry": {"term": text}, "heading": text, "note": text})
    append(path, correction)
    assert listed(path) == [correction]


@pytest.mark.parametrize("typed", ["corrections: [", "version: 2\n", "- a\n"])
def test_a_file_that_is_not_understood_is_never_overwritten(path, typed):
    path.write_text(typed)
    with pytest.raises(SakuinError):
        append(path, note("あ"))
    assert path.read_text() == typed


def test_a_write_that_fails_leaves_the_file_whole(path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    path.write_text(TYPED, "utf-8")
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(SakuinError, match="No space"):
        append(path, note("あ"))
    assert path.read_text("utf-8") == TYPED


def test_threads_and_another_process_lose_nothing(path):
    script = (
        "import sys, pathlib; from sakuin.proof.corrections import *; print(flush=True)\n"
        "for n in range(20):\n"
        "    append(pathlib.Path(sys.argv[1]), new_correction({'add': {'term': n}}))"
    )
    with subprocess.Popen([sys.executable, "-c", script, path], stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        with ThreadPoolExecutor(3) as pool:
            list(pool.map(lambda n: append(path, note(f"n{n}")), range(20)))
    assert len({repr(each) for each in listed(path)}) == 40


def test_the_lock_nests(path):
    with locked(path):
        append(path, note("あ"))
    assert listed(path) == [note("あ")]


def dated(text):
    return new_correction({**note(text).as_keys(), "by": "甲", "date": "2026-01-05T09:00:00+09:00"})


def test_an_older_copy_saved_over_the_file_is_noticed_until_it_is_put_right(review):
    path = review.records("term,page\nねこ,1\n").corrections
    append(path, dated("あ"))
    in_an_editor = path.read_text("utf-8")
    append(path, dated("い"), dated("う"))
    path.write_text(in_an_editor + "- add: {term: いぬ, page: 2}\n", "utf-8")
    append(path, dated("え"))
    assert lost(path) == [dated("い"), dated("う")]
    warning, _ = review.warnings()
    with path.open("a", encoding="utf-8") as file:
        file.write(f"- {warning.details['keys']}\n")
    assert (warning.code, lost(path)) == ("correction-lost", [dated("う")])
    dismiss_lost(path)
    assert (review.warnings(), len(listed(path))) == ([], 4)


def test_what_is_deleted_on_purpose_is_not_lost(path):
    append(path, dated("あ"), dated("い"))
    append(path, dated("う"))
    remove(path, dated("う"))
    path.write_text(path.read_text("utf-8").rpartition("- entry")[0], "utf-8")
    assert (listed(path), lost(path)) == ([dated("あ")], [])
    path.unlink()
    append(path, dated("え"))
    assert lost(path) == []
