import pytest

from beams import beam
from support import statuses


def annex_B(values, N, plastic, twists, is_I, C_my=1.0, C_mz=1.0, C_mLT=1.0):
    """Tables B.1 and B.2, laid out as the standard does: each factor with its own bound."""
    f_d, W = values["f_y"] / 1.15, "W_pl" if plastic else "W_el"
    A = values.get("A_eff", values["A"])
    l_y, l_z = values["lambda_bar_y"], values["lambda_bar_z"]
    n_y = N / (values["chi_y"] * A * f_d)
    n_z = N / (min(values["chi_z"], values.get("chi_T", 1)) * A * f_d)
    if plastic:
        k_yy = C_my * min(1 + (l_y - 0.2) * n_y, 1 + 0.8 * n_y)
        k_zz = C_mz * min(1 + (l_z - 0.2) * n_z, 1 + 0.8 * n_z)
        if is_I:
            k_zz = C_mz * min(1 + (2 * l_z - 0.6) * n_z, 1 + 1.4 * n_z)
        k_yz, k_zy, drop = 0.6 * k_zz, 0.6 * k_yy, 0.1 * n_z / (C_mLT - 0.25)
    else:
        k_yy = C_my * min(1 + 0.6 * l_y * n_y, 1 + 0.6 * n_y)
        k_zz = C_mz * min(1 + 0.6 * l_z * n_z, 1 + 0.6 * n_z)
        k_yz, k_zy, drop = k_zz, 0.8 * k_yy, 0.05 * n_z / (C_mLT - 0.25)
    if twists:
        k_zy = max(1 - l_z * drop, 1 - drop)
        if plastic and l_z < 0.4:
            k_zy = min(0.6 + l_z, 1 - l_z * drop)
    m_y = values["M_y_Ed"] / (values.get("chi_LT", 1) * values[f"{W}_y"] * f_d)
    m_z = values["M_z_Ed"] / (values[f"{W}_z"] * f_d)
    return n_y + k_yy * m_y + k_yz * m_z, n_z + k_zy * m_y + k_zz * m_z


@pytest.mark.parametrize("length", [900, 3000, 12000])
@pytest.mark.parametrize(
    ("section", "N", "plastic", "is_I"),
    [
        ("HEB 200", 100e3, True, True),
        ("HEA 300", 300e3, False, True),
        ("SHS 150x150x8", 100e3, True, False),
        ("SHS 180x180x5", 100e3, False, False),
        ("RHS 250x100x10", 100e3, True, False),
        ("square 80", 100e3, False, False),
    ],
)
def test_annex_B(section, N, plastic, is_I, length):
    factors = {"y": 0.7, "z": 0.8, "LT": 0.6}
    fields = {"material": "S355", "length": length, "C_m": factors}
    values = beam(section, -N, M_y=12e6, M_z=3e6, **fields).values
    twists = is_I or values.get("chi_LT", 1) < 1
    expected = annex_B(values, N, plastic, twists, is_I, *factors.values())
    assert (values["ratio_y"], values["ratio_z"]) == pytest.approx(expected)


def test_it_fails_where_no_single_force_does():
    assert beam("HEB 200", -500e3, M_y=30e6, length=5000).ok
    assert beam("HEB 200", -500e3, M_y=60e6, length=5000).failed == ("buckling-bending",)


def test_twisting_counts_in_the_share_about_z():
    values = beam("IPE 300", -3e5, M_y=1e7, length=6000, buckling_length={"z": 1000}).values
    assert values["n_z"] == pytest.approx(3e5 / values["N_b_T_Rd"])


@pytest.mark.parametrize(
    ("fields", "C_my", "C_mLT"),
    [
        ({}, 1, 1),
        ({"moment_shape": {"y": 0.5}}, 0.8, 0.8),
        ({"moment_shape": {"y": -1}}, 0.4, 0.4),
        ({"moment_shape": {"y": "point-load"}}, 0.9, 0.9),
        ({"M_y": None, "q_z": 2}, 0.95, 0.95),
        ({"moment_shape": {"y": 0}, "q_z": 2}, 1, 1),
        ({"moment_shape": {"y": 0}, "buckling_length": {"y": 3000}}, 1, 0.6),
        ({"moment_shape": {"y": 0}, "buckling_length": {"y": 8000}}, 0.9, 0.6),
        ({"moment_shape": {"y": 0}, "buckling_length": 3999, "lateral_length": 4001}, 0.6, 0.6),
        ({"moment_shape": {"y": 0}, "buckling_length": 4001}, 0.6, 0.6),
        ({"moment_shape": {"y": 0}, "lateral_length": 2000}, 0.6, 1),
        ({"moment_shape": {"y": 0}, "length": None, "buckling_length": 4000}, 1, 1),
    ],
)
def test_equivalent_moment_factors(fields, C_my, C_mLT):
    values = beam("HEB 200", -1e5, **{"M_y": 1e7, "length": 4000} | fields).values
    assert (values["C_my"], values["C_mLT"]) == pytest.approx((C_my, C_mLT))


def test_far_beyond_buckling_a_moment_does_not_help():
    result = beam("IPE 200", -5e5, M_y=9e8, length=9000, moment_shape={"y": -1})
    assert result.values["ratio_z"] >= result.values["n_z"] > 1


@pytest.mark.parametrize(("N", "fields"), [(1e5, {}), (-1e5, {"braced": True})])
def test_where_it_does_not_apply(N, fields):
    assert "buckling-bending" not in statuses(beam("HEB 200", N, M_z=1e7, length=4000, **fields))
