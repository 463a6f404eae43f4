"""What happens between the nodes: bending, and buckling out of the plane over a run."""

import math

import pytest

TIE = {"section": "SHS 80x80x5", "cold_formed": False}
CHORD = {
    "nodes": {"A": [0, 0], "M": [3, 0], "B": [6, 0], "C": [3, 2]},
    "bars": ["A-M", "M-B", "M-C", "A-C", "C-B"],
    "held": ["C"],
    "loads": {"ULS": {"C": [0, 30]}},
} | TIE


def on_tie(load, action="ULS"):
    return TIE | {"loads": {action: {"C": [0, -12], "A-B": load}}}


@pytest.mark.parametrize(("axis", "symbol"), [(None, "M_z_Ed"), ("y", "M_y_Ed")])
@pytest.mark.parametrize(("P", "status"), [(2, "pass"), (8, "fail")])
def test_a_force_on_a_bar_bends_it(solve, triangle, axis, symbol, P, status):
    tie = solve(triangle | on_tie({"at": 0.25, "force": [0, -P]}) | {"in_plane": axis})["T/A-B"]
    assert tie.values[symbol] == pytest.approx(1000 * P * 2000 * 6000 / 8000)
    assert tie.status == status


def test_moments_are_factored_and_opposite_forces_cancel_only_where_they_do(solve, triangle):
    loads = [{"at": 0.25, "force": [0, -2]}, {"at": 0.75, "force": [0, 2]}]
    tie = solve(triangle | on_tie(loads, "G"))["T/A-B"]
    assert tie.values["M_z_Ed"] == pytest.approx(1.35 * 1000 * 2000)


def test_a_force_along_a_bar_steps_its_axial_force(solve, triangle):
    # All of it goes to the pin at A, through the part of the bar that lies between.
    loads = {"ULS": {"A-B": {"at": 0.25, "force": [40, 0]}}}
    tie = solve(triangle | {"loads": loads})["T/A-B"]
    assert (tie.values["N_max"], tie.values["N_min"]) == pytest.approx((40_000, 0), abs=1e-6)


def test_a_line_load_bends_a_chord_if_asked(solve, triangle):
    loads = {"ULS": {bar: {"plan": "1 kN/m", "bends": True} for bar in ("A-C", "C-B")}}
    rafter = solve(triangle | TIE | {"loads": loads})["T/A-C"]
    assert rafter.values["M_z_Ed"] == pytest.approx(1.0 * 4000**2 / 8)
    # 4 kN at the apex, and half of the 2.4 kN that runs down the rafter.
    assert rafter.values["N_min"] == pytest.approx(-4000 * 5 / 6 - 1200)


def test_a_line_load_on_part_of_a_bar_bends_it_no_less_than_it_should(solve, triangle):
    tie = solve(triangle | on_tie({"plan": "1 kN/m", "to": 4, "bends": True}))["T/A-B"]
    assert 1 <= tie.values["M_z_Ed"] / (9 * 8000**2 / 128) < 1.03


def test_the_bolts_of_a_bent_bar_see_no_moment(solve, triangle):
    bolts = {"size": "M16", "class": "8.8", "count": 2, "p1": "60 mm", "e1": "40 mm"}
    fields = {"section": "plate 120x20", "bolts": bolts, "in_plane": "y", "braced": True}
    load = {"loads": {"ULS": {"C": [0, -60], "A-B": {"at": 0.5, "force": [0, -0.2]}}}}
    tie = solve(triangle | fields | load)["T/A-B"]
    assert tie.ok, tie.reasons
    assert tie.values["M_y_Ed"] == pytest.approx(200 * 8000 / 4)


def test_a_sagging_bar_takes_its_slope_from_the_truss(solve, triangle):
    rafter = solve(triangle | {"sagging": "z", "loads": {"G": {"C": [0, -1]}}})["T/A-C"]
    assert rafter.values["q_own"] == pytest.approx(7.85e-6 * 9.81 * 2500 * 0.8)


def test_a_bent_bar_is_incomplete_under_a_ruleset_that_checks_no_bending(solve, triangle):
    truss = triangle | on_tie({"at": 0.5, "force": [0, -9]}, "G")
    assert solve(truss, "rdm")["T/A-B"].status != "pass"


def test_a_bar_in_space_is_bent_about_both_axes(solve):
    truss = TIE | {
        "nodes": {"A": [0, 0, 0], "B": [0, 4, 0]},
        "supports": {"A": "pin", "B": "xz"},
        "bars": ["A-B"],
        "material": "S235",
        "in_plane": "y",
        "loads": {"ULS": {"A-B": {"at": 0.5, "force": [1, 0, -3]}}},
    }
    values = solve(truss)["T/A-B"].values
    assert (values["M_y_Ed"], values["M_z_Ed"]) == pytest.approx((3e6, 1e6))


@pytest.mark.parametrize(
    ("fields", "lengths"),
    [
        ({}, (6000, 6000)),
        ({"in_plane": "y"}, (3000, 6000)),
        ({"in_plane": "y", "buckling_length": 2.7}, (2700, 6000)),
        ({"buckling_length": 2.7}, (6000, 6000)),
        ({"buckling_length": {"y": 2.7, "z": 4}}, (2700, 4000)),
        ({"held": "all"}, (3000, 3000)),
    ],
)
def test_a_straight_run_buckles_between_its_held_nodes(solve, triangle, fields, lengths):
    chord = solve(triangle | CHORD | fields)["T/A-M"]
    assert (chord.values["L_cr_y"], chord.values["L_cr_z"]) == pytest.approx(lengths)
    assert chord.ok


@pytest.mark.parametrize("pull", [0, 50])
@pytest.mark.parametrize(("push", "status"), [(65, "pass"), (75, "fail")])
def test_each_bar_of_a_run_takes_the_greatest_compression_in_it(
    solve, triangle, push, pull, status
):
    # A-M is pushed; M-B, which resists 70.6 kN over the run, is idle or even pulled.
    groups = [{"bars": ["A-M"], "section": "SHS 140x140x8"}]
    loads = {"ULS": {"M": [-push - pull, 0], "B": [pull, 0]}}
    fields = {"bars": CHORD["bars"][1:], "groups": groups, "loads": loads}
    weaker = solve(triangle | CHORD | fields)["T/M-B"]
    assert (weaker.status, weaker.governing) == (status, "out-of-plane")
    assert weaker.utilisation == pytest.approx(push / 70.61, rel=5e-3)
    assert weaker.values["N_Ed"] == pytest.approx(1000 * pull)


@pytest.mark.parametrize(
    "fields",
    [
        {"nodes": CHORD["nodes"] | {"M": [3, 3 * math.tan(0.01)]}},
        {"bars": ["A-M", "M-C", "A-C", "C-B"], "groups": [{"bars": ["M-B"], "braced": True}]},
    ],
)
def test_a_run_that_is_kinked_or_has_an_unchecked_bar_gives_no_length(solve, triangle, fields):
    chord = solve(triangle | CHORD | fields)["T/A-M"]
    assert chord.status == "incomplete"
    assert "not held out of the plane at M" in chord.reasons[0]


@pytest.mark.parametrize(("stated", "warns"), [({}, True), ({"bends": False}, False)])
def test_a_line_load_on_one_bar_says_that_it_assumes_purlins(solve, triangle, stated, warns):
    tie = solve(triangle | on_tie({"weight": "10 kN/m"} | stated))["T/A-B"]
    assert tie.ok
    assert any("through purlins" in warning for warning in tie.warnings) == warns
