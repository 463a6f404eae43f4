"""From a sound truss to its results: sized for strength, then for stiffness, then lightened."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

import attrs

from tirant import MemberResult, Status
from tirant.plugin import QP, SLS, ULS, Incomplete, Message
from tirant_truss.bench import Bench, Option
from tirant_truss.deflection import deflection_result
from tirant_truss.design import Choice, Design
from tirant_truss.lightening import lightened
from tirant_truss.masses import SolvedGroup
from tirant_truss.model import DEFLECTION, Factors, Make, Response, Truss
from tirant_truss.responses import Behaviour
from tirant_truss.result import SolvedTruss
from tirant_truss.solver import Solution
from tirant_truss.toppling import looseness


def solved(bench: Bench, makes: Sequence[Make]) -> SolvedTruss:
    """The truss with its results. Raises `InputError`."""
    truss, choice = bench.truss, Design(bench, makes).run()
    if not choice.is_settled:
        bench.session.warnings.append(
            Message(
                "Truss {id}: each choice of find changes the forces, and none settled. The one "
                "shown was checked with its own forces, but a lighter one may exist.",
                id=truss.id,
            )
        )
    if any(results[0].found is not None for results in choice.results.values()):
        choice = _improved(bench, choice)
    groups = []
    results: dict[str, MemberResult] = {}
    for i, group in enumerate(bench.groups):
        own = choice.results[i]
        length = bench.length(group)
        groups.append(SolvedGroup(group.bars, choice.makes[i], length, own[0].found, group.name))
        results.update(zip((bar.name for bar in group.bars), own, strict=True))
    if truss.limit:
        result = deflection_result(bench.session, choice.behaviour, bench.combiner, truss.limit)
        if result.status is Status.FAIL and any(group.found is not None for group in groups):
            reason = Message(
                "find met no choice that keeps to the limit: the bars are sized for strength alone."
            )
            result = result.marked(Status.FAIL, reason)
        results[DEFLECTION] = result
    states = _slack_states(bench, choice.behaviour)
    warnings, toppled = looseness(choice.behaviour, states)
    bench.session.warnings.extend(warnings)
    results |= {bar: results[bar].marked(Status.INCOMPLETE, why) for bar, why in toppled.items()}
    results |= {bar: results[bar].warned(text) for bar, text in _on_purlins(truss).items()}
    responses = {each.case.name: each for each in _responses(choice.behaviour, states)}
    return SolvedTruss(truss, responses, groups, results)


def _improved(bench: Bench, choice: Choice) -> Choice:
    """The choice made stiff enough, then as light as changing one group at a time can make it."""
    start = []
    for i, group in enumerate(bench.groups):
        first = choice.results[i][0]
        fixed = group.fixed_as(first.member) if group.is_sized else group
        start.append(Option(fixed, choice.makes[i], first.found))
    sound = [i for i in range(len(start)) if all(choice.results[i])]
    chosen: list[Option] | None = start
    if not bench.is_stiff_enough(choice.behaviour):
        # Importing the optimisers is slow, and most trusses never need them.
        from tirant_truss.stiffening import Stiffener

        chosen = Stiffener(bench, start, sound).run()
    if (
        chosen
        and len(sound) == len(start)
        and (chosen != start or not bench.truss.has_fixed_forces)
    ):
        chosen = lightened(bench, chosen, sound)
    if chosen is None or chosen == start:
        return choice
    makes = tuple(option.make for option in chosen)
    behaviour = bench.behaviour(makes)
    results = {}
    for i, (group, _, found) in enumerate(chosen):
        if found is None and bench.groups[i].is_sized:
            # Nothing passed for this group: say so again, under the forces that it now has.
            reason = Message("find met no choice that passes under its own forces.")
            status = choice.results[i][0].status
            results[i] = [r.marked(status, reason) for r in bench.results(group, behaviour)]
        else:
            results[i] = [attrs.evolve(r, found=found) for r in bench.results(group, behaviour)]
    return Choice(results, makes, behaviour)


def _slack_states(bench: Bench, behaviour: Behaviour) -> dict[Factors, Solution]:
    """The response to each combination that has one, if the truss has tension-only bars."""
    if not behaviour.rods:
        return {}
    combinations: dict[Factors, object] = {}
    for level in (ULS, SLS, QP) if bench.truss.is_combined else (ULS, SLS):
        with suppress(Incomplete):
            combinations |= bench.combiner.at(level)
    return {factors: state for factors in combinations if (state := behaviour.state(factors))}


def _responses(behaviour: Behaviour, combinations: Iterable[Factors]) -> list[Response]:
    """By load case; or by combination, where slack bars keep the cases from adding up."""
    if behaviour.rods and behaviour.truss.redundancy:
        return [*map(behaviour.response, combinations)]
    return behaviour.responses()


def _on_purlins(truss: Truss) -> dict[str, Message]:
    """The warning of each bar whose own line load was taken to its nodes, for want of `bends`."""
    warning = Message(
        "Its line load is taken to reach the nodes through purlins, so its bending is not "
        "checked: state bends, true or false."
    )
    loads = (load for case in truss.cases for load in case.on_bars)
    return {load.bar.name: warning for load in loads if load.bends is None}
