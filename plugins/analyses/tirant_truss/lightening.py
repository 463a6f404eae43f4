"""After `find` has settled, tries each lighter candidate under the forces that it would have.

A lighter bar weighs less and, in a redundant truss, draws less force. So it may pass although it
fails under the forces of the settled choice.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import cycle

from tirant.plugin import InputError
from tirant_truss.bench import Bench, Option, options

_MOST_TRIALS = 3000
_MOST_BARS_SOLVED = 500_000


def lightened(bench: Bench, start: Sequence[Option], sound: Collection[int]) -> list[Option]:
    """The choice once no one group can take a lighter candidate, with the `sound` still passing."""
    chosen = list(start)
    sized = [i for i in sound if chosen[i].found is not None]
    left = min(_MOST_TRIALS, _MOST_BARS_SOLVED // len(bench.truss.bars))
    unchanged = 0
    for i in cycle(sized):
        unchanged += 1
        for option in _lighter(bench, i, chosen[i]):
            if not left:
                return chosen
            left -= 1
            trial = [*chosen[:i], option, *chosen[i + 1 :]]
            # The changed group is the likeliest to fail, so it is checked first.
            if _passes(bench, trial, [i, *(other for other in sound if other != i)]):
                chosen, unchanged = trial, 1
                break
        if unchanged >= len(sized):
            break
    return chosen


def _lighter(bench: Bench, position: int, chosen: Option) -> Iterator[Option]:
    """The listed candidates that come before the one chosen, best first."""
    for option in options(bench.groups[position], bench.truss.id):
        if option.found == chosen.found:
            return
        if isinstance(option.found, str) or option.make.heft < chosen.make.heft:
            yield option


def _passes(bench: Bench, trial: Sequence[Option], order: Sequence[int]) -> bool:
    behaviour = bench.behaviour([option.make for option in trial])
    try:
        return bench.is_stiff_enough(behaviour) and all(
            bench.passes(trial[i].group, behaviour) for i in order
        )
    except InputError:
        return False
