"""The report on a whole job."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from tirant._reports.json_format import member_entry, parameter_entries
from tirant._reports.structures import Structure
from tirant._text.displays import common_display
from tirant._text.errors import nearest
from tirant._text.messages import Message
from tirant._verification.results import MemberResult, Status, worst
from tirant._version import SCHEMA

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


class Input(NamedTuple):
    """A file that the result depends on, or data given from Python. `digest` is its SHA-256."""

    path: Path | None
    digest: Callable[[], str]


@attrs.frozen(eq=False, slots=False, repr=False)
class Report:
    """The results of a job, by position or by id. `heading` is its title block."""

    members: Sequence[MemberResult]
    heading: Mapping[str, str]
    inputs: tuple[Input, ...]
    versions: Mapping[str, str]
    structures: tuple[Structure, ...] = ()
    warnings: tuple[Message, ...] = ()
    _page: Callable[[Any], str | None] | None = None

    def __repr__(self) -> str:
        return f"<report: {self.status}, members: {len(self)}>"

    def __copy__(self) -> "Report":
        return attrs.evolve(self)

    def __reduce__(self) -> tuple[Any, ...]:
        from tirant._reports.pickling import constant, pickled

        inputs = tuple(each._replace(digest=constant(each.digest())) for each in self.inputs)
        whole = attrs.evolve(self, members=list(self), inputs=inputs)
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

    def to_dict(self) -> dict[str, Any]:
        """What `tirant check --json` prints."""
        results = list(self)
        structures: dict[str, list[Mapping[str, Any]]] = {}
        for structure in self.structures:
            structures.setdefault(structure.group, []).append(structure.to_dict())
        return {
            "schema": SCHEMA,
            "status": self.status.value,
            **self.heading,
            "members": [member_entry(result) for result in results],
            **structures,
            "warnings": [str(warning) for warning in self.warnings],
            "exclusions": list(dict.fromkeys(text for r in results for text in r.exclusions)),
            "parameters": parameter_entries(results),
            "versions": dict(self.versions),
            "input_hash": self.input_hash,
        }

    def _repr_html_(self) -> str | None:
        return self._page(self) if self._page else None

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {id: position for position, id in enumerate(self.ids())}


def _unpickled(parts: bytes) -> Report:
    import pickle

    return Report(*pickle.loads(parts))


def sha256(source: object) -> str:
    """The digest of bytes, of a file, or of the printed form of Python data."""
    import hashlib

    if isinstance(source, Path):
        with source.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    data = source if isinstance(source, bytes) else ascii(source).encode()
    return hashlib.sha256(data).hexdigest()
