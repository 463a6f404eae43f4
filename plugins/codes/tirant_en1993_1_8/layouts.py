"""Where the bolts lie: the distances that count, and those that a job left out."""

from typing import NamedTuple

from tirant.plugin import Calculation, Formula, Length, Message, Ratio, formula, stage
from tirant_materials import Bar, Bolts, hole_diameter


class Layout(NamedTuple):
    """The distances to the ends of the holes' travel; None where a job does not give one.

    `e_2_far` is the distance to the other edge, if that is the nearer.
    """

    e_1: float | None
    e_2: float | None
    e_2_far: float | None
    e_1_g: float | None
    e_2_g: float | None
    p_1: float | None
    p_2: float | None

    @property
    def nearer_edge(self) -> float | None:
        """The least edge distance of the member."""
        return self.e_2 if self.e_2_far is None else self.e_2_far


@formula("e_2_far")
def far_edge_distance(b: Length, e_2: Length, n_2: Ratio, p_2: Length) -> Length:
    """Distance to the other edge, which is nearer."""
    return b - e_2 - (n_2 - 1) * p_2


@formula("s")
def slot_travel(l_slot: Length, d_0: Length) -> Length:
    """Travel of a bolt in its slot."""
    return l_slot - d_0


@formula("e_red")
def slotted_edge(e: Length, s: Length) -> Length:
    """Distance from the end of a slot's travel to the edge."""
    return e - s / 2


@formula("p_red")
def slotted_pitch(p: Length, s: Length) -> Length:
    """Least distance between bolts in neighbouring slots."""
    return p - s


def bolts_of(bar: Bar) -> Bolts:
    """The joint of a bar that is known to have one."""
    if bar.bolts is None:
        raise ValueError("the bar has no bolts")
    return bar.bolts


def shear_planes(bar: Bar) -> int:
    """The number of planes that each bolt is sheared in."""
    return bolts_of(bar).shear_planes or min(bar.section.pieces, 2)


def groups(bar: Bar) -> int:
    """How often the group of bolts is repeated: once in each bolted flange, each on its gusset."""
    return bolts_of(bar).flanges(bar.section)


def bolt_count(bar: Bar) -> int:
    """All the bolts of the joint."""
    bolts = bolts_of(bar)
    return groups(bar) * bolts.count * bolts.lines


def between_free_edges(bar: Bar) -> float | None:
    """The width of a bolted part with two free edges: a plate, or the flange of an I or a tee."""
    section = bar.section
    if section.shape == "plate":
        return section.h
    return section.b if bolts_of(bar).part == "flange" and section.shape != "channel" else None


def outstand(bar: Bar) -> float | None:
    """The flat width of the bolted part, if it has one free edge: a leg, a stem or a flange."""
    section = bar.section
    if section.shape == "angle":
        return (section.h if bar.bolted_leg == "long" else section.b) - section.t_w
    if section.shape == "tee" and bolts_of(bar).part != "flange":
        return section.h - section.t_f
    is_flange = section.shape == "channel" and bolts_of(bar).part == "flange"
    return section.b - section.t_w if is_flange else None


def missing(bolts: Bolts, *wanted: str, in_gusset: bool = False) -> list[str]:
    """Those of the `wanted` fields that are absent and that this layout needs."""
    needless = {"p1": bolts.count == 1, "p2": bolts.lines == 1}
    absent = [
        f"bolts.{key}"
        for key in wanted
        if not needless.get(key)
        and getattr(bolts, "class_" if key == "class" else key) is None
        and not (in_gusset and getattr(bolts.gusset, key, None) is not None)
    ]
    return ["bolts.gusset", *absent] if in_gusset and bolts.gusset is None else absent


def known(*distances: float | None) -> float:
    """The first distance that is given, else zero: ask `missing` first."""
    return next((distance for distance in distances if distance is not None), 0.0)


@stage()
def layout(bar: Bar, calc: Calculation) -> Layout:
    """Bolts."""
    bolts = bolts_of(bar)
    in_gusset = (bolts.gusset.e1, bolts.gusset.e2) if bolts.gusset else (None, None)
    pitches = (bolts.p1 if bolts.count > 1 else None, bolts.p2 if bolts.lines > 1 else None)
    given = Layout(bolts.e1, bolts.e2, _nearer_far_edge(bar, calc), *in_gusset, *pitches)
    if bolts.slot is None:
        return given
    if bolts.slot.along is None:
        calc.assume("bolts.slot.along", True, Message("slots along the force"))
    s = calc(slot_travel, bolts.slot.length, hole_diameter(bar, calc))
    calc.rely_on_unconfirmed(Message("distances taken from the ends of a slot"))
    way = "_1" if bolts.slot.along else "_2"
    reduced = {}
    for name, distance in given._asdict().items():
        if way in name and distance is not None:
            less: Formula[...] = slotted_edge if name.startswith("e") else slotted_pitch
            reduced[name] = calc(less.giving(f"{name}_red"), distance, s)
    return given._replace(**reduced)


def _nearer_far_edge(bar: Bar, calc: Calculation) -> float | None:
    """Bolts that are off the centre of a plate may leave less than e2 on the other side."""
    bolts, width = bolts_of(bar), between_free_edges(bar)
    if width is None or bolts.e2 is None or missing(bolts, "p2"):
        return None
    sizes = (width, bolts.e2, bolts.lines, known(bolts.p2))
    return calc(far_edge_distance, *sizes) if far_edge_distance(*sizes) < bolts.e2 - 1e-6 else None
