"""The rulesets against ASCE 7-22's combinations, written out again as plain sums."""

import random

import pytest

from tirant.units import kip

ACTIONS = ("L", "Lr", "S", "R", "W", "E")
S_DS = 1.2


def lrfd(pick, D, L, Lr, S, R, W, E):
    roof, E_v = pick(0.5 * Lr, 0.3 * S, 0.5 * R), 0.2 * S_DS * D
    yield from (1.4 * D, 1.2 * D + 1.6 * L + roof, 1.2 * D + W + L + roof, 0.9 * D + W)
    yield 1.2 * D + pick(1.6 * Lr, S, 1.6 * R) + pick(L, 0.5 * W)
    if E is not None:
        yield from (1.2 * D + E_v + E + L + 0.15 * S, 0.9 * D - E_v + E)


def asd(pick, D, L, Lr, S, R, W, E):
    roof, E_v = pick(Lr, 0.7 * S, R), 0.2 * S_DS * D
    yield from (D, D + L, D + roof, D + 0.75 * (L + roof), D + 0.6 * W, 0.6 * (D + W))
    yield D + 0.75 * (L + roof) + 0.45 * W
    if E is not None:
        yield from (D + 0.7 * (E_v + E), 0.6 * D + 0.7 * (E - E_v))
        yield D + 0.525 * (E_v + E) + 0.75 * L + 0.1 * S


@pytest.mark.parametrize(("ruleset", "sums"), [("aisc-lrfd", lrfd), ("aisc-asd", asd)])
def test_the_greatest_and_the_least_force(aisc, ruleset, sums):
    draw = random.Random(7)
    for _ in range(150):
        given = {a: draw.uniform(-30, 30) for a in ACTIONS if draw.random() < 0.6}
        D = draw.uniform(-30, 30)
        result = aisc(
            "W8x21", None, ruleset, loads={"D": D, **given}, braced=True, parameters={"S_DS": S_DS}
        )
        demands = {check.id: check.comparison.left / kip for check in result.checks}
        for check, pick, sign in (("yield", max, 1), ("buckling", min, -1)):
            acting = {a: pick(given.get(a, 0), 0) for a in ACTIONS}
            acting["E"] = acting["E"] if "E" in given else None
            expected = max(sign * pick(sums(pick, D, **acting)), 0)
            assert demands.get(check, 0) == pytest.approx(expected)


def test_an_earthquake_needs_the_acceleration_of_the_site(aisc):
    result = aisc("W8x21", loads={"D": 10, "E": 5})
    assert result.status == "incomplete"
    assert "S_DS" in result.reasons[0]


def test_the_live_load_may_count_by_half_beside_wind(aisc, us):
    result = aisc("W8x21", loads={"D": 10, "L": 10, "W": 30}, parameters={"f_L": 0.5})
    assert us(result, "P_r") == 12 + 30 + 5


def test_the_actions_of_another_code_are_not_combined(aisc):
    assert aisc("W8x21", loads={"D": 10, "Q": 10}).status == "incomplete"


def test_the_weight_of_a_hanging_bar_is_dead_load(aisc, us):
    # 490 lb/ft³ × 6.16 in² is 20.96 lb/ft.
    result = aisc("W8x21", loads={"D": 1}, hanging=True, length="100 ft")
    assert us(result, "P_r") == 1.4 * 3.096
    assert result.ok
