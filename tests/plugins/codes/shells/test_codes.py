"""What each ruleset for shells sets: its design stress, its formulas and its range."""

import pytest

from support import check_one, refusal_of, statuses

approx = pytest.approx

VESSEL = {"shape": "cylinder", "inner_diameter": "1000 mm", "thickness": "10 mm"}
STEEL = {"f_y": "300 MPa", "f_u": "432 MPa"}
STATED = {"sigma_adm": "100 MPa", "weld_factor": 1, "corrosion": "0 mm", "pressure": "1 bar"}


def shell(ruleset, **fields):
    return check_one(ruleset, kind="shell", **VESSEL | fields)


@pytest.mark.parametrize(
    ("ruleset", "fields", "sigma_adm"),
    [
        ("rdm", STEEL, 200 * 0.65),
        ("codap", STEEL, 160 * 0.7),
        ("codap", STEEL | {"f_y": "240 MPa"}, 150 * 0.7),
        ("en13445", STEEL, 180 * 0.9 * 0.7),
        ("en13445", STEEL | {"weld_factor": 0.85}, 180 * 0.85),
        ("en13445", STEEL | {"weld_factor": 1, "f_y": "240 MPa"}, 160),
        ("en13445", {"sigma_adm": "100 MPa"}, 70),
        ("asme-viii", {"sigma_adm": "100 MPa"}, 70),
    ],
)
def test_the_limit_is_the_edge_between_pass_and_fail(ruleset, fields, sigma_adm):
    # With the default corrosion, e = 9 and D_i = 1002.
    p_max = sigma_adm * 9 / (501 + (5.4 if ruleset == "asme-viii" else 4.5))
    unloaded = shell(ruleset, **fields).values
    assert (unloaded["sigma_adm"], unloaded["p_max"]) == approx((sigma_adm, p_max))
    for factor, status in ((0.999, "pass"), (1.001, "fail")):
        result = shell(ruleset, **fields, pressure=f"{factor * p_max:.6f} MPa")
        assert statuses(result) == {"membrane-stress": status}


@pytest.mark.parametrize(
    ("fields", "e_req"),
    [
        ({}, 5000 / 94),
        ({"shape": "sphere"}, 5000 / 198),
        ({"shape": "cone", "half_angle": "30 deg"}, 5000 / (94 * 3**0.5 / 2)),
    ],
)
def test_asme_thickness(fields, e_req):
    result = shell("asme-viii", **STATED | fields | {"pressure": "10 MPa"})
    assert result.values["e_req"] == approx(e_req)


@pytest.mark.parametrize(
    ("ruleset", "fields", "key", "within", "beyond"),
    [
        ("rdm", {"inner_diameter": "190 mm"}, "thickness", "10 mm", "10.1 mm"),
        ("codap", {"inner_diameter": "40 mm"}, "thickness", "10 mm", "10.1 mm"),
        ("en13445", {"inner_diameter": "68 mm"}, "thickness", "16 mm", "16.1 mm"),
        ("en13445", {"shape": "cone"}, "half_angle", "75 deg", "76 deg"),
        ("asme-viii", {"shape": "cone"}, "half_angle", "30 deg", "31 deg"),
        ("asme-viii", {"thickness": "400 mm"}, "pressure", "38.5 MPa", "38.6 MPa"),
        ("asme-viii", {"thickness": "400 mm", "shape": "sphere"}, "pressure", "66.5 MPa", "67 MPa"),
    ],
)
def test_the_range_is_enforced(ruleset, fields, key, within, beyond):
    assert shell(ruleset, **STATED | fields | {key: within}).status == "pass"
    outside = shell(ruleset, **STATED | fields | {key: beyond})
    assert outside.status == "incomplete"
    assert " is over " in str(outside.reasons[0])


@pytest.mark.parametrize(
    ("ruleset", "status"),
    [("rdm", "pass"), ("codap", "pass"), ("en13445", "incomplete"), ("asme-viii", "incomplete")],
)
def test_which_codes_cover_a_torus(ruleset, status):
    assert shell(ruleset, **STATED, shape="torus", ring_radius="2 m").status == status


def test_en13445_takes_no_design_stress_from_a_stainless_steel():
    assert shell("en13445", **STEEL, material="stainless", pressure="1 bar").status == "incomplete"
    assert shell("en13445", **STATED, material="stainless").status == "pass"


def test_asme_needs_its_tabulated_stress():
    result = shell("asme-viii", material="S235", pressure="1 bar")
    assert result.status == "incomplete"
    assert "sigma_adm" in str(result.reasons[0])


def test_unconfirmed_values_are_flagged_only_where_used():
    def is_flagged(ruleset, **fields):
        return any("unconfirmed" in str(text) for text in shell(ruleset, **fields).warnings)

    assert is_flagged("codap", **STATED)
    assert is_flagged("en13445", **STEEL, pressure="1 bar")
    assert not is_flagged("en13445", **STEEL, pressure="1 bar", weld_factor=1)


def test_a_tensile_strength_beside_a_stated_limit_is_not_silently_ignored():
    sphere = {"kind": "shell", "shape": "sphere", "inner_diameter": "1 m", "pressure": "1 MPa"}
    warnings = check_one("codap", **sphere, sigma_adm="100 MPa", f_u="400 MPa").warnings
    assert any("f_u is not used" in warning for warning in warnings)


@pytest.mark.parametrize(("ruleset", "f"), [("en13445", 410 / 2.4), ("codap", 410 / 2.7)])
def test_a_vessel_takes_the_strengths_of_the_product_standard(ruleset, f):
    result = shell(ruleset, material="S275", thickness="20 mm", weld_factor=1, pressure="1 bar")
    assert (result.values["f_y"], result.values["sigma_adm"]) == approx((265, f))


@pytest.mark.parametrize(("thickness", "status"), [("2 mm", "incomplete"), ("2.1 mm", "pass")])
def test_en13445_stops_at_very_thin_cones(thickness, status):
    cone = {"shape": "cone", "half_angle": "60 deg", "thickness": thickness}
    assert shell("en13445", **STATED | cone | {"pressure": "0.5 bar"}).status == status


@pytest.mark.parametrize(("thickness", "status"), [("2.5 mm", "pass"), ("2.4 mm", "fail")])
def test_asme_keeps_a_least_wall_besides_the_corrosion(thickness, status):
    result = shell("asme-viii", **STATED | {"thickness": thickness, "corrosion": "1 mm"})
    assert (result.status, result.values["e_req"]) == (status, approx(2.5))


def test_an_admissible_stress_is_no_more_than_the_yield_strength():
    result = shell(
        "asme-viii", **STATED | {"sigma_adm": "300 MPa", "pressure": "5 MPa"}, f_y="240 MPa"
    )
    assert (result.status, result.values["sigma_adm"]) == ("fail", approx(240))


@pytest.mark.parametrize(
    ("ruleset", "known", "most"),
    [
        ("codap", {"f_y": "240 MPa"}, 150),
        ("en13445", {"f_u": "360 MPa"}, 150),
        ("asme-viii", {"f_y": "240 MPa"}, 240),
        ("asme-viii", {"material": "S235"}, 235),
        ("rdm", {"material": "cast-iron", "sigma_adm": "120 MPa"}, 120),
    ],
)
@pytest.mark.parametrize(("share", "status"), [(0.98, "incomplete"), (1.02, "fail")])
def test_a_missing_strength_hides_no_failure(ruleset, known, most, share, status):
    pressure = f"{share * most / 50.5} MPa"
    result = shell(ruleset, **known, weld_factor=1, corrosion="0 mm", pressure=pressure)
    assert result.status == status


def test_a_pressure_that_no_wall_carries_fails_without_a_thickness():
    assert shell("rdm", **STATED | {"thickness": None, "pressure": "200 MPa"}).status == "fail"


@pytest.mark.parametrize(("pressure", "warns"), [("1.7 MPa", True), ("1.5 MPa", False)])
def test_the_default_corrosion_is_named_if_it_decides(pressure, warns):
    result = shell("rdm", **STATED | {"corrosion": None, "pressure": pressure})
    assert result.ok
    assert any("corrosion = 2 mm" in warning for warning in result.warnings) == warns


def between(**pressures):
    return shell("rdm", **STATED | {"pressure": None} | pressures)


@pytest.mark.parametrize(("inner", "status"), [("20 bar", "pass"), ("21 bar", "fail")])
def test_the_outer_pressure_is_taken_from_the_inner(inner, status):
    result = between(inner_pressure=inner, outer_pressure="1 bar")
    assert (result.status, result.out_of_scope) == (status, ())
    assert result.values["p"] == approx(float(inner[:2]) / 10 - 0.1)


@pytest.mark.parametrize("inner", [None, "1 bar"])
def test_a_greater_pressure_outside_never_passes(inner):
    assert between(inner_pressure=inner, outer_pressure="3 bar").status == "incomplete"


def test_a_pass_that_counts_on_both_pressures_says_so():
    result = between(inner_pressure="40 bar", outer_pressure="30 bar")
    assert result.ok
    assert "buckle" in result.out_of_scope[0]
    assert any("outer_pressure" in warning for warning in result.warnings)


def test_the_two_pressures_add_to_a_liquid():
    water = {"fluid_density": "1000 kg/m3", "inner_pressure": "3 bar"}
    assert between(**water, outer_pressure="1 bar", head="10 m").values["p"] == approx(0.2981)
    assert between(**water, depth="100 m").values["p"] == approx(0.3 - 0.981)
    assert between(**water, depth="10 m").values["p"] == approx(0.3)


def test_the_net_pressure_does_not_go_with_a_side():
    fields = VESSEL | STATED | {"outer_pressure": "1 bar"}
    assert "already the difference" in refusal_of("rdm", kind="shell", **fields)
