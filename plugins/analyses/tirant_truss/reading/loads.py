"""The loads of a truss: by action, then by alternative, then by node, bar or chord."""

from collections.abc import Mapping

from tirant.analysis import Problems, field_named, fields_of, unknown_key
from tirant.plugin import (
    FORCE,
    TEMPERATURE_CHANGE,
    InputError,
    Loads,
    Message,
    Nested,
    Problem,
    Quantity,
    Scope,
    refusal,
    signed,
)
from tirant_truss.model import BarLoad, LoadCase, Truss, Vector
from tirant_truss.reading.line_loads import LineLoad, is_line_load, on_chord
from tirant_truss.reading.names import Names, each, entries, vector

MOST_ALTERNATIVES = 1000

_COMPONENT = signed(FORCE)
_FRACTION = Quantity(least=0, most=1)
_BAR_LOAD_KEYS = ("at", "force")


class LoadReader:
    """Reads the `loads` of a truss whose nodes and bars are known."""

    def __init__(self, truss: Truss, names: Names) -> None:
        self._truss, self._names = truss, names

    def cases(self, raw: object, scope: Scope) -> list[LoadCase]:
        """The load cases. An action that holds no load at all is left out, as if it were absent."""
        cases: list[LoadCase] = []
        written_as: dict[str, str] = {}
        problems = Problems()
        for key, value, inner in entries(raw, scope):
            spec = field_named(Loads, key, scope)
            if spec is None:
                problems.append(unknown_key(key, fields_of(Loads, scope)))
            elif written_as.setdefault(spec.key, key) != key:
                cause = Message("This is another name for {key}.", key=written_as[spec.key])
                problems.append(Problem((key,), cause, Message("Keep one of the two.")))
            else:
                with problems.gathering(key):
                    cases += self._alternatives(spec.key, value, inner)
        with problems.gathering():
            # Loads knows which actions may stand together.
            Nested(Loads).read(dict.fromkeys(written_as, "0 N"), scope)
        problems.raise_any()
        return cases

    def _alternatives(self, action: str, raw: object, scope: Scope) -> list[LoadCase]:
        if isinstance(raw, list | tuple):
            listed = each(raw, lambda item: self._case(action, item, scope), most=MOST_ALTERNATIVES)
            cases = [case._replace(name=f"{action}[{n}]") for n, case in enumerate(listed, 1)]
        else:
            cases = [self._case(action, raw, scope)]
        return (
            cases
            if any(case.on_nodes or case.on_bars or case.temperature for case in cases)
            else []
        )

    def _case(self, action: str, raw: object, scope: Scope) -> LoadCase:
        if not isinstance(raw, Mapping):
            cause = Message("The loads of a truss act on its nodes or its bars.")
            raise refusal(cause, Message("Write them as { C = [0, -10] }."))
        on_nodes: dict[str, Vector] = {}
        on_bars: list[BarLoad] = []
        problems, temperature = Problems(), 0.0
        for key, value, inner in entries(raw, scope):
            try:
                if key == "temperature_change" and key not in self._names.nodes:
                    temperature = signed(TEMPERATURE_CHANGE).read(value, inner)
                elif self._is_on_bars(key, value):
                    on_bars += self._bar_loads(key, value, inner)
                else:
                    node, force = self._names.node(key), self._node_load(value, inner)
                    before = on_nodes.get(node, self._truss.zero)
                    on_nodes[node] = tuple(a + b for a, b in zip(before, force, strict=True))
            except InputError as error:
                problems += error.under(key).problems
        problems.raise_any()
        return LoadCase(action, action, on_nodes, on_bars, temperature)

    def _is_on_bars(self, key: str, raw: object) -> bool:
        first = raw[0] if isinstance(raw, list | tuple) and raw else raw
        if key in self._names.nodes:
            return ("-" in key or key in self._names.groups) and isinstance(first, Mapping)
        return "-" in key or key in self._names.groups or is_line_load(first)

    def _node_load(self, raw: object, scope: Scope) -> Vector:
        if isinstance(raw, list | tuple) and any(isinstance(part, list | tuple) for part in raw):
            raise refusal(
                Message("A node takes one force in each load case."),
                Message("List alternatives on the action: W = [{ C = [4, 0] }, { C = [-4, 0] }]."),
            )
        return vector(raw, _COMPONENT, scope, len(self._truss.axes))

    def _bar_loads(self, key: str, raw: object, scope: Scope) -> list[BarLoad]:
        bars, loads = self._names.bars_named(key), []
        for item in raw if isinstance(raw, list | tuple) else [raw]:
            if is_line_load(item):
                loads += on_chord(Nested(LineLoad).read(item, scope), key, bars, self._truss)
            elif key in self._names.groups:
                cause = Message("A group of bars takes a line load.")
                raise refusal(cause, Message('Write it as { weight = "3 kN/m" }.'))
            else:
                loads.append(self._point_load(key, item, scope))
        return loads

    def _point_load(self, key: str, raw: object, scope: Scope) -> BarLoad:
        if not isinstance(raw, Mapping) or raw.keys() - {"units"} != set(_BAR_LOAD_KEYS):
            cause = Message("A load on a bar has the keys {keys}.", keys=_BAR_LOAD_KEYS)
            raise refusal(cause, Message("Write it as { at = 0.25, force = [0, -2] }."))
        inner, problems = scope.within(raw), Problems()
        with problems.gathering("at"):
            at = _FRACTION.read(raw["at"], inner)
        with problems.gathering("force"):
            force = vector(raw["force"], _COMPONENT, inner, len(self._truss.axes))
        problems.raise_any()
        bar = self._names.bar(key)
        return BarLoad(bar, at if self._names.ends(key)[0] == bar.start else 1 - at, force)
