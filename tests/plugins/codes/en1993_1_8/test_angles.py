import pytest

from support import check_one, refusal_of, statuses

FACTORS = {"gamma_M0": 1.05, "gamma_M2": 1.3, "gamma_M2_joint": 1.4}
A_80 = 1226.7
A_120_80 = 1913.0


def angle(N=1, section="L 80x8", **fields):
    units = {"length": "mm", "area": "mm2", "force": "N"}
    given = {"material": "S235", "parameters": FACTORS, "loads": {"ULS": N}}
    return check_one("ec3", section=section, units=units, **given | fields)


def m16(count, **fields):
    return {"size": "M16", "count": count, **fields}


@pytest.mark.parametrize(
    ("count", "pitch", "beta"),
    [
        *[(2, 2.2, 0.4), (2, 2.5, 0.4), (2, 3, 0.46), (2, 4.5, 0.64), (2, 5, 0.7), (2, 9, 0.7)],
        *[(3, 2.2, 0.5), (3, 2.5, 0.5), (3, 3, 0.54), (3, 5, 0.7), (3, 9, 0.7), (6, 3.75, 0.6)],
    ],
)
def test_beta_is_interpolated_on_the_pitch(count, pitch, beta):
    values = angle(bolts=m16(count, p1=18 * pitch)).values
    assert values["beta"] == pytest.approx(beta)
    assert values["N_u_Rd"] == pytest.approx(beta * (A_80 - 18 * 8) * 360 / 1.4)


@pytest.mark.parametrize("pieces", [1, 2])
@pytest.mark.parametrize(
    ("bolts", "one_angle"),
    [
        (m16(1, e2=22, shear_planes=2), 2 * (22 - 9) * 8 * 360 / 1.4),
        (m16(3, p1=45), 0.5 * (A_80 - 144) * 360 / 1.4),
    ],
)
def test_each_angle_resists_by_its_rule(bolts, one_angle, pieces):
    fields, N_u_Rd = {"section": f"{pieces} L 80x8", "bolts": bolts}, pieces * one_angle
    passing = angle(0.9999 * N_u_Rd, **fields)
    assert passing.ok
    assert passing.values["N_u_Rd"] == passing.values["N_t_Rd"] == pytest.approx(N_u_Rd)
    assert "net-rupture" not in statuses(passing)
    assert angle(1.0001 * N_u_Rd, **fields).failed == ("angle-net-rupture",)


@pytest.mark.parametrize(
    ("other", "A_net"),
    [({"A_net": 300}, 300), ({"holes": {"diameter": 22, "across": 1}}, A_80 - 176)],
)
def test_one_bolt_and_other_holes_need_both_ruptures(other, A_net):
    result = angle(bolts=m16(1, e2=35), **other)
    assert statuses(result)["net-rupture"] == statuses(result)["angle-net-rupture"] == "pass"
    least = min(2 * 26 * 8 * 360 / 1.4, 0.9 * A_net * 360 / 1.3)
    assert result.values["N_u_Rd"] == result.values["N_t_Rd"] == pytest.approx(least)


def test_with_several_bolts_beta_applies_to_the_least_net_area():
    result = angle(bolts=m16(3, p1=45), A_net=900)
    assert result.values["N_u_Rd"] == pytest.approx(0.5 * 900 * 360 / 1.4)
    assert "net-rupture" not in statuses(result)


@pytest.mark.parametrize("pieces", [1, 2])
@pytest.mark.parametrize(("leg", "lost"), [("long", 180), ("short", 400 + 180)])
def test_the_short_leg_gives_the_net_area_of_the_equal_angle(leg, lost, pieces):
    values = angle(section=f"{pieces} L 120x80x10", bolts=m16(3, p1=45, leg=leg)).values
    assert values["A_net"] == pytest.approx(pieces * (A_120_80 - lost))
    assert values["N_u_Rd"] == pytest.approx(0.5 * pieces * (A_120_80 - lost) * 360 / 1.4)
    assert values["N_pl_Rd"] == pytest.approx(pieces * A_120_80 * 235 / 1.05)


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"holes": {"diameter": 18, "across": 1}}, "describe its bolts"),
        ({"holes": {"diameter": 18, "across": 2}}, "describe its bolts"),
        ({"holes": {"diameter": 18, "at": [[0, 45], [60, 45]]}}, "describe its bolts"),
        ({"holes": {"diameter": 18, "at": [[0, -45]]}}, "describe its bolts"),
        ({"A_net": 1000}, "describe its bolts"),
        ({"bolts": m16(2)}, "needs bolts.p1"),
        ({"bolts": m16(1)}, "needs bolts.e2"),
        ({"bolts": m16(2, lines=2, p1=60, size="M12")}, "Several lines"),
    ],
)
def test_an_angle_whose_joint_is_not_covered_is_incomplete_but_can_fail(fields, reason):
    result = angle(**fields)
    assert result.status == "incomplete"
    assert reason in result.reasons[0]
    assert "A_net" in result.values
    assert not {"N_u_Rd", "N_t_Rd"} & result.values.keys()
    assert angle(272e3, **fields).status == "fail"


@pytest.mark.parametrize(
    ("fields", "holes"),
    [
        ({"holes": {"diameter": 18, "across": 1}, "concentric": True}, 1),
        ({"holes": {"diameter": 18, "at": [[0, 45], [0, -45]]}}, 2),
        ({"bolts": m16(2, lines=2), "concentric": True}, 2),
    ],
)
def test_an_angle_held_by_both_legs_follows_6_7(fields, holes):
    result = angle(**fields)
    assert (result.status, result.governing) == ("pass", "net-rupture")
    assert result.values["N_u_Rd"] == pytest.approx(0.9 * (A_80 - holes * 144) * 360 / 1.3)


def test_concentric_cannot_excuse_one_line_of_bolts():
    result = angle(bolts=m16(3, p1=45), concentric=True)
    assert result.governing == "angle-net-rupture"
    assert "concentric does not apply" in result.warnings[0]


@pytest.mark.parametrize("pieces", [1, 2])
@pytest.mark.parametrize(("leg", "A"), [("long", A_120_80), ("short", A_120_80 - 400)])
def test_an_angle_welded_by_one_leg(leg, A, pieces):
    fields, N_pl_Rd = {"section": f"{pieces} L 120x80x10", "weld": {"leg": leg}}, A * 235 / 1.05
    result = angle(0.9999 * pieces * N_pl_Rd, **fields)
    assert statuses(result) == {"gross-yield": "pass"}
    assert result.values["N_t_Rd"] == pytest.approx(pieces * N_pl_Rd)
    assert "weld itself is not covered" in result.warnings[0]
    assert "unconfirmed" in result.warnings[-1]
    assert angle(1.0001 * pieces * N_pl_Rd, **fields).failed == ("gross-yield",)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"section": "L 120x80x10", "bolts": m16(2)}, "bolts.leg: The angle is unequal"),
        ({"section": "L 120x80x10", "weld": {}}, "weld.leg: The angle is unequal"),
        ({"section": "plate 90x8", "bolts": m16(2, leg="long")}, "Only an angle has legs"),
        ({"section": "plate 90x8", "weld": {}}, "an angle welded by one leg"),
        ({"section": "L 120x80x10", "bolts": m16(2, leg="short", e2="61 mm")}, "do not fit"),
    ],
)
def test_a_joint_that_does_not_suit_the_section_is_refused(fields, cause):
    assert cause in refusal_of("ec3", material="S235", **fields)
