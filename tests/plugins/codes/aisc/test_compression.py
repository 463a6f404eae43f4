"""Chapter E. Expected values are worked here from the tabulated properties."""

import math

import pytest

from support import statuses

PI2_E = math.pi**2 * 29000
BOLTED = {"size": "3/4 in", "count": 2}


def nominal(F_y, F_e):
    return 0.658 ** (F_y / F_e) * F_y if F_y / F_e <= 2.25 else 0.877 * F_e


def coupled(F_1, F_2, H):
    """The lesser root of H·F² − (F₁ + F₂)·F + F₁·F₂ = 0."""
    return (F_1 + F_2 - math.sqrt((F_1 + F_2) ** 2 - 4 * H * F_1 * F_2)) / (2 * H)


@pytest.mark.parametrize("length", [60, 240])
def test_flexural_buckling(aisc, length):
    P_c = 0.9 * nominal(36, PI2_E / (length / 1.26) ** 2) * 6.16
    found = [statuses(aisc("W8x21", -k * P_c, length=length)) for k in (0.999, 1.001)]
    assert found == [{"buckling": "pass"}, {"buckling": "fail"}]


def test_a_braced_strut_squashes_and_one_without_a_length_is_incomplete(aisc, us):
    assert us(aisc("W8x21", -10, braced=True), "P_c_buckling") == 0.9 * 36 * 6.16
    assert aisc("W8x21", -10).status == "incomplete"


def test_a_channel_twists_about_its_strong_axis(aisc, us):
    result = aisc("C15x33.9", -10, buckling_length={"y": 240, "z": 24})
    F_ez = (PI2_E * 358 / 240**2 + 11200 * 1.01) / (10 * 5.94**2)
    assert us(result, "F_e") == coupled(PI2_E / (240 / 5.61) ** 2, F_ez, 0.92)


@pytest.mark.parametrize(
    ("fields", "ratio"),
    [
        ({"length": 120, "leg": "long"}, 32 + 1.25 * 120 / 0.824),
        ({"length": 60, "leg": "long", "framing": "space"}, 60 + 0.8 * 60 / 0.824),
        ({"length": 100, "leg": "long", "framing": "space"}, 45 + 100 / 0.824),
        ({"length": 60, "leg": "short"}, 72 + 0.75 * 60 / 1.58 + 4 * (25 / 9 - 1)),
        ({"length": 120, "leg": "short"}, 0.95 * 120 / 0.642),
        ({"length": 60, "leg": "short", "framing": "space"}, 60 + 0.8 * 60 / 1.58 + 6 * 16 / 9),
        ({"length": 120, "leg": "short", "framing": "space"}, 0.82 * 120 / 0.642),
    ],
)
def test_a_single_angle_takes_the_slenderness_of_e5(aisc, us, fields, ratio):
    fields = dict(fields)
    result = aisc("L5x3x1/2", -5, bolts=BOLTED | {"leg": fields.pop("leg")}, **fields)
    assert us(result, "F_e") == PI2_E / ratio**2
    assert result.status == ("pass" if ratio <= 200 else "incomplete")


def test_a_concentric_angle_buckles_about_its_weakest_axis(aisc, us):
    result = aisc("L4x4x1/2", -5, length=60, concentric=True)
    assert us(result, "F_e") == PI2_E / (60 / 0.776) ** 2
    assert result.ok


@pytest.mark.parametrize(
    ("section", "fields"),
    [
        ("L4x4x1/2", {}),
        ("L4x4x1/2", {"bolts": BOLTED | {"count": 1}}),
        ("L8x4x1/2", {"bolts": BOLTED | {"leg": "long"}}),
        ("L5x3x1/2", {"bolts": BOLTED | {"leg": "long"}, "weld": {"leg": "short"}}),
        ("L6x6x5/16", {"concentric": True, "material": "A572-50"}),
        ("2L4x4x1/2", {}),
        ("2L5x3x1/2", {"battens": {"spacing": 20, "gap": 0.375}}),
        ("2L5x3x1/2 LLBB", {"battens": {"spacing": 20, "gap": 0.375, "leg": "short"}}),
        ("2L4x4x1/2x3/4", {"battens": {"spacing": 20, "gap": 0.375}}),
        ({"area": 5, "I_y": "20 in4", "I_z": "20 in4", "thickness": 0.5}, {}),
    ],
)
def test_struts_outside_the_rules_are_incomplete(aisc, section, fields):
    result = aisc(section, -5, length=60, **fields)
    assert result.status == "incomplete"
    assert not any("error" in reason for reason in result.reasons)


@pytest.mark.parametrize(
    ("fixing", "a", "K"), [("snug", 20, 1), ("welded", 20, 0), ("welded", 30, 0.5)]
)
def test_connectors_modify_the_slenderness_of_a_pair(aisc, us, fixing, a, K):
    battens = {"spacing": a, "gap": 0.375, "fixing": fixing}
    result = aisc("2L5x3x1/2 LLBB", -5, length=120, battens=battens)
    F_ey = PI2_E / ((120 / 1.24) ** 2 + (K * a / 0.642) ** 2)
    F_ez = (PI2_E * 0.888 / 120**2 + 11200 * 0.644) / (7.5 * 2.51**2)
    assert us(result, "F_e") == coupled(F_ey, F_ez, 0.646)


@pytest.mark.parametrize("backs", ["LLBB", "SLBB"])
def test_a_gap_that_is_not_tabulated_agrees_with_one_that_is(aisc, backs):
    tabulated, computed = (
        aisc(f"2L5x3x1/2 {backs}", -5, length=120, battens={"spacing": 20, "gap": gap})
        for gap in (0.375, 0.376)
    )
    for symbol in ("F_e_x", "F_e_t"):
        assert computed.values[symbol] == pytest.approx(tabulated.values[symbol], rel=0.01)


@pytest.mark.parametrize(("a", "status"), [(57, "pass"), (58, "fail")])
def test_spacing_of_connectors(aisc, a, status):
    # 0.75 × (120 / 1.21) × 0.776 = 57.7
    result = aisc(
        "2L4x4x1/2", -5, length=120, battens={"spacing": a, "gap": 0.375, "fixing": "welded"}
    )
    assert statuses(result)["battens"] == status


def lost(b, t, k, c_1, c_2, F_y):
    """The area that an element loses at F_n = F_y."""
    root = c_2 * k * math.sqrt(29000 / F_y) / (b / t)
    return b * t * (1 - (1 - c_1 * root) * root)


@pytest.mark.parametrize(
    ("section", "A_eff"),
    [
        ("HSS12x8x3/16", 6.76 - 2 * sum(lost(b, 0.174, 1.4, 0.2, 1.38, 50) for b in (11.5, 7.48))),
        ("WT7x15", 4.42 - lost(6.92, 0.27, 0.75, 0.22, 1.49, 50)),
        ("L4x4x1/4", 1.93 - 2 * lost(4, 0.25, 0.45, 0.22, 1.49, 50)),
        ("HP14x73", 21.4 - 4 * lost(7.3, 0.505, 0.56, 0.22, 1.49, 50)),
        ("HSS20.000x0.250", (0.038 * 580 / (20 / 0.233) + 2 / 3) * 14.4),
        ("HSS6.000x0.500", 8.09),
    ],
)
def test_slender_elements(aisc, us, section, A_eff):
    assert us(aisc(section, -5, material="A992", braced=True), "A_eff") == A_eff


def test_a_european_section_takes_its_properties_from_its_sizes(aisc):
    # IPE 200: i_z = 22.4 mm in the makers' tables.
    result = aisc("IPE 200", -5, material="S235", length="3 m")
    assert result.values["F_e"] == pytest.approx(
        math.pi**2 * 199_948 / (3000 / 22.4) ** 2, rel=0.01
    )
    assert result.ok


@pytest.mark.parametrize(
    ("section", "fields", "A_n"),
    [
        ("rod 1-1/2", {"thread": "3/4 in"}, math.pi / 4 * (0.75 - 0.9382 / 10) ** 2),
        ("PL1/2x6", {"holes": {"diameter": 4, "across": 1}}, 0.5 * (2 - 1 / 16)),
    ],
)
def test_compression_goes_round_a_thread_and_an_open_hole(aisc, section, fields, A_n):
    found = [aisc(section, -k * 0.9 * 36 * A_n, braced=True, **fields) for k in (0.99, 1.01)]
    assert [result.status for result in found] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("section", "fields", "status"),
    [
        ("PL1/2x6", {"bolts": BOLTED}, "incomplete"),
        ("PL1/2x6", {"weld": {"size": 0.25, "side": 6}}, "incomplete"),
        ("PL1/2x6", {"bolts": BOLTED, "braced": True}, "pass"),
        ("PL1/2x6", {"bolts": BOLTED | {"shear_planes": 2}}, "pass"),
        ("2 PL1/2x6", {"bolts": BOLTED}, "pass"),
    ],
)
def test_a_flat_that_is_lapped_on_one_face_may_sway(aisc, section, fields, status):
    assert aisc(section, -10, length=12, **fields).status == status


def test_a_slotted_strut_is_verified_at_its_slot(aisc, us):
    weld = {"size": 0.25, "side": 8, "slot": 0.5625, "gusset": {"thickness": 0.5}}
    result = aisc("HSS6x6x1/4", -50, material="A500-C", length=150, weld=weld)
    assert result.ok
    assert us(result, "P_c_net") == 0.9 * 50 * (5.24 - 2 * 0.233 * 0.5625)


@pytest.mark.parametrize("ruleset", ["aisc-lrfd", "ec3"])
@pytest.mark.parametrize(("L_z", "warns"), [(20, True), (130, False)])
def test_channels_that_buckle_between_wide_battens_may_also_as_a_whole(aisc, ruleset, L_z, warns):
    fields = {"length": 240, "buckling_length": {"z": L_z}, "battens": {"spacing": 20, "gap": 0.5}}
    result = aisc("2 C8x11.5", -5, ruleset=ruleset, **fields)
    assert any("as a whole" in str(text) for text in result.warnings) == warns
