"""The job that `tirant init truss shape=...` prints: a standard shape, node by node."""

import json
from collections.abc import Iterable, Iterator, Mapping

from tirant.plugin import Nested, Scope
from tirant_truss.shapes import Shape

_WIDTH = 100
_MM_PER_M = 1000


def job_of_shape(settings: Mapping[str, object]) -> str:
    """A job with the nodes and bars of a shape. Bare lengths are in metres."""
    shape = Nested(Shape).read(settings, Scope({"length": "m"}))
    layout = shape.layout()
    supports = ", ".join(f'{node} = "{kind}"' for node, kind in layout.supports.items())
    lines = [
        f'title = "{shape.shape.capitalize()} truss of {_metres(shape.span)} m"',
        'ruleset = "ec3"                  # see: tirant rulesets',
        "",
        "[[truss]]",
        'id = "T"',
        'units = { length = "m", force = "kN" }',
        f"supports = {{ {supports} }}",
        'held = "all"                     # or a list: the nodes held out of the plane',
        'material = "S235"',
        "self_weight = true",
        'loads.G.top = { weight = "2 kN/m" }   # put your own loads here',
        'find = "section"                 # for each group that states no section',
        'among = "SHS"',
        "",
        "[truss.nodes]",
        *(f"{node} = [{_metres(x)}, {_metres(y)}]" for node, (x, y) in layout.nodes.items()),
    ]
    for name, pairs in layout.groups.items():
        bars = _wrapped(json.dumps(f"{a}-{b}") + "," for a, b in pairs)
        lines += ["", f"[truss.groups.{name}]", "bars = [", *bars, "]"]
    return "\n".join(lines)


def _metres(length: float) -> str:
    return f"{length / _MM_PER_M:.10g}"


def _wrapped(words: Iterable[str]) -> Iterator[str]:
    line = " "
    for word in words:
        if len(line) + len(word) >= _WIDTH:
            yield line
            line = " "
        line += f" {word}"
    yield line
