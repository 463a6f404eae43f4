"""The class of a section under an axial force and moments, EN 1993-1-1 Table 5.2."""

from collections.abc import Callable
from typing import Any

from tirant.maths import maximum, minimum
from tirant.plugin import RATIO, Area, Force, Length, Message, Ratio, Stress, formula
from tirant_ec3.bending.forces import compression, is_bent, is_slack, moment
from tirant_ec3.bending.trials import Trial, remembered, whole
from tirant_ec3.effective_area import outstand_width, wall_width, web_depth
from tirant_ec3.parameters import bent_limit, internal_limit, outstand_limit, tube_limit
from tirant_ec3.section_class import TABLE, TOLERANCE, strength_ratio
from tirant_materials import Section, fits_outline, section_modulus

ROUND_TUBES = ("pipe", "tube")
CLASSED = ("I", "box", *ROUND_TUBES)


@formula("r_w", clause=TABLE)
def part_ratio(c: Length, t: Length) -> Ratio:
    """Slenderness of the part."""
    return c / t


@formula("alpha_w", clause=TABLE)
def compressed_share(N: Force, c: Length, n_w: Ratio, t_w: Length, f_y: Stress) -> Ratio:
    """Share of the web that is compressed when it is plastic."""
    return minimum(1, 0.5 * (1 + N / (c * n_w * t_w * f_y)))


@formula("psi_w", clause=TABLE)
def stress_ratio(N: Force, A: Area, f_y: Stress) -> Ratio:
    """Ratio of the stresses at the edges of the web."""
    return minimum(1, 2 * N / (A * f_y) - 1)


@formula("r_max", clause=TABLE)
def compressed_limit(k: Ratio, epsilon: Ratio) -> Ratio:
    """Limit of the class."""
    return k * epsilon


@formula("r_max", clause=TABLE)
def round_limit(k: Ratio, epsilon: Ratio) -> Ratio:
    """Limit of the class."""
    return k * epsilon**2


@formula("r_max", clause=TABLE)
def plastic_web_limit(k: Ratio, epsilon: Ratio, alpha: Ratio) -> Ratio:
    """Limit of the class."""
    return k * epsilon / (13 * alpha - 1)


@formula("r_max", clause=TABLE)
def elastic_web_limit(k: Ratio, epsilon: Ratio, psi: Ratio) -> Ratio:
    """Limit of the class."""
    return k * epsilon / (0.67 + 0.33 * psi)


def is_classed(section: Section) -> bool:
    """Whether Table 5.2 is applied: to one I or one hollow section. The rest count as class 3."""
    return section.pieces == 1 and section.shape in CLASSED


@remembered
def section_class(t: Trial) -> float:
    """The worst class of the parts."""
    number, source = 3.0, Message("taken as elastic")
    if is_classed(t.bar.section):
        number, source = _of_parts(t, compression(t)), Message("the worst of its parts")
        if not t.constant(_fits):
            number, source = maximum(number, 3.0), Message("its plastic modulus is not known")
        if t.is_written and number > 3 and not is_slack(t):
            source = Message("no fibre is compressed")
        number = t.choose(number > 3, lambda: 3.0 + is_slack(t), lambda: number)
    return t.given("section_class", number, RATIO, Message("Class of the section"), source)


def is_too_slender(t: Trial) -> Any:
    """Whether the moments alone make the section class 4."""
    return is_bent(t) & is_slack(t) & (_of_parts(t, 0.0) > 3)


@remembered
def modulus(t: Trial, axis: str) -> float:
    """W_pl in classes 1 and 2, else W_el."""
    return t.choose(
        section_class(t) <= 2,
        lambda: t.constant(section_modulus, axis, True),
        lambda: t.constant(section_modulus, axis),
    )


def _fits(_: object, section: Section) -> bool:
    return fits_outline(section)


def _of_parts(t: Trial, N_c: float) -> float:
    s, epsilon = t.bar.section, t(strength_ratio, t.basis.f_y)
    about_y, about_z = moment(t, "y") > 0, moment(t, "z") > 0

    def ranked(part: str, ratio: float, limit: Callable[[str, int], float], rank: int = 1) -> float:
        if rank > 3:
            return 4.0
        within = ratio <= TOLERANCE * limit(f"r_{part}_{rank}", rank)
        return t.choose(within, lambda: float(rank), lambda: ranked(part, ratio, limit, rank + 1))

    def compressed(part: str, ratio: float, limits: Any, form: Any = compressed_limit) -> float:
        return ranked(
            part, ratio, lambda name, n: t.named(name, form, t.figure(limits[n]), epsilon)
        )

    def wall(part: str, c: float) -> float:
        return compressed(part, t.named(f"r_{part}", part_ratio, c, s.t_w), internal_limit)

    def web(c: float, webs: int) -> float:
        ratio, alpha = (
            t(part_ratio, c, s.t_w),
            t(compressed_share, N_c, c, webs, s.t_w, t.basis.f_y),
        )

        def limit(name: str, rank: int) -> float:
            if rank < 3:
                return t.named(name, plastic_web_limit, t.figure(bent_limit[rank]), epsilon, alpha)
            psi = t(stress_ratio, N_c, t.basis.A, t.basis.f_y)
            return t.named(name, elastic_web_limit, t.figure(internal_limit[3]), epsilon, psi)

        return ranked("w", ratio, limit)

    def of_box(depth: float, width: float) -> float:
        flanges = wall("f", t.named("c_f", wall_width, width, s.t_w))
        return maximum(flanges, web(t(wall_width, depth, s.t_w), 2))

    if s.shape in ROUND_TUBES:
        return compressed("w", t(part_ratio, s.h, s.t_w), tube_limit, round_limit)
    if s.shape == "box":
        return t.choose(
            about_y & about_z,
            lambda: wall("w", t(wall_width, maximum(s.h, s.b), s.t_w)),
            lambda: t.choose(about_y, lambda: of_box(s.h, s.b), lambda: of_box(s.b, s.h)),
        )

    def depth() -> float:
        return t(web_depth, s.h, s.t_f, s.r)

    flanges = compressed(
        "f", t.named("r_f", part_ratio, t(outstand_width, s.b, s.t_w, s.r), s.t_f), outstand_limit
    )
    of_web = t.choose(
        about_y,
        lambda: web(depth(), 1),
        lambda: t.choose(N_c > 0, lambda: wall("w", depth()), whole),
    )
    return maximum(flanges, of_web)
