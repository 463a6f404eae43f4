"""The slips of a plugin's author, each of which would pass an overloaded member."""

import math
from types import ModuleType

import pytest

import tirant
from support import check_one
from tirant.plugin import (
    FORCE,
    LENGTH,
    MOMENT,
    SLS,
    ULS,
    Area,
    Check,
    Force,
    Formula,
    Kind,
    Length,
    LineLoad,
    Loads,
    Ratio,
    Stress,
    check,
    field,
    formula,
    hookimpl,
    record,
)
from tirant_materials import Bar, gross_area, yield_strength

# It yields at 235 kN.
PLATE = {"section": "plate 100x10", "material": "S235"}


@formula("R")
def yielding(A: Area, f_y: Stress) -> Force:
    """Yield."""
    return A * f_y


@formula("sigma")
def stress(N: Force, A: Area) -> Stress:
    """Stress."""
    return N / A


def resistance(bar, calc):
    return calc(yielding, gross_area(bar, calc), yield_strength(bar, calc))


def engine_with(*items):
    plugin = ModuleType("toy")
    for hook, sort in (("checks", Check), ("formulas", Formula), ("kinds", Kind)):
        own = [item for item in items if isinstance(item, sort)]
        setattr(plugin, f"tirant_{hook}", hookimpl(lambda own=own: own))
    return tirant.Engine([plugin])


@pytest.fixture
def under(write):
    def run(body, *more, ruleset='checks = ["toy.own"]', informs=False, **fields):
        write("toy.toml", f'{ruleset}\nparameters.strength_table = "table-3.1"')
        engine = engine_with(check("toy.own", Bar, informs=informs)(body), *more)
        fields = PLATE | {"loads": {"ULS": "400 kN", "SLS": "200 kN"}} | fields
        return check_one("toy.toml", engine=engine, **fields)

    return run


def sound(bar, calc):
    calc.verify(calc.tension(ULS), resistance(bar, calc))


def swapped(bar, calc):
    calc.verify(resistance(bar, calc), calc.tension(ULS))


def swapped_stresses(bar, calc):
    calc.verify(yield_strength(bar, calc), calc(stress, calc.tension(ULS), gross_area(bar, calc)))


def swapped_plain_numbers(bar, calc):
    calc.verify(235.0, calc.tension(ULS) / bar.section.total_area)


def in_kilonewtons(bar, calc):
    calc.verify(calc.tension(ULS) / 1000, resistance(bar, calc))


def verifies_a_constant(bar, calc):
    calc.tension(ULS)
    calc.verify(1000.0, resistance(bar, calc))


def verifies_the_other_force(bar, calc):
    N_ser, _ = calc.tension(SLS), calc.tension(ULS)
    calc.verify(N_ser, resistance(bar, calc))


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (swapped, "gives the force as the resistance"),
        (swapped_stresses, "gives the force as the resistance"),
        (swapped_plain_numbers, "gives the force as the resistance"),
        (in_kilonewtons, "a demand in kN"),
        (verifies_a_constant, "force at ULS, and never verifies it"),
        (verifies_the_other_force, "force at ULS, and never verifies it"),
    ],
)
def test_a_force_that_is_not_the_demand_leaves_no_pass(under, body, said):
    result = under(body)
    assert result.status == "incomplete"
    assert "toy.own" in result.reasons[0]
    assert said in result.reasons[0]


def test_a_slip_is_caught_in_a_run_on_columns(write):
    write("toy.toml", 'checks = ["toy.own"]\nparameters.strength_table = "table-3.1"')
    bars = [Bar(id=f"B{n}", **PLATE, loads={"ULS": 3e5 + n}) for n in range(600)]
    engine = engine_with(check("toy.own", Bar)(swapped))
    assert tirant.check(bars, ruleset="toy.toml", engine=engine).counts() == {"incomplete": 600}


def shared_by_two(bar, calc):
    calc.verify(calc.tension(ULS) / 2, resistance(bar, calc))


def through_math(bar, calc):
    calc.verify(math.hypot(float(calc.tension(ULS)), 300e3) / 1000, 1000 / 2 + 100)


def with_a_floor(bar, calc):
    calc.verify(max(calc.tension(ULS), 500e3), 3 * resistance(bar, calc))


@pytest.mark.parametrize("body", [shared_by_two, through_math, with_a_floor])
def test_a_force_may_reach_the_demand_by_any_arithmetic(under, body):
    assert under(body).ok


def forgets_to_verify(bar, calc):
    calc(stress, calc.tension(ULS), gross_area(bar, calc))


def speaks_only_to_fail(bar, calc):
    if calc.tension(ULS) > resistance(bar, calc):
        calc.fail("It yields.")


def does_not_apply(bar, calc):
    if calc.tension(ULS) and bar.section.shape == "angle":
        sound(bar, calc)


def test_a_check_that_works_and_reports_nothing_must_say_that_it_informs(under):
    beside = {"ruleset": 'extends = "ec3"\nchecks = ["toy.own"]', "loads": {"ULS": "100 kN"}}
    assert "never verifies" in under(forgets_to_verify, **beside).reasons[0]
    assert under(forgets_to_verify, informs=True, **beside).ok
    assert under(does_not_apply, **beside).ok
    assert under(speaks_only_to_fail, **beside).ok


def test_a_replacement_must_report_where_the_original_does(under):
    ruleset = 'extends = "ec3"\nreplace.ec3.net-rupture = "toy.own"'
    silent = {"body": lambda bar, calc: None, "ruleset": ruleset, "loads": {"ULS": "220 kN"}}
    result = under(**silent, holes={"diameter": "30 mm", "across": 2})
    assert result.status == "incomplete"
    assert "replaces ec3.net-rupture reports nothing" in result.reasons[0]
    assert under(**silent).ok


@pytest.mark.parametrize(
    "weakening",
    [
        {"holes": {"diameter": "30 mm", "across": 2}},
        {"A_net": "400 mm2"},
        {"bolts": {"size": "M27", "count": 2}},
        {"thread": "M36", "section": "round 36"},
    ],
)
def test_a_code_that_never_reads_a_weakening_leaves_no_pass(under, weakening):
    assert under(sound, loads={"ULS": "220 kN"}).ok
    result = under(sound, loads={"ULS": "220 kN"}, **weakening)
    assert result.status == "incomplete"
    assert f"read {next(iter(weakening))}," in result.reasons[0]


@record
class Hanger(Bar):
    """A kind that derives from another."""

    rust: float = field(LENGTH, "Loss of thickness, which no check reads", default=None)


def test_a_field_of_a_kind_that_marks_none_warns_if_it_is_unread():
    engine = engine_with(Kind("hanger", Hanger, "Hanger", ""))
    fields = PLATE | {"kind": "hanger", "length": "1 m", "loads": {"ULS": "10 kN"}}
    assert check_one("ec3", engine=engine, **fields).warnings == ()
    rusty = check_one("ec3", engine=engine, **fields, rust="2 mm")
    assert rusty.warnings == ("Ruleset ec3 does not read rust.",)


def test_a_derived_kind_inherits_checks_and_exclusions():
    engine = engine_with(Kind("hanger", Hanger, "Hanger", "", exclusions=("No wind.",)))
    fields = PLATE | {"length": "10 m", "elongation_limit": "1 mm", "loads": {"G": "100 kN"}}
    typed = tirant.check(Hanger(id="M", **fields), ruleset="ec3", engine=engine)["M"]
    for result in (typed, check_one("ec3", engine=engine, kind="hanger", **fields)):
        assert (result.kind, result.failed) == ("hanger", ("elongation",))
        assert {"No wind.", *check_one("ec3", **fields).exclusions} == set(result.exclusions)


@record
class MoreLoads(Loads):
    crane: float = field(FORCE, "Crane", default=None)
    torque: float = field(MOMENT, "Torque", default=None)


@pytest.mark.parametrize("known", [{"G": "10 kN"}, {"ULS": "10 kN"}])
@pytest.mark.parametrize("added", [{"crane": "900 kN"}, {"torque": "90 kN*m"}])
def test_a_load_that_no_rule_combines_leaves_no_pass(known, added):
    def result(**loads):
        return tirant.check(Bar(id="M", **PLATE, loads=MoreLoads(**loads)), ruleset="ec3")["M"]

    assert result(**known).ok
    assert result(**known, **added).status == "incomplete"
    assert next(iter(added)) in " ".join(result(**known, **added).reasons)


@formula("gamma")
def by_strength(f_u: Stress) -> Ratio:
    """A factor that rises as the steel weakens."""
    return 612.5 / f_u


@formula("gamma")
def by_yield(f_y: Stress) -> Ratio:
    """The same, from a value that bearing does not take."""
    return 443.75 / f_y


@formula("gamma")
def by_ply(t: Length) -> Ratio:
    """A factor from what only its callers know."""
    return 1 + t / 100


@formula("R")
def ply_resistance(t: Length, q: LineLoad, gamma: Ratio) -> Force:
    """A caller that knows it."""
    return t * q / gamma


def joint_under(write, factor):
    write("own.toml", f'extends = "ec3"\nreplace.gamma_M2_joint = "{factor.name}"')
    gusset = {"thickness": "8 mm", "material": "S235", "e1": "60 mm", "e2": "40 mm"}
    bolts = {
        "size": "M20",
        "class": "10.9",
        "count": 2,
        "p1": "80 mm",
        "e1": "60 mm",
        "e2": "50 mm",
    }
    bar = PLATE | {"material": "S355", "bolts": bolts | {"gusset": gusset, "shear_planes": 2}}
    results = (
        check_one(name, engine=engine_with(factor), **bar, loads={"ULS": "50 kN"})
        for name in ("own.toml", "ec3")
    )
    own, usual = ({c.id: c.utilisation for c in result.checks} for result in results)
    return {id: own[id] and 1.25 * own[id] / usual[id] for id in ("bearing", "gusset-bearing")}


@pytest.mark.parametrize(
    ("factor", "bar", "gusset"),
    [(by_strength, 612.5 / 490, 612.5 / 360), (by_yield, 1.25, 443.75 / 235)],
)
def test_a_formula_for_a_parameter_is_evaluated_at_each_use(write, factor, bar, gusset):
    assert joint_under(write, factor) == pytest.approx({"bearing": bar, "gusset-bearing": gusset})


def in_calls(bar, calc):
    for t in (10.0, 25.0):
        R = calc(ply_resistance, t, 1e5, calc.parameter("gamma_M0"))
        calc.verify(calc.tension(ULS), R, part=f"{t:.0f}")


def outside_a_call(bar, calc):
    calc.verify(calc.tension(ULS), 1e6 / max(1.0, calc.parameter("gamma_M0")))


def test_a_formula_for_a_parameter_may_need_what_only_its_callers_have(under):
    ruleset = f'checks = ["toy.own"]\nreplace.gamma_M0 = "{by_ply.name}"'
    ratios = [check.utilisation for check in under(in_calls, by_ply, ruleset=ruleset).checks]
    assert ratios == pytest.approx([0.4 * 1.1, 0.16 * 1.25])
    assert (
        "needs t, which is not known" in under(outside_a_call, by_ply, ruleset=ruleset).reasons[0]
    )
