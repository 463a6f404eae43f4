"""The work of a design office: mixed sections, full joints, and loads that reverse.

Each whole command is compared with a process that reads and writes its largest input with polars.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from measuring import COPY, TIRANT, best_times, report, run


class Work(NamedTuple):
    title: str
    job: str
    largest: str
    most_times: float
    most_gigabytes: float | None = None


WORKS = {
    "schedule": Work("2,000 mixed members", "schedule.csv", "schedule.csv", 2.5),
    "million": Work("A million mixed members", "million.csv", "million.csv", 7, 1.5),
    "sizing": Work("500 members sized", "sizing.csv", "sizing.csv", 4),
    "bracing": Work("10,000 members by 100 cases", "bracing.toml", "bracing.forces.csv", 5),
    "frames": Work("The same with moments", "frames.toml", "frames.forces.csv", 10),
}


def measure(name, folder, repeats):
    work, results, copied = WORKS[name], folder / "results.csv", folder / "copy.csv"
    # A child starts with its parent's peak memory, so another process writes the files.
    writer = Path(__file__).with_name("office_files.py")
    subprocess.run([sys.executable, writer, folder, name], check=True)
    ruleset = ["--ruleset", "ec3"] if work.job.endswith(".csv") else []
    command = [*TIRANT, "check", folder / work.job, *ruleset, "--output", results]
    peaks = []
    seconds, copy = best_times(
        lambda: peaks.append(run(command)),
        lambda: run([sys.executable, "-c", COPY, folder / work.largest, copied]),
        repeats=repeats,
    )
    print(f"{work.title}: {seconds:.2f} s in {max(peaks) / 1e6:.0f} MB; polars copy {copy:.2f} s")
    yield report("times the copy", seconds / copy, at_most=work.most_times)
    if work.most_gigabytes:
        yield report("peak memory, GB", max(peaks) / 1e9, at_most=work.most_gigabytes)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("works", nargs="*", help=f"some of {', '.join(WORKS)}; by default all")
    parser.add_argument("--repeats", type=int, default=5, help="the best of so many runs counts")
    arguments = parser.parse_args()
    if unknown := set(arguments.works) - set(WORKS):
        parser.error(f"no such work: {', '.join(sorted(unknown))}")
    held = []
    for name in arguments.works or WORKS:
        with tempfile.TemporaryDirectory() as folder:
            held += measure(name, Path(folder), arguments.repeats)
    return not all(held)


if __name__ == "__main__":
    sys.exit(main())
