"""Stresses, thicknesses and pressures of the four shapes."""

import math

import pytest

from support import check_one, refusal_of

approx = pytest.approx

SHAPES = {
    "cylinder": {},
    "sphere": {},
    "cone": {"half_angle": "25 deg"},
    "torus": {"ring_radius": "900 mm"},
}
VESSEL = {
    "kind": "shell",
    "shape": "cylinder",
    "inner_diameter": "988 mm",
    "thickness": "12 mm",
    "corrosion": "1 mm",
    "weld_factor": 1,
    "pressure": "2 MPa",
    "sigma_adm": "150 MPa",
}
WATER = {"fluid_density": "1000 kg/m3"}


def shell(ruleset="rdm", **fields):
    return check_one(ruleset, **VESSEL | fields)


def says(texts, words):
    return any(words in str(text) for text in texts)


@pytest.mark.parametrize(
    ("shape", "sigma_max"),
    [
        ("cylinder", 91),
        ("sphere", 45.5),
        ("cone", 990 / (11 * math.cos(math.radians(25))) + 1),
        ("torus", 45.5 * 1299.5 / 399.5),
    ],
)
def test_stress_in_the_corroded_wall(shape, sigma_max):
    # e = 11, D_i = 990, D_m = 1001.
    values = shell(shape=shape, **SHAPES[shape]).values
    assert values["sigma_max"] == approx(sigma_max)
    assert values["p_max"] == approx(2 * 150 / sigma_max)


@pytest.mark.parametrize("given", [{"mean_diameter": "1000 mm"}, {"outer_diameter": "1012 mm"}])
def test_any_diameter_describes_the_same_shell(given):
    assert shell(inner_diameter=None, **given).values["sigma_max"] == approx(91)


def test_values_of_a_cylinder():
    values = shell(material="S235").values
    assert values["sigma_axial"] == approx(45.5)
    assert values["safety"] == approx(235 / 91)
    assert values["diameter_change"] == approx(91 / 210_000 * 1001)


@pytest.mark.parametrize("ruleset", ["rdm", "asme-viii"])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("diameter", ["inner_diameter", "mean_diameter", "outer_diameter"])
def test_the_required_thickness_is_fully_used(ruleset, shape, diameter):
    fields = {"shape": shape, **SHAPES[shape], "pressure": "8 MPa", "inner_diameter": None}
    fields[diameter] = "800 mm"
    unsized = shell(ruleset, **fields, thickness=None)
    assert unsized.status == "incomplete"
    sized = shell(ruleset, **fields, thickness=f"{unsized.values['e_req']:.9f} mm")
    assert sized.utilisation == approx(1)
    assert sized.values["p_max"] == approx(8)


@pytest.mark.parametrize("ruleset", ["rdm", "asme-viii"])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_pressure_that_no_wall_carries(ruleset, shape):
    result = shell(ruleset, shape=shape, **SHAPES[shape], pressure="10 MPa", sigma_adm="0.5 MPa")
    assert result.status == "fail"
    assert says(result.reasons, "No thickness of this shell")
    assert "e_req" not in result.values


def test_the_required_thickness_follows_the_strength_of_the_grade():
    fields = {"material": "S235", "sigma_adm": None, "pressure": "13 MPa"}
    e_req = 13 * 990 / (2 * 215 / 1.5 - 13) + 1
    assert shell(**fields, thickness=None).values["e_req"] == approx(e_req)
    assert says(shell(**fields).warnings, "weaker")
    assert says(shell(**fields | {"pressure": "30 MPa"}, thickness=None).reasons, "past the")


def test_a_head_of_liquid_adds_to_the_pressure():
    assert shell(head="10 m", **WATER).values["p"] == approx(2.0981)
    assert shell(head="10 m", **WATER, pressure=None).values["p"] == approx(0.0981)


@pytest.mark.parametrize("ruleset", ["rdm", "codap", "en13445", "asme-viii"])
@pytest.mark.parametrize(
    ("fields", "status", "p"),
    [
        ({"pressure": "-1 bar"}, "incomplete", 0.1),
        ({"pressure": "-4 MPa"}, "fail", 4),
        ({"pressure": None, "depth": "100 m", **WATER}, "incomplete", 0.981),
        ({"pressure": "-0.5 bar", "head": "20 m", **WATER}, "incomplete", 0.1462),
        ({"pressure": "-0.5 bar", "head": "6 m", **WATER}, "incomplete", 0.05),
    ],
)
def test_external_pressure_never_passes(ruleset, fields, status, p):
    result = shell(ruleset, **fields)
    assert result.status == status
    assert says(result.reasons, "buckling")
    assert result.values["sigma_max"] == approx(45.5 * p, rel=0.003)


@pytest.mark.parametrize(
    ("fields", "why"),
    [
        ({"pressure": None}, "No pressure"),
        ({"pressure": "0 bar", "f_y": "235 MPa"}, "No pressure"),
        ({"sigma_adm": None}, "No limit"),
        ({"sigma_adm": {"compression": "150 MPa"}}, "No limit"),
        ({"material": "cast-iron"}, "brittle"),
    ],
)
def test_what_is_missing_is_named(fields, why):
    result = shell(**fields)
    assert result.status == "incomplete"
    assert says(result.reasons, why)


def test_a_brittle_shell_passes_on_its_limit_in_tension():
    assert shell(material="cast-iron", sigma_adm={"tension": "100 MPa"}).utilisation == approx(0.91)


def test_an_unread_field_draws_a_warning():
    assert says(shell(density="1000 kg/m3").warnings, "density")
    assert says(shell(shape="sphere", E="200 GPa").warnings, "E is not used")
    assert not shell().warnings


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"corrosion": "12 mm"}, "corrosion"),
        ({"corrosion": None, "thickness": "1 mm"}, "corrosion"),
        ({"shape": "cone", "half_angle": "90 deg"}, "half_angle"),
        ({"shape": "cone"}, "half_angle"),
        ({"ring_radius": "2 m"}, "ring_radius"),
        ({"shape": "torus", "ring_radius": "506 mm"}, "ring_radius"),
        ({"inner_diameter": None}, "inner_diameter"),
        ({"outer_diameter": "1 m"}, "outer_diameter"),
        ({"inner_diameter": None, "outer_diameter": "24 mm"}, "thickness"),
        ({"weld_factor": 1.1}, "weld_factor"),
        ({"depth": "10 m", **WATER}, "depth"),
        ({"head": "10 m"}, "fluid_density"),
        (WATER, "fluid_density"),
        ({"thickness": "90 mm", "material": "S235", "sigma_adm": None}, "thickness"),
    ],
)
def test_refusals(fields, field):
    assert field in refusal_of("rdm", **VESSEL | fields)


@pytest.mark.parametrize("name", ["corrosion", "weld_factor"])
def test_a_default_that_the_verdict_rests_on_is_stated(name):
    assert says(shell(**{name: None}).warnings, f"default_{name}")
