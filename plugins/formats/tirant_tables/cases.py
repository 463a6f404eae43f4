"""Checks a member that has a row for each of its cases, and may have a `find`."""

from collections.abc import Mapping

from tirant import MemberResult
from tirant.analysis import Draft, Session
from tirant.bulk import Verdicts
from tirant.plugin import Message, refusal


def worst_case(session: Session, drafts: Mapping[str | None, Draft]) -> MemberResult:
    """The result of the worst case. A `find` in any one row serves for them all."""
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
