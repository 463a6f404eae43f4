"""The net under every plugin: whatever a check does or omits, a wrong pass cannot follow."""

import math
import sys
from types import ModuleType

import pytest

import tirant
from support import check_one, statuses
from tirant.plugin import (
    FORCE,
    LENGTH,
    QP,
    SLS,
    ULS,
    Force,
    Incomplete,
    Kind,
    LoadedMember,
    check,
    field,
    formula,
    hookimpl,
    record,
    resistance_factor,
)

UNSET = resistance_factor("gamma_unset", "A factor that no ruleset gives")


@record
class Link(LoadedMember):
    finish: float = field(LENGTH, "Read by no check", default=None, specialised=True)


@formula("R")
def rating(R_k: Force) -> Force:
    """Rating."""
    return R_k


def pulls(calc):
    calc.verify(calc.tension(ULS), calc(rating, 100.0))


def pushes(calc):
    calc.verify(calc.compression(ULS), calc(rating, 100.0))


def refuses_for_no_reason(calc):
    raise tirant.InputError


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Check a link under a ruleset whose two checks do what the test says."""
    bodies = {}
    checks = [
        check(f"toy.{name}", Link)(lambda link, calc, name=name: bodies[name](calc))
        for name in ("first", "second")
    ]
    plugin = ModuleType("toy")
    plugin.tirant_kinds = hookimpl(lambda: [Kind("link", Link, "Link", "")])
    plugin.tirant_checks = hookimpl(lambda: checks)
    plugin.tirant_parameters = hookimpl(lambda: [UNSET])
    engine = tirant.Engine([plugin])
    path = tmp_path_factory.mktemp("rules") / "toy.toml"
    path.write_text('extends = "ec3"\nchecks = ["toy.first", "toy.second"]')

    def run(first, second=lambda calc: None, **fields):
        bodies.update(first=first, second=second)
        fields = {"loads": {"ULS": 50}, "units": {"force": "N"}} | fields
        return check_one(str(path), engine=engine, kind="link", **fields)

    return run


@pytest.mark.parametrize(("N", "status"), [(0, "pass"), (100 + 9e-8, "pass"), (100 + 2e-7, "fail")])
def test_a_ratio_passes_up_to_one_and_a_billionth(run, N, status):
    result = run(pulls, loads={"ULS": N})
    assert (result.status, result.governing, result.utilisation) == (status, "first", N / 100)
    assert bool(result) == result.ok == (status == "pass")


@pytest.mark.parametrize(
    "broken",
    [
        lambda calc: 1 / 0,
        lambda calc: sys.exit(0),
        lambda calc: True,
        lambda calc: calc(rating, math.nan),
        lambda calc: calc.verify(calc.tension(ULS), math.nan),
        lambda calc: calc.verify(calc.tension(ULS), math.inf),
        lambda calc: calc.verify(calc.tension(ULS), FORCE.of(math.inf)),
        lambda calc: calc.verify(FORCE.of(math.nan), 1.0),
        lambda calc: calc.require(LENGTH.of(math.inf), at_least=1.0),
        refuses_for_no_reason,
        lambda calc: calc.verify(math.nan, 1.0),
        lambda calc: calc.verify(-1.0, 1.0),
        lambda calc: calc.verify(calc.tension(ULS), calc.given("L", 99.0, LENGTH, "Length")),
        lambda calc: calc.require(math.nan, at_least=1.0),
        lambda calc: calc.require(1.0),
    ],
)
def test_a_broken_check_is_named_and_never_passes(run, broken):
    result = run(pulls, broken)
    assert statuses(result) == {"first": "pass", "second": "incomplete"}
    assert result.status == "incomplete"
    assert "toy.second stopped with an error" in result.reasons[0]


@pytest.mark.parametrize("resistance", [0.0, -5.0])
@pytest.mark.parametrize("N", [0, 50])
def test_no_resistance_fails(run, resistance, N):
    result = run(lambda calc: calc.verify(calc.tension(ULS), resistance), loads={"ULS": N})
    assert (result.status, result.utilisation) == ("fail", None)


@pytest.mark.parametrize(
    ("only_check", "loads", "reason"),
    [
        (lambda calc: None, {"ULS": 50}, "verified the member's strength"),
        (lambda calc: calc.require(2.0, at_least=1.0), {"ULS": 50}, "member's strength"),
        (lambda calc: calc.verify(1.0, 2.0), {"G": 50}, "verified the member's strength"),
        (pulls, {}, "No load is given"),
        (pulls, {"SLS": 50}, "No force is given at ULS"),
        (pulls, {"ULS": -50}, "is compressed"),
        (pulls, {"ULS": [50, -1]}, "is compressed"),
        (pulls, {"ULS": 50, "SLS": -1}, "is compressed"),
        (pulls, {"G": 14, "W": -10}, "is compressed"),
        (pushes, {"ULS": [1, -50]}, "verified the tension"),
        (lambda calc: calc[UNSET], {"ULS": 50}, "gives no value for gamma_unset"),
        (lambda calc: calc.tension(SLS), {"QP": 50}, "No force is given at SLS"),
    ],
)
def test_what_no_check_verified_is_incomplete(run, only_check, loads, reason):
    result = run(only_check, loads=loads)
    assert result.status == "incomplete"
    assert reason in result.reasons[0]


def test_a_relief_that_never_reverses_the_force_needs_no_compression_check(run):
    assert run(pulls, loads={"G": 15, "W": -10}).ok


def test_the_service_force_stands_in_for_the_quasi_permanent_one(run):
    result = run(lambda calc: calc.verify(calc.tension(QP), 100.0), loads={"SLS": 50})
    assert (result.status, result.utilisation) == ("pass", 0.5)


def test_the_most_used_check_governs_and_gives_the_force(run):
    result = run(pulls, pushes, loads={"ULS": [50, -70]})
    assert (result.governing, result.utilisation, result.values["N_Ed"]) == ("second", 0.7, -70)
    assert result.values["N_Ed"].dimension is FORCE


def test_a_failure_outranks_incomplete(run):
    def gives_up(calc):
        raise Incomplete("Out of range.")

    assert run(pulls, gives_up).reasons == ("Out of range.",)
    assert run(pulls, gives_up, loads={"ULS": 101}).status == "fail"


@pytest.mark.parametrize(
    "detail", [lambda calc: calc.require(9.0, at_most=1.0), lambda calc: calc.fail("No.")]
)
def test_detailing_fails_outside_the_utilisation(run, detail):
    result = run(pulls, detail)
    assert (result.failed, result.governing, result.utilisation) == (("second",), "first", 0.5)


def test_a_case_left_to_a_check_that_does_not_run_is_incomplete(run):
    assert run(lambda calc: calc.leave_to("toy.second"), pulls).ok
    assert (
        "needs the check toy.third"
        in run(lambda calc: calc.leave_to("toy.third"), pulls).reasons[0]
    )


def test_an_optional_check_is_listed_and_strict_mode_needs_it(run):
    def optional(calc):
        calc.not_checked("finish")

    result = run(pulls, optional)
    assert (result.status, result.not_checked) == ("pass", (("second", ("finish",)),))
    assert run(pulls, optional, strict=True).status == "incomplete"


def test_a_field_that_no_check_reads_draws_a_warning(run):
    assert run(pulls, finish="1 mm").warnings == ("Ruleset toy does not read finish.",)


def test_forces_already_combined_rest_on_no_rule_of_combination():
    bar = {"section": "plate 100x10", "material": "S235"}
    assert check_one("ec3-uk", loads={"ULS": "9 kN"}, **bar).warnings == ()
    assert "combination" in check_one("ec3-uk", loads={"G": "9 kN"}, **bar).warnings[-1]


def pulls_then_pushes(link, calc):
    calc.verify(calc.tension(ULS), 100.0)
    calc.verify(calc.compression(ULS), 10.0)


def pushes_then_pulls(link, calc):
    calc.verify(calc.compression(ULS), 100.0)
    calc.verify(calc.tension(ULS), 10.0)


@pytest.mark.parametrize(
    ("body", "N", "status"),
    [
        (pulls_then_pushes, -50, "incomplete"),
        (pulls_then_pushes, 50, "pass"),
        (pulls_then_pushes, [50, -50], "fail"),
        (pushes_then_pulls, 50, "incomplete"),
        (pushes_then_pulls, -50, "pass"),
        (pushes_then_pulls, 0, "pass"),
    ],
)
def test_a_check_of_both_signs_cannot_end_before_the_one_that_acts(tmp_path, body, N, status):
    plugin = ModuleType("toy")
    plugin.tirant_checks = hookimpl(lambda: [check("toy.both", LoadedMember)(body)])
    path = tmp_path / "toy.toml"
    path.write_text('extends = "ec3"\nchecks = ["toy.both"]')
    bar = {"section": "round 20", "material": "S235", "braced": True, "units": {"force": "N"}}
    result = check_one(str(path), engine=tirant.Engine([plugin]), loads={"ULS": N}, **bar)
    assert result.status == status
