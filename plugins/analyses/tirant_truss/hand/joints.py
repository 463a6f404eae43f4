"""The method of joints, for a statically determinate truss."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from tirant.plugin import FORCE, Message, some_of
from tirant.reporting import Given, Remark, Value
from tirant_truss.hand.sheet import AXES, Lines
from tirant_truss.hand.statics import Statics, across, along, sine_between
from tirant_truss.hand.terms import ONE, ZERO, Term, named, unless_zero
from tirant_truss.model import X, Y

_IN_LINE = 1e-6


class _Pull(NamedTuple):
    """A bar force or a reaction, and its direction at one node."""

    value: Value
    direction: tuple[Term, Term]


class Joints:
    """Goes from node to node, each time to one with at most two unknown forces."""

    def __init__(self, statics: Statics) -> None:
        self._statics, self._meeting = statics, statics.geometry.meeting
        self._unknown = {statics.force(bar).symbol for bar in statics.truss.bars}
        self._reactions: dict[str, list[_Pull]] = {}
        for node, axis, value in statics.reactions:
            direction = (ONE, ZERO) if axis == X else (ZERO, ONE)
            self._reactions.setdefault(node, []).append(_Pull(value, direction))
        if len(statics.reactions) != 3:
            self._unknown |= {force.value.symbol for force in statics.reactions}
        self.visited: list[str] = []
        self.lines = Lines()

    def work(self, most: int) -> None:
        """Write the equations of up to `most` nodes."""
        waiting = deque(self._meeting)
        while waiting and len(self.visited) < most:
            node = waiting.popleft()
            if 0 < self._count_unknown(node) <= 2 and self._solve(node):
                self.visited.append(node)
                waiting.extendleft(bar.other(node) for bar in reversed(self._meeting[node]))
        left = [node for node in self._meeting if self._count_unknown(node)]
        if left and len(self.visited) < most:
            self._solve_together(left[:most])
            left = left[most:]
        if left:
            text = Message("The other {count} nodes are solved in the same way.", count=len(left))
            self.lines.append(Remark(text))

    def _count_unknown(self, node: str) -> int:
        forces = [self._statics.force(bar) for bar in self._meeting[node]]
        forces += (pull.value for pull in self._reactions.get(node, ()))
        return sum(force.symbol in self._unknown for force in forces)

    def _pulls(self, node: str) -> list[_Pull]:
        geometry, force = self._statics.geometry, self._statics.force
        bars = [_Pull(force(bar), geometry.pull(bar, node)) for bar in self._meeting[node]]
        return [*bars, *self._reactions.get(node, ())]

    def _unknown_at(self, node: str) -> list[_Pull]:
        return [pull for pull in self._pulls(node) if pull.value.symbol in self._unknown]

    def _known(self, node: str, axis: int) -> list[Term]:
        pulls = (pull for pull in self._pulls(node) if pull.value.symbol not in self._unknown)
        terms = [unless_zero(pull.value).times(pull.direction[axis]) for pull in pulls]
        return [*along(self._statics.loads([node]), axis), *terms]

    def _solve(self, node: str) -> bool:
        *first, last = self._unknown_at(node)
        if first:
            if sine_between(first[0].direction, last.direction) < _IN_LINE:
                return False
            if all(part.sign for part in last.direction):
                first, last = [last], first[0]
            self._solve_first(node, first[0], last)
        axis = max((X, Y), key=lambda axis: abs(last.direction[axis].value))
        self._resolve(node, last, axis)
        self._unknown.remove(last.value.symbol)
        return True

    def _solve_first(self, node: str, sought: _Pull, other: _Pull) -> None:
        """Resolve at right angles to the other unknown force, which then drops out."""
        if not all(part.sign for part in other.direction):
            self._resolve(node, sought, Y if other.direction[X].sign else X)
        else:
            x, y = (self._resultant(node, axis) for axis in (X, Y))
            title = Message("Node {node}, both equations solved together", node=node)
            force = across((x, y), sought.direction, other.direction)
            self.lines.equate(sought.value, force, self._marked(title, sought.value))
        self._unknown.remove(sought.value.symbol)

    def _resultant(self, node: str, axis: int) -> Term:
        title = Message("Node {node}, known forces along {axis}", node=node, axis=AXES[axis])
        return self.lines.add_up(self._known(node, axis), f"{'XY'[axis]}.{node}", FORCE, title)

    def _resolve(self, node: str, sought: _Pull, axis: int, others: Sequence[Term] = ()) -> None:
        terms = [*self._known(node, axis), *others]
        rest = self.lines.inline(terms, f"{'XY'[axis]}.{node}", FORCE)
        title = Message("Node {node}, forces along {axis}", node=node, axis=AXES[axis])
        force = -rest.over(sought.direction[axis])
        self.lines.equate(sought.value, force, self._marked(title, sought.value))

    def _solve_together(self, nodes: Sequence[str]) -> None:
        text = Message(
            "No node is left with only two unknown forces, so the equations of {nodes} are solved "
            "simultaneously. Each is written for one unknown, with the solution substituted.",
            nodes=some_of(nodes),
        )
        self.lines.append(Remark(text))
        solution: dict[str, Value] = {}
        for node in nodes:
            unknown = self._unknown_at(node)
            solution |= {pull.value.symbol: pull.value for pull in unknown}
            for axis in (X, Y):
                acting = [pull for pull in unknown if abs(pull.direction[axis].value) > _IN_LINE]
                acting.sort(key=lambda pull: abs(pull.value * pull.direction[axis].value))
                if acting:
                    rest = (pull for pull in unknown if pull is not acting[-1])
                    others = [named(pull.value).times(pull.direction[axis]) for pull in rest]
                    self._resolve(node, acting[-1], axis, others)
        self.lines += (Given(v, self._marked(Message("Solution"), v)) for v in solution.values())
        self.visited += nodes

    @staticmethod
    def _marked(title: Message, value: Value) -> Message:
        return with_sense(title, value) if value.symbol.startswith("N.") else title


def with_sense(title: Message, force: float) -> Message:
    """A title, followed by what the sign of a bar's force means."""
    if force == 0:
        return Message("{title} (zero-force bar)", title=title)
    if force > 0:
        return Message("{title} (tension)", title=title)
    return Message("{title} (compression)", title=title)
