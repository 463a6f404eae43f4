"""A note on 1,000 mixed members against a note on 100.

Usage: notes.py [--brief] [SUFFIX...]. Without a suffix, it runs every format.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from measuring import TIRANT, cost, mixed_members, report

OPTIONS = [each for each in sys.argv[1:] if each.startswith("--")]
SUFFIXES = [each for each in sys.argv[1:] if each not in OPTIONS]


def note(members, suffix):
    """The processor seconds and the peak megabytes of the whole command."""
    output = members.with_name(f"note{suffix}")
    return cost([*TIRANT, "note", members, "--ruleset", "ec3", *OPTIONS, "-o", output])


if __name__ == "__main__":
    held = []
    with TemporaryDirectory() as name:
        small, large = (mixed_members(Path(name), count) for count in (100, 1000))
        for suffix in SUFFIXES or [".html", ".md", ".tex", ".docx", ".pdf"]:
            few, _ = min(note(small, suffix) for _ in range(2))
            many, peak = note(large, suffix)
            print(f"{suffix}: 100 members {few:.1f} s; 1,000 members {many:.1f} s, {peak:.0f} MB")
            held.append(report("times the cost", many / few, at_most=12))
            held.append(report("peak gigabytes", peak / 1e3, at_most=1.5))
    sys.exit(not all(held))
