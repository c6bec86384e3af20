"""How often a guessed reading agrees with the one that the data gives.

python tests/bench/guess_rates.py ../shared/data
"""

import csv
import sys
from pathlib import Path

from sakuin.collate import Collation
from sakuin.collate.dictionary import Dictionary
from sakuin.collate.readings import Reader
from sakuin.model.scripts import find_kanji, spoken
from sakuin.style.load import load_style


def read(path, delimiter):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def main(data):
    terms = read(data / "ndc/ndc9-relative-index.tsv", "\t")
    works = read(data / "aozora/catalogue.csv", ",")
    sets = {
        "NDC index terms": {(row["索引語"], row["読み"]) for row in terms},
        "Aozora titles": {(row["作品名"], row["作品名読み"]) for row in works},
        "Aozora names": {(f"{r['姓']} {r['名']}", f"{r['姓読み']} {r['名読み']}") for r in works},
    }
    style, reader = load_style(), Reader(Dictionary({}))
    collation = Collation(style.sort, style.groups)

    def sounds(reading):
        return "".join(filter(str.isalnum, spoken(reading)))

    for name, pairs in sets.items():
        both = [
            (sounds(reader.guess(t)), sounds(r)) for t, r in pairs if find_kanji(t) and r.strip()
        ]
        same = sum(guess == given for guess, given in both)
        initial = sum(collation.base(guess)[0] == collation.base(given)[0] for guess, given in both)
        print(
            f"{name}: {len(both)}, whole {same / len(both):.1%},",
            f"first kana {initial / len(both):.1%}",
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
