"""The strengths of the concrete and of the steel, EN 1992-1-1 3.1 and 3.2."""

from typing import NamedTuple

from tirant.maths import ln, where
from tirant.plugin import STRESS, Calculation, Message, Ratio, Stress, formula, refusal, stage
from tirant_concrete import ConcreteTie, gamma_s
from tirant_ec2.parameters import f_ck_max, f_ck_min

_TABLE = "EN 1992-1-1 Table 3.1"


class Strengths(NamedTuple):
    """The strengths of the steel, then the mean strengths of the concrete."""

    f_yk: float
    f_yd: float
    f_cm: float
    f_ctm: float


@formula("f_yd", clause="EN 1992-1-1 3.2.7")
def design_yield_strength(f_yk: Stress, gamma_s: Ratio) -> Stress:
    """Design yield strength of the steel."""
    return f_yk / gamma_s


@formula("f_cm", clause=_TABLE)
def mean_strength(f_ck: Stress) -> Stress:
    """Mean compressive strength of the concrete."""
    return f_ck + 8


@formula("f_ctm", clause=_TABLE, empirical=True)
def mean_tensile_strength(f_ck: Stress, f_cm: Stress) -> Stress:
    """Mean tensile strength of the concrete."""
    return where(f_ck <= 50, 0.30 * f_ck ** (2 / 3), 2.12 * ln(1 + f_cm / 10))


@formula("E_cm", clause=_TABLE, empirical=True)
def secant_modulus(f_cm: Stress) -> Stress:
    """Secant modulus of the concrete."""
    return 22000 * (f_cm / 10) ** 0.3  # type: ignore[no-any-return]


@stage()
def strengths(tie: ConcreteTie, calc: Calculation) -> Strengths:
    """Materials."""
    _refuse_uncovered(tie, calc)
    source = Message("{steel}", steel=tie.steel)
    f_yk = calc.given("f_yk", tie.grade.yield_strength, STRESS, "Yield strength", source)
    f_yd = calc(design_yield_strength, f_yk, calc[gamma_s])
    f_ck = calc.given("f_ck", tie.concrete, STRESS, "Compressive strength of the concrete")
    f_cm = calc(mean_strength, f_ck)
    return Strengths(f_yk, f_yd, f_cm, calc(mean_tensile_strength, f_ck, f_cm))


def _refuse_uncovered(tie: ConcreteTie, calc: Calculation) -> None:
    if not tie.grade.high_bond:
        raise refusal(
            Message("Eurocode 2 does not cover plain bars, such as {steel}.", steel=tie.steel),
            Message("Choose B500, FeE500 or FeE400, or a BAEL ruleset."),
            "steel",
        )
    least, most = calc[f_ck_min], calc[f_ck_max]
    if tie.concrete < least or tie.concrete > most:
        raise refusal(
            Message(
                "Ruleset {ruleset} covers concrete from {least} to {most}, not {strength}.",
                ruleset=calc.ruleset.name,
                least=least,
                most=most,
                strength=STRESS.of(tie.concrete),
            ),
            Message("Check the strength and its unit."),
            "concrete",
        )
