"""The controls of a truss: a shape, loads along its chords, and a section for each group.

Nodes, and loads at nodes, are written in TOML.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from tirant.analysis import KeyPath
from tirant.plugin import LENGTH, LINE_LOAD, Message
from tirant_app.forms.controls import Control, Sort
from tirant_app.forms.of_job import choices_in
from tirant_app.jobs.editions import Table

NEW_TRUSS: Table = {
    "shape": "pratt",
    "span": "12 m",
    "depth": "1.5 m",
    "panels": 6,
    "held": "all",
    "self_weight": True,
    "material": "S235",
    "groups": {
        "top": {"section": "2 L 60x6"},
        "bottom": {"section": "2 L 60x6"},
        "posts": {"section": "L 50x5"},
        "diagonals": {"section": "L 50x5"},
    },
}
"""It has no load, so that no verdict rests on a load that the user did not give."""

_METRES = LENGTH.shown_in("m")
_INTENSITIES = ("kN/m", "kN/m2", "daN/m", "daN/m2", "kip/ft", "lbf/ft2")
GROUPS = {
    "top": Message("Top chord"),
    "bottom": Message("Bottom chord"),
    "posts": Message("Posts"),
    "diagonals": Message("Diagonals"),
}
_SET_BY_THE_TRUSS = ("length", "loads", "section")
_COMMON = ("id", "ruleset", "material")
_HELD = Message("Nodes held sideways; all, top, or a list")


def truss_controls(
    truss: Table, schema: Mapping[str, Any], of_bar: Sequence[Control], actions: Mapping[str, str]
) -> list[Control]:
    """`of_bar` are the controls of a bar, and `actions` those of the ruleset."""
    by_key = {control.key: control for control in of_bar}
    shared = [
        control._replace(common=control.key in _COMMON, required=control.key == "id")
        for control in of_bar
        if control.key not in _SET_BY_THE_TRUSS
    ]
    first, others = ([c for c in shared if (c.key in _COMMON[:2]) == x] for x in (True, False))
    shapes = choices_in(schema["properties"]["shape"])
    return [
        *first,
        *(_of_nodes() if "nodes" in truss else _of_shape(shapes)),
        Control(("held",), _HELD, options=("all", "top", "bottom"), several=True, common=True),
        Control(("self_weight",), Message("Own weight"), Sort.FLAG, default=False, common=True),
        _loads(truss, by_key["loads"], actions),
        _groups(truss, by_key),
        by_key["section"]._replace(required=False, common=False),
        *others,
        Control(("deflection_limit",), Message("Deflection limit; as span/250"), common=True),
    ]


def _of_shape(shapes: Sequence[str]) -> Iterator[Control]:
    def length(key: str, title: Message, *, required: bool = False) -> Control:
        return Control(
            (key,), title, Sort.NUMBER, dimension=_METRES, required=required, common=True
        )

    yield Control(("shape",), Message("Shape"), Sort.CHOICE, options=shapes, required=True)
    yield length("span", Message("Span"), required=True)
    yield length("depth", Message("Depth at mid-span"), required=True)
    yield length("end_depth", Message("Depth at the supports"))
    yield Control(("panels",), Message("Number of panels"), Sort.COUNT, common=True)
    yield length("spacing", Message("Distance between trusses; for loads per area"))


def _of_nodes() -> Iterator[Control]:
    yield Control(("nodes",), Message("Nodes"), Sort.RAW, common=True)
    yield Control(("supports",), Message("Supports"), Sort.RAW, common=True)
    yield Control(("bars",), Message("Bars"), several=True, common=False)


def _loads(truss: Table, of_bar: Control, actions: Mapping[str, str]) -> Control:
    """A line for each usual load, unless the truss has some that those lines cannot hold."""
    title = Message("Loads on the chords")
    common = {control.key for control in of_bar.children if control.common}
    lines = [
        Control(
            path,
            label,
            Sort.NUMBER,
            (),
            None,
            LINE_LOAD,
            _INTENSITIES,
            common=usual and a in common,
        )
        for a, sort in actions.items()
        for path, label, usual in _chord_loads(a, sort)
    ]
    paths = {line.path for line in lines}
    given = _leaves(truss.get("loads", {}), ())
    if "nodes" in truss or not lines or not all(_is_among(path, paths) for path in given):
        return Control(("loads",), Message("Loads"), Sort.RAW, common=True)
    return Control(("loads",), title, Sort.TABLE, lines, common=True)


def _chord_loads(action: str, sort: str) -> Iterator[tuple[KeyPath, Message, bool]]:
    if action == "W":
        first = Message("{action} on top; normal to it, suction negative", action=action)
        second = Message("{action} on top, another case; never with the first", action=action)
        yield (action, 0, "top", "normal"), first, True
        yield (action, 1, "top", "normal"), second, False
    elif sort == "permanent":
        top = Message("{action} on top; per length along it", action=action)
        yield (action, "top", "weight"), top, True
        yield (action, "bottom", "weight"), Message("{action} below", action=action), True
    else:
        top = Message("{action} on top; per length on plan", action=action)
        yield (action, "top", "plan"), top, True
        yield (action, "bottom", "plan"), Message("{action} below", action=action), False


def _leaves(value: object, path: KeyPath) -> Iterator[KeyPath]:
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _leaves(inner, (*path, key))
    else:
        yield path


def _is_among(path: KeyPath, paths: set[KeyPath]) -> bool:
    """A list of one case may stand without its brackets."""
    return path in paths or (*path[:1], 0, *path[1:]) in paths


def _groups(truss: Table, of_bar: Mapping[str | int, Control]) -> Control:
    section, groups = of_bar["section"]._replace(children=(), required=False), truss.get("groups")
    if "nodes" in truss or isinstance(groups, list):
        bars = Control(("bars",), Message("Bars"), several=True, common=True)
        own = [bars, section._replace(common=True), *(of_bar[key] for key in ("find", "among"))]
        if not isinstance(groups, dict):
            row = Control((0,), "", Sort.TABLE, own)
            return Control(("groups",), Message("Groups of bars"), Sort.ROWS, [row], common=True)
        tables = [Control((name,), "", Sort.TABLE, own) for name in groups]
        return Control(("groups",), Message("Groups of bars"), Sort.TABLE, tables, common=True)
    lines = [section._replace(path=(n, "section"), title=t, common=True) for n, t in GROUPS.items()]
    if not all(path in [line.path for line in lines] for path in _leaves(groups or {}, ())):
        own = [section._replace(common=True), *(of_bar[key] for key in ("find", "among"))]
        lines = [Control((n,), title, Sort.TABLE, own, common=True) for n, title in GROUPS.items()]
    return Control(("groups",), Message("Sections"), Sort.TABLE, lines, common=True)
