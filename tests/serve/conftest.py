import shutil

import pytest

from serve.harness import CHROMIUM, PATIENCE, Editor, chromium, serving, write_job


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
    for path in folder.iterdir():
        if path.is_dir():
            shutil.rmtree(path)
        elif path.name not in ("job.yaml", "style.yaml", "terms.csv"):
            path.unlink()
    write_job(folder)
    return folder


@pytest.fixture
def editor(_review, folder):
    editor = Editor(_review[0].http)
    editor.settled()
    return editor


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("there is no chromium on PATH")
    pytest.importorskip("playwright.sync_api").expect.set_options(timeout=1000 * PATIENCE)
    with chromium() as browser:
        yield browser


@pytest.fixture
def visit(browser):
    """Opens a page. Any script error, alert or request elsewhere fails the test."""
    contexts, faults = [], []

    def visit(url, locale="en"):
        contexts.append(browser.new_context(locale=locale, viewport={"width": 1366, "height": 768}))
        page = contexts[-1].new_page()
        page.set_default_timeout(1000 * PATIENCE)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("dialog", lambda box: box.accept() if box.type == "confirm" else faults.append(box))
        page.on("request", lambda sent: url in sent.url or faults.append(sent.url))
        page.goto(url)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not faults
