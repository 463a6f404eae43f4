"""A cold `tirant check --json` of small jobs, against importing its libraries.

The ratio is the median of those of each turn. The best of each would not be steady: on a shared
machine the shorter command finds a quiet spell more often.
"""

import sys
from functools import partial
from operator import truediv
from pathlib import Path
from statistics import median

from measuring import ROOT, all_times, report, run

JOBS = {
    "4 bolted members": ROOT / "examples/roof.toml",
    "28 members, 3 rulesets": ROOT / "plugins/tools/tirant_validation/cases/steel-tension.toml",
}
COMMAND = Path(sys.executable).with_name("tirant")
IMPORTS = "import attrs, click, pluggy, tomli"

if __name__ == "__main__":
    imports, *checks = all_times(
        partial(run, [sys.executable, "-c", IMPORTS]),
        *(partial(run, [COMMAND, "check", "--json", job]) for job in JOBS.values()),
        repeats=60,
    )
    held = []
    for title, check in zip(JOBS, checks, strict=True):
        print(f"{title}: {median(check) * 1e3:.0f} ms, imports {median(imports) * 1e3:.0f} ms")
        held.append(report("times the imports", median(map(truediv, check, imports)), at_most=2.5))
    sys.exit(not all(held))
