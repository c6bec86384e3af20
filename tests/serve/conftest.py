import shutil

import pytest

from serve.harness import Editor, serving, write_job


@pytest.fixture(scope="session")
def _review(tmp_path_factory):
    job = write_job(tmp_path_factory.mktemp("review"))
    with serving(job) as server:
        Editor(server.http).settled()
        yield server, job.parent


@pytest.fixture
def folder(_review):
    """The folder of the job under review, as it was at first. One server follows it throughout."""
    folder = _review[1]
    (folder / "corrections.yaml").unlink(missing_ok=True)
    shutil.rmtree(folder / "job-rounds", ignore_errors=True)
    write_job(folder)
    return folder


@pytest.fixture
def editor(_review, folder):
    editor = Editor(_review[0].http)
    editor.settled()
    return editor
