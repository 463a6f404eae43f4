"""The greatest and the least force at each limit state, with their working."""

from typing import NamedTuple

from tirant._formulas.formula import Force, formula
from tirant._loading.combinations import Combination
from tirant._loading.extremes import COMPRESSION, TENSION
from tirant._loading.loads import LimitState, Loads
from tirant._text.dimensions import FORCE
from tirant._text.messages import Message
from tirant._verification.combining import Combiner
from tirant._verification.steps import Steps
from tirant._verification.working import Given, Step

STATE_TITLES = {
    LimitState.ULS: Message("Loads at the ultimate limit state"),
    LimitState.SLS: Message("Loads at the service limit state"),
    LimitState.QP: Message("Quasi-permanent loads"),
}


@formula("N_c")
def compression_size(N: Force) -> Force:
    """Size of the compression."""
    return abs(N)


class Envelope(NamedTuple):
    """The two extremes of one limit state. They are one object if the force has one sign."""

    symbol: str
    greatest: Combination
    least: Combination

    @property
    def largest(self) -> Combination:
        """The extreme that is larger in size."""
        if self.least is self.greatest or abs(self.greatest.force) >= abs(self.least.force):
            return self.greatest
        return self.least


def envelope(steps: Steps, loads: Loads, state: LimitState, *, both: bool) -> Envelope | None:
    """The envelope, or None if the loads do not give that state.

    Unless `both` is set, an extreme that only lessens a force of the other sign is left out.
    """
    combiner = Combiner(steps, loads, state)
    symbol, sides = combiner.symbol, combiner.sides(both=both)
    if not sides:
        return None
    if len(sides) > 1 and not both:
        if _worst(sides[COMPRESSION], COMPRESSION).force >= 0:
            del sides[COMPRESSION]
        elif _worst(sides[TENSION], TENSION).force <= 0:
            del sides[TENSION]
    suffixes = {TENSION: "_max", COMPRESSION: "_min"} if len(sides) > 1 else {}
    extremes = [_write(steps, sides[s], s, symbol + suffixes.get(s, "")) for s in sides]
    return Envelope(symbol, extremes[0], extremes[-1])


def force_range(steps: Steps, loads: Loads, state: LimitState) -> tuple[float, float]:
    """The greatest and the least force at a state that the loads give, with no working."""
    sides = Combiner(steps, loads, state).sides(both=True)
    forces = [combination.force for side in sides.values() for combination in side]
    return max(forces), min(forces)


def _worst(combinations: list[Combination], sign: int) -> Combination:
    if len(combinations) == 1:
        return combinations[0]
    return max(combinations, key=lambda combination: sign * combination.force)


def _write(steps: Steps, side: list[Combination], sign: int, symbol: str) -> Combination:
    """Put each combination in the working, and return the worst with its force named."""
    worst = _worst(side, sign)
    for combination in side:
        force = steps.named(combination.force, symbol, FORCE)
        title = Message("{combination}", combination=combination.label)
        if combination is worst:
            governing = combination._replace(force=force)
            if len(side) > 1:
                title = Message("{combination} (governs)", combination=title)
        if combination.rule is None or not combination.is_sum:
            steps.section.lines.append(Given(force, title))
        else:
            step = Step(force, title, combination.rule.clause, combination.expression)
            steps.section.lines.append(step)
    return governing
