import pytest

from support import check_one, refusal_of, run_tirant

RING = {
    "kind": "shrink-ring",
    "material": "steel",
    "sigma_adm": "210 MPa",
    "shaft_diameter": "100.1 mm",
    "hot_bore": "100.24 mm",
}


def test_the_default_bore_uses_the_whole_admissible_stress():
    result = check_one("rdm", **RING, temperature="15 degC")
    assert (result.status, result.utilisation) == ("pass", pytest.approx(1))
    assert result.values["bore_min"] == pytest.approx(100)
    assert result.values["T_assembly"] == pytest.approx(15 + 0.0024 / 12e-6)


@pytest.mark.parametrize(("bore", "status"), [(100.01, "pass"), (99.99, "fail")])
def test_the_hoop_stress_follows_from_the_interference(bore, status):
    result = check_one("rdm", **RING, bore=f"{bore} mm")
    assert result.values["sigma"] == pytest.approx(210_000 * (100.1 - bore) / bore)
    assert result.status == status


def test_without_a_hot_bore_the_ring_just_reaches_the_shaft():
    result = check_one("rdm", **RING | {"hot_bore": None})
    assert result.values["T_assembly"] == pytest.approx(20 + 0.001 / 12e-6)
    assert any("no clearance" in warning for warning in result.warnings)


@pytest.mark.parametrize("change", [{"sigma_adm": None}, {"material": "cast-iron"}])
def test_without_a_limit_in_tension_the_values_are_given_and_the_ring_is_incomplete(change):
    result = check_one("rdm", **RING | change, bore="100.09 mm")
    assert result.status == "incomplete"
    assert {"sigma", "T_assembly"} <= result.values.keys()


@pytest.mark.parametrize(("name", "size"), [("bore", "100.1 mm"), ("hot_bore", "100 mm")])
def test_a_ring_that_would_not_grip_or_not_go_on_is_refused(name, size):
    assert f": {name}: " in refusal_of("rdm", **RING | {name: size})


def test_the_bore_is_asked_for_as_an_interference_which_rounding_cannot_spoil():
    # 50 − 50/(1 + 200/210000); the bore itself would print as 49.95 mm, which gives 210 MPa.
    fields = {"shaft_diameter": "50 mm", "hot_bore": "50.05 mm", "sigma_adm": "200 MPa"}
    (warning,) = check_one("rdm", **RING | fields).warnings
    assert "0.04757 mm" in warning


def test_a_yield_strength_beside_a_stated_limit_is_not_silently_ignored():
    assert any("f_y" in warning for warning in check_one("rdm", **RING, f_y="235 MPa").warnings)


def test_the_working_does_not_round_the_least_bore_down(tmp_path):
    job = tmp_path / "ring.toml"
    job.write_text(
        'ruleset = "rdm"\n[[member]]\nid = "R"\nkind = "shrink-ring"\nmaterial = "steel"\n'
        'sigma_adm = "200 MPa"\nshaft_diameter = "50 mm"'
    )
    # 50 / (1 + 200 / 210000); at 49.95 mm the stress is 210 MPa.
    assert "= 49.9524 mm" in run_tirant("explain", job).stdout


@pytest.mark.parametrize(("hot_bore", "warns"), [("50.1 mm", False), ("50.2 mm", True)])
def test_a_ring_that_must_be_very_hot_draws_a_warning(hot_bore, warns):
    fields = {"material": "steel", "sigma_adm": "200 MPa", "shaft_diameter": "50 mm"}
    result = check_one("rdm", kind="shrink-ring", **fields, hot_bore=hot_bore)
    assert any("so hot" in warning for warning in result.warnings) == warns
