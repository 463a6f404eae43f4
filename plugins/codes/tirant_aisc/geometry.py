"""The properties of one piece: as tabulated for a US shape, else from its sizes."""

from tirant.maths import sqrt
from tirant.plugin import (
    LENGTH,
    Area,
    Calculation,
    Incomplete,
    Inertia,
    Length,
    Message,
    formula,
    stage,
)
from tirant_materials import Bar, Section, centroid_distance, second_moment

from .shapes import Shape

TABLES = Message("AISC Shapes Database")
HOLLOW = ("box", "pipe", "tube")

# AISC's x, y and z are the y, z and v of a section.
_AXES = {"x": "y", "y": "z", "z": "v"}
_CENTROID = Message("From the connected face to the centroid")


@formula("r")
def gyration(I: Inertia, A: Area) -> Length:
    """Radius of gyration."""
    return sqrt(I / A)


@formula("x_bar")
def tee_centroid(d: Length, b_f: Length, t_f: Length, t_w: Length) -> Length:
    """From the flange to the centroid of its tee."""
    return (b_f * t_f**2 + t_w * (d**2 - t_f**2)) / (2 * (b_f * t_f + t_w * (d - t_f)))


@formula("x_bar", unconfirmed=True)
def half_centroid(b_f: Length, t_f: Length, h: Length, t_w: Length) -> Length:
    """From the middle of the web to the centroid of one side."""
    return (b_f**2 * t_f + h * t_w**2) / (4 * (b_f * t_f + h * t_w))


@formula("x_bar", unconfirmed=True)
def plate_centroid(t: Length) -> Length:
    """From the welded face of a plate to its centroid."""
    return t / 2


@stage()
def radius(bar: Bar, calc: Calculation, axis: str) -> float:
    """Section."""
    section = bar.section
    if isinstance(section, Shape):
        r = getattr(section, f"r_{axis}")
        return calc.given(
            f"r_{axis}", r, LENGTH, Message("Radius of gyration of one piece"), TABLES
        )
    I = second_moment(calc, section, _AXES[axis], "_1")
    if I is None:
        raise Incomplete(Message("The radius of gyration is not known: give I_y and I_z."))
    return calc(gyration.giving(f"r_{axis}"), I, section.area)


def leg_centroid(calc: Calculation, section: Section, leg: str, symbol: str) -> float:
    """From the back of a leg of an angle, or of the web of a channel, to the centroid."""
    if isinstance(section, Shape):
        distance = section.y if leg == "short" else section.x
        return calc.given(symbol, distance or 0.0, LENGTH, _CENTROID, TABLES)
    return centroid_distance(calc, section, "long" if leg == "short" else "short")


def eccentricity(calc: Calculation, section: Section, part: str) -> float:
    """x̄ of an open section that is held by a leg, its `flange` or its `web`."""
    s = section
    if s.shape == "plate":
        return calc(plate_centroid, s.t_w)
    if s.shape == "angle" or (s.shape, part) == ("channel", "web"):
        return leg_centroid(calc, s, part, "x_bar")
    d = s.h if s.shape == "tee" else s.h / 2
    if part == "flange" and isinstance(s, Shape) and s.y is not None:
        return calc.given("x_bar", s.y, LENGTH, _CENTROID, TABLES)
    if part == "flange":
        return calc(tee_centroid, d, s.b, s.t_f, s.t_w)
    if isinstance(s, Shape):
        calc.rely_on_unconfirmed(half_centroid.title)
        return calc.given("x_bar", s.half_x, LENGTH, half_centroid.title, TABLES)
    return calc(half_centroid, s.b, s.t_f, d - s.t_f, s.t_w)


def fillet_toe(section: Section) -> float:
    """k, from the outer face of a flange to the toe of its fillet."""
    k = section.k if isinstance(section, Shape) else None
    return section.t_f + section.r if k is None else k
