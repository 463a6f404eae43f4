"""Temperature, settlement, the deflection limit, and sizing to that limit."""

import itertools

import pytest

import tirant
from support import ROOT

EA = 210_000 * 2500
TWO_PINS = {"supports": {"A": "pin", "B": "pin"}}
SAG_PER_KN = 1000 * ((2 / 3) ** 2 * 8000 + 2 * (5 / 6) ** 2 * 5000) / EA
"""Of the triangle's apex, by virtual work."""


def test_a_warmed_tie_between_two_pins_is_compressed_and_the_rafters_only_move(solve, triangle):
    report = solve(triangle | TWO_PINS | {"temperature_change": "10 K", "loads": None})
    response = report.structures[0].responses["T"]
    N = -12e-6 * 10 * EA
    assert response.forces == {"A-B": pytest.approx(N), "A-C": 0, "C-B": 0}
    assert report["T/A-B"].values["N_Ed"] == pytest.approx(1.5 * N)
    assert response.displacements["C"][1] == pytest.approx(12e-6 * 10 * 5000 * 5 / 3)


def test_temperatures_may_be_alternatives_among_the_loads(solve, triangle):
    loads = {"T": [{"temperature_change": "10 K"}, {"temperature_change": "-20 K"}]}
    tie = solve(triangle | TWO_PINS | {"loads": loads})["T/A-B"]
    assert list(tie.member.loads.T) == pytest.approx([-12e-5 * EA, 24e-5 * EA])


def test_an_even_warming_that_nothing_restrains_gives_no_force(solve, random_truss):
    truss = random_truss(3, extra=3) | {"temperature_change": "50 K", "loads": None, "held": None}
    truss["nodes"]["N1"][1] = 0
    report = solve(truss)
    assert set(report.structures[0].responses["T"].forces.values()) == {0}
    assert report.ok


@pytest.mark.parametrize("seed", range(4))
def test_pynite_agrees_on_a_settlement(solve, pynite, random_truss, seed):
    truss = random_truss(seed, extra=2)
    loads, supports = truss["loads"]["ULS"], {"N0": "pin", "N1": "roller", "N3": "pin"}
    truss |= {"supports": supports, "loads": {"G": loads}}
    responses = solve(truss | {"settlement": {"N3": "12 mm"}}).structures[0].responses
    settled = pynite(truss | {"moved": {"N3": ("DY", -12)}}, loads)[0]
    assert responses["G"].forces == pytest.approx(settled, rel=1e-6, abs=1e-2)
    assert responses["G"].displacements["N3"] == (0, -12)
    assert responses["G_0"].forces == pytest.approx(pynite(truss, loads)[0], rel=1e-6, abs=1e-2)


def test_no_bar_counts_on_the_relief_of_a_settlement(solve, triangle):
    # The prop under C takes the load until it sinks; then the rafters do.
    propped = {
        "nodes": triangle["nodes"] | {"D": [4, -1]},
        "bars": [*triangle["bars"], "C-D"],
        "supports": {"A": "pin", "B": "roller", "D": "pin"},
        "loads": {"G": {"C": [0, -12]}},
    }
    still = solve(triangle | propped)
    sunk = solve(triangle | propped | {"settlement": {"D": "0.2 mm"}})
    assert sunk["T/C-D"].utilisation == pytest.approx(still["T/C-D"].utilisation)
    assert sunk["T/A-C"].utilisation > 2 * still["T/A-C"].utilisation


def test_weight_and_settlement_join_the_permanent_action_of_any_ruleset(solve, triangle):
    fields = {"self_weight": True, "settlement": {"B": "5 mm"}, "material": "A36"}
    report = solve(triangle | fields | {"loads": {"L": {"C": [0, -12]}}}, "aisc-lrfd")
    weight = report.structures[0].mass * 9.81
    assert report["T/A-B"].values["P_r"] == pytest.approx(
        1.2 * weight * 5 / 18 * 2 / 3 + 1.6 * 8000
    )
    assert report.structures[0].responses["D"].displacements["B"][1] == -5


@pytest.mark.parametrize(
    ("limit", "mm", "status"), [("span/250", 32, "pass"), ("0.4 mm", 0.4, "fail")]
)
def test_the_deflection_is_that_of_the_characteristic_combination(
    solve, triangle, limit, mm, status
):
    loads = {"G": {"C": [0, -12]}, "Q": {"C": [0, -10]}, "S": {"C": [0, -6]}, "W": {"C": [0, 3]}}
    result = solve(triangle | {"loads": loads, "deflection_limit": limit})["T/deflection"]
    assert result.values["u"] == pytest.approx(-SAG_PER_KN * (12 + 10 + 0.5 * 6))
    assert (result.status, result.values["deflection_limit"]) == (status, pytest.approx(mm))


def test_a_sideways_or_a_thermal_movement_counts_too(solve, triangle):
    fields = {"loads": None, "temperature_change": "50 K", "deflection_limit": "4 mm"}
    result = solve(triangle | fields)["T/deflection"]
    assert (result.status, result.values["u"]) == ("fail", pytest.approx(12e-6 * 50 * 8000))


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({}, "No force is given at SLS"),
        ({"loads": {"D": {"C": [0, -900]}, "W": {"C": [0, -1]}}}, "no rule to combine D"),
        ({"loads": {"D": {"C": [0, -900]}}}, "no rule to combine D"),
        ({"loads": None}, "No load is given"),
        ({"loads": {"G": {"C": [0, -1]}}, "section": None}, "The deflection needs a section"),
    ],
)
def test_a_deflection_that_cannot_be_known_is_incomplete(solve, triangle, fields, reason):
    result = solve(triangle | fields | {"deflection_limit": "9 mm"})["T/deflection"]
    assert result.status == "incomplete"
    assert reason in result.reasons[0]


def test_three_supports_do_not_tell_the_span(refusal, solve, triangle):
    truss = triangle | {"supports": {"A": "pin", "B": "roller", "C": "roller"}}
    truss |= {"deflection_limit": "span/200", "loads": {"G": {"C": [1, 0]}}}
    assert "do not tell which length is the span" in refusal(truss)
    assert solve(truss | {"span": 4})["T/deflection"].values["deflection_limit"] == 20


@pytest.fixture
def sought(triangle):
    groups = [{"bars": ["A-B"]}, {"bars": ["A-C", "C-B"]}]
    fields = {"bars": None, "section": None, "groups": groups, "braced": True}
    return triangle | fields | {"sigma_adm": "150 MPa", "loads": {"G": {"C": [0, -12]}}}


@pytest.mark.parametrize("limit", [0.5, 0.9, 2.0])
def test_sizing_finds_the_lightest_pair_of_sections_that_keeps_to_the_limit(solve, sought, limit):
    sides = range(9, 60, 3)

    def sag(a, b):
        return 12_000 / 210_000 * ((2 / 3) ** 2 * 8000 / a**2 + 2 * (5 / 6) ** 2 * 5000 / b**2)

    stiff = [(a, b) for a, b in itertools.product(sides, sides) if sag(a, b) <= limit]
    best = min(8 * a**2 + 10 * b**2 for a, b in stiff if 8000 * 8000 / 210e3 / a**2 <= limit)
    fields = {"find": "section", "among": [f"square {side}" for side in sides]}
    report = solve(sought | fields | {"deflection_limit": f"{limit} mm"}, "rdm")
    assert report.ok
    assert report.structures[0].mass == pytest.approx(7850e-6 * best)


def test_a_free_area_comes_close_to_the_optimum(solve, sought):
    report = solve(sought | {"find": "section.area", "deflection_limit": "1 mm"}, "rdm")
    # The least volume for one movement is P·(Σ|n|·L)²/(E·δ).
    volume = 12_000 * (2 / 3 * 8000 + 2 * 5 / 6 * 5000) ** 2 / 210_000
    assert report.ok
    assert 1 <= report.structures[0].mass / (7.85e-6 * volume) < 1.01


def test_a_limit_that_no_candidate_meets_fails_and_says_so(solve, sought):
    fields = {"find": "section", "among": ["square 10", "square 12"], "deflection_limit": "1 mm"}
    report = solve(sought | fields, "rdm")
    assert (report["T/A-B"].status, report["T/deflection"].status) == ("pass", "fail")
    assert "no choice that keeps to the limit" in report["T/deflection"].reasons[0]


def test_rods_are_sized_for_the_sway(solve):
    truss = {
        "nodes": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
        "supports": {"A": "pin", "B": "pin"},
        "material": "S235",
        "held": "all",
        "deflection_limit": "2 mm",
        "loads": {"W": [{"D": [20, 0]}, {"C": [-20, 0]}]},
        "groups": [
            {"bars": ["A-D", "B-C", "D-C"], "section": "plate 1000x40", "braced": True},
            {"bars": ["A-C", "B-D"], "tension_only": True, "find": "section"}
            | {"among": [f"square {side}" for side in range(10, 30)]},
        ],
    }
    # One rod sways by 20 kN × 1.25² × 5 m/(E·A), so it needs 372 mm².
    assert solve(truss)["T/A-C"].found == "square 20"


def test_the_ten_bar_cantilever_is_within_two_per_cent_of_the_record_on_every_run():
    first, second = (tirant.check(ROOT / "examples/ten-bar.toml") for _ in range(2))
    assert first.ok
    assert first.structures[0].mass <= 1.02 * 2490.6
    assert first.to_dict() == second.to_dict()
