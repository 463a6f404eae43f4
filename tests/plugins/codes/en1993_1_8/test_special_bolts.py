"""Slots, packings, countersinks, flanges and tubes; and what is bounded where data is missing."""

from math import pi, sqrt

import pytest

import tirant
from support import statuses

A_S = pi / 4 * (20 - 0.938194 * 2.5) ** 2
F_V_RD = 0.6 * 800 * A_S / 1.4
M20 = {"size": "M20", "class": "8.8", "count": 2, "e1": 60, "e2": 60, "p1": 100}
SLIP = {"category": "C", "friction": 0.5}
SPAN = {"section": "plate 120x30", "length": 2000, "pinned": True}
FLANGE = {"part": "flange", "lines": 2, "p2": 110, "e2": 45}


def bolted(section="plate 120x10", **fields):
    return {"section": section, "bolts": M20 | fields}


def bearing(k_1, alpha_b, t=10, d=20):
    return k_1 * alpha_b * 360 * d * t / 1.4


def tearing(k, A_nt, A_nv):
    return k * 360 * A_nt / 1.4 + 235 * A_nv / (sqrt(3) * 1.05)


class TestSlots:
    def test_across_the_force(self, bars):
        fields = bolted("plate 166x10", lines=2, e2=44, p2=78, slot={"length": 42})
        values = bars(**fields).values
        assert values["A_net"] == pytest.approx(1660 - 840)
        assert values["F_b_Rd"] == pytest.approx(0.6 * bearing(1.4 * 58 / 22 - 1.7, 60 / 66))
        assert values["V_eff_Rd"] == pytest.approx(tearing(1, 360, 20 * (160 - 33)))

    def test_along_the_force(self, bars):
        fields = bolted("L 100x10", e2=45, slot={"length": 42, "along": True}, **SLIP)
        values = bars(**fields).values
        assert values["A"] - values["A_net"] == pytest.approx(220)
        assert values["F_b_Rd"] == pytest.approx(0.6 * bearing(2.5, 50 / 66))
        assert values["V_eff_Rd"] == pytest.approx(tearing(0.5, 340, 10 * (50 + 80 - 33)))
        assert values["beta"] == pytest.approx(0.4 + 0.3 * (80 / 22 - 2.5) / 2.5)
        assert values["L_j"] == 100

    @pytest.mark.parametrize(
        ("along", "name", "least"),
        [(False, "e2", 43), (False, "e1", 33), (True, "e1", 43), (True, "p1", 68.4)],
    )
    def test_the_ends_of_the_slots_keep_their_distances(self, bars, along, name, least):
        slot = {"slot": {"length": 42, "along": along}, **SLIP}
        assert bars(**bolted(**slot, **{name: least})).ok
        assert bars(**bolted(**slot, **{name: least - 0.1})).failed == ("spacing",)

    @pytest.mark.parametrize(
        ("length", "along", "k_s"),
        [(26, False, 0.85), (26.1, False, 0.7), (26, True, 0.76), (50, True, 0.63)],
    )
    def test_slip(self, bars, length, along, k_s):
        fields = bolted(slot={"length": length, "along": along}, **SLIP)
        bars.resist("slip", 2 * k_s * 0.5 * 0.7 * 800 * A_S / 1.2, **fields)

    @pytest.mark.parametrize(("size", "short"), [("M14", 18), ("M24", 32), ("M27", 37)])
    def test_the_longest_short_slot(self, bars, size, short):
        slips = [
            bars(**bolted(size=size, slot={"length": length}, **SLIP)).values["F_s_Rd"]
            for length in (short, short + 0.1)
        ]
        assert slips[0] / slips[1] == pytest.approx(0.85 / 0.7)

    @pytest.mark.parametrize("fields", [{}, {"class": None}, {"category": "B", "friction": 0.5}])
    def test_along_the_force_only_friction_holds(self, bars, fields):
        joint = bolted(slot={"length": 42, "along": True}, **fields)
        assert bars(N={"ULS": 1, "SLS": 1}, **joint).status == "incomplete"


@pytest.mark.parametrize(
    ("fields", "lost"), [({}, 0), ({"d0": 24}, 240), ({"slot": {"length": 42}}, 420)]
)
def test_holes_that_their_bolts_do_not_fill_are_deducted_in_compression(bars, fields, lost):
    bars.resist("compression", (1200 - lost) * 235 / 1.05, signs=(-1,), **bolted(**fields))


@pytest.mark.parametrize(
    ("fields", "factor"),
    [
        ({"packing": 0}, 1),
        ({"packing": 20 / 3}, 1),
        ({"packing": 20}, 9 / 11),
        ({"packing": 20, "p1": 700}, 0.9 * 9 / 11),
    ],
)
def test_packings_weaken_the_bolts_in_shear(bars, fields, factor):
    bars.resist("bolt-shear", 2 * factor * F_V_RD, **bolted("plate 120x60", **fields))


def test_packings_enter_the_group_rule_and_leave_slip_alone(bars):
    thin = {"section": "plate 120x6", "e1": 40}
    bars.resist("bearing", bearing(2.5, 1 + 40 / 66, t=6), **bolted(**thin))
    bars.resist("bearing", bearing(2.5, 2 * 40 / 66, t=6), **bolted(**thin, packing=20))
    slips = [bars(**bolted(**SLIP, packing=t_p)).values["F_s_Rd"] for t_p in (None, 20)]
    assert slips[0] == slips[1]


def test_a_countersink_thins_the_member_and_spares_the_gusset(bars):
    fields = bolted("L 100x10", e2=45, countersunk=8, gusset={"thickness": 10})
    values, wide = bars(**fields).values, 22 + 6.4
    assert values["F_b_Rd"] == pytest.approx(bearing(2.5, 60 / 66, t=6))
    assert values["F_b_Rd_g"] == pytest.approx(bearing(2.5, 60 / 66))
    assert values["A"] - values["A_net"] == pytest.approx(10 * wide)
    assert values["V_eff_Rd"] == pytest.approx(tearing(0.5, 450 - 5 * wide, 1600 - 15 * wide))
    assert values["F_v_Rd"] == pytest.approx(F_V_RD)


class TestClearances:
    @pytest.mark.parametrize(
        ("size", "grade", "d0", "shear", "bears"),
        [
            ("M12", "8.8", 13, 1, 1),
            ("M12", "8.8", 14, 0.85, 1),
            ("M14", "4.8", 16, 0.85, 1),
            ("M14", "4.6", 16, 1, 1),
            ("M12", "10.9", 15, 0.85, 0.8),
            ("M16", "8.8", 20, 1, 0.8),
            ("M10", "8.8", 12, 1, 0.8),
        ],
    )
    def test_small_bolts_in_two_millimetres(self, bars, size, grade, d0, shear, bears):
        fields = {"size": size, "class": grade, "e1": 80}
        normal, wide = (bars(**bolted(**fields, d0=hole)) for hole in (None, d0))
        assert wide.values["F_v_Rd"] / normal.values["F_v_Rd"] == pytest.approx(shear)
        assert wide.values["F_b_Rd"] / normal.values["F_b_Rd"] == pytest.approx(bears)
        assert ("in normal holes" in str(wide.warnings)) == (bears < 1)

    def test_the_ruleset_sets_them(self, bars):
        tight = {"parameters": {"clearance_medium": 1}}
        assert bars(**bolted(), **tight).values["A_net"] == 1200 - 210
        holes = {"section": "plate 120x10", "holes": {"bolt": "M20", "across": 1}}
        assert bars(**holes, **tight).values["A_net"] == 1200 - 210
        oversized = bars(**bolted(d0=22, e1=80), **tight).values["F_b_Rd"]
        assert oversized == pytest.approx(0.8 * bearing(2.5, 1))

    def test_a_ruleset_that_sets_none_has_the_usual_ones(self, tmp_path):
        ruleset = tmp_path / "own.toml"
        ruleset.write_text(
            'checks = ["ec3.net-rupture", "en1993_1_8.bolt-shear"]\n[parameters]\nk_net = 0.9\n'
            "gamma_M2 = 1.25\ngamma_M2_joint = 1.25\n"
            'alpha_v_ductile = 0.6\nstrength_table = "product"'
        )
        bolts = {"size": "M12", "class": "8.8", "count": 1, "d0": "14 mm"}
        tie = {"id": "T", "section": "plate 60x8", "material": "S235", "loads": {"ULS": "9 kN"}}
        result = tirant.check(tie | {"bolts": bolts}, ruleset=ruleset)["T"]
        assert result.ok
        assert result.values["F_v_Rd"] == pytest.approx(27.5e3, rel=0.002)


def test_class_12_9_is_outside_the_code_but_can_fail(bars):
    assert bars(**bolted(**{"class": "12.9"})).status == "incomplete"
    assert "bolt-shear" in bars(N=1e6, **bolted(**{"class": "12.9"})).failed


@pytest.mark.parametrize(("friction", "warns"), [(0.5, False), (0.51, True)])
def test_a_slip_factor_past_the_table_draws_a_warning(bars, friction, warns):
    result = bars(**bolted(category="C", friction=friction))
    assert ("needs tests" in str(result.warnings)) == warns


class TestBlocks:
    @pytest.mark.parametrize("e2", [40, 80])
    def test_one_line_off_centre_tears_towards_the_nearer_edge(self, bars, e2):
        bars.resist("block-tearing", tearing(0.5, 290, 1270), (1,), **bolted(e2=e2))

    @pytest.mark.parametrize(("lines", "blocks"), [(2, 2), (3, 1.5), (4, 2)])
    def test_each_leg_takes_its_share(self, bars, lines, blocks):
        fields = bolted("L 150x10", lines=lines, e2=40, p2=60) | {"concentric": True}
        bars.resist("block-tearing", blocks * tearing(0.5, 290, 1270), (1,), **fields)

    def test_both_flanges_of_an_i_are_bolted(self, bars):
        fields = bolted("HEA 200", **FLANGE)
        values = bars(**fields).values
        assert values["A"] - values["A_net"] == pytest.approx(4 * 220)
        assert "eccentricity" not in str(bars(**fields).warnings)
        bars.resist("bolt-shear", 8 * F_V_RD, **fields)
        bars.resist("bearing", 8 * bearing(2.5, 60 / 66), **fields)
        bars.resist("block-tearing", 4 * tearing(1, 340, 1270), (1,), **fields)

    def test_each_flange_of_a_channel_tears_to_its_one_edge(self, bars):
        fields = bolted("UPN 200", part="flange", e2=35)
        bars.resist("block-tearing", 2 * tearing(0.5, 11.5 * 24, 11.5 * 127), (1,), **fields)

    def test_the_thickness_of_a_flange_needs_its_part(self, bars):
        assert bars(**bolted("HEA 200", thickness=6.5)).ok
        assert statuses(bars(**bolted("HEA 200", thickness=10)))["block-tearing"] == "incomplete"
        assert bars(**bolted("HEA 200", thickness=10, part="web")).status == "incomplete"
        assert bars(**bolted("HEA 200", thickness=10, **FLANGE)).ok


class TestTubes:
    @pytest.mark.parametrize("t", [5, 10])
    def test_a_bolt_holes_two_walls(self, bars, t):
        values = bars(**bolted("SHS 120x5", thickness=t)).values
        assert values["A"] - values["A_net"] == pytest.approx(220)

    def test_it_cannot_bear_on_more(self, bars):
        assert bars(**bolted("SHS 120x5", thickness=10)).ok
        assert bars(**bolted("SHS 120x5", thickness=10.2)).status == "incomplete"

    def test_holes_that_leave_nothing_fail(self, bars):
        assert bars(**bolted("tube 24x2", thickness=2, lines=2, p2=60)).status == "fail"


@pytest.mark.parametrize(
    ("section", "holes", "warns"),
    [
        ("HEA 200", {"across": 4, "thickness": 10}, True),
        ("HEA 200", {"across": 2}, False),
        ("L 120x10", {"at": [[0, -60]]}, True),
        ("L 120x10", {"at": [[0, 60]]}, False),
        ("UPN 200", {"at": [[0, -40]]}, True),
    ],
)
def test_bolts_and_holes_in_different_parts_are_taken_apart(bars, section, holes, warns):
    result = bars(**bolted(section), holes=holes | {"diameter": 18})
    assert ("different cross-sections" in str(result.warnings)) == warns


class TestBounds:
    @pytest.mark.parametrize(
        ("check", "fields", "most"),
        [
            ("bolt-shear", bolted("plate 120x30", **{"class": None}), 2 * 500 * A_S / 1.4),
            ("bearing", bolted("plate 200x4", e1=None, e2=None, p1=None), bearing(2.5, 2, t=4)),
            ("bearing", bolted("plate 200x4", e1=33, p1=None, e2=100), bearing(2.5, 1.5, t=4)),
            (
                "bearing",
                bolted("plate 200x7", e1=33, p1=None, e2=100),
                bearing(2.5, 0.5, t=7) + F_V_RD,
            ),
            (
                "gusset-bearing",
                bolted("plate 200x20", e1=None, p1=None, e2=None, gusset={"thickness": 4}),
                bearing(2.5, 2, t=4),
            ),
            (
                "block-tearing",
                bolted("UPN 200", e1=66, p1=83, lines=4, shear_planes=2),
                tearing(1, 8.5 * 89, 17 * 116),
            ),
            ("angle-net-rupture", bolted("L 100x10", p1=None, e2=45), 0.7 * 1695.5 * 360 / 1.4),
        ],
    )
    def test_a_check_fails_only_if_no_value_would_pass(self, bars, check, fields, most):
        under = bars(N=0.995 * most, **fields)
        assert check in dict(under.not_checked)
        assert check not in under.failed
        assert check in bars(N=1.005 * most, **fields).failed

    @pytest.mark.parametrize(
        ("fits", "too_small", "fields"),
        [
            ("L 45x4.5", "L 40x4", {}),
            ("plate 52.8x10", "plate 52.7x10", {}),
            ("plate 105.6x10", "plate 105.5x10", {"lines": 2}),
            ("plate 119.2x10", "plate 119.1x10", {"lines": 2, "e2": 40}),
        ],
    )
    def test_holes_that_cannot_fit_fail_without_their_distances(
        self, bars, fits, too_small, fields
    ):
        assert bars(**bolted(fits, **{"e2": None} | fields)).ok
        assert bars(**bolted(too_small, **{"e2": None} | fields)).failed == ("spacing",)


class TestShearAtTheEnds:
    @pytest.mark.parametrize(
        ("beside", "V"),
        [
            ({"V_z": 3000}, 3000),
            ({"q_z": "-2 kN/m"}, 2000),
            ({"V_z": 1000, "q_z": "2 kN/m", "V_y": -4000}, 5000),
        ],
    )
    def test_the_joint_takes_the_sum(self, bars, beside, V):
        bars.resist("bolt-shear", 2 * F_V_RD - V, **bolted() | SPAN | beside)

    def test_the_worst_combination_need_not_have_the_greatest_force(self, bars):
        fields = bolted() | SPAN | {"V_z": {"W": [0, 4000]}}
        result = bars(N={"G": 50e3, "W": [20e3, 19e3]}, **fields)
        [shear] = (check for check in result.checks if check.id == "bolt-shear")
        assert shear.comparison.left == pytest.approx(1.35 * 50e3 + 1.5 * 23e3)

    def test_a_check_of_tension_keeps_to_the_combinations_that_pull(self, bars):
        fields = bolted(e2=40) | SPAN | {"V_z": {"W": [1000, 5000]}}
        result = bars(N={"W": [30e3, -60e3]}, **fields)
        demands = {c.id: c.comparison.left for c in result.checks if c.comparison}
        assert demands["block-tearing"] == demands["net-rupture"] == pytest.approx(1.5 * 31e3)
        assert demands["bolt-shear"] == pytest.approx(1.5 * 65e3)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        (bolted(slot={"length": 22}), "bolts.slot.length: The slot is no longer"),
        (bolted(slot={"length": 50.1}), "bolts.slot.length: The slot is longer"),
        (bolted(slot={"length": 40}, d0=24), "bolts.d0: A slot is as wide"),
        (bolted(slot={"length": 40}, e2=20), "bolts.e2: The holes cross an edge"),
        (bolted(slot={"length": 40, "along": True}, p1=40), "bolts.p1: The holes overlap"),
        (bolted(slot={"length": 40}, countersunk=5), "bolts.countersunk: A countersunk bolt"),
        (bolted(countersunk=10.1), "bolts.countersunk: The countersink is deeper"),
        (bolted(part="flange"), "bolts.part: Only an I"),
        (bolted("HEA 200", **FLANGE | {"p2": 150}), "do not fit"),
        (bolted(gusset={"thickness": 9, "width": 22}), "bolts.gusset.width"),
    ],
)
def test_holes_that_cannot_be_made_are_refused(bars, fields, cause):
    assert cause in bars.refusal(**fields)
