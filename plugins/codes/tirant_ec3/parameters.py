"""What a ruleset chooses for EN 1993-1-1."""

from tirant.plugin import coefficient, resistance_factor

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
    for curve in "abcd"
}
