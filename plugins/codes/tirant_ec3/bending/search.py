"""Goes through every combination without working, then writes the one that governs."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

from tirant.maths import maximum, minimum, sqrt, where
from tirant.plugin import RATIO, ULS, Calculation, Combination, Effect, Incomplete, Message, stage
from tirant_ec3.bending.trials import Acting, Basis, Trial, Written
from tirant_ec3.effective_area import web_depth
from tirant_ec3.parameters import internal_limit, negligible_moment
from tirant_ec3.section_class import compressed_area, strength_ratio
from tirant_ec3.steel import steel_yield
from tirant_materials import Bar, gross_area, section_modulus

NOT_RATED = -1.0
"""The ratio of a combination to which a check does not apply."""

_FEWEST_FOR_ARRAYS = 16
_TIE_BREAK = 1e-18

Rule = Callable[[Trial], Any]


class _Batch(NamedTuple):
    """Combinations with the same number of stations. If there are several, the forces are arrays.

    The arrays of `rows` have a line for each station.
    """

    combinations: Sequence[Combination]
    rows: Sequence[Acting]
    greatest: Acting


class _Loading:
    """The bar's combinations, and what its checks have written so far."""

    def __init__(
        self, basis: Basis, batches: Sequence[_Batch], without_M_y: Sequence[Combination]
    ) -> None:
        self.basis, self.batches, self.without_M_y = basis, batches, without_M_y
        self.known: dict[Hashable, dict[Hashable, Any]] = {}
        self.values: dict[Hashable, dict[str, Any]] = {}
        self.highest = NOT_RATED


class Search:
    """The trials of one check: at each row of each case, or on each case's greatest values."""

    def __init__(self, bar: Bar, calc: Calculation, loading: _Loading) -> None:
        self._bar, self._calc, self._loading = bar, calc, loading
        self._constants: dict[Hashable, Any] = {}
        self._greatest = [[self._trial(batch.greatest)] for batch in loading.batches]

    @classmethod
    def of(cls, bar: Bar, calc: Calculation, *answered_for: str) -> "Search | None":
        """The search for a check that answers for some effects; None if the force is axial."""
        if not calc.loads.analysed or not _is_more_than_axial(bar, calc):
            return None
        calc.combinations(ULS, *answered_for)
        return cls(bar, calc, _loading(bar, calc))

    @property
    def combinations(self) -> Iterable[Combination]:
        """Every combination."""
        return chain.from_iterable(batch.combinations for batch in self._loading.batches)

    def any(self, condition: Rule) -> bool:
        """Whether a condition holds on the greatest values of some case."""
        found: Any = False
        for batch, (trial,) in zip(self._loading.batches, self._greatest, strict=True):
            holds = condition(trial)
            if len(batch.combinations) > 1 and not isinstance(holds, bool):
                holds = bool(holds.any())
            if holds is True:
                return True
            found = found | holds
        return bool(found)

    def write(self, rule: Rule, *, by_row: bool = False) -> Trial | None:
        """Write the working of `rule` where it is highest. None if it rates no combination."""
        calc, loading = self._calc, self._loading
        ratio, position = self._highest(rule, by_row)
        if calc.named(ratio, "ratio", RATIO) < 0:
            return None
        key, combination, acting = self._at(position, by_row)
        calc.under(combination, Effect(acting.N))
        if any(combination is each for each in loading.without_M_y):
            calc.remark(Message("M_y is left out, since the web is of a worse class without it."))
        trial = Written(self._bar, calc, loading.basis, acting, {})
        trial.known = loading.known.setdefault(key, {})
        before = dict(calc.values)
        rule(trial)
        own = loading.values.setdefault(key, {})
        own.update({name: v for name, v in calc.values.items() if before.get(name) is not v})
        # Checks share symbols such as M_y_Ed: the results keep those of the one that is most used.
        if isinstance(ratio, float):
            calc.values.update(own if ratio >= loading.highest else before)
            loading.highest = max(loading.highest, ratio)
        return trial

    def _trial(self, acting: Acting) -> Trial:
        return Trial(self._bar, self._calc, self._loading.basis, acting, self._constants)

    def _highest(self, rule: Rule, by_row: bool) -> tuple[float, Any]:
        highest, position, start = NOT_RATED, 0.0, 0
        for batch, greatest in zip(self._loading.batches, self._greatest, strict=True):
            is_one_row = batch.rows[0] is batch.greatest
            for trial in map(self._trial, batch.rows) if by_row and not is_one_row else greatest:
                # Of equal ratios the greatest force wins, so that checks agree on a combination.
                ratio = rule(trial) + _TIE_BREAK * abs(trial.acting.N)
                offset, count = 0, 1
                if len(batch.combinations) > 1:
                    ratio, offset, count = _highest_of_array(ratio, trial.acting.N)
                position = where(ratio > highest, start + offset, position)
                highest, start = maximum(highest, ratio), start + count
        return highest, position

    def _at(self, position: Any, by_row: bool) -> tuple[Hashable, Combination, Acting]:
        places = [
            (combination, station if by_row and len(combination.effects) > 1 else None)
            for batch in self._loading.batches
            for station in range(len(batch.combinations[0].effects) if by_row else 1)
            for combination in batch.combinations
        ]
        first = places[0][0]
        if isinstance(position, float | int) or first.rule or first.case:
            combination, station = places[int(position)]
            return (id(combination), station), combination, _acting(combination, station)
        # Members in columns need not part ways over cases that are worded alike.
        acting = _acting(*places[0])
        for rank, place in enumerate(places[1:], 1):
            pairs = zip(_acting(*place), acting, strict=True)
            acting = Acting(*(where(position == rank, new, old) for new, old in pairs))
        return object(), first, acting


def _acting(combination: Combination, station: int | None) -> Acting:
    stations = combination.effects
    return Acting.of(stations, None if station is None else stations[station])


def _highest_of_array(ratios: Any, like: Any) -> tuple[float, int, int]:
    import numpy as np

    flat = np.broadcast_to(ratios, like.shape).ravel()
    position = int(flat.argmax())
    return float(flat[position]), position, len(flat)


@stage()
def _is_more_than_axial(bar: Bar, calc: Calculation) -> bool:
    """Actions."""
    cases = chain.from_iterable(calc.loads.analysed.values())
    return any(any(effect[1:]) for case in cases for effect in case.effects)


@stage()
def _loading(bar: Bar, calc: Calculation) -> _Loading:
    """Actions."""
    combinations = calc.combinations(ULS)
    spared = _without_M_y(bar, calc, combinations)
    by_stations: dict[int, list[Combination]] = {}
    for combination in (*combinations, *spared):
        by_stations.setdefault(len(combination.effects), []).append(combination)
    # Members in columns have arrays already, and a replacement may take only floats.
    may_stack = type(calc) is Calculation and not calc.ruleset.replacements
    batches = []
    for stations, alike in by_stations.items():
        if may_stack and len(alike) > 1 and stations * len(alike) >= _FEWEST_FOR_ARRAYS:
            batches.append(_stacked(alike))
        else:
            batches += map(_single, alike)
    return _Loading(_basis(bar, calc, batches[0].greatest), batches, spared)


def _without_M_y(
    bar: Bar, calc: Calculation, combinations: Sequence[Combination]
) -> list[Combination]:
    """The combinations again, for a slender web that M_y would lift into a better class."""
    s = bar.section
    if s.shape != "I" or not s.t_w or not calc.is_compressed(ULS):
        return []
    effects = [effect for each in combinations for effect in each.effects]
    if not any(e.M_z or e.q_y or e.V_y for e in effects):
        return []
    if not any(e.M_y or e.q_z or e.V_z for e in effects):
        return []
    limit = calc[internal_limit[2]] * strength_ratio(steel_yield(bar, calc))
    if web_depth(s.h, s.t_f, s.r) / s.t_w <= limit:
        return []
    return [
        each._replace(effects=tuple(e._replace(M_y=0.0, q_z=0.0, V_z=0.0) for e in each.effects))
        for each in combinations
    ]


def _single(combination: Combination) -> _Batch:
    stations = combination.effects
    rows = [Acting.of(stations, row) for row in stations]
    return _Batch([combination], rows, rows[0] if len(rows) == 1 else Acting.of(stations))


def _stacked(combinations: Sequence[Combination]) -> _Batch:
    import numpy as np

    numbers = chain.from_iterable(chain.from_iterable(each.effects for each in combinations))
    table = np.fromiter(numbers, float).reshape(len(combinations), -1, len(Effect._fields)).T
    stations = [Effect(*table[:, station]) for station in range(table.shape[1])]
    greatest = Acting.of(stations)
    rows = greatest if len(stations) == 1 else Acting.of(stations, Effect(*table))
    return _Batch(combinations, [rows], greatest)


def _basis(bar: Bar, calc: Calculation, acting: Acting) -> Basis:
    A, f_y, section = gross_area(bar, calc), steel_yield(bar, calc), bar.section
    A_c = compressed_area(bar, calc).area if calc.is_compressed(ULS) else A
    scrap = Trial(bar, calc, Basis(A, A_c, f_y, 0, 0, 0), acting, {})
    try:
        moduli = [scrap.constant(section_modulus, axis) for axis in "yz"]
    except Incomplete:
        # No section of that area and that thickness is weaker than a flat.
        moduli = 2 * [A * minimum(*section.thicknesses or (section.thickness or 0.0,)) / 6]
    stress = calc[negligible_moment] * f_y
    return Basis(A, A_c, f_y, stress * moduli[0], stress * moduli[1], stress * A / 2 / sqrt(3))
