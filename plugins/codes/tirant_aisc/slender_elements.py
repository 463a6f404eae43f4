"""The effective area of a section with slender elements (E7, Table B4.1a)."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant.maths import minimum, sqrt
from tirant.plugin import (
    AREA,
    Area,
    Calculation,
    Length,
    Message,
    Ratio,
    Stress,
    formula,
)
from tirant_materials import Bar, Section, gross_area

from .geometry import fillet_toe
from .shapes import Shape
from .steel import E_of, F_y_of


class _Kind(NamedTuple):
    """k of Table B4.1a, then c₁ and c₂ of Table E7.1."""

    k: float
    c_1: float
    c_2: float


_FLANGE, _LEG, _STEM = (_Kind(k, 0.22, 1.49) for k in (0.56, 0.45, 0.75))
_WEB, _WALL = _Kind(1.49, 0.18, 1.31), _Kind(1.40, 0.20, 1.38)


class _Element(NamedTuple):
    name: str
    kind: _Kind
    b: float
    t: float
    number: int


@formula("lambda")
def element_ratio(b: Length, t: Length) -> Ratio:
    """Width of an element over its thickness."""
    return b / t


@formula("lambda_r", clause="AISC 360-22 Table B4.1a")
def limiting_ratio(k: Ratio, E: Stress, F_y: Stress) -> Ratio:
    """Ratio past which it is slender."""
    return k * sqrt(E / F_y)


@formula("lambda_n", clause="AISC 360-22 E7.1")
def whole_ratio(lambda_r: Ratio, F_y: Stress, F_n: Stress) -> Ratio:
    """Ratio up to which it is whole at this stress."""
    return lambda_r * sqrt(F_y / F_n)


@formula("F_el", clause="AISC 360-22 E7.1")
def local_stress(c_2: Ratio, lambda_r: Ratio, lambda_: Ratio, F_y: Stress) -> Stress:
    """Elastic stress for local buckling."""
    return (c_2 * lambda_r / lambda_) ** 2 * F_y


@formula("b_e", clause="AISC 360-22 E7.1")
def effective_width(b: Length, c_1: Ratio, F_el: Stress, F_n: Stress) -> Length:
    """Effective width."""
    return minimum(b, b * (1 - c_1 * sqrt(F_el / F_n)) * sqrt(F_el / F_n))


@formula("Delta_A")
def lost_area(n: Ratio, b: Length, b_e: Length, t: Length) -> Area:
    """Area that n such elements lose."""
    return n * (b - b_e) * t


@formula("A_eff", clause="AISC 360-22 E7.1")
def effective_area(A_g: Area, Delta_A: Sequence[Area]) -> Area:
    """Effective area."""
    return A_g - sum(Delta_A)


@formula("A_eff", clause="AISC 360-22 E7.2")
def effective_round_area(E: Stress, F_y: Stress, lambda_: Ratio, A_g: Area) -> Area:
    """Effective area of a slender round HSS."""
    return minimum(0.038 * E / (F_y * lambda_) + 2 / 3, 1) * A_g


@formula("lambda_r", clause="AISC 360-22 E7.2")
def round_limit(k: Ratio, E: Stress, F_y: Stress) -> Ratio:
    """Limit on the ratio of a round HSS."""
    return k * E / F_y


def compressed_area(bar: Bar, calc: Calculation, F_n: float) -> float:
    """`A_eff` at the stress F_n."""
    section, A_g = bar.section, gross_area(bar, calc)
    E, F_y = E_of(bar, calc), F_y_of(bar, calc)
    if section.shape in ("pipe", "tube"):
        ratio = calc(element_ratio.giving("lambda_wall"), section.h, section.t_w)
        if ratio > calc(round_limit, 0.11, E, F_y):
            if ratio >= calc(round_limit.giving("lambda_max"), 0.45, E, F_y):
                calc.incomplete(Message("The wall is too thin for E7.2."))
            return calc(effective_round_area, E, F_y, ratio, A_g)
    lost = []
    for name, (k, c_1, c_2), b, t, count in _elements(section):
        ratio = calc(element_ratio.giving(f"lambda_{name}"), b, t)
        lambda_r = calc(limiting_ratio.giving(f"lambda_r_{name}"), k, E, F_y)
        if ratio > lambda_r and ratio > calc(
            whole_ratio.giving(f"lambda_n_{name}"), lambda_r, F_y, F_n
        ):
            F_el = calc(local_stress.giving(f"F_el_{name}"), c_2, lambda_r, ratio, F_y)
            b_e = calc(effective_width.giving(f"b_e_{name}"), b, c_1, F_el, F_n)
            lost.append(
                calc(lost_area.giving(f"Delta_A_{name}"), count * section.pieces, b, b_e, t)
            )
    if lost:
        return calc(effective_area, A_g, lost)
    return calc.given("A_eff", A_g, AREA, Message("Effective area"), Message("the whole section"))


def _elements(s: Section) -> list[_Element]:
    web = _Element("web", _WEB, s.h - 2 * fillet_toe(s), s.t_w, 1)
    match s.shape:
        case "I":
            return [_Element("flange", _FLANGE, s.b / 2, s.t_f, 4), web]
        case "channel":
            return [_Element("flange", _FLANGE, s.b, s.t_f, 2), web]
        case "tee":
            return [
                _Element("flange", _FLANGE, s.b / 2, s.t_f, 2),
                _Element("stem", _STEM, s.h, s.t_w, 1),
            ]
        case "angle":
            return [_Element("long", _LEG, s.h, s.t_w, 1), _Element("short", _LEG, s.b, s.t_w, 1)]
        case "box":
            flats = (s.flat_h, s.flat_b) if isinstance(s, Shape) else (None, None)
            return [
                _Element(name, _WALL, side - 3 * s.t_w if flat is None else flat, s.t_w, 2)
                for name, side, flat in zip("hb", (s.h, s.b), flats, strict=True)
            ]
    return []
