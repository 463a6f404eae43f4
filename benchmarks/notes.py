"""A note on 1,000 members against a note on 100, in each format or in those named as arguments."""

import json
import os
import sys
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


def processor_time():
    """That of the finished commands. Unlike the clock, it leaves out other work on the machine."""
    times = os.times()
    return times.children_user + times.children_system


def cost(folder, count, suffix):
    """The processor seconds and the peak megabytes of the whole command."""
    source = folder / "job.json"
    source.write_text(job(count))
    start = processor_time()
    peak = run([*TIRANT, "note", source, "-o", folder / f"note{suffix}"])
    return processor_time() - start, peak / 1e6


if __name__ == "__main__":
    held = []
    with TemporaryDirectory() as name:
        for suffix in SUFFIXES:
            few, _ = min(cost(Path(name), 100, suffix) for _ in range(2))
            many, peak = cost(Path(name), 1000, suffix)
            print(f"{suffix}: 100 members {few:.1f} s; 1,000 members {many:.1f} s, {peak:.0f} MB")
            held.append(report("times the cost", many / few, at_most=12))
    sys.exit(not all(held))
