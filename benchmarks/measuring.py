"""Timing and reporting, shared by the benchmarks."""

import os
import subprocess
import sys
import time
from pathlib import Path

TIRANT = [sys.executable, "-m", "tirant"]
COPY = "import sys, polars; polars.read_csv(sys.argv[1]).write_csv(sys.argv[2])"
ROOT = Path(__file__).parent.parent

# An installed package is compiled once, so every command may keep its bytecode.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


def best_times(*functions, repeats=5):
    """The least wall time of each function."""
    return list(map(min, all_times(*functions, repeats=repeats)))


def all_times(*functions, repeats):
    """The wall times of each function. They take turns, so a busy spell hits them all."""
    times = [[] for _ in functions]
    for _ in range(repeats):
        for function, own in zip(functions, times, strict=True):
            start = time.perf_counter()
            function()
            own.append(time.perf_counter() - start)
    return times


def run(command):
    """Run a command that ends in a verdict, and return its peak memory in bytes."""
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise SystemExit(f"{command} ended with status {process.returncode}")
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def mixed_members(folder, count):
    """A table of the members of office.py. A child starts with its parent's peak memory, so
    another process writes it."""
    path = folder / f"members-{count}.csv"
    program = f"from office_files import *; schedule(Path(sys.argv[1]), {count}, BRACES)"
    subprocess.run([sys.executable, "-c", program, path], cwd=ROOT / "benchmarks", check=True)
    return path


def cost(command):
    """The processor seconds of a command, and the peak megabytes of all its processes together."""
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    peak = 0
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        peak = max(peak, _resident(process.pid))
        time.sleep(0.05)
    _, status, usage = ended
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise SystemExit(f"{command} ended with status {process.returncode}")
    return usage.ru_utime + usage.ru_stime, max(peak, usage.ru_maxrss * 1024) / 1e6


def _resident(pid):
    """The bytes that a process and its children hold now."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        lists = [path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children")]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(_resident, " ".join(lists).split()))


def report(what, figure, *, at_least=None, at_most=None):
    """Print one figure beside its target, and return whether it holds."""
    holds = figure >= at_least if at_most is None else figure <= at_most
    target = f"at least {at_least}" if at_most is None else f"at most {at_most}"
    print(f"  {what}: {figure:.3g} ({target}) {'holds' if holds else 'MISSED'}", flush=True)
    return holds
