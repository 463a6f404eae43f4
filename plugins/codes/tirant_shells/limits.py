"""The limit f·z on the stress of a shell."""

from tirant.maths import minimum
from tirant.plugin import (
    RATIO,
    STRESS,
    Calculation,
    Incomplete,
    Message,
    Ratio,
    Stress,
    formula,
    stage,
)
from tirant_materials import AS_GIVEN, has_strength
from tirant_shells.codes import Code
from tirant_shells.parameters import default_weld_factor
from tirant_shells.shell import Shell
from tirant_shells.strengths import is_brittle, stated_limit, strength_at
from tirant_shells.walls import BY_DEFAULT


@formula("f")
def nominal_stress(
    f_y: Stress, yield_divisor: Ratio, f_u: Stress, rupture_divisor: Ratio
) -> Stress:
    """Nominal design stress."""
    return minimum(f_y / yield_divisor, f_u / rupture_divisor)


@formula("sigma_adm")
def welded_limit(f: Stress, z: Ratio) -> Stress:
    """Admissible stress, with the weld factor."""
    return f * z


@stage()
def _weld_factor(shell: Shell, calc: Calculation) -> float:
    """Wall."""
    title = Message("Weld factor")
    if shell.weld_factor is None:
        return calc.given("z", calc[default_weld_factor], RATIO, title, BY_DEFAULT)
    return calc.given("z", shell.weld_factor, RATIO, title, AS_GIVEN)


def admissible_stress(
    shell: Shell, calc: Calculation, code: Code, band: float | None, *, compressed: bool
) -> float:
    """f·z, or `Incomplete`. `band` stands for the thickness of a shell that has none."""
    z = _weld_factor(shell, calc)
    stated = stated_limit(shell, compressed=compressed)
    if stated is not None:
        f = calc.given("f", stated, STRESS, nominal_stress.title, AS_GIVEN)
    elif is_brittle(shell) and not compressed:
        raise Incomplete(Message("The material is brittle: give sigma_adm.tension."))
    elif missing := [name for name in code.strengths if not has_strength(shell, name)]:
        raise Incomplete(
            Message("No limit is known: give {names}, a steel grade or sigma_adm.", names=missing)
        )
    else:
        strengths = {name: strength_at(shell, calc, name, band) for name in code.strengths}
        f = code.design_stress(calc, strengths, z)
    return calc(welded_limit, f, z)
