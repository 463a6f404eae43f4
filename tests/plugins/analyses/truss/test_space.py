"""Space trusses."""

import itertools
import random

import numpy as np
import pytest

from tirant_truss.model import Link, Truss
from tirant_truss.solver import Solver

TRIPOD = {
    "nodes": {"A": [3, 0, 0], "B": [-3, 0, 0], "C": [0, 3, 0], "D": [0, 0, 4]},
    "supports": {"A": "pin", "B": "pin", "C": "pin"},
    "bars": ["A-D", "B-D", "C-D"],
    "section": "square 60",
    "material": "S235",
    "loads": {"ULS": {"D": [0, 6, -24]}},
}


def random_space_truss(seed):
    """Each node hangs from three earlier ones, then a few bars are added."""
    draw = random.Random(seed)
    nodes = {"N0": [0, 0, 0], "N1": [4, 0, 0], "N2": [1, 4, 0]}
    pairs = list(itertools.combinations(nodes, 2))
    while len(nodes) < 7 + seed % 4:
        point, ends = [draw.uniform(-4, 6) for _ in "xyz"], draw.sample(list(nodes), 3)
        spans = np.array([nodes[end] for end in ends]) - point
        lengths = np.linalg.norm(spans, axis=1)
        if lengths.min() > 1 and abs(np.linalg.det(spans)) > 0.3 * lengths.prod():
            pairs += [(end, f"N{len(nodes)}") for end in ends]
            nodes[f"N{len(nodes)}"] = point
    pairs += draw.sample([p for p in itertools.combinations(nodes, 2) if p not in pairs], seed % 4)
    names = ["-".join(pair) for pair in pairs]
    return {
        "nodes": nodes,
        "supports": {"N0": "pin", "N1": "yz", "N2": "z"},
        "groups": [{"bars": names[i::3], "section": f"square {20 + 9 * i}"} for i in range(3)],
        "material": "S235",
        "loads": {"ULS": {node: [draw.uniform(-9, 9) for _ in "xyz"] for node in nodes}},
    }


@pytest.mark.parametrize("seed", range(8))
def test_pynite_agrees_and_the_reactions_balance_the_loads(solve, pynite, seed):
    truss = random_space_truss(seed)
    report = solve(truss)
    ours, loads = report.structures[0].responses["ULS"], truss["loads"]["ULS"]
    forces, model = pynite(truss, loads)
    assert ours.forces == pytest.approx(forces, rel=1e-6, abs=1e-2)
    for name, node in model.nodes.items():
        moved = [axis["Combo 1"] for axis in (node.DX, node.DY, node.DZ)]
        assert ours.displacements[name] == pytest.approx(moved, rel=1e-6, abs=1e-6)
    total = 1000 * np.sum(list(loads.values()), 0) + np.sum(list(ours.reactions.values()), 0)
    assert np.abs(total).max() < 1e-6
    assert report.to_dict()["trusses"][0]["redundancy"] == seed % 4


def test_a_strut_in_space_needs_no_held_and_weighs_along_z(solve):
    report = solve(TRIPOD)
    # C-D alone takes the 6 kN, and lifts 8 kN of the 24.
    assert report["T/C-D"].values["N_Ed"] == pytest.approx(-10_000)
    assert report["T/A-D"].values["N_Ed"] == pytest.approx(-10_000)
    assert report.ok
    weighed = solve(TRIPOD | {"loads": None, "self_weight": True, "held": "all"})
    reactions = weighed.to_dict()["trusses"][0]["reactions"]["G"]
    total = sum(reaction["z"]["value"] for reaction in reactions.values())
    assert total == pytest.approx(7850 * 9.81 * 0.06**2 * 15)
    assert "held has no use" in str(weighed.warnings[0])


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"nodes": TRIPOD["nodes"] | {"D": [0, 1, 1e-4]}}, "can move: D. Add bars or supports"),
        ({"nodes": TRIPOD["nodes"] | {"D": [0, 4]}}, "nodes.D: [0, 4] does not have three parts"),
        ({"loads": {"G": {"D": [0, -1]}}}, "loads.G.D: [0, -1] does not have three parts"),
        ({"supports": TRIPOD["supports"] | {"C": "roller"}}, 'supports.C: Unknown value "roller"'),
        ({"cut": ["A-D", "B-D"]}, "cut: Ritter's method is for plane trusses"),
    ],
)
def test_faults_are_named(refusal, change, expected):
    assert expected in refusal(TRIPOD | change)


def mast(storeys, side, missing=()):
    """A triangular mast, determinate, with storeys of 1 m."""
    corners = [(0, 0), (side, 0), (0, side)]
    levels = itertools.product(range(storeys + 1), range(3))
    nodes = {f"{k}.{i}": (*corners[i], 1000.0 * k) for k, i in levels}
    pairs = [
        (f"{k + a}.{i}", f"{k + 1}.{(i + b) % 3}")
        for k, i in itertools.product(range(storeys), range(3))
        for a, b in ((0, 0), (0, 1), (1, 1))
    ]
    bars = [Link(f"{a}-{b}", a, b) for a, b in pairs if f"{a}-{b}" not in missing]
    return Truss("T", nodes, bars, dict.fromkeys(["0.0", "0.1", "0.2"], "pin"))


@pytest.mark.parametrize(("storeys", "side"), [(40, 1000.0), (600, 100.0)])
def test_a_large_truss_keeps_its_figures_whether_it_is_stocky_or_slender(storeys, side):
    truss = mast(storeys, side)
    solver = Solver(truss)
    assert solver.moving_nodes() == []
    loads = np.zeros((solver.size, 1))
    loads[3 * solver.index[f"{storeys}.0"]] = 1000
    uplift = solver.solve(loads).reactions[3 * solver.index["0.1"] + 2, 0]
    assert uplift == pytest.approx(1000 * 1000 * storeys / side, rel=1e-9)


@pytest.mark.parametrize(("storeys", "side"), [(40, 1000.0), (600, 100.0)])
def test_one_missing_bar_is_found_in_a_large_truss(storeys, side):
    moving = Solver(mast(storeys, side, missing=["20.0-21.1"])).moving_nodes()
    assert moving
    assert all(int(node.partition(".")[0]) > 20 for node in moving)
