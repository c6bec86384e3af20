from support.places import SAMPLES

CASES = {
    ("geta.txt", "wlsp"): {
        "wlsp.geta": {"〓葉": "桜葉"},
    },
    ("relative.txt", "relative"): {
        "ndc.geographic": "＊",
        "ndc.personal": "＃",
    },
    (SAMPLES / "kanseki" / "records.txt", "title"): {
        "kanseki.contained": "{title}本",
    },
}
