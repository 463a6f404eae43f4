"""Units for Python input: `350 * kN` is 350,000, since floats are in N, mm, MPa and kg."""

from tirant._text.dimensions import AREA, FORCE, LENGTH, MASS, STRESS, Measured

__all__ = ["MN", "GPa", "MPa", "N", "bar", "cm", "cm2", "daN", "kN", "kPa", "kg", "m", "mm", "mm2"]
__all__ += ["ft", "inch", "kip", "ksi"]

N: float = Measured(FORCE.sizes["N"])
daN: float = Measured(FORCE.sizes["daN"])
kN: float = Measured(FORCE.sizes["kN"])
MN: float = Measured(FORCE.sizes["MN"])
mm: float = Measured(LENGTH.sizes["mm"])
cm: float = Measured(LENGTH.sizes["cm"])
m: float = Measured(LENGTH.sizes["m"])
mm2: float = Measured(AREA.sizes["mm2"])
cm2: float = Measured(AREA.sizes["cm2"])
kPa: float = Measured(STRESS.sizes["kPa"])
MPa: float = Measured(STRESS.sizes["MPa"])
GPa: float = Measured(STRESS.sizes["GPa"])
bar: float = Measured(STRESS.sizes["bar"])
kg: float = Measured(MASS.sizes["kg"])
inch: float = Measured(LENGTH.sizes["in"])
ft: float = Measured(LENGTH.sizes["ft"])
kip: float = Measured(FORCE.sizes["kip"])
ksi: float = Measured(STRESS.sizes["ksi"])
