"""What a ruleset chooses for EN 1993-1-1."""

from typing import TypeVar

from tirant.plugin import (
    STRESS,
    Calculation,
    Choice,
    Parameter,
    Quantity,
    coefficient,
    resistance_factor,
)

T = TypeVar("T")

CURVES = ("a0", "a", "b", "c", "d")

gamma_M0 = resistance_factor("gamma_M0", "Partial factor on the resistance of a section")
gamma_M1 = resistance_factor("gamma_M1", "Partial factor on the resistance to buckling")
gamma_M2 = resistance_factor("gamma_M2", "Partial factor on the rupture of a net section")
gamma_M2_joint = resistance_factor(
    "gamma_M2_joint", "Partial factor on joints, angles by one leg included"
)
k_net = coefficient("k_net", "Factor on the rupture of a net section", 0.5, 1)
k_thread = coefficient("k_thread", "Factor on the rupture of a threaded end", 0.5, 1)
imperfection = {
    curve: coefficient(f"alpha_curve_{curve}", "Imperfection factor of a buckling curve", 0.1, 1)
    for curve in CURVES
}
buckling_curve = {
    row: Parameter(f"curve_{row}", Choice(*CURVES), "Buckling curve of a sort of section")
    for row in (
        *("I_deep_y", "I_deep_z", "I_wide_y", "I_wide_z", "I_thick"),
        *("hot_finished", "hot_finished_S460", "cold_formed", "angle", "other"),
    )
}
lateral_curve = {
    row: Parameter(f"curve_LT_{row}", Choice(*CURVES), "Curve for lateral buckling")
    for row in ("general_wide", "general_deep", "rolled_wide", "rolled_deep", "box")
}


def _limits(part: str, title: str, *classes: int) -> dict[int, Parameter[float]]:
    return {rank: coefficient(f"class_{rank}_{part}", title, 1, 1000) for rank in classes}


outstand_limit = _limits("outstand", "Greatest c/t of an outstand, over ε", 1, 2, 3)
internal_limit = _limits("internal", "Greatest c/t of a compressed wall, over ε", 1, 2, 3)
bent_limit = _limits("bent", "Factor in the greatest c/t of a bent web", 1, 2)
tube_limit = _limits("tube", "Greatest d/t of a round tube, over ε²", 1, 2, 3)
leg_limit = coefficient("class_3_leg", "Greatest h/t of an angle, over ε", 1, 1000)
legs_limit = coefficient("class_3_legs", "Greatest (b + h)/2t of an angle, over ε", 1, 1000)

shear_modulus = Parameter(
    "G_steel", Quantity(STRESS, least=5e4, most=1e5), "Shear modulus of steel"
)
batten_spacing = coefficient(
    "batten_spacing", "Greatest spacing of packs, over the least radius of gyration", 1, 70
)
negligible_moment = coefficient(
    "negligible_moment", "Share of the elastic moment that is taken for rounding", 0, 0.01
)
negligible_torsion = coefficient(
    "negligible_torsion", "Share of the shear strength up to which a torque is neglected", 0, 0.2
)
k_holed_moment = coefficient("k_holed_moment", "Factor on the moments in a holed section", 1, 5)
least_net_share = coefficient(
    "least_net_share", "Least share of the area that holes may leave under a moment", 0.5, 1
)
end_shear_share = coefficient(
    "end_shear_share", "Greatest shear on an end joint, over the axial force", 0, 0.5
)
eta = coefficient("eta", "Factor in the limit for shear buckling", 1, 1.2)
ltb_method = Parameter("ltb_method", Choice("general", "rolled"), "Method for lateral buckling")
lambda_LT_0 = coefficient("lambda_LT_0", "Plateau of the curves for lateral buckling", 0, 0.4)
beta_LT = coefficient("beta_LT", "Factor of the curves for rolled sections", 0.75, 1)

_LOADS = {"uniform-load": "uniform", "point-load": "point"}
C_1 = {
    shape: coefficient(f"C_1_{name}", "Factor on the critical moment", 1, 2)
    for shape, name in _LOADS.items()
}
C_2 = {
    shape: coefficient(f"C_2_{name}", "Factor on the height of the load", 0, 2)
    for shape, name in (_LOADS | {"unknown": "unknown"}).items()
}
C_m = {
    shape: coefficient(f"C_m_{name}", "Equivalent uniform moment factor", 0.4, 1)
    for shape, name in _LOADS.items()
}
C_m_sway = coefficient("C_m_sway", "Least equivalent uniform moment factor under sway", 0.4, 1)


def ruleset_or(calc: Calculation, parameter: Parameter[T], usual: T) -> T:
    """The ruleset's value. One that lists `compression` and `buckling` may omit their tables."""
    return calc[parameter] if parameter.name in calc.ruleset.settings else usual
