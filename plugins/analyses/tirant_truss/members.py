"""The member that each bar of a truss becomes."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial

from tirant.analysis import Draft
from tirant.plugin import Check, Effect, LoadCase
from tirant_materials import Bar
from tirant_truss.actions import factors_of
from tirant_truss.checks import in_run, not_held, would_go_slack
from tirant_truss.groups import Group
from tirant_truss.model import Link, Truss
from tirant_truss.responses import Behaviour
from tirant_truss.runs import straight_runs
from tirant_truss.span_loads import Diagrams, diagrams, loaded_spans

Factored = Sequence[tuple[LoadCase, float]]

_END_MOMENTS = ("M_x", "M_y", "M_z")


class Members:
    """What each bar has from its place in a truss. `samples` has one bar of each group."""

    def __init__(self, truss: Truss, groups: Sequence[Group], samples: Sequence[Bar]) -> None:
        self._truss = truss
        self._diagrams: dict[Link, Diagrams] = {}
        self._fields: dict[Link, dict[str, object]] = {}
        self._checks: dict[Link, list[Check]] = {}
        pairs = list(zip(groups, samples, strict=True))
        unknown = {bar: axes for g, s in pairs if (axes := _unknown_axes(g, s)) for bar in g.bars}
        sought = {
            b for g in groups if "buckling_length" in str(g.draft.get("find")) for b in g.bars
        }
        self._runs = straight_runs(truss, unknown.keys() - sought) if truss.is_plane else {}
        spans = loaded_spans(truss)
        for group, sample in pairs:
            for bar in group.bars:
                self._fields[bar] = {"id": truss.id_of(bar), "length": truss.length(bar)}
                if bar in spans:
                    self._diagrams[bar] = diagrams(truss, bar, spans[bar], group.in_plane or "z")
                self._bend(bar, sample)
                if sample.braced and truss.redundancy > 0:
                    self._checks[bar] = [would_go_slack]
                if truss.is_plane and bar in unknown:
                    self._hold(bar, sample, unknown[bar], group.in_plane)

    def models(self, group: Group, behaviour: Behaviour) -> dict[Link, Link]:
        """For each bar of a group, the first that differs from it in name alone, as by symmetry."""
        first: dict[object, Link] = {}
        models = {}
        for bar in group.bars:
            likeness: object = bar
            if not (behaviour.rods or bar in self._diagrams or bar in self._checks):
                likeness = self._likeness(bar, behaviour)
            models[bar] = first.setdefault(likeness, bar)
        return models

    def drafts(self, group: Group, bars: Iterable[Link], behaviour: Behaviour) -> Iterator[Draft]:
        """Some bars of a group, each with its length and its forces."""
        for bar in bars:
            draft = group.given(self._fields[bar] | {"loads": self._loads(bar, behaviour)})
            checks = self._checks.get(bar, [])
            if run := self._runs.get(bar):
                solve = partial(self._greatest_compression, run, behaviour)
                loads = partial(self._cases, bar, behaviour, solve)
                checks = [*checks, in_run([each.name for each in run], self._length(run), loads)]
            if checks:
                kind = draft.kind._replace(checks=(*draft.kind.checks, *checks))
                draft = draft._replace(kind=kind)
            yield draft

    def _likeness(self, bar: Link, behaviour: Behaviour) -> object:
        fields, forces = self._fields[bar], behaviour.stiff.forces[behaviour.row[bar]].tolist()
        # Twelve figures leave out the rounding of the solver, and nothing that a verdict rests on.
        numbers = [f"{number:.12g}" for number in (fields["length"], *forces)]
        return self._runs.get(bar), fields.get("slope"), *numbers

    def _bend(self, bar: Link, sample: Bar) -> None:
        has_moment = any(e.M_y or e.M_z for case in self._diagrams.get(bar, ()) for e in case)
        if has_moment and all(getattr(sample, name) is None for name in _END_MOMENTS):
            self._fields[bar]["pinned"] = True
        if sample.sagging and sample.slope is None:
            *level, rise = self._truss.span(bar)
            self._fields[bar]["slope"] = math.degrees(math.atan2(abs(rise), math.hypot(*level)))

    def _hold(self, bar: Link, sample: Bar, axes: str, in_plane: str | None) -> None:
        """Give a bar with a loose end the length of its run, or else the check that says so."""
        if run := self._runs.get(bar):
            stated = {axis: getattr(sample.buckling_length, axis, None) for axis in "yz"}
            lengths = {axis: max(self._length(run), stated[axis] or 0) for axis in axes}
            self._fields[bar]["buckling_length"] = stated | lengths
        elif loose := [node for node in (bar.start, bar.end) if node not in self._truss.held]:
            # Only a moment about the strong axis can tip a bar over.
            is_bent = in_plane == "y" and bar in self._diagrams
            self._checks[bar] = [not_held(loose, is_bent=is_bent)]

    def _length(self, run: Sequence[Link]) -> float:
        return math.fsum(map(self._truss.length, run))

    def _loads(self, bar: Link, behaviour: Behaviour) -> Mapping[str, object]:
        if behaviour.rods:
            return self._cases(bar, behaviour, partial(self._forces, bar, behaviour))
        if bar in self._diagrams:
            return self._cases(bar, behaviour, None)
        loads: dict[str, list[float]] = {}
        forces = behaviour.stiff.forces[behaviour.row[bar]].tolist()
        for case, N in zip(self._truss.cases, forces, strict=True):
            loads.setdefault(case.action, []).append(N)
        return loads

    def _cases(
        self,
        bar: Link,
        behaviour: Behaviour,
        solve: Callable[[Factored], float | list[float]] | None,
    ) -> dict[str, list[LoadCase]]:
        """The bar's load cases. Each holds the force that it would give by itself."""
        loads: dict[str, list[LoadCase]] = {}
        for column, case in enumerate(self._truss.cases):
            alone = behaviour.state(((case.name, 1.0),))
            N = 0.0 if alone is None else float(alone.forces[behaviour.row[bar]])
            effects = self._diagrams[bar][column] if bar in self._diagrams else (Effect(),)
            at_stations = tuple(effect._replace(N=effect.N + N) for effect in effects)
            loads.setdefault(case.action, []).append(LoadCase(at_stations, case.name, solve))
        return loads

    def _forces(self, bar: Link, behaviour: Behaviour, factored: Factored) -> list[float]:
        """The force at each station of a bar, under one combination."""
        factors = factors_of(factored)
        N = float(behaviour.balanced(factors).forces[behaviour.row[bar]])
        if bar not in self._diagrams:
            return [N]
        by_case = [(self._diagrams[bar][behaviour.column[name]], k) for name, k in factors]
        stations = range(len(by_case[0][0]))
        return [N + sum(k * effects[i].N for effects, k in by_case) for i in stations]

    def _greatest_compression(
        self, run: Sequence[Link], behaviour: Behaviour, factored: Factored
    ) -> float:
        return min(0.0, *(N for bar in run for N in self._forces(bar, behaviour, factored)))


def _unknown_axes(group: Group, sample: Bar) -> str:
    """The axes that may be out of the plane, and about which no buckling length is stated."""
    if sample.braced or sample.tension_only:
        return ""
    axes = "yz".replace(group.in_plane or "-", "")
    written = group.draft.get("buckling_length")
    if not isinstance(written, Mapping | type(sample.buckling_length)):
        # One length for both axes is the length in the plane.
        return axes
    return "".join(axis for axis in axes if getattr(sample.buckling_length, axis, None) is None)
