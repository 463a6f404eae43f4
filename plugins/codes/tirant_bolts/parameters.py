"""What a ruleset chooses for preloaded bolts."""

from tirant.plugin import Parameter, Quantity, coefficient, resistance_factor

FRICTION = Quantity(most=1, usual=(0.04, 0.7))

separation_factor = coefficient(
    "separation_factor", "Least preload over the one at which the joint opens", 1, 5
)
preload_factor = coefficient(
    "preload_factor", "Default preload over the one at which the joint opens", 1, 5
)
tightening_factor = coefficient(
    "tightening_factor", "Greatest over least preload that tightening gives", 1, 4
)
k_tightening = coefficient("k_tightening", "Share of R_p0.2 that tightening may use", 0.5, 1)
k_bolt_stress = coefficient("k_bolt_stress", "Admissible stress of a bolt over R_e", 0.3, 1)
slip_safety_factor = resistance_factor("slip_safety_factor", "Safety factor against slip")
usual_thread_friction = Parameter(
    "usual_thread_friction", FRICTION, "Friction in the thread, unless given", shown=True
)
usual_stiffness_ratio = Parameter(
    "usual_stiffness_ratio",
    Quantity(least=0.1, most=100),
    "Stiffness of the clamped parts over the bolt's, unless given",
    shown=True,
)
