"""The factors of stranded ropes, quoted for EN 12385-4 but not read there at first hand."""

from typing import NamedTuple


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
