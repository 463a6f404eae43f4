"""Values of BAEL that no worked case is close enough to. Each is worked by hand from the rule."""

from math import sqrt

import pytest

from support import check_one, statuses
from tirant.reporting import Notation, Step


def tie(ruleset="bael91", **fields):
    usual = {"width": "200 mm", "height": "200 mm", "concrete": "25 MPa", "steel": "FeE400"}
    usual |= {"cracking": "harmful", "bars": "4 HA 16", "loads": {"G": "50 kN"}}
    return check_one(ruleset, kind="concrete-tie", **usual | fields)


@pytest.mark.parametrize(
    ("exposure", "least"), [("indoor", 10), ("weather", 30), ("aggressive", 30), ("sea", 50)]
)
def test_the_least_cover(exposure, least):
    def verdict(cover):
        return statuses(tie(bars="4 HA 8", exposure=exposure, cover=f"{cover} mm"))["cover"]

    assert (verdict(least - 0.1), verdict(least)) == ("fail", "pass")


@pytest.mark.parametrize(("cracking", "least"), [("harmful", 6), ("very-harmful", 8)])
def test_the_least_bar_diameter(cracking, least):
    def verdict(phi):
        return statuses(tie(cracking=cracking, bars=f"4 HA {phi}"))["bar-diameter"]

    assert (verdict(least - 0.1), verdict(least)) == ("fail", "pass")


@pytest.mark.parametrize(("cracking", "widest"), [("harmful", 4 * 20), ("very-harmful", 3 * 20)])
def test_the_widest_gap_between_large_bars(cracking, widest):
    def verdict(gap):
        width = f"{2 * 30 + 2 * 20 + gap} mm"
        result = tie(cracking=cracking, bars="4 HA 20", cover="30 mm", width=width)
        return statuses(result)["bar-spacing"]

    assert (verdict(widest), verdict(widest + 0.5)) == ("pass", "fail")


def test_bars_under_20_mm_have_no_widest_gap():
    assert "bar-spacing" not in statuses(tie(bars="4 HA 19.9", cover="30 mm"))


def test_the_gaps_that_the_aggregate_needs():
    values = tie(cover="30 mm", aggregate="20 mm").values
    assert (values["e_h_min"], values["e_v_min"]) == pytest.approx((1.5 * 20, 20))


def test_a_narrow_tie_limits_its_stirrups_to_a_tenth_of_its_width():
    result = tie(width="100 mm", height="500 mm", stirrups={"diameter": "6 mm"})
    assert result.values["phi_t_max"] == pytest.approx(10)


def test_a_single_bar_in_a_layer_needs_its_cover_on_both_sides():
    assert tie(bars="2 HA 16", cover="30 mm").values["b_min"] == pytest.approx(30 + 16 + 30)


@pytest.mark.parametrize(("phi", "stirrups"), [(25, 35), (32, 57), (40, 89)])
def test_the_stirrups_along_a_lap(phi, stirrups):
    # Four bars against two legs of 6 mm: 4·φ²/(2·6²) is 34.7, 56.9 and 88.9.
    result = tie(bars=f"4 HA {phi}", length="16 m", stirrups={"diameter": "6 mm"})
    assert result.values["n_t"] == stirrups


@pytest.mark.parametrize("action", "SWT")
def test_an_accompanying_action(action):
    result = tie(loads={"G": "10 kN", "Q": "100 kN", action: "20 kN"})
    assert result.values["N_u"] == pytest.approx(1.35 * 10e3 + 1.5 * 100e3 + 1.3 * 0.77 * 20e3)


def test_a_favourable_permanent_action_counts_once():
    result = tie(loads={"G": "-10 kN", "Q": "100 kN"})
    assert result.values["N_u"] == pytest.approx(-10e3 + 1.5 * 100e3)


@pytest.mark.parametrize(
    ("cracking", "concrete", "limit"),
    [("harmful", "30 MPa", 110 * sqrt(1.6 * 2.4)), ("very-harmful", "60 MPa", 0.8 * 400 * 2 / 3)],
)
def test_the_service_stress_of_1999(cracking, concrete, limit):
    result = tie("bael91-99", cracking=cracking, concrete=concrete)
    assert result.values["sigma_s_lim"] == pytest.approx(limit)


@pytest.mark.parametrize("cracking", ["harmful", "very-harmful"])
def test_the_service_stress_of_1991_has_no_floor(cracking):
    # A low floor would change no number, so look at the formula that the working shows.
    lines = (line for section in tie(cracking=cracking).detail.working for line in section.lines)
    (step,) = (s for s in lines if isinstance(s, Step) and s.value.symbol == "sigma_s_lim")
    assert "k_floor" not in Notation().render(step.trace())
