"""What each bar of a truss receives, and the verdicts that depend on its place."""

import json
import subprocess
import sys
import tomllib

import pytest

import tirant
from support import ROOT, run_tirant

WEIGHT_PER_METRE = 7850 * 9.81 * 0.05**2


def test_alternatives_never_act_together_and_both_signs_are_checked(solve, triangle):
    loads = {"G": {"C": [0, -12]}, "W": [{"C": [0, 24]}, {"C": [0, -6]}]}
    tie = solve(triangle | {"loads": loads})["T/A-B"]
    assert list(tie.member.loads.W) == pytest.approx([-16_000, 4000])
    demands = {check.id: check.comparison.left for check in tie.checks}
    assert demands["gross-yield"] == pytest.approx(1.35 * 8000 + 1.5 * 4000)
    assert demands["buckling"] == pytest.approx(1.5 * 16_000 - 8000)


def test_own_weight_joins_every_alternative_of_g_and_no_other_action(solve, triangle):
    loads = {"G": [{"C": [0, -12]}, {}], "Q": {"C": [0, -3]}}
    tie = solve(triangle | {"loads": loads, "self_weight": True})["T/A-B"].member
    own = 5 * WEIGHT_PER_METRE * 2 / 3
    assert list(tie.loads.G) == pytest.approx([8000 + own, own])
    assert list(tie.loads.Q) == pytest.approx([2000])


def test_own_weight_alone_is_a_load_and_all_of_it_reaches_the_supports(solve, triangle):
    report = solve(triangle | {"loads": None, "self_weight": True})
    assert report.ok
    assert report.structures[0].responses["G"].reactions["B"][1] == pytest.approx(
        9 * WEIGHT_PER_METRE
    )


@pytest.mark.parametrize("loads", [None, {}, {"G": {}}, {"ULS": []}])
def test_a_truss_without_loads_is_incomplete(solve, triangle, loads):
    report = solve(triangle | {"loads": loads}, defaults={"loads": {"G": "1 kN"}})
    assert {result.status for result in report} == {"incomplete"}


@pytest.mark.parametrize(
    "on_bar",
    [
        {"A-C": {"at": 0.75, "force": [0, -16]}},
        {"C-A": {"at": 0.25, "force": [0, -16]}},
        {"A-C": [{"at": 0.5, "force": [0, -8]}, {"at": 1, "force": [0, -5]}], "C": [0, -3]},
    ],
)
def test_a_load_on_a_bar_goes_to_its_nodes_by_the_lever_rule(solve, triangle, on_bar):
    report = solve(triangle | {"loads": {"ULS": on_bar}})
    assert report["T/A-B"].values["N_Ed"] == pytest.approx(8000)
    assert report.structures[0].responses["ULS"].reactions["A"][1] == pytest.approx(10_000)
    bent = [r.id for r in report if "M_z_Ed" in r.values]
    assert bent == ["T/A-C"]


def test_rounding_does_not_compress_a_zero_force_bar(solve, triangle):
    sloping = {
        "nodes": {"A": [0, 0], "M": [2.9, 0.29], "B": [8, 0.8], "C": [4.1, 3.3]},
        "bars": ["A-M", "M-B", "A-C", "C-B", "M-C"],
        "held": ["C"],
    }
    post = solve(triangle | sloping)["T/M-C"]
    assert (post.values["N_Ed"], post.status) == (0, "pass")


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({}, "incomplete"),
        ({"held": ["A", "B"]}, "incomplete"),
        ({"buckling_length": {"y": 5}}, "incomplete"),
        ({"held": ["C"]}, "pass"),
        ({"buckling_length": 5}, "incomplete"),
        ({"buckling_length": {"y": 5, "z": 5}}, "pass"),
        ({"buckling_length": {"y": 5}, "in_plane": "z"}, "pass"),
        ({"buckling_length": {"y": 5}, "in_plane": "y"}, "incomplete"),
        ({"braced": True}, "pass"),
        ({"section": "square 10"}, "fail"),
    ],
)
def test_a_strut_needs_both_ends_held_out_of_the_plane(solve, triangle, fields, status):
    report = solve(triangle | {"held": None} | fields)
    assert report["T/A-C"].status == status
    assert report["T/A-B"].status == "pass"


@pytest.mark.parametrize(("uplift", "status"), [(7, "pass"), (9, "incomplete")])
def test_it_is_the_combination_that_makes_a_strut(solve, triangle, uplift, status):
    loads = {"G": {"C": [0, 12]}, "W": {"C": [0, -uplift]}}
    assert solve(triangle | {"held": None, "loads": loads})["T/A-C"].status == status


def test_a_stocky_strut_that_is_not_held_is_incomplete_under_admissible_stress(solve, triangle):
    stocky = {"units": {"length": "cm", "force": "kN"}, "loads": {"G": {"C": [0, -12]}}}
    assert solve(triangle | stocky, "rdm").ok
    rafter = solve(triangle | stocky | {"held": None}, "rdm")["T/A-C"]
    assert rafter.status == "incomplete"
    assert "not held out of the plane at C" in rafter.reasons[0]


def test_a_group_overrides_the_truss_which_overrides_the_defaults(solve, triangle):
    groups = [{"bars": ["A-B"], "material": "S355", "ruleset": "ec3-uk"}]
    defaults = {"material": "S275", "section": "round 60", "length": "1 m"}
    truss = triangle | {"bars": ["A-C", "C-B"], "groups": groups, "section": None}
    report = solve(truss, defaults=defaults)
    tie, rafter = report["T/A-B"], report["T/A-C"]
    assert (tie.member.material.name, tie.ruleset, tie.member.length) == ("S355", "ec3-uk", 8000)
    assert (rafter.member.material.name, rafter.member.section.name) == ("S235", "round 60")


def test_node_names_may_hold_hyphens(solve, triangle):
    renamed = {
        "nodes": {"A": [0, 0], "B-1": [8, 0], "top-1": [4, 3]},
        "supports": {"A": "pin", "B-1": "roller"},
        "bars": ["A-B-1", "A - top-1", "top-1-B-1"],
        "loads": {"N_Ed": {"top-1": [0, -6], "A-top-1": {"at": 0.5, "force": [0, -12]}}},
    }
    assert solve(triangle | renamed)["T/top-1-B-1"].values["N_Ed"] == pytest.approx(-10_000)


def test_quantities_may_carry_their_own_units(solve, triangle):
    mixed = {
        "units": None,
        "nodes": {"units": {"length": "cm"}, "A": [0, 0], "B": ["8 m", 0], "C": [400, 300]},
        "loads": {"ULS": {"C": ["0 N", "-1 200 daN"]}},
    }
    assert solve(triangle | mixed)["T/A-B"].values["N_Ed"] == pytest.approx(8000)


def test_the_example_is_what_init_writes_and_passes_and_fits_the_schema():
    import jsonschema

    from tirant_truss.job import schema

    example = ROOT / "examples/truss.toml"
    assert run_tirant("init", "truss").stdout == example.read_text(encoding="utf-8")
    assert tirant.check(example).ok
    trusses = tomllib.loads(example.read_text(encoding="utf-8"))["truss"]
    validator = jsonschema.Draft202012Validator(schema())
    assert validator.is_valid(trusses)
    assert not validator.is_valid([trusses[0] | {"length": 3}])


def test_a_job_without_a_truss_loads_neither_numpy_nor_scipy():
    script = (
        "import sys, tirant; tirant.check(sys.argv[1]); "
        "print({'numpy', 'scipy'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, ROOT / "examples/roof.toml"]
    assert subprocess.check_output(command, text=True).strip() == "set()"


def test_check_shows_the_force_of_a_bar_that_has_no_section(tmp_path, triangle):
    bare = {key: triangle[key] for key in ("nodes", "supports", "bars", "loads")}
    truss = bare | {"id": "T", "units": {"length": "m", "force": "kN"}}
    job = tmp_path / "job.json"
    job.write_text(json.dumps({"ruleset": "ec3", "truss": [truss]}))
    (line,) = (
        line for line in run_tirant("check", job).stdout.splitlines() if line.startswith("T/A-C")
    )
    assert "INCOMPLETE" in line
    assert "-10 kN" in line
