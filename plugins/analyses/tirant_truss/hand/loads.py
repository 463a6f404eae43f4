"""How the loads of one case reach the nodes."""

from collections.abc import Iterable, Mapping

from tirant.plugin import ACCELERATION, AREA, DENSITY, FORCE, RATIO, Message
from tirant.reporting import Given, Value
from tirant_materials import GRAVITY
from tirant_truss import formulas
from tirant_truss.hand.sheet import AXES, Lines
from tirant_truss.hand.statics import Statics
from tirant_truss.hand.terms import Term, named, unless_zero
from tirant_truss.model import Link, Make, Y


def nodal_loads(statics: Statics, makes: Mapping[Link, Make], nodes: Iterable[str]) -> Lines:
    """The load on each of `nodes`: as given, plus shares of bar loads, plus own weight."""
    lines, case = Lines(), statics.response.case
    halves: dict[Link, Term] = {}
    for node in nodes:
        for _, axis, value in statics.loads([node]):
            shares = _shares(statics, node, axis, lines)
            if axis == Y and statics.truss.weighs_in(case):
                for bar in statics.geometry.meeting[node]:
                    if bar not in halves:
                        halves[bar] = _half_weight(statics, bar, makes[bar], lines)
                    shares.append(-halves[bar])
            title = Message("Load on {node}", node=node)
            if shares:
                stated = case.on_nodes.get(node, (0.0, 0.0))[axis]
                direct = Value(stated, f"P_{AXES[axis]}.{node}", FORCE)
                lines.add_up([unless_zero(direct), *shares], value.symbol, FORCE, title)
            else:
                lines.append(Given(value, title))
    return lines


def _shares(statics: Statics, node: str, axis: int, lines: Lines) -> list[Term]:
    shares = []
    for number, (bar, at, force, *_) in enumerate(statics.response.case.on_bars, 1):
        if node in (bar.start, bar.end) and force[axis]:
            formula = formulas.share_at_start if node == bar.start else formulas.share_at_end
            title = Message("Share of {node} in the load on {bar}", node=node, bar=bar.name)
            symbol = f"P_{AXES[axis]}_{number}"
            given = Value(force[axis], symbol, FORCE), Value(at, f"a_{number}", RATIO)
            shares.append(named(lines.apply(formula, f"{symbol}.{node}", title, *given)))
    return shares


def _half_weight(statics: Statics, bar: Link, make: Make, lines: Lines) -> Term:
    assert make.density is not None
    rho, g = Value(make.density, "rho", DENSITY), Value(GRAVITY, "g", ACCELERATION)
    A, L = Value(make.area, "A", AREA), statics.geometry.length(bar)
    title = Message("Half of the weight of {bar}", bar=bar.name)
    return named(lines.apply(formulas.half_weight, f"W.{bar.name}", title, rho, g, A, L))
