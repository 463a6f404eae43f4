"""Chapter D. Expected values are worked by hand from the tabulated properties."""

import pytest

from support import statuses

BOLTS = {"size": "3/4 in", "count": 4, "p1": 3}


@pytest.mark.parametrize(("P", "status"), [(97, "pass"), (97.3, "fail")])
def test_yield(aisc, P, status):
    # 0.9 × 36 × 3
    assert statuses(aisc("PL1/2x6", P)) == {"yield": status}


def test_allowable_strength_divides_by_omega(aisc, us):
    result = aisc("L4x4x1/2", 50, "aisc-asd", bolts=BOLTS)
    A_e = (1 - 1.18 / 9) * (3.75 - 0.875 * 0.5)
    assert us(result, "P_c_yield", "P_c_rupture") == [36 * 3.75 / 1.67, 58 * A_e / 2]


@pytest.mark.parametrize(("P", "status"), [(125, "pass"), (126, "fail")])
def test_rupture(aisc, P, status):
    # 0.75 × 58 × 0.8689 × 3.3125 = 125.2
    assert statuses(aisc("L4x4x1/2", P, bolts=BOLTS))["rupture"] == status


@pytest.mark.parametrize(
    ("section", "bolts", "U"),
    [
        ("PL1/2x6", {}, 1),
        ("L4x4x1/2", {"count": 1, "p1": None}, 4 * 0.5 / 3.75),
        ("L4x4x1/2", {"count": 2}, 1 - 1.18 / 3),
        ("L8x4x1/2", {"count": 3, "leg": "short"}, 0.6),
        ("L8x4x1/2", {"leg": "short"}, 0.8),
        ("L8x4x1/2", {"leg": "long"}, 1 - 0.854 / 9),
        ("C15x33.9", {"lines": 2}, 1 - 0.788 / 9),
        ("W14x90", {"part": "flange", "lines": 2, "count": 3}, 0.9),
        ("W16x50", {"part": "flange", "lines": 2, "count": 3}, 0.85),
        ("W14x90", {"part": "web", "lines": 2}, 0.7),
        ("W16x50", {"part": "web", "lines": 2}, 1 - 16.3 / 14.7 / 9),
        ("W14x90", {"part": "flange", "lines": 2, "count": 2}, 2 * 14.5 * 0.71 / 26.5),
    ],
)
def test_shear_lag_of_bolts(aisc, us, section, bolts, U):
    assert us(aisc(section, 10, bolts=BOLTS | bolts), "U") == U


@pytest.mark.parametrize(
    ("section", "weld", "U"),
    [
        ("PL1/2x6", {"side": 6}, 0.75 * (1 - 0.25 / 6)),
        ("L4x4x1/2", {"heel": 8, "toe": 4}, 108 / 124 * (1 - 1.18 / 6)),
        ("L4x4x1/2", {"side": 6, "end": True}, 1 - 1.18 / 6),
        ("L4x4x1/2", {"side": 1.5}, 4 * 0.5 / 3.75),
        ("W8x21", {"type": "butt"}, 1),
        # b = 2.75, H = 4: x̄ = 2.75 − 16.277 / 17.604
        ("HSS6x4x3/8", {"side": 8, "slot": 0.5625, "walls": "long"}, 1 - 1.8254 / 8),
    ],
)
def test_shear_lag_of_welds(aisc, us, section, weld, U):
    assert us(aisc(section, 10, weld=weld), "U") == U


def test_a_slot_too_short_to_hold_anything_fails(aisc):
    result = aisc("HSS6x6x3/8", 10, weld={"side": 1, "slot": 0.5})
    assert statuses(result)["rupture"] == "fail"


def test_without_a_pitch_only_the_whole_net_area_can_fail_the_member(aisc):
    # 0.75 × 58 × 3.3125 = 144.1, of which 0.5333 is certain: 76.9
    bolts = {"size": "3/4 in", "count": 2}
    found = [statuses(aisc("L4x4x1/2", P, bolts=bolts))["rupture"] for P in (76, 78, 145)]
    assert found == ["pass", "incomplete", "fail"]


def test_the_worse_of_two_ends_decides(aisc, us):
    result = aisc("L4x4x1/2", 10, bolts=BOLTS, weld={"side": 4, "end": True})
    assert us(result, "U", "A_n") == [1 - 1.18 / 4, 3.3125]


def test_holes_across_the_heel_of_an_angle(aisc, us):
    holes = {"bolt": "3/4 in", "at": [[0, 2.5], [1.5, -2.5]]}
    result = aisc("L4x4x1/2", 10, holes=holes, concentric=True)
    assert us(result, "A_n", "U") == [3.75 - 0.5 * (1.75 - 1.5**2 / (4 * 4.5)), 1]
    assert result.ok
    assert aisc("L4x4x1/2", 10, holes=holes).status == "incomplete"


def test_a_hole_is_an_eighth_wider_from_one_inch(aisc, us):
    result = aisc("PL1/2x6", 10, holes={"bolt": "1 in", "across": 2})
    assert us(result, "A_n") == 0.5 * (6 - 2 * 1.1875)


@pytest.mark.parametrize(("P", "status"), [(25.6, "pass"), (25.7, "fail")])
def test_a_thread_takes_the_place_of_rupture(aisc, P, status):
    # 0.75 × 0.75 × 58 × 0.7854 = 25.62
    result = aisc("rod 1-1/4", P, thread="1 in", length=1000)
    assert statuses(result) == {"yield": "pass", "thread": status}
    assert not result.not_checked
    assert not result.warnings


def test_a_rod_with_upset_ends_may_break_in_its_body(aisc):
    # 0.7854 in²: yield at 0.9 × 100 = 70.7 kip, rupture at 0.75 × 110 = 64.8
    result = aisc("rod 1", 68, thread="1-1/2 in", f_y=100, f_u=110)
    assert result.failed == ("rupture",)


def test_a_slender_tie_draws_a_warning_and_passes(aisc):
    result = aisc("L4x4x1/2", 10, length=240)
    assert result.ok
    assert "L/r is above 300" in result.warnings[0]
    assert not aisc("L4x4x1/2", 10, length=230).warnings
