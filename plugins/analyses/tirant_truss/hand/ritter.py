"""Ritter's method: each cut bar from one equation, in which the other cut bars have no part."""

from collections.abc import Sequence

from tirant.plugin import FORCE, LENGTH, MOMENT, Message, some_of
from tirant.reporting import Given, Remark, Value
from tirant_truss.hand.joints import with_sense
from tirant_truss.hand.sheet import AXES, Lines
from tirant_truss.hand.statics import Point, Statics, across, along, cross, sine_between
from tirant_truss.hand.terms import ZERO, Term, difference, named
from tirant_truss.model import Cut, Link, X, Y

_PARALLEL = 1e-12


class Ritter:
    """The equilibrium of the part of the truss that a cut keeps."""

    def __init__(self, statics: Statics, cut: Cut) -> None:
        self._statics, self._geometry, self._cut = statics, statics.geometry, cut
        self._nodes = [node for node in statics.truss.nodes if node in cut.part]
        self._forces = [force for force in statics.reactions if force.node in cut.part]
        self._forces += statics.loads(self._nodes)
        self._lines = Lines()

    def lines(self) -> Lines:
        """The equation of each cut bar."""
        text = Message(
            "The part with {nodes} is kept. Each cut bar pulls on it if it is in tension.",
            nodes=some_of(self._nodes),
        )
        self._lines = Lines([Remark(text)])
        for bar in self._cut.bars:
            others = [other for other in self._cut.bars if other != bar]
            pull = self._pull(others[0])
            if len(others) == 2 and sine_between(pull, self._pull(others[1])) > _PARALLEL:
                self._by_moments(bar, *self._meeting_point(*others))
            elif len(others) == 1 and sine_between(pull, self._pull(bar)) <= _PARALLEL:
                self._by_moments(bar, self._geometry.point(others[0].start), others[0].start)
            else:
                self._by_projection(bar, others)
        return self._lines

    def _kept_end(self, bar: Link) -> str:
        return bar.start if bar.start in self._cut.part else bar.end

    def _pull(self, bar: Link) -> tuple[Term, Term]:
        return self._geometry.pull(bar, self._kept_end(bar))

    def _meeting_point(self, one: Link, two: Link) -> tuple[Point, str]:
        for node in (one.start, one.end):
            if node in (two.start, two.end):
                return self._geometry.point(node), node
        truss = self._statics.truss
        (x_1, y_1), (x_2, y_2) = truss.nodes[one.start], truss.nodes[two.start]
        (a, b), (c, d) = truss.span(one), truss.span(two)
        share = ((x_2 - x_1) * d - (y_2 - y_1) * c) / (a * d - b * c)
        name = "O"
        while name in truss.nodes:
            name += "′"
        x, y = (
            Value(x_1 + share * a, f"x.{name}", LENGTH),
            Value(y_1 + share * b, f"y.{name}", LENGTH),
        )
        title = Message("Where the lines of {one} and {two} meet", one=one.name, two=two.name)
        self._lines += (Given(x, title), Given(y, title))
        return (x, y), name

    def _by_moments(self, bar: Link, pole: Point, name: str) -> None:
        title = Message("Moment of the loads and reactions about {pole}, anticlockwise", pole=name)
        moments = self._statics.moments(self._forces, pole)
        moment = self._lines.add_up(moments, f"M.{name}", MOMENT, title)
        x, y = self._geometry.point(self._kept_end(bar))
        lever = cross((difference(x, pole[X]), difference(y, pole[Y])), self._pull(bar))
        sense = 1 if lever.value > 0 else -1
        arm = Value(abs(lever.value), f"d.{bar.name}", LENGTH)
        title = Message("Lever arm of {bar} about {pole}", bar=bar.name, pole=name)
        self._lines.equate(arm, lever.times(Term(sense)), title)
        force = self._statics.force(bar)
        title = with_sense(Message("Moments about {pole}", pole=name), force)
        self._lines.equate(force, -moment.over(named(arm).times(Term(sense))), title)

    def _by_projection(self, bar: Link, others: Sequence[Link]) -> None:
        other = self._pull(others[0])
        x = self._resultant(X) if other[Y].sign else ZERO
        y = self._resultant(Y) if other[X].sign else ZERO
        force = self._statics.force(bar)
        title = Message("Forces at right angles to {bars}", bars=[other.name for other in others])
        self._lines.equate(force, across((x, y), self._pull(bar), other), with_sense(title, force))

    def _resultant(self, axis: int) -> Term:
        title = Message("Loads and reactions along {axis}", axis=AXES[axis])
        return self._lines.add_up(along(self._forces, axis), "XY"[axis], FORCE, title)
