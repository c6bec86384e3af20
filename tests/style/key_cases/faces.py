from support.key_inputs import FONTS
from support.places import SAMPLES

CASES = {
    ("terms.csv", "subject"): {
        "type.size": "10Q",
        "type.face": "gothic",
        "type.fixed_pitch": True,
        "type.track": "0.1em",
    },
    ("prose.txt", "text"): {
        "fonts.*.file": (FONTS["bold"], {"fonts.mincho": [{"file": FONTS["gothic"]}]}),
        "fonts.*.number": (1, {"fonts.mincho": [{"file": "two.ttc"}]}),
        "fonts.*.fallback": (True, {"fonts.mincho": [{"file": FONTS["gothic"]}]}),
        "fonts.*.family": ("Noto Sans", {"fonts.mincho": [{"family": "Noto Serif"}]}),
        "fonts.*.axes": ({"wght": 900}, {"fonts.mincho": [{"file": FONTS["italic"]}]}),
        "type.font_set": "another",
        "gaiji.※.image": str(SAMPLES / "specimen" / "gaiji.png"),
        "gaiji.※.font": FONTS["bold"],
        "gaiji.※.char": ("国", {"gaiji.※.font": FONTS["bold"]}),
        "gaiji.※.glyph": (3000, {"gaiji.※.font": FONTS["bold"]}),
    },
}
