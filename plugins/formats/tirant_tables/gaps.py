"""What describes a member, such as its joint, and is written on only some of its rows."""

from collections.abc import Sequence
from contextlib import suppress

from tirant import MemberResult, Status
from tirant.analysis import Session
from tirant.plugin import AREA, InputError, Message
from tirant.reporting import FieldSpec, fields_of, given_fields


def describing_keys(session: Session) -> set[str]:
    """The fields that can weaken a member, and that do not change from one case to the next."""
    specs = (spec for kind in session.engine.kinds for spec in fields_of(kind.member).values())
    return {spec.key for spec in specs if _describes(spec)}


def doubted_for_gaps(
    session: Session, worst: MemberResult, results: Sequence[MemberResult]
) -> MemberResult:
    """The `worst` of a member's rows: no pass, if a row would fail with what the others give."""
    if not worst.ok:
        return worst
    given = [{s.name: v for s, v in given_fields(own.member) if _describes(s)} for own in results]
    every = {name: value for fields in given for name, value in fields.items()}
    for result, own in zip(results, given, strict=True):
        missing = {name: every[name] for name in every if name not in own}
        # A row of another kind or section may have no place for them.
        with suppress(InputError):
            if missing and not session.engine.verify(
                result.member.changed(**missing), result.rules
            ):
                reason = Message(
                    "Some of its rows lack {fields}, and would not pass with what the others "
                    "give. Describe the member in full on each row.",
                    fields=sorted(missing),
                )
                return worst.marked(Status.INCOMPLETE, reason)
    return worst


def _describes(spec: FieldSpec) -> bool:
    quantity = spec.reader.quantity()
    may_be_a_load = quantity and quantity.dimension.name != AREA.name and not spec.reader.record()
    return bool(spec.weakens) and not may_be_a_load
