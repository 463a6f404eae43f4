"""Reinforcing bars, written as on a French drawing: `4 HA 20 + 2 HA 25`."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import pairwise

import attrs

from tirant.maths import pi
from tirant.plugin import (
    LENGTH,
    Candidate,
    Many,
    Message,
    Reader,
    Scope,
    quoted,
    refusal,
)

DIAMETERS = (6, 8, 10, 12, 14, 16, 20, 25, 32, 40)
FEWEST_FOUND, MOST_FOUND = 4, 40
"""How many bars `find` tries."""

_OTHER_ROLLED_DIAMETERS = (5, 18, 22, 24, 26, 28, 30, 36, 50)
_THINNEST, _THICKEST = 3, 60
_GROUP = re.compile(
    r"(?P<count>[0-9]{1,3})\s*[x×]?\s*(?P<mark>HA|T|RL|[Øφϕ⌀∅])\s*"
    r"(?P<diameter>[0-9]{1,3}(?:[.,][0-9])?)\s*(?:mm)?",
    re.IGNORECASE,
)


@attrs.frozen
class Bars:
    """A set of bars in two equal layers. `diameters` fall, and `counts` go with them."""

    name: str
    diameters: tuple[float, ...]
    counts: tuple[int, ...]
    marked_high_bond: bool = False
    marked_plain: bool = False

    def __str__(self) -> str:
        return self.name

    @property
    def count(self) -> int:
        """The number of bars."""
        return sum(self.counts)

    @property
    def area(self) -> float:
        """The area of all the bars."""
        return pi / 4 * sum(n * phi**2 for n, phi in zip(self.counts, self.diameters, strict=True))

    @property
    def layer(self) -> tuple[float, ...]:
        """The diameters along one layer: the largest pair outermost, an odd bar in the middle."""
        groups = list(zip(self.counts, self.diameters, strict=True))
        side = [phi for n, phi in groups for _ in range(n // 4)]
        middle = [phi for n, phi in groups if n % 4]
        return (*side, *middle, *reversed(side))


class BarsReader(Reader[Bars]):
    """Reads a set of bars, and lists the sets that `find` tries."""

    def read(self, raw: object, scope: Scope) -> Bars:
        if isinstance(raw, Bars):
            return raw
        if not isinstance(raw, str):
            raise self.mismatch(raw)
        return _parse(raw)

    def describe(self) -> Message:
        return Message('bars, such as "4 HA 16" or "4 HA 20 + 2 HA 25"')

    def candidates(self, among: object, scope: Scope) -> list[Candidate]:
        sets = _every_set() if among is None else Many(self, most=10_000).read(among, scope)
        ordered = sorted(sets, key=lambda bars: (bars.area, bars.count))
        return [Candidate(bars.name, bars, bars.area) for bars in ordered]

    def doubts(self, value: Bars) -> Iterator[Message]:
        for phi in value.diameters:
            if phi not in DIAMETERS + _OTHER_ROLLED_DIAMETERS:
                yield Message("{phi} is not a usual bar diameter.", phi=LENGTH.of(phi))


BARS = BarsReader()


@lru_cache(maxsize=4096)
def _parse(text: str) -> Bars:
    counts: Counter[float] = Counter()
    marks = set()
    for part in text.split("+"):
        group = _GROUP.fullmatch(part.strip())
        if group is None or not int(group["count"]):
            raise refusal(
                Message("{text} is not a set of bars.", text=quoted(text)),
                Message('Give a count and a diameter in mm: "4 HA 16", "4 HA 20 + 2 HA 25".'),
            )
        counts[_diameter(group["diameter"])] += int(group["count"])
        marks.add(group["mark"].upper())
    diameters = tuple(sorted(counts, reverse=True))
    numbers = tuple(counts[phi] for phi in diameters)
    if not _is_symmetric(*numbers):
        raise refusal(
            Message("{text} cannot be laid symmetrically in two equal layers.", text=quoted(text)),
            Message(
                "Give an even number of each diameter, "
                "and a multiple of four of every diameter but one."
            ),
        )
    return Bars(text, diameters, numbers, bool(marks & {"HA", "T"}), "RL" in marks)


def _diameter(written: str) -> float:
    phi = float(written.replace(",", "."))
    if not _THINNEST <= phi <= _THICKEST:
        raise refusal(
            Message("No reinforcing bar has a diameter of {phi}.", phi=LENGTH.of(phi)),
            Message("The usual diameters, in mm, are {diameters}.", diameters=DIAMETERS),
        )
    return phi


def _is_symmetric(*counts: int) -> bool:
    """Each layer takes half of every diameter, and has one middle place for an unpaired bar."""
    return all(n % 2 == 0 for n in counts) and sum(n % 4 != 0 for n in counts) <= 1


@cache
def _every_set() -> tuple[Bars, ...]:
    totals = range(FEWEST_FOUND, MOST_FOUND + 1, 2)
    names = [f"{total} HA {phi}" for phi in DIAMETERS for total in totals]
    names += [
        f"{n} HA {thin} + {total - n} HA {thick}"
        for thin, thick in pairwise(DIAMETERS)
        for total in totals
        for n in range(2, total, 2)
        if _is_symmetric(n, total - n)
    ]
    return tuple(map(_parse, names))
