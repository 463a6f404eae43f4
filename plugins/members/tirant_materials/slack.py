"""A bar that goes slack in place of taking compression."""

from collections.abc import Sequence

from tirant.plugin import Calculation, LimitState, LoadCase, Loads, Message, check
from tirant_materials.beam import Beam


def slackened(loads: Loads) -> Loads:
    """The loads of a tension-only bar: a combination that would push on it gives no force."""
    return loads.changed(
        **{key: [case._replace(solve=_pull) for case in loads.cases(key)] for key in _keys(loads)}
    )


def may_go_slack(loads: Loads) -> bool:
    """Whether a force pushes, in loads that no analysis has solved for slack bars."""
    cases = [case for key in _keys(loads) for case in loads.cases(key)]
    pushes = any(effect.N < 0 for case in cases for effect in case.effects)
    return pushes and not any(case.solve for case in cases)


@check("materials.slack", Beam)
def slack(bar: Beam, calc: Calculation) -> None:
    """Slack of a tension-only bar."""
    if not bar.tension_only or any(c.solve for own in bar.loads.analysed.values() for c in own):
        return
    stiff = Calculation(bar.changed(tension_only=False), calc.ruleset)
    if any(map(stiff.is_compressed, LimitState)):
        calc.incomplete(
            Message(
                "The bar is compressed, and would go slack: the analysis counted on it, so it "
                "understates the forces in its neighbours. Analyse the bracing without it, "
                "or as a [[truss]]."
            )
        )


def _keys(loads: Loads) -> list[str]:
    return [*loads.by_action, *(str(state) for state in LimitState if getattr(loads, state))]


def _pull(factored: Sequence[tuple[LoadCase, float]]) -> list[float]:
    stations = range(max(len(case.effects) for case, _ in factored))
    forces = (
        sum(factor * case.effects[i % len(case.effects)].N for case, factor in factored)
        for i in stations
    )
    return [max(0.0, force) for force in forces]
