"""Standard shapes, named groups, and loads on chords."""

import math
import tomllib

import pytest

import tirant
from support import ROOT, run_tirant

PRATT = {
    "shape": "pratt",
    "span": 12,
    "panels": 4,
    "depth": 2,
    "section": "square 80",
    "material": "S235",
    "held": "all",
    "loads": {"ULS": {"top": {"plan": "2 kN/m"}}},
}
ROOF = PRATT | {"span": 16, "depth": 6, "end_depth": 0}
"""Each slope is 10 m long."""


def response_of(report):
    return report.structures[0].responses["ULS"]


@pytest.mark.parametrize("end_depth", [None, 0, 1])
@pytest.mark.parametrize(
    ("shape", "panels"),
    [
        *((shape, panels) for shape in ("pratt", "howe", "x-braced") for panels in (2, 6)),
        *(("warren", 1), ("warren", 4), ("warren", 5), ("fink", 4), ("fink", 8)),
        *(("king-post", 2), ("king-post", 4)),
    ],
)
def test_each_shape_is_stable_and_its_top_chord_covers_the_span(solve, shape, panels, end_depth):
    fields = {"shape": shape, "panels": panels, "end_depth": end_depth}
    solved = solve(PRATT | fields).structures[0]
    assert [R for _, R in solved.responses["ULS"].reactions.values()] == pytest.approx([12e3] * 2)
    assert max(y for _, y in solved.truss.nodes.values()) == pytest.approx(2000)
    assert shape == "x-braced" or solved.truss.redundancy == 0
    assert {group.name for group in solved.groups} <= {"top", "bottom", "posts", "diagonals"}


@pytest.mark.parametrize("end_depth", [None, 0])
@pytest.mark.parametrize(("shape", "sign"), [("pratt", 1), ("howe", -1)])
def test_weight_pulls_pratt_diagonals_and_pushes_howe_ones(solve, shape, sign, end_depth):
    solved = solve(PRATT | {"shape": shape, "panels": 6, "end_depth": end_depth}).structures[0]
    (diagonals,) = (group for group in solved.groups if group.name == "diagonals")
    assert all(sign * solved.responses["ULS"].forces[bar.name] > 0 for bar in diagonals.bars)


def test_a_chord_takes_the_moment_over_the_depth_and_purlins_spare_it_any_bending(solve):
    chord = solve(PRATT)["T/T1-T2"]
    assert chord.values["N_Ed"] == pytest.approx(-2000 * 12**2 / 8 / 2)
    assert "M_z_Ed" not in chord.values


@pytest.mark.parametrize(
    ("load", "reactions"),
    [
        ({"plan": "1 kN/m"}, (0, 8, 8)),
        ({"weight": "1 kN/m"}, (0, 10, 10)),
        ({"weight": "0.5 kN/m2", "spacing": 4}, (0, 20, 20)),
        ({"plan": "0.5 kPa"}, (0, 24, 24)),
        ({"plan": "1 kN/m", "side": "left"}, (0, 6, 2)),
        ({"plan": "1 kN/m", "from": 1, "to": 7}, (0, 4.5, 1.5)),
        ({"normal": "-1 kN/m"}, (0, -8, -8)),
        # 10 kN square to the left slope, 5 m up it: 50 kN·m about B0.
        ({"normal": "1 kN/m", "side": "left"}, (-6, 8 - 50 / 16, 50 / 16)),
        ([{"plan": "1 kN/m"}, {"weight": "1 kN/m"}], (0, 18, 18)),
    ],
)
def test_each_measure_of_a_line_load_reaches_the_supports(solve, load, reactions):
    found = response_of(solve(ROOF | {"spacing": 6, "loads": {"ULS": {"top": load}}})).reactions
    assert (*found["B0"], found["B4"][1]) == pytest.approx([1000 * R for R in reactions], abs=1e-6)


def test_a_group_may_take_whole_chords_or_single_bars_out_of_them(solve):
    groups = [
        {"bars": ["top", "bottom"], "section": "square 60"},
        {"bars": ["T1-T2", "T3-T2"], "section": "square 70", "name": "middle"},
    ]
    report = solve(PRATT | {"groups": groups})
    sides = [report[f"T/{bar}"].member.section.name for bar in ("T0-T1", "B1-B2", "T2-T3", "B1-T1")]
    assert sides == ["square 60", "square 60", "square 70", "square 80"]
    assert response_of(report).reactions["B0"][1] == pytest.approx(12_000)
    bill = report.to_dict()["trusses"][0]["groups"]
    assert [group["name"] for group in bill] == ["top + bottom", "middle", "posts", "diagonals"]
    assert bill[1]["length"]["value"] == 6000
    assert f"middle: 2 × square 70; 6 m, {7850 * 0.07**2 * 6:.1f} kg" in str(
        report.structures[0].summary()[2]
    )


def test_a_chord_may_be_held_by_name(solve):
    report = solve(PRATT | {"held": "top"})
    assert (report["T/T1-T2"].status, report["T/B1-T1"].status) == ("pass", "incomplete")


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"shape": "prat"}, "Did you mean pratt"),
        ({"span": None}, "span: This field is missing"),
        ({"panels": None}, "panels: This field is missing"),
        ({"panels": 5, "end_depth": 1}, "panels: The ridge needs a node"),
        ({"shape": "king-post", "panels": 6}, "panels: A king-post truss has 2"),
        ({"nodes": {"A": [0, 0]}}, "nodes: The shape makes the nodes"),
        ({"groups": {"tops": {}}}, 'groups.tops: Unknown group "tops". Did you mean top'),
        ({"groups": [{"bars": ["T0-T3"]}]}, 'The truss has no bar "T0-T3"'),
        ({"groups": [{"bars": "top"}, {"bars": "top"}]}, "groups[2].bars: The bar top is given"),
        ({"groups": {"top": {"section": "HEA 201"}}}, "groups.top.section: Unknown"),
        ({"loads": {"G": {"topp": {"plan": "1 kN/m"}}}}, 'loads.G.topp: Unknown group "topp"'),
        ({"loads": {"G": {"top": [0, -1]}}}, "loads.G.top: A group of bars takes a line load"),
    ],
)
def test_one_fault_gives_one_line(refusal, change, expected):
    (line,) = refusal(PRATT | change).splitlines()
    assert expected in line


def test_init_prints_the_nodes_and_bars_that_a_shape_makes(solve):
    settings = ["shape=pratt", "span=16", "panels=4", "depth=600 cm", "end_depth=0"]
    (written,) = tomllib.loads(run_tirant("init", "truss", *settings).stdout)["truss"]
    fixed = {"find": None, "among": None, "self_weight": None, "section": "square 80"}
    printed = response_of(solve(written | fixed | {"loads": ROOF["loads"]}))
    assert printed.forces == pytest.approx(response_of(solve(ROOF)).forces)
    assert solve(written).ok


def test_the_roof_is_sized_from_twenty_lines_and_fits_the_schema():
    import jsonschema

    from tirant_truss.job import schema

    example = ROOT / "examples/pratt-roof.toml"
    text = example.read_text(encoding="utf-8")
    assert len([line for line in text.splitlines() if line]) <= 22
    assert jsonschema.Draft202012Validator(schema()).is_valid(tomllib.loads(text)["truss"])
    report = tirant.check(example)
    solved = report.structures[0]
    assert report.ok
    assert [bool(group.found) for group in solved.groups] == [True] * 4
    roofing = 0.35 * 6 * 2 * math.hypot(12, 1.2) * 1000
    assert solved.responses["G"].reactions["B0"][1] == pytest.approx(
        (roofing + 9.81 * solved.mass) / 2
    )
    assert solved.responses["S"].forces["T3-T4"] == pytest.approx(
        -3600 * 24**2 / 8 / 2.4 * math.hypot(1, 0.1)
    )
