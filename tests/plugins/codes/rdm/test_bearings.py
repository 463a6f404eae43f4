from math import pi, sqrt

import pytest

from support import check_one, refusal_of

CONTACT = {"kind": "contact", "diameter": "20 mm", "thickness": "10 mm", "p_adm": "100 MPa"}
SEAT = {"kind": "beam-seat", "width": "100 mm", "depth": "200 mm", "p_adm": "0.5 MPa"}
PLINTH = {
    "kind": "plinth",
    "plate_side": "400 mm",
    "side": "2 m",
    "density": "2400 kg/m3",
    "p_adm_concrete": "5 MPa",
    "p_adm_soil": "0.2 MPa",
}
ROUND = PLINTH | {"side": None, "diameter": "2 m"}


def pressed(member, kN, **changes):
    return check_one("rdm", **member | changes, loads={"SLS": f"{kN} kN"})


@pytest.mark.parametrize(("kN", "failed"), [(19, ()), (21, ("contact-pressure",))])
def test_contact_pressure_acts_on_the_projected_area(kN, failed):
    result = pressed(CONTACT, kN)
    assert (result.values["p"], result.failed, result.ok) == (
        pytest.approx(5 * kN),
        failed,
        not failed,
    )


@pytest.mark.parametrize(
    ("limit", "p_adm"),
    [
        ({"sigma_adm": "120 MPa"}, 240),
        ({"material": "S355"}, 2 * 355 / 1.5),
        ({"sigma_adm": {"tension": "30 MPa", "compression": "120 MPa"}}, 240),
    ],
)
def test_the_default_contact_pressure_is_twice_the_admissible_stress(limit, p_adm):
    result = pressed(CONTACT, 1, p_adm=None, **limit)
    assert result.values["p_adm"] == pytest.approx(p_adm)
    assert any("key" in warning for warning in result.warnings)


@pytest.mark.parametrize(("kN", "failed"), [(4, ()), (6, ("seat-pressure",))])
def test_the_pressure_on_a_seat_is_twice_the_mean(kN, failed):
    result = pressed(SEAT, kN)
    assert (result.failed, result.ok) == (failed, not failed)
    assert (result.values["p_max"], result.values["depth_req"]) == pytest.approx((kN / 10, 40 * kN))


def test_a_square_plinth():
    result = pressed(PLINTH, 500)
    expected = {
        "p_plate": 3.125,
        "plate_side_req": sqrt(100_000),
        "h_min": 800,
        "h_req": (sqrt(2_500_000) - 400) / 2,
        "p_soil": (125 + 2.4 * 9.81 * 0.8) / 1000,
    }
    assert result.ok
    assert {name: result.values[name] for name in expected} == pytest.approx(expected)


def test_a_round_plinth():
    values = pressed(ROUND, 500, height="1 m").values
    assert values["p_soil"] == pytest.approx((500 / pi + 2.4 * 9.81) / 1000)
    assert values["h_req"] == pytest.approx(sqrt(2_500_000 / pi) - 200)


@pytest.mark.parametrize(
    ("kN", "changes", "failed"),
    [
        (500, {"plate_side": "300 mm"}, "plate-pressure"),
        (750, {}, "soil-pressure"),
        (500, {"height": "790 mm"}, "spread"),
    ],
)
def test_each_check_of_a_plinth_can_fail_alone(kN, changes, failed):
    assert pressed(PLINTH, kN, **changes).failed == (failed,)


def test_a_light_load_requires_no_height():
    assert pressed(PLINTH, 1).values["h_req"] == 0


def test_a_plate_whose_corners_overhang_is_incomplete():
    assert pressed(ROUND, 1, diameter="500 mm").status == "incomplete"


@pytest.mark.parametrize(
    ("member", "name"),
    [(CONTACT, "p_adm"), (SEAT, "p_adm")]
    + [(PLINTH, name) for name in ("p_adm_soil", "p_adm_concrete", "density")],
)
def test_a_missing_limit_or_density_is_incomplete(member, name):
    result = pressed(member, 1, **{name: None})
    assert result.status == "incomplete"
    assert name in result.reasons[0]


@pytest.mark.parametrize("member", [CONTACT, SEAT, PLINTH])
class TestLoads:
    @pytest.mark.parametrize("loads", [{"ULS": "-1 kN"}, {"G": "2 kN", "W": "-3 kN"}])
    def test_uplift_is_refused(self, member, loads):
        assert ": loads: " in refusal_of("rdm", **member, loads=loads)

    def test_an_action_that_only_lightens_the_load_is_accepted(self, member):
        assert check_one("rdm", **member, loads={"G": "2 kN", "W": "-1 kN"}).ok

    def test_no_load_is_incomplete(self, member):
        assert check_one("rdm", **member).status == "incomplete"


@pytest.mark.parametrize(
    ("member", "name"),
    [
        (CONTACT | {"area": "1 cm2"}, "area"),
        (CONTACT | {"thickness": None}, "area"),
        (PLINTH | {"diameter": "2 m"}, "diameter"),
        (PLINTH | {"plate_side": "2.1 m"}, "plate_side"),
    ],
)
def test_impossible_geometry_is_refused(member, name):
    assert f": {name}: " in refusal_of("rdm", **member)


def test_a_limit_in_tension_says_nothing_of_a_contact():
    result = pressed(CONTACT, 1, p_adm=None, sigma_adm={"tension": "30 MPa"})
    assert (result.status, result.utilisation) == ("incomplete", None)


def test_a_seat_without_a_depth_gives_the_depth_required():
    result = pressed(SEAT, 4, depth=None)
    assert (result.status, result.values["depth_req"]) == ("incomplete", pytest.approx(160))


def test_seats_share_the_load_of_their_beam():
    assert pressed(SEAT, 8, seats=2).values["p_max"] == pytest.approx(0.4)


UNSIZED = PLINTH | {"side": None}


@pytest.mark.parametrize("name", ["side", "diameter"])
@pytest.mark.parametrize("height", [None, "1 m"])
def test_a_block_is_sized_with_its_own_weight_and_not_verified(name, height):
    result = pressed(UNSIZED, 500, height=height)
    assert result.status == "incomplete"
    L = result.values[f"{name}_req"]
    h = (L - 400) / 2 if height is None else 1000
    area = L**2 if name == "side" else pi * L**2 / 4
    assert 500e3 / area + 2400e-9 * 9.81 * h == pytest.approx(0.2)
    assert pressed(UNSIZED, 500, height=height, **{name: f"{L + 0.1} mm"}).ok
    assert not pressed(UNSIZED, 500, height=height, **{name: f"{L - 0.1} mm"}).ok


def test_a_plinth_is_sized_from_its_load_and_its_pressures_alone():
    result = pressed(UNSIZED, 500, plate_side=None)
    assert result.status == "incomplete"
    assert result.values["plate_side_req"] == pytest.approx(sqrt(1e5))
    assert result.values["side_0"] == pytest.approx(sqrt(2.5e6))


def test_on_rock_the_block_need_only_hold_the_plate():
    values = pressed(UNSIZED, 500, p_adm_soil="10 MPa").values
    assert (values["side_req"], values["diameter_req"]) == pytest.approx((400, 400 * sqrt(2)))


@pytest.mark.parametrize("fields", [{"p_adm_soil": "0.05 MPa"}, {"height": "30 cm"}])
def test_a_plinth_fails_if_no_block_works(fields):
    assert pressed(UNSIZED, 500, **fields).failed == ("soil-pressure",)


@pytest.mark.parametrize("missing", ["density", "plate_side"])
@pytest.mark.parametrize(("kN", "status"), [(790, "incomplete"), (805, "fail")])
def test_a_load_that_alone_sinks_the_block_fails_it(missing, kN, status):
    assert pressed(PLINTH | {"plate_side": "500 mm"}, kN, **{missing: None}).status == status


@pytest.mark.parametrize(("kN", "status"), [(93, "pass"), (95, "incomplete")])
def test_a_stated_pressure_does_not_outweigh_the_steel(kN, status):
    assert pressed(CONTACT, kN, p_adm="2000 MPa", material="S235").status == status
