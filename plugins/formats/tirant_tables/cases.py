"""Checks a member that has a row for each of its cases, and may have a `find`."""

from collections.abc import Mapping, Sequence

from tirant import Loads, MemberResult, Status
from tirant.analysis import Draft, Session
from tirant.bulk import Verdicts
from tirant.formats import Measured
from tirant.plugin import InputError, Message, Nested, refusal

_LOADS = Nested(Loads)


def worst_case(session: Session, drafts: Mapping[str | None, Draft]) -> MemberResult:
    """The result of the worst case. A `find` in any one row serves for them all.

    Rows that each give one action are the member's load cases, and are combined.
    """
    loads = {case: _actions(draft) for case, draft in drafts.items()} if len(drafts) > 1 else {}
    acting = {case: [a for a in own if any(own[a])] for case, own in loads.items() if own}
    permanent = {a for a, sort in session.scope.data("actions").items() if sort == "permanent"}
    if sum(map(bool, acting.values())) > 1 and all(len(own) <= 1 for own in acting.values()):
        given = {case: (own[0], loads[case][own[0]]) for case, own in acting.items() if own}
        return _combined(session, drafts, given, permanent)
    result = _worst(session, drafts)
    if len({permanent.isdisjoint(own) for own in loads.values() if own}) > 1:
        reason = Message(
            "Some of its rows have a permanent load and some have none, so they are neither load "
            "cases nor combinations. Give one action a row, or the permanent load in every row."
        )
        return result.marked(Status.INCOMPLETE, reason)
    return result


def _actions(draft: Draft) -> Mapping[str, Sequence[float]]:
    layer = draft.layer_of("loads")
    try:
        return _LOADS.read(layer.table["loads"], layer.scope).by_action if layer else {}
    except InputError:
        return {}  # Checking the row reports it.


def _combined(
    session: Session,
    drafts: Mapping[str | None, Draft],
    given: Mapping[str | None, tuple[str, Sequence[float]]],
    permanent: set[str],
) -> MemberResult:
    rows: dict[str, list[Sequence[float]]] = {}
    for action, forces in given.values():
        rows.setdefault(action, []).append(forces)
    loads = {action: _together(own, adds=action in permanent) for action, own in rows.items()}
    # The rows may differ in other fields, so each one takes all the loads.
    layers = {case: drafts[case].layers[-1]._replace(table={"loads": loads}) for case in given}
    result = _worst(session, {**drafts, **{c: drafts[c].under(layers[c]) for c in given}})
    if result.case in given:
        result.case = " + ".join(str(case) for case in given)
    for action in (action for action, own in rows.items() if len(own) > 1):
        text = Message(
            "The cases of {action} are taken one at a time, and are not added.", action=action
        )
        if action in permanent:
            text = Message("The cases of {action} are taken both added and alone.", action=action)
        result = result.warned(text)
    if keys := sorted({key for draft in drafts.values() for key in _by_action(draft, rows)}):
        reason = Message(
            "{fields} is given by action on rows that are load cases: put them all in one row.",
            fields=keys,
        )
        return result.marked(Status.INCOMPLETE, reason)
    return result


def _together(rows: Sequence[Sequence[float]], *, adds: bool) -> list[Measured]:
    forces = [force for row in rows for force in row]
    if adds:
        forces += [sum(map(max, rows)), sum(map(min, rows))]
    return list(map(Measured, dict.fromkeys((max(forces), min(forces)))))


def _by_action(draft: Draft, actions: Mapping[str, object]) -> list[str]:
    """The other fields, such as moments, that the row gives by action."""
    tables = {k: v for k, v in draft.layers[-1].table.items() if isinstance(v, Mapping)}
    return [k for k, v in tables.items() if k != "loads" and v.keys() & actions.keys()]


def _worst(session: Session, drafts: Mapping[str | None, Draft]) -> MemberResult:
    cases = sorted(drafts, key=lambda case: drafts[case].get("find") is None)
    ordered = [drafts[case] for case in cases]
    if ordered[0].get("find") is None:
        results = [session.check(draft) for draft in ordered]
    else:
        _refuse_other_searches(*ordered)
        results = session.size(ordered)
    position = int(Verdicts.of(results).severity().argmax())
    results[position].case = cases[position]
    return results[position]


def _refuse_other_searches(first: Draft, *others: Draft) -> None:
    for draft in others:
        for key in ("find", "among", "step"):
            if draft.get(key) not in (None, first.get(key)):
                cause = Message("The cases of this member ask for different searches.")
                raise draft.locate(refusal(cause, Message("Give the same in each row."), key))
