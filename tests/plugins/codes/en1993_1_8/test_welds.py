"""Fillets of 4 mm on S235, whose f_u/β_w is 360/0.8, unless a test says otherwise."""

from math import pi, sqrt

import pytest

from support import statuses

F_VW, F_END = 450 / (sqrt(3) * 1.4), 450 / (sqrt(2) * 1.4)
FLAT = "plate 100x10"


def fillets(**fields):
    return {"throat": 4, "side": 200} | fields


def lever(R_h, R_t, R_e, c, w):
    """By moments about the toe, then about the heel."""
    return min((R_h * w + R_e * w / 2) / (w - c), (R_t * w + R_e * w / 2) / c)


class TestFillets:
    @pytest.mark.parametrize(
        ("section", "weld", "N_w_Rd"),
        [
            (FLAT, {}, 2 * 4 * 192 * F_VW),
            ("2 " + FLAT, {}, 4 * 4 * 192 * F_VW),
            (FLAT, {"full_size": True}, 2 * 4 * 200 * F_VW),
            (FLAT, {"throat": None, "size": 4 * sqrt(2)}, 2 * 4 * 192 * F_VW),
            (FLAT, {"end": True}, 4 * (2 * 192 * F_VW + 92 * F_END)),
            (FLAT, {"side": 900, "end": True}, 0.9 * 4 * (2 * 892 * F_VW + 92 * F_END)),
            (FLAT, {"side": 2400}, 0.4 * 2 * 4 * 2392 * F_VW),
            ("UPN 160", {"end": True}, 4 * (2 * 192 * F_VW + 152 * F_END)),
            ("CHS 114.3x5", {"slot": 12}, 4 * 4 * 192 * F_VW),
        ],
    )
    def test_the_welds_add_up(self, bars, section, weld, N_w_Rd):
        bars.resist("fillet-weld", N_w_Rd, section=section, weld=fillets(**weld))

    def test_the_simplified_method_gives_the_end_weld_no_more_than_the_sides(self, bars):
        fields = {"weld": fillets(end=True), "parameters": {"weld_method": "simplified"}}
        bars.resist("fillet-weld", 4 * (2 * 192 + 92) * F_VW, section=FLAT, **fields)

    @pytest.mark.parametrize(
        ("member", "gusset", "strength"),
        [
            ({"material": "S275"}, None, 430 / 0.85),
            ({"material": "S355"}, None, 490 / 0.9),
            ({"material": "S355N"}, None, 490 / 0.9),
            ({"material": "S420"}, None, 520),
            ({"material": "S450"}, None, 550),
            ({"material": "S460"}, None, 540),
            ({"material": None, "f_y": 235, "f_u": 360}, None, 360),
            ({"f_y": 355, "f_u": 490}, None, 490),
            ({"parameters": {"beta_w": 0.9}}, None, 400),
            ({"material": "S355"}, {"thickness": 10, "material": "S235"}, 450),
            ({}, {"thickness": 10, "material": "S355"}, 450),
            ({"material": "S355"}, {"thickness": 50}, 470 / 0.9),
            ({"material": "S355", "f_u": 510}, {"thickness": 50}, 510 / 0.9),
        ],
    )
    def test_the_weaker_steel_sets_the_strength(self, bars, member, gusset, strength):
        result = bars(section=FLAT, weld=fillets(gusset=gusset), **member)
        assert result.values["f_vw_d"] == pytest.approx(strength / (sqrt(3) * 1.4))
        assert ("no weaker" in str(result.warnings)) == (gusset is None)

    # Section tables put the centroid at 22.6 mm in L 80x8, and 39.2 and 19.5 mm in L 120x80x10.
    @pytest.mark.parametrize(
        ("section", "leg", "c", "w"),
        [
            ("L 80x8", None, 22.6, 80),
            ("L 120x80x10", "long", 39.2, 120),
            ("L 120x80x10", "short", 19.5, 80),
        ],
    )
    @pytest.mark.parametrize(("heel", "toe"), [(150, 150), (300, 50), (150, 60)])
    @pytest.mark.parametrize("end", [False, True])
    def test_heel_and_toe_share_by_the_lever_rule(self, bars, section, leg, c, w, heel, toe, end):
        weld = {"throat": 4, "heel": heel, "toe": toe, "leg": leg, "end": end}
        R_h, R_t = (4 * (length - 8) * F_VW for length in (heel, toe))
        one = lever(R_h, R_t, end * 4 * (w - 8) * F_END, c, w)
        found = bars(section=f"2 {section}", weld=weld).values["N_w_Rd"]
        assert found == pytest.approx(2 * one, rel=0.005)

    def test_an_end_weld_never_pushes_the_toe_backwards(self, bars):
        # With nothing at the toe, the heel and the end weld carry R_h·w/(w − 2c).
        result = bars(section="L 80x8", weld=fillets(side=40, end=True))
        most = 4 * 32 * F_VW * 80 / (80 - 2 * 22.6)
        assert result.values["N_w_Rd"] == pytest.approx(most, rel=0.005)

    def test_a_weld_shorter_than_its_craters_carries_nothing(self, bars):
        assert {"fillet-weld", "weld-size"} <= set(bars(section=FLAT, weld=fillets(side=7)).failed)

    def test_a_missing_throat_is_bounded_by_the_largest_that_fits(self, bars):
        short = {"section": "L 100x10", "weld": {"side": 64}}
        most = 7 * 50 * F_VW / (1 - 28.2 / 100)
        assert "fillet-weld" in dict(bars(N=0.99 * most, **short).not_checked)
        assert bars(N=1.01 * most, **short).failed == ("fillet-weld",)

    def test_an_angle_with_no_lengths_lists_only_its_weld(self, bars):
        assert list(dict(bars(section="L 80x8", weld={}).not_checked)) == ["fillet-weld"]
        assert "weld itself" not in str(bars(section="L 80x8", weld=fillets()).warnings)

    @pytest.mark.parametrize("weld", [fillets(), {"type": "butt"}])
    def test_a_filler_weaker_than_the_steel_is_not_covered(self, bars, weld):
        assert bars(section=FLAT, weld=weld | {"electrode": 360}).ok
        assert bars(section=FLAT, weld=weld | {"electrode": 359}).status == "incomplete"

    @pytest.mark.parametrize("throat", [4, None])
    def test_fillets_on_an_i_are_not_covered(self, bars, throat):
        result = bars(section="HEA 200", weld=fillets(part="flange", throat=throat))
        assert statuses(result)["fillet-weld"] == "incomplete"

    def test_a_ruleset_without_welds_cannot_pass_one(self, bars):
        fields = {"section": FLAT, "N": {"SLS": 1}, "sigma_adm": 100, "parameters": {}}
        assert bars("rdm", **fields).ok
        assert bars("rdm", weld=fillets(), **fields).status == "incomplete"


@pytest.mark.parametrize(
    ("section", "passes", "fails"),
    [
        (FLAT, {"throat": 3}, {"throat": 2.99}),
        (FLAT, {"throat": 7}, {"throat": 7.01}),
        ("L 80x8", {"throat": 5.6}, {"throat": 5.61}),
        ("UPN 160", {"throat": 6}, {"throat": 6, "end": True}),
        ("L 80x8", {"side": 38}, {"side": 37.9}),
        ("L 100x10", {"throat": 7, "side": 56}, {"throat": 7, "side": 55.9}),
        ("L 80x8", {"side": 30, "full_size": True}, {"side": 30}),
        ("plate 37x10", {}, {"end": True}),
        ("L 80x8", {"side": None, "heel": 90, "toe": 38}, {"side": None, "heel": 90, "toe": 37}),
    ],
)
def test_the_size_of_the_fillets(bars, section, passes, fails):
    assert statuses(bars(section=section, weld=fillets(**passes)))["weld-size"] == "pass"
    assert bars(section=section, weld=fillets(**fails)).failed == ("weld-size",)


class TestShearLag:
    @pytest.mark.parametrize(
        ("section", "weld", "U", "lost"),
        [
            (FLAT, {"side": 100}, 0.75, 0),
            (FLAT, {"side": 149}, 0.75, 0),
            (FLAT, {"side": 150}, 0.87, 0),
            ("2 " + FLAT, {"side": 199}, 0.87, 0),
            ("tube 100x5", {"side": 130, "slot": 12}, 1, 120),
            ("tube 100x5", {"side": 129, "slot": 12}, 1 - 100 / (pi * 129), 120),
            ("2 SHS 100x5", {"slot": 12}, 1 - 37.5 / 200, 240),
            ("RHS 200x100x5", {"slot": 12, "walls": "short"}, 1 - 125 / 3 / 200, 120),
            ("RHS 200x100x5", {"slot": 12, "walls": "long"}, 1 - 200 / 3 / 200, 120),
        ],
    )
    def test_the_section_at_the_welds(self, bars, section, weld, U, lost):
        fields = {"section": section, "weld": fillets(**weld)}
        values = bars(**fields).values
        N_u_Rd = 0.9 * U * (values["A"] - lost) * 360 / 1.4
        assert values["N_t_Rd"] == pytest.approx(min(N_u_Rd, values["N_pl_Rd"]))
        bars.resist("shear-lag", N_u_Rd, signs=(1,), **fields)
        assert "net-rupture" not in statuses(bars(**fields))

    @pytest.mark.parametrize(("weld", "U"), [({}, 0.75), ({"end": True}, 1), ({"side": 320}, 1)])
    def test_a_channel_also_loses_by_its_eccentricity(self, bars, weld, U):
        # From the mid-lines of UPN 160: 61.25² × 10.5/(2 × 61.25 × 10.5 + 149.5 × 7.5) + 3.75.
        weld = fillets(**weld)
        found = bars(section="UPN 160", weld=weld).values["U"]
        assert found == pytest.approx(U * (1 - 20.112 / weld["side"]), rel=1e-4)

    @pytest.mark.parametrize(
        ("section", "weld"), [(FLAT, {}), (FLAT, {"side": 50, "end": True}), ("L 80x8", {})]
    )
    def test_it_spares_angles_and_well_welded_flats(self, bars, section, weld):
        assert "shear-lag" not in statuses(bars(section=section, weld=fillets(**weld)))

    @pytest.mark.parametrize(
        ("section", "slot"), [(FLAT, None), ("UPN 100", None), ("tube 100x5", 9), ("SHS 100x5", 9)]
    )
    def test_welds_shorter_than_the_width_are_not_covered_in_tension(self, bars, section, slot):
        assert bars(section=section, weld=fillets(side=100, slot=slot)).ok
        short = {"section": section, "weld": fillets(side=99, slot=slot)}
        assert bars(**short).status == "incomplete"
        assert bars(N=-1, **short).ok
        assert "shear-lag" in bars(N=1e6, **short).failed

    def test_bolts_at_the_other_end_break_apart_from_the_welds(self, bars):
        bolts = {"size": "M20", "count": 2}
        values = bars(section=FLAT, weld=fillets(side=100), bolts=bolts).values
        at_bolts, at_welds = 0.9 * 780 * 360 / 1.3, 0.9 * 750 * 360 / 1.4
        assert (values["N_u_Rd_net"], values["N_u_Rd_lag"]) == pytest.approx((at_bolts, at_welds))
        assert values["N_u_Rd"] == values["N_t_Rd"] == pytest.approx(at_welds)

    def test_capacity_design_counts_it(self, bars):
        assert bars(section=FLAT, weld=fillets(side=100), ductile=True).failed == ("ductility",)

    def test_the_wall_of_a_tube_shears_along_four_welds(self, bars):
        fields = {"section": "2 tube 100x3", "weld": fillets(slot=12)}
        bars.resist("tube-wall-shear", 2 * 4 * 200 * 3 * 235 / (sqrt(3) * 1.05), **fields)

    def test_the_slot_is_deducted_in_compression(self, bars):
        N_c_Rd = (pi * 95 * 5 - 120) * 235 / 1.05
        bars.resist("compression", N_c_Rd, (-1,), section="tube 100x5", weld=fillets(slot=12))


class TestButtWelds:
    @pytest.mark.parametrize(
        ("section", "gusset", "A", "f_y"),
        [
            (FLAT, None, 1000, 355),
            (FLAT, {"thickness": 8}, 800, 355),
            (FLAT, {"thickness": 12, "material": "S275"}, 1000, 275),
            ("2 " + FLAT, {"thickness": 15}, 1500, 355),
            ("round 20", {"thickness": 8, "material": "S235"}, 100 * pi, 235),
        ],
    )
    def test_the_weaker_part_counts(self, bars, section, gusset, A, f_y):
        fields = {
            "section": section,
            "material": "S355",
            "weld": {"type": "butt", "gusset": gusset},
        }
        bars.resist("butt-weld", A * f_y / 1.05, **fields)
        assert bars(**fields).not_checked == ()

    def test_an_angle_is_then_held_by_both_legs(self, bars):
        plain = {"section": "L 120x80x10", "braced": False, "length": 1000, "N": {"ULS": [1, -1]}}
        butted = bars(weld={"type": "butt"}, **plain).values
        for name in ("N_pl_Rd", "N_b_Rd"):
            assert butted[name] == bars(**plain).values[name]

    def test_a_gusset_narrower_than_the_bar_is_not_covered(self, bars):
        weld = {"type": "butt", "gusset": {"thickness": 10, "width": 99}}
        assert bars(section=FLAT, weld=weld).status == "incomplete"


TUBE = fillets(slot=12)


@pytest.mark.parametrize(
    ("section", "weld", "cause"),
    [
        (FLAT, {"throat": 4, "end": True}, "weld.side: Fillets need side welds"),
        (FLAT, fillets(size=6), "weld.size: The size of the fillets is given twice"),
        (FLAT, fillets(side=3600), "weld.side: A weld of 900 throats"),
        (FLAT, {"throat": 4, "heel": 90, "toe": 90}, "weld.heel: Only an angle"),
        (FLAT, TUBE, "weld.slot: Only a tube"),
        (FLAT, fillets(part="web"), "weld.part: Only an I"),
        (FLAT, fillets(gusset={"thickness": 9, "width": 100}), "weld.gusset.width"),
        (FLAT, fillets(gusset={"thickness": 9, "e1": 40}), "weld.gusset.e1: Unknown key"),
        (FLAT, {"type": "butt", "throat": 4}, "weld.throat: This describes fillets"),
        ("L 80x8", {"heel": 90}, "weld.toe: The lengths at the heel and at the toe go together"),
        ("L 80x8", fillets(heel=90, toe=50), "weld.side: The length of the side welds is given"),
        ("round 20", fillets(), "Fillets are not covered on round 20"),
        ("HEA 200", fillets(), "weld.part: Fillets on an I"),
        ("UPN 160", fillets(part="flange"), "weld.part: A channel is welded by its web"),
        ("tube 100x5", fillets(), "weld.slot: A tube is welded"),
        ("tube 100x5", TUBE | {"end": True}, "weld.end: A slotted tube"),
        ("tube 100x5", TUBE | {"walls": "long"}, "weld.walls: Only a box"),
        ("tube 100x5", TUBE | {"gusset": {"thickness": 13}}, "narrower than the gusset"),
        ("RHS 200x100x5", TUBE, "weld.walls: The box is not square"),
        ("RHS 200x100x5", fillets(slot=86, walls="short"), "at most 85 mm"),
    ],
)
def test_welds_that_cannot_be_made_are_refused(bars, section, weld, cause):
    assert cause in bars.refusal(section=section, weld=weld)


@pytest.mark.parametrize("weld", [{"type": "butt"}, {"side": 100}, fillets()])
def test_a_ruleset_that_lists_only_the_checks_of_the_bar_passes_no_weld(bars, weld, tmp_path):
    own = tmp_path / "own.toml"
    own.write_text(
        'checks = ["ec3.gross-yield", "ec3.net-rupture"]\n'
        'parameters = { gamma_M0 = 1, strength_table = "product" }'
    )
    assert bars(str(own), section=FLAT).ok
    assert bars(str(own), section=FLAT, weld=weld).status == "incomplete"
