CASES = {
    ("terms.csv", "subject"): {
        "headings.reading": "ruby",
        "headings.reading_for": ("flagged", {"headings.reading": "ruby"}),
        "headings.jidori": 5,
        "headings.ditto": "――",
        "references.see": "{target}を見よ",
        "references.see_also": "{target}をも見よ",
        "references.separator": "、",
    },
}
