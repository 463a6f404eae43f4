"""Checks one member, and draws the verdict from what its checks reported."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from tirant._loading.loads import LimitState, Loads, beside_N
from tirant._members.kinds import Kind
from tirant._members.members import LoadedMember, Member
from tirant._records.records import given_fields
from tirant._records.variants import as_written
from tirant._rulesets.ruleset import Ruleset
from tirant._text.dimensions import FORCE
from tirant._text.errors import InputError
from tirant._text.messages import Message
from tirant._verification.accounting import Unread, factors_not_applied, reminders, unread_fields
from tirant._verification.calculation import Calculation
from tirant._verification.endings import Incomplete
from tirant._verification.envelopes import Envelope, force_range
from tirant._verification.findings import (
    Assumption,
    Finding,
    any_failure,
    any_of,
    highest_utilisation,
)
from tirant._verification.results import CheckResult, Detail, MemberResult, Status, worst
from tirant._verification.running import run_checks


def check_member(
    member: Member,
    kind: Kind,
    ruleset: Ruleset,
    *,
    strict: bool,
    page: Callable[[Any], str | None] | None = None,
) -> MemberResult:
    """Run the ruleset's checks. Raises `InputError` if one of them refuses the member.

    `page` shows the result in a notebook.
    """
    calc = Calculation(member, ruleset)
    unread = unread_fields(calc, kind, run_checks(calc, kind))
    results = check_results(calc.findings)
    gaps = list(unverified(calc, kind, unread, strict=strict))
    rated = _most_used_first(results)
    _name_forces(calc, results)
    decisive = (*doubts(calc), *calc.decisive)
    others = (text for text in calc.warnings if text not in calc.decisive)
    detail = Detail(
        checks=results,
        values=calc.values,
        not_checked=tuple(calc.skipped),
        reasons=tuple(dict.fromkeys([*(reason for r in results for reason in r.reasons), *gaps])),
        warnings=(*decisive, *field_warnings(calc, unread), *others),
        settings=tuple(calc.settings.values()),
        unconfirmed=tuple(calc.unconfirmed),
        working=tuple(calc.sections),
        outputs=calc.outputs,
        out_of_scope=tuple(calc.beyond_scope),
        decisive=decisive,
    )
    status = worst([*(r.status for r in results), *(Status.INCOMPLETE for _ in gaps)])
    utilisation, governing = (rated[0].utilisation, rated[0].id) if rated else (None, None)
    # A search reads only the verdict of its candidates, so the other choices are tried on demand.
    full = _Assuming(detail, calc, kind) if calc.assumptions else detail
    return MemberResult(member, kind, ruleset, status, utilisation, governing, full, page=page)


def unverified(calc: Calculation, kind: Kind, unread: Unread, *, strict: bool) -> Iterator[Message]:
    """What the checks left out without saying so. This is the net under every plugin."""
    if strict and calc.skipped:
        ids = [skipped.id for skipped in calc.skipped]
        yield Message("Strict mode needs every check, and these lack data: {ids}.", ids=ids)
    try:
        loads = calc.loads
    except Incomplete as incomplete:
        if all(finding.comparison for finding in calc.findings):
            yield Message("{reason}", reason=incomplete.reason)
        return
    yield from _loads_left_out(calc, loads)
    if any(finding.comparison is None for finding in calc.findings):
        return
    if unread.weakening:
        yield Message(
            "No check of ruleset {name} read {fields}, which can weaken the member.",
            name=calc.ruleset.name,
            fields=unread.weakening,
        )
    rated = [
        f
        for f in calc.findings
        if f.comparison and f.comparison.rated and f.check not in kind.checks
    ]
    name = calc.ruleset.name
    forces = [force for state in LimitState for force in getattr(loads, state)]
    forces += [c.force for e in calc.envelopes.values() for c in (e.greatest, e.least)]
    verified = [f.combination.force for f in rated if f.combination]
    if any_of(force < 0 for force in forces) and not any_of(force < 0 for force in verified):
        yield Message(
            "The member is compressed, and ruleset {name} did not verify that.", name=name
        )
    elif not rated or (loads.characteristic and not verified):
        yield Message("No check of ruleset {name} verified the member's strength.", name=name)
    elif any_of(force > 0 for force in forces) and not any_of(force >= 0 for force in verified):
        yield Message("No check of ruleset {name} verified the tension.", name=name)


def _loads_left_out(calc: Calculation, loads: Loads) -> Iterator[Message]:
    """Actions that no rule combines, and moments or shears that no check answers for."""
    ruleset, member = calc.ruleset, calc.member
    stray = [action for action in loads.by_action if action not in ruleset.combined_actions]
    if stray and ruleset.combinations:
        yield Message(
            "Ruleset {name} has no rule to combine {actions}.", name=ruleset.name, actions=stray
        )
    elif loads.characteristic and loads.combined:
        yield Message("Actions and combined forces are mixed.")
    present = beside_N(loads)
    # A kind that makes its own loads may have dropped those that it was given.
    given = member.loads if isinstance(member, LoadedMember) else loads
    dropped = beside_N(given) - present if given is not loads else set()
    names = {name for _, name in present} - calc.answered_for | {name for _, name in dropped}
    if names:
        yield Message(
            "The member also carries {effects}, and no check of ruleset {name} verified that.",
            effects=sorted(names),
            name=ruleset.name,
        )


def doubts(calc: Calculation) -> Iterator[Message]:
    """Values that look like slips, or that have less effect than it seems."""
    yield from factors_not_applied(calc)
    for spec, value in given_fields(calc.member):
        for doubt in spec.reader.doubts(value):
            yield Message("{field}: {doubt}", field=spec.key, doubt=doubt)


def field_warnings(calc: Calculation, unread: Unread) -> Iterator[Message]:
    """Reminders on the loads, and harmless fields that none of the checks reads."""
    yield from reminders(calc)
    if unread.harmless:
        name = calc.ruleset.name
        yield Message("Ruleset {name} does not read {fields}.", name=name, fields=unread.harmless)


def otherwise_checked(calc: Calculation, kind: Kind) -> Iterator[tuple[Assumption, Calculation]]:
    """Each assumption, and the member checked again with its other value."""
    for assumption in calc.assumptions.values():
        try:
            other = calc.aside({assumption.field: assumption.otherwise})
            run_checks(other, kind)
        except InputError:
            continue
        yield assumption, other


def decisive_assumptions(calc: Calculation, kind: Kind) -> Iterator[Message]:
    """A warning for each assumption without which the member, which does not fail, would."""
    if not calc.assumptions or any_failure(calc.findings):
        return
    for (field, otherwise, meaning), other in otherwise_checked(calc, kind):
        failed = [finding for finding in other.findings if finding.is_failure]
        if not failed:
            continue
        outcome: object = list(dict.fromkeys(finding.id for finding in failed))
        if (ratio := highest_utilisation(failed)) is not None:
            shown = max(round(ratio, 3), 1.001)
            outcome = Message("{checks}, utilisation {ratio}", checks=outcome, ratio=shown)
        consequence = Message(
            "With {field} = {value} ({meaning}), the member would fail: {outcome}.",
            field=field,
            value=as_written(calc.member, field, otherwise),
            meaning=meaning if isinstance(meaning, Message) else Message(meaning),
            outcome=outcome,
        )
        if any(spec.key == field for spec, _ in given_fields(calc.member)):
            yield Message("{field} is stated, but doubtful. {what}", field=field, what=consequence)
        else:
            yield Message("{field} is not stated. {what} State it.", field=field, what=consequence)


class _Assuming:
    """Gives the detail of a result, once its assumptions are tried."""

    def __init__(self, untried: Detail, calc: Calculation, kind: Kind) -> None:
        self.untried, self._calc, self._kind = untried, calc, kind

    def __call__(self) -> Detail:
        detail, decisive = self.untried, tuple(decisive_assumptions(self._calc, self._kind))
        return detail._replace(
            warnings=(*decisive, *detail.warnings), decisive=(*decisive, *detail.decisive)
        )


def spare_assumptions(result: MemberResult, harmless: Collection[str]) -> None:
    """Spare a result the trial of its assumptions, if they are all known to be `harmless`."""
    pending = result._detail
    if isinstance(pending, _Assuming) and all(f in harmless for f in pending._calc.assumptions):
        result._detail = pending.untried


def check_results(findings: Iterable[Finding]) -> tuple[CheckResult, ...]:
    """The verdict of each check that reported something."""
    by_id: dict[str, list[Finding]] = {}
    for finding in findings:
        by_id.setdefault(finding.id, []).append(finding)
    return tuple(map(_check_result, by_id.values()))


def _check_result(findings: list[Finding]) -> CheckResult:
    statuses = []
    decisive, decisive_rank = findings[0], (False, -1.0)
    highest = None
    reasons: list[Message | str] = []
    for finding in findings:
        if finding.comparison is None:
            statuses.append(Status.FAIL if finding.fails else Status.INCOMPLETE)
            reasons.append(finding.reason)
            continue
        holds, ratio = finding.comparison.holds, finding.comparison.utilisation
        statuses.append(Status.PASS if holds else Status.FAIL)
        if ratio is not None:
            highest = ratio if highest is None else max(highest, ratio)
        elif finding.comparison.rated:
            reasons.append(Message("Check {id} finds no resistance at all.", id=finding.id))
        if (rank := (not holds, ratio or 0.0)) > decisive_rank:
            decisive, decisive_rank = finding, rank
    check = decisive.check
    return CheckResult(
        decisive.id,
        check.title,
        check.clause,
        worst(statuses),
        highest,
        decisive.comparison,
        decisive.combination,
        tuple(reasons),
    )


def _most_used_first(results: Sequence[CheckResult]) -> list[CheckResult]:
    rated = (result for result in results if result.utilisation is not None)
    return sorted(rated, key=lambda result: -(result.utilisation or 0.0))


def reported_forces(
    envelopes: Mapping[LimitState, Envelope], results: Sequence[CheckResult]
) -> Iterator[tuple[str, float]]:
    """At each limit state, the symbol and the force of the check that is most used."""
    rated = _most_used_first(results)
    for state, forces in envelopes.items():
        used = (r.combination for r in rated if r.combination and r.combination.state is state)
        yield forces.symbol, next(used, forces.largest).force


def _name_forces(calc: Calculation, results: Sequence[CheckResult]) -> None:
    for symbol, force in reported_forces(calc.envelopes, results):
        calc.values[symbol] = calc.named(force, symbol, FORCE)
    if LimitState.ULS in calc.envelopes and calc.loads.analysed:
        extremes = force_range(calc, calc.loads, LimitState.ULS)
        for symbol, force in zip(("N_max", "N_min"), extremes, strict=True):
            calc.values[symbol] = calc.named(force, symbol, FORCE)
