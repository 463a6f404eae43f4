"""The list of members: failures first, however many there are."""

import heapq
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from tirant.plugin import fold
from tirant_app.jobs.editions import MEMBER, Edition, Entry
from tirant_app.results.checker import Checker
from tirant_app.results.faults import repeated_id
from tirant_app.results.rows import INVALID, PENDING, STATES, Row, row_of
from tirant_app.results.runs import Outcome
from tirant_app.results.whole import Whole


class Standing(NamedTuple):
    """The outcomes of an edition at one moment. Those that are not ready are None."""

    edition: Edition
    outcomes: Mapping[str, Outcome | None]
    whole: Whole | None

    @classmethod
    def of(cls, edition: Edition, checker: Checker) -> "Standing":
        """As the checker has them now."""
        outcomes = {key: checker.outcome(key) for key in edition.entries}
        of_structures = {
            id
            for key, outcome in outcomes.items()
            if edition.entries[key].group != MEMBER and outcome and outcome.report is not None
            for id in outcome.report.ids()
        }
        for key, entry in edition.entries.items():
            if checker.has_namesake(entry) or (entry.group == MEMBER and entry.id in of_structures):
                outcomes[key] = Outcome(None, [repeated_id(entry.group)])
        return cls(edition, outcomes, checker.whole())

    @property
    def pending(self) -> bool:
        """Whether some result is still to come."""
        return self.whole is None or None in self.outcomes.values()

    @property
    def job_state(self) -> str:
        """What to say of the job's own fields; nothing if they are sound."""
        if self.whole is None:
            return PENDING
        return INVALID if self.whole.outcome.problems else ""

    def counts(self) -> dict[str, int]:
        """How many members are in each state, worst first. Each bar of a truss is a member."""
        counts: Counter[str] = Counter(row.state for row in (self.whole.rows if self.whole else ()))
        for outcome in self.outcomes.values():
            if outcome is None or outcome.report is None:
                counts[INVALID if outcome else PENDING] += 1
            else:
                counts.update(result.status.value for result in outcome.report)
        return {state: counts[state] for state in STATES if counts[state]}


class Lister:
    """Remembers where each line was, so that one that is being checked again stays in place."""

    def __init__(self) -> None:
        self._places: dict[str, tuple[int, float, str, str]] = {}

    def rows(self, standing: Standing, query: str, state: str, most: int) -> Sequence[Row]:
        """The first lines whose id has `query` in it, and that are in `state` if one is given."""
        entries = standing.edition.entries
        own = sorted(self._row(entries[key], each) for key, each in standing.outcomes.items())
        self._places = {row.key: row.order for row in own}
        rows: Iterable[Row] = heapq.merge(own, standing.whole.rows if standing.whole else ())
        if state:
            rows = (row for row in rows if row.state == state)
        if wanted := fold(query):
            rows = (row for row in rows if wanted in fold(row.id))
        return list(islice(rows, most))

    def _row(self, entry: Entry, outcome: Outcome | None) -> Row:
        if outcome is None:
            row = row_of(entry.key, entry.id, PENDING)
            return row._replace(order=self._places.get(entry.key, row.order))
        report = outcome.report
        if report is None:
            return row_of(entry.key, entry.id, INVALID)
        worst = report[0] if len(report) == 1 else report.worst(1)[0]
        row = row_of(entry.key, entry.id, worst.status, worst.utilisation, worst)
        return row._replace(parts=report.members)
