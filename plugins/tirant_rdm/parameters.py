"""What a ruleset chooses for admissible stress."""

from tirant.plugin import coefficient

safety_factor = coefficient("safety_factor", "Yield strength over admissible stress", 1, 20)
