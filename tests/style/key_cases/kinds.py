from support.places import SAMPLES

CASES = {
    ("kwic.txt", "kwic"): {
        "kwic.unit": "character",
        "kwic.dividers": ("。", {"kwic.unit": "segment"}),
        "kwic.by": ("lemma", {"kwic.headwords": True}),
        "kwic.sort": "left",
        "kwic.pos": ["動詞"],
        "kwic.stop": ["猫"],
        "kwic.stop_file": "stop.txt",
        "kwic.words": ["猫"],
        "kwic.patterns": ["走."],
        "kwic.headwords": True,
        "kwic.locator": "{work}",
        "kwic.marks": r"@(?P<page>\d+)",
    },
    ("permuted.csv", "permuted"): {
        "permuted.form": "aligned",
        "permuted.dividers": "/",
        "permuted.stop": ["安定"],
    },
    (SAMPLES / "thesaurus" / "job.yaml", None): {
        "thesaurus.list": ("synonyms", {"grid.columns": 1}),
    },
}
