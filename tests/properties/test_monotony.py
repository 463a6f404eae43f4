"""More load, or more safety asked for, never helps."""

import pytest

from properties.subjects import KINDS, loaded, report_of, subjects, variants

LADDER = (0.05, 0.5, 1, 1.3, 2, 5, 100)
# A favourable action is the one place where a larger γ relieves the member.
RELIEVING = {"gamma_G_inf"}


def is_safety_factor(name):
    is_named_so = name.startswith("gamma_") or name.endswith(("safety_factor", "_divisor"))
    return is_named_so and name not in RELIEVING


def resistances(result):
    """The design and admissible values, and what each check sets against its demand."""
    named = {k: v for k, v in result.values.items() if k.endswith(("_Rd", "_Cd", "_adm"))}
    rated = [check for check in result.checks if check.utilisation is not None]
    return named | {(c.id, c.comparison.right.symbol): c.comparison.right for c in rated}


@pytest.mark.parametrize("kind", KINDS)
def test_larger_loads_never_turn_a_fail_into_a_pass(kind):
    for subject in variants(kind, "loads"):
        failed = {}
        for factor in LADDER:
            for result in report_of(loaded(subject, factor)) or ():
                assert not (result.ok and result.id in failed), f"{failed}, {factor}: {subject}"
                if result.status == "fail":
                    failed[result.id] = factor


@pytest.mark.parametrize("kind", KINDS)
def test_a_larger_safety_factor_never_raises_a_resistance(kind):
    for subject in subjects(kind, "factors"):
        report = report_of(subject)
        read = {s.name: s.value for result in report for s in result.detail.settings}
        for name in filter(is_safety_factor, read):
            parameters = subject.get("parameters", {}) | {name: 1.2 * read[name]}
            safer = report_of(subject | {"parameters": parameters})
            assert safer is not None, (name, subject)
            for before, after in zip(report, safer, strict=True):
                # Ductility asks that the gross section be the weaker, which a larger γ_M0 helps.
                failed = set(before.failed) - {"ductility"}
                assert not (failed and after.ok), f"{name}: {subject}"
                was, now = resistances(before), resistances(after)
                raised = [key for key in was.keys() & now.keys() if now[key] > was[key] + 1e-9]
                assert not raised, f"{name}: {subject}"
