"""Checks a member that has a row for each of its cases, and may have a `find`."""

from collections.abc import Mapping, Sequence

import numpy as np

from tirant import Loads, MemberResult, Status
from tirant.analysis import Draft, Session
from tirant.bulk import Array, Verdicts
from tirant.formats import Measured
from tirant.plugin import InputError, Message, Nested, refusal
from tirant_tables.blocks import Block
from tirant_tables.gaps import doubted_for_gaps

_LOADS = Nested(Loads)


def tally(session: Session, block: Block) -> tuple[Array, Array]:
    """For each row, how many actions it gives, and whether one of them is permanent."""
    count, has_permanent = np.zeros(len(block), np.int16), np.zeros(len(block), bool)
    permanent = _permanent(session)
    for action, acts in block.actions.items():
        count += acts
        has_permanent |= acts & (action in permanent)
    return count, has_permanent


def join_load_cases(session: Session, block: Block, verdicts: Verdicts) -> None:
    """Give each row that is only one load case of its member the verdict of that member."""
    if not block.actions or not block.labels.keys() >= {"id", "case"}:
        return
    count, has_permanent = tally(session, block)
    if not (count == 1).any() and len(np.unique(has_permanent[count > 0])) < 2:
        return
    members: dict[str | None, list[int]] = {}
    for row in np.flatnonzero(count).tolist():
        members.setdefault(block.label("id", row), []).append(row)
    for id, rows in members.items():
        has_cases = id and len({block.label("case", row) for row in rows}) > 1
        if has_cases and (count[rows].max() == 1 or len(set(has_permanent[rows])) > 1):
            result = worst_case(session, {str(row): (block, row) for row in rows})
            for row in rows:
                verdicts.put(row, result)


def worst_case(session: Session, rows: Mapping[str | None, tuple[Block, int]]) -> MemberResult:
    """The result of the worst case. A `find` in any one row serves for them all.

    Rows that each give one action are the member's load cases, and are combined.
    """
    drafts = {case: block.single(row) for case, (block, row) in rows.items()}
    each = ({a for a, acts in block.actions.items() if acts[row]} for block, row in rows.values())
    acting, permanent = list(filter(None, each)), _permanent(session)
    is_bare = any(draft.layers[-1].table.get("loads") is None for draft in drafts.values())
    if (len(acting) > 1 or (acting and is_bare)) and all(len(own) == 1 for own in acting):
        return _combined(session, drafts, set.union(*acting), permanent)
    result = _worst(session, drafts)
    if len(set(map(permanent.isdisjoint, acting))) > 1:
        reason = Message(
            "Some of its rows have a permanent load and some have none, so they are neither load "
            "cases nor combinations. Give one action a row, or the permanent load in every row."
        )
        return result.marked(Status.INCOMPLETE, reason)
    return result


def _permanent(session: Session) -> set[str]:
    return {action for action, sort in session.scope.data("actions").items() if sort == "permanent"}


def _actions(draft: Draft) -> Mapping[str, Sequence[float]]:
    layer = draft.layer_of("loads")
    try:
        return _LOADS.read(layer.table["loads"], layer.scope).by_action if layer else {}
    except InputError:
        return {}  # Checking the row reports it.


def _combined(
    session: Session,
    drafts: Mapping[str | None, Draft],
    actions: set[str],
    permanent: set[str],
) -> MemberResult:
    rows: dict[str, list[Sequence[float]]] = {}
    given = {}
    for case, draft in drafts.items():
        for action, forces in _actions(draft).items():
            if any(forces):
                rows.setdefault(action, []).append(forces)
                given[case] = action
    loads = {action: _together(own, adds=action in permanent) for action, own in rows.items()}
    # The rows may differ in other fields, so each one takes all the loads.
    loaded = {c: d.under(d.layers[-1]._replace(table={"loads": loads})) for c, d in drafts.items()}
    # One without a force, as for a temperature, is checked both by itself and under them.
    unloaded = {case: own for case, own in loaded.items() if _joins(drafts[case], own)}
    result = _worst(session, {**drafts, **{case: loaded[case] for case in given}}, unloaded)
    if result.case in given:
        result.case = " + ".join(str(case) for case in given)
    for action in (action for action, own in rows.items() if len(own) > 1):
        text = Message(
            "The cases of {action} are taken one at a time, and are not added.", action=action
        )
        if action in permanent:
            text = Message("The cases of {action} are taken both added and alone.", action=action)
        result = result.warned(text)
    if keys := sorted({key for draft in drafts.values() for key in _by_action(draft, actions)}):
        reason = Message(
            "{fields} is given by action on rows that are load cases: put them all in one row.",
            fields=keys,
        )
        return result.marked(Status.INCOMPLETE, reason)
    return result


def _joins(row: Draft, loaded: Draft) -> bool:
    """Whether a row has no force of its own, and can take those of the others."""
    layer = row.layers[-1]
    try:
        own = _LOADS.read(layer.table.get("loads", {}), layer.scope)
        if own.combined or any(map(any, own.by_action.values())):
            return False
        loaded.build()
    except InputError:
        return False
    return True


def _together(rows: Sequence[Sequence[float]], *, adds: bool) -> list[Measured]:
    forces = [force for row in rows for force in row]
    if adds:
        forces += [sum(map(max, rows)), sum(map(min, rows))]
    return list(map(Measured, dict.fromkeys((max(forces), min(forces)))))


def _by_action(draft: Draft, actions: set[str]) -> list[str]:
    """The other fields, such as moments, that the row gives by action."""
    tables = {k: v for k, v in draft.layers[-1].table.items() if isinstance(v, Mapping)}
    return [k for k, v in tables.items() if k != "loads" and v.keys() & actions]


def _worst(session: Session, *drafts: Mapping[str | None, Draft]) -> MemberResult:
    pairs = (pair for own in drafts for pair in own.items())
    cases, ordered = zip(*sorted(pairs, key=lambda pair: pair[1].get("find") is None), strict=True)
    if ordered[0].get("find") is None:
        results = [session.check(draft) for draft in ordered]
    else:
        _refuse_other_searches(*ordered)
        results = session.size(ordered)
    position = int(Verdicts.of(results).severity().argmax())
    results[position].case = cases[position]
    return doubted_for_gaps(session, results[position], list(zip(ordered, results, strict=True)))


def _refuse_other_searches(first: Draft, *others: Draft) -> None:
    for draft in others:
        for key in ("find", "among", "step"):
            if draft.get(key) not in (None, first.get(key)):
                cause = Message("The cases of this member ask for different searches.")
                raise draft.locate(refusal(cause, Message("Give the same in each row."), key))
