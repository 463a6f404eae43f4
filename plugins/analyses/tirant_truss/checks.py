"""What a bar owes to its place in a truss, under any ruleset."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from tirant.plugin import (
    LENGTH,
    QP,
    SLS,
    ULS,
    Calculation,
    Check,
    Incomplete,
    Message,
    Problem,
    check,
)
from tirant_materials import (
    Bar,
    elastic_modulus,
    gross_area,
    has_strength,
    relative_slenderness,
    yield_strength,
)
from tirant_truss.model import Truss

SLACK_SLENDERNESS = 3
"""Past this λ̄, a bar that is said to be braced is taken for a rod."""

_OF_STABILITY = ("buckling", "interaction", "stability")


def not_held(loose: Sequence[str], *, is_bent: bool) -> Check:
    """The check of a bar whose ends `loose` are not held, and whose length there is unknown."""

    @check("truss.out-of-plane", Bar)
    def held(bar: Bar, calc: Calculation) -> None:
        """Restraint out of the plane."""
        if _is_compressed(calc):
            calc.incomplete(
                Message(
                    "The bar is compressed, and not held out of the plane at {nodes}: "
                    "add to held, or give buckling_length = {{ y, z }}.",
                    nodes=loose,
                )
            )
        elif is_bent and bar.lateral_length is None and not bar.laterally_restrained:
            calc.incomplete(
                Message(
                    "The bar is bent, and not held out of the plane at {nodes}: "
                    "add to held, or give lateral_length.",
                    nodes=loose,
                )
            )

    return held


def in_run(bars: Sequence[str], length: float, loads: Callable[[], Mapping[str, object]]) -> Check:
    """The check of a bar in a straight run. `loads` gives the run's greatest compression."""

    @check("truss.out-of-plane", Bar)
    def run(bar: Bar, calc: Calculation) -> None:
        """Buckling out of the plane."""
        other = calc.aside({"loads": loads()})
        if not _is_compressed(other):
            return
        calc.remark(
            Message(
                "The bars {bars} buckle out of the plane as one, over {length}, "
                "under the greatest compression among them.",
                bars=bars,
                length=LENGTH.of(length),
            )
        )
        for each in calc.ruleset.checks_for(type(bar)):
            other.run(each)
        _take_stability(calc, other)

    return run


def _take_stability(calc: Calculation, other: Calculation) -> None:
    """Report what the stability checks found under the run's force, and not under the bar's."""
    found = [f for f in other.findings if any(word in f.id for word in _OF_STABILITY)]
    # Under a ruleset that names no such check, any of its checks may be the one.
    found = found or other.findings
    for finding in found:
        if finding.comparison is None and all(finding.reason != f.reason for f in calc.findings):
            (calc.fail if finding.fails else calc.incomplete)(finding.reason)
    rated = [(f.comparison, f) for f in found if f.comparison and f.comparison.rated]
    if not rated:
        return
    comparison, worst = max(rated, key=lambda pair: (not pair[0].holds, pair[0].utilisation or 0))
    own = [f.comparison for f in calc.findings if f.id == worst.id and f.comparison]
    if comparison.holds and any((c.utilisation or 0) >= (comparison.utilisation or 0) for c in own):
        return
    for section in other.sections:
        # The resistance is worked out already, unless the bar itself is never compressed.
        is_news = section.check == worst.id and not own
        section.lines[:] = [line for line in section.lines if is_news and line is not comparison]
    if worst.combination:
        calc.remark(Message("Under {combination}.", combination=worst.combination.label))
    calc.adopt(other)
    calc.verify(comparison.left, comparison.right)


@check("truss.slack", Bar)
def would_go_slack(bar: Bar, calc: Calculation) -> None:
    """Stiffness of a braced bar."""
    if _is_compressed(calc) and (lambda_bar := _slenderness(bar, calc)) > SLACK_SLENDERNESS:
        calc.incomplete(
            Message(
                "With λ̄ = {slenderness}, this bar would go slack and leave its force to others: "
                "write tension_only = true in place of braced.",
                slenderness=lambda_bar,
            )
        )


def _slenderness(bar: Bar, calc: Calculation) -> float:
    """λ̄ with nothing to brace the bar; zero if its section or its strength does not give it."""
    aside = Calculation(bar, calc.ruleset)
    admissible = getattr(bar.sigma_adm, "compression", bar.sigma_adm)
    try:
        # An admissible stress is less than the yield strength, so it cannot overstate λ̄.
        f_y = yield_strength(bar, aside) if has_strength(bar, "f_y") else admissible
        if not isinstance(f_y, float):
            return 0.0
        A, E = gross_area(bar, aside), elastic_modulus(bar, aside)
        axes = "v" if bar.section.shape == "angle" else "yz"
        return max(relative_slenderness(bar, aside, A, f_y, E, axis) for axis in axes)
    except Incomplete:
        return 0.0


def clashes(bar: Bar, truss: Truss) -> Iterator[Problem]:
    """The fields of a bar that the analysis needs and lacks, or that would contradict it."""
    if bar.hanging:
        cause = Message("In a truss, the weight of a bar loads the other bars too.")
        yield Problem("hanging", cause, Message("Write self_weight = true on the truss instead."))
    if bar.restrained:
        cause = Message("In a truss, it is the other bars that restrain a bar.")
        yield Problem("restrained", cause, Message("Remove it."))
    if truss.redundancy > 0:
        cause = Message("The forces in a redundant truss depend on the stiffness of each bar.")
        if not bar.has_section:
            yield Problem("section", cause, Message('Give a section, or find = "section".'))
        if bar.E is None and bar.material is None:
            yield Problem("E", cause, Message("Give E, or a material."))
    elif truss.self_weight and not bar.has_section:
        cause = Message("self_weight needs the section of each bar.")
        yield Problem("section", cause, Message('Give a section, or find = "section".'))
    if truss.self_weight and bar.density is None and bar.material is None:
        cause = Message("self_weight needs the density of each bar.")
        yield Problem("density", cause, Message("Give density, or a material."))
    yield from _thermal_clashes(bar, truss)


def _thermal_clashes(bar: Bar, truss: Truss) -> Iterator[Problem]:
    warms = bar.temperature_change is not None and truss.feels_strains
    in_loads = any(case.temperature for case in truss.cases)
    if (warms or in_loads) and bar.alpha is None and bar.material is None:
        cause = Message("A change of temperature needs the expansion of each bar.")
        yield Problem("alpha", cause, Message("Give alpha, or a material."))
    if warms and truss.is_combined:
        cause = Message("This adds an action, but the loads are already combined.")
        yield Problem("temperature_change", cause, Message("Give the loads as G, Q, S, W and T."))
    elif in_loads and bar.temperature_change is not None:
        cause = Message("The thermal action is given twice.")
        yield Problem("temperature_change", cause, Message("Keep one of the two."))
    elif in_loads and bar.elongation_limit is not None:
        cause = Message("The elongation of a bar does not count a temperature given in loads.")
        remedy = Message("Give temperature_change on the truss or on the group.")
        yield Problem("elongation_limit", cause, remedy)


def _is_compressed(calc: Calculation) -> bool:
    states = (state for state in (ULS, SLS, QP) if calc.has(state))
    if calc.loads.combined:
        return any(map(calc.is_compressed, states))
    # Actions that compress a bar at any limit state do so at the most severe one.
    severest = next(states, None)
    return severest is not None and calc.is_compressed(severest)
