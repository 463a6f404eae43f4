"""Two angles or two channels, back to back, as one section. z lies in the gap."""

from typing import NamedTuple

from tirant.maths import minimum
from tirant.plugin import Area, Calculation, Incomplete, Inertia, Length, Message, formula
from tirant_materials.bar import Bar
from tirant_materials.centroids import centroid_distance
from tirant_materials.sections import known_moment


class Pair(NamedTuple):
    """The second moments of a pair, and the way from its centroid to its shear centre."""

    I_y: float
    I_z: float
    z_0: float | None


@formula("I_y")
def pair_across_gap(I_1: Inertia) -> Inertia:
    """Second moment of the pair."""
    return 2 * I_1


@formula("I_z")
def pair_about_gap(I_1: Inertia, A_1: Area, c: Length, gap: Length) -> Inertia:
    """Second moment of the pair."""
    return 2 * (I_1 + A_1 * (c + gap / 2) ** 2)


@formula("c_low")
def lower_centroid(c: Length) -> Length:
    """The same, allowing for the slope and the fillets of the flanges."""
    return 0.9 * c


@formula("z_0")
def pair_shear_centre(c: Length, t: Length) -> Length:
    """From the centroid to the shear centre."""
    return c - t / 2


def facing_leg(bar: Bar) -> str | None:
    """The legs that face each other, `long` or `short`, if the section, battens or joint say."""
    stated = (part.leg for part in (bar.battens, bar.bolts, bar.weld) if part and part.leg)
    # A plugin's pair of angles may say it in its name.
    return getattr(bar.section, "facing", None) or next(stated, None)


def pair_section(calc: Calculation, bar: Bar, gap: float) -> Pair:
    """The bar's two pieces as one section."""
    s = bar.section
    if bar.battens and bar.battens.leg not in (None, facing_leg(bar)):
        raise Incomplete(Message("battens.leg contradicts the name of the section."))
    across, about = (known_moment(calc, s, axis, "_1") for axis in "yz")
    if s.shape == "channel":
        c, z_0 = calc(lower_centroid, centroid_distance(calc, s)), None
    else:
        facing, standing = ("short", "long") if facing_leg(bar) == "short" else ("long", "short")
        if facing_leg(bar) is None and s.h != s.b:
            calc.assume("battens.leg", "short", Message("the short legs back to back"))
        if (about > across) != (facing == "short"):
            across, about = about, across
        c = centroid_distance(calc, s, standing)
        along = c if s.h == s.b else centroid_distance(calc, s, facing)
        z_0 = calc(pair_shear_centre, along, s.t_w)
    return Pair(calc(pair_across_gap, across), calc(pair_about_gap, about, s.area, c, gap), z_0)


def doubt_short_length(bar: Bar, calc: Calculation) -> None:
    """Warn, for pieces that are checked one by one, if the length may be that between packs."""
    if bar.section.pieces == 1 or bar.length is None:
        return
    lengths = (bar.buckling_length_about(axis) or bar.length for axis in "yz")
    if minimum(*lengths) < bar.length / 2:
        calc.warn(
            Message(
                "The buckling length is under half the length: "
                "if it is that between packs, the pieces can also buckle as a whole."
            )
        )
