from math import pi, sqrt

import pytest

from support import check_one, refusal_of, statuses

PLATE = {"section": "plate 100x10", "material": "S235"}
CAST = {"section": "square 20", "material": "cast-iron", "braced": True}


def bar(**fields):
    return check_one("rdm", **fields)


@pytest.mark.parametrize(("Q", "status"), [("56 kN", "pass"), ("57 kN", "fail")])
def test_service_actions_add_up_against_yield_over_the_safety_factor(Q, status):
    result = bar(**PLATE, loads={"G": "100 kN", "Q": Q})
    assert statuses(result) == {"stress": status}
    assert result.values["N_adm"] == pytest.approx(1000 * 235 / 1.5)


def test_stress_and_required_area_are_those_of_the_net_section():
    holes = {"diameter": "20 mm", "across": 2}
    result = bar(**PLATE, holes=holes, sigma_adm="120 MPa", loads={"SLS": "60 kN"})
    values = {name: result.values[name] for name in ("A", "sigma", "N_adm", "A_req")}
    assert values == pytest.approx({"A": 1000, "sigma": 100, "N_adm": 72_000, "A_req": 500})


def test_a_favourable_variable_action_is_left_out():
    assert bar(**PLATE, loads={"G": "100 kN", "W": "-40 kN"}).values["sigma"] == pytest.approx(100)


def test_the_sign_that_is_most_used_governs_even_if_it_is_smaller():
    limits = {"tension": "30 MPa", "compression": "120 MPa"}
    result = bar(**CAST, sigma_adm=limits, loads={"W": ["10 kN", "-30 kN"]})
    assert result.utilisation == pytest.approx(25 / 30)
    assert [result.values[name] for name in ("N", "sigma", "N_adm")] == pytest.approx(
        [1e4, 25, 12e3]
    )


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ({"Q": "-10 kN"}, "pass"),
        ({"SLS": "1 kN"}, "incomplete"),
        ({"G": "-10 kN", "W": "11 kN"}, "incomplete"),
        ({"W": ["1 kN", "-50 kN"]}, "fail"),
    ],
)
def test_one_limit_on_a_brittle_material_is_for_compression_only(loads, status):
    assert bar(**CAST, sigma_adm="120 MPa", loads=loads).status == status


def test_without_a_limit_the_stress_is_given_and_the_bar_is_incomplete():
    result = bar(section="square 10", material="steel", loads={"SLS": "1 kN"})
    assert (result.status, result.values["sigma"]) == ("incomplete", pytest.approx(10))
    assert "sigma_adm" in result.reasons[0]


@pytest.mark.parametrize("loads", [{}, {"ULS": "1 kN"}])
def test_without_a_service_load_the_capacity_is_given_and_the_bar_is_incomplete(loads):
    result = bar(**PLATE, loads=loads)
    assert (result.status, result.values["N_adm"]) == ("incomplete", pytest.approx(235_000 / 1.5))


@pytest.mark.parametrize(("length", "status"), [(187, "pass"), (189, "incomplete")])
def test_a_strut_is_complete_up_to_a_relative_slenderness_of_one_fifth(length, status):
    strut = {"section": "round 40", "material": "S235", "length": f"{length} mm"}
    result = bar(**strut, loads={"SLS": "-1 kN"})
    assert result.values["lambda_bar"] == pytest.approx(length / 10 / (pi * sqrt(210_000 / 235)))
    assert result.status == status


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({}, "incomplete"),
        ({"braced": True}, "pass"),
        ({"length": "3 m"}, "incomplete"),
        ({"buckling_length": {"y": "400 mm", "z": "40 mm"}}, "pass"),
        ({"buckling_length": {"y": "40 mm", "z": "400 mm"}}, "incomplete"),
        ({"length": "40 mm", "material": "steel", "sigma_adm": "100 MPa"}, "incomplete"),
    ],
)
def test_a_reversal_needs_buckling_ruled_out(fields, status):
    assert bar(**PLATE | fields, loads={"G": "50 kN", "W": "-51 kN"}).status == status


@pytest.mark.parametrize(
    ("area", "sigma", "status"),
    [(600, 150, "pass"), (6000, 140, "pass"), (6000, 150, "incomplete"), (6000, 160, "fail")],
)
def test_an_unknown_thickness_matters_only_where_it_could_change_the_verdict(area, sigma, status):
    section, loads = {"area": f"{area} mm2"}, {"SLS": f"{area * sigma} N"}
    assert bar(section=section, material="S235", loads=loads).status == status


def test_a_thick_bar_takes_the_lower_yield_strength():
    assert bar(section="round 50", material="S235").values["sigma_adm"] == pytest.approx(215 / 1.5)
    assert "section" in refusal_of("rdm", section="round 90", material="S235")


def test_an_angle_held_by_one_leg_warns_of_its_eccentricity():
    bolts = {"size": "M16", "count": 2}
    result = bar(section="L 70x7", material="S235", bolts=bolts, loads={"SLS": "10 kN"})
    assert result.ok
    assert any("eccentricity" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("made", "strength"),
    [
        ({"material": "S235", "sigma_adm": "300 MPa"}, 235),
        ({"f_y": "200 MPa", "sigma_adm": {"tension": "300 MPa"}}, 200),
        ({"material": "S355", "f_u": "180 MPa"}, 180),
    ],
)
def test_a_limit_is_no_more_than_a_known_strength(made, strength):
    result = bar(section="plate 100x10", **made, loads={"SLS": "236 kN"})
    assert (result.status, result.utilisation) == ("fail", pytest.approx(236 / strength))
    assert any("lowered" in warning for warning in result.warnings)


@pytest.mark.parametrize("made", [CAST | {"sigma_adm": "100 MPa"}, CAST | {"f_u": "100 MPa"}])
@pytest.mark.parametrize(("kN", "status"), [(39, "incomplete"), (41, "fail")])
def test_a_missing_limit_in_tension_is_bounded(made, kN, status):
    assert bar(**made, loads={"SLS": f"{kN} kN"}).status == status


UNSIZED = {"material": "steel", "sigma_adm": "150 MPa", "length": "100 m"}
HELD = {"restrained": True, "temperature_change": "-25 K"}


@pytest.mark.parametrize(
    ("fields", "left"), [({}, 150), (HELD, 150 - 63), ({"hanging": True}, 150 - 7.70085)]
)
def test_the_area_required_leaves_room_for_restraint_and_own_weight(fields, left):
    result = bar(**UNSIZED, **fields, loads={"G": "60 kN", "Q": "30 kN"})
    assert (result.status, result.values["A_req"]) == ("incomplete", pytest.approx(90e3 / left))
    sized = bar(**UNSIZED, **fields, section={"area": f"{90e3 / left} mm2"}, loads={"G": "90 kN"})
    assert sized.utilisation == pytest.approx(1)


def test_the_area_required_serves_both_signs_and_leaves_out_buckling():
    limits = {"tension": "150 MPa", "compression": "50 MPa"}
    result = bar(sigma_adm=limits, loads={"W": ["90 kN", "-40 kN"]})
    assert result.values["A_req"] == pytest.approx(800)
    assert any("buckling" in warning for warning in result.warnings)


@pytest.mark.parametrize("loads", [{}, {"G": "1 kN"}])
@pytest.mark.parametrize(("cooling", "status"), [("-59 K", "incomplete"), ("-60 K", "fail")])
def test_a_restraint_stress_over_the_limit_fails_whatever_the_section(loads, cooling, status):
    assert bar(**UNSIZED, restrained=True, temperature_change=cooling, loads=loads).status == status


@pytest.mark.parametrize(
    ("bolts", "status"),
    [({}, "pass"), ({"class": "8.8"}, "pass"), ({"class": "4.6"}, "incomplete")],
)
def test_the_end_joint_is_out_of_scope_and_plainly_weak_bolts_leave_no_pass(bolts, status):
    # Two M12 in double shear reach 4 × 113.1 × 0.6 × f_ub/1.5: 72 kN in 4.6, 145 kN in 8.8.
    result = bar(**PLATE, bolts={"size": "M12", "count": 2} | bolts, loads={"SLS": "100 kN"})
    assert result.status == status
    assert any("end joint" in text for text in result.out_of_scope)
