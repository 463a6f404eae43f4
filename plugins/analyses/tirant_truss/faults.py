"""The faults of one truss: each names the truss, and many alike are told as a few."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from tirant.analysis import KeyPath
from tirant.plugin import InputError, Message, Problem
from tirant_truss.groups import Group

Place = Callable[[KeyPath], str]

_MOST_ALIKE = 10


def of_group(error: InputError, group: Group) -> InputError:
    """The faults of a group's bars as faults of its fields, so that each is told once."""
    problems = []
    for problem in error.problems:
        if problem.member is not None:
            layer = group.draft.layer_of(str(problem.path[0])) if problem.path else None
            is_own = layer is None or layer is group.draft.layers[-1]
            problem = problem._replace(field=(*group.keys * is_own, *problem.path))
        problems.append(problem)
    return InputError(*problems)


def of_truss(problems: Iterable[Problem], id: str, place: Place) -> Iterator[Problem]:
    """Each fault once, with its file, its line and the truss."""
    once = {(p.path, str(p.cause), str(p.place)): p for p in problems}
    alike: Counter[object] = Counter()
    unshown: dict[object, Problem] = {}
    for problem in once.values():
        sort = (problem.path[:1], problem.cause.template)
        alike[sort] += 1
        if alike[sort] <= _MOST_ALIKE:
            yield _placed(problem, id, place)
        else:
            unshown.setdefault(sort, problem)
    for key, problem in unshown.items():
        more = Message("Faults like this from here on: {count}.", count=alike[key] - _MOST_ALIKE)
        remedy = Message("{remedy} {more}", remedy=problem.remedy, more=more)
        yield _placed(problem._replace(remedy=remedy), id, place)


def _placed(problem: Problem, id: str, place: Place) -> Problem:
    if problem.located and problem.path[:1] == ("truss",):
        problem = problem._replace(field=problem.path[2:])
    elif problem.located and problem.member is None and problem.path != ("kind",):
        # It lies outside the truss, as in a ruleset file.
        return problem
    where = problem.place if problem.located else place(problem.path)
    truss = Message("truss {id}", id=id)
    named = Message("{place}: {truss}", place=where, truss=truss) if where else truss
    return problem._replace(member=None, place=named)
