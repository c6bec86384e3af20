import pytest

import sakuin
from sakuin.model.diagnostics import SakuinError
from sakuin.pipeline.new_job import start_job
from sakuin.proof.rounds import Rounds
from support.commands import run


def test_a_new_job_files_qualifiers_as_ties(tmp_path):
    (tmp_path / "用語: #1.csv").write_text("語,ページ\nICカード,1\nIC（電子工学）,2\n", "utf-8")
    keys = {"input": {"columns": {"term": "語"}}, "sort": {"by": "letter"}}
    document = sakuin.build(start_job(tmp_path, ["用語: #1.csv"], title="no", keys=keys))
    assert [e.heading for e in document.index.entries[1:]] == ["IC（電子工学）", "ICカード"]
    assert (document.job.title, document.parts[0].style.sort.by) == ("no", "letter")


@pytest.mark.parametrize("wrong", [{"style": "a5-none"}, {"keys": {"page": {"sise": "A5"}}}])
def test_nothing_is_written_for_a_job_that_could_not_be_built(tmp_path, wrong):
    with pytest.raises(SakuinError):
        start_job(tmp_path, **wrong)
    assert not list(tmp_path.iterdir())


def test_a_build_prints_the_round_after_the_frozen_one(tmp_path):
    job = start_job(tmp_path)
    with Rounds(job).changing() as register:
        register.freeze({})

    def pages(*options):
        return run("build", job, "--to", "svg", "-o", tmp_path / "a.svg", *options)

    pages("--deps", tmp_path / "a.d")
    assert "再校" in next(tmp_path.glob("*.svg")).read_text("utf-8")
    assert "rounds.json" in (tmp_path / "a.d").read_text("utf-8")
    pages("--set", "proof.round=3")
    assert "三校" in next(tmp_path.glob("*.svg")).read_text("utf-8")
