"""What analysis programs write around the name of a section or of a grade."""

import re

from tirant.plugin import fold

_REMARK = r"(?i)\s*(\|.*|\((?:cold|hot|kalt|warm)[^()]*\))\s*$"


def undecorated(text: str) -> tuple[str, str]:
    """A name without the number that RFEM puts before it, and the remark that it puts after."""
    if not any(sign in text for sign in "-|("):
        return text, ""
    name, *remark = re.split(_REMARK, re.sub(r"^\s*[0-9]+\s+-\s+", "", text), maxsplit=1)
    return name, fold("".join(remark))
