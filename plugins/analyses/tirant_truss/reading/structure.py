"""The nodes, bars, supports and loads of one `[[truss]]` table."""

import math
from collections.abc import Sequence

from tirant.analysis import Layer, Problems
from tirant.plugin import (
    FLAG,
    LENGTH,
    TEXT,
    Choice,
    InputError,
    Message,
    Problem,
    quoted,
    refusal,
    signed,
    some_of,
)
from tirant_truss.model import SUPPORTS, Link, Truss, Vector
from tirant_truss.reading.cuts import read_cuts
from tirant_truss.reading.loads import read_cases, with_own_weight
from tirant_truss.reading.names import Names, as_list, each, entries, vector

MOST_NODES = 50_000
MOST_BARS = 100_000
MOST_FORCES = 2_000_000
"""The number of bars times the number of load cases."""

_COORDINATE = signed(LENGTH)
_SUPPORT = Choice(*SUPPORTS, also={"roller-y": "roller", "pinned": "pin"})
# In mm. Nodes closer than this differ only by the rounding of their coordinates.
_SAME_POINT = 1e-3
_REQUIRED = {
    "id": 'id = "T"',
    "nodes": "nodes = { A = [0, 0], B = [4, 0] }",
    "supports": 'supports = { A = "pin", B = "roller" }',
}


class StructureReader:
    """Reads the nodes first, then each list of bars that it is given, then all the rest."""

    def __init__(self, layer: Layer, problems: Problems) -> None:
        self._table, self._scope, self._problems = layer.table, layer.scope, problems
        self._nodes: dict[str, Vector] = {}
        self._unplaced: set[str] = set()
        self._is_whole = True
        for key, example in _REQUIRED.items():
            if self._table.get(key) is None:
                remedy = Message("Write it as {example}.", example=example)
                problems.append(Problem(key, Message("This field is missing."), remedy))
        if self._table.get("nodes") is not None:
            with problems.gathering("nodes"):
                self._read_nodes()
        self._names = Names(self._nodes)

    def bars(self, raw: object, *keys: str | int) -> list[Link]:
        """The sound bars of the list at `keys`."""
        bars: list[Link] = []
        faults_before = len(self._problems)
        with self._problems.gathering(*keys):
            listed = as_list(raw)
            if len(listed) + len(self._names.bars) > MOST_BARS:
                raise _too_large(Message("The truss has over {most} bars.", most=MOST_BARS))
            for position, name in enumerate(listed if self._nodes else ()):
                try:
                    bars.append(self._bar(name))
                except InputError as error:
                    self._problems += error.under(*keys, position).problems
        self._is_whole &= len(self._problems) == faults_before
        return bars

    def truss(self, id: str) -> tuple[Truss, bool]:
        """The truss as far as it could be read, and whether its geometry is complete."""
        truss = Truss(id, self._nodes, list(self._names.bars.values()), {})
        if not self._nodes:
            return truss, False
        faults_before = len(self._problems)
        if self._is_whole:
            self._refuse_loose_nodes(truss)
        supports = self._supports()
        is_whole = self._is_whole and not self._unplaced and len(self._problems) == faults_before
        truss = truss._replace(supports=supports, held=frozenset([*supports, *self._held()]))
        with self._problems.gathering("note"):
            truss = truss._replace(note=TEXT.read(self._optional("note", ""), self._scope))
        if is_whole and self._table.get("cut") is not None:
            with self._problems.gathering("cut"):
                truss = truss._replace(cuts=read_cuts(self._table["cut"], self._names, truss))
        return self._loaded(truss), is_whole and self._table.get("supports") is not None

    def _optional(self, key: str, default: object) -> object:
        raw = self._table.get(key)
        return default if raw is None else raw

    def _read_nodes(self) -> None:
        listed = list(entries(self._table["nodes"], self._scope))
        if len(listed) > MOST_NODES:
            raise _too_large(Message("The truss has over {most} nodes.", most=MOST_NODES))
        if not listed:
            remedy = Message("Write it as {example}.", example=_REQUIRED["nodes"])
            raise refusal(Message("The truss has no node."), remedy)
        for key, raw, scope in listed:
            name = key.strip()
            try:
                if not name or name in self._nodes:
                    cause = Message("The name {name} is empty or taken.", name=quoted(key))
                    raise refusal(cause, Message("Rename the node."))
                self._nodes[name] = vector(raw, _COORDINATE, scope)
            except InputError as error:
                self._problems += error.under("nodes", key).problems
                self._nodes[name] = (math.nan, math.nan)
                self._unplaced.add(name)

    def _bar(self, raw: object) -> Link:
        bar = self._names.declare(raw)
        if math.dist(self._nodes[bar.start], self._nodes[bar.end]) < _SAME_POINT:
            cause = Message("The bar {name} has zero length.", name=bar.name)
            raise refusal(cause, Message("Check the coordinates of its nodes."))
        return bar

    def _refuse_loose_nodes(self, truss: Truss) -> None:
        joined = {node for bar in truss.bars for node in (bar.start, bar.end)}
        if not joined:
            remedy = Message('List them as bars = ["A-B"], on the truss or in its groups.')
            self._problems.append(Problem("bars", Message("The truss has no bar."), remedy))
        elif loose := [node for node in truss.nodes if node not in joined]:
            cause = Message("No bar reaches these nodes: {nodes}.", nodes=some_of(loose))
            remedy = Message("Join them to the truss, or remove them.")
            self._problems.append(Problem("nodes", cause, remedy))

    def _supports(self) -> dict[str, str]:
        supports = {}
        with self._problems.gathering("supports"):
            for key, raw, scope in entries(self._optional("supports", {}), self._scope):
                with self._problems.gathering("supports", key):
                    supports[self._names.node(key)] = _SUPPORT.read(raw, scope)
        return supports

    def _held(self) -> Sequence[str]:
        raw = self._optional("held", ())
        if isinstance(raw, str) and raw.strip().casefold() == "all":
            return list(self._nodes)
        if not isinstance(raw, list | tuple):
            cause = Message("{value} is not accepted here.", value=quoted(raw))
            self._problems.append(Problem("held", cause, Message('Write "all", or list nodes.')))
            return ()
        with self._problems.gathering("held"):
            return each(raw, self._names.node)
        return ()

    def _loaded(self, truss: Truss) -> Truss:
        cases = []
        with self._problems.gathering("loads"):
            cases = read_cases(self._optional("loads", {}), self._names, self._scope)
            if len(cases) * len(truss.bars) > MOST_FORCES:
                raise _too_large(
                    Message("The bars times the load cases exceed {most}.", most=MOST_FORCES)
                )
        with self._problems.gathering("self_weight"):
            if FLAG.read(self._optional("self_weight", False), self._scope):
                return truss._replace(cases=with_own_weight(cases), self_weight=True)
        return truss._replace(cases=cases)


def _too_large(cause: Message) -> InputError:
    return refusal(cause, Message("Split it into several trusses."))
