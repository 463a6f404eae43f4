"""What a ruleset chooses for EN 1992-1-1."""

from tirant.plugin import LENGTH, STRESS, Parameter, Quantity, coefficient, resistance_factor
from tirant_concrete import EC2_EXPOSURES

_SIZE = Quantity(LENGTH, least=0, most=200)
_STRENGTH = Quantity(STRESS, least=8, most=120)

gamma_c = resistance_factor("gamma_c", "Partial factor on concrete")
f_ck_min = Parameter("f_ck_min", _STRENGTH, "Weakest concrete that the rules cover")
f_ck_max = Parameter("f_ck_max", _STRENGTH, "Strongest concrete that the rules cover")
k_3_stress = coefficient("k_3_stress", "Share of f_yk that is allowed in service", 0.3, 1)

k_t_crack = coefficient("k_t_crack", "Factor on the concrete between cracks", 0, 0.6)
k_1_crack = coefficient("k_1_crack", "Factor for bond in the crack spacing", 0.8, 1.6)
k_2_crack = coefficient("k_2_crack", "Factor for the strain profile in the crack spacing", 0.5, 1)
k_3_crack = coefficient("k_3_crack", "Factor on the cover in the crack spacing", 0, 10)
k_4_crack = coefficient("k_4_crack", "Factor on the bar size in the crack spacing", 0.1, 1)
k_3_thin = coefficient("k_3_thin", "Factor on a thin cover in the crack spacing", 1, 10)
c_thin = Parameter("c_thin", Quantity(LENGTH, least=5, most=200), "Greatest cover that is thin")
w_max = {
    name: Parameter(f"w_max_{name}", Quantity(LENGTH, most=1), "Limit on the crack width")
    for name in EC2_EXPOSURES
}

c_dur = {
    name: Parameter(f"c_dur_{name}", _SIZE, "Least cover for durability") for name in EC2_EXPOSURES
}
Delta_c_dev = Parameter("Delta_c_dev", _SIZE, "Allowance for deviation of the cover")
k_1_gap = coefficient("k_1_gap", "Least clear gap, in bar diameters", 1, 3)
k_2_gap = Parameter("k_2_gap", _SIZE, "Margin of the clear gap over the largest grain")

alpha_ct = coefficient("alpha_ct", "Factor for long-term effects on the tensile strength", 0.5, 1)
alpha_6 = coefficient("alpha_6", "Factor for the share of bars lapped in one section", 1, 1.5)
