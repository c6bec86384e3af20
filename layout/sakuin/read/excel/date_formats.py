"""Dates and times as a number format shows them."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

_MONTHS = (
    "January", "February", "March", "April", "May", "June", "July", "August", "September",
    "October", "November", "December",
)  # fmt: skip
_DAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_SECONDS = {"h": 3600, "m": 60, "s": 1}
_LAST_DAY = 2_900_000  # a little before the year 10000


class Era(NamedTuple):
    start: datetime
    letter: str
    name: str


_ERAS = (
    Era(datetime(2019, 5, 1), "R", "令和"),
    Era(datetime(1989, 1, 8), "H", "平成"),
    Era(datetime(1926, 12, 25), "S", "昭和"),
    Era(datetime(1912, 7, 30), "T", "大正"),
    Era(datetime(1868, 1, 1), "M", "明治"),
)


def shown_date(serial: float, tokens: Sequence[str], from_1904: bool) -> str:
    """`tokens` are those of number_formats.Section. Raises ValueError for what is no date."""
    if not 0 <= serial < _LAST_DAY or "0" in tokens:
        raise ValueError(serial)
    seconds = round(serial * 86400)
    # Excel counts a 29 February 1900, which never was.
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30 + (serial < 60))
    moment = epoch + timedelta(seconds=seconds)
    parts = _parts(moment, twelve_hours=any(t.lower() in ("am/pm", "a/p") for t in tokens))
    places = [i for i, t in enumerate(tokens) if t.lower().strip("[]") in parts and t[0] != '"']
    units = ["", *(tokens[place].lower().strip("[]")[0] for place in places), ""]
    shown = [token.removeprefix('"') for token in tokens]
    for number, place in enumerate(places, 1):
        token = tokens[place].lower()
        if token[0] == "[":  # elapsed time
            shown[place] = f"{seconds // _SECONDS[token[1]]:0{len(token) - 2}}"
        elif token in ("m", "mm") and (units[number - 1] == "h" or units[number + 1] == "s"):
            shown[place] = f"{moment.minute:0{len(token)}}"
        else:
            shown[place] = parts[token]
    return "".join(shown)


def _parts(moment: datetime, *, twelve_hours: bool) -> dict[str, str]:
    era = next(era for era in _ERAS if era.start <= moment)
    month, day = _MONTHS[moment.month - 1], _DAYS[moment.weekday()]
    weekday, half = "月火水木金土日"[moment.weekday()], "AP"[moment.hour >= 12]
    numbers = {
        "m": moment.month, "d": moment.day, "s": moment.second,
        "h": (moment.hour % 12 or 12) if twelve_hours else moment.hour,
        "e": moment.year - era.start.year + 1,
    }  # fmt: skip
    return {
        **{unit * size: f"{n:0{size}}" for unit, n in numbers.items() for size in (1, 2)},
        **dict.fromkeys(("y", "yy"), f"{moment.year % 100:02}"),
        **dict.fromkeys(("yyy", "yyyy"), str(moment.year)),
        "mmm": month[:3], "mmmm": month, "mmmmm": month[0], "ddd": day[:3], "dddd": day,
        "aaa": weekday, "aaaa": f"{weekday}曜日", "am/pm": f"{half}M", "a/p": half,
        "g": era.letter, "gg": era.name[0], "ggg": era.name,
    }  # fmt: skip
