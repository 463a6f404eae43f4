"""What a ruleset chooses for EN 1993-1-8."""

from tirant.plugin import LENGTH, Parameter, Quantity, coefficient, resistance_factor

gamma_M3 = resistance_factor("gamma_M3", "Partial factor on slip at the ultimate state")
gamma_M3_ser = resistance_factor("gamma_M3_ser", "Partial factor on slip in service")
gamma_M7 = resistance_factor("gamma_M7", "Partial factor on the preload of a bolt")

beta_close = {
    n: coefficient(f"beta_{n}_close", "β of an angle at a close pitch", 0.2, 0.9) for n in (2, 3)
}
beta_wide = {
    n: coefficient(f"beta_{n}_wide", "β of an angle at a wide pitch", 0.2, 0.9) for n in (2, 3)
}
r_close = coefficient("r_close", "Greatest p₁/d₀ that counts as close, for β", 2, 3.5)
r_wide = coefficient("r_wide", "Least p₁/d₀ that counts as wide, for β", 4, 10)

k_edge = coefficient("k_edge", "Least end and edge distance, in hole diameters", 1, 3)
k_p1 = coefficient("k_p1", "Least pitch, in hole diameters", 1.5, 5)
k_p2 = coefficient("k_p2", "Least spacing of lines, in hole diameters", 1.5, 5)
k_p_max = coefficient("k_p_max", "Greatest spacing, in thicknesses", 5, 30)
p_cap = Parameter(
    "p_cap", Quantity(LENGTH, least=100, most=400), "Greatest spacing in any thickness"
)

alpha_v_ductile = coefficient(
    "alpha_v_ductile", "Shear factor on the thread of classes 4.6, 5.6 and 8.8", 0.3, 0.7
)
alpha_v_hard = coefficient(
    "alpha_v_hard", "Shear factor on the thread of the other classes", 0.3, 0.7
)
alpha_v_shank = coefficient("alpha_v_shank", "Shear factor on a plain shank", 0.3, 0.7)
k_oversized = coefficient("k_oversized", "Factor on bearing in oversized holes", 0.5, 1)
k_s_oversized = coefficient("k_s_oversized", "Factor on slip in oversized holes", 0.5, 1)
k_preload = coefficient("k_preload", "Preload over the tensile strength of a bolt", 0.4, 0.8)
k_eccentric = coefficient(
    "k_eccentric", "Factor on the tension face of a block loaded off centre", 0.3, 1
)
