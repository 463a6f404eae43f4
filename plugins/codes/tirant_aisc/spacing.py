"""The spacing of bolts and their distance from the edges (J3.4 to J3.6)."""

from tirant.maths import maximum, minimum
from tirant.plugin import LENGTH, Calculation, Length, Ratio, check, formula
from tirant_materials import Bar, Bolts

from .bolts import missing
from .ends import Element, bolted_element
from .net_area import bolt_holes
from .parameters import e_max_bolts, p_max_painted, p_max_weathering
from .sizes import by_size

_LEAST_EDGES = (
    *((1 / 2, 3 / 4), (5 / 8, 7 / 8), (3 / 4, 1), (7 / 8, 1 + 1 / 8)),
    *((1, 1 + 1 / 4), (1 + 1 / 8, 1 + 1 / 2), (1 + 1 / 4, 1 + 5 / 8)),
)
_READS = ("p1", "p2", "e1", "e2", "exposed", "gusset")


@formula("p_min", clause="AISC 360-22 J3.4")
def least_pitch(d: Length, d_h: Length) -> Length:
    """Least spacing of the holes."""
    return maximum(8 * d / 3, d + d_h)


@formula("p_max", clause="AISC 360-22 J3.6")
def greatest_pitch(t: Length, p_cap: Length) -> Length:
    """Greatest pitch."""
    return minimum(24 * t, p_cap)


@formula("p_max", clause="AISC 360-22 J3.6", unconfirmed=True)
def weathering_pitch(t: Length, p_cap: Length) -> Length:
    """Greatest pitch in bare weathering steel."""
    return minimum(14 * t, p_cap)


@formula("e_min", clause="AISC 360-22 Table J3.4")
def least_edge(d: Length) -> Length:
    """Least distance from a bolt to an edge."""
    return 1.25 * d


@formula("e_max", clause="AISC 360-22 J3.6")
def greatest_edge(t: Length, e_cap: Length) -> Length:
    """Greatest distance from a bolt to an edge."""
    return minimum(12 * t, e_cap)


@formula("e_2_far")
def far_edge(w: Length, e_2: Length, m: Ratio, p_2: Length) -> Length:
    """Distance from the bolts to the other edge."""
    return w - e_2 - (m - 1) * p_2


@check(
    "aisc.spacing",
    Bar,
    clause="AISC 360-22 J3.4 to J3.6",
    reads=tuple(f"bolts.{name}" for name in _READS),
)
def spacing(bar: Bar, calc: Calculation) -> None:
    """Spacing and edge distances."""
    bolts = bar.bolts
    if bolts is None:
        return
    element, gusset = bolted_element(bar, bolts), bolts.gusset
    has_edge = element.part != "web" or bar.section.shape == "tee"
    if lacking := missing(bolts, "p1", "p2", "e1", *["e2"] * has_edge):
        calc.not_checked(*lacking)
    _pitches(bar, calc, bolts, element.thickness)
    own = {"e_1": bolts.e1, "e_2": bolts.e2 if has_edge else None}
    others = {"e_1_g": gusset.e1, "e_2_g": gusset.e2} if gusset else {}
    if all(e is None for e in (*own.values(), *others.values())):
        return
    e_min = _least_edge(calc, bolts.size.d)
    _edges(calc, own, e_min, element.thickness, "e_max")
    if gusset:
        _edges(calc, others, e_min, gusset.thickness, "e_max_g")
    if (far := other_edge(calc, bar, bolts, element)) is not None:
        calc.require(far, at_least=e_min)


def other_edge(calc: Calculation, bar: Bar, bolts: Bolts, element: Element) -> float | None:
    """The distance to the edge that e2 is not measured to, if there is one and it is known."""
    has_two = element.part == "plate" or (
        element.part == "flange" and bar.section.shape != "channel"
    )
    if not has_two or bolts.e2 is None or missing(bolts, "p2"):
        return None
    return calc(
        far_edge, element.width, bolts.e2, bolts.lines, 0.0 if bolts.p2 is None else bolts.p2
    )


def _pitches(bar: Bar, calc: Calculation, bolts: Bolts, t: float) -> None:
    given = (("p_1", bolts.p1, bolts.count), ("p_2", bolts.p2, bolts.lines))
    pitches = {s: calc.named(p, s, LENGTH) for s, p, n in given if p is not None and n > 1}
    if pitches:
        p_min = calc(least_pitch, bolts.size.d, bolt_holes(bar, calc)[0])
        for pitch in pitches.values():
            calc.require(pitch, at_least=p_min)
    if "p_1" in pitches:
        thinner = minimum(t, bolts.gusset.thickness) if bolts.gusset else t
        if bolts.exposed:
            p_max = calc(weathering_pitch, thinner, calc[p_max_weathering])
        else:
            p_max = calc(greatest_pitch, thinner, calc[p_max_painted])
        calc.require(pitches["p_1"], at_most=p_max)


def _least_edge(calc: Calculation, d: float) -> float:
    tabulated = by_size(_LEAST_EDGES, d)
    if tabulated is None:
        return calc(least_edge, d)
    return calc.given("e_min", tabulated, LENGTH, least_edge.title, least_edge.clause)


def _edges(
    calc: Calculation, edges: dict[str, float | None], e_min: float, t: float, symbol: str
) -> None:
    given = [calc.named(e, name, LENGTH) for name, e in edges.items() if e is not None]
    if given:
        e_max = calc(greatest_edge.giving(symbol), t, calc[e_max_bolts])
        for e in given:
            calc.require(e, at_least=e_min, at_most=e_max)
