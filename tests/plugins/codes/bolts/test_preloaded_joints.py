from math import pi, sqrt

import pytest

from support import check_one, refusal_of, statuses

M12 = {"size": "M12", "class": "8.8", "count": 2}
A_S = 84.27
JOINT = {"kind": "preloaded-joint", "bolts": M12, "loads": {"SLS": "18 kN"}}
LENGTHS = {"shank_length": "30 mm", "thread_length": "10 mm"}


def joint(**fields):
    return check_one("rdm", **JOINT | fields)


def close(expected):
    return pytest.approx(expected, rel=1e-3)


def test_a_sound_joint_passes_every_check():
    result = joint(preload="20 kN", pulsating=True)
    checks = ("separation", "preload", "bolt-stress", "bolt-yield", "fatigue")
    assert statuses(result) == dict.fromkeys(checks, "pass")
    expected = {
        "A_s": A_S,
        "load_share": 1 / 9,
        "F_p_min": 8000,
        "sigma_b": 21_000 / A_S,
        "sigma_b_max": 33_000 / A_S,
        "sigma_a": 500 / A_S,
        "sigma_ASV": 48.875,
        "F_p_Cd": 0.7 * 800 * A_S / 1.1,
    }
    assert {name: result.values[name] for name in expected} == close(expected)


@pytest.mark.parametrize(
    ("kN", "preload", "fields", "failed"),
    [
        (18, 9.5, {}, ("separation",)),
        (18, 28, {}, ("preload",)),
        (52, 26, {"stiffness_ratio": 1}, ("bolt-yield",)),
        (64, 28, {"stiffness_ratio": 1, "parameters": {"tightening_factor": 1}}, ("bolt-stress",)),
        (36, 20, {"stiffness_ratio": 1, "pulsating": True}, ("fatigue",)),
    ],
)
def test_each_check_can_fail_alone(kN, preload, fields, failed):
    assert joint(loads={"SLS": f"{kN} kN"}, preload=f"{preload} kN", **fields).failed == failed


def test_the_default_preload_is_stated_as_a_requirement():
    result = joint()
    assert (result.status, result.values["F_p"]) == ("pass", pytest.approx(12_000))
    assert any("at least 12 kN" in warning for warning in result.warnings)


def test_once_the_joint_opens_the_bolt_takes_the_whole_load():
    values = joint(preload="2 kN", pulsating=True).values
    assert (values["sigma_b"], values["sigma_a"]) == close((9000 / A_S, 3500 / A_S))


@pytest.mark.parametrize(
    ("grade", "size", "R_e", "R_p02"),
    [
        ("4.6", "M12", 240, 240),
        ("6.8", "M12", 480, 480),
        ("8.8", "M16", 640, 640),
        ("8.8", "M18", 640, 660),
        ("10.9", "M64", 900, 940),
        ("12.9", "M3", 1080, 1100),
    ],
)
def test_the_strengths_of_each_class(grade, size, R_e, R_p02):
    values = joint(bolts={"size": size, "class": grade, "count": 1}).values
    assert (values["R_e"], values["R_p02"]) == (R_e, R_p02)
    assert ("F_p_Cd" in values) == (grade in ("8.8", "10.9"))


@pytest.mark.parametrize(("size", "grade", "kN"), [("M8", "8.8", 18.6), ("M20", "10.9", 186)])
def test_the_admissible_preload_is_that_of_the_vdi_table(size, grade, kN):
    values = joint(bolts={"size": size, "class": grade, "count": 1}).values
    assert values["F_M_zul"] == pytest.approx(1000 * kN, rel=5e-3)


def test_a_waist_replaces_the_stress_diameter():
    values = joint(waist="9 mm", thread_friction=0.2).values
    area, lever = pi * 81 / 4, 1.75 / pi + 1.155 * 0.2 * 10.863
    assert values["A_s"] == pytest.approx(area)
    assert values["F_M_zul"] == close(0.9 * 640 * area / sqrt(1 + 3 * (1.5 * lever / 9) ** 2))


def test_a_waist_wider_than_the_thread_gains_nothing():
    assert joint(waist="11.5 mm").values["A_s"] == close(A_S)


@pytest.mark.parametrize(
    ("fields", "ratio"),
    [
        ({"stiffness_ratio": 3}, 3),
        ({"contact_area": "400 mm2"}, 400 / A_S),
        (LENGTHS | {"material": "aluminium"}, 288 * pi / 40 / 3 * (34.8 / 113.1 + 14.8 / A_S)),
    ],
)
def test_three_ways_to_give_the_stiffness(fields, ratio):
    assert joint(**fields).values["load_share"] == close(1 / (1 + ratio))


def test_the_clamped_parts_are_not_assumed_to_be_steel():
    assert joint(**LENGTHS).status == "incomplete"


@pytest.mark.parametrize("loads", [{}, {"ULS": "1 kN"}, {"SLS": "0 kN"}, {"SLS": "-1 kN"}])
@pytest.mark.parametrize("preload", [None, "10 kN"])
def test_without_a_separating_load_the_bolt_is_described_and_incomplete(loads, preload):
    result = joint(loads=loads, preload=preload, pulsating=True)
    assert result.status == "incomplete"
    assert {"A_s", "load_share", "F_M_zul", "F_p_Cd", "sigma_ASV"} <= result.values.keys()


@pytest.mark.parametrize(("pulsating", "status"), [(False, "pass"), (True, "incomplete")])
def test_a_load_that_reverses_is_outside_the_fatigue_rule_only(pulsating, status):
    result = joint(loads={"G": "-30 kN", "W": "48 kN"}, pulsating=pulsating)
    assert (result.status, result.values["F"]) == (status, pytest.approx(9000))


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ({"waist": "12 mm"}, "waist"),
        ({"contact_area": "1 cm2", "stiffness_ratio": 2}, "stiffness_ratio"),
        (LENGTHS | {"contact_area": "1 cm2"}, "contact_area"),
        ({"shank_length": "30 mm"}, "thread_length"),
        (dict.fromkeys(LENGTHS, "0 mm"), "thread_length"),
        ({"bolts": {"size": "M12", "count": 1}}, "bolts.class"),
    ],
)
def test_a_joint_that_is_impossible_or_ambiguous_is_refused(fields, name):
    assert f": {name}: " in refusal_of("rdm", **JOINT | fields)


def test_a_waist_thins_the_shank_and_not_the_thread():
    flexibility = 4.8 / (36 * pi) + 30 / (20.25 * pi) + 14.8 / A_S
    result = joint(**LENGTHS, material="steel", waist="9 mm")
    assert result.values["K_b"] == close(210_000 / flexibility)


@pytest.mark.parametrize(
    ("fields", "ratio"),
    [
        ({"material": "aluminium"}, 8 / 3),
        ({"E": "70 GPa", "contact_area": "600 mm2"}, 200 / A_S),
        ({"material": "steel", "contact_face": "rect 20x30"}, (600 - 36 * pi) / A_S),
        ({"material": "aluminium", "stiffness_ratio": 5}, 5),
    ],
)
def test_softer_parts_leave_the_bolt_more_of_the_load(fields, ratio):
    assert joint(**fields).values["load_share"] == close(1 / (1 + ratio))


def test_a_face_must_be_larger_than_its_hole():
    assert "contact_face" in refusal_of("rdm", **JOINT, contact_face="square 10")


@pytest.mark.parametrize(
    ("fields", "named", "stated"),
    [
        ({"preload": "26.6 kN"}, "thread_friction", 0.12),
        (
            {"preload": "26 kN", "stiffness_ratio": 1.5, "loads": {"Q": "54 kN"}},
            "pulsating",
            False,
        ),
        (
            {
                "bolts": M12 | {"class": "12.9"},
                "preload": "45 kN",
                "pulsating": True,
                "loads": {"Q": "80 kN"},
            },
            "stiffness_ratio",
            8,
        ),
    ],
)
def test_an_assumption_that_decides_the_verdict_is_named(fields, named, stated):
    def is_named(result):
        assert result.ok
        return any(f"{named} =" in str(warning) for warning in result.detail.decisive)

    assert is_named(joint(**fields))
    assert not is_named(joint(**fields, **{named: stated}))
