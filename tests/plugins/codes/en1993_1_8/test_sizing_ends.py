"""`find` on the sizes of an end, and the order of the verdicts that it relies on."""

import random
from math import pi, radians, sqrt, tan

import pytest

import tirant

F_VW = 450 / (sqrt(3) * 1.4)
RANK = {"pass": 0, "incomplete": 1, "fail": 2}
PLATES = {"thickness": 40, "e1": 150, "e2": 120, "material": "S355"}
PIN = {"d0": 50, "gap": 2, "class": "8.8", "lug": PLATES, "fork": PLATES | {"thickness": 20}}
# M = N·(40 + 8 + 40)/8 against 1.5·(π·d³/32)·640/1.05, and N/2 against 0.6·(π·d²/4)·800/1.4.
PIN_OF_30 = 1 / sqrt((11 / (1.5 * pi * 27000 / 32 * 640 / 1.05)) ** 2 + (0.7 / (108000 * pi)) ** 2)


@pytest.mark.parametrize(
    ("find", "fields", "N", "found"),
    [
        ("weld.side", {"weld": {"throat": 4, "end": False}}, 2 * 4 * 212 * F_VW, 220),
        ("weld.throat", {"weld": {"side": 200}}, 2 * 5 * 190 * F_VW, 5),
        ("weld.size", {"weld": {"side": 200}}, 2 * 5 * 190 * F_VW, 5 * sqrt(2)),
        ("weld.throat", {"weld": {"side": 200}}, 1e3, 3),
        (
            "weld.gusset.thickness",
            {"weld": {"throat": 6, "side": 200, "gusset": {"width": 500}}},
            4 * (100 + 400 * tan(radians(30))) * 235 / 1.05,
            4,
        ),
        ("pin.diameter", {"pin": PIN}, PIN_OF_30, 30),
    ],
)
def test_the_least_size_that_holds(bars, find, fields, N, found):
    result = bars(section="plate 100x20", find=find, N=N, **fields)
    assert result.ok
    assert result.found == pytest.approx(found, rel=1e-4)


def test_a_search_passes_over_an_angle_whose_leg_cannot_take_the_hole(bars):
    bolts = {"size": "M20", "class": "8.8", "count": 2, "p1": 70}
    among = ["L 35x4", "L 40x4", "L 45x4.5"]
    assert "45" in bars(find="section", among=among, bolts=bolts).found


def welded(draw):
    section, extra = draw.choice(
        [
            ("plate 100x10", {"end": draw.random() < 0.5}),
            ("2 L 80x8", {"end": draw.random() < 0.5}),
            ("L 120x80x10", {"leg": "short"}),
            ("UPN 120", {}),
            ("CHS 114.3x5", {"slot": 41}),
            ("RHS 120x80x5", {"slot": 41, "walls": "long"}),
        ]
    )
    gusset = {"thickness": 12, "width": draw.uniform(130, 400), "length": draw.uniform(0, 200)}
    weld = {"throat": draw.uniform(3, 5), "side": 200, "gusset": gusset} | extra
    N = draw.choice([1, 1, -1]) * draw.uniform(50e3, 450e3)
    return {"section": section, "material": draw.choice(["S235", "S355"]), "weld": weld, "N": N}


def ranks(bars, members):
    return [RANK[bars(**member).status] for member in members]


# Past 150 throats, (4.9) weakens every weld of the joint as one of them grows.
@pytest.mark.parametrize("seed", range(25))
def test_a_shorter_weld_never_improves_the_verdict(bars, seed):
    draw = random.Random(seed)
    member = welded(draw)
    weld, name = member["weld"], "side"
    if "L " in member["section"]:
        weld, name = weld | {"side": None, "heel": 250, "toe": 120}, draw.choice(["heel", "toe"])
    lengths = sorted((draw.uniform(10, 450) for _ in range(8)), reverse=True)
    found = ranks(bars, (member | {"weld": weld | {name: length}} for length in lengths))
    assert found == sorted(found)


# Within one band of the table of strengths: past it, a thicker plate is of a weaker steel.
@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("end", ["weld", "bolts"])
def test_a_thinner_gusset_never_improves_the_verdict(bars, end, seed):
    draw = random.Random(seed)
    member = welded(draw)
    joint = member.pop("weld")
    if end == "bolts":
        # End and inner bolts bear alike, so the two ways of adding them in 3.7 agree.
        e1 = draw.uniform(45, 66)
        bolts = {"size": "M20", "class": "10.9", "count": 3, "e1": e1, "p1": e1 + 16.5, "e2": 45}
        joint = bolts | {"gusset": joint["gusset"] | {"e2": draw.uniform(30, 90)}}
        member["section"] = draw.choice(["2 L 100x10", "2 plate 90x15"])
    sizes = sorted((draw.uniform(2, 40) for _ in range(8)), reverse=True)
    joints = (joint | {"gusset": joint["gusset"] | {"thickness": t}} for t in sizes)
    found = ranks(bars, (member | {end: each} for each in joints))
    assert found == sorted(found)


def test_a_table_of_ends_agrees_with_its_members_one_by_one():
    draw = random.Random(1)
    rows = [
        {
            "id": str(n),
            "section": ["plate 100x10", "2 L 80x8"][n % 2],
            "material": "S355",
            "weld.throat": f"{draw.uniform(2.8, 6)} mm",
            "weld.side": f"{draw.uniform(60, 260)} mm",
            "weld.gusset.thickness": f"{draw.uniform(6, 15)} mm",
            "weld.gusset.width": f"{draw.uniform(110, 300)} mm",
            "N_Ed": f"{draw.uniform(20, 300)} kN",
        }
        for n in range(300)
    ]
    table = tirant.check_table({key: [row[key] for row in rows] for key in rows[0]}, ruleset="ec3")
    for row, status, utilisation in zip(rows, table["status"], table["utilisation"], strict=True):
        gusset = {key: row[f"weld.gusset.{key}"] for key in ("thickness", "width")}
        weld = {"throat": row["weld.throat"], "side": row["weld.side"], "gusset": gusset}
        member = {key: row[key] for key in ("id", "section", "material")}
        alone = tirant.check(member | {"weld": weld, "loads": {"ULS": row["N_Ed"]}}, ruleset="ec3")[
            0
        ]
        assert (status, utilisation) == (alone.status, pytest.approx(alone.utilisation))


@pytest.mark.parametrize(
    ("section", "weld", "found"),
    [("CHS 114.3x5", {"slot": 12}, 114.3), ("plate 200x10", {}, 200)],
)
def test_a_light_weld_is_as_short_as_the_rule_for_shear_lag_allows(bars, section, weld, found):
    result = bars(section=section, find="weld.side", N=1e5, weld={"throat": 4} | weld)
    assert result.found == pytest.approx(found, rel=1e-4)
