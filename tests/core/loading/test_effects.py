"""Load cases with moments and stations, and analyses that solve each combination."""

import math

import pytest

import tirant
from tirant.plugin import ULS, Effect, LoadCase, check, hookimpl
from tirant_materials import Bar


@check("made_up.interaction", Bar)
def interaction(bar, calc):
    """A linear sum against 1000 kN and 10 kN·m."""
    for combination in calc.combinations(ULS, "M_y"):
        for effect in combination.effects:
            calc.under(combination, effect)
            calc.verify(abs(effect.N) / 1e6 + abs(effect.M_y) / 1e7, 1)


class Interaction:
    @hookimpl
    def tirant_checks(self):
        return [interaction]


def case(*stations, name=""):
    return LoadCase(tuple(Effect(N * 1e3, M * 1e6) for N, M in stations), name)


def result_of(loads, ruleset="ec3", **fields):
    fields = {"section": "plate 200x20", "material": "S235", "braced": True} | fields
    bar = Bar(id="M", loads=loads, **fields)
    return tirant.check(bar, ruleset=ruleset, engine=tirant.Engine([Interaction()]))["M"]


@pytest.fixture
def bending(write):
    return write("bending.toml", 'extends = "ec3"\nchecks = ["made_up.interaction"]')


def test_a_moment_that_no_check_answers_for_is_not_verified(write):
    tension = write("tension.toml", 'checks = ["ec3.gross-yield"]\n[parameters]\ngamma_M0 = 1')
    result = result_of({"ULS": case((100, 1))}, tension, f_y=235)
    assert result.status == "incomplete"
    assert "also carries M_y" in result.reasons[-1]


def test_a_check_answers_only_for_what_it_names(write):
    only = write("only.toml", 'checks = ["made_up.interaction"]')
    result = result_of({"ULS": LoadCase((Effect(1e3, M_y=1e5, V_z=1e3),))}, only)
    assert result.status == "incomplete"
    assert "also carries V_z," in result.reasons[-1]


def test_the_worst_combination_need_not_have_the_greatest_force(bending):
    loads = {"G": case((100, -2)), "Q": case((200, -1)), "W": [case((-10, 7), name="WX")]}
    worst = next(c for c in result_of(loads, bending).checks if c.id == "interaction")
    # By hand: G favourable, W leading, Q accompanying gives 295 kN and 7.45 kN·m.
    assert worst.utilisation == pytest.approx(0.295 + 0.745)
    assert str(worst.combination.label()) == "6.10: G + 1.5 W + 1.05 Q"
    assert worst.combination.case == "WX"


def test_actions_are_combined_station_by_station():
    result = result_of({"G": case((100, 0), (10, 0)), "Q": case((10, 0), (100, 0))})
    assert result.values["N_max"] == pytest.approx(13.5e3 + 150e3)
    assert result.values["N_min"] == pytest.approx(10e3)
    assert result.ok


def test_cases_at_different_stations_are_not_added():
    result = result_of({"G": case((1, 0), (1, 0)), "Q": case((1, 0), (1, 0), (1, 0))})
    assert result.reasons == ("The load cases are not given at the same stations.",)


def test_an_analysis_solves_each_combination():
    def slack_in_compression(factored):
        return max(0.0, sum(factor * own.effects[0].N for own, factor in factored)) * 2

    G, W = (LoadCase((Effect(N),), solve=slack_in_compression) for N in (-20e3, 40e3))
    result = result_of({"G": G, "W": W})
    assert (result.values["N_max"], result.values["N_min"]) == (2 * (60e3 - 20e3), 0)
    assert str(result.governing_check.combination.label()) == "6.10: G + 1.5 W"


def test_a_hanging_bar_keeps_its_moment(bending):
    result = result_of({"G": case((100, 1))}, bending, hanging=True, length=10_000)
    weight = 7850e-9 * 9.81 * 4000 * 10_000
    worst = next(c for c in result.checks if c.id == "interaction")
    assert worst.utilisation == pytest.approx(1.35 * ((100e3 + weight) / 1e6 + 0.1))


def test_a_case_that_is_not_finite_is_refused():
    with pytest.raises(tirant.InputError, match="no usable effects"):
        tirant.Loads(ULS=case((1, math.nan)))


def test_members_that_differ_only_in_a_moment_are_not_taken_for_each_other(write):
    only = write("only.toml", 'checks = ["made_up.interaction"]')
    bars = [
        Bar(id=str(n), section="round 20", loads={"ULS": case((100, 20 * (n % 2)))})
        for n in range(600)
    ]
    report = tirant.check(bars, ruleset=only, engine=tirant.Engine([Interaction()]))
    assert [result.ok for result in report] == [True, False] * 300
