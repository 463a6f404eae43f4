"""Runs each `[[truss]]` of a job."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import cast

from tirant import MemberResult
from tirant.analysis import Findings, KeyPath, Problems, Session, as_table
from tirant.plugin import TEXT, InputError, Message, Problem, Scope, refusal
from tirant_materials import Bar
from tirant_truss.actions import Combiner, with_own_actions
from tirant_truss.bench import Bench, options
from tirant_truss.checks import clashes
from tirant_truss.faults import of_group, of_truss
from tirant_truss.groups import Group, make_of
from tirant_truss.members import Members
from tirant_truss.model import Truss
from tirant_truss.reading.groups import read_groups
from tirant_truss.reading.structure import StructureReader
from tirant_truss.responses import refuse_mechanism
from tirant_truss.result import SolvedTruss
from tirant_truss.solver import Solver
from tirant_truss.solving import solved

MOST_RODS = 2000


def run(session: Session) -> Findings:
    """The bars of the sound trusses. The faults of the others join the session's."""
    listed = session.document.data["truss"]
    if not isinstance(listed, list | tuple):
        remedy = Message("Start each one with [[truss]], in double brackets.")
        raise refusal(Message("The trusses are not a list."), remedy)
    trusses: list[SolvedTruss] = []
    taken = {entry.id for entry in session.pending}
    for position, raw in enumerate(listed):
        with session.problems.gathering("truss", position):
            problems = Problems()
            id = _read_id(as_table(raw), taken, problems) or f"[{position + 1}]"
            try:
                trusses.append(_analyse(session, position, id, problems))
            except InputError as error:
                place = partial(_place, session, position)
                raise InputError(*of_truss([*problems, *error.problems], id, place)) from None
    return Findings([result for truss in trusses for result in truss.results.values()], trusses)


def _place(session: Session, position: int, path: KeyPath) -> str:
    return session.document.place(("truss", position, *path))


def _read_id(table: Mapping[str, object], taken: set[str | None], problems: Problems) -> str | None:
    if table.get("id") is None:
        return None
    with problems.gathering("id"):
        id = TEXT.read(table["id"], Scope())
        if id in taken or not id.strip():
            cause = Message("This id is empty, or another truss or member has it.")
            problems.append(Problem("id", cause, Message("Rename the truss.")))
        taken.add(id)
        return id
    return None


def _analyse(session: Session, position: int, id: str, problems: Problems) -> SolvedTruss:
    layer = session.layer(session.document.data["truss"][position], "truss", position)
    reader = StructureReader(layer, problems)
    groups = read_groups(session, layer, position, reader, problems)
    truss, is_whole = reader.truss(id)
    groups = [group for group in groups if group.bars or problems]
    samples = _samples(session, truss, groups, problems)
    if problems or len(samples) < len(groups):
        if is_whole:
            with problems.gathering():
                refuse_mechanism(Solver(truss))
        raise InputError(*problems)
    bars = [cast(Bar, sample.member) for sample in samples]
    makes = [*map(make_of, bars)]
    if (
        sum(len(g.bars) for g, bar in zip(groups, bars, strict=True) if bar.tension_only)
        > MOST_RODS
    ):
        cause = Message("The truss has over {most} tension-only bars.", most=MOST_RODS)
        raise refusal(cause, Message("Split it into several trusses."))
    if "held" in layer.table and not truss.is_plane:
        session.warnings.append(Message("Truss {id}: held has no use in a space truss.", id=id))
    rulesets = list(dict.fromkeys(sample.rules for sample in samples))
    warms = truss.feels_strains and any(make.temperature_change for make in makes)
    truss = with_own_actions(truss, rulesets[0], warms=warms)
    combiner = Combiner(truss, rulesets, session.scope)
    return solved(Bench(session, truss, groups, Members(truss, groups, bars), combiner), makes)


def _samples(
    session: Session, truss: Truss, groups: Sequence[Group], problems: Problems
) -> list[MemberResult]:
    """Try one unloaded bar of each group, and return the results of those that are sound."""
    samples = []
    for group in groups:
        try:
            sample = _sample(session, group, truss.id)
            if faults := list(clashes(cast(Bar, sample.member), truss)):
                raise group.unloaded(truss.id).locate(InputError(*faults))
            samples.append(sample)
        except InputError as error:
            problems += of_group(error, group).problems
    return samples


def _sample(session: Session, group: Group, id: str) -> MemberResult:
    if group.is_sized:
        # The first candidate will do. If it is faulty, the whole search tells why.
        with suppress(InputError, StopIteration):
            return session.check(next(options(group, id)).group.unloaded(id))
    return session.check(group.unloaded(id))
