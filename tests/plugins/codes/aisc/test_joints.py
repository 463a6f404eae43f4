"""Chapter J. Expected values are worked by hand; A36 is 36 / 58 ksi."""

import math

import pytest

from support import statuses

A_B = math.pi * 0.75**2 / 4
BOLTS = {"size": "3/4 in", "class": "A325", "count": 3, "p1": 3, "e1": 1.5, "e2": 1.5}


@pytest.mark.parametrize(
    ("changes", "F_nv"),
    [
        ({}, 54),
        ({"threaded": False}, 68),
        ({"class": "A490"}, 68),
        ({"class": "A490", "threaded": False}, 84),
        ({"class": "A307"}, 27),
        ({"count": 14}, 0.833 * 54),
        ({"count": 20, "p1": 2}, 54),
        # A grip of 4 in is four sixteenths over 5d.
        ({"class": "A307", "gusset": {"thickness": 3.5}}, 0.96 * 27),
    ],
)
def test_shear_of_one_bolt(aisc, us, changes, F_nv):
    assert us(aisc("L4x4x1/2", 10, bolts=BOLTS | changes), "r_c_shear") == 0.75 * F_nv * A_B


@pytest.mark.parametrize(("P", "status"), [(53, "pass"), (54, "fail"), (-54, "fail")])
def test_bolts_in_shear(aisc, P, status):
    # 3 × 17.89
    assert statuses(aisc("L4x4x1/2", P, bolts=BOLTS, braced=True))["bolt-group"] == status


def test_each_bolt_gives_its_least_strength(aisc, us):
    bolts = BOLTS | {"class": "A490", "e1": 1, "gusset": {"thickness": 0.25, "e1": 1.25}}
    member_end, gusset_end = (1.2 * (e - 0.40625) * 0.25 * 58 for e in (1, 1.25))
    bearing = 2.4 * 0.75 * 0.25 * 58
    result = aisc("L4x4x1/4", 10, bolts=bolts)
    assert us(result, "R_c_bolts") == 0.75 * (member_end + bearing + gusset_end)
    single = aisc("L4x4x1/4", 10, bolts=bolts | {"count": 1})
    assert us(single, "R_c_bolts") == 0.75 * member_end


def test_bolts_without_a_class_fail_only_if_the_strongest_would(aisc):
    # 2 × 0.75 × 113 × 0.1963 = 33.3
    bolts = {"size": "1/2 in", "count": 2, "p1": 3}
    sound, weak = (aisc("L4x4x1/2", P, bolts=bolts) for P in (33, 34))
    assert sound.ok
    assert "bolt-group" in [skipped.id for skipped in sound.not_checked]
    assert weak.failed == ("bolt-group",)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"p1": 2, "e1": 1, "e2": 1}, "pass"),
        ({"p1": 1.95}, "fail"),
        ({"p1": 6}, "pass"),
        ({"p1": 6.1}, "fail"),
        ({"p1": 3.6, "exposed": True}, "fail"),
        ({"p1": 4.6, "gusset": {"thickness": 0.1875}}, "fail"),
        ({"e1": 0.95}, "fail"),
        ({"e1": 3.1}, "fail"),
        ({"gusset": {"thickness": 0.5, "e2": 0.95}}, "fail"),
        ({"size": "1-1/2 in", "p1": 4, "e1": 1.875, "e2": 1.875}, "pass"),
        ({"size": "1-1/2 in", "p1": 4, "e1": 1.8, "e2": 1.875}, "fail"),
    ],
)
def test_spacing(aisc, changes, status):
    assert statuses(aisc("L4x4x1/4", 10, bolts=BOLTS | changes))["spacing"] == status


def test_the_far_edge_of_a_plate_is_an_edge_too(aisc):
    bolts = BOLTS | {"lines": 2, "p2": 3.75}
    assert statuses(aisc("PL1/2x6", 10, bolts=bolts))["spacing"] == "fail"


# One shear plane of BOLTS in 1/2 in of A36: the gross area yields first.
V_N = 0.6 * 36 * 0.5 * 7.5


@pytest.mark.parametrize(
    ("section", "changes", "R_n"),
    [
        ("L4x4x1/2", {}, V_N + 58 * 0.5 * (1.5 - 0.4375)),
        ("PL1/2x8", {"lines": 2, "p2": 3, "e2": 2.5}, 2 * V_N + 58 * 0.5 * 2.125),
        ("PL1/2x8", {"lines": 2, "p2": 5}, 2 * V_N + 58 * 0.5 * 2 * 1.0625),
        # Off the centre, one line shears and the block leaves by the nearer edge.
        ("PL1/2x14", {"lines": 2, "p2": 3}, V_N + 58 * 0.5 * (2.125 + 1.0625)),
        ("C15x33.9", {"lines": 3, "p2": 3}, 0.8 * (2 * V_N + 58 * 0.5 * 4.25)),
        # 2 in apart, the net area breaks first.
        ("L4x4x1/2", {"p1": 2, "e1": 1}, 58 * 0.5 * (0.6 * (5 - 2.5 * 0.875) + 1.0625)),
    ],
)
def test_block_shear(aisc, us, section, changes, R_n):
    sound, weak = (aisc(section, k * 0.75 * R_n, bolts=BOLTS | changes) for k in (0.99, 1.01))
    assert us(sound, "R_c_block") == 0.75 * R_n
    assert [statuses(each)["block-shear"] for each in (sound, weak)] == ["pass", "fail"]


def test_another_layout_of_bolts_is_incomplete(aisc):
    result = aisc("L6x6x1/2", 10, bolts=BOLTS | {"lines": 2, "p2": 2.5})
    assert statuses(result)["block-shear"] == result.status == "incomplete"


@pytest.mark.parametrize(("P", "status"), [(83, "pass"), (85, "fail")])
def test_block_shear_of_a_bolted_gusset(aisc, P, status):
    # 0.75 × (2 × 40.5 + 58 × 0.25 × 2.125) = 83.9
    bolts = BOLTS | {"lines": 2, "p2": 3, "gusset": {"thickness": 0.25}}
    assert statuses(aisc("PL1/2x6", P, bolts=bolts))["gusset-block-shear"] == status


@pytest.mark.parametrize(("P", "status"), [(91, "pass"), (93, "fail"), (-93, "fail")])
def test_block_shear_of_a_welded_gusset(aisc, P, status):
    # 0.75 × 0.25 × (0.6 × 36 × 12 + 58 × 4) = 92.1
    weld = {"size": 0.25, "side": 6, "gusset": {"thickness": 0.25}}
    assert statuses(aisc("2L4x4x1/2", P, weld=weld, braced=True))["gusset-block-shear"] == status


# A quarter-inch fillet, by the inch.
FILLET = 0.75 * 0.6 * 70 * 0.25 / math.sqrt(2)


@pytest.mark.parametrize(
    ("section", "weld", "R_c"),
    [
        ("L4x4x1/2", {"side": 6}, 12 * FILLET),
        ("L4x4x1/2", {"heel": 8, "toe": 4, "electrode": 80}, 12 * FILLET * 8 / 7),
        ("L4x4x1/2", {"side": 6, "end": True}, (0.85 * 12 + 1.5 * 4) * FILLET),
        ("L4x4x1/2", {"side": 20, "end": True}, 44 * FILLET),
        ("L4x4x1/2", {"side": 50}, 2 * 40 * FILLET),
        ("L4x4x1/2", {"side": 100}, 2 * 45 * FILLET),
        ("W8x21", {"side": 6, "part": "flange"}, 24 * FILLET),
        ("HSS6x6x3/8", {"side": 6, "slot": 0.5}, 24 * FILLET),
        ("L4x4x1/2", {"side": 6, "size": None, "throat": 0.25}, 12 * FILLET * math.sqrt(2)),
    ],
)
def test_fillets(aisc, us, section, weld, R_c):
    sound, weak = (aisc(section, k * R_c, weld={"size": 0.25} | weld) for k in (0.99, 1.01))
    assert us(sound, "R_c_weld") == R_c
    assert [statuses(each)["weld"] for each in (sound, weak)] == ["pass", "fail"]


@pytest.mark.parametrize(("material", "F"), [("A36", 36), ("A992", 0.75 * 65)])
def test_the_metal_beside_the_welds_yields_or_breaks(aisc, us, material, F):
    R_c = 0.6 * F * 0.25 * 12
    sound, weak = (
        aisc("L4x4x1/4", k * R_c, material=material, weld={"side": 6}) for k in (0.99, 1.01)
    )
    assert us(sound, "R_c_base") == R_c
    assert [statuses(each)["base-metal"] for each in (sound, weak)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("section", "weld", "status"),
    [
        ("L4x4x1/4", {"size": "1/8 in"}, "pass"),
        ("L4x4x1/4", {"size": "3/16 in"}, "pass"),
        ("L4x4x1/4", {"size": "1/4 in"}, "fail"),
        ("L3x3x3/16", {"size": "3/16 in"}, "pass"),
        ("L4x4x1/2", {"size": "1/8 in"}, "fail"),
        ("L4x4x1/2", {"size": "1/8 in", "gusset": {"thickness": 0.25}}, "pass"),
        ("L4x4x3/4", {"size": "3/16 in"}, "fail"),
        ("L8x8x1", {"size": "1/4 in"}, "fail"),
        ("L4x4x1/2", {"size": "1/4 in", "side": 0.9}, "fail"),
    ],
)
def test_weld_size(aisc, section, weld, status):
    assert statuses(aisc(section, 1, weld={"side": 6} | weld))["weld-size"] == status


@pytest.mark.parametrize(
    "fields",
    [
        {"bolts": BOLTS | {"slot": {"length": 1}}},
        {"bolts": BOLTS | {"d0": 0.875}},
        {"bolts": BOLTS | {"packing": 0.5}},
        {"bolts": BOLTS | {"countersunk": 0.25}},
        {"bolts": BOLTS | {"gusset": {"thickness": 0.5, "width": 8}}},
        {"bolts": BOLTS | {"class": "8.8"}},
        {"weld": {"size": 0.25, "side": 6, "gusset": {"thickness": 0.5, "width": 8}}},
        {"M_y": "1 kip*ft"},
        {"ductile": True},
        {"material": "aluminium", "f_y": 30},
        {"section": "W8x21", "bolts": BOLTS},
        {"section": "C15x33.9", "bolts": BOLTS | {"thickness": 0.65, "lines": 2, "p2": 3}},
        {"section": "HSS6x6x3/8", "bolts": BOLTS | {"thickness": 0.698}},
        {"section": "SHS 100x5"},
        {
            "pin": {"diameter": 1, "d0": 1.03, "gap": 0, "material": "A36"}
            | {"lug": {"thickness": 1}, "fork": {"thickness": 1}}
        },
    ],
)
def test_what_the_rules_do_not_verify_never_passes(aisc, fields):
    assert aisc("L4x4x1/2", 10, bolts=BOLTS).ok
    result = aisc(**{"section": "L4x4x1/2", "P": 10} | fields)
    assert result.status == "incomplete"
    assert not any("error" in reason for reason in result.reasons)


@pytest.mark.parametrize(
    ("section", "grade", "gusset", "R_c"),
    [
        ("PL1x6", "A36", {"thickness": 0.25}, 0.9 * 36 * 1.5),
        ("PL1x6", "A36", {"thickness": 0.5, "material": "A992"}, 0.9 * 50 * 3),
        ("PL1x6", "A913-70", {"thickness": 0.5, "material": "A913-65"}, 0.9 * 65 * 3),
        ("W8x21", "A992", {"thickness": 1, "material": "A36"}, 0.9 * 36 * 6.16),
    ],
)
def test_a_butt_weld_is_no_stronger_than_its_gusset(aisc, section, grade, gusset, R_c):
    weld = {"type": "butt", "gusset": gusset}
    found = [aisc(section, k * R_c, material=grade, weld=weld) for k in (0.999, 1.001)]
    assert [statuses(result)["weld"] for result in found] == ["pass", "fail"]


@pytest.mark.parametrize(("electrode", "status"), [(70, "pass"), (60, "incomplete")])
def test_a_butt_weld_needs_a_matching_filler(aisc, electrode, status):
    weld = {"type": "butt", "electrode": electrode}
    assert aisc("W8x21", 10, material="A992", weld=weld).status == status
