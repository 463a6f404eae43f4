"""One set of forces on a bar, tried on scrap paper or written into the working.

The rules are written once, against a `Trial`. They branch with `choose`, so that the same lines
rate one combination, an array of combinations, or a column of members.
"""

from collections.abc import Callable, Hashable, Sequence
from functools import wraps
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar, cast

from tirant.maths import maximum, minimum, where
from tirant.plugin import Calculation, Dimension, Effect, Formula, Message, Parameter
from tirant_ec3.steel import section_constant
from tirant_materials import Bar

P = ParamSpec("P")
T = TypeVar("T")

_ROUNDING = 1.01
"""Squared moments that differ by less than this factor are one moment."""
_NO_RATIO = 2.0
"""Above any ratio of end moments: the moment is greatest between the ends."""


class Acting(NamedTuple):
    """The signed axial force, and the sizes of what acts with it.

    `dV_y` and `dV_z` are the changes of shear along a case that is known only at its two ends.
    `psi_y` and `psi_z` are the ratios of its first and last moments; -1 if it has one station.
    """

    N: float
    M_y: float
    M_z: float
    V_y: float
    V_z: float
    M_x: float
    q_y: float
    q_z: float
    dV_y: float
    dV_z: float
    psi_y: float
    psi_z: float

    @classmethod
    def of(cls, stations: Sequence[Effect], row: Effect | None = None) -> "Acting":
        """At one `row`; or else the greatest compression with the greatest of all the others."""
        if row is None:
            forces, *others = zip(*stations, strict=True)
            row = Effect(minimum(*forces), *(maximum(*map(abs, own)) for own in others))
        first, last = stations[0], stations[-1 if len(stations) == 2 else 0]
        changes = abs(last.V_y - first.V_y), abs(last.V_z - first.V_z)
        ratios = (_end_ratio(stations, name) for name in ("M_y", "M_z"))
        return cls._make((row.N, *map(abs, row[1:]), *changes, *ratios))


def _end_ratio(stations: Sequence[Effect], name: str) -> float:
    if len(stations) == 1:
        return -1.0
    first, *inner, last = (getattr(station, name) for station in stations)
    greater = maximum(first**2, last**2)
    ratio = where(greater > 0, first * last / maximum(greater, 1.0), -1.0)
    return where(maximum(0.0, *(M**2 for M in inner)) > _ROUNDING * greater, _NO_RATIO, ratio)


class Basis(NamedTuple):
    """What all the trials of a bar share. Moments and shears below the last three are rounding."""

    A: float
    A_c: float
    f_y: float
    least_M_y: float
    least_M_z: float
    least_V: float


class Trial:
    """Keeps no working. `constants` and `known` hold what is worked out for the bar, and for it."""

    is_written = False

    def __init__(
        self,
        bar: Bar,
        calc: Calculation,
        basis: Basis,
        acting: Acting,
        constants: dict[Hashable, Any],
    ) -> None:
        self.bar, self.calc, self.basis, self.acting = bar, calc, basis, acting
        self.known: dict[Hashable, Any] = {}
        self._constants = constants

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        if formula.name not in self.calc.ruleset.replacements:
            return formula.function(*args, **kwargs)
        lines = self.calc.section.lines
        written = len(lines)
        value = self.calc(formula, *args, **kwargs)
        del lines[written:]
        return value

    def __getitem__(self, parameter: Parameter[T]) -> T:
        return self.calc[parameter]

    def figure(self, parameter: Parameter[float]) -> float:
        """A parameter whose name is too long for a symbol: formulas print their own for it."""
        return 1.0 * self.calc[parameter]

    def named(self, symbol: str, formula: Formula[P], /, *args: P.args, **kw: P.kwargs) -> float:
        """Apply a formula under another symbol."""
        return self(formula, *args, **kw)

    def about(self, axis: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Apply a formula whose symbol has `y` for the axis."""
        return self(formula, *args, **kwargs)

    def given(
        self, symbol: str, value: float, unit: Dimension, title: Message, source: Message | str = ""
    ) -> float:
        """State a value."""
        return value

    def constant(self, function: Callable[..., T], *args: Hashable) -> T:
        """A property of the section: `function(calc, section, *args)`."""
        key = (function, *args)
        if key not in self._constants:
            self._constants[key] = function(self, self.bar.section, *args)
        return cast(T, self._constants[key])

    def choose(self, condition: Any, if_true: Callable[[], T], if_false: Callable[[], T]) -> T:
        """One of two results. Where the condition is an array, both are computed."""
        if isinstance(condition, bool):
            return if_true() if condition else if_false()
        import numpy as np

        count = np.count_nonzero(np.asarray(condition))
        if count in (0, condition.size):
            return if_true() if count else if_false()
        # Each side may be undefined in the rows of the other.
        with np.errstate(all="ignore"):
            sides = self._side(if_true, condition, True), self._side(if_false, condition, False)
        return cast(T, where(condition, *sides))

    def _side(self, work: Callable[[], Any], condition: Any, holds: bool) -> Any:
        return work()


class Written(Trial):
    """The trial that governs a check: its steps go into the working."""

    is_written = True

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.calc(formula, *args, **kwargs)

    def named(self, symbol: str, formula: Formula[P], /, *args: P.args, **kw: P.kwargs) -> float:
        return self.calc(formula.giving(symbol), *args, **kw)

    def about(self, axis: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        parts = [axis * len(p) if set(p) == {"y"} else p for p in formula.symbol.split("_")]
        return self.calc(formula.giving("_".join(parts)), *args, **kwargs)

    def given(
        self, symbol: str, value: float, unit: Dimension, title: Message, source: Message | str = ""
    ) -> float:
        return self.calc.given(symbol, value, unit, title, source)

    def constant(self, function: Callable[..., T], *args: Hashable) -> T:
        return cast(T, section_constant(self.bar, self.calc, function, *args))

    def choose(self, condition: Any, if_true: Callable[[], T], if_false: Callable[[], T]) -> T:
        return if_true() if condition else if_false()


def remembered(rule: Callable[Concatenate[Trial, P], T]) -> Callable[Concatenate[Trial, P], T]:
    """Work a rule out once for each trial."""

    @wraps(rule)
    def once(t: Trial, /, *args: P.args, **kwargs: P.kwargs) -> T:
        key = (rule.__module__, rule.__name__, *args)
        if key not in t.known:
            t.known[key] = rule(t, *args, **kwargs)
        return cast(T, t.known[key])

    return once


def nothing() -> float:
    """The side of a choice on which there is no such effect."""
    return 0.0


def whole() -> float:
    """The side of a choice on which nothing is reduced."""
    return 1.0
