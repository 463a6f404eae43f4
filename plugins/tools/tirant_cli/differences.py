"""One job under several rulesets, and what makes its results differ."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs

from tirant import Engine, InputError, Job, MemberResult, Report, Status
from tirant.analysis import Options, Session
from tirant.plugin import AREA, FORCE, Formula, Message, Problem
from tirant.reporting import Ruleset, Setting, Value, worst


class Cause(NamedTuple):
    """One reason for a difference. `sort` is parameter, replacement, checks or combination."""

    sort: str
    name: str
    text: Message


class Difference(NamedTuple):
    """Why a member's result under `ruleset` is not the one under `reference`."""

    ruleset: str
    reference: str
    causes: tuple[Cause, ...]


class Row(NamedTuple):
    """One member under each ruleset; None where the ruleset does not cover its kind."""

    id: str
    kind: str
    results: Mapping[str, MemberResult | None]
    differences: tuple[Difference, ...]

    def differing_values(self) -> dict[str, list[Value | None]]:
        """The forces and areas that several rulesets compute, and on which they disagree."""
        tables = [{} if result is None else result.values for result in self.results.values()]
        found = {}
        for symbol in dict.fromkeys(symbol for values in tables for symbol in values):
            first, *others = (values[symbol] for values in tables if symbol in values)
            differs = not all(math.isclose(first, other, rel_tol=1e-4) for other in others)
            if differs and first.dimension.name in (FORCE.name, AREA.name):
                found[symbol] = [values.get(symbol) for values in tables]
        return found


class SideBySide(NamedTuple):
    """The reports by ruleset, and the same results by member."""

    reports: Mapping[str, Report]
    rows: tuple[Row, ...]

    @property
    def status(self) -> Status:
        """The worst verdict under any ruleset."""
        return worst(status for label in self.reports for status in self.statuses(label))

    def statuses(self, label: str) -> list[Status]:
        """The verdicts under one ruleset. A member that it does not cover is incomplete."""
        results = (row.results[label] for row in self.rows)
        return [Status.INCOMPLETE if result is None else result.status for result in results]

    def covered(self, label: str) -> list[MemberResult]:
        """The results of the members that one ruleset covers."""
        return [result for row in self.rows if (result := row.results[label]) is not None]

    def parameters(self) -> dict[str, dict[str, Setting | None]]:
        """The parameters that some member read and on which the rulesets disagree."""
        found: dict[str, dict[str, Setting | None]] = {}
        for row in self.rows:
            covering = {label: r for label, r in row.results.items() if r is not None}
            for name in (s.name for r in covering.values() for s in r.detail.settings):
                settings = {label: r.rules.settings.get(name) for label, r in covering.items()}
                values = [_stated(setting) for setting in settings.values()]
                if any(value != values[0] for value in values):
                    found.setdefault(name, dict.fromkeys(self.reports)).update(settings)
        return dict(sorted(found.items()))


def side_by_side(engine: Engine, job: Job, runs: Mapping[str, Options]) -> SideBySide:
    """Check a job once for each labelled set of options. Raises `InputError` with every fault."""
    reports = {}
    refused: dict[Problem, list[str]] = {}
    for label, options in runs.items():
        try:
            reports[label] = Session(engine, job, options).run()
        except InputError as error:
            for problem in error.problems:
                refused.setdefault(problem, []).append(label)
    if refused:
        raise InputError(*(_blamed(p, labels, len(runs)) for p, labels in refused.items()))
    kinds = {result.id: result.kind for report in reports.values() for result in report}
    covered = {
        label: {r.id: r for r in report if r.rules.checks_for(type(r.member))}
        for label, report in reports.items()
    }
    rows = []
    for member, kind in kinds.items():
        results = {label: covered[label].get(member) for label in reports}
        rows.append(Row(member, kind, results, tuple(_differences(results, engine))))
    return SideBySide(reports, tuple(rows))


def _blamed(problem: Problem, labels: Sequence[str], runs: int) -> Problem:
    if len(labels) == runs or problem.member is None:
        return problem
    cause = Message("Under {rulesets}: {cause}", rulesets=list(labels), cause=problem.cause)
    return problem._replace(cause=cause)


def _differences(
    results: Mapping[str, MemberResult | None], engine: Engine
) -> Iterator[Difference]:
    covering = [(label, result) for label, result in results.items() if result is not None]
    for label, other in covering[1:]:
        reference, first = covering[0]
        if not _alike(first, other) or first.found != other.found:
            yield Difference(label, reference, _causes(first, other, engine))


def _alike(first: MemberResult, other: MemberResult) -> bool:
    a, b = first.utilisation, other.utilisation
    close = a == b if a is None or b is None else math.isclose(a, b)
    return close and (first.status, first.failed) == (other.status, other.failed)


def _causes(first: MemberResult, other: MemberResult, engine: Engine) -> tuple[Cause, ...]:
    """The suspects that change a result when swapped alone; all of them, if none does."""
    suspects = [*_parameters(first, other), *_replacements(first, other)]
    sides = [(r, _rechecked(r, r.rules, engine), o) for r, o in ((first, other), (other, first))]

    def matters(cause: Cause) -> bool:
        for result, before, donor in sides:
            after = _rechecked(result, _swapped(result.rules, donor.rules, cause), engine)
            if before is None or after is None or not _alike(before, after):
                return True
        return False

    decisive = [*_checks(first, other), *_combinations(first, other), *filter(matters, suspects)]
    return tuple(decisive or suspects)


def _rechecked(result: MemberResult, rules: Ruleset, engine: Engine) -> MemberResult | None:
    try:
        return engine.verify(result.member, rules)
    except InputError:
        return None


def _swapped(rules: Ruleset, donor: Ruleset, cause: Cause) -> Ruleset:
    name = cause.name
    if cause.sort == "parameter":
        return attrs.evolve(rules, settings={**rules.settings, name: donor.settings[name]})
    kept = {key: new for key, new in rules.replacements.items() if key != name}
    taken = {key: new for key, new in donor.replacements.items() if key == name}
    donated = {check.name: check for check in donor.checks if check.name == name}
    checks = tuple(donated.get(check.name, check) for check in rules.checks)
    return attrs.evolve(rules, replacements=kept | taken, checks=checks)


def _stated(setting: Setting | None) -> object:
    return None if setting is None else (setting.by, setting.value)


def _parameters(first: MemberResult, other: MemberResult) -> Iterator[Cause]:
    for name in dict.fromkeys(s.name for r in (first, other) for s in r.detail.settings):
        before, after = (_stated(r.rules.settings.get(name)) for r in (first, other))
        if before and after and before != after:
            old, new = _as_read(first, name), _as_read(other, name)
            yield Cause(
                "parameter", name, Message("{name} {old} → {new}", name=name, old=old, new=new)
            )


def _as_read(result: MemberResult, name: str) -> Message:
    stated = result.rules.settings[name]
    read = next((s for s in result.detail.settings if s.name == name), stated)
    if isinstance(stated.value, Formula) and read.value is not stated.value:
        return Message("{value} ({origin})", value=read.printed, origin=stated.printed)
    return read.printed


def _replacements(first: MemberResult, other: MemberResult) -> Iterator[Cause]:
    replaced = (first.rules.replacements, other.rules.replacements)
    for name in dict.fromkeys([*replaced[0], *replaced[1]]):
        old, new = (table[name].name if name in table else name for table in replaced)
        if old != new:
            yield Cause("replacement", name, Message("{new} replaces {name}", new=new, name=old))


def _checks(first: MemberResult, other: MemberResult) -> Iterator[Cause]:
    before, after = ([check.id for check in result.checks] for result in (first, other))
    if added := [check for check in after if check not in before]:
        yield Cause("checks", "added", Message("checks {ids}", ids=added))
    if dropped := [check for check in before if check not in after]:
        yield Cause("checks", "dropped", Message("does not check {ids}", ids=dropped))
    differently = []
    for shared in dict.fromkeys(check.partition(".")[0] for check in before if check in after):
        # Two codes may give one id to different rules.
        old, new = (
            [check.name for check in r.rules.checks_for(type(r.member)) if check.id == shared]
            for r in (first, other)
        )
        if old and new and old != new:
            differently.append(shared)
    if differently:
        yield Cause("checks", "changed", Message("has its own rules for {ids}", ids=differently))


def _combinations(first: MemberResult, other: MemberResult) -> Iterator[Cause]:
    if first.rules.combinations == other.rules.combinations:
        return
    checks = (first.governing_check, other.governing_check)
    old, new = (check.combination if check else None for check in checks)
    if old and new and old.label() != new.label():
        text = Message("governing combination {old} → {new}", old=old.label(), new=new.label())
        yield Cause("combination", "", text)
