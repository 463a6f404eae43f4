"""Checks one member under the forces of an export, and names the case that governs it."""

import math
from collections.abc import Callable, Iterator, Mapping

from tirant import Loads, Member, MemberResult, Status
from tirant.analysis import Draft, Layer, Session, as_table
from tirant.formats import field_named
from tirant.plugin import Effect, InputError, LoadedMember, Message, quoted, refusal
from tirant.reporting import given_fields
from tirant_exports.loading import Cases, Loading
from tirant_exports.unread import AXIAL, BENDING, SHEAR, Unread

Entry = Draft | Member

_UNREAD = {
    AXIAL: Message("another axial force"),
    SHEAR: Message("a shear"),
    BENDING: Message("a moment"),
}


class Joiner:
    """Gives members their forces."""

    def __init__(self, session: Session, loading: Loading, file: str) -> None:
        self.options = session.options
        self.prepare = session.prepare
        self._session = session
        self._loading = loading
        self._file = file
        self._apart = {key: set(ids) for key, ids in loading.apart.items()}

    def singled_out(self) -> set[str]:
        """The members of which more is to be said than of the others."""
        loading = self._loading
        doubted = {*loading.rows.doubts.by_id, *loading.rows.as_tensions}
        return doubted.union(loading.unread, *self._apart.values())

    def check(self, entry: Entry) -> MemberResult:
        """The result of a member that does not have its forces yet."""
        position = self._loading.position(entry.id)
        cases = {} if position is None else self._loading.of(position)
        if position is None or not cases:
            return self._without_forces(self._session.check(entry), position)
        if self.is_reversed(entry):
            cases = _changed(cases, _negated)
        result = self._under(entry, cases, position)
        if self._loading.rows.resembled and result.status is Status.FAIL:
            # Until the sign is known, only what fails either way is a failure.
            other = self._under(entry, _changed(cases, _negated), position)
            result = result if other.status is Status.FAIL else other
        for reason in self._doubts(entry, cases, position):
            result = result.marked(Status.INCOMPLETE, reason)
        warnings = [
            Message(
                "The cases of {load} in the export are taken one at a time, and are not added.",
                load=key,
            )
            for key, ids in self._apart.items()
            if entry.id in ids
        ]
        return result.warned(*warnings) if warnings else result

    def is_reversed(self, entry: Entry) -> bool:
        """Whether the member counts compression as positive, as a bearing does."""
        return _is_bearing(entry) and self._loading.rows.is_signed

    def _under(self, entry: Entry, cases: Cases, position: int) -> MemberResult:
        result = self._session.check(loaded(entry, cases, lambda: self._loading.place(position)))
        result.case = _governing_case(result, cases)
        return result

    def _doubts(self, entry: Entry, cases: Cases, position: int) -> Iterator[Message]:
        rows = self._loading.rows
        for unread in self._loading.unread.get(entry.id or "", ()):
            if self._matters(unread, entry, cases, position):
                yield Message(
                    "The export gives this member {what}, in column {name}, which was not "
                    "verified. Name that column in columns or, if it plays no part, in "
                    "ignore_columns.",
                    what=_UNREAD[unread.sort],
                    name=quoted(unread.header),
                )
        if reason := rows.doubts.by_id.get(entry.id or ""):
            yield reason
        if (reason := rows.as_tensions.get(entry.id or "")) and not _is_bearing(entry):
            yield reason
        yield from dict.fromkeys(rows.doubts.general)
        if rows.resembled:
            yield Message(
                "The export looks like one of {program}, which counts compression as positive. "
                "State compression_positive, true or false.",
                program=rows.resembled,
            )

    def _matters(self, unread: Unread, entry: Entry, cases: Cases, position: int) -> bool:
        """A moment does not if the ruleset takes no notice of it, whichever axis it is about."""
        if unread.sort != BENDING or not math.isfinite(unread.size):
            return True
        outcomes = []
        for moment in (0.0, unread.size):
            probe = _changed(cases, _with_only(moment))
            result = self._under(entry, probe, position)
            checks = [(check.id, check.utilisation) for check in result.checks]
            outcomes.append((checks, result.reasons))
        return outcomes[0] != outcomes[1]

    def _without_forces(self, result: MemberResult, position: int | None) -> MemberResult:
        if field_named(type(result.member), "loads") is None:
            return result
        reasons = self._loading.rows.doubts.general if position is not None else []
        absent = Message("The export {file} has no force for this member.", file=self._file)
        if position is not None:
            absent = Message("None of the cases that were taken has a force for this member.")
        return result.marked(Status.INCOMPLETE, reasons[-1] if reasons else absent)


def loaded(entry: Entry, exported: Mapping[str, object], place: Callable[[], Message]) -> Entry:
    """The member with those loads beside its own. `place` is where they were read."""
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

    def place_of(path: tuple[str | int, ...]) -> Message | str:
        return place() if path[:1] == ("loads",) else top.place(path)

    return entry.under(Layer({"loads": exported}, top.scope, place_of))


def _together(own: Mapping[str, object], exported: Mapping[str, object]) -> dict[str, object]:
    given = {key: value for key, value in own.items() if value != ()}
    for key in given:
        if key in exported or ((spec := field_named(Loads, key)) and spec.key in exported):
            raise refusal(
                Message("This load is in the export too."), Message("Keep one of the two."), key
            )
    return {**given, **exported}


def _changed(cases: Cases, change: Callable[[Effect], Effect]) -> Cases:
    return {
        key: [case._replace(effects=tuple(map(change, case.effects))) for case in own]
        for key, own in cases.items()
    }


def _negated(effect: Effect) -> Effect:
    return effect._replace(N=0.0 - effect.N)


def _with_only(moment: float) -> Callable[[Effect], Effect]:
    return lambda effect: Effect(effect.N, M_y=moment, M_z=moment)


def _is_bearing(entry: Entry) -> bool:
    cls = entry.kind.member if isinstance(entry, Draft) else type(entry)
    return issubclass(cls, LoadedMember) and cls.compression_positive


def _governing_case(result: MemberResult, cases: Cases) -> str | None:
    check = result.governing_check
    if check is None or check.combination is None:
        return None
    names = (
        next(
            (c.name for c in cases.get(t.action, ()) if any(t.force == e.N for e in c.effects)), ""
        )
        for t in check.combination.terms
    )
    return check.combination.case or " + ".join(dict.fromkeys(filter(None, names))) or None
