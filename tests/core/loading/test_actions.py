"""Rulesets that declare their own actions, and state combinations term by term."""

import itertools
import random

import pytest

import tirant
from support import check_one
from tirant.plugin import FORCE, Many, Several, coefficient, field, hookimpl, record, signed
from tirant_materials import Bar

RULES = """
extends = "ec3"
actions = { D = "permanent", L = "variable", Lr = "variable", R = "variable", E = "variable" }

[[combination]]
state = "ULS"
name = "a"
symbol = "N_Ed"
terms = [{ D = 1.4 }]

[[combination]]
state = "ULS"
name = "b"
symbol = "N_Ed"
terms = [{ D = 1.2 }, { Lr = 1.6, R = 1.5 }, { L = 1.0, W = 0.5 }]

[[combination]]
state = "ULS"
name = "c"
symbol = "N_Ed"
only_with = "E"
terms = [{ D = 0.9 }, { D = [-0.2, "site"] }, { E = 1.0 }]
"""
PLATE = {"section": "plate 100x20", "material": "S235", "braced": True}


class Site:
    @hookimpl
    def tirant_parameters(self):
        return [coefficient("site", "Acceleration at the site", 0, 3)]


@pytest.fixture
def check(write):
    engine = tirant.Engine([Site()])

    def run(loads, rules=RULES, **fields):
        ruleset = str(write("own.toml", rules))
        loads = {"units": {"force": "kN"}, **loads}
        return check_one(ruleset, engine=engine, loads=loads, **PLATE, **fields)

    return run


def test_one_action_of_each_term_acts(check):
    result = check({"D": 10, "Lr": 20, "R": 20, "L": 5, "W": 30})
    assert result.values["N_Ed"] == pytest.approx(12e3 + 32e3 + 15e3)
    assert str(result.governing_check.combination.label()) == "b: 1.2 D + 1.6 Lr + 0.5 W"
    assert result.ok


def test_the_extremes_are_those_of_a_plain_search(check):
    chance = random.Random(1)
    for _ in range(30):
        D, Lr, R, L, W, E = ([chance.uniform(-40, 40) for _ in range(2)] for _ in range(6))
        roof = [0, *(1.6 * x for x in Lr), *(1.5 * x for x in R)]
        floor = [0, *L, *(0.5 * x for x in W)]
        sums = [1.4 * d for d in D] + [0.7 * d + e for d in D for e in (0, *E)]
        sums += [1.2 * d + a + b for d, a, b in itertools.product(D, roof, floor)]
        loads = {"D": D, "Lr": Lr, "R": R, "L": L, "W": W, "E": E}
        result = check(loads, parameters={"site": 1})
        assert result.utilisation == pytest.approx(max(map(abs, sums)) / 470)


def test_a_value_that_is_left_to_the_job_is_needed_only_with_its_action(check):
    assert check({"D": 10}).ok
    result = check({"D": 10, "E": 5})
    assert result.status == "incomplete"
    assert "no value for site" in result.reasons[0]


def test_an_action_that_only_a_service_rule_combines_is_not_verified(check):
    result = check({"D": 10, "Q": 900})
    assert result.status == "incomplete"
    assert result.reasons == ("Ruleset own has no rule to combine Q.",)


def test_a_further_permanent_action_takes_the_factors_of_its_role(check):
    rules = 'extends = "ec3"\nactions.G3 = "permanent"'
    result = check({"G": 10, "G3": [-4, -6], "Q": 10}, rules)
    assert result.values["N_Ed"] == pytest.approx(13.5e3 - 4e3 + 15e3)


def test_a_member_may_name_the_ruleset_that_declares_its_action(write):
    own = write("own.toml", 'extends = "ec3"\nactions.G3 = "permanent"')
    member = {"id": "M", "ruleset": str(own), "loads": {"G3": "100 kN"}, **PLATE}
    assert tirant.check({"member": [member]})["M"].values["N_Ed"] == pytest.approx(135e3)


def test_a_load_of_a_subclass_that_no_rule_combines_is_not_verified():
    @record
    class WithImpact(tirant.Loads):
        A: Several[float] = field(Many(signed(FORCE)), "Impact", default=())

    bar = Bar(id="M", loads=WithImpact(G=1e3, A=1e7), **PLATE)
    assert tirant.check(bar, ruleset="ec3")["M"].reasons == (
        "Ruleset ec3 has no rule to combine A.",
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("{ E = 1.0 }", "{ X = 1.0 }", 'no action "X"'),
        ("{ E = 1.0 }", "{ E = 1.0 }, { E = 0.3 }", "in two terms"),
        ("{ D = 1.4 }", "{ D = 1.4, L = 1 }", "always acts"),
        ('"site"', '"sight"', "sight"),
        ('R = "variable"', 'R = "variable", ULS = "variable"', "name of an action"),
        ('name = "a"', 'name = "a"\nleading = []', "term by term"),
    ],
)
def test_a_faulty_rule_is_refused(check, old, new, words):
    with pytest.raises(tirant.InputError, match=words):
        check({"G": 1}, RULES.replace(old, new))
