"""Warren trusses of 200, 2,000 and 20,000 bars: python benchmarks/truss.py

Every figure is a ratio of times taken in this run, each the best of several. The exit status
is 1 if a target is missed.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import spsolve

from measuring import best_times, report
from tirant_truss.model import Link, Truss
from tirant_truss.solver import Solver

SIZES = (200, 2_000, 20_000)
PANEL, DEPTH = 1000.0, 1000.0
E, AREA, LOAD = 210_000.0, 2500.0, -1000.0


def warren(bars):
    """Named nodes, pairs of names and supports. One bar fewer than `bars` makes it determinate."""
    n = bars // 4
    nodes = {f"L{i}": (i * PANEL, 0.0) for i in range(n + 1)}
    nodes |= {f"U{i}": ((i + 0.5) * PANEL, DEPTH) for i in range(n)}
    pairs = [(f"L{i}", f"L{i + 1}") for i in range(n)]
    pairs += [(f"U{i}", f"U{i + 1}") for i in range(n - 1)]
    pairs += [(f"U{i}", f"L{i + side}") for i in range(n) for side in (0, 1)]
    return nodes, pairs, {"L0": "pin", f"L{n}": "roller"}


def by_tirant(nodes, pairs, supports):
    """Build the model, test its stability, solve, and verify the equilibrium of every node."""
    truss = Truss("T", nodes, [Link(f"{a}-{b}", a, b) for a, b in pairs], supports)
    solver = Solver(truss, [E * AREA] * len(pairs))
    if solver.moving_nodes():
        raise SystemExit("a sound truss was taken for a mechanism")
    loads = np.zeros((2 * len(nodes), 1))
    loads[[2 * solver.index[node] + 1 for node in nodes if node.startswith("U")]] = LOAD
    return solver.solve(loads).forces[:, 0]


def as_arrays(nodes, pairs, supports):
    """The input of the bare solve, which is not charged for making it."""
    index = {node: i for i, node in enumerate(nodes)}
    pin, roller = (2 * index[node] for node in supports)
    loads = np.zeros(2 * len(nodes))
    loads[[2 * i + 1 for node, i in index.items() if node.startswith("U")]] = LOAD
    free = np.delete(np.arange(loads.size), [pin, pin + 1, roller + 1])
    ends = np.array([(index[a], index[b]) for a, b in pairs])
    return np.array(list(nodes.values())), ends, free, loads


def by_bare_scipy(points, ends, free, loads):
    """Assemble the stiffness matrix and solve it, with no test of any kind."""
    spans = points[ends[:, 1]] - points[ends[:, 0]]
    lengths = np.hypot(*spans.T)
    rows = np.hstack([-spans, spans]) / lengths[:, None]
    axes = 2 * ends.repeat(2, axis=1) + (0, 1, 0, 1)
    blocks = (E * AREA / lengths)[:, None, None] * rows[:, :, None] * rows[:, None, :]
    places = (axes.repeat(4, axis=1).ravel(), np.tile(axes, 4).ravel())
    stiffness = coo_array((blocks.ravel(), places)).tocsc()
    moves = np.zeros(loads.size)
    moves[free] = spsolve(stiffness[free][:, free], loads[free])
    return E * AREA / lengths * (rows * moves[axes]).sum(axis=1)


def by_pynite(nodes, pairs, supports):
    """Build and solve the same truss as a frame with pinned members, in PyNite's fastest mode."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", E, E / 2.6, 0.3, 0)
    model.add_section("bar", AREA, 1e6, 1e6, 1e6)
    for node, (x, y) in nodes.items():
        model.add_node(node, x, y, 0)
        model.def_support(node, supports.get(node) == "pin", node in supports, *[True] * 4)
        if node.startswith("U"):
            model.add_node_load(node, "FY", LOAD)
    for a, b in pairs:
        model.add_member(f"{a}-{b}", a, b, "steel", "bar")
        model.def_releases(f"{a}-{b}", Ryi=True, Rzi=True, Ryj=True, Rzj=True)
    model.analyze_linear(check_stability=False)
    return np.array([-member.axial(0) for member in model.members.values()])


def error_in(forces, bars):
    """The worst relative error in the bottom chord, against the bending moment over the depth."""
    n = bars // 4
    i = np.arange(n)
    exact = -LOAD * PANEL / DEPTH * (n / 2 * (i + 0.5) - i * (i + 1) / 2)
    return np.abs(forces[:n] / exact - 1).max()


def write_job(bars, folder):
    """A TOML job whose bars are in tension or compression under two actions, to Eurocode 3."""
    nodes, pairs, supports = warren(bars)
    upper = [node for node in nodes if node.startswith("U")]
    lines = [
        *('ruleset = "ec3"', "[[truss]]", 'id = "T"', 'units = { length = "mm", force = "N" }'),
        *('section = "L 100x10"', 'material = "S235"', 'held = "all"'),
        f"bars = {json.dumps([f'{a}-{b}' for a, b in pairs])}",
        *("[truss.nodes]", *(f"{node} = [{x}, {y}]" for node, (x, y) in nodes.items())),
        *("[truss.supports]", *(f'{node} = "{kind}"' for node, kind in supports.items())),
        *("[truss.loads.G]", *(f"{node} = [0, {LOAD}]" for node in upper)),
        *("[truss.loads.Q]", *(f"{node} = [0, {LOAD}]" for node in upper)),
    ]
    path = Path(folder, f"warren-{bars}.toml")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def python(*arguments):
    """Run Python to its end. A truss that fails its checks has still been analysed."""
    done = subprocess.run([sys.executable, *arguments], capture_output=True, check=False)
    if done.returncode not in (0, 1) or done.stderr:
        raise SystemExit(done.stderr.decode())
    return done.stdout


def peak_memory(job):
    """The peak resident memory, in MB, of a new process that checks a job. Linux only."""
    script = (
        "import re, sys, tirant; tirant.check(sys.argv[1]); "
        "print(re.search(r'VmHWM:\\s*(\\d+)', open('/proc/self/status').read())[1])"
    )
    return int(python("-c", script, str(job))) / 1024


def solving(bars):
    model = warren(bars)
    arrays = as_arrays(*model)
    ours, bare = best_times(lambda: by_tirant(*model), lambda: by_bare_scipy(*arrays), repeats=15)
    print(f"{len(model[1])} bars: Tirant {ours * 1e3:.1f} ms, bare SciPy {bare * 1e3:.1f} ms")
    errors = error_in(by_tirant(*model), bars), error_in(by_bare_scipy(*arrays), bars)
    print("  error in the chord forces: Tirant {:.0e}, bare SciPy {:.0e}".format(*errors))
    if bars > SIZES[0]:
        yield report("Tirant / bare SciPy", ours / bare, at_most=5)
    if bars == SIZES[1]:
        by_pynite(*warren(SIZES[0]))
        (theirs,) = best_times(lambda: by_pynite(*model), repeats=1)
        yield report(f"PyNite ({theirs:.1f} s) / Tirant", theirs / ours, at_least=100)


def whole_command(job):
    ours, floor = best_times(
        lambda: python("-m", "tirant", "check", str(job), "--json"),
        lambda: python("-c", "import scipy.sparse.linalg"),
        repeats=7,
    )
    print(f"tirant check --json, {SIZES[1]} bars: {ours:.2f} s; importing SciPy: {floor:.2f} s")
    return report("command / import", ours / floor, at_most=4)


def memory(jobs):
    small, medium, large = map(peak_memory, jobs)
    print(f"Peak memory of a whole check: {small:.0f}, {medium:.0f} and {large:.0f} MB")
    early = (medium - small) / (SIZES[1] - SIZES[0])
    late = (large - medium) / (SIZES[2] - SIZES[1])
    return report("memory for each further bar, large / small", late / early, at_most=1.5)


def main():
    met = [verdict for bars in SIZES for verdict in solving(bars)]
    with tempfile.TemporaryDirectory() as folder:
        jobs = [write_job(bars, folder) for bars in SIZES]
        met += [whole_command(jobs[1]), memory(jobs)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
