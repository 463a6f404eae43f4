import pytest

import tirant

ON_C = {"C": [0, -1]}
TWO_PINS = {"supports": {"A": "pin", "B": "pin"}}


def in_group(**fields):
    return {"bars": ["A-C", "C-B"], "groups": [{"bars": ["A-B"], **fields}]}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"nodes": None}, "nodes: This field is missing"),
        ({"nodes": {}}, "nodes: The truss has no node"),
        ({"nodes": [[0, 0]]}, "nodes: [[0, 0]] is not a table"),
        ({"nodes": {"A": [0, 0], "B": [8, 0], "C": [4, 3, 0]}}, "nodes.C: [4, 3, 0] is not a pair"),
        ({"nodes": {"A": [0, 0], "B": [8, 0], "C": [4, float("nan")]}}, "nodes.C: nan is not"),
        ({"nodes": {"A": [0, 0], "B": [8, 0], "C": [8, 0]}}, "bars[3]: The bar C-B has zero"),
        ({"nodes": {"A": [0, 0], "B": [8, 0], "C": [4, 3], "D": [1, 1]}}, "these nodes: D"),
        ({"bars": None}, "bars: The truss has no bar"),
        ({"bars": "A-B"}, 'bars: "A-B" is not a list'),
        ({"bars": ["A-B", "A-C", "C-B", "B-A"]}, "bars[4]: The bar B-A is given twice"),
        ({"bars": ["A-B", "A-C", "C-B", "A-A"]}, "bars[4]: The bar A-A has zero length"),
        ({"bars": ["A-B", "A-C", "C-Z"]}, 'bars[3]: Unknown node "Z"'),
        ({"bars": ["A-B", "A-C", "CB"]}, 'bars[3]: "CB" does not name a bar'),
        ({"groups": [{"bars": ["B-C"]}]}, "groups[1].bars[1]: The bar B-C is given twice"),
        ({"groups": [{"section": "round 9"}]}, "groups[1].bars: The group has no bar"),
        ({"groups": [3]}, "groups[1]: 3 is not a table"),
        ({"supports": None}, "supports: This field is missing"),
        ({"supports": {"A": "pin", "B": "fixed"}}, 'supports.B: Unknown value "fixed"'),
        ({"supports": {"A": "pin", "Z": "roller"}}, 'supports.Z: Unknown node "Z"'),
        ({"held": ["Z"]}, 'held[1]: Unknown node "Z"'),
        ({"held": True}, "held: true is not accepted"),
        ({"self_weight": "false"}, 'self_weight: "false" is not accepted'),
        ({"self_weight": True}, "self_weight: This adds an action, but the loads are already"),
        ({"selfweight": True}, "Did you mean self_weight"),
        ({"loads": {"G": ON_C, "ULS": ON_C}}, "loads: Actions and combined forces are mixed"),
        ({"loads": {"N_Ed": ON_C, "ULS": ON_C}}, "loads.ULS: This is another name for N_Ed"),
        ({"loads": {"X": ON_C}}, 'loads.X: Unknown key "X"'),
        ({"loads": {"G": "5 kN"}}, "loads.G: The loads of a truss act on its nodes"),
        ({"loads": {"W": [ON_C, {"Z": [1, 0]}]}}, 'loads.W[2].Z: Unknown node "Z"'),
        ({"loads": {"W": {"C": [[1, 0], [-1, 0]]}}}, "List alternatives on the action"),
        ({"loads": {"G": {"C": [0, "-1 m"]}}}, 'loads.G.C: "m" is not a unit of force'),
        ({"loads": {"G": {"A-B": [0, -1]}}}, "loads.G.A-B: A load on a bar has the keys"),
        ({"loads": {"G": {"A-B": {"at": 2, "force": [0, 1]}}}}, "loads.G.A-B.at: 2 is out of"),
        ({"length": 3}, "length: The truss sets the length of each bar"),
        ({"kind": "bars"}, "kind: Unknown"),
        ({"units": {"length": "kN"}}, 'units.length: "kN" is not a unit of length'),
        ({"hanging": True}, "hanging: In a truss, the weight of a bar loads the other bars"),
        ({"restrained": True, "temperature_change": "9 K"}, "restrained: In a truss"),
        ({"temperature_change": "9 K"} | TWO_PINS, "temperature_change: This adds an action"),
        ({"material": None, "f_y": "235 MPa"} | TWO_PINS, "E: The forces in a redundant truss"),
        ({"material": None, "self_weight": True, "loads": None}, "density: self_weight needs"),
        ({"find": "loads.Q"}, "find: The truss sets loads.Q"),
        (in_group(loads={"G": "1 kN"}), "groups[1].loads: The truss sets the loads"),
        (in_group(id="tie"), "groups[1].id: The truss sets the id"),
        (in_group(self_weight=True), "groups[1].self_weight: This belongs to the truss"),
        (in_group(section="HEA 201"), "groups[1].section: Unknown"),
        (in_group(units={"length": "kN"}), "groups[1].units.length"),
        (in_group(find="section", among="Z"), "groups[1].among"),
        ({"section": None} | TWO_PINS, "section: The forces in a redundant truss"),
        ({"section": None, "self_weight": True, "loads": None}, "section: self_weight needs"),
        ({"panels": 4}, "panels: This goes with shape"),
        ({"in_plane": "x"}, 'in_plane: Unknown value "x"'),
        ({"spacing": -1}, "spacing: -1 is out of range"),
        ({"deflection_limit": "span/0"}, "deflection_limit: "),
        ({"deflection_limit": "3 kN"}, 'deflection_limit: "kN" is not a unit of length'),
        ({"settlement": {"B": 0.01}}, "settlement: This adds an action"),
        ({"settlement": {"C": 0.01}}, "settlement.C: No support holds C along y"),
        ({"settlement": {"B": [0.01, 0]}}, "settlement.B: No support holds B along x"),
        ({"loads": {"G": {"A-B": {"plan": "-1 kN/m"}}}}, "G.A-B.plan: This load acts downwards"),
        ({"loads": {"G": {"A-B": {"plan": "1 kN"}}}}, 'G.A-B.plan: "1 kN" is not accepted'),
        ({"loads": {"G": {"A-B": {"plan": "1 kPa"}}}}, "G.A-B.plan: A load per area needs"),
        ({"loads": {"G": {"A-B": {"side": "left"}}}}, "G.A-B: The load has no size"),
        ({"loads": {"G": {"A-B": {"plan": "1 kN/m", "from": 9}}}}, "The load lies on no bar"),
        ({"cut": ["A-B"]}, "cut: Statics solves a cut through two or three"),
        ({"cut": ["A-B", "A-C", "C-B"]}, "cut: Cutting these bars does not part the truss"),
    ],
)
def test_one_fault_gives_one_line_with_the_truss_and_the_field(refusal, triangle, change, expected):
    (line,) = refusal(triangle | change).splitlines()
    assert line.startswith("truss T: ")
    assert expected in line


def test_a_bar_name_with_two_readings_is_refused(refusal, triangle):
    nodes = {"A": [0, 0], "B": [8, 0], "C": [4, 3], "A-B": [1, 1], "B-C": [2, 2]}
    assert "more than one pair" in refusal(triangle | {"nodes": nodes, "bars": ["A-B-C"]})


def test_a_cut_through_bars_that_meet_is_refused(refusal, warren):
    truss = warren(2) | {"cut": ["U0-L0", "U0-L1", "U0-U1"]}
    assert "meet at one point" in refusal(truss)


def test_a_default_that_clashes_with_the_analysis_is_refused(refusal, triangle):
    assert "hanging" in refusal(triangle, defaults={"hanging": True})


def test_a_fault_shared_by_2000_bars_is_told_once(refusal, warren):
    truss = warren(500)
    groups = [{"bars": truss["bars"][i::4]} for i in range(4)]
    text = refusal(truss | {"bars": None, "groups": groups, "material": "S236"})
    assert len(text.splitlines()) == 1


def test_a_fault_in_every_node_is_told_a_few_times_and_counted(refusal, warren):
    truss = warren(500)
    truss["nodes"] = dict.fromkeys(truss["nodes"], 0)
    lines = refusal(truss).splitlines()
    assert len(lines) == 11
    assert lines[-1].endswith("Faults like this from here on: 991.")


def test_a_fault_of_the_job_is_not_repeated_for_the_bars(refusal, triangle):
    assert len(refusal(triangle, "ec33").splitlines()) == 1


def test_a_truss_past_the_limits_is_refused(refusal, triangle):
    assert "over 100000 bars" in refusal(triangle | {"bars": ["A-B"] * 100_001})
    assert "over 50000 nodes" in refusal(triangle | {"nodes": dict.fromkeys(range(50_001), 0)})


def test_two_trusses_cannot_share_an_id(triangle):
    truss = triangle | {"id": "T", "units": {"length": "m", "force": "kN"}}
    with pytest.raises(tirant.InputError, match="truss T: id: This id is empty, or another"):
        tirant.check({"ruleset": "ec3", "truss": [truss, truss]})


def test_every_fault_is_told_at_once_with_its_line(tmp_path):
    job = tmp_path / "job.toml"
    job.write_text(
        """ruleset = "ec3"
        [[truss]]
        id = "roof"
        units = { length = "m", force = "kN" }
        nodes = { A = [0, 0], B = [8, 0], C = [4, 3] }
        supports = { A = "pin" }
        material = "S235"
        loads = { G = { D = [0, -1] } }
        [[truss.groups]]
        bars = ["A-B"]
        section = "round -3"
        [[truss.groups]]
        bars = ["A-C", "C-B"]
        section = "L 7Ox7"
        """
    )
    with pytest.raises(tirant.InputError) as caught:
        tirant.check(job)
    lines = [line.removeprefix(f"{job}:") for line in str(caught.value).splitlines()]
    assert [line.split(": ")[:3] for line in lines] == [
        ["8", "truss roof", "loads.G.D"],
        ["11", "truss roof", "groups[1].section"],
        ["14", "truss roof", "groups[2].section"],
        ["2", "truss roof", "The truss is a mechanism, or nearly one"],
    ]
