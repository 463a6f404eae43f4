"""A cold `tirant check --json` of the steel tension cases, against importing its libraries."""

import sys

from measuring import ROOT, TIRANT, best_times, report, run

JOB = ROOT / "plugins/tools/tirant_validation/cases/steel-tension.toml"
IMPORTS = "import attrs, click, pluggy, tomli"

if __name__ == "__main__":
    check, imports = best_times(
        lambda: run([*TIRANT, "check", "--json", JOB]),
        lambda: run([sys.executable, "-c", IMPORTS]),
        repeats=20,
    )
    print(f"tirant check {check * 1e3:.0f} ms, imports {imports * 1e3:.0f} ms")
    sys.exit(not report("times the imports", check / imports, at_most=2.5))
