"""After `find` has settled, tries each lighter candidate under the forces that it would have.

A lighter bar weighs less and, in a redundant truss, draws less force. So it may pass although it
fails under the forces of the settled choice.
"""

from collections.abc import Sequence
from itertools import cycle

import attrs

from tirant.analysis import Session
from tirant.plugin import InputError
from tirant_truss.design import Design, make_of
from tirant_truss.groups import Group
from tirant_truss.model import Make
from tirant_truss.responses import respond, solver_for
from tirant_truss.result import SolvedTruss

_MOST_TRIALS = 3000
_MOST_BARS_SOLVED = 500_000


def lightened(session: Session, groups: Sequence[Group], solved: SolvedTruss) -> SolvedTruss:
    """The truss once no one group can take a lighter candidate with every bar still passing."""
    truss = solved.truss
    sized = [i for i, group in enumerate(groups) if group.is_sized]
    if not sized or truss.has_fixed_forces or not all(solved.results.values()):
        return solved
    settled = [group.found for group in solved.groups]
    found = list(settled)
    trial = _Trial(session, groups, solved)
    unchanged = 0
    for i in cycle(sized):
        lighter = groups[i].lighter_than(found[i])
        better = next((name for name, fixed in lighter if trial.adopts(i, fixed)), None)
        unchanged = unchanged + 1 if better is None else 1
        found[i] = found[i] if better is None else better
        if unchanged >= len(sized) or not trial.left:
            break
    if found == settled:
        return solved
    final = Design(session, truss, trial.groups, dict(enumerate(trial.makes))).run()
    named = [group._replace(found=name) for group, name in zip(final.groups, found, strict=True)]
    results = {
        bar.name: attrs.evolve(final.results[bar.name], found=group.found)
        for group in named
        for bar in group.bars
    }
    return final._replace(groups=named, results=results)


class _Trial:
    """The best truss so far, with nothing left to find in its groups."""

    def __init__(self, session: Session, groups: Sequence[Group], solved: SolvedTruss) -> None:
        self._session = session
        self._truss = solved.truss
        self.groups = [
            group.fixed_as(solved.results[group.bars[0].name].member) if group.is_sized else group
            for group in groups
        ]
        self.makes = [group.make for group in solved.groups]
        self.left = min(_MOST_TRIALS, _MOST_BARS_SOLVED // len(self._truss.bars))

    def adopts(self, position: int, group: Group) -> bool:
        """Put `group` in the place of the one at `position`, if every bar then passes."""
        if not self.left:
            return False
        self.left -= 1
        others = list(zip(self.groups, self.makes, strict=True))
        del others[position]
        try:
            make = make_of(group.unloaded(self._truss.id).build())
            # The changed group is the likeliest to fail, so it is checked first.
            passes = self._passes([(group, make), *others])
        except InputError:
            return False
        if passes:
            self.groups[position], self.makes[position] = group, make
        return passes

    def _passes(self, groups: Sequence[tuple[Group, Make]]) -> bool:
        truss = self._truss
        makes = {bar: make for group, make in groups for bar in group.bars}
        responses = respond(truss, makes, solver_for(truss, makes))
        drafts = (draft for group, _ in groups for draft in group.drafts(truss, responses))
        return all(self._session.check(draft).ok for draft in drafts)
