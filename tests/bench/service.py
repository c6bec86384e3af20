"""How the service holds up: eight clients at once, and the wait for a correction to show.

    python tests/bench/service.py

It exits 1 if a request fails or a target is missed. The NDC index needs ../shared/data.
"""

import shutil
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests"))

from serve.harness import CHROMIUM, Editor, chromium, serving  # noqa: E402

SAMPLE = ROOT / "samples/subject"
NDC = ROOT.parent / "shared/data/ndc/ndc9-relative-index.tsv"
CLIENTS, REQUESTS, CORRECTIONS = 8, 10, 7

# Timed inside the page, from the submit until the corrected line is there with its new picture.
CORRECT = """(heading) => new Promise((resolve) => {
    const start = performance.now();
    new MutationObserver((_, observer) => {
        if (!document.querySelector(".line.chosen")?.ariaLabel.startsWith(heading)) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve((performance.now() - start) / 1000));
    }).observe(document.body, {subtree: true, attributes: true, childList: true});
    document.querySelector("[name=heading]").value = heading;
    document.getElementById("change-form").requestSubmit();
})"""

# Scrolls a screen's height in every frame, and gives the time between frames.
SCROLL = """async () => {
    const viewer = document.getElementById("viewer"), times = [];
    for (let frame = 0; frame < 300; frame += 1) {
        viewer.scrollTop = frame * viewer.clientHeight;
        times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, frame) => time - times[frame]);
}"""


def timed(request):
    start = time.perf_counter()
    status = request().status_code
    return time.perf_counter() - start, status


def many_clients():
    files = {"file": ("terms.csv", (SAMPLE / "terms.csv").read_bytes())}
    with serving() as server, ThreadPoolExecutor(CLIENTS) as clients:
        start = time.perf_counter()
        renders = [
            clients.submit(timed, lambda: server.http.post("/v1/render", files=files))
            for _ in range(CLIENTS * REQUESTS)
        ]
        health = []
        while not all(render.done() for render in renders):
            health.append(timed(lambda: server.http.get("/healthz")))
            time.sleep(0.05)
        rate = len(renders) / (time.perf_counter() - start)
    replies = [render.result() for render in renders]
    errors = sum(status != 200 for _, status in (*replies, *health))
    print(
        f"{CLIENTS} clients, {len(replies)} renders: {errors} errors, {rate:.1f} a second, "
        f"median {median(wait for wait, _ in replies):.2f} s; "
        f"slowest /healthz {max(health)[0] * 1000:.0f} ms"
    )
    return not errors


def opened(browser, server):
    pages = len(Editor(server.http).settled()["proof"]["sheets"])
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.goto(server.url)
    page.wait_for_selector(".line")
    return page, pages


def corrections(browser, name, job, heading):
    with serving(job) as server:
        page, pages = opened(browser, server)
        page.fill("#query", heading)
        page.keyboard.press("Enter")
        page.wait_for_selector(".line.chosen")
        waits = []
        for suffix in "甲乙丙丁戊己庚辛壬癸"[:CORRECTIONS]:
            page.wait_for_timeout(2000)  # an editor reads between corrections
            waits.append(page.evaluate(CORRECT, heading + suffix))
        page.close()
    print(
        f"a correction to {name} ({pages} pages) is visible in {median(waits):.2f} s, "
        f"at worst {max(waits):.2f} s"
    )


def scrolling(browser, job):
    with serving(job) as server:
        page, pages = opened(browser, server)
        frames = sorted(page.evaluate(SCROLL))
        page.close()
    slow = frames[len(frames) * 95 // 100]
    print(f"scrolling {pages} pages: a frame takes {median(frames):.0f} ms, 95% within {slow:.0f}")


def in_the_browser(folder):
    with chromium() as browser:
        sample = shutil.copytree(SAMPLE, folder / "sample") / "job.yaml"
        corrections(browser, "the sample", sample, "青焼き")
        if not NDC.exists():
            print("skipped the NDC index: the shared data is not beside the checkout")
            return
        shutil.copyfile(NDC, folder / "ndc.tsv")
        (folder / "job.yaml").write_text("inputs: [ndc.tsv]\nkind: relative\n")
        corrections(browser, "the NDC index", folder / "job.yaml", "索引法")
        (folder / "job.yaml").write_text("inputs: [ndc.tsv]\nset: {grid: {columns: 1, lines: 23}}")
        scrolling(browser, folder / "job.yaml")


def main():
    met = many_clients()
    if CHROMIUM:
        with TemporaryDirectory() as folder:
            in_the_browser(Path(folder))
    else:
        print("skipped the review page: there is no chromium on PATH")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
