"""The values that `find` may give a field, for an analysis that makes the choice itself."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from tirant import InputError
from tirant.analysis import Draft
from tirant.formats import Measured
from tirant.plugin import TEXT, Many, Quantity, Scope
from tirant.reporting import Value
from tirant_sizing.paths import field_path

T = TypeVar("T")

_SEARCH_KEYS = ("find", "among", "step")
# From a quarter to some thousands of times a value, by steps of 2 %.
_RUNGS, _RATIO = range(-70, 400), 1.02


def choices(draft: Draft, near: float | None = None) -> Iterator[tuple[str | Value, Draft]]:
    """Each value of `among`, lightest or least first, and the draft that has it and seeks nothing.

    A number with no `among` takes round values from a ladder about `near`, and none without it.
    """
    name = directive(draft, "find", TEXT.read)
    path, fixed = field_path(draft, name), settled(draft)
    quantity = path.reader.quantity()
    if quantity is None:
        candidates = directive(draft, "among", path.reader.candidates)
        for candidate in sorted(candidates, key=lambda candidate: candidate.weight):
            yield candidate.name, path.set_in(fixed, candidate.value)
        return
    numbers: set[float] = set()
    if draft.get("among") is not None:
        numbers.update(directive(draft, "among", Many(quantity).read))
    elif near is not None:
        step = step_of(draft, quantity)
        rungs = (near * _RATIO**rung for rung in _RUNGS)
        rounded = (f"{round(x / step) * step:.14g}" if step else f"{x:.3g}" for x in rungs)
        numbers.update([float(near)], map(float, rounded))
    for number in sorted(numbers, key=abs):
        yield Value(number, name, quantity.dimension), path.set_in(fixed, Measured(number))


def directive(draft: Draft, key: str, read: Callable[[object, Scope], T]) -> T:
    """`find`, `among` or `step`, read in the units of the table that gives it."""
    try:
        return read(draft.get(key), (draft.layer_of(key) or draft.layers[-1]).scope)
    except InputError as error:
        raise error.under(key) from None


def step_of(draft: Draft, quantity: Quantity) -> float | None:
    """What a number is rounded to, if the draft says."""
    if draft.get("step") is None:
        return None
    return directive(draft, "step", Quantity(quantity.dimension).read)


def settled(draft: Draft) -> Draft:
    """The draft without its search, to check with each value in turn."""
    layers = (
        layer._replace(table={k: v for k, v in layer.table.items() if k not in _SEARCH_KEYS})
        for layer in draft.layers
    )
    return draft._replace(layers=tuple(layers))
