"""The hand methods: each printed equation must give the value that is printed beside it."""

import pytest

import tirant
from support import ROOT
from tirant.reporting import Given, Notation, Remark, Step

PRATT = {
    "nodes": {"A": [0, 0], "D": [4, 0], "F": [8, 0], "B": [12, 0], "C": [4, 3], "E": [8, 3]},
    "bars": ["A-D", "D-F", "F-B", "A-C", "C-E", "E-B", "C-D", "E-F", "C-F"],
    "cut": ["C-E", "C-F", "D-F"],
    "loads": {"ULS": {"C": [0, -9]}},
}
# Two triangles joined by three bars: every node has three bars.
NESTED = {
    "nodes": {"A": [0, 0], "B": [8, 0], "C": [4, 7], "P": [3, 1], "Q": [6, 2], "R": [3.5, 4]},
    "bars": ["A-B", "B-C", "C-A", "P-Q", "Q-R", "R-P", "A-P", "B-Q", "C-R"],
    "cut": ["A-P", "B-Q", "C-R"],
    "loads": {"ULS": {"Q": [2, -9], "C": [3, 0]}},
}
ARCH = {
    "nodes": {"A": [0, 0], "P": [1, 3], "C": [4, 4], "Q": [7, 3], "B": [8, 0]},
    "bars": ["A-P", "P-C", "A-C", "C-Q", "Q-B", "C-B"],
    "supports": {"A": "pin", "B": "pin"},
    "cut": [["A-P", "P-C"], ["A-C", "P-C"]],
    "loads": {"ULS": {"P": [2, -9]}},
}
CANTILEVER = {
    "nodes": {"A": [0, 0], "B": [0, 2], "C": [3, 0.5], "D": [3, 1.8], "E": [6, 1]},
    "bars": ["A-B", "A-C", "B-D", "B-C", "C-D", "C-E", "D-E"],
    "supports": {"A": "roller-x", "B": "roller-x", "C": "roller"},
    "cut": ["A-C", "B-C", "B-D"],
    "self_weight": True,
    "loads": {"G": {"E": [1, -4], "D-E": {"at": 0.3, "force": [1, -2]}}, "W": [{"D": [1, 0]}, {}]},
}
LINKED = {
    "nodes": {"A": [0, 0], "B": [0, 2], "C": [3, 0], "D": [3, 2], "E": [5, 1]},
    "bars": ["A-C", "B-D", "C-D", "C-E", "D-E"],
    "supports": {"A": "pin", "B": "pin", "E": "roller"},
    "cut": ["A-C", "B-D"],
    "loads": {"ULS": {"D": [1, -4]}},
}


def lines_of(report, heading=""):
    sections = report.structures[0].working()
    return [line for s in sections if str(s.title).startswith(heading) for line in s.lines]


def remarks_in(lines):
    return " ".join(str(line.text) for line in lines if isinstance(line, Remark))


def symbols_in(expression):
    if hasattr(expression, "operands"):
        return {name for operand in expression.operands for name in symbols_in(operand)}
    return {getattr(expression, "name", "")}


def assert_every_equation_holds(report):
    steps = [line for line in lines_of(report) if isinstance(line, Step)]
    assert steps
    for step in steps:
        assert step.trace().value == pytest.approx(step.value, rel=1e-9, abs=1e-6), step.title


@pytest.mark.parametrize("truss", [PRATT, NESTED, ARCH, CANTILEVER, LINKED])
def test_every_equation_holds_and_every_bar_is_solved(solve, triangle, truss):
    report = solve(triangle | truss)
    assert_every_equation_holds(report)
    lines = lines_of(report, "Method of joints")
    solved = {line.value.symbol for line in lines if not isinstance(line, Remark)}
    assert solved >= {f"N.{bar}" for bar in truss["bars"]}
    assert ("simultaneously" in remarks_in(lines)) == (truss in (NESTED, LINKED))


@pytest.mark.parametrize("seed", range(10))
def test_each_joint_uses_only_forces_found_before_it(solve, random_truss, seed):
    report = solve(random_truss(seed))
    assert_every_equation_holds(report)
    known = set()
    for line in lines_of(report):
        if isinstance(line, Step):
            assert {name for name in symbols_in(line.trace()) if name[:1] in "NRFXYcs"} <= known | {
                ""
            }
        if isinstance(line, Step | Given):
            known.add(line.value.symbol)
    assert sum(name.startswith("N.") for name in known) == len(report)


def test_ritter_finds_each_force_from_one_equation(solve, triangle):
    lines = lines_of(solve(triangle | PRATT), "Ritter")
    steps = {line.value.symbol: line for line in lines if isinstance(line, Step)}
    written = {symbol: Notation().render(step.trace()) for symbol, step in steps.items()}
    assert written["N.C-E"] == "M_F / d_C-E"
    assert written["N.C-F"] == "-Y / s_C-F"
    # The left reaction is 6 kN.
    by_hand = {"N.C-E": -(6 * 8 - 9 * 4) / 3, "N.C-F": (6 - 9) / 0.6, "N.D-F": 6 * 4 / 3}
    assert {symbol: steps[symbol].value / 1000 for symbol in by_hand} == pytest.approx(by_hand)


def test_zero_force_bars_are_marked(solve, triangle):
    lines = lines_of(solve(triangle | PRATT), "Method of joints")
    assert "Zero-force bars: C-D." in remarks_in(lines)
    (post,) = (line for line in lines if isinstance(line, Given) and line.value.symbol == "N.C-D")
    assert str(post.title) == "Node D, forces along y (zero-force bar)"


def test_a_redundant_truss_claims_no_method_of_joints(solve, triangle):
    report = solve(triangle | PRATT | {"supports": {"A": "pin", "B": "pin"}})
    assert not lines_of(report, "Method of joints")
    assert len(lines_of(report, "Bar forces from the stiffness equations")) > len(PRATT["bars"])
    assert_every_equation_holds(report)


def test_the_working_of_a_large_truss_is_short_and_keeps_its_cut(solve, warren):
    report = solve(warren(150) | {"cut": ["L70-L71", "U70-L70", "U69-U70"]})
    assert_every_equation_holds(report)
    assert len(lines_of(report)) < 150
    assert "The other 289 nodes are solved in the same way." in remarks_in(lines_of(report))
    assert len(lines_of(report, "Ritter")) > 6


@pytest.mark.parametrize("name", ["pratt-roof", "wind-bracing"])
def test_the_working_of_the_examples_holds(name):
    report = tirant.check(ROOT / f"examples/{name}.toml")
    assert_every_equation_holds(report)
    assert ("Slack bars: " in remarks_in(lines_of(report))) == (name == "wind-bracing")


def test_without_a_section_a_determinate_truss_still_has_its_forces_and_its_working(
    solve, triangle
):
    report = solve(triangle | PRATT | {"section": None, "material": None})
    assert_every_equation_holds(report)
    assert {result.status for result in report} == {"incomplete"}
    assert report["T/A-D"].force == pytest.approx(8000)
    assert lines_of(report, "Ritter")
