"""The size of the holes that bolts need: normal, oversized or countersunk."""

from typing import NamedTuple

from tirant.plugin import LENGTH, Calculation, Length, Message, Parameter, Quantity, formula, stage
from tirant_materials.bar import Bar
from tirant_materials.holes import normal_hole
from tirant_materials.made_of import AS_GIVEN
from tirant_materials.threads import BoltSize, Thread

_CLEARANCE = Quantity(LENGTH, least=0, most=4)
clearance_small = Parameter("clearance_small", _CLEARANCE, "Clearance of a normal hole, to M14")
clearance_medium = Parameter("clearance_medium", _CLEARANCE, "Clearance of a normal hole, to M24")
clearance_large = Parameter("clearance_large", _CLEARANCE, "Clearance of a normal hole, from M27")


class BoltHole(NamedTuple):
    """The diameter of the holes, and its mean through the member, which a countersink widens."""

    d_0: float
    d_mean: float
    oversized: bool


@formula("d_0_mean", unconfirmed=True)
def countersunk_width(d_0: Length, h_cs: Length, t: Length) -> Length:
    """Mean width of a hole that is countersunk at 90°."""
    return d_0 + h_cs**2 / t


def normal_diameter(calc: Calculation, size: Thread) -> float:
    """The normal hole by the ruleset's clearance or, if it sets none, by the usual one."""
    if isinstance(size, BoltSize) and size.hole is not None:
        return size.hole
    d = size.d
    clearance = clearance_small if d <= 14 else clearance_medium if d <= 24 else clearance_large
    return d + calc[clearance] if clearance.name in calc.ruleset.settings else normal_hole(size)


def as_normal(size: Thread) -> Message:
    """The source of a diameter that the job leaves to the bolt."""
    return Message("normal hole for {size}", size=size.label)


@stage()
def bolt_hole(bar: Bar, calc: Calculation) -> BoltHole:
    """Bolts."""
    bolts = bar.bolts
    if bolts is None:
        raise ValueError("the bar has no bolts")
    normal = normal_diameter(calc, bolts.size)
    d_0, source = (normal, as_normal(bolts.size)) if bolts.d0 is None else (bolts.d0, AS_GIVEN)
    oversized = bool(d_0 > normal + 1e-6)
    if oversized:
        source = Message("wider than normal for {size}", size=bolts.size.label)
        if bolts.size.d > 24:
            calc.rely_on_unconfirmed(Message("the limit on oversized holes above M24"))
    d_0 = d_mean = calc.given("d_0", d_0, LENGTH, Message("Hole diameter"), source)
    if bolts.countersunk is not None:
        d_mean = calc(countersunk_width, d_0, bolts.countersunk, bolts.pierced(bar.section))
    return BoltHole(d_0, d_mean, oversized)


@stage()
def hole_diameter(bar: Bar, calc: Calculation) -> float:
    """Bolts."""
    return bolt_hole(bar, calc).d_0
