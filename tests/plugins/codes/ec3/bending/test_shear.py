from math import pi, sqrt

import pytest

from beams import held
from support import statuses

TAU = 235 / sqrt(3) / 1.05


@pytest.mark.parametrize(
    ("section", "A_v_z", "A_v_y"),
    [
        ("IPE 300", 2568, 3210),
        ("2 IPE 300", 5136, 6420),
        ("RHS 200x100x8", 4475 * 2 / 3, 4475 / 3),
        ("tube 100x5", 950, 950),
        ("plate 100x15", 1000, 1000),
        ("round 30", 150 * pi, 150 * pi),
        ("L 100x65x7", 65 * 7 * 2 / 3, 65 * 7 * 2 / 3),
        ("UPN 200", 200 * 8.5 * 2 / 3, 2 * 75 * 11.5 * 2 / 3),
    ],
)
def test_shear_areas(section, A_v_z, A_v_y):
    values = held(section, V_y=5e3, V_z=-5e3).values
    expected = (A_v_z * TAU, A_v_y * TAU)
    assert (values["V_pl_z_Rd"], values["V_pl_y_Rd"]) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("share", "status"), [(0.499, "pass"), (0.501, "incomplete"), (1.001, "fail")]
)
def test_shear_passes_up_to_half_its_resistance(share, status):
    assert statuses(held("plate 100x15", V_z=share * 1000 * TAU))["shear"] == status


def test_a_round_section_takes_the_resultant():
    result = held("tube 100x5", V_y=0.3 * 950 * TAU, V_z=0.3 * 950 * TAU)
    assert result.utilisation == pytest.approx(0.3 * sqrt(2))


@pytest.mark.parametrize(("h_w", "status"), [(599, "pass"), (601, "incomplete")])
def test_a_slender_web_may_buckle(h_w, status):
    section = {"h": h_w + 40, "b": 200, "t_w": 10, "t_f": 20, "r": 10}
    assert held(section, V_z=9e3).status == status


def test_a_moment_without_its_shear_is_listed():
    assert held("IPE 300", M_y=1e7, M_z=1e6, V_y=0).not_checked == (("shear", ("V_z",)),)
    assert held("IPE 300", q_z=2, length=4000).not_checked == ()


@pytest.mark.parametrize(
    ("section", "modulus"),
    [("IPE 300", 19.9e4 / 10.7), ("tube 100x5", 2 * 5 * pi * 95**2 / 4), ("SHS 100x100x5", 89.9e3)],
)
def test_a_small_torque_is_neglected(section, modulus):
    most = 0.05 * 235 / sqrt(3) * modulus
    assert held(section, 1e3, M_x=0.99 * most).ok
    assert "torque" in held(section, 1e3, M_x=-1.01 * most).reasons[0]


def test_a_solid_section_takes_no_torque_beyond_rounding():
    assert held("round 30", 1e3, M_x=1e-3).ok
    assert "torque" in held("round 30", 1e3, M_x=5e3).reasons[0]


@pytest.mark.parametrize(("V", "status"), [(9.9e3, "pass"), (10.1e3, "incomplete")])
def test_a_joint_takes_a_shear_of_a_tenth_of_the_force(V, status):
    bolts = {"size": "M20", "count": 3, "p1": 70}
    assert held("plate 150x15", 100e3, V_z=V, bolts=bolts).status == status


@pytest.mark.parametrize(("shape", "k"), [(-1, 2), (0, 1), ("point-load", 2), ("uniform-load", 4)])
@pytest.mark.parametrize(
    ("share", "status"), [(0.499, "pass"), (0.501, "incomplete"), (1.001, "fail")]
)
def test_a_shear_that_is_left_out_follows_from_the_diagram(shape, k, share, status):
    M_y = share * 2568 * TAU * 300 / k
    result = held("IPE 300", M_y=M_y, length=300, moment_shape={"y": shape})
    assert result.status == status
    assert ("shear" in statuses(result)) == (status != "pass")


@pytest.mark.parametrize(("V_z", "status"), [(990, "pass"), (1010, "incomplete")])
def test_a_threaded_end_takes_only_a_small_shear(V_z, status):
    assert held("round 40", 10e3, thread="M12", V_z=V_z).status == status
