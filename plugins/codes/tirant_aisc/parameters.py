"""The values that the rulesets choose."""

from typing import NamedTuple

from tirant.plugin import LENGTH, STRESS, Choice, Parameter, Quantity, coefficient

design_method = Parameter("design_method", Choice("LRFD", "ASD"), "Method of design")

phi_yield = coefficient("phi_yield", "Resistance factor for yielding in tension", 0.3, 1)
phi_buckling = coefficient("phi_buckling", "Resistance factor in compression", 0.3, 1)
phi_rupture = coefficient("phi_rupture", "Resistance factor for rupture and for joints", 0.3, 1)
phi_shear = coefficient("phi_shear", "Resistance factor for yielding in shear", 0.3, 1)
Omega_yield = coefficient("Omega_yield", "Safety factor for yielding in tension", 1, 5)
Omega_buckling = coefficient("Omega_buckling", "Safety factor in compression", 1, 5)
Omega_rupture = coefficient("Omega_rupture", "Safety factor for rupture and for joints", 1, 5)
Omega_shear = coefficient("Omega_shear", "Safety factor for yielding in shear", 1, 5)

f_L = coefficient("f_L", "Factor on the live load where another load leads", 0.5, 1.6)
S_DS = coefficient("S_DS", "Design spectral acceleration at short periods, in g", 0, 5)

_MODULUS, _STRENGTH = (
    Quantity(STRESS, least=5e4, most=2.2e5),
    Quantity(STRESS, least=100, most=1000),
)
E_aisc = Parameter("E_aisc", _MODULUS, "Modulus of elasticity of steel")
G_aisc = Parameter("G_aisc", _MODULUS, "Shear modulus of steel")
F_EXX = Parameter("F_EXX", _STRENGTH, "Strength of the filler metal, unless a weld states it")

F_nv_A307 = Parameter("F_nv_A307", _STRENGTH, "Shear stress of A307 bolts")
F_nv_A325_N = Parameter("F_nv_A325_N", _STRENGTH, "Shear stress of A325 bolts, threads included")
F_nv_A325_X = Parameter("F_nv_A325_X", _STRENGTH, "Shear stress of A325 bolts, threads excluded")
F_nv_A490_N = Parameter("F_nv_A490_N", _STRENGTH, "Shear stress of A490 bolts, threads included")
F_nv_A490_X = Parameter("F_nv_A490_X", _STRENGTH, "Shear stress of A490 bolts, threads excluded")
F_nv_F3111_N = Parameter("F_nv_F3111_N", _STRENGTH, "Shear stress of F3111 bolts, threads included")
F_nv_F3111_X = Parameter("F_nv_F3111_X", _STRENGTH, "Shear stress of F3111 bolts, threads excluded")

_SIZE = Quantity(LENGTH, least=0, most=2000)
hole_damage = Parameter("hole_damage", _SIZE, "Added to a hole in a net area")
l_long_joint = Parameter("l_long_joint", _SIZE, "Length past which a bolted joint is long")
k_long_joint = coefficient("k_long_joint", "Factor on the bolts of a long joint", 0.5, 1)
p_max_painted = Parameter("p_max_painted", _SIZE, "Greatest pitch")
p_max_weathering = Parameter("p_max_weathering", _SIZE, "Greatest pitch in bare weathering steel")
e_max_bolts = Parameter("e_max_bolts", _SIZE, "Greatest distance from a bolt to an edge")

tie_slenderness = coefficient(
    "tie_slenderness", "Slenderness of a tie that draws a warning", 1, 1000
)
strut_slenderness = coefficient(
    "strut_slenderness", "Slenderness of a strut that draws a warning", 1, 1000
)


class Factors(NamedTuple):
    """φ and Ω of one limit state."""

    phi: Parameter[float]
    Omega: Parameter[float]


YIELD = Factors(phi_yield, Omega_yield)
BUCKLING = Factors(phi_buckling, Omega_buckling)
RUPTURE = Factors(phi_rupture, Omega_rupture)
SHEAR_YIELD = Factors(phi_shear, Omega_shear)
