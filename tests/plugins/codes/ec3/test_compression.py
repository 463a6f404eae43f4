from math import pi, sqrt

import pytest

from support import check_one, statuses
from tirant_materials import Bar

ALPHA = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
TEE = {"area": "1500 mm2", "thickness": 8, "I_y": "90 cm4", "I_z": "40 cm4"}
TWO_BOLTS = {"size": "M16", "count": 2, "p1": 60}


def strut(section, N=1, **fields):
    given = {
        "material": "S235",
        "parameters": {"gamma_M0": 1.05, "gamma_M1": 1.15},
        "loads": {"ULS": -N},
    }
    units = {"length": "mm", "force": "N", "stress": "MPa"}
    return check_one("ec3", section=section, units=units, **given | fields)


def properties(name):
    return Bar(id="M", section=name).section


def slenderness(A, I, L, E=210_000):
    """By way of the radius of gyration, where the product goes by the critical force."""
    return L / sqrt(I / A) / (pi * sqrt(E / 235))


def chi(curve, slender):
    """The lesser root of the Ayrton-Perry equation."""
    b = 1 + ALPHA[curve] * (slender - 0.2) + slender**2
    return min(1, (b - sqrt(b**2 - 4 * slender**2)) / (2 * slender**2))


def test_the_section_in_compression():
    N_c_Rd = 1000 * 235 / 1.05
    passing = strut("plate 100x10", 0.9999 * N_c_Rd, braced=True)
    assert statuses(passing) == {"compression": "pass"}
    assert passing.values["N_c_Rd"] == pytest.approx(N_c_Rd)
    assert passing.values["N_Ed"] == pytest.approx(-0.9999 * N_c_Rd)
    assert strut("plate 100x10", 1.0001 * N_c_Rd, braced=True).failed == ("compression",)


def test_buckling_passes_up_to_its_resistance():
    N_b_Rd = chi("c", slenderness(1600, 40**4 / 12, 1500)) * 1600 * 235 / 1.15
    passing = strut("square 40", 0.9999 * N_b_Rd, length=1500)
    assert (passing.status, passing.governing) == ("pass", "buckling")
    assert passing.values["N_b_Rd"] == pytest.approx(N_b_Rd)
    assert strut("square 40", 1.0001 * N_b_Rd, length=1500).failed == ("buckling",)


@pytest.mark.parametrize(
    ("curve", "tabulated"), [("a", 0.6656), ("b", 0.597), ("c", 0.5399), ("d", 0.4671)]
)
def test_each_curve_gives_its_tabulated_reduction_at_unit_slenderness(curve, tabulated):
    length = 1000 / slenderness(1500, 40e4, 1000)
    assert strut(TEE | {"curve": curve}, length=length).values["chi"] == pytest.approx(
        tabulated, abs=5e-5
    )


def test_a_stocky_strut_is_not_reduced():
    assert strut("square 40", length=100).values["chi"] == 1


@pytest.mark.parametrize(
    ("name", "curves"),
    [
        ("IPE 300", "ab"),
        ("HEM 400", "ab"),  # t_f is 40 exactly
        ("HEM 340", "ab"),  # h/b is 1.22
        ("HEB 360", "bc"),  # h/b is 1.2 exactly
        ("HEB 200", "bc"),
        ("UPN 200", "cc"),
        ("CHS 114.3x5", "aa"),
        ("RHS 200x100x5", "aa"),
    ],
)
def test_the_curves_of_rolled_sections(name, curves):
    s = properties(name)
    for L_y, L_z in ((9000, 500), (500, 3000)):
        by_axis = zip(curves, (s.I_y, s.I_z), (L_y, L_z), strict=True)
        expected = min(chi(curve, slenderness(s.area, I, L)) for curve, I, L in by_axis)
        assert strut(name, buckling_length={"y": L_y, "z": L_z}).values["chi"] == pytest.approx(
            expected
        )


def test_a_deep_section_with_flanges_over_40_mm_drops_a_curve():
    s = properties("HEM 400").changed(t_f=40.5)
    expected = chi("c", slenderness(s.area, s.I_z, 5000))
    assert strut(s, length=5000).values["chi"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("section", "A", "I"),
    [
        ("plate 100x20", 2000, 100 * 20**3 / 12),
        ("round 30", 225 * pi, pi * 15**4 / 4),
        ("tube 50x5", 225 * pi, pi * (25**4 - 20**4) / 4),
    ],
)
@pytest.mark.parametrize("pieces", [1, 3])
def test_plain_shapes_take_curve_c_and_buckle_one_by_one(section, A, I, pieces):
    values = strut(f"{pieces} {section}", length=900).values
    assert values["N_b_Rd"] == pytest.approx(
        pieces * chi("c", slenderness(A, I, 900)) * A * 235 / 1.15
    )


def test_the_buckling_length_defaults_to_the_length_about_each_axis():
    about_y = chi("c", slenderness(2000, 20 * 100**3 / 12, 6000))
    result = strut("plate 100x20", length=6000, buckling_length={"z": 300})
    assert result.values["chi"] == pytest.approx(about_y)
    shorter = strut("round 30", length=6000, buckling_length=900)
    assert shorter.values["chi"] == strut("round 30", length=900).values["chi"]


@pytest.mark.parametrize(
    ("fields", "E"), [({"E": 190_000}, 190_000), ({"material": None, "f_y": 235}, 210_000)]
)
def test_the_modulus(fields, E):
    expected = chi("c", slenderness(1600, 40**4 / 12, 1500, E))
    assert strut("square 40", length=1500, **fields).values["chi"] == pytest.approx(expected)


@pytest.mark.parametrize("lengths", [{"y": 2000, "z": 500}, {"y": 500, "z": 2000}])
def test_an_angle_buckles_about_its_weakest_axis_over_the_longer_length(lengths):
    s = properties("L 80x8")
    expected = chi("b", slenderness(s.area, s.I_min, 2000))
    assert strut("L 80x8", buckling_length=lengths).values["chi"] == pytest.approx(expected)


@pytest.mark.parametrize("joint", [{"bolts": TWO_BOLTS}, {"weld": {}}])
@pytest.mark.parametrize(("length", "term"), [(3000, 0), (1300, 1), (500, 2)])
def test_the_effective_slenderness_of_an_angle_held_by_one_leg(joint, length, term):
    s = properties("L 80x8")
    v, z = slenderness(s.area, s.I_min, length), slenderness(s.area, s.I_z, length)
    terms = (v, 0.35 + 0.7 * v, 0.5 + 0.7 * z)
    assert terms[term] == max(terms)
    result = strut("L 80x8", length=length, **joint)
    assert result.ok
    assert result.values["chi"] == pytest.approx(chi("b", terms[term]))
    assert "Effective slenderness" in result.warnings[-1]


@pytest.mark.parametrize(
    ("section", "epsilon"),
    [
        ("L 100x50x8", 100 / 8 / 15),
        ("L 120x80x8", 200 / 16 / 11.5),
        ("IPE 300", (300 - 2 * 10.7 - 2 * 15) / 7.1 / 42),
        ("HEA 300", ((300 - 8.5) / 2 - 27) / 14 / 14),
        ("UPN 200", (200 - 2 * 11.5 - 2 * 12) / 8.5 / 42),
        (properties("UPN 200").changed(b=150), (150 - 8.5 - 12) / 11.5 / 14),
        ("RHS 200x100x5", (200 - 15) / 5 / 42),
        ("CHS 114.3x5", sqrt(114.3 / 5 / 90)),
        ("tube 200x2.5", sqrt(80 / 90)),
    ],
    ids=["leg", "legs", "web", "flange", "U web", "U flange", "box", "pipe", "tube"],
)
def test_each_limit_of_class_3(section, epsilon):
    f_y = 235 / epsilon**2
    within, beyond = (strut(section, braced=True, f_y=k * f_y) for k in (1, 1.0001))
    assert within.ok
    assert "A_eff" not in within.values
    assert "A_eff" in beyond.values or beyond.reasons == ("The section is class 4: give A_eff.",)


def test_class_4_without_a_rule_can_still_fail_and_does_not_matter_in_tension():
    assert strut("tube 300x2", 5e6, braced=True).status == "fail"
    assert statuses(strut("tube 300x2", length=900))["buckling"] == "incomplete"
    assert strut("tube 300x2", -1000).ok


def effective(c, t, k_sigma, f_y):
    """The effective share of a plate, by way of its critical stress."""
    sigma_cr = k_sigma * pi**2 * 210_000 / (12 * (1 - 0.3**2)) * (t / c) ** 2
    slender = sqrt(f_y / sigma_cr)
    return min(1, (slender - (0.22 if k_sigma == 4 else 0.188)) / slender**2)


@pytest.mark.parametrize(
    ("section", "plates"),
    [
        ("IPE 600", [(1, 514, 12, 4)]),
        ("2 IPE 600", [(2, 514, 12, 4)]),
        ({"h": 200, "b": 400, "t_w": 10, "t_f": 10, "r": 15}, [(4, 180, 10, 0.43)]),
        ("SHS 200x200x5", [(4, 185, 5, 4)]),
        ("RHS 300x200x5", [(2, 285, 5, 4), (2, 185, 5, 4)]),
        ("L 150x10", [(2, 150, 10, 0.43)]),
        ("L 150x90x10", [(240 / 150, 150, 10, 0.43)]),
    ],
)
def test_the_area_that_a_class_4_section_loses(section, plates):
    lost = sum(n * (1 - effective(c, t, k, 355)) * c * t for n, c, t, k in plates)
    result = strut(section, material="S355", length=1000)
    assert result.ok
    assert result.values["A"] - result.values["A_eff"] == pytest.approx(lost, rel=0.01)
    assert result.values["N_c_Rd"] == pytest.approx(result.values["A_eff"] * 355 / 1.05)


def test_a_braced_class_4_angle_passes_only_if_it_loses_nothing():
    whole = strut("L 100x10", 5000, material="S355", braced=True)
    assert (whole.status, whole.values["A_eff"]) == ("pass", whole.values["A"])
    assert "centroid" in strut("L 150x10", material="S355", braced=True).reasons[0]


@pytest.mark.parametrize(
    ("fields", "curve"),
    [
        ({"material": "S460"}, "a0"),
        ({"material": "S460", "f_y": 355}, "a"),
        ({"material": "S460", "cold_formed": True}, "c"),
        ({"material": "S420"}, "a"),
        ({"parameters": {"curve_hot_finished": "d"}}, "d"),
    ],
)
def test_the_curves_of_hollow_sections(fields, curve):
    values = strut("SHS 100x100x5", length=3000, **fields).values
    assert values["chi"] == pytest.approx(chi(curve, values["lambda_bar_z"]))


def test_flanges_over_100_mm_take_curve_d():
    values = strut(
        {"h": 600, "b": 470, "t_w": 90, "t_f": 140, "r": 15}, length=9000, f_y=235
    ).values
    assert values["chi_y"] == pytest.approx(chi("d", values["lambda_bar_y"]))


def test_a_tube_that_passes_only_if_hot_finished_says_so():
    def warnings(N, **fields):
        result = strut("SHS 100x100x5", N, length=3000, **fields)
        assert result.ok
        return [text for text in result.warnings if "cold_formed" in text]

    # The two resistances are 308 and 244 kN.
    assert warnings(280e3)
    assert not warnings(280e3, cold_formed=False)
    assert not warnings(200e3)


OWN_RULESET = """
checks = ["ec3.compression", "ec3.buckling"]
[parameters]
gamma_M0 = 1
gamma_M1 = 1
strength_table = "table-3.1"
alpha_curve_a = 0.21
alpha_curve_b = 0.34
"""


def test_a_ruleset_that_sets_no_tables_takes_the_usual_ones(tmp_path):
    path = tmp_path / "own.toml"
    path.write_text(OWN_RULESET)

    def under(section, **fields):
        given = {"material": "S460", "length": "3 m", "loads": {"ULS": "-9 kN"}} | fields
        return check_one(str(path), section=section, **given)

    tube = under("SHS 100x100x5")
    assert tube.ok
    assert tube.values["chi"] == pytest.approx(chi("a", tube.values["lambda_bar_z"]))
    assert under("IPE 200").ok
    assert "torsional" in under("L 60x8").warnings[0]
    assert "ec3.torsional-buckling" in under("L 150x10").reasons[0]
    assert "M_y" in under("IPE 200", M_y="1 kN*m").reasons[0]


def test_the_effective_area_replaces_the_gross_one():
    result = strut("IPE 600", length=5000, A_eff="140 cm2")
    reduction = chi("b", slenderness(14_000, properties("IPE 600").I_z, 5000))
    assert result.ok
    assert result.values["N_c_Rd"] == pytest.approx(14_000 * 235 / 1.05)
    assert result.values["N_b_Rd"] == pytest.approx(reduction * 14_000 * 235 / 1.15)


def test_the_class_of_a_section_without_sizes_is_listed_as_not_checked():
    result = strut(TEE | {"curve": "c", "I_t": "3 cm4"}, length=900)
    assert (result.status, result.not_checked) == ("pass", (("section-class", ("A_eff",)),))


@pytest.mark.parametrize(
    ("section", "fields", "reason"),
    [
        ("round 30", {}, "give length"),
        ("round 30", {"buckling_length": {"y": 900}}, "give length"),
        (TEE, {"length": 900}, "Buckling needs"),
        ({"area": "9 cm2", "thickness": 8, "curve": "c"}, {"length": 900}, "Buckling needs"),
        ({"plates": ["200x20", "100x20"]}, {"length": 900}, "Buckling needs"),
        ("L 80x8", {"length": 900, "bolts": {"size": "M16", "count": 1, "e2": 35}}, "one bolt"),
    ],
)
def test_what_cannot_be_verified_is_incomplete(section, fields, reason):
    result = strut(section, **fields)
    assert result.status == "incomplete"
    assert reason in result.reasons[0]


def test_a_pair_of_angles_on_one_bolt_is_covered():
    assert strut("2 L 80x8", length=900, bolts={"size": "M16", "count": 1, "e2": 35}).ok


@pytest.mark.parametrize(
    ("section", "warned"), [("L 80x8", 1), ("UPN 200", 1), ("2 L 80x8", 0), ("IPE 200", 0)]
)
def test_single_angles_and_channels_warn_of_eccentricity(section, warned):
    assert any("eccentricity" in text for text in strut(section, length=900).warnings) == warned


def test_a_reversed_force_is_checked_both_ways():
    result = strut("round 30", length=3000, loads={"G": 10e3, "W": [60e3, -20e3]})
    assert statuses(result) == {"gross-yield": "pass", "compression": "pass", "buckling": "fail"}
    assert result.values["N_Ed"] == pytest.approx(10e3 - 1.5 * 20e3)


def test_a_strut_without_loads_is_still_rated():
    result = strut("square 40", length=1500, loads={})
    assert result.reasons == ("No load is given.",)
    assert result.values["N_c_Rd"] == pytest.approx(1600 * 235 / 1.05)
    assert result.values["chi"] == pytest.approx(chi("c", slenderness(1600, 40**4 / 12, 1500)))


def test_the_working_of_a_strut_says_nothing_of_tension():
    checks = {section.check for section in strut("square 40", length=1500).detail.working}
    assert checks == {None, "compression", "buckling"}


@pytest.mark.parametrize(
    ("forces", "largest"), [([-47], 47e3), ([20, -47], 47e3), ([94, -47], 94e3)]
)
def test_the_area_required_is_that_of_the_largest_force(forces, largest):
    fields = {"section": "square 40", "material": "S235", "braced": True, "units": {"force": "kN"}}
    result = check_one("ec3", loads={"ULS": forces}, **fields)
    assert result.values["A_req"] == pytest.approx(largest / 235)


@pytest.mark.parametrize(("concentric", "status"), [(False, "incomplete"), (True, "pass")])
def test_a_holed_angle_strut_needs_its_joint(concentric, status):
    holed = {"section": "L 80x8", "material": "S235", "holes": {"bolt": "M16", "across": 1}}
    result = check_one("ec3", length="1 m", loads={"ULS": "-9 kN"}, concentric=concentric, **holed)
    assert result.status == status


@pytest.mark.parametrize(
    ("section", "fields", "A"),
    [
        ("round 40", {"thread": "M12"}, 84.3),
        ("round 20", {"thread": "M30"}, 100 * pi),
        ("plate 120x10", {"holes": {"diameter": 100, "across": 1}}, 200),
        ("plate 120x10", {"holes": {"diameter": 22, "across": 2}}, 1200),
    ],
)
def test_compression_goes_round_a_thread_and_a_hole_that_no_bolt_fills(section, fields, A):
    found = [strut(section, k * A * 235 / 1.05, braced=True, **fields) for k in (0.997, 1.003)]
    assert [statuses(result)["compression"] for result in found] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("fields", "area", "is_named"),
    [
        ({"holes": {"diameter": 20, "across": 2}}, 1000, True),
        ({"A_net": "800 mm2"}, 1000, True),
        ({"A_net": "800 mm2"}, 790, False),
        ({"holes": {"bolt": "M20", "across": 2}}, 1000, False),
    ],
)
def test_holes_that_pass_only_if_they_are_filled_are_named(fields, area, is_named):
    result = strut("plate 120x10", area * 235 / 1.05, braced=True, **fields)
    assert result.ok
    assert any("utilisation of 1.25" in str(text) for text in result.warnings) == is_named
