"""The constants of torsion of one piece, and where its shear centre lies."""

from tirant.maths import maximum, minimum, pi, sqrt
from tirant.plugin import (
    INERTIA,
    LENGTH,
    WARPING,
    Area,
    Calculation,
    Incomplete,
    Inertia,
    Length,
    Message,
    Ratio,
    Warping,
    formula,
)
from tirant_materials.centroids import centroid_distance
from tirant_materials.moduli import fits_outline
from tirant_materials.outlines import corner_radii
from tirant_materials.sections import Section, known_moment

_NO_SIZES = Message("The section lacks the sizes that give its torsion constants.")


@formula("D_t")
def junction_circle(t_w: Length, t_f: Length, r: Length) -> Length:
    """Diameter of the largest circle where the web meets a flange."""
    return ((t_f + r) ** 2 + t_w * (r + t_w / 4)) / (2 * r + t_f)


@formula("alpha_t")
def junction_factor(t_w: Length, t_f: Length, r: Length) -> Ratio:
    """Factor on that junction."""
    linear = -0.042 + 0.2204 * t_w / t_f + 0.1355 * r / t_f
    return linear - 0.0865 * r * t_w / t_f**2 - 0.0725 * (t_w / t_f) ** 2


@formula("I_t")
def torsion_of_I(
    h: Length, b: Length, t_w: Length, t_f: Length, alpha_t: Ratio, D_t: Length
) -> Inertia:
    """Torsion constant."""
    return (2 * b * t_f**3 + (h - 2 * t_f) * t_w**3) / 3 + 2 * alpha_t * D_t**4 - 0.42 * t_f**4


@formula("p_m")
def box_perimeter(h: Length, b: Length, t: Length, r_m: Length) -> Length:
    """Length of the middle of the wall."""
    return 2 * (b + h - 2 * t) - 2 * r_m * (4 - pi)


@formula("A_m")
def box_enclosure(h: Length, b: Length, t: Length, r_m: Length) -> Area:
    """Area inside the middle of the wall."""
    return (b - t) * (h - t) - r_m**2 * (4 - pi)


@formula("A_m")
def tube_enclosure(d: Length, t: Length) -> Area:
    """Area inside the middle of the wall."""
    return pi * (d - t) ** 2 / 4


@formula("I_t")
def torsion_of_box(p_m: Length, t: Length, A_m: Area) -> Inertia:
    """Torsion constant."""
    return p_m * t**3 / 3 + 4 * A_m**2 * t / p_m


@formula("I_t")
def torsion_of_angle(h: Length, b: Length, t: Length) -> Inertia:
    """Torsion constant."""
    return (h + b - t) * t**3 / 3


@formula("I_t")
def torsion_of_channel(h: Length, b: Length, t_w: Length, t_f: Length) -> Inertia:
    """Torsion constant."""
    return (2 * (b - t_w / 2) * t_f**3 + (h - t_f) * t_w**3) / 3


@formula("I_w")
def warping_of_I(h: Length, b: Length, t_f: Length) -> Warping:
    """Warping constant."""
    return t_f * b**3 * (h - t_f) ** 2 / 24


@formula("I_w")
def warping_of_sloping_I(I_z: Inertia, h: Length, t_f: Length) -> Warping:
    """Warping constant."""
    return I_z * (h - t_f) ** 2 / 4


@formula("I_w")
def warping_of_channel(k: Ratio, h: Length, b: Length, t_w: Length, t_f: Length) -> Warping:
    """Warping constant."""
    flange, web = b - t_w / 2, h - t_f
    shares = (3 * flange * t_f + 2 * web * t_w) / (6 * flange * t_f + web * t_w)
    return k * t_f * flange**3 * web**2 / 12 * shares


@formula("y_0")
def channel_shear_centre(c: Length, h: Length, b: Length, t_w: Length, t_f: Length) -> Length:
    """From the centroid to the shear centre."""
    flange = b - t_w / 2
    return c - t_w / 2 + 3 * flange**2 * t_f / (6 * flange * t_f + (h - t_f) * t_w)


@formula("I_u")
def greatest_moment(I_y: Inertia, I_z: Inertia, I_v: Inertia) -> Inertia:
    """Second moment about the strong axis."""
    return I_y + I_z - I_v


@formula("s_theta")
def axis_turn(I_y: Inertia, I_z: Inertia, I_u: Inertia, I_v: Inertia) -> Ratio:
    """Sine of the angle between the legs and the principal axes."""
    return sqrt(maximum(minimum(I_y, I_z) - I_v, 0) / (I_u - I_v))


@formula("y_0")
def equal_angle_shear_centre(c_h: Length, t: Length) -> Length:
    """From the centroid to the shear centre."""
    return sqrt(2) * (c_h - t / 2)


@formula("y_0")
def angle_shear_centre_u(c_b: Length, c_h: Length, t: Length, s_theta: Ratio) -> Length:
    """From the centroid to the shear centre."""
    return (c_b - t / 2) * sqrt(1 - s_theta**2) + (c_h - t / 2) * s_theta


@formula("z_0")
def angle_shear_centre_v(c_b: Length, c_h: Length, t: Length, s_theta: Ratio) -> Length:
    """From the centroid to the shear centre."""
    return (c_h - t / 2) * sqrt(1 - s_theta**2) - (c_b - t / 2) * s_theta


def torsion_constant(calc: Calculation, section: Section) -> float:
    """I_t of one piece: as the section states it, or from the sizes of an open section or a box."""
    s = section
    if s.I_t is not None:
        return calc.given("I_t", s.I_t, INERTIA, Message("Torsion constant"), s.source)
    match _shape(s):
        case "I":
            D = calc(junction_circle, s.t_w, s.t_f, s.r)
            alpha = calc(junction_factor, s.t_w, s.t_f, s.r)
            return calc(torsion_of_I, s.h, s.b, s.t_w, s.t_f, alpha, D)
        case "box":
            p_m = calc(box_perimeter, s.h, s.b, s.t_w, _mean_radius(s))
            return calc(torsion_of_box, p_m, s.t_w, enclosed_area(calc, s))
        case "angle":
            return calc(torsion_of_angle, s.h, s.b, s.t_w)
        case "channel":
            return calc(torsion_of_channel, s.h, s.b, s.t_w, s.t_f)
    raise Incomplete(_NO_SIZES)


def enclosed_area(calc: Calculation, section: Section) -> float:
    """A_m of a hollow section."""
    s = section
    if s.shape == "box":
        return calc(box_enclosure, s.h, s.b, s.t_w, _mean_radius(s))
    return calc(tube_enclosure, s.h, s.t_w)


def warping_constant(calc: Calculation, section: Section) -> float:
    """I_w of one piece. That of a box, an angle or a tee is neglected, unless it is stated."""
    s, title = section, Message("Warping constant")
    if s.I_w is not None:
        return calc.given("I_w", s.I_w, WARPING, title, s.source)
    if _shape(s) == "I":
        if fits_outline(s):
            return calc(warping_of_I, s.h, s.b, s.t_f)
        return calc(warping_of_sloping_I, known_moment(calc, s, "z"), s.h, s.t_f)
    if _shape(s) == "channel":
        # Sloping flanges warp less, and only these two families are known to have none.
        k = 1.0 if s.designation.startswith(("UPE", "PFC")) else 0.8
        return calc(warping_of_channel, k, s.h, s.b, s.t_w, s.t_f)
    return calc.given("I_w", 0.0, WARPING, title, Message("neglected"))


def shear_centre(calc: Calculation, section: Section) -> tuple[float | None, float | None]:
    """y₀ and z₀ of one piece, along its principal axes; None where it is zero."""
    s = section
    if s.shape == "angle":
        return _of_angle(calc, s)
    if s.shape == "channel" and not s.y_0:
        if not _shape(s):
            raise Incomplete(_NO_SIZES)
        c = centroid_distance(calc, s)
        return calc(channel_shear_centre, c, s.h, s.b, s.t_w, s.t_f), None
    if s.shape == "tee" and not s.z_0:
        raise Incomplete(_NO_SIZES)
    title = Message("From the centroid to the shear centre")
    y_0, z_0 = (
        calc.given(symbol, offset, LENGTH, title, s.source) if offset else None
        for symbol, offset in (("y_0", s.y_0), ("z_0", s.z_0))
    )
    return y_0, z_0


def principal_moments(calc: Calculation, section: Section) -> tuple[float, float]:
    """The second moments of one piece about y and z; for an angle, about u and v."""
    I_y, I_z = (known_moment(calc, section, axis) for axis in "yz")
    if section.shape != "angle":
        return I_y, I_z
    I_v = known_moment(calc, section, "v")
    return calc(greatest_moment, I_y, I_z, I_v), I_v


def _of_angle(calc: Calculation, s: Section) -> tuple[float, float | None]:
    if not _shape(s) or s.I_y is None or s.I_z is None or s.I_min is None:
        raise Incomplete(_NO_SIZES)
    c_h = centroid_distance(calc, s)
    if s.h == s.b:
        return calc(equal_angle_shear_centre, c_h, s.t_w), None
    c_b = centroid_distance(calc, s, "short")
    sine = calc(axis_turn, s.I_y, s.I_z, greatest_moment(s.I_y, s.I_z, s.I_min), s.I_min)
    y_0 = calc(angle_shear_centre_u, c_b, c_h, s.t_w, sine)
    return y_0, calc(angle_shear_centre_v, c_b, c_h, s.t_w, sine)


def _shape(s: Section) -> str:
    """The shape, if the section has the sizes that go with it."""
    return s.shape if s.h and s.b and s.t_w and (s.t_f or s.shape in ("angle", "box")) else ""


def _mean_radius(s: Section) -> float:
    return sum(corner_radii(s.t_w, cold_formed=s.cold_formed)) / 2
