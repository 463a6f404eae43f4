"""Joins an export to the members of a job, and names the case that governs each one."""

from collections.abc import Mapping
from typing import Any

from tirant import Loads, Member, MemberResult, Status
from tirant.analysis import Draft, Layer, Session, as_table
from tirant.bulk import MOST_FAULTS
from tirant.formats import Measured, field_named
from tirant.plugin import InputError, Message, Problem, nearest, quoted, refusal
from tirant_tables.exports import LABELS, Export
from tirant_tables.sheets import Origin
from tirant_tables.sources import needing_extra

_MOST_SUGGESTED = 2000
_EXTREMES = ("max", "min")


def check_with_forces(session: Session, export: Export, layer: Layer) -> list[MemberResult]:
    """Check the job's members under the greatest and the least of each exported load."""
    entries, session.pending = session.pending, []
    with needing_extra(session.document.folder / export.file):
        from tirant_tables.export_rows import read_export

    frame, origins = read_export(session, export, layer.scope)
    loads = [key for key in export.columns if key not in LABELS]
    envelopes = {row["id"]: row for row in _envelopes(frame, loads).iter_rows(named=True)}
    _account_for_strays(session, export, envelopes, {e.id for e in entries}, origins)
    results = []
    for entry in entries:
        with session.problems.gathering():
            envelope = envelopes.get(entry.id or "")
            if envelope is None:
                results.append(_without_forces(session.check(entry), export))
                continue
            result = session.check(_loaded(entry, envelope, loads, origins))
            result.case = _governing_case(result, envelope)
            results.append(result)
    return results


def _envelopes(frame: Any, loads: list[str]) -> Any:
    import polars as pl

    columns = [pl.col("row").first(), pl.col("sheet").first()]
    for key in loads:
        force, case = pl.col(key), pl.col("case")
        columns += [force.max().alias(f"{key} max"), force.min().alias(f"{key} min")]
        columns += [
            case.filter(force == force.max()).first().alias(f"{key} max case"),
            case.filter(force == force.min()).first().alias(f"{key} min case"),
        ]
    return frame.group_by("id", maintain_order=True).agg(columns)


def _account_for_strays(
    session: Session,
    export: Export,
    envelopes: Mapping[str, Mapping[str, Any]],
    ids: set[str | None],
    origins: list[Origin],
) -> None:
    strays = [id for id in envelopes if id not in ids]
    if strays and export.ignore_unknown:
        text = Message(
            "The forces of {count} unknown ids were passed over, such as {id}.",
            count=len(strays),
            id=strays[0],
        )
        session.warnings.append(text)
        return
    known = sorted(filter(None, ids))[:_MOST_SUGGESTED]
    for rank, id in enumerate(strays[:MOST_FAULTS]):
        remedy = Message("Add the member, or state ignore_unknown = true.")
        if rank < 5:
            remedy = (
                Message("{nearest} {remedy}", nearest=nearest(id, known), remedy=remedy)
                if known
                else remedy
            )
        place = origins[envelopes[id]["sheet"]].place(envelopes[id]["row"])
        session.problems.append(
            Problem("", Message("There is no member {id}.", id=quoted(id)), remedy, place=place)
        )


def _loaded(
    entry: Draft | Member, envelope: Mapping[str, Any], loads: list[str], origins: list[Origin]
) -> Draft | Member:
    exported = {
        key: [
            Measured(force)
            for force in dict.fromkeys(envelope[f"{key} {end}"] for end in _EXTREMES)
        ]
        for key in loads
        if envelope[f"{key} max"] is not None
    }
    if isinstance(entry, Member):
        return entry.changed(loads=_together(vars(getattr(entry, "loads", Loads())), exported))
    own = entry.layer_of("loads")
    if own is None:
        place = origins[envelope["sheet"]].place(envelope["row"])
        return entry.under(
            Layer(
                {"loads": exported},
                entry.layers[-1].scope,
                lambda path: place if path[:1] == ("loads",) else entry.layers[-1].place(path),
            )
        )
    try:
        return entry.under(
            own._replace(table={"loads": _together(as_table(entry.get("loads")), exported)})
        )
    except InputError as error:
        raise entry.locate(error.under("loads")) from None


def _together(own: Mapping[str, object], exported: Mapping[str, object]) -> dict[str, object]:
    given = {key: value for key, value in own.items() if value != ()}
    for key in given:
        if (spec := field_named(Loads, key)) and spec.key in exported:
            raise refusal(
                Message("This load is in the export too."), Message("Keep one of the two."), key
            )
    return {**given, **exported}


def _without_forces(result: MemberResult, export: Export) -> MemberResult:
    if field_named(type(result.member), "loads") is None:
        return result
    absent = Message("The export {file} has no force for this member.", file=export.file)
    return result.marked(Status.INCOMPLETE, absent)


def _governing_case(result: MemberResult, envelope: Mapping[str, Any]) -> str | None:
    check = result.governing_check
    if check is None or check.combination is None:
        return None
    combination = check.combination
    used = [(term.action, term.force) for term in combination.terms] or [
        (combination.state, combination.force)
    ]
    cases = (
        next(
            (
                envelope[f"{key} {end} case"]
                for end in _EXTREMES
                if envelope.get(f"{key} {end}") == force
            ),
            None,
        )
        for key, force in used
    )
    return " + ".join(dict.fromkeys(filter(None, cases))) or None
