"""The `[[truss]]` table as `tirant init` and `tirant schema` know it."""

from typing import Any

from tirant.plugin import Loads, Nested
from tirant_materials import Bar
from tirant_truss.model import COMPUTED, SUPPORTS

EXAMPLE = """
title = "A roof truss"
ruleset = "ec3"                  # see: tirant rulesets

[[truss]]
id = "T"
units = { length = "m", force = "kN" }
nodes = { A = [0, 0], M = [4, 0], B = [8, 0], C = [4, 2] }   # x to the right, y up
supports = { A = "pin", B = "roller" }   # "roller" holds y; "roller-x" holds x
held = "all"                     # or a list: the nodes held out of the plane
self_weight = true
material = "S235"                # any field of a bar, for every bar; see: tirant kinds bar

[truss.loads]                    # [x, y] by action; a list holds alternatives
G = { C = [0, -12], M = [0, -3] }
S = { C = [0, -10] }
W = [{ C = [4, 6] }, { C = [-4, 6] }]

[[truss.groups]]                 # bars that share their fields
bars = ["A-M", "M-B", "M-C"]
section = "L 50x5"

[[truss.groups]]
bars = ["A-C", "C-B"]
find = "section"                 # the lightest with which both bars pass
among = "L equal"
"""


def schema() -> dict[str, Any]:
    """The JSON Schema of the key `truss`."""
    from tirant_truss.reading.line_loads import LineLoad
    from tirant_truss.shapes import Shape

    name, table = {"type": ["string", "integer"]}, {"type": "object"}
    names = _list_of(name)
    amount = {"type": ["string", "number"]}
    vector = _list_of(amount) | {"minItems": 2, "maxItems": 3}
    at_point = _closed({"at": amount, "force": vector}, "at", "force")
    on_bar = {"anyOf": [at_point, Nested(LineLoad).schema()]}
    case = _table_of({"anyOf": [amount, vector, on_bar, _list_of(on_bar)]})
    actions = [key for key in Nested(Loads).schema()["properties"] if key != "units"]
    of_bars = {k: v for k, v in Nested(Bar).schema()["properties"].items() if k not in COMPUTED}
    of_bars |= {"kind": name, "find": name, "among": {}, "step": {}, "bars": names}
    of_bars["in_plane"] = {"enum": ["y", "z"]}
    group = _closed(of_bars | {"name": name, "bars": {"anyOf": [name, names]}})
    own = {
        **Nested(Shape).schema()["properties"],
        "spacing": amount,
        "deflection_limit": amount,
        "settlement": _table_of({"anyOf": [amount, vector]}),
        "id": name,
        "nodes": _table_of(vector),
        "supports": _table_of({"anyOf": [{"enum": list(SUPPORTS)}, {"type": "string"}]}),
        "loads": _closed({action: {"anyOf": [case, _list_of(case)]} for action in actions}),
        "held": {"anyOf": [name, names]},
        "self_weight": {"type": "boolean"},
        "groups": {"anyOf": [_list_of(group), _table_of(group)]},
        "cut": {"anyOf": [names, _list_of(names)]},
        "expect": table,
    }
    geometry = [{"required": ["nodes", "supports"]}, {"required": ["shape", "span", "depth"]}]
    return _list_of(_closed(of_bars | own, "id") | {"anyOf": geometry})


def _list_of(item: dict[str, Any]) -> dict[str, Any]:
    return {"type": "array", "items": item}


def _table_of(value: dict[str, Any]) -> dict[str, Any]:
    return _closed({}) | {"additionalProperties": value}


def _closed(properties: dict[str, Any], *required: str) -> dict[str, Any]:
    return {
        "type": "object",
        "properties": properties | {"units": {"type": "object"}},
        "required": list(required),
        "additionalProperties": False,
    }
