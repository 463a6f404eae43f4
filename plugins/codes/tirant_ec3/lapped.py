"""A single channel or tee that is lapped on a gusset, and so is pushed off its centroid."""

from tirant.plugin import ULS, Calculation, Message
from tirant_materials import Bar, centroid_distance

_OFF_CENTRE = Message(
    "Held by one face, it may not bear the moment of its own eccentricity in compression, "
    "which is not covered. Use a pair, or a heavier section."
)


def doubt_eccentricity(bar: Bar, calc: Calculation, f_yd: float, N_b_Rd: float) -> None:
    """No pass for a strut that would collapse under N·e, even by a generous plastic estimate.

    The estimate is our own, n² + m as for a rectangle. It can only withhold a pass.
    """
    s = bar.section
    if s.shape not in ("channel", "tee") or s.pieces > 1 or not _is_lapped(bar):
        return
    if s.shape == "channel":
        e, W = centroid_distance(calc, s), s.t_f * (s.b - s.t_w) ** 2
    else:
        e = (s.z_0 or 0.0) + s.t_f / 2
        W = (s.I_y or 0.0) / (s.h - e)
    N = calc.compression(ULS)
    if (N_b_Rd >= N) & (N * e > (1 - (N / N_b_Rd) ** 2) * W * f_yd):
        calc.incomplete(_OFF_CENTRE)


def _is_lapped(bar: Bar) -> bool:
    face = "web" if bar.section.shape == "channel" else "flange"
    is_bolted = bar.bolts is not None and (bar.bolts.part or "web") == face
    is_welded = bar.weld is not None and bool(bar.weld.sides) and (bar.weld.part or "web") == face
    return is_bolted or is_welded
