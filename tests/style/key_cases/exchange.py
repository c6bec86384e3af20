CASES = {
    ("terms.csv", "subject"): {
        "exchange.paragraph_styles": ({"entry-2": "索引2"}, {"to": "icml"}),
        "exchange.character_styles": ({"tcy": "縦中横"}, {"to": "icml", "direction": "vertical"}),
    },
}
