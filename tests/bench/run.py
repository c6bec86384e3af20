"""The benchmarks: python tests/bench/run.py [SUITE]... [--rounds N]

With no suite: `peers`, which sets the same records with Sakuin and with TeX; `turnovers`, which
judges how entries break; and `books`, which judges the pages found in real books.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import scaling
from measure import SAKUIN, SHARED, Measure, in_turn, measure

KWIC_LINES = 750_000
ONE_CORE = ["taskset", "-c", "0"] if shutil.which("taskset") else None


def tex(records, *flags):
    """The script times the TeX programs alone, not its own preparation."""
    said = subprocess.check_output(
        [sys.executable, SHARED / "bench" / "tex-baseline", records, *flags]
    )
    return Measure(json.loads(said)["total"])


def book_shaped(records, folder):
    """The same words with sub-entries, qualifiers, bold pages, ranges and references."""
    made = folder / f"book-{records.name}"
    made.write_bytes(
        subprocess.check_output([sys.executable, SHARED / "bench" / "make-book", records])
    )
    return made


def compare(title, contenders, rounds):
    """The last contender is the one that the others are held against."""
    results = in_turn(contenders, rounds)
    print(f"\n{title}: median of {rounds}, peak memory, and time over the last one's")
    for name, result in results.items():
        print(f"  {name:32}{result} {result.seconds / results[list(results)[-1]].seconds:5.2f}")


def peers(folder, rounds):
    has_tex = all(map(shutil.which, ("upmendex", "uplatex", "dvipdfmx", "pdfinfo")))
    if not has_tex:
        print("skipped: TeX is not installed")
    started = in_turn({"help": partial(measure, *SAKUIN, "--help")}, 9)["help"]
    print(f"  {'sakuin --help':32}{started}")
    for size, peer, flags in (("10k", "upmendex + upLaTeX + dvipdfmx", ()), ("100k", "upLaTeX + dvipdfmx, presorted", ("--presorted",))):  # fmt: skip
        flat = SHARED / "bench" / f"words-{size}.csv"
        for records in (book_shaped(flat, folder), flat):
            build = [*SAKUIN, "build", records, "-o", folder / "out.pdf"]
            contenders = {"Sakuin": partial(measure, *build)}
            contenders["Sakuin, vertical"] = partial(measure, *build, "--style", "a5-tate-3dan")
            contenders["Sakuin, galley"] = partial(measure, *build, "--stage", "galley")
            if ONE_CORE:
                contenders["Sakuin, one core"] = partial(measure, *ONE_CORE, *build)
            if has_tex:
                contenders[peer] = partial(tex, records, *flags)
            compare(records.name, contenders, rounds)
    ndc = SHARED / "data" / "ndc" / "ndc9-relative-index.tsv"
    build = partial(measure, *SAKUIN, "build", ndc, "-o", folder / "out.pdf", "--kind")
    compare(ndc.name, {kind: partial(build, kind) for kind in ("relative", "subject")}, rounds)
    books = SHARED / "data" / "aozora" / "catalogue.csv"
    build = partial(measure, *SAKUIN, "build", books, "-o", folder / "out.pdf", "--kind")
    compare(books.name, {kind: partial(build, kind) for kind in ("title", "author")}, rounds)


def script(name, folder, rounds):
    """A benchmark that is a program of its own, with options of its own."""
    print(flush=True)
    subprocess.run([sys.executable, Path(__file__).with_name(f"{name}.py")], check=True)


def kwic(folder, rounds):
    """Every word of the Aozora texts, copied until there are enough lines."""
    texts = sorted((SHARED / "data" / "aozora" / "texts").glob("*.txt"))
    options = ["--kind", "kwic", "--set", "kwic.pos=[]"]
    inputs, lines = [], 0
    while lines < KWIC_LINES:
        text = texts[len(inputs) % len(texts)]
        inputs.append(shutil.copy(text, folder / f"{len(inputs)}-{text.name}"))
        listed = subprocess.run([*SAKUIN, "build", inputs[-1], *options, "--to", "txt", "-o", "-"], capture_output=True, check=True)  # fmt: skip
        lines += sum(b"\t" in line for line in listed.stdout.splitlines())
    result = measure(*SAKUIN, "build", *inputs, *options, "-o", folder / "kwic.pdf")
    print(f"\nKWIC of {lines:,} lines, one run: {result}")


def main():
    suites = {"peers": peers, "kwic": kwic, "scaling": scaling.run}
    suites |= {
        name: partial(script, name) for name in ("turnovers", "books", "corrections", "service")
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", help=", ".join(suites))
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    if not SHARED.is_dir():
        raise SystemExit(
            "The benchmarks read their records from the shared folder beside the checkout."
        )
    for name in arguments.suites or ["peers", "turnovers", "books"]:
        with tempfile.TemporaryDirectory() as folder:
            suites[name](Path(folder), arguments.rounds)


if __name__ == "__main__":
    main()
