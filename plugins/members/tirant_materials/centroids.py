"""Where the centroid of an angle or a channel lies."""

from tirant.plugin import Calculation, Length, formula
from tirant_materials.sections import Section

FILLET_AREA = 0.2146
"""The area between a square corner and its fillet, over r²."""
FILLET_ARM = 0.2234
"""From the corner to the centroid of that area, over r."""


@formula("c")
def angle_centroid(h: Length, b: Length, t: Length, r: Length) -> Length:
    """From the heel to the centroid, along the leg h."""
    root, toe = FILLET_AREA * r**2, FILLET_AREA * (r / 2) ** 2
    legs = h**2 * t / 2 + (b - t) * t**2 / 2
    moment = legs + root * (t + FILLET_ARM * r) - toe * (h + t - FILLET_ARM * r)
    return moment / ((h + b - t) * t + root - 2 * toe)


@formula("c")
def channel_centroid(h: Length, b: Length, t_w: Length, t_f: Length) -> Length:
    """From the back of the web to the centroid."""
    flange = b - t_w / 2
    return flange**2 * t_f / (2 * flange * t_f + (h - t_f) * t_w) + t_w / 2


def centroid_distance(calc: Calculation, section: Section, leg: str = "long") -> float:
    """`c_h` or `c_b` of an angle, from its heel along that leg; or `c` of a channel, from its back.

    That of a channel is a little high, as it leaves out the fillets and the taper.
    """
    s = section
    if s.shape == "channel":
        return calc(channel_centroid, s.h, s.b, s.t_w, s.t_f)
    if leg == "long":
        return calc(angle_centroid.giving("c_h"), s.h, s.b, s.t_w, s.r)
    return calc(angle_centroid.giving("c_b"), s.b, s.h, s.t_w, s.r)
