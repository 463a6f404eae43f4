"""Bars that share their fields, and the member that each of them becomes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tirant.analysis import PYTHON, Draft, KeyPath, Layer, field_named
from tirant.plugin import Check, Member
from tirant_truss.checks import out_of_plane, warn_of_bending
from tirant_truss.model import Link, Response, Truss

SIZING = ("find", "among", "step")


class Group(NamedTuple):
    """`keys` lead to the group within its truss; `draft` has the fields that its bars share."""

    keys: KeyPath
    bars: tuple[Link, ...]
    draft: Draft
    name: str = ""

    @property
    def is_sized(self) -> bool:
        """Whether the group has a `find`."""
        return self.draft.get("find") is not None

    def unloaded(self, id: str) -> Draft:
        """One bar of no particular length, which shows the faults of the shared fields once."""
        return self._with({"id": id, "length": 1000.0, "loads": {}})

    def drafts(self, truss: Truss, responses: Sequence[Response]) -> Iterator[Draft]:
        """Each bar, with its length and its force in each load case."""
        bent = {
            load.bar
            for case in truss.cases
            for load in case.on_bars
            if load.bends and 0 < load.at < 1
        }
        for bar in self.bars:
            loads: dict[str, list[float]] = {}
            for response in responses:
                loads.setdefault(response.case.action, []).append(response.forces[bar.name])
            computed = {"id": f"{truss.id}/{bar.name}", "length": truss.length(bar), "loads": loads}
            draft = self._with(computed)
            checks: list[Check] = [warn_of_bending] if bar in bent else []
            if loose := [node for node in (bar.start, bar.end) if node not in truss.held]:
                checks.append(out_of_plane(loose))
            if checks:
                draft = draft._replace(
                    kind=draft.kind._replace(checks=(*draft.kind.checks, *checks))
                )
            yield draft

    def fixed_as(self, chosen: Member) -> "Group":
        """The group with the field that it sought taken from `chosen`."""
        key = str(self.draft.get("find")).partition(".")[0]
        spec = field_named(type(chosen), key, self.draft.layers[-1].scope)
        assert spec is not None
        return self._fixed(spec.key, getattr(chosen, spec.name))

    def lighter_than(self, found: object) -> Iterator[tuple[str, "Group"]]:
        """Each named candidate lighter than `found`, lightest first, and the group with it."""
        scope = (self.draft.layer_of("among") or self.draft.layers[-1]).scope
        spec = field_named(self.draft.kind.member, str(self.draft.get("find")), scope)
        if spec is None or not isinstance(found, str):
            return
        candidates = spec.reader.candidates(self.draft.get("among"), scope)
        weight = next((each.weight for each in candidates if each.name == found), -math.inf)
        for candidate in sorted(candidates, key=lambda candidate: candidate.weight):
            if candidate.weight < weight:
                yield candidate.name, self._fixed(spec.key, candidate.value)

    def _fixed(self, key: str, value: object) -> "Group":
        return self._replace(draft=without_sizing(self._with({key: value})))

    def _with(self, computed: Mapping[str, object]) -> Draft:
        top = self.draft.layers[-1]
        return self.draft.under(Layer(computed, top.scope._replace(units=PYTHON.units), top.place))


def without_sizing(draft: Draft) -> Draft:
    """The draft with no `find`."""
    layers = (
        layer._replace(table={k: v for k, v in layer.table.items() if k not in SIZING})
        for layer in draft.layers
    )
    return draft._replace(layers=tuple(layers))
