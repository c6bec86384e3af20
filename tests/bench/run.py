"""The benchmarks: python tests/bench/run.py [peers] [kwic] [scaling] [--rounds N]

`peers`, the default, sets the same records with Sakuin and with each peer that is installed.
"""

import argparse
import csv
import importlib.util
import json
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from functools import partial
from pathlib import Path

import scaling
from measure import SAKUIN, SHARED, Measure, in_turn, measure

KWIC_LINES = 750_000
TYPST = """#set page(paper: "a5", margin: (x: 13.5mm, y: 17mm), columns: 2)
#set text(font: "Noto Serif JP", size: 2.75mm, lang: "ja")
#set par(hanging-indent: 2em, spacing: 1.25mm, leading: 1.25mm)
#for (term, pages) in json("index.json") [#par[#term#box(width: 1fr, repeat[…])#pages]]
"""


def tex(records, *flags):
    """The script times the TeX programs alone, not its own preparation."""
    said = subprocess.check_output(
        [sys.executable, SHARED / "bench" / "tex-baseline", records, *flags]
    )
    return Measure(json.loads(said)["total"])


def typst(records, folder):
    pages = defaultdict(list)
    with records.open(encoding="utf-8", newline="") as file:
        for term, reading, page in list(csv.reader(file))[1:]:
            pages[reading, term].append(int(page))
    entries = [
        (term, ", ".join(map(str, sorted(each)))) for (_, term), each in sorted(pages.items())
    ]
    (folder / "index.json").write_text(json.dumps(entries), "utf-8")
    (folder / "index.typ").write_text(TYPST, "utf-8")
    fonts = importlib.util.find_spec("pylopdf_fonts_jp").submodule_search_locations[0]
    script = "import sys, typst; typst.compile(sys.argv[1], output=sys.argv[1] + '.pdf', font_paths=sys.argv[2:])"
    return measure(sys.executable, "-c", script, folder / "index.typ", fonts)


def peers(folder, rounds):
    has_tex = all(map(shutil.which, ("upmendex", "uplatex", "dvipdfmx", "pdfinfo")))
    has_typst = importlib.util.find_spec("typst")
    for name, present in (("TeX", has_tex), ("Typst (pip install typst)", has_typst)):
        if not present:
            print(f"skipped: {name} is not installed")
    started = in_turn({"help": partial(measure, *SAKUIN, "--help")}, 9)["help"]
    print(f"  {'sakuin --help':32}{started}")
    for size, peer, flags in (("10k", "upmendex + upLaTeX + dvipdfmx", ()), ("100k", "upLaTeX + dvipdfmx, presorted", ("--presorted",))):  # fmt: skip
        records = SHARED / "bench" / f"words-{size}.csv"
        build = partial(measure, *SAKUIN, "build", records, "-o", folder / "out.pdf")
        contenders = {
            "Sakuin": build,
            "Sakuin, vertical": partial(build, "--style", "a5-tate-3dan"),
        }
        if has_tex:
            contenders[peer] = partial(tex, records, *flags)
        if has_typst:
            contenders["Typst, presorted"] = partial(typst, records, folder)
        results = in_turn(contenders, rounds)
        print(
            f"\n{records.name}: median of {rounds}, peak memory, and Sakuin's time over this one's"
        )
        for name, result in results.items():
            print(f"  {name:32}{result} {results['Sakuin'].seconds / result.seconds:5.2f}")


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
    import pypdfium2

    print(
        f"\nKWIC of {lines:,} lines, {len(pypdfium2.PdfDocument(folder / 'kwic.pdf')):,} pages, one run: {result}"
    )


def main():
    suites = {"peers": peers, "kwic": kwic, "scaling": scaling.run}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", help=", ".join(suites))
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    if not SHARED.is_dir():
        raise SystemExit(
            "The benchmarks read their records from the shared folder beside the checkout."
        )
    for name in arguments.suites or ["peers"]:
        with tempfile.TemporaryDirectory() as folder:
            suites[name](Path(folder), arguments.rounds)


if __name__ == "__main__":
    main()
