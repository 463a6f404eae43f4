from math import log, pi

import pytest

from support import check_one, refusal_of, statuses

TIE = {
    "kind": "concrete-tie",
    "width": "250 mm",
    "height": "250 mm",
    "concrete": "C30/37",
    "steel": "B500",
    "bars": "4 HA 16",
    "cover": "35 mm",
    "aggregate": "20 mm",
    "exposure": "XC1",
    "loads": {"ULS": "300 kN", "SLS": "220 kN", "QP": "120 kN"},
}
A_S = 256 * pi
F_CTM = 0.3 * 30 ** (2 / 3)
RHO = A_S / (2 * 250 * 2.5 * (35 + 8))
SPACING = 3.4 * 35 + 0.34 * 16 / RHO
LIGHT = {"ULS": "30 kN", "SLS": "20 kN"}


def ec2(ruleset="ec2", **changes):
    return check_one(ruleset, **TIE | changes)


def with_loads(**forces):
    return {"loads": TIE["loads"] | forces}


def test_a_sound_tie_passes_every_check():
    result = ec2()
    checks = "steel-uls steel-sls minimum-steel cover concreting crack-width"
    assert statuses(result) == dict.fromkeys(checks.split(), "pass")
    assert result.utilisation == pytest.approx(300e3 / (A_S * 500 / 1.15))
    assert not result.detail.warnings


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("steel-uls", with_loads(ULS="350 kN")),
        ("steel-sls", with_loads(SLS="322 kN")),
        ("crack-width", with_loads(QP="220 kN")),
        ("minimum-steel", {"bars": "4 HA 10", "loads": LIGHT}),
        ("cover", {"exposure": ["sea", "XC1", "XC4"]}),
        ("cover", {"bars": "4 HA 32"}),
        ("concreting", {"bars": "12 HA 16"}),
        ("concreting", {"height": "125 mm"}),
    ],
)
def test_each_check_can_fail_alone(check, changes):
    verdicts = statuses(ec2(**changes))
    assert {id for id, status in verdicts.items() if status == "fail"} == {check}


def test_the_crack_width_under_a_light_load_takes_the_floor_on_strain():
    assert ec2().values["w_k"] == pytest.approx(SPACING * 0.6 * 120e3 / A_S / 200e3)


def test_the_crack_width_under_a_heavy_load_counts_the_concrete_between_cracks():
    alpha_e = 200e3 / (22e3 * 3.8**0.3)
    strain = (220e3 / A_S - 0.4 * F_CTM * (1 + alpha_e * RHO) / RHO) / 200e3
    assert ec2(**with_loads(QP="220 kN")).values["w_k"] == pytest.approx(SPACING * strain)


def test_mixed_bars_take_the_equivalent_diameter_and_stirrups_add_to_the_cover():
    result = ec2(bars="4 HA 16 + 2 HA 20", stirrups={"diameter": "8 mm"})
    phi, rho = 1824 / 104, 456 * pi / (2 * 250 * 125)
    assert result.values["s_r_max"] == pytest.approx(3.4 * 43 + 0.34 * phi / rho)


@pytest.mark.parametrize(
    "changes",
    [
        {"width": "800 mm", "bars": "6 HA 32"},
        {"height": "800 mm", "bars": "6 HA 20"},
        {"width": "800 mm", "height": "200 mm", "bars": "2 HA 50"},
    ],
)
def test_bars_far_apart_space_the_cracks_by_the_larger_side(changes):
    assert ec2(**changes).values["s_r_max"] >= 1.3 * 800


def test_the_bound_for_bars_far_apart_never_lowers_the_spacing():
    rho = 64 * pi / (2 * 400 * 2.5 * 39)
    assert ec2(width="400 mm", bars="4 HA 8").values["s_r_max"] == pytest.approx(
        119 + 0.34 * 8 / rho
    )


@pytest.mark.parametrize(("cover", "k_3"), [(20, 3.4), (25, 3.4), (50, 3.4 * 0.5 ** (2 / 3))])
def test_the_french_annex_lowers_the_factor_on_a_thick_cover(cover, k_3):
    fields = {"cover": f"{cover} mm", "width": "180 mm", "height": "180 mm"}
    gain = ec2(**fields).values["s_r_max"] - ec2("ec2-fr", **fields).values["s_r_max"]
    assert gain == pytest.approx((3.4 - k_3) * cover)


@pytest.mark.parametrize(
    ("ruleset", "exposure", "w_max"),
    [
        ("ec2", "X0", 0.4),
        ("ec2", "XD1", 0.3),
        ("ec2", ["XC1", "XC2"], 0.3),
        ("ec2-fr", "XC4", 0.3),
        ("ec2-fr", "XS1", 0.2),
    ],
)
def test_the_limit_on_the_crack_width(ruleset, exposure, w_max):
    result = ec2(ruleset, exposure=exposure)
    crack = next(check for check in result.checks if check.id == "crack-width")
    assert crack.utilisation == pytest.approx(result.values["w_k"] / w_max)


@pytest.mark.parametrize(("side", "k"), [(300, 1), (550, 0.825), (800, 0.65), (900, 0.65)])
def test_the_minimum_steel_eases_with_the_smaller_side(side, k):
    result = ec2(width="1 m", height=f"{side} mm")
    assert result.values["A_min"] == pytest.approx(k * F_CTM * 1000 * side / 500)


def test_strong_concrete_takes_the_logarithmic_tensile_strength():
    assert ec2(concrete="C50/60").values["f_ctm"] == pytest.approx(0.3 * 50 ** (2 / 3))
    result = ec2(concrete="C70/85")
    assert result.values["f_ctm"] == pytest.approx(2.12 * log(8.8))
    assert result.values["f_bd"] == pytest.approx(2.25 * 0.7 * 2.12 * log(7.8) / 1.5)


@pytest.mark.parametrize(("phi", "eta_2"), [(16, 1), (40, 0.92)])
def test_anchorage_and_laps(phi, eta_2):
    values = ec2(bars=f"4 HA {phi}", length="16 m").values
    l_b_rqd = phi * (500 / 1.15) / (4 * 2.25 * eta_2 * 0.7 * F_CTM / 1.5)
    assert (values["l_b_rqd"], values["l_0"], values["laps"]) == pytest.approx(
        (l_b_rqd, 1.5 * l_b_rqd, 1)
    )


def test_actions_are_combined_to_en_1990():
    values = ec2(loads={"G": "100 kN", "Q": "50 kN"}).values
    assert (values["N_Ed"], values["N_ser"], values["N_qp"]) == pytest.approx((210e3, 150e3, 115e3))


@pytest.mark.parametrize(
    "changes",
    [
        {"cover": None},
        {"exposure": None},
        {"exposure": "weather"},
        {"bars": None},
        {"width": None, "height": None},
        {"loads": {"ULS": "300 kN"}},
        {"loads": {"ULS": "300 kN", "QP": "120 kN"}},
        with_loads(ULS=["300 kN", "-10 kN"]),
        {"loads": {"G": "-50 kN"}},
    ],
)
def test_what_was_not_verified_is_incomplete(changes):
    result = ec2(**changes)
    assert result.status == "incomplete"
    assert not any("stopped with an error" in str(reason) for reason in result.detail.reasons)


def test_values_are_given_as_far_as_the_data_go():
    assert ec2(loads=None).values["s_r_max"] == pytest.approx(SPACING)
    assert "w_k" in ec2(exposure=None).values
    assert ec2(bars=None).values["A_req"] == pytest.approx(300e3 * 1.15 / 500)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"steel": "FeE235"}, "plain bars"),
        ({"concrete": "C100/115"}, "to 90 MPa"),
        ({"concrete": "10 MPa"}, "from 12 MPa"),
    ],
)
def test_materials_outside_the_code_are_refused(changes, words):
    assert words in refusal_of("ec2", **TIE | changes)


def test_poor_bond_lengthens_the_anchorage():
    good, poor = (ec2(bond=bond).values["l_b_rqd"] for bond in ("good", "poor"))
    assert good == pytest.approx(16 * (500 / 1.15) / (4 * 2.25 * 0.7 * F_CTM / 1.5))
    assert poor == pytest.approx(good / 0.7)


@pytest.mark.parametrize(
    ("fields", "warns"),
    [({}, False), ({"height": "251 mm"}, True), ({"height": "400 mm", "bond": "good"}, False)],
)
def test_a_high_tie_is_asked_for_its_bond(fields, warns):
    assert any("poor bond" in warning for warning in ec2(**fields).warnings) == warns


@pytest.mark.parametrize(
    ("aggregate", "cover", "status"), [(32, 26, "pass"), (33, 30.9, "fail"), (33, 31, "pass")]
)
def test_a_coarse_aggregate_takes_five_more_millimetres_of_cover(aggregate, cover, status):
    assert statuses(ec2(aggregate=f"{aggregate} mm", cover=f"{cover} mm"))["cover"] == status


def strip(metres, bars, **changes):
    loads = {"ULS": f"{400 * metres} kN", "SLS": f"{200 * metres} kN"}
    sizes = {"width": f"{metres} m", "height": "400 mm", "cover": "40 mm"}
    return ec2(strip=True, bars=bars, loads=loads, **sizes | changes)


@pytest.mark.parametrize(
    "bars",
    [
        ("4 HA 16", "8 HA 16", "32 HA 16"),
        ("2 HA 25", "4 HA 25", "16 HA 25"),
        ("4 HA 12 + 2 HA 20", "8 HA 12 + 4 HA 20", "32 HA 12 + 16 HA 20"),
    ],
)
def test_the_results_of_a_strip_do_not_depend_on_its_width(bars):
    first, *others = (strip(*each) for each in zip((0.25, 0.5, 2), bars, strict=True))
    for other in others:
        assert statuses(other) == statuses(first)
        for name in ("e_h", "s_r_max", "w_k", "k"):
            assert other.values[name] == pytest.approx(first.values[name])


def test_only_the_spacing_along_a_face_counts_in_a_strip():
    close, apart = strip(1, "16 HA 16"), strip(1, "6 HA 32", height="900 mm")
    assert close.values["e_h"] == pytest.approx(125 - 16)
    assert close.values["s_r_max"] == pytest.approx(3.4 * 40 + 0.34 * 16 * 240e3 / (1024 * pi))
    assert apart.values["s_r_max"] == pytest.approx(1.3 * 900)


@pytest.mark.parametrize("field", ["exposure", "cover"])
@pytest.mark.parametrize(("QP", "status"), [("120 kN", "incomplete"), ("290 kN", "fail")])
def test_cracks_that_no_exposure_or_cover_would_allow_fail_without_it(field, QP, status):
    # With 16 mm of cover: (54.4 + 291.5) × 0.6 × 361/200000 = 0.374 mm, over the 0.3 of XC2.
    loads = {"ULS": "320 kN", "SLS": "290 kN", "QP": QP}
    result = ec2(**{"exposure": "XC2", field: None}, width="360 mm", loads=loads)
    assert statuses(result)["crack-width"] == status


def test_stirrups_that_would_leave_no_room_are_named():
    # 172 mm leave a gap of 27 mm between three bars, and of 21 mm inside stirrups.
    result = ec2(width="172 mm", bars="6 HA 16", loads=LIGHT)
    assert result.ok
    assert any("stirrups.diameter" in text and "concreting" in text for text in result.warnings)
    assert not any("stirrups" in warning for warning in ec2(loads=LIGHT).warnings)
