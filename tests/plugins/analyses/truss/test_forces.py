"""Forces, reactions and displacements: properties of random trusses, and another solver."""

import math
import random

import numpy as np
import pytest

from tirant_truss.model import Link, Truss
from tirant_truss.solver import Solver, UnbalancedError

SEEDS = range(12)


def response_of(report):
    return report.structures[0].responses["ULS"]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_node_is_in_equilibrium(solve, random_truss, seed):
    truss = random_truss(seed, extra=seed % 4)
    report = solve(truss)
    left = {node: 1000 * np.array(load) for node, load in truss["loads"]["ULS"].items()}
    for node, reaction in response_of(report).reactions.items():
        left[node] += reaction
    for result in report:
        a, b = result.id.removeprefix("T/").split("-")
        span = np.subtract(truss["nodes"][b], truss["nodes"][a])
        assert result.member.length == pytest.approx(1000 * np.hypot(*span))
        pull = result.values["N_Ed"] * span / np.hypot(*span)
        left[a] += pull
        left[b] -= pull
    assert np.abs(list(left.values())).max() < 1e-6
    assert response_of(report).reactions["N1"][0] == 0
    assert report.to_dict()["trusses"][0]["redundancy"] == seed % 4


@pytest.mark.parametrize("seed", SEEDS)
def test_renumbering_changes_no_force(solve, random_truss, seed):
    truss, draw = random_truss(seed, extra=seed % 3), random.Random(seed)
    shuffled = draw.sample(list(truss["nodes"]), len(truss["nodes"]))
    new = {node: str(number) for number, node in enumerate(shuffled)}

    def renamed(table):
        return {new[node]: table[node] for node in shuffled if node in table}

    def turned(bar):
        return "-".join(new[end] for end in reversed(bar.split("-")))

    other = truss | {
        "nodes": renamed(truss["nodes"]),
        "supports": renamed(truss["supports"]),
        "loads": {"ULS": renamed(truss["loads"]["ULS"])},
        "groups": [g | {"bars": [*map(turned, g["bars"])][::-1]} for g in truss["groups"][::-1]],
    }
    expected = {turned(bar): N for bar, N in response_of(solve(truss)).forces.items()}
    assert response_of(solve(other)).forces == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_rotating_and_moving_the_model_changes_no_force(solve, random_truss, seed):
    truss = random_truss(seed, extra=seed % 3) | {"supports": {"N0": "pin", "N1": "pin"}}
    angle = random.Random(seed).uniform(0, math.tau)
    c, s = math.cos(angle), math.sin(angle)

    def rotated(table, shift=0):
        return {k: [c * x - s * y + shift, s * x + c * y - shift] for k, (x, y) in table.items()}

    other = truss | {
        "nodes": rotated(truss["nodes"], shift=5000),
        "loads": {"ULS": rotated(truss["loads"]["ULS"])},
    }
    expected = response_of(solve(truss)).forces
    assert response_of(solve(other)).forces == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_pynite_agrees(solve, random_truss, seed):
    from Pynite import FEModel3D

    truss = random_truss(seed, extra=seed % 5)
    truss["groups"][0]["E"] = "70 GPa"
    model = FEModel3D()
    for node, (x, y) in truss["nodes"].items():
        model.add_node(node, 1000 * x, 1000 * y, 0)
        model.def_support(node, node == "N0", node in ("N0", "N1"), True, True, True, True)
        for axis, force in zip(("FX", "FY"), truss["loads"]["ULS"][node], strict=True):
            model.add_node_load(node, axis, 1000 * force)
    for name, group, E in zip("abc", truss["groups"], (70e3, 210e3, 210e3), strict=True):
        model.add_material(name, E, E / 2.6, 0.3, 0)
        model.add_section(name, int(group["section"].split()[1]) ** 2, 1, 1, 1)
        for bar in group["bars"]:
            model.add_member(bar, *bar.split("-"), name, name)
            model.def_releases(bar, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
    model.analyze_linear(check_stability=False)

    ours = response_of(solve(truss))
    # PyNite takes compression as positive.
    theirs = {bar: -member.axial(0) for bar, member in model.members.items()}
    assert ours.forces == pytest.approx(theirs, rel=1e-6, abs=1e-3)
    for name, node in model.nodes.items():
        moved = (node.DX["Combo 1"], node.DY["Combo 1"])
        assert ours.displacements[name] == pytest.approx(moved, rel=1e-6, abs=1e-8)
        held = (node.RxnFX["Combo 1"], node.RxnFY["Combo 1"])
        assert ours.reactions.get(name, (0, 0)) == pytest.approx(held, abs=1e-2)


def test_the_json_gives_reactions_and_displacements_by_action(solve, triangle):
    loads = {"G": {"C": [0, -12]}, "W": [{"C": [8, 0]}, {"C": [-4, 0]}]}
    (entry,) = solve(triangle | {"loads": loads}).to_dict()["trusses"]
    assert list(entry["reactions"]) == ["G", "W[1]", "W[2]"]
    at_A = entry["reactions"]["W[1]"]["A"]
    assert at_A["x"] == {"value": pytest.approx(-8000), "unit": "N"}
    assert at_A["y"]["value"] == pytest.approx(-8000 * 3 / 8)
    by_virtual_work = (8000**2 * 8000 + 2 * 10000**2 * 5000) / 12000 / (210000 * 2500)
    assert entry["displacements"]["G"]["C"]["y"]["value"] == pytest.approx(-by_virtual_work)
    assert entry["mass"] == {"value": pytest.approx(7850 * 0.05**2 * 18), "unit": "kg"}


def test_a_determinate_truss_needs_no_modulus_and_then_has_no_displacements(solve, triangle):
    bare = {"material": None, "sigma_adm": "100 MPa", "braced": True}
    report = solve(triangle | bare | {"loads": {"G": {"C": [0, -12]}}}, "rdm")
    assert report.ok
    assert report["T/A-C"].values["N"] == pytest.approx(-10_000)
    (entry,) = report.to_dict()["trusses"]
    assert (entry["displacements"], entry["mass"]) == ({"G": None}, None)


def test_a_truss_of_20000_bars_is_stable_and_keeps_the_figures_of_its_least_force(warren):
    n, written = 5000, warren(5000)
    nodes = {name: (1000.0 * x, 1000.0 * y) for name, (x, y) in written["nodes"].items()}
    bars = [Link(name, *name.split("-")) for name in written["bars"]]
    solver = Solver(Truss("T", nodes, bars, written["supports"]))
    assert solver.moving_nodes() == []
    loads = np.zeros((2 * len(nodes), 1))
    loads[2 * (n + 1) + 1 :: 2] = -1000
    forces = dict(zip(written["bars"], solver.solve(loads).forces[:, 0], strict=True))
    assert forces["U2499-U2500"] == pytest.approx(-1000 * n**2 / 8, rel=1e-9)
    # One panel from midspan the shear is 1 kN, beside 3,125,000 kN in the chords.
    assert forces["U2499-L2499"] == pytest.approx(-1000 * math.hypot(0.5, 1), rel=1e-6)


def test_the_solver_gives_no_forces_that_are_out_of_balance():
    nodes = {"A": (0.0, 0.0), "B": (1000.0, 0.0)}
    solver = Solver(Truss("T", nodes, [Link("A-B", "A", "B")], {"A": "pin"}))
    with pytest.raises(UnbalancedError) as caught:
        solver.solve(np.array([[0.0], [0.0], [5.0], [1.0]]))
    assert caught.value.nodes == ["B"]
