CASES = {
    ("terms.csv", "subject"): {
        "checks.off": ["near-duplicate"],
        "checks.last_page": 9,
        "checks.most_locators": 2,
    },
}
