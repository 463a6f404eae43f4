"""Each fault of a plugin is named, and none gives a pass."""

import math
import sys
from types import ModuleType

import pytest

import tirant
from support import check_one, run_tirant
from tirant.plugin import ULS, Force, check, formula, hookimpl
from tirant_materials import Bar

PLATE = {"section": "plate 100x10", "material": "S235", "loads": {"ULS": "100 kN"}}
JOB = """
[[member]]
id = "P"
section = "plate 100x10"
material = "S235"
loads = { ULS = "100 kN" }
"""


def module(name, functions):
    made = ModuleType(name)
    vars(made).update(functions)
    return made


def plugin(name, **hooks):
    return module(name, {hook: hookimpl(lambda own=items: own) for hook, items in hooks.items()})


def test_a_plugin_that_fails_to_import_fails_only_the_jobs_that_need_it(install, write):
    install("acme", "import no_such_library")
    job = write("job.toml", JOB)
    unaffected, needy = (run_tirant("check", job, "-r", name) for name in ("ec3", "acme-annex"))
    listing = run_tirant("plugins")
    assert (unaffected.returncode, needy.returncode, listing.returncode) == (0, 2, 2)
    for done in (unaffected, needy, listing):
        assert "Plugin acme did not load: ModuleNotFoundError" in done.stderr
        assert "no_such_library" in done.stderr
        assert "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("hooks", "said"),
    [
        (
            {"tirant_cheks": hookimpl(lambda: ())},
            "no hook tirant_cheks. Did you mean tirant_checks",
        ),
        ({"tirant_ruleset": lambda: ()}, "Did you mean tirant_rulesets"),
        ({"tirant_checks": lambda: ()}, "tirant_checks lacks its @hookimpl"),
        ({"tirant_rulesets": hookimpl(lambda: ["a.toml"])}, "not a Path"),
        ({"tirant_checks": hookimpl(lambda: 1 / 0)}, "ZeroDivisionError"),
    ],
)
def test_a_faulty_hook_is_named_with_its_plugin(hooks, said):
    problem = str(tirant.Engine([module("acme", hooks)]).plugins[-1].problem)
    assert "Plugin acme" in problem
    assert said in problem


@pytest.mark.parametrize("order", [("north", "south"), ("south", "north")])
def test_a_name_claimed_twice_is_refused_in_either_order(write, order):
    files = {name: write(f"{name}/office.toml", 'extends = "ec3"') for name in order}
    engine = tirant.Engine(plugin(name, tirant_rulesets=[files[name]]) for name in order)
    with pytest.raises(tirant.InputError, match=r'"office" is claimed .* north, south'):
        check_one("office", engine=engine, **PLATE)
    assert check_one("ec3", engine=engine, **PLATE).ok


def test_a_plugin_cannot_take_over_a_built_in_ruleset(write):
    engine = tirant.Engine([plugin("acme", tirant_rulesets=[write("ec3.toml", "")])])
    with pytest.raises(tirant.InputError, match="acme, rulesets"):
        check_one("ec3", engine=engine, **PLATE)


@formula("N_odd")
def not_a_number() -> Force:
    return math.nan


FAULTY_CHECKS = {
    "raises": lambda bar, calc: 1 / 0,
    "exits": lambda bar, calc: sys.exit(0),
    "returns NaN": lambda bar, calc: math.nan,
    "returns a verdict": lambda bar, calc: False,
    "NaN resistance": lambda bar, calc: calc.verify(calc.tension(ULS), math.nan),
    "NaN demand": lambda bar, calc: calc.verify(math.nan, calc.tension(ULS)),
    "NaN limit": lambda bar, calc: calc.require(1.0, at_most=math.nan),
    "NaN formula": lambda bar, calc: calc.verify(calc.tension(ULS), calc(not_a_number)),
    "endless resistance": lambda bar, calc: calc.verify(calc.tension(ULS), math.inf),
}


@pytest.mark.parametrize("fault", FAULTY_CHECKS)
def test_a_faulty_check_is_named_and_never_passes(write, fault):
    faulty = check("acme.faulty", Bar)(FAULTY_CHECKS[fault])
    engine = tirant.Engine([plugin("acme", tirant_checks=[faulty])])
    write("office.toml", 'extends = "ec3"\nchecks = ["acme.faulty"]')
    result = check_one("office.toml", engine=engine, **PLATE)
    assert result.status == "incomplete"
    assert "acme.faulty" in result.reasons[0]
    assert check_one("ec3", engine=engine, **PLATE).ok


def test_a_replacement_without_a_dimension_is_refused(write):
    bare = formula("gamma_M0")(lambda: 1.0)
    engine = tirant.Engine([plugin("acme", tirant_formulas=[bare])])
    write("office.toml", f'extends = "ec3"\n[replace]\ngamma_M0 = "{bare.name}"')
    with pytest.raises(tirant.InputError, match="Annotate its result"):
        check_one("office.toml", engine=engine, **PLATE)


def test_the_names_that_a_plugin_provides_are_listed(command):
    assert "ec3.plastic_resistance N_pl_Rd(A, f_y, gamma_M0)" in command("plugins", "ec3").said
    assert "Did you mean materials?" in command("plugins", "material").said


def test_a_name_declared_twice_in_one_plugin_is_refused():
    twins = [check("acme.twin", Bar)(function) for function in (print, repr)]
    (conflict,) = tirant.Engine([plugin("acme", tirant_checks=twins)]).conflicts()
    assert 'Plugin acme declares the check "acme.twin" twice.' in conflict.text()
