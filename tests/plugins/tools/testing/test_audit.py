"""Faults of dimension: `tirant test` finds a plugin's, and Tirant's own plugins have none."""

from types import ModuleType

import pytest

import tirant
from properties.subjects import ENGINE, KINDS, report_of, starting_points
from tirant.maths import ln, minimum, sqrt, where
from tirant.plugin import (
    ULS,
    Area,
    Density,
    Force,
    Length,
    Ratio,
    Rotation,
    Stress,
    check,
    formula,
    hookimpl,
)
from tirant.testing import cases_in
from tirant_materials import Bar, gross_area, yield_strength
from tirant_testing.audit import dimension_faults, imbalance


@formula("R")
def yielding(A: Area, f_y: Stress) -> Force:
    return A * f_y


@formula("R")
def squared(A: Area, f_y: Stress) -> Force:
    return A * A * f_y


@formula("N")
def in_kN(N: Force) -> Force:
    return N / 1000


@formula("R")
def adds_unlike(A: Area, t: Length, f_y: Stress) -> Force:
    return (A + t) * f_y


@formula("k")
def takes_a_logarithm(t: Length) -> Ratio:
    return ln(t)


@formula("sigma")
def forgets_the_metre(rho: Density, omega: Rotation, r: Length) -> Stress:
    return rho * omega**2 * r**2


@formula("sigma")
def spinning(rho: Density, omega: Rotation, r: Length) -> Stress:
    return rho * omega**2 * r**2 / 1000


@formula("t")
def with_bare_limits(A: Area, t: Length) -> Length:
    return where(t > 40, 1.0, 0.9) * minimum(sqrt(A) + 2, 200)


@formula("R")
def unannotated(A: float, f_y: Stress) -> Force:
    return A * f_y


@formula("epsilon", empirical=True)
def empirical(f_y: Stress) -> Ratio:
    return sqrt(235 / f_y)


@pytest.mark.parametrize(
    ("each", "balances"),
    [
        *((f, True) for f in (yielding, spinning, with_bare_limits, unannotated, empirical)),
        *((f, False) for f in (squared, in_kN, adds_unlike, takes_a_logarithm, forgets_the_metre)),
    ],
    ids=lambda each: getattr(each, "name", ""),
)
def test_the_units_of_a_formula_must_balance(each, balances):
    assert bool(list(imbalance(each, dict.fromkeys(each.inputs, 3.0)))) != balances


def sound(bar, calc):
    calc.verify(calc.tension(ULS) / 2 / bar.section.total_area, yield_strength(bar, calc))


def area_for_a_stress(bar, calc):
    calc.verify(calc.tension(ULS), calc(yielding, gross_area(bar, calc), gross_area(bar, calc)))


def field_for_a_stress(bar, calc):
    calc.verify(calc.tension(ULS), calc(yielding, 1000.0, bar.section.total_area))


def unbalanced(bar, calc):
    calc.verify(calc.tension(ULS), calc(squared, gross_area(bar, calc), yield_strength(bar, calc)))


def stress_from_kN(bar, calc):
    calc.verify(calc.tension(ULS) / 1e3 / bar.section.total_area, yield_strength(bar, calc))


def departures_of(write, body, ruleset='checks = ["toy.own"]'):
    plugin = ModuleType("toy")
    plugin.tirant_checks = hookimpl(lambda: [check("toy.own", Bar)(body)])
    plugin.tirant_formulas = hookimpl(lambda: [squared])
    write("toy.toml", f'{ruleset}\nparameters.strength_table = "table-3.1"')
    job = """ruleset = "toy.toml"
        [[member]]
        id = "M"
        section = "plate 100x10"
        material = "S235"
        loads = { ULS = "400 kN" }
        expect = { status = "pass" }"""
    (case,) = cases_in(write("job.toml", job), engine=tirant.Engine([plugin]))
    return " ".join(map(str, case.departures()))


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (area_for_a_stress, "a f_y that is not in MPa"),
        (field_for_a_stress, "a f_y that is not in MPa"),
        (unbalanced, "squared do not balance"),
        (stress_from_kN, "compares values in different units"),
    ],
)
def test_a_case_fails_on_a_fault_of_dimension_though_it_expects_the_pass(write, body, said):
    assert said in departures_of(write, body)
    assert departures_of(write, sound) == ""


def test_a_replacement_must_balance_too(write):
    replaced = ENGINE.formulas["ec3.plastic_resistance"].name
    ruleset = f'extends = "ec3"\nreplace."{replaced}" = "{squared.name}"'
    assert "squared do not balance" in departures_of(write, sound, ruleset)


@pytest.mark.parametrize("kind", KINDS)
def test_the_shipped_plugins_have_no_fault_of_dimension(kind):
    results = (r for subject in starting_points()[kind] for r in report_of(subject) or ())
    assert {str(f) for result in results for f in dimension_faults(result, ENGINE, ())} == set()
