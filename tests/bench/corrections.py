"""The wait for a correction to show, beside the time of a full build.

    python tests/bench/corrections.py

It makes the review page's requests, from saving a correction until the picture and the lines of
its page have arrived. "Settled" is until later pages, sign-off marks and checks have followed.
The server's CPU time is read from /proc. The NDC index needs ../shared/data.
"""

import random
import resource
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from measure import ROOT, SAKUIN, SHARED, measure

sys.path.insert(0, str(ROOT / "tests"))

from serve.harness import Editor, serving

NDC = SHARED / "data/ndc/ndc9-relative-index.tsv"
ROUNDS = 9
DPI = 110  # what a window of 1366×768 asks for


def cpu_of(pid):
    """Seconds used by the threads of a process and of its children."""
    seconds = 0.0
    for task in Path(f"/proc/{pid}/task").iterdir():
        seconds += int((task / "schedstat").read_text().split()[0]) / 1e9
        seconds += sum(map(cpu_of, (task / "children").read_text().split()))
    return seconds


def edits(entry, other, number):
    """By name. A new reading moves the entry to anywhere in the index."""
    ref, values = entry["ref"], entry["values"]
    added = {"heading": f"{values['heading']}{number}", "reading": f"{values['reading']}ン"}
    return {
        "locators": {"action": "change", "ref": ref, "locators": other["values"]["locators"]},
        "add": {"action": "add", **added, "locators": values["locators"]},
        "reading": {"action": "change", "ref": ref, "reading": other["values"]["reading"]},
    }


def show(editor, edit, state):
    """As the page does."""
    step = editor.post("corrections", edits=[edit]).raise_for_status().json()
    before = state["proof"]["revision"]
    while state["proof"]["revision"] == before:
        state = editor.get("state", after=state["serial"])
    place = editor.post("entry", ref=step["ref"]).raise_for_status().json()["place"]
    address = f"page/{place['revision']}/{place['sheet']}"
    editor.get(f"{address}/lines")
    editor.http.get(f"/review/{address}/picture", params={"dpi": DPI}).raise_for_status()


def any_entry(editor, chance, state):
    while True:
        number = chance.randrange(state["proof"]["sheets"][-1]["start"])
        entry = editor.post("entry", ref=number).json()
        if entry["values"]["locators"] and len(entry["ref"]["path"]) == 1:
            return entry


def full_build(job):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    wall = measure(*SAKUIN, "build", job, "-o", job.with_suffix(".pdf")).seconds
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def report(name, job):
    wall, cpu = map(median, zip(*(full_build(job) for _ in range(3)), strict=True))
    print(f"{name}: a full build takes {wall:.2f} s ({cpu:.2f} s of CPU)")
    chance = random.Random(1)
    with serving(job) as server:
        editor, pid = Editor(server.http), server.process.pid
        for kind in ("locators", "add", "reading"):
            times = []
            for number in range(ROUNDS):
                state = editor.settled()
                edit = edits(*(any_entry(editor, chance, state) for _ in range(2)), number)[kind]
                start, used = time.perf_counter(), cpu_of(pid)
                show(editor, edit, state)
                shown = time.perf_counter() - start, cpu_of(pid) - used
                editor.settled()
                times.append((*shown, time.perf_counter() - start, cpu_of(pid) - used))
            print(
                "  {:9} shown in {:.2f} s ({:.2f} s of CPU), settled in {:.2f} s ({:.2f})".format(
                    kind, *map(median, zip(*times, strict=True))
                )
            )


def job_of(folder, lines, kind):
    folder.mkdir()
    (folder / "terms.tsv").write_text("".join(lines), "utf-8")
    (folder / "job.yaml").write_text(f"inputs: terms.tsv\nkind: {kind}\n")
    return folder / "job.yaml"


def main():
    if not (NDC.exists() and Path("/proc/self/schedstat").exists()):
        print("skipped: it needs Linux, and the shared data beside the checkout")
        return
    header, *rows = NDC.read_text("utf-8").splitlines(keepends=True)
    words = [row.split("\t")[:2] for row in rows if not set(row) & set("＞>（(")]
    few = [f"{a}\t{b}\t{n % 300 + 1}\n" for n, (a, b) in enumerate(words[::20][:600])]
    with TemporaryDirectory() as folder:
        report(
            "600 entries", job_of(Path(folder, "a"), ["索引語\t読み\tページ\n", *few], "subject")
        )
        report("the NDC index", job_of(Path(folder, "b"), [header, *rows], "relative"))


if __name__ == "__main__":
    main()
