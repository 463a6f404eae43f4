"""What a ruleset chooses for admissible stress."""

from tirant.plugin import coefficient

safety_factor = coefficient("safety_factor", "Yield strength over admissible stress", 1, 20)
lambda_bar_0 = coefficient(
    "lambda_bar_0", "Relative slenderness up to which a strut does not buckle", 0.05, 0.4
)
k_contact = coefficient("k_contact", "Admissible contact pressure over admissible stress", 0.5, 3)
