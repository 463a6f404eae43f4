"""The check of a shell, which is the same under every code."""

from tirant.maths import cos
from tirant.plugin import (
    LENGTH,
    Angle,
    Calculation,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    formula,
)
from tirant_materials import has_strength, modulus
from tirant_shells.codes import Code, exceeds
from tirant_shells.limits import admissible_stress
from tirant_shells.pressures import Pressure, acting_pressure
from tirant_shells.shell import Shell
from tirant_shells.strengths import own_strength, stated_limit, thickness_bands
from tirant_shells.walls import Wall, corroded_wall, corrosion


@formula("e_req")
def required_thickness(e_p: Length, c: Length) -> Length:
    """Thickness required, with the corrosion allowance."""
    return e_p + c


@formula("e_req")
def required_cone_thickness(e_p: Length, alpha: Angle, c: Length) -> Length:
    """Thickness required, with the corrosion allowance."""
    return e_p / cos(alpha) + c


@formula("sigma_axial")
def axial_stress(sigma_max: Stress) -> Stress:
    """Stress along the axis, with closed ends."""
    return sigma_max / 2


@formula("diameter_change")
def swelling(p: Stress, D_m: Length, e: Length, E: Stress) -> Length:
    """Change of diameter, from the hoop stress alone."""
    return p * D_m**2 / (2 * e * E)


@formula("safety")
def safety_on_yield(f_y: Stress, sigma_max: Stress) -> Ratio:
    """Safety against yield."""
    return f_y / sigma_max


def verify_shell(shell: Shell, calc: Calculation, code: Code) -> None:
    """Give every value that the data allows, verify the stress, and enforce the code's range."""
    wall, pressure = corroded_wall(shell, calc), acting_pressure(shell, calc)
    theory = code.theory(shell)
    reasons: list[Message | str] = [*_lacks(wall, pressure), *code.outside_range(shell, calc, wall)]
    compressed = pressure is not None and bool(pressure.signed < 0)
    unfit = (
        code.unfit_material(shell) if stated_limit(shell, compressed=compressed) is None else None
    )
    try:
        fz = _size(shell, calc, code, pressure, compressed=compressed)
    except Incomplete as incomplete:
        fz = None
        reasons.append(incomplete.reason)
    if wall and fz is not None:
        theory.greatest_pressure(shell, calc, wall, fz)
    if pressure and fz is not None:
        reasons += code.outside_pressure_range(shell, calc, pressure.size, fz)
    if wall and pressure:
        sigma_max = theory.stress(shell, calc, wall, pressure.size)
        _describe(shell, calc, wall, pressure, sigma_max)
        # A limit that does not hold for the material can neither pass it nor fail it.
        if fz is not None and unfit is None:
            calc.verify(sigma_max, fz)
    if wall and (thinnest := code.thinnest_wall(calc)) is not None:
        _require_wall(calc, wall.e, thinnest)
    for reason in [*reasons, unfit] if unfit else reasons:
        calc.incomplete(reason)


def _require_wall(calc: Calculation, e: float, least: float) -> None:
    if exceeds(least, e):
        reason = Message(
            "After corrosion the wall is {e} thick, and the code asks for {least} at any pressure.",
            e=e,
            least=least,
        )
        calc.fail(reason)
    else:
        calc.remark(Message("The wall has the code's least thickness, {least}.", least=least))


def _lacks(wall: Wall | None, pressure: Pressure | None) -> list[Message]:
    reasons = []
    if pressure is None or pressure.size == 0:
        reasons.append(Message("No pressure acts: give pressure, head or depth."))
    elif pressure.is_external:
        reasons.append(Message("Under external pressure buckling governs, and it is not checked."))
    if wall is None:
        reasons.append(Message('No thickness is given: add it, or find = "thickness".'))
    return reasons


def _size(
    shell: Shell, calc: Calculation, code: Code, pressure: Pressure | None, *, compressed: bool
) -> float:
    """Give e_req, and return f·z. Without a thickness, try a grade's bands from the thinnest."""
    stated = stated_limit(shell, compressed=compressed)
    is_stated = stated is not None
    if (
        stated is not None
        and shell.f_u is not None
        and "f_u" in code.strengths
        and shell.f_u >= stated
    ):
        calc.warn(Message("f_u is not used: sigma_adm is given."))
    bands = [] if is_stated else thickness_bands(shell, calc, code.strengths)

    def attempt(band: float | None) -> tuple[float, float | None]:
        fz = admissible_stress(shell, calc, code, band, compressed=compressed)
        return fz, _required(shell, calc, code, pressure.size, fz) if pressure else None

    if not bands:
        return attempt(None)[0]
    if shell.thickness is not None:
        fz, e_req = attempt(None)
        if e_req is not None and any(shell.thickness <= band < e_req for band in bands):
            calc.warn(
                Message("The grade is weaker in a wall as thick as e_req: size it with find.")
            )
        return fz
    for band in bands:
        calc.remark(Message("With the strengths of walls up to {most}:", most=LENGTH.of(band)))
        fz, e_req = attempt(band)
        if e_req is None or e_req <= band:
            return fz
    raise Incomplete(Message("The thickness required is past the grade's table: give f_y and f_u."))


def _required(shell: Shell, calc: Calculation, code: Code, p: float, fz: float) -> float | None:
    e_p = code.theory(shell).least_wall(shell, calc, p, fz)
    if e_p is None:
        is_certain = shell.thickness is None and code.unfit_material(shell) is None
        report = calc.fail if is_certain else calc.incomplete
        report(Message("No thickness of this shell carries that pressure."))
        return None
    c, thinnest = corrosion(shell, calc), code.thinnest_wall(calc)
    if shell.half_angle is None:
        e_req = calc(required_thickness, e_p, c)
    else:
        e_req = calc(required_cone_thickness, e_p, shell.half_angle, c)
    if thinnest is None or e_req >= thinnest + c:
        return e_req
    calc.remark(Message("That is less than the code allows at any pressure."))
    return calc(required_thickness, thinnest, c)


def _describe(
    shell: Shell, calc: Calculation, wall: Wall, pressure: Pressure, sigma_max: float
) -> None:
    """The values that inform, and that no verdict rests on."""
    if shell.shape == "cylinder":
        calc(axial_stress, sigma_max)
        if shell.E is not None or shell.material is not None:
            calc(swelling, pressure.signed, wall.D_m, wall.e, modulus(calc, shell))
    elif shell.E is not None:
        calc.warn(Message("E is not used: the change of diameter is given for a cylinder only."))
    if has_strength(shell, "f_y") and sigma_max > 0 and _is_in_table(shell, calc):
        calc(safety_on_yield, own_strength(shell, calc, "f_y"), sigma_max)


def _is_in_table(shell: Shell, calc: Calculation) -> bool:
    bands = thickness_bands(shell, calc, ("f_y",))
    return not bands or (shell.thickness is not None and bool(shell.thickness <= bands[-1]))
