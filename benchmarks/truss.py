"""Warren trusses of 200 to 20,000 bars, a space grid and a sized roof: python benchmarks/truss.py

Every figure is a ratio of times taken in this run, each the best of several. The exit status
is 1 if a target is missed.
"""

import json
import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import spsolve

from measuring import ROOT, best_times, report
from tirant_truss.model import Link, Truss
from tirant_truss.solver import Solver

SIZES = (200, 2_000, 20_000)
GRID_BAYS = 36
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


def space_grid(n):
    """A double-layer roof of n by n pyramids, 8·n² bars, on supports all round its lower layer."""
    cells, corners = [list(product(range(size), repeat=2)) for size in (n, n + 1)]
    nodes = {f"L{i}_{j}": (i * PANEL, j * PANEL, 0.0) for i, j in corners}
    nodes |= {f"U{i}_{j}": ((i + 0.5) * PANEL, (j + 0.5) * PANEL, DEPTH) for i, j in cells}
    pairs = [
        (f"{layer}{i}_{j}", other)
        for layer, places in (("L", corners), ("U", cells))
        for i, j in places
        for other in (f"{layer}{i + 1}_{j}", f"{layer}{i}_{j + 1}")
        if other in nodes
    ]
    pairs += [(f"U{i}_{j}", f"L{i + a}_{j + b}") for i, j in cells for a in (0, 1) for b in (0, 1)]
    supports = {f"L{i}_{j}": "z" for i, j in corners if {i, j} & {0, n}}
    return nodes, pairs, supports | {"L0_0": "pin", f"L{n}_0": "yz"}


def as_truss(nodes, pairs, supports):
    return Truss("T", nodes, [Link(f"{a}-{b}", a, b) for a, b in pairs], supports)


def top_loads(nodes, d):
    loads = np.zeros(d * len(nodes))
    loads[[d * i + d - 1 for i, node in enumerate(nodes) if node.startswith("U")]] = LOAD
    return loads


def by_tirant(nodes, pairs, supports):
    """Build the model, test its stability, solve, and verify the equilibrium of every node."""
    solver = Solver(as_truss(nodes, pairs, supports), [E * AREA] * len(pairs))
    if solver.moving_nodes():
        raise SystemExit("a sound truss was taken for a mechanism")
    return solver.solve(top_loads(nodes, solver.dimensions)[:, None]).forces[:, 0]


def as_arrays(nodes, pairs, supports):
    """The input of the bare solve, which is not charged for making it."""
    index, points = {node: i for i, node in enumerate(nodes)}, np.array(list(nodes.values()))
    d = points.shape[1]
    held = [d * index[node] + axis for node, axis in as_truss(nodes, pairs, supports).restraints]
    ends = np.array([(index[a], index[b]) for a, b in pairs])
    return points, ends, np.delete(np.arange(points.size), held), top_loads(nodes, d)


def by_bare_scipy(points, ends, free, loads):
    """Assemble the stiffness matrix and solve it, with no test of any kind."""
    d = points.shape[1]
    spans = points[ends[:, 1]] - points[ends[:, 0]]
    lengths = np.linalg.norm(spans, axis=1)
    rows = np.hstack([-spans, spans]) / lengths[:, None]
    axes = d * ends.repeat(d, axis=1) + np.tile(np.arange(d), 2)
    blocks = (E * AREA / lengths)[:, None, None] * rows[:, :, None] * rows[:, None, :]
    places = (axes.repeat(2 * d, axis=1).ravel(), np.tile(axes, 2 * d).ravel())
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


def solving_in_space():
    model = space_grid(GRID_BAYS)
    arrays = as_arrays(*model)
    ours, bare = best_times(lambda: by_tirant(*model), lambda: by_bare_scipy(*arrays), repeats=7)
    print(
        f"{len(model[1])} bars in space: Tirant {ours * 1e3:.0f} ms, bare SciPy {bare * 1e3:.0f} ms"
    )
    forces = by_tirant(*model)
    gap = np.abs(forces - by_bare_scipy(*arrays)).max() / np.abs(forces).max()
    print(f"  greatest difference in the forces: {gap:.0e} of the largest")
    return report("Tirant / bare SciPy", ours / bare, at_most=3)


def whole_command(job, what, at_most):
    ours, floor = best_times(
        lambda: python("-m", "tirant", "check", str(job), "--json"),
        lambda: python("-c", "import scipy.sparse.linalg"),
        repeats=7,
    )
    print(f"tirant check --json, {what}: {ours:.2f} s; importing SciPy: {floor:.2f} s")
    return report("command / import", ours / floor, at_most=at_most)


def memory(jobs):
    small, medium, large = map(peak_memory, jobs)
    print(f"Peak memory of a whole check: {small:.0f}, {medium:.0f} and {large:.0f} MB")
    early = (medium - small) / (SIZES[1] - SIZES[0])
    late = (large - medium) / (SIZES[2] - SIZES[1])
    return report("memory for each further bar, large / small", late / early, at_most=1.5)


def main():
    met = [verdict for bars in SIZES for verdict in solving(bars)]
    met.append(solving_in_space())
    met.append(whole_command(ROOT / "examples/pratt-roof.toml", "24 m roof, sized", 5))
    with tempfile.TemporaryDirectory() as folder:
        jobs = [write_job(bars, folder) for bars in SIZES]
        met += [whole_command(jobs[1], f"{SIZES[1]} bars", 4), memory(jobs)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
