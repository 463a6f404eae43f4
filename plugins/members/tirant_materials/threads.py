"""Metric coarse threads and bolt classes."""

from typing import NamedTuple, Self

from tirant.analysis import PYTHON
from tirant.maths import minimum, pi
from tirant.plugin import (
    AREA,
    LENGTH,
    STRESS,
    Area,
    Calculation,
    Candidate,
    Choice,
    InputError,
    Length,
    Message,
    Quantity,
    Reader,
    Scope,
    formula,
)
from tirant_materials.families import names_among

_PITCHES = {
    3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5,
    22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4, 42: 4.5, 45: 4.5, 48: 5, 52: 5,
    56: 5.5, 60: 5.5, 64: 6,
}  # fmt: skip


class _AddedClass(str):
    """The name of a class that a plugin adds, with the tensile strength that it gives."""

    f_ub: float


class _BoltClass(Choice):
    """Reads a metric class, or one whose strength a plugin adds to the catalogue `bolt classes`."""

    def read(self, raw: object, scope: Scope) -> str:
        if isinstance(raw, _AddedClass):
            return raw
        try:
            return super().read(raw, scope)
        except InputError:
            added = scope.data("bolt classes")
            name = _AddedClass(Choice(*self.names, *added).read(raw, scope))
            name.f_ub = Quantity(STRESS).read(added[name], PYTHON)
            return name

    def candidates(self, among: object, scope: Scope) -> list[Candidate]:
        names = None if among is None else names_among(among, "bolt classes", scope)
        return super().candidates(names, scope)


BOLT_CLASS: Choice = _BoltClass("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9")


class Thread(NamedTuple):
    """A nominal diameter and its coarse pitch."""

    d: float
    P: float

    def __str__(self) -> str:
        return f"M{self.d:g}"

    @property
    def label(self) -> str:
        """Its name. Unlike `str`, this keeps bolts of several sizes in one run on columns."""
        return str(self)


class BoltSize(Thread):
    """A size that a plugin adds, with its name and, if it has its own, its normal hole."""

    name: str
    hole: float | None

    @classmethod
    def named(cls, name: str, d: float, P: float, *, hole: float | None = None) -> Self:
        """The size called `name`."""
        size = cls(d, P)
        size.name, size.hole = name, hole
        return size

    def __str__(self) -> str:
        return self.name


class _ThreadReader(Reader[Thread]):
    """Reads a metric size, or a `Thread` that a plugin adds to the catalogue `bolts`."""

    def __init__(self) -> None:
        self._threads = {f"M{d}": Thread(float(d), float(P)) for d, P in _PITCHES.items()}
        self._names = Choice(*self._threads)

    def read(self, raw: object, scope: Scope) -> Thread:
        if isinstance(raw, Thread):
            return raw
        try:
            return self._threads[self._names.read(raw, scope)]
        except InputError:
            catalogue = scope.data("bolts")
            if isinstance(raw, str) and isinstance(size := catalogue.get(raw), BoltSize):
                return size
            added = {n: t for n, t in catalogue.items() if isinstance(t, Thread)}
            name = Choice(*self._threads, *added).read(raw, scope)
            size = added[name]
            return size if isinstance(size, BoltSize) else BoltSize.named(name, *size)

    def describe(self) -> Message:
        return Message('metric size, M3 to M64, or one that a plugin adds, as "3/4 in"')

    def candidates(self, among: object, scope: Scope) -> list[Candidate]:
        names = self._threads if among is None else names_among(among, "bolts", scope)
        return [Candidate(str(t), t, t.d) for t in (self.read(name, scope) for name in names)]


THREAD: Reader[Thread] = _ThreadReader()


@formula("d_2")
def pitch_diameter(d: Length, P: Length) -> Length:
    """Pitch diameter of the thread."""
    return d - 0.649519 * P


@formula("d_3")
def root_diameter(d: Length, P: Length) -> Length:
    """Root diameter of the thread."""
    return d - 1.226869 * P


@formula("d_s")
def stress_diameter(d_2: Length, d_3: Length) -> Length:
    """Diameter of the stress area."""
    return (d_2 + d_3) / 2


@formula("d_s")
def waisted_diameter(d_s: Length, waist: Length) -> Length:
    """Diameter of the weakest section."""
    return minimum(d_s, waist)


@formula("A_s")
def stress_area(d_s: Length) -> Area:
    """Tensile stress area of the thread."""
    return pi * d_s**2 / 4


class ThreadSection(NamedTuple):
    """The pitch, the pitch diameter, and the diameter and area that carry the force."""

    P: float
    d_2: float
    d_s: float
    A_s: float


def thread_section(
    calc: Calculation, thread: Thread, suffix: str = "", *, waist: float | None = None
) -> ThreadSection:
    """The sizes of a thread, with their working. A `waist` replaces d_s, if it is thinner."""
    title = Message("Coarse pitch of {size}", size=thread.label)
    P = calc.given("P" + suffix, thread.P, LENGTH, title)
    d_2 = calc(pitch_diameter.giving("d_2" + suffix), thread.d, P)
    d_3 = calc(root_diameter.giving("d_3" + suffix), thread.d, P)
    symbol = "d_s" if waist is None else "d_s_thread"
    d_s = calc(stress_diameter.giving(symbol + suffix), d_2, d_3)
    if waist is not None:
        d_s = calc(waisted_diameter.giving("d_s" + suffix), d_s, waist)
    return ThreadSection(P, d_2, d_s, calc(stress_area.giving("A_s" + suffix), d_s))


def thread_area(calc: Calculation, thread: Thread, suffix: str = "") -> float:
    """The stress area `A_s`, in one line as tables give it. `suffix` extends the symbols."""
    lines = calc.section.lines
    start = len(lines)
    A_s = thread_section(calc, thread, suffix).A_s
    steps = (pitch_diameter, root_diameter, stress_diameter, stress_area)
    # With a formula of its own the ruleset departs from the tables, so its working stays.
    if any(step.name in calc.ruleset.replacements for step in steps):
        return A_s
    del lines[start:]
    source = Message("{size}, pitch {P}", size=thread.label, P=LENGTH.of(thread.P))
    return calc.given(
        "A_s" + suffix, A_s, AREA, Message("Tensile stress area of the thread"), source
    )


def bolt_strength(calc: Calculation, bolt_class: str, symbol: str) -> float:
    """The nominal tensile strength of a class X.Y, which is 100·X."""
    source = Message("class {name}", name=bolt_class)
    nominal = getattr(bolt_class, "f_ub", None) or 100.0 * int(bolt_class.partition(".")[0])
    return calc.given(symbol, nominal, STRESS, Message("Tensile strength of the bolt"), source)
