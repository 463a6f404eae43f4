"""M20 bolts in 22 mm holes, through S235: f_y is 235 and f_u 360."""

from math import pi, sqrt

import pytest

from support import check_one, refusal_of, statuses

A_S = pi / 4 * (20 - 0.938194 * 2.5) ** 2
# Each factor differs, so that one taken for another shows.
FACTORS = {
    "gamma_M0": 1.05,
    "gamma_M1": 1.15,
    "gamma_M2": 1.3,
    "gamma_M2_joint": 1.4,
    "gamma_M3": 1.2,
    "gamma_M3_ser": 1.12,
}
UNITS = {"length": "mm", "force": "N"}
F_V_RD = 0.6 * 800 * A_S / 1.4
GRID = {"count": 2, "lines": 2, "e1": 40, "e2": 40, "p1": 60, "p2": 60}


def fields_of(section="plate 200x10", N=1, member=(), **bolts):
    return {
        "section": section,
        "material": "S235",
        "bolts": {"size": "M20", "class": "8.8", "count": 2} | bolts,
        "braced": True,
        "parameters": FACTORS,
        "units": UNITS,
        "loads": N if isinstance(N, dict) else {"ULS": N},
    } | dict(member)


def joint(**fields):
    return check_one("ec3", **fields_of(**fields))


def assert_resists(check, resistance, *, in_compression=True, **fields):
    """The check passes just under `resistance`, and fails just over it."""
    for sign in (1, -1) if in_compression else (1,):
        assert statuses(joint(N=sign * 0.9999 * resistance, **fields))[check] == "pass"
        assert check in joint(N=sign * 1.0001 * resistance, **fields).failed


def skipped(**fields):
    return dict(joint(**fields).not_checked)


def bearing(k_1, alpha_b, t=10, f_u=360):
    return k_1 * alpha_b * f_u * 20 * t / 1.4


def tearing(k, A_nt, A_nv, f_y=235, f_u=360):
    return k * f_u * A_nt / 1.4 + f_y * A_nv / (sqrt(3) * 1.05)


class TestSpacing:
    @pytest.mark.parametrize(
        ("name", "least"), [("e1", 26.4), ("e2", 26.4), ("p1", 48.4), ("p2", 52.8)]
    )
    def test_least_distances(self, name, least):
        assert statuses(joint(**GRID | {name: least}))["spacing"] == "pass"
        result = joint(**GRID | {name: least - 0.01})
        assert result.failed == ("spacing",)
        assert result.utilisation < 0.01

    @pytest.mark.parametrize("name", ["e1", "e2"])
    def test_least_distances_in_the_gusset(self, name):
        assert joint(gusset={"thickness": 10, name: 26.4}).ok
        assert joint(gusset={"thickness": 10, name: 26.39}).failed == ("spacing",)

    @pytest.mark.parametrize("name", ["p1", "p2"])
    @pytest.mark.parametrize(("t", "most"), [(10, 140), (20, 200)])
    @pytest.mark.parametrize("why", [{"exposed": True}, {"N": -1}])
    def test_greatest_pitch(self, name, t, most, why):
        plate = GRID | {"section": f"plate 400x{t}"}
        assert joint(**plate | why | {name: most}).ok
        assert joint(**plate | why | {name: most + 0.01}).failed == ("spacing",)
        assert joint(**plate | {name: most + 50}).ok

    @pytest.mark.parametrize("name", ["e1", "e2"])
    @pytest.mark.parametrize(("t", "most"), [(10, 80), (12, 88)])
    def test_greatest_edge_distance(self, name, t, most):
        plate = {"section": f"plate 200x{t}"}
        assert joint(**plate, exposed=True, **{name: most}).ok
        assert joint(**plate, exposed=True, **{name: most + 0.01}).failed == ("spacing",)
        assert joint(**plate, N=-1, **{name: most + 10}).ok

    def test_a_pitch_too_wide_for_a_thinner_outer_gusset_draws_a_warning(self):
        thin_gusset = {"p1": 120, "exposed": True, "gusset": {"thickness": 8}}
        assert joint(**thin_gusset).ok
        assert "thinner outer ply" in str(joint(**thin_gusset).warnings)
        for other in ({"section": "2 plate 200x10"}, {"p1": 112}):
            assert "thinner outer ply" not in str(joint(**thin_gusset | other).warnings)

    def test_both_edges_of_a_plate_count(self):
        assert joint(section="plate 120x10", e2=93.6).ok
        assert joint(section="plate 120x10", e2=93.7).failed == ("spacing",)
        assert joint(section="plate 120x10", e2=85, exposed=True).failed == ("spacing",)
        assert joint(section="plate 126.3x10", **GRID).failed == ("spacing",)


class TestShear:
    @pytest.mark.parametrize(
        ("grade", "f_ub", "alpha_v"),
        [
            *[("4.6", 400, 0.6), ("4.8", 400, 0.5), ("5.6", 500, 0.6), ("5.8", 500, 0.5)],
            *[("6.8", 600, 0.5), ("8.8", 800, 0.6), ("10.9", 1000, 0.5), ("12.9", 1200, 0.5)],
        ],
    )
    def test_one_bolt_of_each_class(self, grade, f_ub, alpha_v):
        assert joint(**{"class": grade}).values["F_v_Rd"] == pytest.approx(
            alpha_v * f_ub * A_S / 1.4
        )
        shank = joint(threaded=False, **{"class": grade})
        assert shank.values["F_v_Rd"] == pytest.approx(0.6 * f_ub * 100 * pi / 1.4)

    @pytest.mark.parametrize(
        ("pieces", "stated", "planes"),
        [(1, None, 1), (2, None, 2), (3, None, 2), (1, 2, 2), (2, 1, 1)],
    )
    def test_every_bolt_counts_in_every_plane(self, pieces, stated, planes):
        fields = {
            "section": f"{pieces} plate 200x10",
            "count": 3,
            "lines": 2,
            "shear_planes": stated,
        }
        assert_resists("bolt-shear", 6 * planes * F_V_RD, **fields)

    @pytest.mark.parametrize(
        ("L_j", "factor"),
        [(200, 1), (300, 1), (320, 0.995), (700, 0.9), (1300, 0.75), (1500, 0.75)],
    )
    def test_long_joints(self, L_j, factor):
        assert joint(count=5, p1=L_j / 4).values["F_v_Rd"] == pytest.approx(factor * F_V_RD)

    def test_a_joint_that_must_be_long_needs_its_pitch(self):
        # At the least pitch, 48.4 mm, seven bolts span 290 mm and eight span 339; 15d is 300.
        assert joint(count=7, N=0.9 * 7 * F_V_RD, section="plate 300x10").ok
        assert skipped(count=7, N=0.9 * 7 * F_V_RD)["long-joint"] == ("bolts.p1",)
        assert statuses(joint(count=8, N=0.76 * 8 * F_V_RD))["bolt-shear"] == "incomplete"

    def test_bolts_that_pass_in_the_longest_joint_need_no_pitch(self):
        result = joint(count=8, N=0.74 * 8 * F_V_RD)
        assert statuses(result)["bolt-shear"] == "pass"
        assert "long-joint" not in [skipped.id for skipped in result.not_checked]

    def test_interleaved_plates_give_more_than_two_planes(self):
        assert_resists("bolt-shear", 2 * 4 * F_V_RD, section="2 plate 200x10", shear_planes=4)

    def test_a_joint_of_category_c_still_gives_the_shear_resistance(self):
        result = joint(category="C", friction=0.5)
        assert result.values["F_v_Rd"] == pytest.approx(F_V_RD)
        assert "bolt-shear" not in statuses(result)


class TestBearing:
    @pytest.mark.parametrize(
        ("fields", "F_b_Rd"),
        [
            ({"e1": 40}, bearing(2.5, 40 / 66)),
            ({"p1": 60}, bearing(2.5, 60 / 66 - 0.25)),
            ({}, bearing(2.5, 1)),
            ({"e2": 30}, bearing(2.8 * 30 / 22 - 1.7, 1)),
            ({"lines": 2, "p2": 55}, bearing(1.4 * 55 / 22 - 1.7, 1)),
            ({"lines": 2, "p2": 90}, bearing(2.5, 1)),
            ({"lines": 2, "p2": 90, "e2": 30}, bearing(2.8 * 30 / 22 - 1.7, 1)),
            ({"class": "4.6", "member": {"material": "S355"}}, bearing(2.5, 400 / 490, f_u=490)),
            ({"count": 1, "p1": None}, bearing(1.5, 1)),
            ({"count": 1, "p1": None, "e1": 30}, bearing(2.5, 30 / 66)),
            ({"count": 1, "p1": None, "shear_planes": 2}, bearing(2.5, 1)),
            ({"d0": 24, "e1": 40}, 0.8 * bearing(2.5, 40 / 72)),
            ({"d0": 24, "count": 1, "p1": None}, 0.8 * bearing(1.5, 1)),
            ({"section": "UPN 200"}, bearing(2.5, 1, t=8.5)),
            ({"section": "UPN 200", "thickness": 11.5}, bearing(2.5, 1, t=11.5)),
            ({"section": "plate 80x10"}, bearing(2.8 * 30 / 22 - 1.7, 1)),
        ],
    )
    def test_the_weakest_bolt(self, fields, F_b_Rd):
        ample = {"e1": 80, "e2": 50, "p1": 100}
        assert joint(**ample | fields).values["F_b_Rd"] == pytest.approx(F_b_Rd)

    @pytest.mark.parametrize("pieces", [1, 2])
    def test_the_bolts_add_up_if_none_shears_first(self, pieces):
        along = 40 / 66 + 2 * (70 / 66 - 0.25)
        across = 2 * (2.8 * 28 / 22 - 1.7) + 2 * (1.4 * 62 / 22 - 1.7)
        layout = {"count": 3, "lines": 4, "e1": 40, "p1": 70, "e2": 28, "p2": 62}
        resistance = pieces * bearing(across, along, t=6)
        assert_resists("bearing", resistance, section=f"{pieces} plate 242x6", **layout)

    @pytest.mark.parametrize(("t", "along"), [(6.5, 40 / 66 + 2), (6.6, 3 * 40 / 66)])
    def test_each_bolt_counts_as_the_weakest_once_one_would_shear(self, t, along):
        assert bearing(2.5, 1, t=6.5) < F_V_RD < bearing(2.5, 1, t=6.6)
        fields = {"section": f"2 plate 100x{t}", "count": 3, "e1": 40, "p1": 100, "e2": 50}
        assert_resists("bearing", 2 * bearing(2.5, along, t=t), **fields)

    def test_inner_bolts_are_capped_by_the_strength_of_the_bolt(self):
        fields = {"section": "plate 100x3", "class": "4.6", "member": {"material": "S355"}}
        resistance = bearing(2.5, 400 / 490, t=3, f_u=490) * 2
        assert_resists("bearing", resistance, e1=80, p1=100, e2=50, threaded=False, **fields)

    def test_a_line_at_the_very_edge_bears_nothing(self):
        result = joint(section="plate 264x5", **GRID | {"lines": 5, "e2": 12})
        assert "bearing" in result.failed

    @pytest.mark.parametrize(("pieces", "along"), [(2, 40 / 66 + 1), (1, 2 * 40 / 66)])
    def test_the_gusset_takes_the_whole_force_against_every_plane(self, pieces, along):
        fields = {"e1": 40, "p1": 100, "e2": 50, "gusset": {"thickness": 12}}
        resistance = bearing(2.5, along, t=12)
        assert_resists("gusset-bearing", resistance, section=f"{pieces} plate 100x10", **fields)

    def test_the_gusset_has_its_own_steel_thickness_and_edges(self):
        gusset = {"thickness": 45, "material": "S355", "e1": 30, "e2": 28}
        resistance = 2 * bearing(2.8 * 28 / 22 - 1.7, 30 / 66, t=45, f_u=470)
        assert_resists("gusset-bearing", resistance, p1=100, gusset=gusset)


class TestBlockTearing:
    @pytest.mark.parametrize("pieces", [1, 2])
    @pytest.mark.parametrize(
        ("section", "fields", "V_eff_Rd"),
        [
            ("L 80x8", {"lines": 1, "p2": None}, tearing(0.5, 8 * 29, 8 * (40 + 60 - 33))),
            ("L 80x8", {"lines": 1, "p2": None, "count": 1, "p1": None}, tearing(0.5, 232, 232)),
            ("plate 140x10", {"count": 3}, tearing(1, 380, 20 * (40 + 120 - 55))),
            ("plate 200x10", {"lines": 3}, tearing(1, 20 * 29, 20 * 67)),
            ("UPN 200", {"lines": 3, "e2": None}, tearing(1, 8.5 * 2 * 38, 17 * 67)),
        ],
        ids=["angle", "one bolt", "inner block", "outer blocks", "web"],
    )
    def test_the_member(self, section, fields, V_eff_Rd, pieces):
        fields = GRID | fields | {"section": f"{pieces} {section}"}
        assert joint(N={}, **fields).values["V_eff_Rd"] == pytest.approx(pieces * V_eff_Rd)
        assert_resists("block-tearing", pieces * V_eff_Rd, in_compression=False, **fields)

    def test_the_gusset(self):
        gusset = {"thickness": 8, "material": "S275", "e1": 50}
        resistance = tearing(1, 8 * 2 * 38, 16 * (50 + 60 - 33), 275, 430)
        fields = GRID | {"section": "2 plate 200x10", "lines": 3, "gusset": gusset}
        assert_resists("gusset-block-tearing", resistance, in_compression=False, **fields)

    @pytest.mark.parametrize(
        "fields", [{"N": -1}, {"lines": 1, "e2": 100}, {"lines": 1, "section": "UPN 200"}]
    )
    def test_it_needs_tension_and_in_a_plate_several_lines(self, fields):
        result = joint(**GRID | fields, gusset={"thickness": 10, "width": 300, "length": 50})
        assert result.ok
        assert result.not_checked == ()
        assert not [name for name in statuses(result) if "tearing" in name]


class TestSlip:
    F_P_C = 0.7 * 800 * A_S

    @pytest.mark.parametrize(
        ("fields", "factor"), [({}, 1), ({"section": "2 plate 200x10"}, 2), ({"d0": 23}, 0.85)]
    )
    def test_category_c_at_the_ultimate_state(self, fields, factor):
        fields = fields | {"category": "C", "friction": 0.4, "count": 3, "lines": 2}
        result, F_s_Rd = joint(**fields), factor * 0.4 * self.F_P_C / 1.2
        assert (result.values["F_p_C"], result.values["F_s_Rd"]) == pytest.approx(
            (self.F_P_C, F_s_Rd)
        )
        assert "bolt-shear" not in statuses(result)
        assert_resists("slip", 6 * F_s_Rd, **fields)

    @pytest.mark.parametrize(("ratio", "status"), [(0.9999, "pass"), (-1.0001, "fail")])
    def test_category_b_in_service(self, ratio, status):
        N_ser = ratio * 2 * 0.3 * 0.7 * 1000 * A_S / 1.12
        fields = {"category": "B", "friction": 0.3, "class": "10.9"}
        result = joint(N={"ULS": 1.4 * N_ser, "SLS": N_ser}, **fields)
        assert statuses(result)["slip"] == status
        assert statuses(result)["bolt-shear"] == "pass"
        assert "net-yield" not in statuses(result)

    def test_category_b_needs_the_service_force(self):
        assert statuses(joint(category="B", friction=0.3))["slip"] == "incomplete"

    def test_category_c_adds_the_yield_of_the_net_section(self):
        fields, N_net_Rd = {"category": "C", "friction": 0.5}, 1780 * 235 / 1.05
        values = joint(**fields).values
        assert values["N_net_Rd"] == values["N_t_Rd"] == pytest.approx(N_net_Rd)
        assert "net-rupture" in statuses(joint(**fields))
        assert_resists("net-yield", N_net_Rd, in_compression=False, **fields)


def test_each_check_without_its_data_names_the_fields_that_it_needs():
    distances = ("bolts.e1", "bolts.e2", "bolts.p1", "bolts.p2")
    assert skipped(lines=2, **{"class": None}) == {
        "spacing": distances,
        "bolt-shear": ("bolts.class",),
        "bearing": ("bolts.class", *distances),
        "gusset-bearing": ("bolts.gusset", "bolts.class", *distances),
        "block-tearing": ("bolts.e1", "bolts.p1", "bolts.e2", "bolts.p2"),
        "gusset-block-tearing": ("bolts.gusset", "bolts.e1", "bolts.p1", "bolts.p2"),
        "gusset-yield": ("bolts.gusset", "bolts.p1", "bolts.p2"),
        "gusset-rupture": ("bolts.gusset", "bolts.p1", "bolts.p2"),
    }
    assert check_one("ec3", strict=True, **fields_of(**GRID)).status == "incomplete"
    assert check_one(
        "ec3", strict=True, **fields_of(**GRID, gusset={"thickness": 10, "width": 300})
    ).ok


def test_a_gusset_always_draws_its_warning():
    result = joint(gusset={"thickness": 10}, **{"class": None})
    assert "gusset's own section and stability" in result.warnings[0]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"category": "B"}, "bolts.friction"),
        ({"category": "C", "friction": 0.5, "class": "6.8"}, "bolts.class"),
        ({"category": "C", "friction": 0.5, "class": "12.9"}, "bolts.class"),
        ({"category": "B", "friction": 0.5, "class": None}, "bolts.class"),
        ({"e1": 11}, "bolts.e1: The holes cross an edge"),
        ({"gusset": {"thickness": 10, "e2": 11}}, "bolts.gusset.e2: The holes cross an edge"),
        ({"p1": 22}, "bolts.p1: The holes overlap"),
        ({"lines": 2, "p2": 22}, "bolts.p2: The holes overlap"),
        ({"lines": 3, "p2": 70, "e2": 49}, "do not fit"),
        ({"lines": 10}, "do not fit"),
        ({"section": "IPE 200", "lines": 2, "p2": 161}, "do not fit"),
        ({"section": "SHS 100x5"}, "bolts.thickness"),
        ({"shear_planes": 3}, "bolts.shear_planes"),
        (GRID | {"gusset": {"thickness": 81}}, "bolts.gusset.thickness"),
    ],
)
def test_impossible_joints_are_refused(fields, cause):
    assert cause in refusal_of("ec3", **fields_of(**fields))


@pytest.mark.parametrize(
    "fields", [{"e1": 11.01}, {"p1": 22.01}, {"lines": 3, "p2": 70, "e2": 48.99}]
)
def test_holes_that_barely_fit_fail_on_spacing(fields):
    assert "spacing" in joint(**fields).failed


def test_a_strut_has_the_value_of_block_tearing_without_the_check():
    strut = joint(N=-1, **GRID)
    assert strut.values["V_eff_Rd"] == joint(**GRID).values["V_eff_Rd"]
    assert "block-tearing" not in statuses(strut)


ONE_BOLT = {"size": "M20", "class": "8.8", "count": 1, "e1": "40 mm", "e2": "50 mm"}
TWO_HOLES = {"diameter": "26 mm", "across": 2}


@pytest.mark.parametrize(
    ("section", "load", "field", "table", "thickness"),
    [
        # Bearing on 4 mm: 1.5 × 360 × 20 × 4 / 1.25 = 34.6 kN.
        ("plate 100x4", "50 kN", "bolts", ONE_BOLT, "8 mm"),
        ("plate 100x4", "36 kN", "bolts", ONE_BOLT, "4.3 mm"),
        # The net section: 0.9 × (1000 − 2 × 26 × 10) × 360 / 1.25 = 124.4 kN.
        ("plate 100x10", "200 kN", "holes", TWO_HOLES, "1 mm"),
    ],
)
def test_a_thickness_that_the_section_lacks_cannot_earn_a_pass(
    section, load, field, table, thickness
):
    member = {"section": section, "material": "S235", "loads": {"ULS": load}}
    assert check_one("ec3", **member, **{field: table}).status == "fail"
    stated = check_one("ec3", **member, **{field: table | {"thickness": thickness}})
    assert stated.status == "incomplete"
    assert f"{field}.thickness would overrate" in stated.reasons[0]


def test_holes_through_more_than_the_section_has_only_warn():
    holes = TWO_HOLES | {"thickness": "12 mm"}
    result = check_one(
        "ec3", section="plate 100x10", material="S235", holes=holes, loads={"ULS": "50 kN"}
    )
    assert result.ok
    assert "holes.thickness: no part" in result.warnings[0]


@pytest.mark.parametrize(("share", "status"), [(0.999, "pass"), (1.001, "fail")])
def test_slip_in_service_takes_the_shear_too(bars, share, status):
    bolts = {"size": "M20", "class": "10.9", "count": 2, "category": "B", "friction": 0.2}
    F = share * 2 * 0.2 * 0.7 * 1000 * 244.8 / 1.1
    result = bars(section="HEB 200", N={"G": 0.95 * F}, V_z={"G": 0.05 * F}, bolts=bolts)
    assert (result.status, result.governing) == (status, "slip")


def test_a_block_tears_from_the_stem_of_a_tee(bars):
    bolts = {"size": "M20", "class": "10.9", "count": 4, "p1": 50, "e1": 30, "e2": 30}
    V_eff_Rd = 11 * (0.5 * 360 * 19 / 1.4 + 235 * (180 - 3.5 * 22) / 3**0.5 / 1.05)
    bars.resist("block-tearing", V_eff_Rd, signs=(1,), section="tee HEB 300", bolts=bolts)


@pytest.mark.parametrize(("e2", "status"), [(54, "pass"), (55, "incomplete")])
def test_the_edge_distance_of_bolts_in_both_legs_must_fit_the_short_one(bars, e2, status):
    bolts = {"size": "M20", "count": 3, "lines": 2, "p2": 100, "e2": e2}
    assert bars(section="L 150x75x10", concentric=True, bolts=bolts).status == status
