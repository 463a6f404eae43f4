"""What describes a member, such as its joint, and is written on only some of its rows."""

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any

from tirant import MemberResult, Status
from tirant.analysis import Draft, Session, field_named
from tirant.plugin import AREA, INERTIA, LENGTH, RATIO, InputError, Message
from tirant.reporting import FieldSpec, fields_of

_OF_A_CASE = ("id", "note", "ruleset", "parameters", "loads")
_SIZES = (LENGTH.name, AREA.name, INERTIA.name, RATIO.name)


def describing_keys(session: Session) -> set[str]:
    """The fields that are not expected to change from one case to the next."""
    specs = (spec for kind in session.engine.kinds for spec in fields_of(kind.member).values())
    return {spec.key for spec in specs if _describes(spec)}


def doubted_for_gaps(
    session: Session, worst: MemberResult, rows: Sequence[tuple[Draft, MemberResult]]
) -> MemberResult:
    """The `worst` of a member's rows: no pass, if a row would not with what the others give."""
    if not worst.ok:
        return worst
    written = [_description(draft) for draft, _ in rows]
    # Rows may disagree, so each one's is tried, and then all their parts together.
    candidates = [*written, reduce(_over, written)]
    others = [own for place, own in enumerate(candidates) if candidates.index(own) == place]
    lacking = {
        key
        for (draft, result), own in zip(rows, written, strict=True)
        for other in others
        for key, whole in _over(other, own).items()
        if whole != own.get(key) and not _passes_with(session, draft, result, key, whole)
    }
    reason = Message(
        "Some of its rows lack {fields}, and would not pass with what the others "
        "give. Describe the member in full on each row.",
        fields=sorted(lacking),
    )
    return worst.marked(Status.INCOMPLETE, reason) if lacking else worst


def _description(row: Draft) -> Mapping[str, Any]:
    """What the row itself says of the member, without the job's defaults."""
    written = reduce(_over, (layer.table for layer in row.layers[1:]))
    specs = ((key, field_named(row.kind.member, key)) for key in written)
    return {key: written[key] for key, spec in specs if spec and _describes(spec)}


def _over(below: Mapping[str, Any], above: Mapping[str, Any]) -> Mapping[str, Any]:
    """Two tables as one, at every depth."""
    merged = dict(below)
    for key, value in above.items():
        are_tables = isinstance(value, dict) and isinstance(below.get(key), dict)
        merged[key] = _over(below[key], value) if are_tables else value
    return merged


def _passes_with(session: Session, row: Draft, result: MemberResult, key: str, raw: object) -> bool:
    spec = field_named(row.kind.member, key)
    if spec is None or not _describes(spec):
        return True
    try:
        member = result.member.changed(**{spec.name: spec.reader.read(raw, session.scope)})
        return session.engine.verify(member, result.rules).ok
    except InputError:
        return True  # A row of another section may have no place for it.


def _describes(spec: FieldSpec) -> bool:
    quantity = spec.reader.quantity()
    if spec.key in _OF_A_CASE or quantity is None:
        return spec.key not in _OF_A_CASE
    # A depth of liquid is a load.
    is_depth = spec.weakens and quantity.dimension.name == LENGTH.name and not spec.reader.record()
    return quantity.dimension.name in _SIZES and not is_depth
