"""What analysis programs write around the name of a section or of a grade."""

import re

from tirant.plugin import fold

_REMARK = re.compile(r"\s*(\|.*|\((?:cold|hot|kalt|warm)[^()]*\))\s*$", re.IGNORECASE)


def undecorated(text: str) -> tuple[str, str]:
    """A name without the number that RFEM puts before it, and the remark that it puts after."""
    name, *remark = _REMARK.split(re.sub(r"^\s*[0-9]+\s+-\s+", "", text), maxsplit=1)
    return name, fold("".join(remark))
