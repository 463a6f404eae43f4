"""Runs each `[[truss]]` of a job."""

from collections.abc import Mapping, Sequence
from functools import partial

from tirant.analysis import Findings, KeyPath, Problems, Session, as_table
from tirant.plugin import TEXT, InputError, Message, Problem, Scope, refusal
from tirant_materials import Bar
from tirant_truss.checks import clashes
from tirant_truss.design import Design, make_of
from tirant_truss.faults import of_group, of_truss
from tirant_truss.groups import Group
from tirant_truss.lightening import lightened
from tirant_truss.model import Make, Truss
from tirant_truss.reading.groups import read_groups
from tirant_truss.reading.structure import StructureReader
from tirant_truss.responses import refuse_mechanism
from tirant_truss.result import SolvedTruss
from tirant_truss.solver import Solver


def run(session: Session) -> Findings:
    """The bars of the sound trusses. The faults of the others join the session's."""
    listed = session.document.data["truss"]
    if not isinstance(listed, list | tuple):
        remedy = Message("Start each one with [[truss]], in double brackets.")
        raise refusal(Message("The trusses are not a list."), remedy)
    solved: list[SolvedTruss] = []
    taken = {entry.id for entry in session.pending}
    for position, raw in enumerate(listed):
        with session.problems.gathering("truss", position):
            problems = Problems()
            id = _read_id(as_table(raw), taken, problems) or f"[{position + 1}]"
            try:
                solved.append(_analyse(session, position, id, problems))
            except InputError as error:
                place = partial(_place, session, position)
                raise InputError(*of_truss([*problems, *error.problems], id, place)) from None
    return Findings([result for truss in solved for result in truss.results.values()], solved)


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
    makes = _makes(session, truss, groups, problems)
    if problems or len(makes) < len(groups):
        if is_whole:
            with problems.gathering():
                refuse_mechanism(Solver(truss))
        raise InputError(*problems)
    given = {i: make for i, make in enumerate(makes) if not groups[i].is_sized}
    return lightened(session, groups, Design(session, truss, groups, given).run())


def _makes(
    session: Session, truss: Truss, groups: Sequence[Group], problems: Problems
) -> list[Make]:
    """Try one unloaded bar of each group, and return the make of those that are sound."""
    makes = []
    for group in groups:
        draft = group.unloaded(truss.id)
        try:
            bar = session.check(draft).member
            assert isinstance(bar, Bar)
            if faults := list(clashes(bar, truss)):
                raise draft.locate(InputError(*faults))
            makes.append(make_of(bar))
        except InputError as error:
            problems += of_group(error, group).problems
    return makes
