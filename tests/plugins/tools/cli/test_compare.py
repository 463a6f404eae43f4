"""`tirant compare`. The plate has A = 2000 mm² and A_net = 1560 mm², and carries 420 kN."""

import json

import pytest

import tirant
from tirant_cli import common

JOB = """
[[member]]
id = "P"
ruleset = "rdm"
section = "plate 200x10"
material = "S235"
holes = { diameter = "22 mm", across = 2 }
loads = { ULS = "420 kN" }
"""


@pytest.fixture
def compare(write, command):
    def run(*rulesets, job=JOB, options=()):
        return command("compare", write("job.toml", job), *(f"-r{r}" for r in rulesets), *options)

    return run


def causes(done):
    (difference,) = json.loads(done.stdout)["members"][0]["differences"]
    return [(cause["sort"], cause["name"]) for cause in difference["causes"]]


def test_the_members_own_ruleset_gives_way_and_the_worst_verdict_is_the_status(compare):
    done = compare("ec3", "ec3-uk")
    # 420 / (0.9 × 1560 × 0.360 / 1.25), then with 1.1
    assert "P FAIL 1.039 PASS 0.914 net-rupture" in done.said
    assert "P, from ec3 to ec3-uk: gamma_M2 1.25 → 1.1." in done.said
    assert done.exit_code == 1


def test_a_parameter_that_differs_without_effect_is_listed_but_not_blamed(compare):
    done = compare("ec3", "ec3-uk", options=["--json"])
    assert causes(done) == [("parameter", "gamma_M2")]
    parameters = {p["name"]: p["values"] for p in json.loads(done.stdout)["parameters"]}
    assert set(parameters) == {"gamma_M2", "strength_table"}
    assert parameters["gamma_M2"]["ec3-uk"]["value"] == 1.1


def test_an_override_holds_under_every_ruleset_and_is_stated(compare):
    done = compare("ec3", "ec3-uk", options=["--set", "gamma_M2=1.1"])
    assert done.exit_code == 0
    assert "Why the results differ" not in done.said
    assert "gamma_M2 = 1.1 overrides the ruleset" in done.said


def test_a_formula_in_place_of_a_parameter_is_named(compare, illustration, monkeypatch):
    monkeypatch.setattr(common, "default_engine", lambda: tirant.Engine([illustration]))
    said = compare("ec3", "ec3-illustration").said
    assert "gamma_M2 1.25 → 1.1 (formula illustration.rupture_factor)" in said


def test_a_replaced_formula_is_named(compare, write):
    write(
        "odd.toml", 'extends = "ec3"\n[replace]\nec3.rupture_resistance = "ec3.plastic_resistance"'
    )
    done = compare("ec3", "odd.toml", options=["--json"])
    assert causes(done) == [("replacement", "ec3.rupture_resistance")]


def test_different_codes_differ_by_their_checks_and_combinations(compare):
    said = compare("ec3", "rdm", job=JOB.replace("ULS", "G")).said
    assert (
        "checks stress; does not check gross-yield, net-rupture; governing combination 6.10" in said
    )
    assert "Only in rdm: " in said


def test_a_kind_that_is_not_covered_never_looks_like_a_pass(compare, write):
    write("empty.toml", 'title = "No checks"')
    done = compare("ec3-uk", "empty.toml")
    assert done.exit_code == 3
    assert "P PASS 0.914 NOT COVERED" in done.said
    assert "empty.toml INCOMPLETE: 0 pass" in done.said
    report = json.loads(compare("ec3-uk", "empty.toml", options=["--json"]).stdout)
    assert report["status"] == "incomplete"
    assert report["members"][0]["results"]["empty.toml"] is None


def test_a_refusal_under_one_ruleset_names_it(compare):
    done = compare("ec3", "ec3-uk", job=JOB.replace("200x10", "200x90"))
    assert done.exit_code == 2
    assert "Under ec3: " in done.stderr


@pytest.mark.parametrize("rulesets", [(), ("ec3",), ("ec3", "ec3"), ("ec3", "ec3-xx")])
def test_two_known_rulesets_are_needed(compare, rulesets):
    done = compare(*rulesets)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "--ruleset" in done.stderr


def test_a_replaced_check_is_named(compare, write):
    write("odd.toml", 'extends = "ec3"\n[replace]\nec3.net-rupture = "ec3.gross-yield"')
    assert "ec3.gross-yield replaces ec3.net-rupture" in compare("ec3", "odd.toml").said


def test_what_find_chose_is_compared(compare):
    job = JOB.replace('loads = { ULS = "420 kN" }', 'find = "loads.ULS"\nstep = "1 kN"')
    said = compare("ec3", "ec3-uk", job=job).said
    # 0.9 × 1560 × 0.360 = 505.44 kN, over 1.25 and over 1.1
    assert "404 kN | 459 kN" in said
    assert "gamma_M2 1.25 → 1.1" in said


def test_two_rules_under_one_id_are_told_apart(compare):
    job = """
    [[member]]
    id = "V"
    kind = "shell"
    shape = "cylinder"
    inner_diameter = "1500 mm"
    thickness = "10 mm"
    corrosion = "0 mm"
    pressure = "8 bar"
    material = "S235"
    """
    said = compare("rdm", "codap", job=job).said
    assert "has its own rules for membrane-stress" in said


def test_two_codes_are_compared_by_the_steel_that_they_need(command, request):
    job = request.config.rootpath / "examples/concrete-tie.toml"
    said = command("compare", job, "-r", "bael91-99", "-r", "ec2-fr").said
    assert "Values that differ" in said
    assert " A_min " in said
    assert "has its own rules for steel-uls" in said
