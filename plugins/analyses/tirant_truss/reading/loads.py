"""The loads of a truss: by action, then by alternative, then by node or bar."""

from collections.abc import Mapping

from tirant.analysis import Problems, field_named, fields_of, unknown_key
from tirant.plugin import (
    FORCE,
    InputError,
    LimitState,
    Loads,
    Message,
    Nested,
    Problem,
    Quantity,
    Scope,
    refusal,
    signed,
)
from tirant_truss.model import BarLoad, LoadCase, Vector
from tirant_truss.reading.names import Names, each, entries, vector

MOST_ALTERNATIVES = 1000

_COMPONENT = signed(FORCE)
_FRACTION = Quantity(least=0, most=1)
_BAR_LOAD_KEYS = ("at", "force")


def read_cases(raw: object, names: Names, scope: Scope) -> list[LoadCase]:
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
                cases += _alternatives(spec.key, value, names, inner)
    with problems.gathering():
        # Loads knows which actions may stand together.
        Nested(Loads).read(dict.fromkeys(written_as, "0 N"), scope)
    problems.raise_any()
    return cases


def with_own_weight(cases: list[LoadCase]) -> list[LoadCase]:
    """The cases, with a permanent action for the weight of the bars to join."""
    if any(case.action in tuple(LimitState) for case in cases):
        cause = Message("This adds an action, but the loads are already combined.")
        raise refusal(cause, Message("Give the loads as G, Q, S, W and T."))
    has_permanent = any(case.action == "G" for case in cases)
    return cases if has_permanent else [LoadCase("G", "G", {}), *cases]


def _alternatives(action: str, raw: object, names: Names, scope: Scope) -> list[LoadCase]:
    if isinstance(raw, list | tuple):
        listed = each(raw, lambda item: _case(action, item, names, scope), most=MOST_ALTERNATIVES)
        cases = [case._replace(name=f"{action}[{n}]") for n, case in enumerate(listed, 1)]
    else:
        cases = [_case(action, raw, names, scope)]
    return cases if any(case.on_nodes or case.on_bars for case in cases) else []


def _case(action: str, raw: object, names: Names, scope: Scope) -> LoadCase:
    if not isinstance(raw, Mapping):
        cause = Message("The loads of a truss act on its nodes or its bars.")
        raise refusal(cause, Message("Write them as { C = [0, -10] }."))
    on_nodes: dict[str, Vector] = {}
    on_bars: list[BarLoad] = []
    problems = Problems()
    for key, value, inner in entries(raw, scope):
        try:
            if _is_on_bar(key, value, names):
                on_bars += _bar_loads(key, value, names, inner)
            else:
                node, (x, y) = names.node(key), _node_load(value, inner)
                x_0, y_0 = on_nodes.get(node, (0.0, 0.0))
                on_nodes[node] = (x_0 + x, y_0 + y)
        except InputError as error:
            problems += error.under(key).problems
    problems.raise_any()
    return LoadCase(action, action, on_nodes, on_bars)


def _is_on_bar(key: str, raw: object, names: Names) -> bool:
    if "-" not in key:
        return False
    first = raw[0] if isinstance(raw, list | tuple) and raw else raw
    return key not in names.nodes or isinstance(first, Mapping)


def _node_load(raw: object, scope: Scope) -> Vector:
    if isinstance(raw, list | tuple) and any(isinstance(part, list | tuple) for part in raw):
        raise refusal(
            Message("A node takes one force in each load case."),
            Message("List alternatives on the action: W = [{ C = [4, 0] }, { C = [-4, 0] }]."),
        )
    return vector(raw, _COMPONENT, scope)


def _bar_loads(key: str, raw: object, names: Names, scope: Scope) -> list[BarLoad]:
    bar = names.bar(key)
    is_reversed = names.ends(key)[0] != bar.start
    loads, problems = [], Problems()
    for item in raw if isinstance(raw, list | tuple) else [raw]:
        if not isinstance(item, Mapping) or item.keys() - {"units"} != set(_BAR_LOAD_KEYS):
            cause = Message("A load on a bar has the keys {keys}.", keys=_BAR_LOAD_KEYS)
            raise refusal(cause, Message("Write it as { at = 0.25, force = [0, -2] }."))
        inner, at = scope.within(item), 0.0
        with problems.gathering("at"):
            at = _FRACTION.read(item["at"], inner)
        with problems.gathering("force"):
            force = vector(item["force"], _COMPONENT, inner)
            loads.append(BarLoad(bar, 1 - at if is_reversed else at, force))
    problems.raise_any()
    return loads
