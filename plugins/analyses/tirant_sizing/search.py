"""`find`: the lightest candidate, or the edge of a number, for any field of any kind."""

from collections.abc import Sequence
from contextlib import suppress

import attrs

from tirant import InputError, MemberResult, Status
from tirant.analysis import Draft, Session
from tirant.formats import Measured
from tirant.plugin import (
    ACCELERATION,
    AREA,
    LINE_LOAD,
    MASS,
    MOMENT,
    ROTATION,
    SPEED,
    TEMPERATURE_CHANGE,
    TEXT,
    Many,
    Message,
    Quantity,
    quoted,
    refusal,
)
from tirant.reporting import Value
from tirant_sizing.directives import directive, settled, step_of
from tirant_sizing.edges import NoEdgeError, Scan, Trial
from tirant_sizing.paths import FieldPath, field_path

Found = str | Value
Choice = tuple[object, Found]
"""A raw value for the field, and the same as results give it."""
Distance = tuple[int, float]
"""How far a result is from passing: its checks that do not pass, then its utilisation."""

_LOAD_DIMENSIONS = (MASS, LINE_LOAD, ROTATION, SPEED, ACCELERATION, TEMPERATURE_CHANGE)
_WIDEST_SCAN = (1e-3, 1e6)
_USUAL_MOMENTS = (1e3, 1e11)
_SPANS = ("length", "buckling_length", "lateral_length")
"""Like loads, these are best when great, though a detailing rule may fail a short one."""


def size(session: Session, drafts: Sequence[Draft]) -> list[MemberResult]:
    """The results of drafts that share a `find`, under the best value for which all pass.

    If there is none, they are those of the nearest miss: they fail, unless no value did.
    """
    first = drafts[0]
    try:
        return _Search(session, drafts).run()
    except InputError as error:
        raise first.locate(error) from None
    except NoEdgeError:
        cause = Message("The member passes whatever {field} is.", field=quoted(first.get("find")))
        remedy = Message("Find a field that a check depends on.")
        raise first.locate(refusal(cause, remedy, "find")) from None


class _Search:
    def __init__(self, session: Session, drafts: Sequence[Draft]) -> None:
        self._check = session.check
        self._refusal: InputError | None = None
        self._misses: list[tuple[Distance, Choice]] = []
        self._suspect = 0
        self._has_failed = False
        self._draft = draft = drafts[0]
        self._name = directive(draft, "find", TEXT.read)
        try:
            self._targets = [(settled(each), field_path(each, self._name)) for each in drafts]
        except InputError as error:
            raise error.under("find") from None
        path = self._targets[0][1]
        self._reader = path.reader
        quantity = path.reader.quantity()
        self._is_span = path.steps[0] in _SPANS
        self._is_load = path.steps[0] == "loads" or bool(
            quantity and quantity.dimension in _LOAD_DIMENSIONS
        )

    def run(self) -> list[MemberResult]:
        draft, quantity = self._draft, self._reader.quantity()
        if quantity is not None and draft.get("among") is None:
            best = self._edge(draft, quantity)
        else:
            choices = self._choices(draft, quantity)
            best = next((c for c in choices if self._try(*c).status is Status.PASS), None)
        if best is not None:
            return [attrs.evolve(result, found=best[1]) for result in self._results(best[0])]
        value, found = self._nearest_miss()
        results = self._results(value)
        if not self._has_failed and all(result.status is not Status.FAIL for result in results):
            reason = Message("No value of {field} can be verified.", field=self._name)
            unrated = (attrs.evolve(each, utilisation=None, governing=None) for each in results)
            return [result.marked(Status.INCOMPLETE, reason) for result in unrated]
        reason = Message(
            "No value of {field} passes; the nearest miss is {found}.",
            field=self._name,
            found=found,
        )
        return [result.marked(Status.FAIL, reason) for result in results]

    def _choices(self, draft: Draft, quantity: Quantity | None) -> list[Choice]:
        """The values of `among`, best first."""
        if draft.layer_of("step") not in (None, draft.layers[0]):
            cause = Message("A step applies to a number that is not chosen from a list.")
            raise refusal(cause, Message("Remove it."), "step")
        if quantity is None:
            candidates = directive(draft, "among", self._reader.candidates)
            return [(c.value, c.name) for c in sorted(candidates, key=lambda c: c.weight)]
        numbers = directive(draft, "among", Many(quantity).read)
        greatest_first = self._is_load
        if not greatest_first and quantity.dimension.name != AREA.name:
            # Only the checks can tell a pressure or a length, best when great, from a size.
            with suppress(NoEdgeError):
                scan = self._scan(quantity, -1 if max(numbers) < 0 else 1)
                greatest_first = scan.seeks_greatest(is_load=self._is_span)
            self._misses, self._refusal, self._has_failed = [], None, False
        return [self._number(quantity, x) for x in sorted(numbers, key=abs, reverse=greatest_first)]

    def _number(self, quantity: Quantity, number: float) -> Choice:
        return Measured(number), Value(number, self._name, quantity.dimension)

    def _edge(self, draft: Draft, quantity: Quantity) -> Choice | None:
        step = step_of(draft, quantity)
        sign = -1 if self._is_given_negative(quantity, *self._targets[0]) else 1
        edge = self._scan(quantity, sign).edge(is_load=self._is_load or self._is_span, step=step)
        return None if edge is None else self._number(quantity, sign * edge)

    def _scan(self, quantity: Quantity, sign: int) -> Scan:
        is_moment = quantity.dimension.name == MOMENT.name
        usual_low, usual_high = _USUAL_MOMENTS if is_moment else quantity.dimension.usual
        low = max(usual_low / 10 or _WIDEST_SCAN[0], quantity.least or 0.0)
        high = min(usual_high * 10 if usual_high < float("inf") else _WIDEST_SCAN[1], quantity.most)
        return Scan(lambda x: self._try(*self._number(quantity, sign * x)), low, high)

    @staticmethod
    def _is_given_negative(quantity: Quantity, draft: Draft, path: FieldPath) -> bool:
        """A value already in the field only says on which side of zero to look."""
        with suppress(InputError):
            layer = draft.layer_of(str(path.steps[0])) or draft.layers[-1]
            units = {quantity.dimension.name: quantity.dimension.unit}
            return quantity.read(path.given, layer.scope._replace(units=units)) < 0
        return False

    def _results(self, value: object) -> list[MemberResult]:
        return [self._check(path.set_in(draft, value)) for draft, path in self._targets]

    def _try(self, value: object, found: Found) -> Trial:
        # In a group, the member that failed last time most likely fails again: ask it first.
        order = sorted(range(len(self._targets)), key=lambda i: i != self._suspect)
        for position in order:
            draft, path = self._targets[position]
            try:
                result = self._check(path.set_in(draft, value))
            except InputError as error:
                if self._refusal is None or len(error.problems) <= len(self._refusal.problems):
                    self._refusal = error
                return Trial(None)
            if not result.ok:
                self._suspect = position
                self._has_failed |= result.status is Status.FAIL
                self._misses.append((_distance(result), (value, found)))
                return Trial(result.status, result.failed)
        return Trial(Status.PASS)

    def _nearest_miss(self) -> Choice:
        """The value whose worst member is nearest to passing. Raises if all were refused."""
        nearest: tuple[Distance, Choice] | None = None
        # A trial stopped at its first failure, so its worst member is at least that far off.
        for at_least, choice in sorted(self._misses, key=lambda miss: miss[0]):
            if nearest and at_least >= nearest[0]:
                break
            try:
                distance = max(map(_distance, self._results(choice[0])))
            except InputError as error:
                self._refusal = error
                continue
            if nearest is None or distance < nearest[0]:
                nearest = (distance, choice)
        if nearest is None:
            cause = Message("There is nothing to choose from.")
            remedy = Message("Give among: a list of values to try, best first.")
            raise self._refusal or refusal(cause, remedy, "among")
        return nearest[1]


def _distance(result: MemberResult) -> Distance:
    faults = sum(check.status is not Status.PASS for check in result.checks)
    return faults, round(max(result.utilisation or 1.0, 1.0), 3)
