from math import hypot, pi

import pytest

from beams import IPE_300, beam, held, ratio_of
from support import statuses

F_D = 235 / 1.05
N_PL, M_PL_Y, M_PL_Z = (IPE_300[key] * F_D for key in ("A", "W_pl_y", "W_pl_z"))
WEB = 1 - 2 * 150 * 10.7 / 5381


def near(value, rel=2e-3):
    return pytest.approx(value, rel=rel)


def test_the_plastic_moment_passes_and_no_more():
    assert held("IPE 300", M_y=0.998 * M_PL_Y).ok
    assert held("IPE 300", M_y=-1.002 * M_PL_Y).failed == ("bending",)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("n", [0.1, 0.3, 0.8])
def test_an_I_under_two_moments(n, sign):
    M_N_y = M_PL_Y * min(1, (1 - n) / (1 - WEB / 2))
    M_N_z = M_PL_Z * (1 - max(0, (n - WEB) / (1 - WEB)) ** 2)
    values = held("IPE 300", sign * n * N_PL, M_y=0.9 * M_N_y, M_z=0.85 * M_N_z).values
    assert (values["M_N_y_Rd"], values["M_N_z_Rd"]) == near((M_N_y, M_N_z))
    assert values["ratio_section"] == near(0.9**2 + 0.85 ** max(1, 5 * n))


@pytest.mark.parametrize(("n", "exponent"), [(0.4, 1.66 / (1 - 1.13 * 0.16)), (0.95, 6)])
def test_a_box_under_two_moments(n, exponent):
    # Published for an RHS 200x100x8: 44.8 cm², 282 and 172 cm³.
    M_N_y = 282e3 * F_D * (1 - n) / (1 - 0.5 * 0.5)
    M_N_z = 172e3 * F_D * (1 - n) / (1 - 0.5 * (1 - 3200 / 4475))
    values = held("RHS 200x100x8", n * 4475.3 * F_D, M_y=0.95 * M_N_y, M_z=0.95 * M_N_z).values
    assert values["ratio_section"] == near(2 * 0.95**exponent, 0.015)


def test_a_round_tube_under_two_moments():
    M_N = (100**3 - 90**3) / 6 * F_D * (1 - 0.5**1.7)
    result = held("tube 100x5", -0.5 * pi * 95 * 5 * F_D, M_y=0.8 * M_N, M_z=0.7 * M_N)
    assert result.values["ratio_section"] == pytest.approx(0.8**2 + 0.7**2)


def test_beyond_the_squash_load_the_shares_add():
    result = held("IPE 300", 1.2 * N_PL, M_y=0.1 * M_PL_Y)
    assert ratio_of(result, "bending") == near(1.3)


def test_solid_sections_stay_elastic():
    flat = held("plate 100x20", 50e3, M_y=2e6, M_z=3e5)
    stress = 50e3 / 2000 + 2e6 / (20 * 100**2 / 6) + 3e5 / (100 * 20**2 / 6)
    assert (flat.values["section_class"], flat.utilisation) == (3, pytest.approx(stress / F_D))
    rod = held("round 40", 50e3, M_y=3e5, M_z=4e5)
    stress = 50e3 / (400 * pi) + hypot(3e5, 4e5) / (pi * 40**3 / 32)
    assert rod.utilisation == pytest.approx(stress / F_D)


def test_holes_double_the_moments():
    result = held("IPE 300", 500e3, M_y=20e6, M_z=2e6, A_net="40 cm2")
    expected = 500e3 / (0.9 * 4000 * 360 / 1.25) + 2 * (20e6 / M_PL_Y + 2e6 / M_PL_Z)
    assert result.utilisation == near(expected)
    pushed = held("IPE 300", -500e3, M_y=20e6, A_net="40 cm2")
    assert pushed.utilisation == near(500e3 / N_PL + 2 * 20e6 / M_PL_Y)


@pytest.mark.parametrize(
    ("section", "A", "W_y", "W_z"),
    [
        ("L 80x8", 1227, 29.9e4 / 80, 29.9e4 / 80),
        ("2 L 80x8", 2454, 59.8e4 / 80, 59.8e4 / 80),
        ("UPN 200", 3220, 191e3, 148e4 / 75),
    ],
)
def test_a_taut_angle_or_channel_takes_lower_bounds(section, A, W_y, W_z):
    result = beam(section, 120 * A, M_y=30 * W_y, M_z=40 * W_z)
    assert (result.status, result.utilisation) == ("pass", near(190 / F_D, 0.01))
    assert beam(section, 60 * A, M_y=30 * W_y, M_z=40 * W_z).status == "incomplete"


def rolled(flange=5.0, web=20.0):
    """An I with those ratios c/t."""
    return {"h": 10 * web + 40, "b": 20 * flange + 30, "t_w": 10, "t_f": 10, "r": 10}


def squash_share(web, n):
    """The compression that is a share n of the squash load of `rolled`."""
    return -n * 235 * (2600 + 10 * (10 * web + 20) + (4 - pi) * 100)


@pytest.mark.parametrize(
    ("limit", "rank", "case"),
    [
        *((r, k, lambda r: (rolled(flange=r), 0, "M_z")) for k, r in enumerate((9, 10), 1)),
        *((r, k, lambda r: (rolled(web=r), -1, "M_z")) for k, r in enumerate((33, 38, 42), 1)),
        (72, 1, lambda r: (rolled(web=r), 0, "M_y")),
        (456 / 5.5, 2, lambda r: (rolled(web=r), 0, "M_y")),
        # Three quarters of the web are compressed.
        (396 / 8.75, 1, lambda r: (rolled(web=r), -0.5 * 100 * r * 235, "M_y")),
        # ψ = 0.6.
        (42 / 0.868, 3, lambda r: (rolled(web=r), squash_share(r, 0.8), "M_y")),
        *((r, k, lambda r: (f"tube {4 * r:.3f}x4", 0, "M_y")) for k, r in enumerate((50, 70), 1)),
        (33, 1, lambda r: (f"RHS {4 * r + 12:.3f}x100x4", 0, "M_z")),
        (72, 1, lambda r: (f"RHS {4 * r + 12:.3f}x100x4", 0, "M_y")),
        (396 / 8.75, 1, lambda r: (f"RHS {4 * r + 12:.3f}x100x4", -16 * r * 235, "M_y")),
    ],
)
def test_each_limit_of_table_5_2(limit, rank, case):
    for ratio, expected in ((0.999 * limit, rank), (1.001 * limit, rank + 1)):
        section, N, moment = case(ratio)
        assert held(section, N, **{moment: 2e6}).values["section_class"] == expected


def test_two_moments_compress_every_wall_of_a_box():
    assert held("RHS 160x80x4", M_y=2e6).values["section_class"] == 1
    assert held("RHS 160x80x4", M_y=2e6, M_z=1e6).values["section_class"] == 2


def test_class_4_from_the_compression_keeps_the_elastic_modulus():
    result = held("IPE 600", -4.2e6, M_y=50e6, material="S355")
    assert (result.status, result.values["section_class"]) == ("pass", 4)
    stress = 4.2e6 / result.values["A_eff"] + 50e6 / 3069e3
    assert result.utilisation == near(stress / (355 / 1.05))


@pytest.mark.parametrize("section", [rolled(flange=14.1), "SHS 200x200x4", "tube 364x4"])
def test_class_4_in_bending_is_covered_only_when_taut(section):
    assert "class 4 in bending" in held(section, M_y=2e6).reasons[0]
    taut = held(section, 300e3, M_y=2e6)
    assert (taut.status, taut.values["section_class"]) == ("pass", 3)
    assert statuses(held(section, M_y=2e9))["bending"] == "fail"


def test_sloping_flanges_get_no_plastic_modulus():
    # The formula for parallel flanges would give 48.6 cm³, and tables print 43.5.
    assert held("IPN 200", M_z=1e6).values["M_c_z_Rd"] == near(26e3 * F_D, 0.01)


@pytest.mark.parametrize("n", [0.9, 0.9999])
def test_a_hopeless_plastic_section_is_rated_by_the_linear_sum(n):
    result = held("IPE 300", n * N_PL, M_y=0.5 * M_PL_Y, M_z=0.5 * M_PL_Z)
    assert result.failed == ("bending",)
    assert result.values["ratio_section"] == near(n + 1)
