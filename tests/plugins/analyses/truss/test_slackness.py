"""Tension-only bars."""

import random

import numpy as np
import pytest

import tirant
from support import ROOT


def frame(bays, storeys, draw=None):
    """Pinned columns and beams, with a cross of rods in each panel."""
    xs, ys = [0], [0]
    for places, count in ((xs, bays), (ys, storeys)):
        for _ in range(count):
            places.append(places[-1] + (draw.uniform(3, 6) if draw else 4 - (places is ys)))
    nodes = {f"N{i}{j}": [x, y] for i, x in enumerate(xs) for j, y in enumerate(ys)}
    panels = [(i, j) for i in range(bays) for j in range(storeys)]
    columns = [f"N{i}{j}-N{i}{j + 1}" for i in range(bays + 1) for j in range(storeys)]
    beams = [f"N{i}{j + 1}-N{i + 1}{j + 1}" for i, j in panels]
    rods = [f"N{i + k}{j}-N{i + 1 - k}{j + 1}" for i, j in panels for k in (0, 1)]
    sides = [draw.randint(10, 30) if draw else 20 for _ in rods]
    return {
        "nodes": nodes,
        "supports": {f"N{i}0": "pin" for i in range(bays + 1)},
        "material": "S235",
        "f_y": "235 MPa",
        "f_u": "360 MPa",
        "held": "all",
        "groups": [
            {"bars": columns + beams, "section": "square 120"},
            *(
                {"bars": [rod], "section": f"square {side}", "tension_only": True}
                for rod, side in zip(rods, sides, strict=True)
            ),
        ],
    }


def loaded_frame(seed):
    draw = random.Random(seed)
    truss = frame(1 + seed % 3, 1 + seed // 3 % 3, draw)
    upper = [node for node in truss["nodes"] if node not in truss["supports"]]
    winds = [{node: [sign * draw.uniform(0, 30), 0] for node in upper} for sign in (1, -1)]
    weight = {node: [0, -draw.uniform(0, 300)] for node in upper}
    uplift = {node: [draw.uniform(-5, 5), draw.uniform(-90, 300)] for node in upper}
    return truss | {"loads": {"G": weight, "Q": uplift, "W": winds}}


@pytest.mark.parametrize("seed", range(9))
def test_each_combination_balances_with_no_slack_bar_stretched_and_no_taut_one_pushed(solve, seed):
    truss = loaded_frame(seed)
    solved = solve(truss).structures[0]
    assert {"1.35 G + 1.5 W[2]", "G + 1.5 Q + 0.9 W[1]", "G"} <= solved.responses.keys()
    given = {"G": truss["loads"]["G"], "Q": truss["loads"]["Q"]}
    given |= {f"W[{n}]": wind for n, wind in enumerate(truss["loads"]["W"], 1)}
    for response in solved.responses.values():
        left = {node: np.array(response.reactions.get(node, (0.0, 0.0))) for node in truss["nodes"]}
        for name, factor in response.case.factors:
            for node, load in given[name].items():
                left[node] += 1000 * factor * np.array(load)
        for group in truss["groups"]:
            for bar in group["bars"]:
                (a, b), N = bar.split("-"), response.forces[bar]
                span = 1000 * np.subtract(truss["nodes"][b], truss["nodes"][a])
                L, EA = np.hypot(*span), 210e3 * int(group["section"].split()[1]) ** 2
                left[a] += N * span / L
                left[b] -= N * span / L
                moved = np.subtract(response.displacements[b], response.displacements[a])
                elastic = moved @ span / L * EA / L
                taken = max(elastic, 0) if group.get("tension_only") else elastic
                assert pytest.approx(taken, abs=0.5) == N
                assert N >= 0 or not group.get("tension_only")
        assert np.abs(list(left.values())).max() < 0.5


@pytest.mark.parametrize("seed", range(9))
def test_a_bar_is_checked_for_the_worst_of_the_combinations(solve, seed):
    solved = solve(loaded_frame(seed)).structures[0]
    for bar, result in solved.results.items():
        forces = [r.forces[bar] for name, r in solved.responses.items() if "1.5" in name]
        forces += [solved.responses[name].forces[bar] for name in ("G", "1.35 G")]
        assert result.values["N_max"] == pytest.approx(max(forces))
        assert result.values["N_min"] == pytest.approx(min(forces))


@pytest.mark.parametrize("seed", range(9))
def test_pynite_agrees(solve, pynite, seed):
    # PyNite never tightens a rod again, so the wind is made strong enough to decide which pull.
    truss = loaded_frame(seed)
    wind, weight = truss["loads"]["W"][seed % 2], truss["loads"]["G"]
    loads = {node: [30 * wind[node][0], weight[node][1] / 10] for node in wind}
    ours = solve(truss | {"loads": {"ULS": loads}}).structures[0].responses["ULS"]
    assert ours.forces == pytest.approx(pynite(truss, loads)[0], rel=1e-5, abs=1)
    assert 0 in ours.forces.values()


def test_a_rod_that_weight_slackens_takes_all_the_wind_once_it_is_taut(solve):
    loads = {"G": {"N01": [0, -200], "N11": [0, -200]}, "W": {"N01": [20, 0]}}
    report = solve(frame(1, 1) | {"loads": loads})
    assert report["T/N00-N11"].values["N_Ed"] == pytest.approx(1.5 * 20_000 * 5 / 4)
    assert report["T/N10-N01"].values["N_Ed"] == 0
    assert report.ok
    assert not report.warnings


def one_rod(loads):
    truss = frame(1, 1)
    return truss | {"groups": truss["groups"][:2], "loads": loads}


def test_a_combination_without_equilibrium_is_named(solve):
    report = solve(one_rod({"W": [{"N01": [20, 0]}, {"N01": [-20, 0]}]}))
    assert {result.status for result in report} == {"incomplete"}
    assert all("Under 1.5 W[2], the tension-only bars go slack" in r.reasons[0] for r in report)


def incomplete(report):
    return {result.id.partition("/")[2] for result in report if result.status == "incomplete"}


@pytest.mark.parametrize(
    ("left", "right", "toppled"),
    [(-20, 0, {"N00-N01"}), (-20, 10, {"N00-N01"}), (-20, 20, set()), (20, 0, set())],
)
def test_a_frame_that_is_held_one_way_topples_if_it_bears_weight(solve, left, right, toppled):
    report = solve(one_rod({"G": {"N01": [0, left], "N11": [0, right]}, "W": {"N01": [20, 0]}}))
    assert incomplete(report) == toppled
    assert "can move one way without tightening" in str(report.warnings[0])


def test_an_idle_rod_does_not_halve_the_length_of_a_strut(solve):
    # Over 6 m, the strut has N_cr = π² × 210,000 × 454,000 / 6,000² = 26 kN.
    report = solve(
        {
            "nodes": {"A": [0, 0], "B": [3, 0], "C": [6, 0], "D": [3, -2], "E": [9, 0]},
            "supports": {"A": "pin", "C": "roller", "D": "pin", "E": "roller"},
            "held": "all",
            "material": "S235",
            "groups": [
                {"bars": ["A-B", "B-C", "C-E"], "section": "SHS 60x60x4"},
                {"bars": ["B-D"], "section": "round 12", "tension_only": True},
            ],
            "loads": {"ULS": {"E": [-70, 0]}},
        }
    )
    assert incomplete(report) == {"A-B", "B-C"}


def test_rods_are_sized_for_the_whole_of_the_wind(solve):
    truss = frame(1, 1)
    rods = {"bars": ["N00-N11", "N10-N01"], "tension_only": True, "find": "section"}
    rods["among"] = [f"square {side}" for side in range(8, 20)]
    loads = {"W": [{"N01": [20, 0]}, {"N11": [-20, 0]}]}
    report = solve(truss | {"groups": [truss["groups"][0], rods], "loads": loads})
    # 37.5 kN needs 160 mm² of S235.
    assert (report.ok, report["T/N10-N01"].found) == (True, "square 13")


@pytest.mark.parametrize(
    ("section", "status"), [("square 20", "incomplete"), ("square 80", "pass")]
)
def test_a_slender_bar_cannot_be_called_braced_in_a_redundant_truss(solve, section, status):
    truss = frame(1, 1)
    rods = {"bars": ["N00-N11", "N10-N01"], "braced": True, "section": section}
    loads = {"ULS": {"N01": [20, 0]}}
    strut = solve(truss | {"groups": [truss["groups"][0], rods], "loads": loads})["T/N10-N01"]
    assert strut.status == status
    assert strut.ok or "tension_only" in strut.reasons[0]


def test_the_example_gives_each_lower_rod_the_shear_of_both_storeys():
    report = tirant.check(ROOT / "examples/wind-bracing.toml")
    assert report.ok
    assert report["V/B-C"].values["N_Ed"] == pytest.approx(1.5 * 58_000 * np.hypot(6, 4) / 6)
