"""Each combined force, by the extremes and by going through every combination."""

import random

import pytest

import tirant
from support import check_one, refusal_of
from tirant.plugin import ULS, Calculation
from tirant_materials import Bar

ENGINE = tirant.Engine()
PLATE = {"section": "plate 400x20", "material": "S235", "braced": True}


def result_of(ruleset, kN, **parameters):
    loads = {action: f"{force} kN" for action, force in kN.items()}
    return check_one(ruleset, **PLATE, loads=loads, parameters=parameters)


def every_force(result):
    calc = Calculation(result.member, result.rules)
    return [each.force for each in calc.combinations(ULS)], list(calc.extremes(ULS))


@pytest.mark.parametrize(
    ("ruleset", "kN", "parameters", "N_Ed"),
    [
        ("ec3", {"G": 50, "Q": 60, "S": 80}, {"occupancy": "H"}, 67.5 + 120),
        ("ec3", {"G": 50, "Q": 90, "S": 40, "W": 30}, {"occupancy": "H"}, 67.5 + 135),
        ("ec3", {"Q": 90, "S": 40, "T": 10}, {"occupancy": "H"}, 135 + 0.9 * 10),
        ("ec3", {"Q": 90, "S": 80}, {"occupancy": "H", "psi_0_Q": 0.7}, 135),
        ("ec3", {"Q": 40, "W": 100}, {"occupancy": "F"}, 150 + 1.05 * 40),
        ("ec3", {"Q": 40, "W": 100}, {"occupancy": "G"}, 150 + 1.05 * 40),
        ("ec3", {"G": 30, "S": 40, "W": 60}, {"high_altitude": True}, 40.5 + 90 + 1.05 * 40),
        ("ec3", {"G": 100, "Q": 20}, {"consequence_class": 1}, 0.9 * 165),
        ("ec3", {"G": -10, "W": 100}, {"consequence_class": 3}, -10 + 1.1 * 150),
        ("ec3-fi", {"G": 60, "Q": 80}, {"consequence_class": 3}, 1.1 * (69 + 120)),
        ("ec3-fi", {"G": 150, "Q": 10}, {"consequence_class": 3}, 1.1 * 1.35 * 150),
        ("ec3-fi", {"G": -10, "W": 100, "S": 20}, {}, -9 + 150 + 1.05 * 20),
        ("ec3-fi", {"G": 60, "Q": 80}, {"combination": "6.10"}, 81 + 120),
        ("ec3-no", {"G": 100, "Q": 60}, {}, 0.89 * 135 + 90),
        ("ec3-no", {"G": 100, "Q": 10}, {}, 135 + 10.5),
        ("ec3-it", {"G": 100, "G2": 40, "Q": 10}, {}, 135 + 60 + 15),
        ("ec3-it", {"G": -10, "G2": -20, "W": 100}, {}, -10 - 16 + 150),
    ],
)
def test_the_combined_force(ruleset, kN, parameters, N_Ed):
    result = result_of(ruleset, kN, **parameters)
    assert result.values["N_Ed"] == pytest.approx(N_Ed * 1e3)
    assert max(every_force(result)[0]) == pytest.approx(N_Ed * 1e3)


@pytest.mark.parametrize("ruleset", ["ec3", "ec3-fi", "ec3-no", "ec3-it"])
def test_the_extremes_are_those_of_every_combination(ruleset):
    chance = random.Random(ruleset)
    actions = list(ENGINE.ruleset(ruleset).actions)
    for _ in range(40):
        kN = {a: chance.randint(-90, 90) for a in chance.sample(actions, chance.randint(2, 5))}
        parameters = {
            "occupancy": chance.choice("AEHH"),
            "consequence_class": chance.randint(1, 3),
            "combination": chance.choice(["6.10", "6.10ab"]),
        }
        every, extremes = every_force(result_of(ruleset, kN, **parameters))
        assert [max(extremes), min(extremes)] == pytest.approx([max(every), min(every)]), kN


def test_the_altitude_is_stated_only_where_snow_accompanies():
    assert "high_altitude = false is assumed." in result_of("ec3", {"S": 40, "W": 60}).warnings
    assert not any("altitude" in w for w in result_of("ec3", {"G": 40, "S": 60}).warnings)


def test_only_another_consequence_class_is_unconfirmed():
    assert not any("K_FI" in w for w in result_of("ec3", {"G": 40}).warnings)
    assert "K_FI" in result_of("ec3", {"G": 40}, consequence_class=3).warnings[-1]


def test_a_combined_force_is_said_not_to_get_the_consequence_class():
    result = result_of("ec3", {"ULS": 40}, consequence_class=3)
    assert result.values["N_Ed"] == 40e3
    assert any("consequence_class is not applied to loads.ULS" in w for w in result.warnings)


def test_only_italy_combines_G2():
    assert result_of("ec3", {"G": 40, "G2": 10}).status == "incomplete"
    assert any("as G2" in warning for warning in result_of("ec3-it", {"G": 40}).warnings)


def test_a_flag_may_be_set_as_text():
    bar = Bar(id="B", **PLATE, loads={"S": "40 kN", "W": "60 kN"})
    result = tirant.check(bar, ruleset="ec3", parameters={"high_altitude": "true"})["B"]
    assert result.values["N_Ed"] == pytest.approx(132e3)


def test_a_table_of_five_categories_opens_and_does_not_pass_a_sixth(write):
    table = "{ A = 0.5, B = 0.5, C = 0.5, D = 0.5, E = 1 }"
    write(
        "own.toml", f'extends = "ec3"\nparameters.psi_0_Q = {{ by = "occupancy", value = {table} }}'
    )
    assert result_of("own.toml", {"Q": 10, "W": 100}).values["N_Ed"] == pytest.approx(157.5e3)
    assert result_of("own.toml", {"Q": 10, "W": 100}, occupancy="F").status == "incomplete"


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ('apart = { action = "Q", from = "X" }', 'no action "X"'),
        ('apart = { action = "Q", from = "G" }', "always acts"),
        ('apart = { action = "Q", from = "Q" }', "from itself"),
        ('apart = { action = "Q", from = "T", when = { occupancy = "h" } }', "not spelt"),
        ('unfavourable.ULS = "occupancy"', "not a number"),
        ('unfavourable.ELU = "K_FI"', "ELU"),
        ('reminders.X = "Mind"', "reminders.X"),
        ('parameters.xi = { by = "high_altitude", value = { true = 1 } }', "do not match"),
    ],
)
def test_a_faulty_rule_is_refused(write, line, said):
    write("own.toml", f'extends = "ec3"\n{line}')
    assert said in refusal_of("own.toml", **PLATE)
