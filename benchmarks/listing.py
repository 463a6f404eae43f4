"""`tirant check --json` of 100,000 mixed members, against 10,000, and against a loop over members.

The loop checks each row alone and keeps every entry until the end, as a script would.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from measuring import TIRANT, cost, mixed_members, report

LOOP = """
import gc, json, sys, attrs, tirant
gc.set_threshold(2_000_000, 50, 100)
checked = tirant.check(sys.argv[1], ruleset="ec3")
print(json.dumps(attrs.evolve(checked, members=list(checked)).to_dict()))
"""

if __name__ == "__main__":
    with TemporaryDirectory() as name:
        small, large = (mixed_members(Path(name), count) for count in (10_000, 100_000))
        command = [*TIRANT, "check", "--ruleset", "ec3", "--json"]
        few, _ = min(cost([*command, small]) for _ in range(2))
        many, peak = cost([*command, large])
        looped, _ = cost([sys.executable, "-c", LOOP, small])
    print(f"10,000 members {few:.1f} s, in a loop {looped:.1f} s; 100,000 members {many:.1f} s")
    held = [
        report("times the cost", many / few, at_most=11),
        report("peak gigabytes", peak / 1e3, at_most=1),
        report("times the loop's rate", looped / few, at_least=2),
    ]
    sys.exit(not all(held))
