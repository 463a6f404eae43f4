"""A note on 1,000 members against a note on 100, in each format or in those named as arguments."""

import json
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from measuring import TIRANT, report, run

SUFFIXES = sys.argv[1:] or [".html", ".md", ".tex", ".docx", ".pdf"]


def job(count):
    """Holed plates that all differ, so that no equation or drawing is made once and reused."""
    members = [
        {
            "id": f"T{k}",
            "section": f"plate {120 + k / 10:g}x10",
            "material": "S235",
            "holes": {"diameter": "18 mm", "at": [["0 mm", "35 mm"], ["40 mm", "85 mm"]]},
            "loads": {"G": f"{60 + k / 10:g} kN", "Q": "50 kN"},
        }
        for k in range(count)
    ]
    return json.dumps({"ruleset": "ec3", "member": members})


def cost(folder, count, suffix):
    """The seconds and the peak megabytes of the whole command."""
    source = folder / "job.json"
    source.write_text(job(count))
    start = time.perf_counter()
    peak = run([*TIRANT, "note", source, "-o", folder / f"note{suffix}"])
    return time.perf_counter() - start, peak / 1e6


if __name__ == "__main__":
    held = []
    with TemporaryDirectory() as name:
        for suffix in SUFFIXES:
            (few, _), (many, peak) = (
                min(cost(Path(name), count, suffix) for _ in range(2)) for count in (100, 1000)
            )
            print(f"{suffix}: 100 members {few:.1f} s; 1,000 members {many:.1f} s, {peak:.0f} MB")
            held.append(report("times the cost", many / few, at_most=12))
    sys.exit(not all(held))
