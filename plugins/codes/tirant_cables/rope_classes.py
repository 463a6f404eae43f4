"""The factors of stranded ropes, quoted for EN 12385-4 but not read there at first hand."""

from typing import NamedTuple

from tirant.plugin import Message


class RopeFactors(NamedTuple):
    """`C` gives the metallic area from d², and `K` the breaking force from d² times the grade."""

    C: float
    K: float


ROPE_CLASSES = {
    "6x7": {"fibre": RopeFactors(0.369, 0.332), "steel": RopeFactors(0.432, 0.359)},
    "6x19": {"fibre": RopeFactors(0.384, 0.330), "steel": RopeFactors(0.449, 0.356)},
    "8x19": {"fibre": RopeFactors(0.349, 0.293), "steel": RopeFactors(0.457, 0.356)},
    "6x36": {"fibre": RopeFactors(0.393, 0.330), "steel": RopeFactors(0.460, 0.356)},
    "8x36": {"fibre": RopeFactors(0.357, 0.293), "steel": RopeFactors(0.468, 0.356)},
}

GREATEST_DIAMETER, GREATEST_GRADE = 60.0, 2160.0
"""Where the classes end, in mm and MPa."""

COVERS = {
    "6x7": Message("six strands of one layer of wires"),
    "6x19": Message("six parallel-laid strands of 15 to 26 wires, not a 7x19 or a 6x19M"),
    "8x19": Message("eight parallel-laid strands of 15 to 26 wires"),
    "6x36": Message("six parallel-laid strands of 29 to 57 wires, not a 6x37M"),
    "8x36": Message("eight parallel-laid strands of 29 to 57 wires"),
}

CROSS_LAID = {
    "6x19": {"fibre": 0.307, "steel": 0.332},
    "6x36": {"fibre": 0.295, "steel": 0.319},
}
"""K of the weaker rope that is sold under a like name: 6x19M and 6x37M, from a maker's table."""
