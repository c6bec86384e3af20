from support.key_inputs import DOWN

CASES = {
    ("terms.csv", "subject"): {
        "vertical.locators": ("kanji", DOWN),
    },
    ("prose.txt", "text"): {
        "kinsoku.level": 1,
        "kinsoku.hanging": True,
        "kinsoku.nobr": ["くけこさし"],
        **{
            f"kinsoku.{way}{side}.{change}": (value, keys)
            for way, keys in (("", {}), ("horizontal.", {}), ("vertical.", DOWN))
            for side, change, value in (
                ("line_head", "add", "こさ"),
                ("line_end", "add", "けこ"),
                ("line_head", "remove", "、。"),
            )
        },
        **{
            f"kinsoku.{way}line_end.remove": ("けこ", {**keys, "kinsoku.line_end.add": "けこ"})
            for way, keys in (("", {}), ("horizontal.", {}), ("vertical.", DOWN))
        },
        "spacing.justify": False,
        "spacing.breaks": "line",
        "spacing.latin": 0,
        "spacing.bracket": 2,
        "spacing.question": False,
        "spacing.hyphenate": True,
        "spacing.language": ("de", {"spacing.hyphenate": True}),
        "spacing.classes": {"opening": "※"},
        "vertical.numbers": ("kanji", DOWN),
        "vertical.tcy_digits": (4, DOWN),
        "vertical.acronyms": (0, DOWN),
        "vertical.forms": ({"※": "＊"}, DOWN),
        "annotations.ruby_size": "0.4em",
        "annotations.ruby_overhang": 0,
        "annotations.warichu_size": "0.6em",
        "annotations.script_size": "0.5em",
        "annotations.kenten": "◦",
    },
}
