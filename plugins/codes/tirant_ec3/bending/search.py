"""Goes through every combination without working, then writes the one that governs."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial
from itertools import chain
from typing import Any

from tirant.maths import maximum, minimum, sqrt, where
from tirant.plugin import RATIO, ULS, Calculation, Combination, Effect, Incomplete, Message, stage
from tirant_ec3.bending.batches import acting_at, batches_of, highest_of
from tirant_ec3.bending.in_columns import (
    ColumnTrial,
    Governing,
    has_plain_rules,
    in_any_case,
    in_columns,
    write_later,
)
from tirant_ec3.bending.trials import Acting, Basis, Trial, Written
from tirant_ec3.effective_area import web_depth
from tirant_ec3.parameters import internal_limit, negligible_moment
from tirant_ec3.section_class import compressed_area, strength_ratio
from tirant_ec3.steel import steel_yield
from tirant_materials import Bar, gross_area, section_modulus

NOT_RATED = -1.0
"""The ratio of a combination to which a check does not apply."""

_TIE_BREAK = 1e-18

Rule = Callable[[Trial], Any]


class _Loading:
    """The bar's combinations, their trials, and what its checks have written so far."""

    def __init__(self, bar: Bar, calc: Calculation) -> None:
        combinations = calc.combinations(ULS)
        self.without_M_y = _without_M_y(bar, calc, combinations)
        self.batches = batches_of([*combinations, *self.without_M_y], calc)
        self.basis = _basis(bar, calc, self.batches[0].greatest)
        self.trials: list[list[Trial]] = []
        self.known: dict[Hashable, dict[Hashable, Any]] = {}
        self.values: dict[Hashable, dict[str, Any]] = {}
        self.highest = NOT_RATED


class Search:
    """The trials of one check: at each row of each case, or on each case's greatest values."""

    def __init__(self, bar: Bar, calc: Calculation, loading: _Loading) -> None:
        self._bar, self._calc, self._loading = bar, calc, loading
        self._constants: dict[Hashable, Any] = {}
        # A result keeps its loading, so only a run on columns leaves its trials there.
        self._greatest = loading.trials or [[self._trial(b.greatest)] for b in loading.batches]
        if in_columns(calc):
            loading.trials = self._greatest

    @classmethod
    def of(cls, bar: Bar, calc: Calculation, *answered_for: str) -> "Search":
        """The search for a check that answers for some effects."""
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
                holds = in_any_case(holds, self._calc)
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
        if in_columns(calc) and has_plain_rules(calc):
            rule(chosen := Governing(self._bar, calc, loading.basis, acting, {}))
            write_later(calc, partial(rule, trial))
            return chosen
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
        sort = ColumnTrial if in_columns(self._calc) else Trial
        return sort(self._bar, self._calc, self._loading.basis, acting, self._constants)

    def _highest(self, rule: Rule, by_row: bool) -> tuple[float, Any]:
        highest, position, start = NOT_RATED, 0.0, 0
        for batch, greatest in zip(self._loading.batches, self._greatest, strict=True):
            is_one_row = batch.rows[0] is batch.greatest
            for trial in map(self._trial, batch.rows) if by_row and not is_one_row else greatest:
                # Of equal ratios the greatest force wins, so that checks agree on a combination.
                ratio = rule(trial) + _TIE_BREAK * abs(trial.acting.N)
                offset, count = 0, 1
                if len(batch.combinations) > 1:
                    ratio, offset, count = highest_of(ratio, trial.acting.N, self._calc)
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
        chosen = Combination.among([combination for combination, _ in places], position)
        if not chosen.effects:
            return object(), chosen, acting_at(self._loading.batches, position, by_row=by_row)
        station, stations = places[int(position)][1], chosen.effects
        acting = Acting.of(stations, None if station is None else stations[station])
        return (id(chosen), station), chosen, acting


@stage()
def _loading(bar: Bar, calc: Calculation) -> _Loading:
    """Actions."""
    return _Loading(bar, calc)


def _without_M_y(
    bar: Bar, calc: Calculation, combinations: Sequence[Combination]
) -> list[Combination]:
    """The combinations again, for a slender web that M_y would lift into a better class."""
    s = bar.section
    if s.shape != "I" or not s.t_w or not calc.is_compressed(ULS):
        return []
    if not (calc.loads.carries("M_z", "q_y", "V_y") and calc.loads.carries("M_y", "q_z", "V_z")):
        return []
    limit = calc[internal_limit[2]] * strength_ratio(steel_yield(bar, calc))
    if web_depth(s.h, s.t_f, s.r) / s.t_w <= limit:
        return []
    return [
        each._replace(effects=tuple(e._replace(M_y=0.0, q_z=0.0, V_z=0.0) for e in each.effects))
        for each in combinations
    ]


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
