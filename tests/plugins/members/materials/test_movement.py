import pytest

from support import check_one, refusal_of, statuses

BAR = {"section": "plate 100x10", "material": "S235", "length": "10 m", "braced": True}
EA = 210_000 * 1000
WEIGHT = 7850 * 9.81 * 0.001 * 10


def bar(ruleset="rdm", **fields):
    return check_one(ruleset, **BAR | fields)


@pytest.mark.parametrize("ruleset", ["rdm", "ec3"])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("limit", "status"), [("2.1 mm", "pass"), ("1.9 mm", "fail")])
def test_the_size_of_the_elongation_is_limited_under_any_ruleset(ruleset, sign, limit, status):
    result = bar(ruleset, elongation_limit=limit, loads={"G": f"{sign * 42} kN"})
    assert result.values["elongation"] == pytest.approx(sign * 2)
    assert statuses(result)["elongation"] == status


def test_the_elongation_names_the_combination_that_governs_it():
    result = bar(elongation_limit="5 mm", loads={"W": ["42 kN", "-21 kN"]})
    (check,) = (check for check in result.checks if check.id == "elongation")
    assert (check.combination.force, result.values["elongation"]) == pytest.approx((42_000, 2))


def test_free_thermal_movement_adds_to_the_stretch_and_stresses_nothing():
    result = bar(temperature_change="25 K", loads={"SLS": "42 kN"})
    assert (result.values["elongation"], result.values["sigma"]) == pytest.approx((2 + 3, 42))
    alone = bar(temperature_change="-25 K")
    assert (alone.status, alone.values["elongation"]) == ("incomplete", pytest.approx(-3))


def test_cooling_is_not_counted_on_to_undo_a_stretch():
    result = bar(temperature_change="-25 K", elongation_limit="1.5 mm", loads={"SLS": "42 kN"})
    assert result.values["elongation"] == pytest.approx(-1)
    assert (result.failed, result.utilisation) == (("elongation",), pytest.approx(2 / 1.5))


def test_the_lesser_force_may_give_the_greater_movement():
    result = bar(temperature_change="-50 K", loads={"G": "21 kN", "Q": "42 kN"})
    assert result.values["elongation"] == pytest.approx(1 - 6)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("give", "prevented"), [(0, 3), (1, 2), (5, 0)])
def test_supports_that_give_relieve_the_thermal_force_but_not_past_zero(sign, give, prevented):
    result = bar(temperature_change=f"{sign * 25} K", restrained=True, support_give=f"{give} mm")
    assert result.values["N_T"] == pytest.approx(-sign * EA * prevented / 10_000)
    assert result.values["elongation"] == pytest.approx(sign * (3 - prevented))


def test_the_thermal_force_is_a_variable_action():
    held = {"temperature_change": "-25 K", "restrained": True, "loads": {"G": "10 kN"}}
    assert bar("ec3", **held).values["N_Ed"] == pytest.approx(1.35 * 10_000 + 1.5 * 63_000)
    assert bar(**held | {"temperature_change": "2 K"}).values["sigma"] == pytest.approx(10)


@pytest.mark.parametrize("ruleset", ["rdm", "ec3"])
@pytest.mark.parametrize("G", [10_000, -100, -500, -10_000])
def test_own_weight_counts_by_half_in_the_elongation_whatever_the_load(ruleset, G):
    result = bar(ruleset, hanging=True, loads={"G": f"{G} N"})
    assert result.values["elongation"] == pytest.approx((G + WEIGHT / 2) * 10_000 / EA)


def test_own_weight_joins_the_permanent_action():
    result = bar("ec3", hanging=True, loads={"G": "10 kN"})
    assert result.values["N_Ed"] == pytest.approx(1.35 * (10_000 + WEIGHT))


def test_the_foot_of_a_hanging_bar_is_compressed_before_its_top():
    assert bar(hanging=True, braced=False, loads={"W": "-100 N"}).status == "incomplete"


@pytest.mark.parametrize(
    "fields",
    [
        {"hanging": True},
        {"elongation_limit": "1 mm"},
        {"restrained": True, "temperature_change": "-5 K", "support_give": "1 mm"},
    ],
)
def test_a_missing_length_is_incomplete(fields):
    result = bar(length=None, loads={"G": "1 kN"}, **fields)
    assert result.status == "incomplete"
    assert "length" in result.reasons[0]


def test_a_temperature_that_plays_no_part_draws_one_warning():
    result = bar(length=None, temperature_change="20 K", loads={"G": "1 kN"})
    assert sum("temperature_change" in warning for warning in result.warnings) == 1


def test_an_action_cannot_join_loads_that_are_already_combined():
    assert "hanging" in refusal_of("rdm", **BAR, hanging=True, loads={"SLS": "1 kN"})
