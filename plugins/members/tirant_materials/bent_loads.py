"""Joins a bar's moments, shears and span loads to its axial forces, as load cases."""

from tirant.maths import cos, maximum, minimum, where
from tirant.plugin import (
    Acceleration,
    Angle,
    Area,
    Calculation,
    Density,
    Effect,
    LineLoad,
    LoadCase,
    Loads,
    formula,
)
from tirant_materials.beam import Beam
from tirant_materials.made_of import density
from tirant_materials.movement import GRAVITY
from tirant_materials.properties import gross_area

_UNLOADED = LoadCase((Effect(),))


@formula("q_own")
def sagging_load(rho: Density, g: Acceleration, A: Area, slope: Angle) -> LineLoad:
    """Own weight across the bar, which joins G."""
    return rho * g * A * cos(slope)


def with_bending(bar: Beam, calc: Calculation) -> Loads:
    """The bar's loads, with what its own fields put beside them."""
    loads, tables = bar.loads, bar.beside_N
    cases = {}
    for key in dict.fromkeys(key for table in tables.values() for key in table):
        values = {name: table[key] for name, table in tables.items() if key in table}
        own = loads.cases(key) or (_UNLOADED,) * max(map(len, values.values()))
        join = _added_in_size if key in loads.analysed and loads.combined else LoadCase.plus
        cases[key] = [
            join(case, Effect(**{name: v[item % len(v)] for name, v in values.items()}))
            for item, case in enumerate(own)
        ]
    if bar.sagging:
        slope = 0.0 if bar.slope is None else bar.slope
        q = calc(sagging_load, density(calc, bar), GRAVITY, gross_area(bar, calc), slope)
        weight = Effect(q_z=q) if bar.sagging == "y" else Effect(q_y=q)
        dead = calc.ruleset.dead_action
        cases[dead] = [c.plus(weight) for c in cases.get(dead) or loads.cases(dead) or [_UNLOADED]]
    return loads.changed(**cases) if cases else loads


def _added_in_size(case: LoadCase, added: Effect) -> LoadCase:
    """An analysis has its own axes, so what the member states must not cancel what it gives."""
    by_part = zip(zip(*case.effects, strict=True), added, strict=True)
    leanings = ((maximum(*own) + minimum(*own), more) for own, more in by_part)
    return case.plus(Effect(*(where(own * more < 0, -more, more) for own, more in leanings)))
