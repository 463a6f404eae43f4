"""The entries of the JSON report, format 1. They are the same in every language."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from tirant._reports.entries import Entry
from tirant._rulesets.ruleset import Setting
from tirant._text.dimensions import Value
from tirant._verification.results import CheckResult, MemberResult, Status

# Values in other units, such as a density, are data of the working and not results.
_REPORTED_UNITS = frozenset(
    {"N", "mm", "mm2", "mm3", "mm4", "mm6", "MPa", "N/mm", "N*mm", "kg", "degC", ""}
)
_SAMPLES_KEPT = 512


class Listing:
    """Lists members one at a time, and gathers what the report says of them all."""

    def __init__(self) -> None:
        self.statuses: set[Status] = set()
        self._exclusions: dict[str, None] = {}
        self._settings: dict[tuple[str, str, object, str], Setting] = {}
        self._labels: dict[object, str] = {}
        self._remarks = lru_cache(_SAMPLES_KEPT)(self._remarks_on)

    def member(self, entry: Entry) -> dict[str, Any]:
        """One member."""
        sample, ruleset = entry.sample, entry.sample.ruleset
        for setting in entry.settings:
            self._settings[ruleset, setting.name, setting.value, setting.set_by] = setting
        combination, out_of_scope, reasons, warnings = self._remarks(sample)
        return {
            "id": entry.id,
            "kind": sample.kind,
            "ruleset": ruleset,
            **({"note": entry.note} if entry.note else {}),
            "status": sample.status.value,
            "utilisation": entry.utilisation,
            "governing": sample.governing,
            "combination": combination,
            **({} if entry.case is None else {"case": entry.case}),
            "checks": [_check(check) for check in entry.checks],
            "values": {
                symbol: _quantity(value)
                for symbol, value in entry.values.items()
                if value.dimension.unit in _REPORTED_UNITS
            },
            "found": _quantity(sample.found) if isinstance(sample.found, Value) else sample.found,
            "not_checked": [{"id": n.id, "needs": list(n.needs)} for n in sample.not_checked],
            **({"out_of_scope": list(out_of_scope)} if out_of_scope else {}),
            "reasons": list(reasons),
            "warnings": list(warnings),
        }

    def exclusions(self) -> Iterator[str]:
        """What is not covered, for the members listed before this is first read."""
        yield from self._exclusions

    def parameters(self) -> Iterator[dict[str, Any]]:
        """Each value that those members read, once."""
        for (ruleset, *_), setting in self._settings.items():
            yield _setting(ruleset, setting)

    def _remarks_on(self, sample: MemberResult) -> tuple[Any, ...]:
        self.statuses.add(sample.status)
        self._exclusions |= dict.fromkeys(sample.exclusions)
        combination = self._label(sample.governing_check)
        return combination, sample.out_of_scope, sample.reasons, sample.warnings

    def _label(self, check: CheckResult | None) -> str | None:
        """Many members share a few combinations, so each is worded once."""
        if check is None or (combination := check.combination) is None:
            return None
        rule = combination.rule and combination.rule.name
        key = (combination.state, rule, *((t.action, t.factors) for t in combination.terms))
        if key not in self._labels:
            self._labels[key] = str(combination.label())
        return self._labels[key]


def _check(check: CheckResult) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "id": check.id,
        "clause": check.clause,
        "status": check.status.value,
        "utilisation": check.utilisation,
    }
    if check.comparison and check.comparison.rated:
        entry["demand"] = _quantity(check.comparison.left)
        entry["resistance"] = _quantity(check.comparison.right)
    if check.reasons:
        entry["reasons"] = [str(reason) for reason in check.reasons]
    return entry


def _quantity(value: Value) -> dict[str, Any]:
    # Adding zero turns -0.0 into 0.0.
    return {"value": value + 0.0, "unit": value.dimension.unit}


def _setting(ruleset: str, setting: Setting) -> dict[str, Any]:
    value = setting.value
    return {
        "ruleset": ruleset,
        "name": setting.name,
        "value": float(value) if isinstance(value, float) else value,
        "unit": setting.dimension.unit,
        "source": setting.source,
        "set_by": setting.set_by,
        **({"overridden": True} if setting.overridden else {}),
        **({"unconfirmed": True} if setting.unconfirmed else {}),
    }
