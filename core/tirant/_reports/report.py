"""The report on a whole job."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import attrs

from tirant._files.disk import sha256
from tirant._reports.entries import Entry, Headline
from tirant._reports.json_format import Listing
from tirant._reports.structures import Structure
from tirant._text.displays import common_display
from tirant._text.errors import nearest
from tirant._text.messages import Message
from tirant._verification.results import MemberResult, Status, worst
from tirant._version import SCHEMA

T = TypeVar("T")
Outline = tuple[str, str | None, float | None, MemberResult]

SEVERITY = {Status.PASS: 0, Status.INCOMPLETE: 1, Status.FAIL: 2}
_MOST_SUGGESTED = 1000


class Results(Sequence[MemberResult]):
    """So many results that questions about all of them are answered without making each one."""

    @abstractmethod
    def ids(self) -> Sequence[str]:
        """The id of each member."""

    @abstractmethod
    def samples(self) -> list[tuple[MemberResult, int]]:
        """One result for each set of members with the same verdict and remarks, and its size."""

    @abstractmethod
    def worst(self, count: int) -> list[MemberResult]:
        """The worst members, worst first."""

    @abstractmethod
    def outlines(self) -> Iterator[Outline]:
        """The id, the case and the utilisation of each member, and a sample for the rest."""

    def entries(self, positions: Sequence[int]) -> Iterator[Entry]:
        """The checks and the values of some members."""
        return (Entry.of(self[position]) for position in positions)

    def headlines(self, count: int) -> list[Headline]:
        """The lines of the worst members, worst first."""
        return list(map(Headline.of, self.worst(count)))


class Input(NamedTuple):
    """A file that the result depends on, or data given from Python. `digest` is its SHA-256."""

    path: Path | None
    digest: Callable[[], str]


@attrs.frozen(eq=False, slots=False, repr=False)
class Report:
    """The results of a job, by position or by id. `heading` is its title block.

    `progress` is told how many members a writer has done, and their total.
    """

    members: Sequence[MemberResult]
    heading: Mapping[str, str]
    inputs: tuple[Input, ...]
    versions: Mapping[str, str]
    structures: tuple[Structure, ...] = ()
    warnings: tuple[Message, ...] = ()
    _page: Callable[[Any], str | None] | None = None
    progress: Callable[[int, int], None] | None = None

    def __repr__(self) -> str:
        return f"<report: {self.status}, members: {len(self)}>"

    def __copy__(self) -> "Report":
        return attrs.evolve(self)

    def __reduce__(self) -> tuple[Any, ...]:
        from tirant._reports.pickling import constant, pickled

        inputs = tuple(each._replace(digest=constant(each.digest())) for each in self.inputs)
        whole = attrs.evolve(self, members=list(self), inputs=inputs, progress=None)
        return _unpickled, (pickled([getattr(whole, own.name) for own in attrs.fields(Report)]),)

    def __getitem__(self, key: str | int) -> MemberResult:
        if isinstance(key, str) and key not in self:
            raise KeyError(f"{key}: {nearest(key, self.ids()[:_MOST_SUGGESTED])}")
        return self.members[self._positions[key] if isinstance(key, str) else key]

    def __contains__(self, id: object) -> bool:
        return id in self._positions

    def __iter__(self) -> Iterator[MemberResult]:
        return iter(self.members)

    def __len__(self) -> int:
        return len(self.members)

    def __bool__(self) -> bool:
        """As `ok`, so that `if tirant.check(job):` cannot take a failure for a pass."""
        return self.ok

    @cached_property
    def status(self) -> Status:
        """The worst verdict among the members."""
        return worst(sample.status for sample, _ in self.samples())

    @property
    def ok(self) -> bool:
        """True if every member passes."""
        return self.status is Status.PASS

    @cached_property
    def display(self) -> str:
        """The units of what concerns the whole job. Each member has its own, `rules.display`."""
        return common_display(sample.rules.display for sample, _ in self.samples())

    @cached_property
    def input_hash(self) -> str:
        """The SHA-256 of the job file or, with several inputs, of their digests end to end."""
        digests = [source.digest() for source in self.inputs]
        return digests[0] if len(digests) == 1 else sha256("".join(digests).encode())

    def ids(self) -> Sequence[str]:
        """The id of each member, in order."""
        members = self.members
        return members.ids() if isinstance(members, Results) else [each.id for each in members]

    def samples(self) -> list[tuple[MemberResult, int]]:
        """Results that stand for all the members, each with the number that it stands for."""
        members = self.members
        return (
            members.samples() if isinstance(members, Results) else [(each, 1) for each in members]
        )

    def outlines(self) -> Iterator[Outline]:
        """The id, the case and the utilisation of each member, and a result with all the rest."""
        if isinstance(self.members, Results):
            return self.members.outlines()
        return ((result.id, result.case, result.utilisation, result) for result in self)

    def entries(self, positions: Sequence[int] | None = None) -> Iterator[Entry]:
        """The checks and values of each member, or of some. Of a table, far faster than results."""
        members, wanted = self.members, range(len(self)) if positions is None else positions
        if isinstance(members, Results):
            return self.counting(members.entries(wanted), len(wanted))
        return self.counting((Entry.of(members[position]) for position in wanted), len(wanted))

    def counting(self, items: Iterable[T], total: int) -> Iterator[T]:
        """The items of a long write, each told to `progress` once it is done."""
        for done, item in enumerate(items, 1):
            yield item
            if self.progress:
                self.progress(done, total)

    def counts(self) -> Counter[Status]:
        """How many members have each verdict."""
        counts: Counter[Status] = Counter()
        for sample, count in self.samples():
            counts[sample.status] += count
        return counts

    def worst(self, count: int) -> list[MemberResult]:
        """The worst members: failures, then incomplete ones, each by falling utilisation."""
        if isinstance(self.members, Results):
            return self.members.worst(count)
        return sorted(self, key=lambda r: (-SEVERITY[r.status], -(r.utilisation or 0.0)))[:count]

    def headlines(self, count: int) -> list[Headline]:
        """The lines of the `worst` members. Of a table, faster than their results."""
        if isinstance(self.members, Results):
            return self.members.headlines(count)
        return list(map(Headline.of, self.worst(count)))

    def to_dict(self) -> dict[str, Any]:
        """What `tirant check --json` prints."""
        parts = self.streamed().items()
        return {key: list(part) if isinstance(part, Iterator) else part for key, part in parts}

    def streamed(self) -> dict[str, Any]:
        """The same, with iterators in place of the long lists. Read them in the order given."""
        listing = Listing()
        structures: dict[str, list[Mapping[str, Any]]] = {}
        for structure in self.structures:
            structures.setdefault(structure.group, []).append(structure.to_dict())
        return {
            "schema": SCHEMA,
            "status": self.status.value,
            **self.heading,
            "members": self._listed(listing),
            **structures,
            "warnings": [str(warning) for warning in self.warnings],
            "exclusions": listing.exclusions(),
            "parameters": listing.parameters(),
            "versions": dict(self.versions),
            "input_hash": self.input_hash,
        }

    def _listed(self, listing: Listing) -> Iterator[dict[str, Any]]:
        yield from map(listing.member, self.entries())
        if SEVERITY[worst(listing.statuses)] > SEVERITY[self.status]:
            raise RuntimeError("a member fares worse alone than it did in its table")

    def _repr_html_(self) -> str | None:
        return self._page(self) if self._page else None

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {id: position for position, id in enumerate(self.ids())}


def _unpickled(parts: bytes) -> Report:
    import pickle

    return Report(*pickle.loads(parts))
