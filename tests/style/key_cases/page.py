from support.key_inputs import FIT

CASES = {
    ("terms.csv", "subject"): {
        "title": "索引",
        "direction": "vertical",
        "page.size": "B6",
        "page.binding": "right",
        "page.head": "20mm",
        "page.gutter": "9mm",
        "grid.columns": 1,
        "grid.chars": 9,
        "grid.lines": 7,
        "grid.pitch": "18H",
        "grid.gap": 1,
        "grid.rule": "0.2mm",
        "grid.balance": (False, {"grid.lines": 30}),
        "grid.start_line": 2,
        "grid.start_char": 2,
        "fit.min_size": ("11Q", FIT),
        "fit.min_pitch": (1.6, FIT),
    },
    ("volume.yaml", None): {
        "page.start": "recto",
    },
}
