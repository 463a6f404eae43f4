"""Trusses to test, written as in a job file, in m and kN."""

import itertools
import math
import random

import pytest

import tirant


def _solve(truss, ruleset="ec3", **job):
    table = {"id": "T", "units": {"length": "m", "force": "kN"}} | truss
    table = {key: value for key, value in table.items() if value is not None}
    return tirant.check({"ruleset": ruleset, "truss": [table], **job})


@pytest.fixture
def solve():
    """Checks one truss `T`. A key set to None is left out."""
    return _solve


@pytest.fixture
def refusal():
    """The text of the error that refuses a truss."""

    def text(truss, ruleset="ec3", **job):
        with pytest.raises(tirant.InputError) as caught:
            _solve(truss, ruleset, **job)
        return str(caught.value)

    return text


@pytest.fixture
def triangle():
    """Two 3-4-5 triangles. 12 kN at the apex gives 8 kN in the tie and -10 kN in each rafter."""
    return {
        "nodes": {"A": [0, 0], "B": [8, 0], "C": [4, 3]},
        "supports": {"A": "pin", "B": "roller"},
        "bars": ["A-B", "A-C", "C-B"],
        "section": "square 50",
        "material": "S235",
        "held": "all",
        "loads": {"ULS": {"C": [0, -12]}},
    }


@pytest.fixture
def warren():
    """Makes a Warren truss of 1 m panels, with 1 kN on each upper node."""

    def make(n, depth=1.0):
        nodes = {f"L{i}": [i, 0] for i in range(n + 1)}
        nodes |= {f"U{i}": [i + 0.5, depth] for i in range(n)}
        bars = [f"L{i}-L{i + 1}" for i in range(n)] + [f"U{i}-U{i + 1}" for i in range(n - 1)]
        bars += [f"U{i}-L{i + side}" for i in range(n) for side in (0, 1)]
        return {
            "nodes": nodes,
            "bars": bars,
            "supports": {"L0": "pin", f"L{n}": "roller"},
            "section": "square 50",
            "material": "S235",
            "held": "all",
            "loads": {"ULS": {f"U{i}": [0, -1] for i in range(n)}},
        }

    return make


@pytest.fixture
def random_truss():
    """Makes a stable truss: each node hangs from two earlier ones, then `extra` bars are added."""

    def make(seed, extra=0):
        draw = random.Random(seed)
        nodes = {"N0": [0, 0], "N1": [4, draw.uniform(-1, 1)]}
        pairs, count = [("N0", "N1")], draw.randint(6, 11)
        while len(nodes) < count:
            point, ends = [draw.uniform(-5, 9), draw.uniform(-6, 6)], draw.sample(list(nodes), 2)
            a, b = (math.atan2(nodes[end][1] - point[1], nodes[end][0] - point[0]) for end in ends)
            if abs(math.sin(a - b)) > 0.5 and min(math.dist(point, p) for p in nodes.values()) > 1:
                pairs += [(end, f"N{len(nodes)}") for end in ends]
                nodes[f"N{len(nodes)}"] = point
        pairs += draw.sample([p for p in itertools.combinations(nodes, 2) if p not in pairs], extra)
        names = ["-".join(draw.sample(pair, 2)) for pair in pairs]
        return {
            "nodes": nodes,
            "supports": {"N0": "pin", "N1": "roller"},
            "groups": [
                {"bars": names[i::3], "section": f"square {draw.randint(20, 90)}"} for i in range(3)
            ],
            "material": "S235",
            "f_y": "235 MPa",
            "f_u": "360 MPa",
            "held": "all",
            "loads": {"ULS": {n: [draw.uniform(-9, 9), draw.uniform(-9, 9)] for n in nodes}},
        }

    return make


@pytest.fixture
def pynite():
    """Solves a truss with PyNite, under one table of nodal loads: its forces, and its model.

    Every group has a `section` of the form `square 20`. With `tension_only`, PyNite iterates.
    """

    def run(truss, loads):
        from Pynite import FEModel3D

        model = FEModel3D()
        model.add_material("steel", 210e3, 81e3, 0.3, 0)
        held = {"pin": "xyz", "roller": "y"}
        for node, point in truss["nodes"].items():
            model.add_node(node, *[1000 * part for part in (*point, 0)][:3])
            kind = truss["supports"].get(node, "")
            axes = held.get(kind, kind) + "z" * (len(point) == 2)
            model.def_support(node, *(axis in axes for axis in "xyz"), True, True, True)
            for axis, force in zip(("FX", "FY", "FZ"), loads.get(node, ()), strict=False):
                model.add_node_load(node, axis, 1000 * force)
        for number, group in enumerate(truss["groups"]):
            model.add_section(str(number), int(group["section"].split()[1]) ** 2, 1, 1, 1)
            for bar in group["bars"]:
                is_rod = group.get("tension_only", False)
                model.add_member(bar, *bar.split("-"), "steel", str(number), tension_only=is_rod)
                model.def_releases(bar, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
        for node, (axis, moved) in truss.get("moved", {}).items():
            model.def_node_disp(node, axis, moved)
        model.analyze(check_stability=False)
        # PyNite takes compression as positive.
        forces = {
            bar: -member.axial(0) if member.active["Combo 1"] else 0.0
            for bar, member in model.members.items()
        }
        return forces, model

    return run
