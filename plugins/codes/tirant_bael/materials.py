"""The strengths of the concrete and of the steel, and the cracking class."""

from typing import NamedTuple

from tirant.plugin import STRESS, Calculation, Message, Stress, formula, refusal, stage
from tirant_bael.parameters import f_c28_max
from tirant_concrete import ConcreteTie


class Strengths(NamedTuple):
    """The yield strength of the steel and the tensile strength of the concrete."""

    f_e: float
    f_t28: float


@formula("f_t28", clause="BAEL A.2.1")
def concrete_tensile_strength(f_c28: Stress) -> Stress:
    """Tensile strength of the concrete."""
    return 0.6 + 0.06 * f_c28


@stage()
def strengths(tie: ConcreteTie, calc: Calculation) -> Strengths:
    """Materials."""
    if tie.concrete > calc[f_c28_max]:
        raise refusal(
            Message(
                "Ruleset {ruleset} covers concrete up to {most}, not {strength}.",
                ruleset=calc.ruleset.name,
                most=calc[f_c28_max],
                strength=STRESS.of(tie.concrete),
            ),
            Message("Check the strength, or choose another ruleset."),
            "concrete",
        )
    source = Message("{steel}", steel=tie.steel)
    f_e = calc.given("f_e", tie.grade.yield_strength, STRESS, "Yield strength", source)
    f_c28 = calc.given("f_c28", tie.concrete, STRESS, "Compressive strength of the concrete")
    return Strengths(f_e, calc(concrete_tensile_strength, f_c28))


def harmful_cracking(tie: ConcreteTie) -> str | None:
    """`harmful` or `very-harmful`; None if cracking is not harmful. A tie must say which."""
    if tie.cracking is None:
        raise refusal(
            Message("BAEL needs the cracking class."),
            Message('Give "not-harmful", "harmful" or "very-harmful" (FPP, FP or FTP).'),
            "cracking",
        )
    return None if tie.cracking == "not-harmful" else tie.cracking
