"""The factors on loads, which the combination rules of rulesets multiply by."""

from collections.abc import Iterable

from tirant.plugin import FLAG, Choice, Count, Parameter, coefficient, hookimpl

__all__: list[str] = []

_VARIABLE_ACTIONS = "QSWT"


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return [
        Parameter(
            "combination", Choice("6.10", "6.10ab"), "Expression of EN 1990 for the ultimate state"
        ),
        Parameter(
            "occupancy",
            Choice(*"ABCDEFGH"),
            "Category of use, which sets ψ₀ and ψ₂ of Q",
            shown=True,
            optional=("F", "G", "H"),
        ),
        Parameter(
            "high_altitude",
            FLAG,
            "The site is above 1,000 m, which sets ψ₀ and ψ₂ of S",
            shown=True,
        ),
        Parameter("consequence_class", Count(1, 3), "Consequence class, which sets K_FI"),
        coefficient("K_FI", "Factor on unfavourable actions for the consequence class", 0.8, 1.5),
        coefficient("gamma_G", "Factor on an unfavourable permanent action", 1, 3),
        coefficient("gamma_G_inf", "Factor on a favourable permanent action", 0, 1.35),
        coefficient("gamma_G2", "Factor on an unfavourable non-structural permanent action", 1, 3),
        coefficient(
            "gamma_G2_inf", "Factor on a favourable non-structural permanent action", 0, 1.35
        ),
        coefficient("gamma_Q", "Factor on a variable action", 1, 3),
        coefficient("xi", "Reduction of an unfavourable permanent action in 6.10b", 0.7, 1),
        *(coefficient(f"psi_0_{a}", "Combination factor", 0, 1) for a in _VARIABLE_ACTIONS),
        *(coefficient(f"psi_2_{a}", "Quasi-permanent factor", 0, 1) for a in _VARIABLE_ACTIONS),
    ]
