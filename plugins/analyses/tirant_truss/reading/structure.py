"""The nodes, bars, supports and loads of one `[[truss]]` table."""

import math
from collections.abc import Sequence

from tirant.analysis import Layer, Problems, fields_of
from tirant.plugin import (
    FLAG,
    LENGTH,
    TEXT,
    Choice,
    InputError,
    Message,
    Nested,
    Problem,
    Quantity,
    quoted,
    refusal,
    signed,
    some_of,
)
from tirant_truss.model import SUPPORTS, Link, Truss, Vector
from tirant_truss.reading.cuts import read_cuts
from tirant_truss.reading.loads import LoadReader
from tirant_truss.reading.movements import read_limit, read_settlement
from tirant_truss.reading.names import Names, as_list, each, entries, vector
from tirant_truss.shapes import Layout, Shape

MOST_NODES = 50_000
MOST_BARS = 100_000
MOST_FORCES = 2_000_000
"""The number of bars times the number of load cases."""

_COORDINATE = signed(LENGTH)
_IN_PLANE = Choice(
    *SUPPORTS,
    also={"roller-y": "roller", "pinned": "pin", "xy": "pin", "y": "roller", "x": "roller-x"},
)
_IN_SPACE = Choice(
    *("pin", "x", "y", "z", "xy", "xz", "yz"),
    also={"pinned": "pin", "xyz": "pin", "yx": "xy", "zx": "xz", "zy": "yz"},
)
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
        self.has_shape = self._table.get("shape") is not None
        self.names = Names(self._nodes)
        self._layout = Layout({}, {}, {})
        for key in ("id",) if self.has_shape else _REQUIRED:
            if self._table.get(key) is None:
                remedy = Message("Write it as {example}.", example=_REQUIRED[key])
                problems.append(Problem(key, Message("This field is missing."), remedy))
        self._refuse_misplaced()
        if self.has_shape:
            with problems.gathering():
                self._read_shape()
        elif self._table.get("nodes") is not None:
            with problems.gathering("nodes"):
                self._read_nodes()

    def bars(self, raw: object, *keys: str | int) -> list[Link]:
        """The sound bars of the list at `keys`."""
        bars: list[Link] = []
        faults_before = len(self._problems)
        with self._problems.gathering(*keys):
            listed = as_list(raw)
            if len(listed) + len(self.names.bars) > MOST_BARS:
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
        truss = Truss(id, self._nodes, list(self.names.bars.values()), {})
        if not self._nodes:
            return truss, False
        faults_before = len(self._problems)
        if self._is_whole:
            self._refuse_loose_nodes(truss)
        supports = self._supports(_IN_PLANE if truss.is_plane else _IN_SPACE)
        is_whole = self._is_whole and not self._unplaced and len(self._problems) == faults_before
        truss = truss._replace(supports=supports, held=frozenset([*supports, *self._held()]))
        with self._problems.gathering("note"):
            truss = truss._replace(note=TEXT.read(self._optional("note", ""), self._scope))
        if is_whole and self._table.get("cut") is not None:
            with self._problems.gathering("cut"):
                truss = truss._replace(cuts=read_cuts(self._table["cut"], self.names, truss))
        return self._loaded(truss), is_whole and self._optional(
            "supports", self._layout.supports or None
        ) is not None

    def _optional(self, key: str, default: object) -> object:
        raw = self._table.get(key)
        return default if raw is None else raw

    def _refuse_misplaced(self) -> None:
        if self.has_shape:
            keys = ["nodes", "bars"]
            cause = Message("The shape makes the nodes and the bars.")
            remedy = Message("Remove it; to edit them, print them with tirant init truss shape=...")
        else:
            keys = [key for key in fields_of(Shape) if key != "span"]
            cause, remedy = Message("This goes with shape."), Message("Add shape, or remove it.")
        self._problems += (
            Problem(k, cause, remedy) for k in keys if self._table.get(k) is not None
        )

    def _read_shape(self) -> None:
        given = {key: self._table.get(key) for key in fields_of(Shape)}
        self._layout = Nested(Shape).read(given, self._scope).layout()
        self._nodes.update(self._layout.nodes)
        for name, pairs in self._layout.groups.items():
            self.names.groups[name] = [self._bar(f"{a}-{b}") for a, b in pairs]

    def _read_nodes(self) -> None:
        listed = list(entries(self._table["nodes"], self._scope))
        if len(listed) > MOST_NODES:
            raise _too_large(Message("The truss has over {most} nodes.", most=MOST_NODES))
        if not listed:
            remedy = Message("Write it as {example}.", example=_REQUIRED["nodes"])
            raise refusal(Message("The truss has no node."), remedy)
        # Most nodes tell whether the truss is plane, so that one slip is not blamed on the others.
        sizes = [len(raw) for _, raw, _ in listed if isinstance(raw, list | tuple)]
        size = 3 if sizes.count(3) > sizes.count(2) else 2
        for key, raw, scope in listed:
            name = key.strip()
            try:
                if not name or name in self._nodes:
                    cause = Message("The name {name} is empty or taken.", name=quoted(key))
                    raise refusal(cause, Message("Rename the node."))
                self._nodes[name] = vector(raw, _COORDINATE, scope, size)
            except InputError as error:
                self._problems += error.under("nodes", key).problems
                self._nodes[name] = (math.nan,) * size
                self._unplaced.add(name)

    def _bar(self, raw: object) -> Link:
        bar = self.names.declare(raw)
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

    def _supports(self, reader: Choice) -> dict[str, str]:
        supports = {}
        with self._problems.gathering("supports"):
            for key, raw, scope in entries(
                self._optional("supports", self._layout.supports), self._scope
            ):
                with self._problems.gathering("supports", key):
                    supports[self.names.node(key)] = reader.read(raw, scope)
        return supports

    def _held(self) -> Sequence[str]:
        raw = self._optional("held", ())
        if isinstance(raw, str) and raw.strip().casefold() == "all":
            return list(self._nodes)
        if isinstance(raw, str) and raw in self.names.groups:
            raw = [raw]
        if not isinstance(raw, list | tuple):
            cause = Message("{value} is not accepted here.", value=quoted(raw))
            self._problems.append(Problem("held", cause, Message('Write "all", or list nodes.')))
            return ()
        with self._problems.gathering("held"):
            return [node for nodes in each(raw, self._nodes_named) for node in nodes]
        return ()

    def _nodes_named(self, raw: object) -> Sequence[str]:
        if isinstance(raw, str) and raw in self.names.groups and raw not in self._nodes:
            return [node for bar in self.names.groups[raw] for node in (bar.start, bar.end)]
        return [self.names.node(raw)]

    def _loaded(self, truss: Truss) -> Truss:
        cases = []
        if self._table.get("spacing") is not None:
            # A faulty spacing is told once, not again with each area load.
            truss = truss._replace(spacing=1.0)
            with self._problems.gathering("spacing"):
                spacing = Quantity(LENGTH).read(self._table["spacing"], self._scope)
                truss = truss._replace(spacing=spacing)
        with self._problems.gathering("loads"):
            cases = LoadReader(truss, self.names).cases(self._optional("loads", {}), self._scope)
            if len(cases) * len(truss.bars) > MOST_FORCES:
                raise _too_large(
                    Message("The bars times the load cases exceed {most}.", most=MOST_FORCES)
                )
        with self._problems.gathering("self_weight"):
            weighs = FLAG.read(self._optional("self_weight", False), self._scope)
            truss = truss._replace(self_weight=weighs)
        truss = self._moved(truss._replace(cases=cases))
        for key in ("self_weight", "settlement"):
            if getattr(truss, key) and truss.is_combined:
                cause = Message("This adds an action, but the loads are already combined.")
                remedy = Message("Give the loads as G, Q, S, W and T.")
                self._problems.append(Problem(key, cause, remedy))
        return truss

    def _moved(self, truss: Truss) -> Truss:
        with self._problems.gathering("settlement"):
            raw = self._optional("settlement", {})
            truss = truss._replace(settlement=read_settlement(raw, self.names, truss, self._scope))
        span = None
        if self._table.get("span") is not None and not self.has_shape:
            with self._problems.gathering("span"):
                span = Quantity(LENGTH).read(self._table["span"], self._scope)
        if (raw := self._table.get("deflection_limit")) is not None:
            with self._problems.gathering("deflection_limit"):
                truss = truss._replace(limit=read_limit(raw, span, truss, self._scope))
        return truss


def _too_large(cause: Message) -> InputError:
    return refusal(cause, Message("Split it into several trusses."))
