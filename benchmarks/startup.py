"""A cold `tirant check --json` of small jobs, against importing its libraries."""

import sys
from functools import partial
from pathlib import Path

from measuring import ROOT, best_times, report, run

JOBS = {
    "4 bolted members": ROOT / "examples/roof.toml",
    "28 members, 3 rulesets": ROOT / "plugins/tools/tirant_validation/cases/steel-tension.toml",
}
COMMAND = Path(sys.executable).with_name("tirant")
IMPORTS = "import attrs, click, pluggy, tomli"

if __name__ == "__main__":
    imports, *checks = best_times(
        partial(run, [sys.executable, "-c", IMPORTS]),
        *(partial(run, [COMMAND, "check", "--json", job]) for job in JOBS.values()),
        repeats=20,
    )
    held = []
    for title, check in zip(JOBS, checks, strict=True):
        print(f"{title}: {check * 1e3:.0f} ms, imports {imports * 1e3:.0f} ms")
        held.append(report("times the imports", check / imports, at_most=2.5))
    sys.exit(not all(held))
