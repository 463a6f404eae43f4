"""Runs a member's checks, each with what it leaves to be tried aside."""

from tirant._members.kinds import Kind
from tirant._records.variants import as_written
from tirant._records.watching import Reads, watching
from tirant._rulesets.selectable import Check
from tirant._text.errors import InputError, Problems
from tirant._text.messages import Message
from tirant._verification.accounting import watch_unmarked
from tirant._verification.calculation import Calculation
from tirant._verification.findings import Bound, Finding, highest_utilisation
from tirant._verification.slips import Scrutiny
from tirant._verification.working import Section


def run_checks(calc: Calculation, kind: Kind) -> tuple[Check, ...]:
    """Run the ruleset's checks, then the kind's own, and return them."""
    listed = calc.ruleset.checks_for(type(calc.member))
    names = {check.name for check in listed}
    own = tuple(check for check in kind.checks if check.name not in names)
    problems, scrutiny, replaced = Problems(), Scrutiny(calc), calc.ruleset.replaced_checks
    watch_unmarked(kind.member)
    with watching(calc.reads):
        for check in listed:
            reported, remarks = len(calc.findings), len(calc.skipped) + len(calc.delegated)
            try:
                _run(calc, check)
            except InputError as error:
                problems += error.problems
                continue
            if calc.asked or check.name in replaced:
                excused = len(calc.skipped) + len(calc.delegated) > remarks
                scrutiny.examine(check, calc.findings[reported:], excused=excused)
    for check in own:
        seen: Reads = set()
        reported = len(calc.findings)
        try:
            with watching(seen):
                _run(calc, check)
        except InputError as error:
            problems += error.problems
        # What a kind reads only to warn of it was not verified.
        (calc.reads if len(calc.findings) > reported else calc.noticed).update(seen)
    problems.raise_any()
    scrutiny.conclude()
    for check, name in calc.delegated:
        if name not in calc.idle and all(finding.check.name != name for finding in calc.findings):
            reason = Message("This case needs the check {name}, which did not run.", name=name)
            calc.findings.append(Finding(check.id, check, reason=reason))
    return listed + own


def _run(calc: Calculation, check: Check) -> None:
    calc.run(check)
    for bound in calc.bounds:
        calc.section = Section(check.title, check.clause, [], check.id)
        try:
            with watching(None):
                _fail_at_best(calc, check, bound)
        except Exception as error:
            calc.recover(check, error)
        calc.close_section()


def _fail_at_best(calc: Calculation, check: Check, bound: Bound) -> None:
    """Fail the check if no choice for its missing fields lets it pass."""
    trials = []
    for choice in bound.choices:
        other = calc.aside(choice)
        other.values.update(calc.values)
        try:
            _run(other, check)
        except InputError:
            return
        failed = [finding for finding in other.findings if finding.is_failure]
        if failed:
            known = {finding.id for finding in calc.findings if finding.is_failure}
            failed = [finding for finding in failed if finding.id not in known]
        if not failed:
            return
        trials.append((highest_utilisation(failed) or 0.0, choice, other, failed))
    _, choice, other, failed = min(trials, key=lambda trial: trial[0])
    values = [
        Message("{name} = {value}", name=key, value=as_written(calc.member, key, value))
        for key, value in choice.items()
    ]
    reason = Message(
        "Check {id} fails whatever is given for {fields}: even with {values}.",
        id=failed[0].id,
        fields=bound.skipped.needs or list(choice),
        values=values,
    )
    calc.skipped.remove(bound.skipped)
    calc.findings += [*failed, Finding(failed[0].id, check, reason=reason, fails=True)]
    calc.remark(reason)
    calc.adopt(other)
