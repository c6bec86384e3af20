CASES = {
    ("table.csv", "subject"): {
        "input.markup": (True, {"input.columns.term": "1"}),
        "input.encoding": ("latin-1", {"input.columns.term": "1"}),
        "input.delimiter": ("semicolon", {"input.columns.term": "1"}),
        "input.columns": ({"page": "頁2"}, {"input.columns.term": "1"}),
    },
    ("two-headers.csv", "subject"): {
        "input.header": 2,
    },
    ("dates.csv", "subject"): {
        "input.dates": True,
    },
    ("sheets.xlsx", "subject"): {
        "input.sheet": "2",
    },
}
