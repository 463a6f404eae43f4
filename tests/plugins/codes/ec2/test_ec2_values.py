"""Values of Eurocode 2 that no worked case is close enough to, worked by hand from the rule."""

from math import log

import pytest

from support import check_one, statuses

LEAST_COVERS = {"X0": 10, "XC1": 15, "XC2": 25, "XC3": 25, "XC4": 30}
LEAST_COVERS |= {"XD1": 35, "XD2": 40, "XD3": 45, "XS1": 35, "XS2": 40, "XS3": 45}


def tie(ruleset="ec2", **fields):
    usual = {"width": "250 mm", "height": "300 mm", "concrete": "C30/37", "steel": "B500"}
    usual |= {"exposure": "XC1", "bars": "4 HA 16", "cover": "40 mm", "loads": {"G": "50 kN"}}
    return check_one(ruleset, kind="concrete-tie", **usual | fields)


def limit_of(result, check_id):
    return next(check.comparison.right for check in result.checks if check.id == check_id)


@pytest.mark.parametrize(("exposure", "c_dur"), LEAST_COVERS.items())
def test_the_least_cover(exposure, c_dur):
    def verdict(cover):
        return statuses(tie(bars="4 HA 8", exposure=exposure, cover=f"{cover} mm"))["cover"]

    assert (verdict(c_dur + 9.9), verdict(c_dur + 10)) == ("fail", "pass")


@pytest.mark.parametrize("exposure", LEAST_COVERS)
def test_the_widest_crack(exposure):
    recommended = 0.4 if exposure in ("X0", "XC1") else 0.3
    french = 0.2 if exposure.startswith(("XD", "XS")) else recommended
    limits = [limit_of(tie(name, exposure=exposure), "crack-width") for name in ("ec2", "ec2-fr")]
    assert limits == pytest.approx([recommended, french])


@pytest.mark.parametrize(("phi", "grain", "gap"), [(25, 10, 25), (16, 22, 22 + 5), (16, 10, 20)])
def test_the_least_clear_gap(phi, grain, gap):
    assert tie(bars=f"4 HA {phi}", aggregate=f"{grain} mm").values["e_min"] == pytest.approx(gap)


def test_the_service_stress_is_four_fifths_of_the_yield_strength():
    assert tie().values["sigma_s_lim"] == pytest.approx(400)


def test_the_distances_between_the_centres_of_bars():
    # Each centre lies 40 + 8 mm inside the faces.
    values = tie().values
    assert (values["s_h"], values["s_v"]) == pytest.approx((250 - 96, 300 - 96))
    assert values["s_lim"] == pytest.approx(5 * 48)


def test_the_tensile_strength_changes_its_formula_just_above_C50():
    assert tie(concrete="50.5 MPa").values["f_ctm"] == pytest.approx(2.12 * log(1 + 5.85))


@pytest.mark.parametrize(("phi", "lap"), [(16, 15 * 16), (8, 200)])
def test_the_shortest_lap(phi, lap):
    # With these factors the anchorage needs φ·(400/2)/(4·2.25·0.7·4.35/1.5), which is 10.9·φ.
    parameters = {"gamma_s": 2, "alpha_6": 1}
    result = tie(bars=f"4 HA {phi}", concrete="C60/75", steel="FeE400", parameters=parameters)
    assert result.values["l_0"] == pytest.approx(lap)


def test_bars_are_lapped_past_twelve_metres():
    assert [tie(length=length).values["laps"] for length in ("12 m", "12.01 m")] == [0, 1]
