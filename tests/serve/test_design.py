import random

import pytest

from sakuin.model.diagnostics import SakuinError
from sakuin.pipeline.compile import styled
from sakuin.serve.workspace.design import Change, change_style, describe
from sakuin.style.job_file import load_job

STYLE = """\
# 社の標準体裁
extends: a5-2col   # 第2版から
grid:
  pitch: 17H  # 著者の希望
groups.labels: {latin: 欧文}
"""
JOBS = {
    "own style file": "inputs: [terms.csv]  # 原稿\nstyle: style.yaml\n",
    "both": "inputs: [terms.csv]\nstyle: style.yaml\nset:\n  type.size: 10Q  # 詰める\n",
    "named style": "inputs: terms.csv\nstyle: b5-3col  # 大きく\nset: {grid: {gap: 3}}\n",
    "no style": "# 最小\ninputs: [terms.csv]\n",
    "inline style": "inputs: [terms.csv]\nstyle:\n  extends: a5-2col  # 基本\n  type: {size: 12Q}\n",
    "parts": "style: style.yaml\nparts:\n  - inputs: [terms.csv]  # 事項\n  - inputs: [terms.csv]\n",
}


@pytest.fixture
def job(tmp_path):
    (tmp_path / "style.yaml").write_text(STYLE, "utf-8")
    (tmp_path / "job.yaml").write_text(JOBS["own style file"], "utf-8")
    return tmp_path / "job.yaml"


def change(job, part=0, **keys):
    dotted = {name.replace("__", "."): value for name, value in keys.items()}
    return change_style(job, job.parent, [Change(part=part, keys=dotted)])


def style_of(job, part=0):
    return styled(load_job(job).parts[part], trusted=True).style


def texts(job):
    return {path.name: path.read_bytes() for path in job.parent.glob("*.yaml")}


def test_a_change_goes_into_the_style_and_all_else_stays_as_typed(job):
    undo = change(job, grid__pitch="18H", folio__start=301)
    assert (
        job.with_name("style.yaml").read_text("utf-8")
        == STYLE.replace("17H", "18H") + "folio:\n  start: 301\n"
    )
    change_style(job, job.parent, undo)
    assert job.with_name("style.yaml").read_text("utf-8") == STYLE
    assert sorted(path.name for path in job.parent.iterdir()) == ["job.yaml", "style.yaml"]


@pytest.mark.parametrize("form", JOBS)
def test_any_change_takes_effect_keeps_the_comments_and_is_undone(job, form):
    job.write_text(JOBS[form], "utf-8")
    values = {
        "type.size": ["9Q", "12.5Q"], "grid.lines": [12, 20], "grid.chars": [8, 9], "grid.columns": [1, 3],
        "title": ["true", "1e3", "索引: #1"], "entries.leader": ["", "‥"], "locators.separator": [", ", "、"],
        "paragraphs.group.lines": [1, 3], "folio.format": ["- {n} -"], "direction": ["vertical"],
    }  # fmt: skip
    chance, first, undo = random.Random(form), style_of(job), []
    for key in chance.sample(sorted(values), 6):
        value = chance.choice(values[key])
        undo = change(job, **{key: value}) + undo
        shown = describe(job, job.parent, 0)
        found = shown["values"]
        for step in key.split("."):
            found = found[step]
        assert (found, key in shown["own"]) == (value, True)
    written = b"".join(texts(job).values()).decode()
    assert all(line.partition("#")[2] in written for line in (JOBS[form] + STYLE).splitlines())
    change_style(job, job.parent, undo)
    assert style_of(job) == first


def test_a_part_is_changed_alone(job):
    job.write_text(JOBS["parts"], "utf-8")
    change(job, 1, extends="a5-tate-3dan")
    change(job, 0, grid__columns=3)
    assert [(style_of(job, n).direction, style_of(job, n).grid.columns) for n in (0, 1)] == [
        ("horizontal", 3),
        ("vertical", 3),
    ]
    assert job.with_name("style.yaml").read_text("utf-8") == STYLE


def test_counts_stay_while_they_fit_and_are_fitted_again_when_they_do_not(job):
    change(job, grid__chars=20, grid__lines=40)
    change(job, type__size="11.5Q")
    assert style_of(job).grid.chars == 20
    change(job, type__size="16Q")
    assert describe(job, job.parent, 0)["fitted"]["grid.chars"] == 14


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"grid.pitch": "5H"}, "pitch-too-small"), ({"grid.chars": 99}, "grid-too-large"),
        ({"type.size": "大"}, "bad-value"), ({"grid.pitch.x": 1}, "request-unreadable"),
        ({"inputs": ["other.csv"]}, "request-unreadable"), ({"press.profile": "../x.icc"}, "not-in-folder"),
        ({"extends": "../other.yaml"}, "not-in-folder"), ({"fonts.mincho": [{"file": "../x.otf"}]}, "not-in-folder"),
    ],
)  # fmt: skip
def test_a_refused_change_writes_nothing(job, keys, code):
    before = texts(job)
    with pytest.raises(SakuinError) as refused:
        change(job, **keys)
    assert (refused.value.diagnostics[0].code, texts(job)) == (code, before)


def test_a_style_that_other_jobs_share_is_left_alone(job):
    (inner := job.parent / "hon").mkdir()
    (inner / "job.yaml").write_text("inputs: [terms.csv]\nstyle: ../style.yaml\n")
    change_style(inner / "job.yaml", job.parent, [Change(keys={"grid.pitch": "20H"})])
    assert str(style_of(inner / "job.yaml").grid.pitch) == "20H"
    assert job.with_name("style.yaml").read_text("utf-8") == STYLE


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_a_file_saved_on_windows_is_changed_too(job, encoding):
    job.with_name("style.yaml").write_bytes(STYLE.replace("\n", "\r\n").encode(encoding))
    change(job, groups__format="𠮷{label}")
    assert style_of(job).groups.format == "𠮷{label}"
    saved = (
        job.with_name("style.yaml")
        .read_bytes()
        .decode("utf-8" if encoding == "cp932" else encoding)
    )
    assert saved.startswith(STYLE.replace("\n", "\r\n"))


def test_a_copy_is_kept_where_a_comment_goes_with_its_key(job):
    change(job, grid__pitch=None)
    assert (job.parent / "kept/style.yaml").read_text("utf-8") == STYLE
