"""A truss once it is solved and its bars are checked."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, cast

from tirant import MemberResult
from tirant.plugin import FORCE, LENGTH, MASS, Dimension, Message
from tirant.reporting import Section, Value
from tirant_materials import Bar
from tirant_truss.masses import SolvedGroup, total_mass
from tirant_truss.model import Response, Truss, Vector

_MOST_BILLED = 30


class SolvedTruss(NamedTuple):
    """An item of `Report.structures`. `responses` go by load case, and `results` by bar name.

    Where slack bars keep load cases from adding up, `responses` go by combination.
    """

    truss: Truss
    responses: Mapping[str, Response]
    groups: Sequence[SolvedGroup]
    results: Mapping[str, MemberResult]

    def __repr__(self) -> str:
        return f"<truss {self.id}: {len(self.truss.nodes)} nodes, {len(self.truss.bars)} bars>"

    @property
    def id(self) -> str:
        """The name that the job gave it."""
        return self.truss.id

    @property
    def group(self) -> str:
        """The key of the JSON list that holds it."""
        return "trusses"

    @property
    def mass(self) -> float | None:
        """The mass of all the bars in kg. None if a density is not known."""
        return total_mass(self.groups)

    def summary(self) -> Sequence[Message]:
        """Its size, its redundancy and its mass, then the bill of its groups."""
        degree = self.truss.redundancy
        redundant = Message("redundant to degree {degree}", degree=degree)
        facts = [
            Message("{count} bars", count=len(self.truss.bars)),
            redundant if degree else Message("statically determinate"),
        ]
        if self.mass is not None:
            facts.append(Message("total mass {mass}", mass=Value(self.mass, "m", MASS)))
        return [Message("Truss {id}: {facts}.", id=self.id, facts=facts), *self._bill()]

    def _bill(self) -> Iterator[Message]:
        for group in self.groups if 1 < len(self.groups) <= _MOST_BILLED else ():
            if group.mass is not None:
                yield Message(
                    "{id}, {group}: {count} × {section}; {length}, {mass}.",
                    id=self.id,
                    group=group.title,
                    count=len(group.bars),
                    section=cast(Bar, self.results[group.bars[0].name].member).section.described,
                    length=Value(group.length, "L", LENGTH.shown_in("m")),
                    mass=Value(group.mass, "m", MASS),
                )

    def to_dict(self) -> Mapping[str, Any]:
        """Its entry in the JSON report."""
        cases = self.responses.items()
        return {
            "id": self.id,
            **({"note": self.truss.note} if self.truss.note else {}),
            "redundancy": self.truss.redundancy,
            "mass": _quantity(self.mass, MASS),
            "groups": [_group(group) for group in self.groups],
            "reactions": {name: _vectors(case.reactions, FORCE) for name, case in cases},
            "displacements": {name: _vectors(case.displacements, LENGTH) for name, case in cases},
            "forces": {
                name: {bar: _quantity(N, FORCE) for bar, N in case.forces.items()}
                for name, case in cases
            },
        }

    def working(self) -> Sequence[Section]:
        """The reactions, the method of joints, the cuts and the mass."""
        from tirant_truss.hand.working import working

        return working(self.truss, self.responses, self.groups)


def _group(group: SolvedGroup) -> dict[str, Any]:
    found = group.found
    return {
        **({"name": group.name} if group.name else {}),
        "bars": [bar.name for bar in group.bars],
        "section": group.make.section or None,
        "length": _quantity(group.length, LENGTH),
        "found": _quantity(found, found.dimension) if isinstance(found, Value) else found,
        "mass": _quantity(group.mass, MASS),
    }


def _quantity(value: float | None, dimension: Dimension) -> dict[str, Any] | None:
    # Adding zero turns -0.0 into 0.0.
    return None if value is None else {"value": value + 0.0, "unit": dimension.unit}


def _vectors(by_node: Mapping[str, Vector] | None, dimension: Dimension) -> dict[str, Any] | None:
    if by_node is None:
        return None
    return {
        node: {axis: _quantity(part, dimension) for axis, part in zip("xyz", vector, strict=False)}
        for node, vector in by_node.items()
    }
