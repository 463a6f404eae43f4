"""Checks a whole model. The job's own members complete those of the same id."""

from collections.abc import Sequence

from tirant import Member, MemberResult, Status
from tirant.analysis import Draft, Layer, Session
from tirant.formats import DEFAULT_KIND, field_named
from tirant.plugin import InputError, Message, Problem, Scope
from tirant_exports.exports import Export
from tirant_exports.forces import Entry
from tirant_exports.loading import Loading
from tirant_exports.runs import check_with_forces, read_loading
from tirant_exports.saf import RESULTS, Model, ModelMember
from tirant_tables import TableFile


def check_model(
    session: Session,
    source: TableFile,
    entries: Sequence[Entry],
    export: Export | None,
    scope: Scope,
) -> list[MemberResult]:
    """The results, in the order of the model. Without `export`, the forces are the model's."""
    model = Model(session, source)
    own = {entry.id: entry for entry in entries}
    described: list[Entry] = []
    results: dict[str | None, MemberResult] = {}
    members = _with_ids(session, model.members())
    for id, member in members.items():
        entry, gaps = _described(session, member, own.pop(id, None))
        if gaps:
            results[id] = _undescribed(session, member, gaps)
        else:
            described.append(entry)
    described += own.values()
    session.warnings.append(
        Message(
            "The model has no buckling lengths and no joints. Unless the job gives one, each "
            "member's buckling length is assumed to be its length, about both axes."
        )
    )
    if export is None and model.has_results:
        export = Export(file=source.file, sheet=RESULTS)
    if export is None:
        reason = Message("The model has no forces. Export its results too, or add [forces].")
        checked = [each.marked(Status.INCOMPLETE, reason) for each in session.check_all(described)]
    else:
        loading = read_loading(session, export, scope)
        _add_doubts(model, loading, export, is_own=export.file == source.file)
        checked = list(check_with_forces(session, export, loading, described, others=[*members]))
    results |= {result.id: result for result in checked}
    return [results[id] for id in (*members, *own) if id in results]


def _with_ids(session: Session, members: Sequence[ModelMember]) -> dict[str, ModelMember]:
    by_id: dict[str, ModelMember] = {}
    for member in members:
        id = str(member.fields["id"])
        if not id or id in by_id:
            cause = Message("Two members have this id.") if id else Message("The id is missing.")
            remedy = Message("Give each row one.")
            session.problems.append(Problem("", cause, remedy, id or None, member.place))
        by_id[id] = member
    return by_id


def _described(
    session: Session, member: ModelMember, own: Entry | None
) -> tuple[Entry, list[Message]]:
    """The member, and what keeps it from being checked."""
    if isinstance(own, Member):
        return own, []
    above = own.layers[1:] if own else ()
    stated = {key for layer in above for key in layer.table}
    kind = own.kind if own else session.engine.kinds[DEFAULT_KIND]
    fields = {
        key: value
        for key, value in member.fields.items()
        if field_named(kind.member, key, session.scope)
        and key not in stated
        and not (key == "cold_formed" and "section" in stated)
    }
    gaps = [reason for key, reason in member.gaps.items() if key not in stated]
    for key, value in fields.items():
        try:
            if spec := field_named(kind.member, key, session.scope):
                spec.reader.read(value, session.scope)
        except InputError as error:
            gaps += (problem.cause for problem in error.problems)
    layer = Layer(fields, session.scope, lambda path: member.place)
    return session.draft(layer, *above), gaps


def _undescribed(session: Session, member: ModelMember, gaps: list[Message]) -> MemberResult:
    """An incomplete result with no working. A stand-in tells which ruleset would check it."""
    id = str(member.fields["id"])
    table = {"id": id, "section": "plate 100x10", "material": "S235"}
    layer = Layer(table, session.scope, lambda path: member.place)
    result = session.check(Draft(session.engine.kinds[DEFAULT_KIND], (layer,)))
    reasons = [Message("This member cannot be described. {why}", why=gap) for gap in gaps]
    emptied = {key: type(own)() for key, own in result.detail._asdict().items() if own}
    detail = result.detail._replace(**emptied)._replace(reasons=tuple(reasons[1:]))
    bare = result.for_member(Member(id=id), None, lambda: detail)
    return bare.marked(Status.INCOMPLETE, reasons[0])


def _add_doubts(model: Model, loading: Loading, export: Export, *, is_own: bool) -> None:
    doubts = loading.rows.doubts
    turned = {member.fields["id"] for member in model.members() if member.is_turned}
    reason = Message("In the model, y may be this section's weak axis, so M_y may be M_z.")
    doubts.add((id for id in loading.members.filter("bent")["id"] if id in turned), reason)
    taken = set(loading.rows.frame.filter(plain=False)["case"])
    if is_own and export.cases is None and taken and taken <= model.service_combinations():
        doubts.general.append(
            Message(
                "The model has results for service combinations only. Export the ultimate ones."
            )
        )
