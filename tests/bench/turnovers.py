"""How well entries turn over: python tests/bench/turnovers.py [--all] [--program OTHER_SAKUIN]

Each volume is built as page JSON, and judged by the text of its lines alone. Shares are of the
entries that take more than one line.
"""

import argparse
import json
import re
import subprocess
import tempfile
from itertools import pairwise
from pathlib import Path

from measure import SAKUIN, SHARED

AOZORA, NDL = "aozora/catalogue.csv", "bibliography/ndl_pdmocr_info.csv"
# Records, kind, style, and the pages that release 0.1.0 took.
VOLUMES = [
    (AOZORA, "title", "a5-tate-3dan", 266),
    (AOZORA, "author", "a5-2col", 256),
    (NDL, "title", "a5-2col", 34),
]
MORE_VOLUMES = [
    (AOZORA, "author", "a5-tate-3dan", 276),
    (AOZORA, "title", "a5-2col", 246),
    (AOZORA, "title", "bunko-2col", 362),
    (AOZORA, "author", "bunko-tate-2dan", 512),
    (NDL, "author", "a4-3col", 29),
    (NDL, "title", "b5-tate-4dan", 30),
    ("bibliography/BCCWJ-NDC.xlsx", "title", "a5-2col", 460),
    ("ndc/ndc9-relative-index.tsv", "relative", "ndc-relative", 332),
    ("ndc/ndc9-relative-index.tsv", "subject", "bunko-2col", 408),
]

OPENING, CLOSING = "（〔［｛〈《「『【([", "）〕］｝〉》」』】)]"
NO_HEAD = (
    CLOSING + "、。，．・：；？！ー々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ,.:;?!"
)
SHORT_BRACKET = re.compile(
    "|".join(
        "{0}[^{0}{1}]{{0,10}}{1}".format(*map(re.escape, pair))
        for pair in zip(OPENING, CLOSING, strict=True)
    )
)


def one_character_turned_over(lines):
    """The heading's last line has one letter or figure, whatever marks go with it."""
    heading = "\n".join(lines).partition("\t")[0].rstrip("\n").split("\n")
    return len(heading) > 1 and sum(map(str.isalnum, heading[-1])) <= 1


def leader_alone(lines):
    return any(line.startswith("\t") for line in lines[1:])


def short_bracket_split(lines):
    ends = {len("".join(lines[:count])) for count in range(1, len(lines))}
    brackets = SHORT_BRACKET.finditer("".join(lines))
    return any(found.start() < end < found.end() for found in brackets for end in ends)


def breaks_kinsoku(lines):
    return any(
        after.startswith(tuple(NO_HEAD)) or before.rstrip().endswith(tuple(OPENING))
        for before, after in pairwise(lines)
    )


FAULTS = {
    "one character": one_character_turned_over,
    "leader alone": leader_alone,
    "bracket split": short_bracket_split,
}


def turned_over(pages):
    """The texts of the lines of each entry that has several."""
    entries = []
    for line in (line for page in pages for line in page["lines"]):
        if line["role"] == "entry":
            entries.append([line["text"]])
        elif line["role"] == "turnover":
            entries[-1].append(line["text"])
    return [lines for lines in entries if len(lines) > 1]


def built(command, records, kind, style):
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "pages.json"
        options = ["--kind", kind, "--style", style, "-o", output]
        subprocess.run(
            [*command, "build", SHARED / "data" / records, *options],
            check=True,
            capture_output=True,
        )
        return json.loads(output.read_text("utf-8"))["pages"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", action="store_true", help="more volumes and styles")
    parser.add_argument("--program", help="another installation's sakuin, to measure in its place")
    arguments = parser.parse_args()
    command = [arguments.program] if arguments.program else SAKUIN
    print(f"{'':52}{'entries':>8}", *(f"{name:>14}" for name in FAULTS), " kinsoku  pages (0.1.0)")
    for records, kind, style, released in VOLUMES + MORE_VOLUMES * arguments.all:
        pages = built(command, records, kind, style)
        entries = turned_over(pages)
        shares = (sum(map(fault, entries)) / len(entries) for fault in FAULTS.values())
        print(
            f"{Path(records).name:25}{kind:10}{style:17}{len(entries):8}",
            *(f"{share:14.2%}" for share in shares),
            f"{sum(map(breaks_kinsoku, entries)):8} {len(pages):6} ({released})",
            flush=True,
        )


if __name__ == "__main__":
    main()
