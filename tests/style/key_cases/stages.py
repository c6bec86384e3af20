from support.key_inputs import DOWN, FINAL, GALLEY

CASES = {
    ("terms.csv", "subject"): {
        "galley.paper": ("B4", GALLEY),
        "galley.pitch": ("3em", GALLEY),
        "proof.round": "念校",
        "proof.grid": True,
        "proof.functions": True,
        "proof.spreads": True,
        "proof.comments": False,
        "press.pdfx": ("x4", FINAL),
        "press.profile": ("shop.icc", FINAL),
        "press.marks": (True, FINAL),
        "press.condition": ("JCN2002", FINAL),
        "press.bleed": "5mm",
        "press.multiple": 16,
        "press.pages": "1",
        "press.right_to_left": (True, DOWN),
    },
}
