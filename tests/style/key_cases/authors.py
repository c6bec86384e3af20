CASES = {
    ("authors.csv", "author"): {
        "author.form": "short",
        "author.template": "{year}",
        "author.heading": "{name}氏",
        "author.order": "locator",
        "author.roles": False,
        "author.names": ["body"],
        "author.apart": True,
        "author.invert": False,
    },
    ("authors.csv", "title"): {
        "titles.template": "{title}{year}",
    },
}
