from itertools import pairwise

import pytest

from support import check_one, refusal_of
from tirant_rdm import rotation, rotor_profile

ROTOR = {
    "kind": "rotor",
    "radius": "500 mm",
    "speed": "200 rad/s",
    "density": "8000 kg/m3",
    "E": "200 GPa",
    "sigma_adm": "100 MPa",
}
DISC = {"shape": "disc", "poisson": 0.3}
BORED = DISC | {"bore_radius": "100 mm"}
RHO_V2 = 8000 * 100**2 / 1e6  # MPa, the rim moving at 100 m/s
SHAPES = [
    ({"shape": "ring"}, 1, 1),
    ({"shape": "blade"}, 1 / 2, 1 / 3),
    (DISC, 0.4125, 0.175),
    (BORED, 0.832, 0.208),
]


def rotor(**fields):
    return check_one("rdm", **ROTOR | fields)


@pytest.mark.parametrize(("shape", "stress", "strain"), SHAPES)
def test_stress_and_growth_as_shares_of_those_of_a_ring(shape, stress, strain):
    result = rotor(**shape)
    assert result.ok
    assert result.values["sigma_max"] == pytest.approx(stress * RHO_V2)
    assert result.values["radius_change"] == pytest.approx(strain * RHO_V2 / 200_000 * 500)
    assert rotor(**shape, speed="400 rad/s").failed == ("stress",)


@pytest.mark.parametrize("shape", [DISC, BORED])
def test_the_profile_of_a_disc_holds_each_half_in_equilibrium(shape):
    profile = rotor_profile(rotor(**shape), points=2001)
    held = sum((a.sigma_t + b.sigma_t) / 2 * (b.r - a.r) for a, b in pairwise(profile))
    assert held == pytest.approx(RHO_V2 / 500**2 * (500**3 - profile[0].r ** 3) / 3, rel=1e-5)


@pytest.mark.parametrize("shape", [DISC, BORED])
def test_the_profile_of_a_disc_agrees_with_its_values(shape):
    result = rotor(**shape)
    first, *_, rim = rotor_profile(result)
    assert first.sigma_t == pytest.approx(result.values["sigma_max"])
    assert rim.sigma_r == pytest.approx(0, abs=1e-9)
    assert rim.r * rim.sigma_t / 200_000 == pytest.approx(result.values["radius_change"])


def test_a_bore_is_free_and_the_radial_stress_peaks_beyond_it():
    result = rotor(**BORED)
    radial = [point.sigma_r for point in rotor_profile(result, points=2001)]
    assert radial[0] == pytest.approx(0, abs=1e-9)
    assert max(radial) == pytest.approx(result.values["sigma_r_max"], rel=1e-5)
    assert result.values["bore_change"] == pytest.approx(100 * 0.832 * RHO_V2 / 200_000)


def test_the_profile_of_a_blade_falls_to_nothing_at_the_tip():
    result = rotor(shape="blade")
    assert [point.sigma_r for point in rotor_profile(result, points=3)] == pytest.approx(
        [40, 30, 0]
    )
    tip = rotation.blade_movement(result.values["q"], 500, 500, 200_000)
    assert tip == pytest.approx(result.values["radius_change"])


def test_a_ring_and_a_rotor_without_a_density_have_no_profile():
    assert rotor_profile(rotor(shape="ring")) == []
    assert rotor_profile(rotor(shape="blade", density=None)) == []


@pytest.mark.parametrize("name", ["sigma_adm", "density", "poisson"])
def test_missing_data_is_incomplete(name):
    result = rotor(**DISC | {name: None})
    assert result.status == "incomplete"
    assert name in result.reasons[0]


def test_a_field_that_plays_no_part_draws_a_warning():
    assert "poisson" in rotor(shape="ring", poisson=0.3).warnings[0]


@pytest.mark.parametrize(("shape", "bore"), [("disc", "500 mm"), ("ring", "100 mm")])
def test_an_impossible_bore_is_refused(shape, bore):
    assert "bore_radius" in refusal_of("rdm", **ROTOR, shape=shape, bore_radius=bore)


def test_a_blade_on_a_hub_against_a_sum_over_its_slices():
    result = rotor(
        shape="blade", radius=None, hub_radius="100 mm", length="400 mm", at_radius="300 mm"
    )
    q, radii = 8000e-12 * 200**2, [100.5 + i for i in range(400)]
    stresses = [q * (sum(radii[i:]) - r / 2) for i, r in enumerate(radii)]
    expected = {
        "sigma_max": q * sum(radii),
        "radius_change": sum(stresses) / 200e3,
        "sigma_r": q * sum(radii[200:]),
        "u": sum(stresses[:200]) / 200e3,
    }
    assert {name: result.values[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert rotor_profile(result)[0].r == 100


def test_a_blade_given_by_its_length_alone_needs_its_hub():
    result = rotor(shape="blade", radius=None, length="500 mm", at_radius="500 mm")
    assert (result.status, "hub_radius" in result.reasons[0]) == ("incomplete", True)
    assert result.values["u"] == pytest.approx(500 * RHO_V2 / 3 / 200e3)


@pytest.mark.parametrize(("shape", "growth"), [(DISC, 0.175), (BORED, 0.208)])
def test_a_disc_at_given_radii_keeps_equilibrium_and_compatibility(shape, growth):
    values = rotor(**shape, at_radius=["299 mm", "300 mm", "301 mm", "500 mm"]).values
    radial, hoop = values["sigma_r.2"], values["sigma_t.2"]
    slope = (values["sigma_r.3"] - values["sigma_r.1"]) / 2
    assert 300 * slope + radial - hoop == pytest.approx(-RHO_V2 * 0.6**2, rel=1e-4)
    strain = (values["u.3"] - values["u.1"]) / 2
    assert strain == pytest.approx((radial - 0.3 * hoop) / 200e3, rel=1e-3)
    assert values["u.4"] == pytest.approx(500 * growth * RHO_V2 / 200e3)


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        (BORED | {"at_radius": "50 mm"}, "at_radius"),
        (DISC | {"at_radius": "501 mm"}, "at_radius"),
        ({"shape": "ring", "at_radius": "500 mm"}, "at_radius"),
        (DISC | {"hub_radius": "50 mm"}, "hub_radius"),
        ({"shape": "blade", "hub_radius": "500 mm"}, "hub_radius"),
        ({"shape": "blade", "length": "400 mm"}, "radius"),
    ],
)
def test_a_radius_must_lie_in_the_rotor(fields, name):
    assert f": {name}: " in refusal_of("rdm", **ROTOR | fields)


@pytest.mark.parametrize(("limit", "status"), [("31 MPa", "incomplete"), ("29 MPa", "fail")])
def test_a_disc_that_no_poisson_ratio_saves_fails_without_one(limit, status):
    assert rotor(shape="disc", sigma_adm=limit).status == status
