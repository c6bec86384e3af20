FILES = {"dated-works.csv": "author,title,journal,year,page\nあ,い,誌,1975,1\nあ,う,誌,1974,2\n"}
CASES = {
    ("authors.csv", "author"): {
        "author.form": "short",
        "author.template": "{year}",
        "author.heading": "{name}氏",
        "author.roles": False,
        "author.names": ["body"],
        "author.apart": True,
        "author.invert": False,
    },
    ("dated-works.csv", "author"): {
        "author.order": "year",
    },
    ("authors.csv", "title"): {
        "titles.template": "{title}{year}",
    },
}
