"""`find` in a table: all its members by all their candidates, as the rows of one run on columns."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial

import attrs
import numpy as np

from tirant import InputError, Member, MemberResult
from tirant.analysis import Draft, Session
from tirant.bulk import Array, BulkRun, Rows, Stack, Verdicts, partition, screen, stack
from tirant.plugin import TEXT, Candidate
from tirant_sizing.directives import directive, settled
from tirant_sizing.paths import field_path

_TRIALS_AT_ONCE = 2**18


def size_rows(
    session: Session, blocks: Iterable[Rows], count: int
) -> tuple[Verdicts, Callable[[int], MemberResult], Callable[[], Iterable[Rows]]]:
    """The verdicts on the rows; what gives the full result of one; and the rows as they were sized.

    A row for which the columns find nothing that passes is left to the search of one member.
    """
    run = BulkRun(session, count)
    owners: list[tuple[_Block, int]] = []
    sized: list[_Block] = []
    for rows in blocks:
        sized.append(block := _Block(session, rows, len(owners), count))
        run.add(block.as_chosen())
        owners += ((block, row) for row in range(rows.size))
    verdicts = run.finish()

    @cache
    def code_with(code: int, found: str) -> int:
        return verdicts.code_of(attrs.evolve(verdicts.samples[code], found=found))

    for position, (block, row) in enumerate(owners):
        if chosen := block.candidate(row):
            if verdicts.samples[code := int(verdicts.codes[position])].ok:
                verdicts.codes[position] = code_with(code, chosen.name)
            else:
                block.give_up(row)
                verdicts.put(position, block.result(row))
    return verdicts, lambda row: _Block.result(*owners[row]), partial(map, _Block.as_chosen, sized)


class _Choice:
    """The candidates of one search, lightest first. A number has none: it is sought alone."""

    def __init__(self, draft: Draft) -> None:
        self.candidates: Sequence[Candidate] = ()
        self._name = directive(draft, "find", TEXT.read)
        reader = field_path(draft, self._name).reader
        if reader.quantity() is None and draft.layer_of("step") in (None, draft.layers[0]):
            candidates = directive(draft, "among", reader.candidates)
            self.candidates = sorted(candidates, key=lambda candidate: candidate.weight)
        values = [candidate.value for candidate in self.candidates]
        self.stacked = stack(values) if values else Stack([], list)

    def given(self, draft: object, value: object) -> Draft:
        """The draft with that value, and no search."""
        assert isinstance(draft, Draft)
        return field_path(draft, self._name).set_in(settled(draft), value)


class _Block:
    """Some rows, with the search of each and the rank of its candidate; -1 if it has none."""

    def __init__(self, session: Session, rows: Rows, done: int, total: int) -> None:
        self._session, self._rows = session, rows
        self._choices: list[_Choice] = []
        self._searches = np.full(rows.size, -1)
        self._ranks = np.full(rows.size, -1)
        known: dict[str, int] = {}
        for group in partition(np.arange(rows.size), rows.keys) if rows.size else ():
            draft = rows.single(int(group[0]))
            if isinstance(draft, Draft) and draft.get("find") is not None and _merges(rows, group):
                key = repr([draft.kind.name, *map(draft.get, ("find", "among", "step"))])
                if key not in known:
                    known[key] = self._add_choice(draft)
                self._searches[group] = known[key]
        for number, choice in enumerate(self._choices):
            members = np.flatnonzero(self._searches == number)
            at_once = max(1, _TRIALS_AT_ONCE // len(choice.candidates))
            for start in range(0, len(members), at_once):
                self._choose(choice, members[start : start + at_once])
                if session.options.progress:
                    session.options.progress(done, total)

    def candidate(self, row: int) -> Candidate | None:
        """The first that the columns did not rule out."""
        rank = self._ranks[row]
        return None if rank < 0 else self._choices[self._searches[row]].candidates[rank]

    def give_up(self, row: int) -> None:
        """Its candidate does not pass after all."""
        self._ranks[row] = -1

    def result(self, row: int) -> MemberResult:
        """The full result of a row."""
        result, chosen = self._session.check(self._single(row)), self.candidate(row)
        return attrs.evolve(result, found=chosen.name) if chosen else result

    def as_chosen(self) -> Rows:
        """The rows, with its candidate in place of the search in each that has one."""
        rows, ranks = self._rows, self._ranks
        searches = np.where(ranks < 0, -1, self._searches)
        keys = [*rows.keys, searches]
        for number, choice in enumerate(self._choices):
            own = np.where(searches == number, ranks, 0)
            keys += [key[own] for key in choice.stacked.keys]

        def merged(group: Array) -> Draft | Member:
            if (number := searches[group[0]]) < 0:
                return rows.merged(group)
            choice = self._choices[int(number)]
            return choice.given(rows.merged(group), choice.stacked.at(ranks[group]))

        return rows._replace(keys=keys, merged=merged, single=self._single)

    def _single(self, row: int) -> Draft:
        draft, chosen = self._rows.single(row), self.candidate(row)
        assert isinstance(draft, Draft)
        return self._choices[self._searches[row]].given(draft, chosen.value) if chosen else draft

    def _add_choice(self, draft: Draft) -> int:
        try:
            choice = _Choice(draft)
        except InputError:
            return -1  # The search of each member reports it.
        if not choice.candidates:
            return -1
        self._choices.append(choice)
        return len(self._choices) - 1

    def _choose(self, choice: _Choice, members: Array) -> None:
        rows, count = self._rows, len(choice.candidates)
        owners, ranks = np.repeat(members, count), np.tile(np.arange(count), len(members))
        candidates = choice.stacked.through(ranks)

        def merged(group: Array) -> Draft:
            return choice.given(rows.merged(owners[group]), candidates.at(group))

        def single(row: int) -> Draft:
            return choice.given(rows.single(int(owners[row])), choice.candidates[row % count].value)

        keys = [*(key[owners] for key in rows.keys), *candidates.keys]
        finer = [*(key[owners] for key in rows.finer), ranks]
        trials = Rows(len(owners), keys, merged, single, finer)
        self._ranks[members] = screen(self._session, trials, count)


def _merges(rows: Rows, group: Array) -> bool:
    """Rows that cannot be columns would gain nothing, and may have more to them than checks."""
    try:
        rows.merged(group[:1])
    except (InputError, NotImplementedError):
        return False
    return True
