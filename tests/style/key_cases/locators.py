FILES = {"unsorted.csv": 'term,page\nあ,"9, 2"\n'}
CASES = {
    ("terms.csv", "subject"): {
        "locators.type": "code",
        "locators.separator": "，",
        "locators.dash": "～",
        "locators.range_from": 2,
        "locators.shorten": "minimal",
        "locators.hyphen": "compound",
        "locators.offset": 2,
        "locators.offset_from": (9, {"locators.offset": 2}),
        "locators.offsets": {9: 2},
        "locators.volume": "{n}巻",
        "locators.template": "{year} {page}",
    },
    ("unsorted.csv", "subject"): {"locators.order": "input"},
}
