from math import pi

import pytest

from support import check_one, refusal_of, statuses

HOLED = {"section": "plate 100x10", "holes": {"diameter": 22, "across": 1}}
A_S_M20 = pi / 4 * (20 - 0.938194 * 2.5) ** 2
# Each factor differs, so that one taken for another shows.
FACTORS = {"gamma_M0": 1.05, "gamma_M1": 1.15, "gamma_M2": 1.3, "gamma_M2_joint": 1.4}


def bar(N=None, **fields):
    given = {"material": "S235", "parameters": FACTORS, "loads": {"ULS": N}}
    return check_one("ec3", units={"length": "mm", "force": "N"}, **given | fields)


def warned(result, words):
    return any(words in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("fields", "check", "symbol", "resistance"),
    [
        ({"section": "plate 100x10"}, "gross-yield", "N_pl_Rd", 1000 * 235 / 1.05),
        (HOLED, "net-rupture", "N_u_Rd", 0.9 * 780 * 360 / 1.3),
        ({"section": "round 20", "thread": "M20"}, "thread", "N_u_Rd", 0.9 * A_S_M20 * 360 / 1.4),
        ({"section": "2 round 20", "thread": "M20"}, "thread", "N_u_Rd", 1.8 * A_S_M20 * 360 / 1.4),
    ],
)
def test_each_check_passes_up_to_its_resistance(fields, check, symbol, resistance):
    unloaded = bar(**fields)
    assert unloaded.status == "incomplete"
    assert unloaded.values[symbol] == unloaded.values["N_t_Rd"] == pytest.approx(resistance)
    passing, failing = bar(0.9999 * resistance, **fields), bar(1.0001 * resistance, **fields)
    assert (passing.status, passing.governing) == ("pass", check)
    assert passing.utilisation == pytest.approx(0.9999)
    assert failing.failed == (check,)


def test_a_force_equal_to_the_resistance_passes():
    assert check_one("ec3", section="plate 100x10", material="S235", loads={"ULS": "235 kN"}).ok


def test_only_the_checks_that_apply_are_reported():
    assert list(statuses(bar(1, section="round 20"))) == ["gross-yield"]
    assert list(statuses(bar(1, **HOLED))) == ["gross-yield", "net-rupture"]
    assert list(statuses(bar(1, section="round 20", thread="M20"))) == ["gross-yield", "thread"]


def test_the_required_area():
    assert bar(100e3, section="plate 100x10").values["A_req"] == pytest.approx(100e3 * 1.05 / 235)


def test_the_net_area_of_a_threaded_bar():
    assert bar(section="round 20", thread="M20").values["A_net"] == pytest.approx(A_S_M20)
    assert bar(section="round 16", thread="M20").values["A_net"] == pytest.approx(64 * pi)
    assert "Only a round bar" in refusal_of("ec3", section="square 20", thread="M20")


def test_a_threaded_bar_with_a_hole_has_both_ruptures():
    result = bar(1, section="round 20", thread="M20", holes={"diameter": 6, "across": 1})
    assert set(statuses(result)) == {"gross-yield", "net-rupture", "thread"}
    assert result.values["A_net"] == pytest.approx(100 * pi - 120)
    assert result.values["N_u_Rd"] == pytest.approx(0.9 * (100 * pi - 120) * 360 / 1.3)


@pytest.mark.parametrize(("ratio", "status"), [(1.001, "pass"), (0.999, "fail")])
def test_capacity_design_is_a_detailing_rule(ratio, status):
    A_net = ratio * (1000 * 235 / 1.05) / (0.9 * 360 / 1.3)
    result = bar(1000, section="plate 100x10", A_net=f"{A_net} mm2", ductile=True)
    assert statuses(result)["ductility"] == result.status == status
    assert result.utilisation < 0.01


def test_capacity_design_is_checked_only_when_asked_for_and_possible():
    assert "ductility" not in statuses(bar(1, **HOLED))
    assert warned(bar(1, section="round 20", ductile=True), "ductile is not used")
    no_pitch = bar(1, section="L 80x8", bolts={"size": "M16", "count": 2}, ductile=True)
    assert statuses(no_pitch)["ductility"] == "incomplete"


@pytest.mark.parametrize(
    ("section", "eccentric"), [("UPN 200", 1), ("IPE 200", 1), ("2 UPN 200", 0)]
)
def test_a_section_bolted_by_its_web(section, eccentric):
    result = bar(1, section=section, bolts={"size": "M16", "count": 2})
    assert statuses(result)["net-rupture"] == "pass"
    assert warned(result, "eccentricity of a joint by the web") == eccentric


@pytest.mark.parametrize(("limit", "status"), [(1.43, "pass"), (1.42, "fail")])
def test_elongation_under_service_loads(limit, status):
    loads = {"G": 60e3, "Q": 40e3}
    result = bar(section="plate 100x10", length=3000, elongation_limit=limit, loads=loads)
    assert result.values["elongation"] == pytest.approx(100e3 * 3000 / (210_000 * 1000))
    assert statuses(result)["elongation"] == status


def test_own_weight_and_restraint_are_actions():
    plate = {"section": "plate 100x10", "length": "100 m"}
    hanging = bar(**plate, hanging=True, loads={"G": 1000})
    assert hanging.values["N_Ed"] == pytest.approx(1.35 * (1000 + 7850 * 9.81 * 1e-3 * 100))
    cooled = {"restrained": True, "temperature_change": "-20 K"}
    assert bar(**plate, **cooled).values["N_Ed"] == pytest.approx(1.5 * 12e-6 * 20 * 210_000 * 1000)
    for fields in ({"hanging": True}, cooled):
        assert "already combined" in refusal_of("ec3", **plate, **fields, loads={"ULS": "1 kN"})
    assert "given twice" in refusal_of("ec3", **plate, **cooled, loads={"T": "1 kN"})
    assert "restrained = true" in refusal_of("ec3", **plate, support_give="1 mm")


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"bolts": {"size": "M16", "count": 1, "p1": 60}}, "bolts.p1 is not used"),
        ({"bolts": {"size": "M16", "count": 2, "p2": 60}}, "check bolts.lines"),
        ({"bolts": {"size": "M16", "count": 2, "friction": 0.5}}, "friction is not used"),
        ({"bolts": {"size": "M16", "count": 2, "thickness": 11.1}}, "is 11.1 mm thick"),
        ({"holes": {"diameter": 9, "across": 1, "thickness": 8.9}}, "is 8.9 mm thick"),
        ({"section": "IPE 200", "holes": {"diameter": 9, "across": 1}}, "taken to be in the web"),
        ({"concentric": True}, "concentric is not used"),
        ({"braced": True, "buckling_length": 900}, "buckling_length is not used"),
        ({"restrained": True}, "restrained is not used"),
        ({"sigma_adm": "100 MPa"}, "does not read sigma_adm"),
    ],
)
def test_no_field_is_ignored_in_silence(fields, words):
    assert warned(bar(1, **{"section": "plate 100x10"} | fields), words)


def test_a_consistent_bar_draws_no_warning():
    flanges = {"diameter": 14, "across": 4, "thickness": 8}
    assert bar(1, section="IPE 200", holes=flanges, parameters={}).warnings == ()


def test_fatigue_and_fire_are_excluded():
    assert "fatigue and fire" in " ".join(bar(1, section="round 20").exclusions)
