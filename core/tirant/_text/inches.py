"""Reads lengths as US drawings write them: `1-1/8 in`, `3/4"`, `12'-6"`."""

import re
import unicodedata

from tirant._text.errors import quoted, refusal
from tirant._text.messages import Message

_MARKS = str.maketrans({"′": "'", "’": "'", "″": '"', "”": '"', "“": '"', "⁄": "/"})
_FRACTION_SIGN = "[¼-¾⅐-⅞]"
_DECIMAL = r"[0-9]{1,9}(?:\.[0-9]*)?|\.[0-9]+"
_SIZE = rf"(?:[0-9]{{1,9}}(?: ?- ?| ))?[0-9]{{1,9}} ?/ ?[0-9]{{1,9}}|{_DECIMAL}"
_LENGTH = (
    rf"(?i)(?P<sign>[-+]?) ?(?:(?P<feet>{_SIZE}) ?(?:'|ft\.?|feet|foot)(?: ?-? ?(?=[0-9.])|$))?"
    rf'(?:(?P<inches>{_SIZE}) ?(?:"|in\.?|inch|inches))?'
)


def inches_in(text: str, unit: str | None = None) -> float | None:
    """The inches that `text` stands for, if it is in feet and inches. `unit` serves a fraction."""
    spelt = re.sub(_FRACTION_SIGN, lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    spelt = " ".join(spelt.translate(_MARKS).replace("''", '"').split())
    if unit in ("in", "ft") and "/" in spelt and spelt[-1].isdigit() and "'" not in spelt:
        spelt += unit
    found = re.fullmatch(_LENGTH, spelt)
    if found is None or not (found["feet"] or found["inches"]):
        return None
    feet, inches = (_number(found[part] or "0", text) for part in ("feet", "inches"))
    if found["feet"] and found["inches"] and (inches >= 12 or feet != int(feet)):
        raise refusal(
            Message("{text} is not a length in feet and inches.", text=quoted(text)),
            Message("Write whole feet, then less than 12 inches."),
        )
    return (-1 if found["sign"] == "-" else 1) * (12 * feet + inches)


def _number(size: str, text: str) -> float:
    if "/" not in size:
        return float(size)
    *whole, above, below = map(int, re.findall("[0-9]+", size))
    # 11/8 is more often 1 1/8 without its space than eleven eighths.
    if above >= below:
        raise refusal(
            Message("The fraction in {text} is not less than one.", text=quoted(text)),
            Message("Put a hyphen after the whole inches, as in 1-1/8 in."),
        )
    return sum(whole) + above / below
