"""The area and the second moments of a section that is known only by its sizes."""

from tirant.maths import pi, sqrt
from tirant_materials.sections import Section

# What a rounded corner of radius 1 lacks of its square: its area, the distance from the corner to
# its centroid, and its own second moment.
_FILLET_AREA = 1 - pi / 4
_FILLET_CENTROID = (10 - 3 * pi) / (12 - 3 * pi)
_FILLET_INERTIA = 1 - 5 * pi / 16 - _FILLET_AREA * _FILLET_CENTROID**2
# Two rectangles have less area than any angle of the catalogue, but up to 4 % more stiffness.
_ROUNDED_TOES = 0.96


def corner_radii(t: float, *, cold_formed: bool) -> tuple[float, float]:
    """The outer and the inner radius that EN 10210-2 or EN 10219-2 calculates a box with."""
    if not cold_formed:
        return 1.5 * t, t
    outer = (2.0 if t <= 6 else 2.5 if t <= 10 else 3.0) * t
    return outer, outer - t


def hollow_section(
    h: float, b: float | None, t: float, *, cold_formed: bool = False, pieces: int = 1
) -> Section:
    """A box of depth `h` and width `b`, or a round tube if `b` is None."""
    if b is None:
        bore = h - 2 * t
        I = pi * (h**4 - bore**4) / 64
        sizes = {"b": h, "area": pi * (h**2 - bore**2) / 4, "I_y": I, "I_z": I, "I_min": I}
    else:
        outer, inner = corner_radii(t, cold_formed=cold_formed)
        b_in, h_in = b - 2 * t, h - 2 * t
        I_y = _rounded_inertia(h, b, outer) - _rounded_inertia(h_in, b_in, inner)
        I_z = _rounded_inertia(b, h, outer) - _rounded_inertia(b_in, h_in, inner)
        area = b * h - b_in * h_in - 4 * _FILLET_AREA * (outer**2 - inner**2)
        sizes = {"b": b, "r": inner, "area": area, "I_y": I_y, "I_z": I_z, "I_min": I_z}
    return Section(
        shape="pipe" if b is None else "box",
        pieces=pieces,
        cold_formed=cold_formed,
        h=h,
        t_w=t,
        t_f=t,
        thickness=t,
        **sizes,  # type: ignore[arg-type]
    )


def angle_section(h: float, b: float, t: float, pieces: int = 1) -> Section:
    """An angle with legs `h` ≥ `b`, as two rectangles, with an allowance for its rounded toes."""
    long, short = h * t, (b - t) * t
    area = long + short
    # From the centroid of the long leg to that of the rest of the short one.
    across, along = b / 2, (t - h) / 2
    offset = long * short / area
    I_y = (long * h**2 + short * t**2) / 12 + offset * along**2
    I_z = (long * t**2 + short * (b - t) ** 2) / 12 + offset * across**2
    I_min = (I_y + I_z) / 2 - sqrt(((I_y - I_z) / 2) ** 2 + (offset * across * along) ** 2)
    return Section(
        shape="angle",
        pieces=pieces,
        area=area,
        h=h,
        b=b,
        t_w=t,
        t_f=t,
        thickness=t,
        I_y=_ROUNDED_TOES * I_y,
        I_z=_ROUNDED_TOES * I_z,
        I_min=_ROUNDED_TOES * I_min,
    )


def rolled_I(h: float, b: float, t_w: float, t_f: float, r: float) -> tuple[float, float, float]:
    """A, I_y and I_z of an I with parallel flanges."""
    h_w, fillets, arm = h - 2 * t_f, 4 * _FILLET_AREA * r**2, _FILLET_CENTROID * r
    return (
        2 * b * t_f + h_w * t_w + fillets,
        (b * h**3 - (b - t_w) * h_w**3) / 12 + fillets * (h_w / 2 - arm) ** 2,
        (2 * t_f * b**3 + h_w * t_w**3) / 12 + fillets * (t_w / 2 + arm) ** 2,
    )


def half_of(whole: Section) -> Section:
    """The tee that is cut from an I, at the middle of its web."""
    h, b, t_w, t_f, r = whole.h / 2, whole.b, whole.t_w, whole.t_f, whole.r
    stem = h - t_f
    # The area of each part, the depth of its centroid, and its own second moment.
    parts = (
        (b * t_f, t_f / 2, b * t_f**3 / 12),
        (stem * t_w, t_f + stem / 2, t_w * stem**3 / 12),
        (2 * _FILLET_AREA * r**2, t_f + _FILLET_CENTROID * r, 2 * _FILLET_INERTIA * r**4),
    )
    area = sum(A for A, _, _ in parts)
    centroid = sum(A * z for A, z, _ in parts) / area
    I_y = sum(own + A * (z - centroid) ** 2 for A, z, own in parts)
    I_z = (whole.I_z or 0.0) / 2
    return whole.changed(
        shape="tee",
        designation=f"tee {whole.designation}",
        curve="c",
        area=whole.area / 2,
        h=h,
        I_y=I_y,
        I_z=I_z,
        I_min=min(I_y, I_z),
        I_t=(b * t_f**3 + stem * t_w**3) / 3,
        I_w=0.0,
        z_0=centroid - t_f / 2,
    )


def _rounded_inertia(h: float, b: float, r: float) -> float:
    corner = _FILLET_INERTIA * r**4 + _FILLET_AREA * r**2 * (h / 2 - _FILLET_CENTROID * r) ** 2
    return b * h**3 / 12 - 4 * corner
