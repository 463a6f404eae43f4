"""Loads along a chord: per metre, or per square metre of a roof."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from tirant.plugin import (
    FLAG,
    LENGTH,
    LINE_LOAD,
    STRESS,
    Choice,
    Field,
    InputError,
    Message,
    Problem,
    Reader,
    Record,
    Scope,
    field,
    record,
    refusal,
    signed,
)
from tirant.reporting import Value
from tirant_truss import formulas
from tirant_truss.model import BarLoad, Link, Spread, Truss, Vector, X

MEASURES = ("weight", "plan", "normal")


class _Intensity(Reader[Value]):
    """A force per length, or per area. A bare number can only be the first."""

    def read(self, raw: object, scope: Scope) -> Value:
        if isinstance(raw, Value):
            return raw
        try:
            return Value(signed(LINE_LOAD).read(raw, scope), "q", LINE_LOAD)
        except InputError:
            try:
                return Value(signed(STRESS).read(raw, Scope()), "p", STRESS.shown_in("kN/m2"))
            except InputError:
                raise self.mismatch(raw) from None

    def describe(self) -> Message:
        return Message('a load such as "3 kN/m" or "0.5 kN/m2"')

    def schema(self) -> dict[str, Any]:
        return signed(LINE_LOAD).schema()


@record
class LineLoad(Record):
    """A uniform load on some bars."""

    weight: Field[Value | None] = field(
        _Intensity(), "Downwards, per length of slope", default=None
    )
    plan: Field[Value | None] = field(_Intensity(), "Downwards, per length on plan", default=None)
    normal: Field[Value | None] = field(
        _Intensity(), "Pressure on the upper side; suction is negative", default=None
    )
    spacing: Field[float | None] = field(LENGTH, "Width of roof that it loads", default=None)
    side: Field[str | None] = field(Choice("left", "right"), "The loaded half", default=None)
    from_: Field[float | None] = field(signed(LENGTH), "The x at which it starts", default=None)
    to: Field[float | None] = field(signed(LENGTH), "The x at which it ends", default=None)
    bends: Field[bool | None] = field(
        FLAG, "It bears on the bars, not through purlins", default=None
    )

    def problems(self) -> Iterator[Problem]:
        if all(getattr(self, measure) is None for measure in MEASURES):
            cause = Message("The load has no size.")
            yield Problem("", cause, Message("Give one of: {keys}.", keys=MEASURES))
        for measure in ("weight", "plan"):
            if (getattr(self, measure) or 0) < 0:
                cause = Message("This load acts downwards when it is positive.")
                remedy = Message("Remove the sign; for an uplift, give a negative normal.")
                yield Problem(measure, cause, remedy)
        if self.side and (self.from_ is not None or self.to is not None):
            cause = Message("The loaded part is given twice.")
            yield Problem("side", cause, Message("Keep either side, or from and to."))


def on_chord(load: LineLoad, chord: str, bars: Sequence[Link], truss: Truss) -> list[BarLoad]:
    """The resultant of a line load on each of the bars that it covers."""
    low, high = _extent(load, [truss.nodes[end][X] for bar in bars for end in bar[1:]])
    covered = {bar: part for bar in bars if (part := _covered(truss, bar, low, high))}
    if not covered:
        raise refusal(Message("The load lies on no bar."), Message("Check from and to."))
    # A chord has purlins unless it is said not to. Of one bar alone, that is in doubt.
    bends = load.bends if len(bars) == 1 else bool(load.bends)
    resultants = []
    for measure in MEASURES:
        if (given := getattr(load, measure)) is None:
            continue
        spread = _spread(given, measure, chord, load.spacing or truss.spacing)
        for bar, (start, end) in covered.items():
            force = tuple(
                formulas.resultant(spread.q, (end - start) * reach) + 0.0
                for reach in _reach(truss, bar, measure)
            )
            resultants.append(BarLoad(bar, (start + end) / 2, force, end - start, bends, spread))
    return resultants


def is_line_load(raw: object) -> bool:
    """Whether a table is meant as a line load, not as a force at a point."""
    return isinstance(raw, Mapping) and not raw.keys() & {"at", "force"}


def _spread(given: Value, measure: str, chord: str, spacing: float | None) -> Spread:
    if given.dimension.name == LINE_LOAD.name:
        return Spread(chord, measure, float(given))
    if spacing is None:
        cause = Message("A load per area needs the distance between the trusses.")
        raise refusal(cause, Message('Give the truss a spacing, as spacing = "6 m".'), measure)
    return Spread(chord, measure, formulas.line_load(given, spacing), given, spacing)


def _extent(load: LineLoad, xs: Sequence[float]) -> tuple[float, float]:
    middle = (min(xs) + max(xs)) / 2
    if load.side:
        return (-math.inf, middle) if load.side == "left" else (middle, math.inf)
    return -math.inf if load.from_ is None else load.from_, math.inf if load.to is None else load.to


def _covered(truss: Truss, bar: Link, low: float, high: float) -> tuple[float, float] | None:
    """The part of a bar that lies between two values of x, as fractions from its start."""
    x, run = truss.nodes[bar.start][X], truss.span(bar)[X]
    if run == 0:
        return (0.0, 1.0) if low <= x <= high else None
    start, end = sorted(round(min(max((edge - x) / run, 0.0), 1.0), 12) for edge in (low, high))
    return (start, end) if low < high and start < end else None


def _reach(truss: Truss, bar: Link, measure: str) -> Vector:
    """The force, along each axis, of a unit line load over a whole bar."""
    if measure == "normal":
        return tuple(part * truss.length(bar) for part in truss.across(bar))
    loaded = truss.length(bar) if measure == "weight" else math.hypot(*truss.span(bar)[:-1])
    return (*truss.zero[1:], -loaded)
