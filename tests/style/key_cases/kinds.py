from support.places import SAMPLES

FILES = {
    "keywords.csv": "id,keywords\n1,ようし\n2,わし\n",
    "thesaurus.csv": "term,uf,nt\nかみ,ようし,わし\nわし,,\n",
}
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
        "kwic.inside_words": (True, {"kwic.words": ["猫", "走"]}),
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
    ("keywords.csv", "keyword"): {
        "thesaurus.file": "thesaurus.csv",
        "thesaurus.broader": (True, {"thesaurus.file": "thesaurus.csv"}),
    },
    (SAMPLES / "thesaurus" / "job.yaml", None): {
        "thesaurus.list": ("synonyms", {"grid.columns": 1}),
    },
}
