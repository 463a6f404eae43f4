"""EN 1990, against an enumeration of every way that the actions can be present."""

import random
from itertools import product

import pytest

from support import check_one
from tirant.plugin import QP, SLS, ULS, Calculation

OCCUPANCIES = {"A": (0.7, 0.3), "B": (0.7, 0.3), "C": (0.7, 0.6), "D": (0.7, 0.6), "E": (1, 0.8)}


def bar(loads, ruleset="ec3", **parameters):
    fields = {"section": "plate 300x20", "material": "S235", "braced": True}
    return check_one(ruleset, **fields, units={"force": "N"}, loads=loads, parameters=parameters)


def extremes(result, state):
    forces = list(Calculation(result.member, result.rules).extremes(state))
    return max(forces), min(forces)


def enumerated(loads, on_G, leading, accompanying):
    actions = [action for action in loads if action != "G"]
    for G, factor in product(loads.get("G", [0]), on_G):
        for forces in product(*([0, *loads[action]] for action in actions)):
            for leader in actions or [None]:
                yield factor * G + sum(
                    force * (leading if action == leader else accompanying)[action]
                    for action, force in zip(actions, forces, strict=True)
                )


@pytest.mark.parametrize("expression", ["6.10", "6.10ab"])
@pytest.mark.parametrize("occupancy", OCCUPANCIES)
@pytest.mark.parametrize(
    ("ruleset", "psi_0_S", "xi"),
    [("ec3", 0.5, 0.85), ("ec3-uk", 0.5, 0.925), ("ec3-no", 0.7, 0.89)],
)
def test_the_extremes_equal_those_of_every_combination(ruleset, psi_0_S, xi, occupancy, expression):
    psi_0_Q, psi_2_Q = OCCUPANCIES[occupancy]
    psi_0 = {"Q": psi_0_Q, "S": psi_0_S, "W": 0.6, "T": 0.6}
    psi_2 = {"Q": psi_2_Q, "S": 0.2 if ruleset == "ec3-no" else 0, "W": 0, "T": 0}
    full, reduced = dict.fromkeys(psi_0, 1.5), {a: 1.5 * psi for a, psi in psi_0.items()}
    rules = {
        ULS: [((1.35, 1), full, reduced)]
        if expression == "6.10"
        else [((1.35, 1), reduced, reduced), ((xi * 1.35, 1), full, reduced)],
        SLS: [((1,), dict.fromkeys(psi_0, 1), psi_0)],
        QP: [((1,), psi_2, psi_2)],
    }
    draw = random.Random(ruleset + occupancy + expression)
    for _ in range(12):
        loads = {
            action: [draw.uniform(-1e5, 1e5) for _ in range(draw.randint(1, 2))]
            for action in draw.sample("GQSWT", draw.randint(1, 5))
        }
        result = bar(loads, ruleset, combination=expression, occupancy=occupancy)
        for state, expressions in rules.items():
            forces = [force for rule in expressions for force in enumerated(loads, *rule)]
            assert extremes(result, state) == pytest.approx((max(forces), min(forces)))
            if state is ULS:
                assert result.values["N_Ed"] == pytest.approx(max(forces, key=abs))


@pytest.mark.parametrize(
    ("loads", "expression", "label"),
    [
        ({"G": 100, "Q": 10, "S": 60}, "6.10", "6.10: 1.35 G + 1.5 S + 1.05 Q"),
        ({"G": 10, "Q": 5, "W": -60}, "6.10", "6.10: G + 1.5 W"),
        ({"G": 100, "Q": 10}, "6.10ab", "6.10a: 1.35 G + 1.05 Q"),
        ({"G": 100, "Q": 80}, "6.10ab", "6.10b: 1.1475 G + 1.5 Q"),
    ],
)
def test_the_governing_combination_is_named(loads, expression, label):
    result = bar(loads, combination=expression)
    governing = next(check for check in result.checks if check.id == result.governing)
    assert str(governing.combination.label()) == label


def test_the_occupancy_is_shown_when_it_matters():
    assert bar({"Q": 10, "W": 10}).warnings == ("occupancy = A is assumed.",)
    assert bar({"G": 10, "W": 10}).warnings == ()


def test_the_quasi_permanent_factors_are_unconfirmed():
    settings = bar({"G": 1}).rules.settings
    assert all(settings[f"psi_2_{action}"].unconfirmed for action in "SWT")
    assert not settings["psi_2_Q"].unconfirmed


def test_without_a_governing_check_the_largest_force_is_reported():
    result = check_one("ec3", section="round 20", loads={"ULS": ["10 kN", "-30 kN"]})
    assert (result.governing, result.values["N_Ed"]) == (None, -30_000)


def test_no_limit_state_is_guessed_from_another():
    assert bar({"SLS": 10}).reasons == ("No force is given at ULS: add loads.ULS.",)
