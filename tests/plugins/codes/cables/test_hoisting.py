"""Cables by admissible stress."""

import math

import pytest

from support import check_one, refusal_of, statuses

approx = pytest.approx

WIRES = {"strands": 6, "wires": 19, "wire_diameter": "1 mm"}
ROPE = {"class": "6x36", "core": "fibre", "diameter": "16 mm", "grade": "1960 MPa"}
PLAIN = {"area": "100 mm2", "sigma_adm": "150 MPa"}
LOAD = {"loads": {"SLS": "9810 N"}}


def cable(**fields):
    return check_one("rdm", kind="cable", **fields)


def says(texts, words):
    return any(words in str(text) for text in texts)


@pytest.mark.parametrize(("load", "status"), [("15 kN", "pass"), ("15.01 kN", "fail")])
def test_stress_is_held_to_its_limit(load, status):
    assert statuses(cable(**PLAIN, loads={"SLS": load})) == {"stress": status}


@pytest.mark.parametrize(
    ("fields", "A", "N_adm"),
    [
        ({"construction": WIRES, "f_u": "1800 MPa"}, 28.5 * math.pi, 28.5 * math.pi * 120),
        ({"area": "80 mm2", "breaking_force": "120 kN", "f_u": "3000 MPa"}, 80, 10_000),
        ({"rope": ROPE}, 0.393 * 256, 0.330 * 256 * 1960 / 12),
        ({"rope": ROPE, "breaking_force": "120 kN"}, 0.393 * 256, 10_000),
        ({"rope": ROPE, "sigma_adm": "100 MPa"}, 0.393 * 256, 39.3 * 256),
    ],
)
def test_capacity_is_given_without_a_load(fields, A, N_adm):
    result = cable(**fields)
    assert result.status == "incomplete"
    assert (result.values["A"], result.values["N_adm"]) == approx((A, N_adm))


@pytest.mark.parametrize(
    "motion",
    [
        {"acceleration": "2 m/s2"},
        {"acceleration": "-2 m/s2"},
        {"start": {"speed": "3 m/s", "time": "1.5 s"}},
    ],
)
@pytest.mark.parametrize("load", [LOAD, {"mass": "1 t"}])
def test_a_vertical_hoist(motion, load):
    # The cable weighs 0.78 kg/m, so 156 kg.
    values = cable(**PLAIN, **load, **motion, length="200 m").values
    assert values["cable_mass"] == approx(156)
    assert values["sigma_1"] == approx(1156 * 9.81 / 100)
    assert values["sigma_2"] == approx(1156 * 2 / 100)
    assert values["sigma"] == approx(1156 * 11.81 / 100)
    assert values["elongation"] == approx(1078 * 11.81 * 200_000 / (120_000 * 100))


def test_a_slope_resolves_a_mass_but_not_a_tension():
    assert cable(**PLAIN, mass="1 t", slope="30 deg").values["sigma"] == approx(49.05)
    assert cable(**PLAIN, **LOAD, slope="30 deg").values["sigma"] == approx(98.1)


def test_the_required_area_is_fully_used():
    fields = {"sigma_adm": "300 MPa", "mass": "2 t", "slope": "40 deg", "length": "600 m"}
    fields |= {"acceleration": "1 m/s2", "wire_diameter": "1 mm", "sheave_diameter": "1 m"}
    unsized = cable(**fields)
    assert unsized.status == "incomplete"
    assert cable(**fields, area=f"{unsized.values['A_req']:.6f} mm2").utilisation == approx(1)


@pytest.mark.parametrize(
    ("fields", "why"),
    [
        ({"length": "2 km"}, "own weight"),
        ({"wire_diameter": "1 mm", "sheave_diameter": "500 mm"}, "bending"),
    ],
)
def test_when_no_section_works(fields, why):
    result = cable(sigma_adm="150 MPa", mass="1 kg", **fields)
    assert result.status == "fail"
    assert says(result.reasons, why)
    assert "A_req" not in result.values


@pytest.mark.parametrize(("D", "status"), [(500, "pass"), (499, "fail")])
def test_least_sheave_for_wires(D, status):
    result = cable(construction=WIRES, sigma_adm="400 MPa", **LOAD, sheave_diameter=f"{D} mm")
    assert statuses(result) == {"stress": "pass", "sheave": status}
    assert result.values["sigma_3"] == approx(96_000 / D)


@pytest.mark.parametrize(("D", "status"), [("300 mm", "pass"), ("299 mm", "fail")])
def test_least_sheave_for_hemp(D, status):
    result = cable(
        fibre="hemp", diameter="20 mm", sigma_adm="8 MPa", mass="200 kg", sheave_diameter=D
    )
    assert statuses(result) == {"stress": "pass", "sheave": status}
    assert result.values["sigma"] == approx(1962 / (100 * math.pi))
    assert says(result.warnings, "full circle")


@pytest.mark.parametrize(("mass", "status"), [("1 t", "incomplete"), ("2 t", "fail")])
def test_unknown_wires_on_a_sheave_never_pass(mass, status):
    result = cable(**PLAIN, mass=mass, sheave_diameter="5 m")
    assert result.status == status
    assert says(result.reasons, "wire_diameter")
    assert not {"sigma", "sigma_3", "A_req"} & set(result.values)


@pytest.mark.parametrize(
    "loads",
    [
        {"SLS": "-1 kN"},
        {"G": "5 kN", "W": "-6 kN"},
        {"SLS": "5 kN", "ULS": "-1 kN"},
        {"SLS": "5 kN", "QP": "-1 kN"},
    ],
)
def test_compression_fails(loads):
    assert set(cable(**PLAIN, loads=loads).failed) == {"compression"}


@pytest.mark.parametrize(
    ("fields", "why"),
    [
        ({"area": "100 mm2", **LOAD}, "No limit"),
        ({"breaking_force": "120 kN", **LOAD}, "No section"),
        ({**PLAIN, "loads": {"ULS": "1 kN"}}, "SLS"),
        ({**PLAIN, "mass": "1 t", "slope": "0 deg"}, "Nothing pulls"),
        ({**PLAIN, **LOAD, "breaking_force": "9 kN"}, "breaking force"),
    ],
)
def test_what_is_missing_is_named(fields, why):
    result = cable(**fields)
    assert result.status == "incomplete"
    assert says(result.reasons, why)


def test_what_is_left_out_draws_a_warning():
    warnings = cable(**PLAIN, **LOAD, termination="grips", density="8000 kg/m3").warnings
    assert all(says(warnings, words) for words in ("own weight", "termination", "density"))
    assert not cable(**PLAIN, **LOAD, length="10 m").warnings


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"mass": "1 t", **LOAD}, "mass"),
        ({"slope": "30 deg", "acceleration": "1 m/s2", **LOAD}, "acceleration"),
        ({"acceleration": "1 m/s2", "start": {"speed": "1 m/s", "time": "1 s"}}, "start"),
        ({"slope": "91 deg"}, "slope"),
        ({"area": "1 cm2", "rope": ROPE}, "rope"),
        ({"construction": WIRES, "wire_diameter": "2 mm"}, "wire_diameter"),
        ({"construction": WIRES, "fibre": "hemp"}, "fibre"),
        ({"diameter": "20 mm"}, "diameter"),
        ({"rope": ROPE | {"grade": None}}, "rope.grade"),
        ({"rope": ROPE | {"class": "6x20"}}, "rope.class"),
    ],
)
def test_refusals(fields, field):
    assert field in refusal_of("rdm", kind="cable", **fields)


def test_finding_the_greatest_mass():
    assert cable(**PLAIN, length="200 m", find="mass").found == approx(15_000 / 9.81 - 156)


def test_a_wire_strength_beside_a_stated_limit_is_not_silently_ignored():
    assert says(cable(**PLAIN, **LOAD, f_u="1770 MPa").warnings, "f_u is not used")


@pytest.mark.parametrize(
    ("slope", "degrees"),
    [("100 %", 45), ("57,735%", None), ("57.735%", 30), ("0 %", 0), ("1000 ‰", 45)],
)
def test_a_slope_may_be_a_gradient(slope, degrees):
    if degrees is None:
        assert "two readings" in refusal_of("rdm", kind="cable", **PLAIN, mass="1 t", slope=slope)
    else:
        assert cable(**PLAIN, mass="1 t", slope=slope).member.slope == approx(degrees, abs=1e-4)


@pytest.mark.parametrize("slope", ["-5 %", "%", "5 deg %", "abc %"])
def test_a_gradient_must_be_a_plain_rise(slope):
    assert "slope" in refusal_of("rdm", kind="cable", **PLAIN, mass="1 t", slope=slope)


@pytest.mark.parametrize(("termination", "status"), [("socket", "pass"), ("grips", "fail")])
def test_the_termination_lowers_the_limit(termination, status):
    # 130/12 = 10.8 kN, of which grips keep 8.7.
    result = cable(area="100 mm2", breaking_force="130 kN", termination=termination, **LOAD)
    assert result.status == status


@pytest.mark.parametrize(("proof", "status"), [("10 kN", "pass"), ("9 kN", "fail")])
def test_the_force_stays_within_the_proof_force(proof, status):
    assert cable(**PLAIN, **LOAD, proof_force=proof).status == status


@pytest.mark.parametrize(
    "fields",
    [
        PLAIN | {"f_u": "120 MPa"},
        {"area": "100 mm2", "breaking_force": "150 kN", "f_u": "1000 MPa"},
        {"rope": ROPE, "f_u": "1770 MPa"},
    ],
)
def test_wires_too_weak_for_the_stated_strength_leave_no_pass(fields):
    assert cable(**fields, **LOAD).status == "incomplete"


def test_a_load_past_the_breaking_force_over_its_factor_needs_no_area_to_fail():
    assert cable(breaking_force="100 kN", **LOAD).utilisation == approx(9.81 * 12 / 100)


@pytest.mark.parametrize(("sheave", "status"), [("160 mm", "fail"), ("180 mm", "incomplete")])
def test_a_hemp_rope_is_at_least_as_thick_as_its_area(sheave, status):
    result = cable(**PLAIN, **LOAD, fibre="hemp", sheave_diameter=sheave)
    assert statuses(result)["sheave"] == status


@pytest.mark.parametrize(("force", "warns"), [("130 kN", True), ("150 kN", False)])
def test_an_unstated_termination_is_named_if_it_decides(force, warns):
    result = cable(area="100 mm2", breaking_force=force, **LOAD)
    assert result.ok
    assert says(result.warnings, "termination = grips") == warns
