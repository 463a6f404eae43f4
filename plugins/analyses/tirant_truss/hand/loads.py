"""How the loads of one case reach the nodes, and the strains that it imposes."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from tirant.plugin import (
    ACCELERATION,
    AREA,
    DENSITY,
    EXPANSION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    RATIO,
    STRESS,
    TEMPERATURE_CHANGE,
    Message,
)
from tirant.reporting import Given, Remark, Value
from tirant_materials import GRAVITY, thermal_elongation
from tirant_truss import formulas
from tirant_truss.hand.sheet import AXES, Lines
from tirant_truss.hand.statics import Statics
from tirant_truss.hand.terms import Term, named, unless_zero
from tirant_truss.model import Link, Make, Spread

_MEASURES = {
    "weight": Message("per length of slope"),
    "plan": Message("per length on plan"),
    "normal": Message("normal to the bars"),
}


class NodalLoads:
    """The working of the loads of one case."""

    def __init__(self, statics: Statics, makes: Mapping[Link, Make]) -> None:
        self._statics, self._makes, self._case = statics, makes, statics.response.case
        self._lines = Lines()
        self._halves: dict[Link, Term] = {}
        self._intensities: dict[Spread, Value] = {}
        self._resultants: set[str] = set()

    def lines(self, nodes: Iterable[str]) -> Lines:
        """The load on each of `nodes`: as given, plus shares of bar loads, plus own weight."""
        statics, truss = self._statics, self._statics.truss
        for node in nodes:
            for _, axis, value in statics.loads([node]):
                shares = list(self._shares(node, axis))
                if axis == len(truss.axes) - 1 and truss.weighs_in(self._case):
                    shares += (-self._half_weight(bar) for bar in statics.geometry.meeting[node])
                title = Message("Load on {node}", node=node)
                if shares:
                    stated = self._case.on_nodes.get(node, truss.zero)[axis]
                    direct = Value(stated, f"P_{AXES[axis]}.{node}", FORCE)
                    self._lines.add_up([unless_zero(direct), *shares], value.symbol, FORCE, title)
                else:
                    self._lines.append(Given(value, title))
        return self._lines

    def strains(self, most: int) -> Lines:
        """The settlements, and the free lengthening of up to `most` bars."""
        lines, truss = Lines(), self._statics.truss
        if truss.settlement and self._case.action == truss.permanent and not self._case.settles:
            lines.append(Remark(Message("The supports have not settled yet.")))
        for node, moved in truss.settlement.items() if self._case.settles else ():
            title = Message("Settlement of {node}", node=node)
            parts = zip(AXES, moved, strict=False)
            lines += (Given(Value(u, f"u_{axis}.{node}", LENGTH), title) for axis, u in parts if u)
        warmed = (bar for bar in truss.bars if self._makes[bar].warming(self._case))
        for bar in islice(warmed, most):
            make, title = self._makes[bar], Message("Free lengthening of {bar}", bar=bar.name)
            alpha = Value(make.alpha or 0.0, "alpha", EXPANSION)
            Delta_T = Value(make.warming(self._case), "Delta_T", TEMPERATURE_CHANGE)
            L = self._statics.geometry.length(bar)
            lines.apply(thermal_elongation, f"e.{bar.name}", title, alpha, Delta_T, L)
        return lines

    def _shares(self, node: str, axis: int) -> Iterator[Term]:
        for number, (bar, at, force, *_, line) in enumerate(self._case.on_bars, 1):
            if node in (bar.start, bar.end) and force[axis]:
                formula = formulas.share_at_start if node == bar.start else formulas.share_at_end
                title = Message("Share of {node} in the load on {bar}", node=node, bar=bar.name)
                P = Value(force[axis], f"P_{AXES[axis]}_{number}", FORCE)
                if line and P.symbol not in self._resultants:
                    self._resultant(P, line, bar, AXES[axis])
                a = Value(at, f"a_{number}", RATIO)
                yield named(self._lines.apply(formula, f"{P.symbol}.{node}", title, P, a))

    def _resultant(self, P: Value, line: Spread, bar: Link, axis: str) -> None:
        self._resultants.add(P.symbol)
        q, reach = self._intensity(line), Value(P / line.q, f"d_{axis}.{bar.name}", LENGTH)
        title = Message("Line load on {bar}, along {axis}", bar=bar.name, axis=axis)
        self._lines.apply(formulas.resultant, P.symbol, title, q, reach)

    def _intensity(self, line: Spread) -> Value:
        if line not in self._intensities:
            q = Value(line.q, f"q_{len(self._intensities) + 1}", LINE_LOAD)
            title = Message("Load on {chord}, {how}", chord=line.chord, how=_MEASURES[line.measure])
            if line.pressure is None or line.spacing is None:
                self._lines.append(Given(q, title))
            else:
                p, s = Value(line.pressure, "p", STRESS), Value(line.spacing, "s", LENGTH)
                self._lines.apply(formulas.line_load, q.symbol, title, p, s)
            self._intensities[line] = q
        return self._intensities[line]

    def _half_weight(self, bar: Link) -> Term:
        if bar not in self._halves:
            make = self._makes[bar]
            rho, g = Value(make.density or 0.0, "rho", DENSITY), Value(GRAVITY, "g", ACCELERATION)
            A, L = Value(make.area or 0.0, "A", AREA), self._statics.geometry.length(bar)
            title = Message("Half of the weight of {bar}", bar=bar.name)
            half = self._lines.apply(formulas.half_weight, f"W.{bar.name}", title, rho, g, A, L)
            self._halves[bar] = named(half)
        return self._halves[bar]
