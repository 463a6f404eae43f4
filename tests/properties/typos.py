"""Values of the wrong type, slips of the keyboard, and what a paste leaves behind."""

import datetime
import math

ILL_TYPED = [
    *(None, True, False, 0, 1, -1, 2, 2.5, 9999, 10**30, 10**400, 1e-14, 1e17, 1e308),
    *(math.nan, math.inf, datetime.date(2020, 1, 1), b"S235"),
    *("", " ", "x", "NaN", "Inf mm", "1e999 kN", "0 mm", "-1 mm", "1 kN", "\0", "é" * 300, "{0}"),
    *("M3", "M64", "A-A", "all", "round 0.0001", "plate 1e9x1e9", "999 L 70x7", "2 HA 60"),
    *([], [[]], [0], [0, 0], [[0, 0], [0, 0]], ["x", 1], [None], [{}], {}, {"x": 1}, {1: 2}),
]
STRAYS = [
    *"0123456789 .,;+-eExX×*/|[]()'\"_%#=²٣４Øφ\t\n\r\0\u00a0\u202f\u2212\u200b\ufeff",
    *("HA", "mm", "kN", "nan", "inf", "1e999", "000", "9" * 400),
]


def mistyped(text, chance):
    """The text with one to three characters added, dropped, replaced or doubled."""
    for _ in range(chance.choice((1, 1, 2, 3))):
        at = chance.randrange(len(text) + 1)
        here, stray = text[at : at + 1], chance.choice(STRAYS)
        text = text[:at] + chance.choice(("", stray, stray + here, 2 * here)) + text[at + 1 :]
    return text
