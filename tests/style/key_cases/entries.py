from support.key_inputs import DECIMAL, STOP

CASES = {
    ("terms.csv", "subject"): {
        "entries.leader": "‥",
        "entries.locators": "run-on",
        "entries.gap": 4,
        "entries.locator_face": "gothic",
        "entries.locator_per_line": True,
        "entries.run_in": True,
        "entries.continued": "none",
        "entries.run_in_separator": ("／", {"entries.run_in": True}),
        "entries.continued_label": "（続）",
        "paragraphs.entry.indent": 1,
        "paragraphs.entry.turnover": (0, {"entries.locators": "run-on", "entries.gap": 6}),
        "paragraphs.entry.level_indent": 2,
        "paragraphs.entry.end_indent": 1,
        "paragraphs.group.align": "start",
        "paragraphs.group.size": "1em",
        "paragraphs.group.face": "gothic",
        "paragraphs.group.track": 1,
        "paragraphs.group.lines": 1,
        "paragraphs.group.before": 1,
        "paragraphs.group.after": 1,
        "paragraphs.group.sink": 1,
        "paragraphs.entry.keep": (True, {"grid.lines": 9}),
        "paragraphs.group.repeat": True,
        "paragraphs.group.span": True,
        "paragraphs.group.rule": "box",
        "paragraphs.group.start": "page",
        "paragraphs.group.role": "title",
    },
    ("prose.txt", "text"): {
        "paragraphs.paragraph.breaks": "entry",
        **{
            f"{owner}tabs.*.{name}": (value, {f"{owner}tabs": [stop]})
            for owner in ("", "paragraphs.paragraph.")
            for name, value, stop in (
                ("at", 5, STOP),
                ("align", "end", STOP),
                ("leader", "…", STOP),
                ("char", "-", DECIMAL),
                ("width", 2, STOP),
            )
        },
    },
    ("dated-works.csv", "author"): {"entries.source_on_own_line": (True, {"author.form": "long"})},
    ("kwic.txt", "kwic"): {
        "concordance.axis": 0.2,
        "concordance.gap": 1,
        "concordance.face": "bold",
        "concordance.locator_size": "1em",
    },
}
