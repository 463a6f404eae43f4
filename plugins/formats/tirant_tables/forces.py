"""Joins an export to the members of a job, and names the case that governs each one."""

from collections.abc import Mapping

from tirant import Loads, Member, MemberResult, Status
from tirant.analysis import Draft, Layer, Session, as_table
from tirant.bulk import MOST_FAULTS
from tirant.formats import field_named
from tirant.plugin import InputError, LoadedMember, Message, Problem, nearest, quoted, refusal
from tirant.reporting import given_fields
from tirant_tables.envelopes import Envelope, read_envelopes
from tirant_tables.export_rows import read_export
from tirant_tables.exports import Export

_MOST_SUGGESTED = 2000
_MOST_SUGGESTIONS = 5


def check_with_forces(session: Session, export: Export, layer: Layer) -> list[MemberResult]:
    """Check the job's members under the greatest and the least of each exported load."""
    entries, session.pending = session.pending, []
    rows = read_export(session, export, layer.scope)
    export = export.changed(compression_positive=rows.compression_positive)
    envelopes = read_envelopes(rows)
    _account_for_strays(session, export, envelopes, {entry.id for entry in entries})
    results = []
    for entry in entries:
        with session.problems.gathering():
            results.append(_check(session, export, entry, envelopes.get(entry.id or "")))
        if session.options.progress:
            session.options.progress(len(results), len(entries))
    return results


def _check(
    session: Session, export: Export, entry: Draft | Member, envelope: Envelope | None
) -> MemberResult:
    if envelope is None:
        return _without_forces(session.check(entry), export)
    if export.compression_positive and not _presses(entry):
        envelope = envelope.negated()
    result = session.check(_loaded(entry, envelope))
    result.case = _governing_case(result, envelope)
    if envelope.unmapped:
        reason = Message(
            "The export gives this member a moment, in column {name}, which was not verified. "
            "If it plays no part, name that column in ignore_columns.",
            name=quoted(envelope.unmapped),
        )
        result = result.marked(Status.INCOMPLETE, reason)
    if len({case.name for case in envelope.cases.get("G", ())}) > 1:
        text = Message("The cases of G in the export are taken one at a time, and are not added.")
        return result.warned(text)
    return result


def _presses(entry: Draft | Member) -> bool:
    """Whether the member's own loads count compression as positive, as those of a bearing do."""
    cls = entry.kind.member if isinstance(entry, Draft) else type(entry)
    return issubclass(cls, LoadedMember) and cls.compression_positive


def _account_for_strays(
    session: Session, export: Export, envelopes: Mapping[str, Envelope], ids: set[str | None]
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
        cause = Message("There is no member {id}.", id=quoted(id))
        remedy = Message("Add the member, or state ignore_unknown = true.")
        if known and rank < _MOST_SUGGESTIONS:
            remedy = Message("{nearest} {remedy}", nearest=nearest(id, known), remedy=remedy)
        session.problems.append(Problem("", cause, remedy, place=envelopes[id].place))


def _loaded(entry: Draft | Member, envelope: Envelope) -> Draft | Member:
    exported = envelope.cases
    if isinstance(entry, Member):
        given = {spec.key: own for spec, own in given_fields(getattr(entry, "loads", Loads()))}
        return entry.changed(loads=_together(given, exported))
    if own := entry.layer_of("loads"):
        try:
            loads = _together(as_table(entry.get("loads")), exported)
        except InputError as error:
            raise entry.locate(error.under("loads")) from None
        return entry.under(own._replace(table={"loads": loads}))
    top = entry.layers[-1]

    def place(path: tuple[str | int, ...]) -> Message | str:
        return envelope.place if path[:1] == ("loads",) else top.place(path)

    return entry.under(Layer({"loads": exported}, top.scope, place))


def _together(own: Mapping[str, object], exported: Mapping[str, object]) -> dict[str, object]:
    given = {key: value for key, value in own.items() if value != ()}
    for key in given:
        if key in exported or ((spec := field_named(Loads, key)) and spec.key in exported):
            raise refusal(
                Message("This load is in the export too."), Message("Keep one of the two."), key
            )
    return {**given, **exported}


def _without_forces(result: MemberResult, export: Export) -> MemberResult:
    if field_named(type(result.member), "loads") is None:
        return result
    absent = Message("The export {file} has no force for this member.", file=export.file)
    return result.marked(Status.INCOMPLETE, absent)


def _governing_case(result: MemberResult, envelope: Envelope) -> str | None:
    check = result.governing_check
    if check is None or check.combination is None:
        return None
    combination = check.combination
    names = (
        case.name
        for term in combination.terms
        for case in envelope.cases.get(term.action, ())
        if term.force == case.effects[0].N
    )
    return combination.case or " + ".join(dict.fromkeys(filter(None, names))) or None
