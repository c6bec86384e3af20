FILES = {"printed.txt": "# か\n組版\t7\n活字\t3\n"}
CASES = {
    ("printed.txt", "subject"): {
        "input.keep_order": False,
    },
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
