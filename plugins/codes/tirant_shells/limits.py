"""The limit f·z on the stress of a shell."""

from contextlib import suppress

from tirant.maths import minimum
from tirant.plugin import (
    RATIO,
    STRESS,
    Calculation,
    Incomplete,
    InputError,
    Message,
    Ratio,
    Stress,
    formula,
    stage,
)
from tirant_materials import AS_GIVEN, has_strength
from tirant_rdm import within_strength
from tirant_shells.codes import Code
from tirant_shells.parameters import default_weld_factor
from tirant_shells.shell import Shell
from tirant_shells.strengths import is_brittle, own_strength, stated_limit, strength_at
from tirant_shells.walls import BY_DEFAULT

_HIGHEST_TENSILE_RATIO = 10
"""An f_u of so many times f_y governs under no code."""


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
        if not (compressed and is_brittle(shell)):
            f = within_strength(calc, shell, f, shell.thickness)
    elif is_brittle(shell) and not compressed:
        _bound_limit(shell, calc, stated_limit(shell, compressed=True))
        raise Incomplete(Message("The material is brittle: give sigma_adm.tension."))
    elif missing := [name for name in code.strengths if not has_strength(shell, name)]:
        if missing == ["f_u"] and shell.f_y is not None:
            calc.not_checked("f_u", at_best={"f_u": _HIGHEST_TENSILE_RATIO * shell.f_y})
        elif shell.f_u is not None:
            calc.not_checked("f_y", at_best={"f_y": shell.f_u})
        raise Incomplete(
            Message("No limit is known: give {names}, a steel grade or sigma_adm.", names=missing)
        )
    else:
        strengths = {name: strength_at(shell, calc, name, band) for name in code.strengths}
        try:
            f = code.design_stress(calc, strengths, z)
        except Incomplete:
            _bound_limit(shell, calc, None)
            raise
    return calc(welded_limit, f, z)


def _bound_limit(shell: Shell, calc: Calculation, most: float | None) -> None:
    """A missing limit is at most the material's strength, or else `most`."""
    most = next((each for each in (shell.f_y, shell.f_u, most) if each is not None), None)
    if most is None and has_strength(shell, "f_y") and shell.thickness is not None:
        with suppress(InputError):
            most = own_strength(shell, calc, "f_y")
    if most is not None:
        calc.not_checked(
            "sigma_adm", at_best={"sigma_adm": {"tension": most} if is_brittle(shell) else most}
        )
