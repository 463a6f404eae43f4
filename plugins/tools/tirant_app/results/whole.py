"""What only a run of the whole job can tell: its own faults, and what its files bring."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tirant import Report
from tirant.plugin import Problem
from tirant_app.jobs.editions import JOB, MEMBER, Entry, Table
from tirant_app.results.rows import Row, row_of
from tirant_app.results.runs import Outcome, Runner, among_others, keys_of


class Whole(NamedTuple):
    """`rows` are the members that no entry describes, worst first. `shares` go by entry key."""

    head: Table
    outcome: Outcome
    rows: Sequence[Row] = ()
    shares: Mapping[str, tuple[Table, Outcome]] = {}

    def share_of(self, head: Table, entry: Entry) -> Outcome | None:
        """The outcome of a member, if it is still as this run had it."""
        table, outcome = self.shares.get(entry.key, (None, None))
        return outcome if head is self.head and table is entry.table else None


def check_whole(runner: Runner, head: Table, members: Sequence[Entry]) -> Whole:
    """Run the head with `members`. One member's faults do not hide the results of the others."""
    outcome = runner.outcome(head, members)
    faults: dict[str, list[Problem]] = {}
    general: list[Problem] = []
    by_id = {entry.id: entry for entry in members}
    for problem in outcome.problems:
        keys = keys_of(problem)
        if keys and keys[0] == MEMBER and len(keys) > 1:
            faults.setdefault(members[int(keys[1])].key, []).append(problem)
        elif keys and problem.member in by_id:
            faults.setdefault(by_id[problem.member].key, []).append(problem)
        elif keys != () or members:
            # The one fault that has no key at all is that of a job without members.
            general.append(problem)
    sound = [entry for entry in members if entry.key not in faults]
    if outcome.problems and members and (sound or "table" in head):
        outcome = runner.outcome(among_others(head), sound)
    shares = {e.key: (e.table, Outcome(None, faults[e.key])) for e in members if e.key in faults}
    report = outcome.report
    shares |= {entry.key: (entry.table, outcome.of_member(entry.id)) for entry in sound}
    rows = [] if report is None else _rows(report, by_id)
    return Whole(head, Outcome(report, general, outcome.warnings), rows, shares)


def _rows(report: Report, described: Mapping[str, Entry]) -> list[Row]:
    return sorted(
        row_of(JOB, id, sample.status, ratio, sample, child=id)
        for id, _, ratio, sample in report.outlines()
        if id not in described
    )
