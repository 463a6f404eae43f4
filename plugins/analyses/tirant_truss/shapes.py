"""The nodes and bars of the standard trusses. B0, B1... lie along the bottom, T0, T1... on top."""

from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from tirant.plugin import (
    LENGTH,
    Choice,
    Count,
    Field,
    Message,
    Problem,
    Quantity,
    Record,
    field,
    record,
)

Pair = tuple[str, str]

GROUPS = ("top", "bottom", "posts", "diagonals")
_ROOFS = {"fink": 4, "king-post": 2}
"""The shapes that are triangles unless told otherwise, and their usual number of panels."""


class Layout(NamedTuple):
    """What a shape stands for. `groups` has the ends of each bar, by the name of its group."""

    nodes: Mapping[str, tuple[float, float]]
    groups: Mapping[str, list[Pair]]
    supports: Mapping[str, str]


class _Web(NamedTuple):
    """Where the nodes of each chord lie, as fractions of the span, and the bars between them."""

    bottom: list[float]
    top: list[float]
    posts: list[Pair]
    diagonals: list[Pair]


@record
class Shape(Record):
    """A standard truss, with a level bottom chord, on a support at each end."""

    shape: Field[str] = field(
        Choice("pratt", "howe", "warren", "fink", "king-post", "x-braced"), "Pattern of the web"
    )
    span: Field[float] = field(Quantity(LENGTH, least=1), "Distance between the supports")
    panels: Field[int | None] = field(Count(1, 5000), "Number of panels", default=None)
    depth: Field[float] = field(Quantity(LENGTH, least=1), "Depth at mid-span")
    end_depth: Field[float | None] = field(
        Quantity(LENGTH, least=0), "Depth at the supports", default=None
    )

    @property
    def count(self) -> int:
        """The number of panels."""
        return self.panels or _ROOFS.get(self.shape, 0)

    @property
    def eaves(self) -> float:
        """The depth at the supports."""
        if self.end_depth is not None:
            return self.end_depth
        return 0.0 if self.shape in _ROOFS else self.depth

    def problems(self) -> Iterator[Problem]:
        count, is_pitched = self.count, self.eaves != self.depth
        if not count:
            remedy = Message("Write it as {example}.", example="panels = 8")
            yield Problem("panels", Message("This field is missing."), remedy)
        elif self.shape == "king-post" and count not in (2, 4):
            cause = Message("A king-post truss has 2 panels, or 4 with its struts.")
            yield Problem("panels", cause, Message("Change the number, or the shape."))
        elif count % 2 and (self.shape == "fink" or (is_pitched and self.shape != "warren")):
            cause = Message("The ridge needs a node, so the number of panels must be even.")
            yield Problem("panels", cause, Message("Change the number, or the shape."))
        if 0 < self.eaves < 1:
            cause = Message("The end posts would have no length.")
            yield Problem("end_depth", cause, Message("Write 0 for a triangle."))

    def layout(self) -> Layout:
        """Its nodes, its bars and its supports."""
        web = _WEBS[self.shape](self)
        nodes = {f"B{i}": (x * self.span, 0.0) for i, x in enumerate(web.bottom)}
        bottom, top = list(nodes), [f"T{i}" for i in range(len(web.top))]
        rise = self.depth - self.eaves
        for name, x in zip(top, web.top, strict=True):
            nodes[name] = (x * self.span, self.eaves + rise * (1 - abs(2 * x - 1)))
        ends = [(bottom[0], top[0]), (bottom[-1], top[-1])]
        parts = (pairwise(top), pairwise(bottom), [ends[0], *web.posts, ends[1]], web.diagonals)
        # In a triangle the chords meet at the supports, and the bars that then coincide are one.
        merged = {} if self.eaves else {upper: lower for lower, upper in ends}
        groups: dict[str, list[Pair]] = {}
        joined: set[frozenset[str]] = set()
        for name, pairs in zip(GROUPS, parts, strict=True):
            for a, b in ((merged.get(a, a), merged.get(b, b)) for a, b in pairs):
                if a != b and frozenset((a, b)) not in joined:
                    joined.add(frozenset((a, b)))
                    groups.setdefault(name, []).append((a, b))
        kept = {name: point for name, point in nodes.items() if name not in merged}
        return Layout(kept, groups, {bottom[0]: "pin", bottom[-1]: "roller"})


def _evenly(count: int) -> list[float]:
    return [i / count for i in range(count + 1)]


def _with_posts(shape: Shape) -> _Web:
    count = shape.count
    # Under weight, Pratt diagonals are pulled. In a triangle that turns them the other way.
    falls_inwards = (shape.shape == "pratt") == (shape.eaves > 0)
    diagonals = []
    for i in range(count):
        falling, rising = (f"T{i}", f"B{i + 1}"), (f"B{i}", f"T{i + 1}")
        one = falling if (2 * i < count) == falls_inwards else rising
        diagonals += [falling, rising] if shape.shape == "x-braced" else [one]
    posts = [(f"B{i}", f"T{i}") for i in range(1, count)]
    return _Web(_evenly(count), _evenly(count), posts, diagonals)


def _warren(shape: Shape) -> _Web:
    count = shape.count
    peaks = [(i + 0.5) / count for i in range(count)]
    needs_ridge = shape.eaves != shape.depth and count % 2 == 0
    top = sorted([0.0, *peaks, *[0.5] * needs_ridge, 1.0])
    name = {x: f"T{i}" for i, x in enumerate(top)}
    diagonals = [
        pair for i, x in enumerate(peaks) for pair in ((f"B{i}", name[x]), (name[x], f"B{i + 1}"))
    ]
    posts = [(f"B{count // 2}", name[0.5])] if needs_ridge else []
    return _Web(_evenly(count), top, posts, diagonals)


def _fink(shape: Shape) -> _Web:
    count = shape.count
    zigzag = [p for i in range(1, count) for p in ((f"B{i - 1}", f"T{i}"), (f"T{i}", f"B{i}"))]
    return _Web(_evenly(count - 1), _evenly(count), [], zigzag)


def _king_post(shape: Shape) -> _Web:
    count = shape.count
    struts = [("T1", "B1"), ("B1", "T3")] if count == 4 else []
    diagonals = [("B0", "T1"), *struts, (f"T{count - 1}", "B2")]
    return _Web(_evenly(2), _evenly(count), [("B1", f"T{count // 2}")], diagonals)


_WEBS: Mapping[str, Callable[[Shape], _Web]] = {
    **dict.fromkeys(("pratt", "howe", "x-braced"), _with_posts),
    "warren": _warren,
    "fink": _fink,
    "king-post": _king_post,
}
