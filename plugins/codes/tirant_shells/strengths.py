"""The strengths of a shell's material, which for a steel grade fall with the thickness."""

from tirant.plugin import Calculation, stage
from tirant_materials import AdmissibleStress, grade_strengths, strength
from tirant_shells.shell import Shell


def stated_limit(shell: Shell, *, compressed: bool) -> float | None:
    """The member's own limit for that sign. On a brittle material, one value is for compression."""
    limit = shell.sigma_adm
    if isinstance(limit, AdmissibleStress):
        return limit.compression if compressed else limit.tension
    return None if is_brittle(shell) and not compressed else limit


def is_brittle(shell: Shell) -> bool:
    """Whether the material is far weaker in tension than in compression."""
    return shell.material is not None and shell.material.brittle


def thickness_bands(shell: Shell, calc: Calculation, names: tuple[str, ...]) -> list[float]:
    """The thicknesses up to which the looked-up strengths `names` keep a value, thinnest first."""
    looked_up = [name for name in names if getattr(shell, name) is None]
    if not (looked_up and shell.material and shell.material.strengths):
        return []
    table = grade_strengths(calc, shell)
    return sorted({most for name in looked_up for most, _ in getattr(table, name)})


@stage()
def own_strength(shell: Shell, calc: Calculation, name: str) -> float:
    """Material."""
    return strength(calc, shell, name, shell.thickness, thickness_field="thickness")


def strength_at(shell: Shell, calc: Calculation, name: str, band: float | None) -> float:
    """`f_y` or `f_u` at the shell's own thickness, or in a `band` tried for want of one."""
    if band is None:
        return own_strength(shell, calc, name)
    return strength(calc, shell, name, band)
