CASES = {
    ("terms.csv", "subject"): {
        "select.field": ("page", {"select": {"field": "year", "prefix": "1"}}),
        "select.equals": ("1970", {"select": {"field": "year", "equals": "1971"}}),
        "select.prefix": ("197", {"select": {"field": "year", "prefix": "1"}}),
        "select.contains": ("8", {"select": {"field": "year", "contains": "9"}}),
        "select.range": ([1970, 1971], {"select": {"field": "year", "range": [1970, None]}}),
        "select.and": [{"field": "year", "equals": "1970"}],
        "select.or": [{"field": "year", "equals": "1970"}],
        "select.not": [{"field": "year", "equals": "1970"}],
    },
}
