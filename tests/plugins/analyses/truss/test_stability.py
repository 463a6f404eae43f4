import re

import pytest


def moving(text):
    return re.search(r"can move: (.*?)\. Add", text)[1].split(", ")


def test_a_frame_without_a_diagonal_sways(refusal, triangle):
    frame = {
        "nodes": {"A": [0, 0], "B": [4, 0], "C": [4.5, 3], "D": [0.5, 3]},
        "bars": ["A-B", "B-C", "C-D", "D-A"],
    }
    assert moving(refusal(triangle | frame)) == ["C", "D"]


def test_the_right_count_of_bars_proves_nothing(refusal, triangle):
    two_bays = {
        "nodes": {"A": [0, 0], "M": [3, 0], "B": [6, 0], "C": [0, 2], "D": [3, 2], "E": [6, 2]},
        "bars": ["A-M", "M-B", "C-D", "D-E", "A-C", "M-D", "B-E", "A-D", "M-C"],
    }
    assert moving(refusal(triangle | two_bays)) == ["M", "C", "D", "E"]


def test_a_mechanism_is_refused_even_if_its_loads_do_not_move_it(refusal, triangle):
    in_line = {"nodes": triangle["nodes"] | {"M": [4, 0]}, "bars": ["A-M", "M-B", "A-C", "C-B"]}
    assert moving(refusal(triangle | in_line)) == ["M"]
    assert moving(refusal(triangle | in_line | {"loads": None})) == ["M"]


@pytest.mark.parametrize("rise", [0, 1e-12, 1e-6, 1e-3])
def test_bars_that_are_nearly_in_line_do_not_hold_a_node(refusal, triangle, rise):
    flat = {"nodes": triangle["nodes"] | {"C": [4, rise]}}
    assert moving(refusal(triangle | flat)) == ["C"]


def test_a_shallow_truss_is_solved(solve, triangle):
    report = solve(triangle | {"nodes": triangle["nodes"] | {"C": [4, 0.04]}})
    assert report["T/A-B"].values["N_Ed"] == pytest.approx(6000 * 4 / 0.04)


@pytest.mark.parametrize(
    ("supports", "nodes"),
    [
        ({}, "ABC"),
        ({"A": "pin"}, "BC"),
        ({"A": "roller", "B": "roller", "C": "roller"}, "ABC"),
        ({"A": "pin", "B": "roller-x"}, "BC"),
    ],
)
def test_supports_must_stop_the_whole_truss(refusal, triangle, supports, nodes):
    assert moving(refusal(triangle | {"supports": supports})) == list(nodes)


def test_three_hinges_nearly_in_line_are_a_mechanism(refusal, solve, triangle):
    def arch(rise):
        return triangle | {
            "nodes": {"A": [0, 0], "P": [2, 1], "C": [4, rise], "Q": [6, 1], "B": [8, 0]},
            "bars": ["A-P", "P-C", "A-C", "C-Q", "Q-B", "C-B"],
            "supports": {"A": "pin", "B": "pin"},
        }

    assert moving(refusal(arch(1e-4))) == ["P", "C", "Q"]
    thrust = solve(arch(0.5)).structures[0].responses["ULS"].reactions["A"][0]
    assert thrust == pytest.approx(6000 * 4 / 0.5)


@pytest.mark.parametrize(("missing", "still"), [("U700-L700", 2), ("L700-L701", 1)])
def test_one_misplaced_bar_is_found_in_a_long_truss(refusal, warren, missing, still):
    truss = warren(1500)
    truss["bars"][truss["bars"].index(missing)] = "L3-U4"
    # Both halves turn. The roller slides too if the hinge is in the top chord.
    assert f"L24 and {3001 - still - 24} more" in refusal(truss)


def test_one_slack_node_is_found_in_a_long_truss(refusal, warren):
    truss = warren(1500)
    truss["nodes"]["Z"] = [7.5, -1e-4]
    truss["bars"] += ["L7-Z", "Z-L8"]
    assert moving(refusal(truss)) == ["Z"]


def test_a_slender_truss_is_not_a_mechanism(solve, warren):
    report = solve(warren(100, depth=0.05))
    assert report["T/U49-U50"].values["N_Ed"] == pytest.approx(-1000 * 100**2 / 8 / 0.05)


def test_very_unequal_bars_are_not_a_mechanism(solve, triangle):
    groups = [
        {"bars": ["A-B"], "section": "round 1"},
        {"bars": ["A-C", "C-B"], "section": "plate 3000x40"},
    ]
    report = solve(triangle | {"bars": None, "groups": groups})
    assert report["T/A-B"].values["N_Ed"] == pytest.approx(8000)
