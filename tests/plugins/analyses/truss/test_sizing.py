"""`find` on the groups of a truss."""

import pytest

from tirant_truss import design

SIDES = [10, 14, 20, 25, 30, 40, 50, 60, 80, 100, 130, 160, 200]
SQUARES = [f"square {side}" for side in SIDES]


def sized(truss, **fields):
    groups = [{"bars": group["bars"]} for group in truss["groups"]]
    sought = {"groups": groups, "find": "section", "among": SQUARES}
    return truss | sought | {"loads": {"G": truss["loads"]["ULS"]}} | fields


def fixed(truss, sections):
    groups = [g | {"section": s} for g, s in zip(truss["groups"], sections, strict=True)]
    return truss | {"groups": groups, "find": None, "among": None}


def found_in(report):
    return [group.found for group in report.structures[0].groups]


def utilisations(report):
    return pytest.approx({result.id: result.utilisation for result in report}, rel=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_no_lighter_candidate_passes(solve, random_truss, seed):
    truss = sized(random_truss(seed, extra=seed // 3), self_weight=seed % 2 == 1)
    report = solve(truss)
    assert report.ok
    found = found_in(report)
    for i, section in enumerate(found):
        for lighter in SQUARES[: SQUARES.index(section)]:
            assert not solve(fixed(truss, [*found[:i], lighter, *found[i + 1 :]])).ok


@pytest.mark.parametrize("seed", range(8))
def test_the_results_are_those_of_the_truss_with_the_sections_found(solve, random_truss, seed):
    truss = sized(random_truss(seed, extra=1 + seed % 4), self_weight=True)
    report = solve(truss)
    again = solve(fixed(truss, found_in(report)))
    assert report.ok
    assert {result.id: result.utilisation for result in again} == utilisations(report)
    assert report.structures[0].responses == again.structures[0].responses


@pytest.mark.parametrize("seed", range(8))
def test_a_search_cut_short_still_reports_a_truss_under_its_own_forces(
    solve, random_truss, monkeypatch, seed
):
    monkeypatch.setattr(design, "MOST_ROUNDS", 1)
    truss = sized(random_truss(seed, extra=3), self_weight=True)
    report = solve(truss)
    again = solve(fixed(truss, [group.make.section for group in report.structures[0].groups]))
    assert {result.id: result.utilisation for result in again} == utilisations(report)
    assert report.ok == again.ok
    assert "none settled" in str(report.warnings[0])


def test_a_choice_that_goes_round_in_a_cycle_ends_on_the_one_that_passes(solve, triangle):
    # The tie's own weight cancels an uplift: when heavy it is hardly loaded, and when light it is.
    truss = triangle | {
        "nodes": {"A": [0, 0], "B": [0, -100]},
        "supports": {"A": "pin", "B": "roller-x"},
        "bars": ["A-B"],
        "braced": True,
        "sigma_adm": "5 MPa",
        "self_weight": True,
        "find": "section",
        "among": ["square 10", "square 50"],
        "loads": {"G": {"B": [0, 9.6]}},
    }
    report = solve(truss, "rdm")
    assert (report.ok, found_in(report)) == (True, ["square 50"])
    assert report["T/A-B"].values["N"] == pytest.approx(7850 * 9.81 * 0.05**2 * 50 - 9600)
    assert "none settled" in str(report.warnings[0])


def test_a_least_area_carries_its_own_weight(solve, triangle):
    hanger = triangle | {
        "nodes": {"A": [0, 0], "B": [0, -1000]},
        "supports": {"A": "pin", "B": "roller-x"},
        "bars": ["A-B"],
        "section": None,
        "sigma_adm": "100 MPa",
        "self_weight": True,
        "find": "section.area",
        "loads": {"G": {"B": [0, -100]}},
    }
    bar = solve(hanger, "rdm")["T/A-B"]
    assert bar.ok
    assert bar.found == pytest.approx(100_000 / (100 - 7.85e-6 * 9.81 * 1e6 / 2), rel=1e-4)


def test_a_group_that_states_its_section_keeps_it_and_the_mass_adds_up(solve, triangle):
    groups = [{"bars": ["A-B"], "section": "square 60"}, {"bars": ["A-C", "C-B"]}]
    fields = {"bars": None, "section": None, "groups": groups, "braced": True}
    report = solve(triangle | fields | {"find": "section", "among": ["square 7", "square 6"]})
    # 10 kN needs 42.6 mm² of S235.
    assert found_in(report) == [None, "square 7"]
    mass = 7850e-6 * (3600 * 8 + 49 * 10)
    assert report.structures[0].mass == pytest.approx(mass)
    assert f"total mass {mass:.1f} kg" in str(report.structures[0].summary()[0])


def test_a_group_for_which_nothing_passes_fails(solve, triangle):
    report = solve(triangle | {"find": "section", "among": ["square 5", "square 8"]})
    assert {(result.status, result.found) for result in report} == {("fail", None)}
    assert "the nearest miss is square 8" in report["T/A-C"].reasons[0]


def test_no_section_qualifies_for_a_strut_that_is_not_held(solve, triangle):
    report = solve(triangle | {"held": None, "find": "section", "among": SQUARES})
    assert (report["T/A-C"].status, report["T/A-C"].found) == ("fail", None)
