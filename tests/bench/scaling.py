"""What ten times the input costs, for every kind, for checks and diff, and for awkward shapes.

The time of a run on next to no input is taken off both sizes, so that start-up hides nothing.
"""

import csv
import os
import random

from measure import SAKUIN, SHARED, measure

TINY = 10
TRIES = (
    3  # of each size in turn; the best counts, since a difference of two times doubles their noise
)


def words():
    with (SHARED / "bench" / "words-100k.csv").open(encoding="utf-8", newline="") as file:
        return list({term: reading for term, reading, _ in list(csv.reader(file))[1:]}.items())


def table(rows):
    lines = [list(rows[0]), *(list(row.values()) for row in rows)]
    return "csv", "".join(",".join(f'"{cell}"' for cell in line) + "\n" for line in lines)


def terms(pool, count):
    return table(
        [{"term": t, "reading": r, "page": n % 900 + 1} for n, (t, r) in enumerate(pool[:count])]
    )


def works(pool, count):
    rng = random.Random(1)
    return table([
        {"id": n, "author": pool[n // 5][0], "author_reading": pool[n // 5][1],
         "title": f"{pool[n][0]}と{pool[n + 1][0]}", "title_reading": f"{pool[n][1]}と{pool[n + 1][1]}",
         "year": 1970 + n % 9, "class": f"{n % 1000:03}", "keywords": "；".join(t for t, _ in rng.sample(pool[:count], 2))}
        for n in range(count)
    ])  # fmt: skip


def thesaurus(pool, count):
    return table(
        [
            {"term": t, "reading": r, "bt": pool[n // 9][0] if n else ""}
            for n, (t, r) in enumerate(pool[:count])
        ]
    )


def prose(pool, count, paragraph=300):
    rng = random.Random(1)
    text = "".join(
        rng.choice(pool)[0] + rng.choice(["の", "と", "、", "を。"]) for _ in range(count // 3)
    )[:count]
    return "txt", "\n".join(text[n : n + paragraph] for n in range(0, count, paragraph)) + "\n"


def wlsp(pool, count):
    rows = (
        f"{n:06},{n:05},A,体,関係,存在,成立,1.{1000 + n // 100},{n // 10 % 10 + 1:02},01,{n % 10 + 1:02},{t},{t},{r},{r[::-1]}\n"
        for n, (t, r) in enumerate(pool[:count], 1)
    )
    return "txt", "".join(rows)


def schedule(pool, count):
    return "txt", "".join(
        f"{n:08}A{f'{n // 100:03}.{n % 100:02}':19}00010 {t}\r\n"
        for n, (t, _) in enumerate(pool[:count])
    )


def kanseki(pool, count):
    return "txt", "".join(
        f"nu:{n:07}\nfi:史部\nsf:{pool[n // 50][0]}類\nti:{t},二卷\nau:清,{pool[n // 5][0]},撰\n\n"
        for n, (t, _) in enumerate(pool[:count], 1)
    )


# Name: the kind, what makes its input, and the larger size.
CASES = {
    "subject": ("subject", terms, 100_000),
    "author": ("author", works, 60_000),
    **{kind: (kind, terms, 50_000) for kind in ("permuted", "relative")},
    **{kind: (kind, works, 20_000) for kind in ("title", "keyword", "keyword-stats", "kwoc", "classified")},
    "thesaurus": ("thesaurus", thesaurus, 20_000),
    "kwic": ("kwic", prose, 300_000),
    "text": ("text", prose, 500_000),
    "wlsp": ("wlsp", wlsp, 90_000),
    "schedule": ("schedule", schedule, 50_000),
    "catalogue": ("catalogue", kanseki, 20_000),
    "one heading's locators": ("subject", lambda _, count: table([{"term": "あ", "page": 2 * n + 1} for n in range(count)]), 50_000),
    "one paragraph": ("text", lambda pool, count: prose(pool, count, count), 1_000_000),
    "one parent's children": (
        "subject",
        lambda pool, count: table([{"term": "あ", "sub": t, "sub_reading": r, "page": 1} for t, r in pool[:count]]),
        50_000,
    ),
    "check": ("subject", terms, 100_000),
    "diff": ("subject", terms, 90_000),
}  # fmt: skip


def seconds(name, kind, made, folder):
    suffix, content = made
    records, out = folder / f"records.{suffix}", folder / "out.pdf"
    records.write_text(content, "utf-8")
    command = [*SAKUIN, "build", records, "--kind", kind, "-o", out]
    if name == "check":
        command = [*SAKUIN, "check", records]
    elif name == "diff":
        measure(*command[:-1], folder / "old.pdf")
        records.write_text(content + "ああ,ああ,1\n", "utf-8")
        measure(*command)
        command = [*SAKUIN, "diff", folder / "old.pdf", out]
    return measure(*command, accept=(1,) if name == "diff" else (0,)).seconds


def run(folder, rounds):
    pool = words()
    print(f"\n{'':26}{'size':>10}  a tenth    whole   ratio  less start-up")
    for name, (kind, make, size) in CASES.items():
        if os.environ.get("CASE", name) == name:
            inputs = [make(pool, count) for count in (TINY, size // 10, size)]
            turns = [[seconds(name, kind, made, folder) for made in inputs] for _ in range(TRIES)]
            tiny, small, large = map(min, zip(*turns, strict=True))
            net = (large - tiny) / max(small - tiny, 0.01)
            print(
                f"{name:26}{size:10,} {small:6.2f} s {large:6.2f} s {large / small:7.1f} {net:8.1f}",
                flush=True,
            )
