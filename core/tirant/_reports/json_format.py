"""The entries of the JSON report, format 1. They are the same in every language."""

from collections.abc import Sequence
from typing import Any

from tirant._rulesets.ruleset import Setting
from tirant._text.dimensions import Value
from tirant._verification.results import CheckResult, MemberResult

# Values in other units, such as a density, are data of the working and not results.
_REPORTED_UNITS = frozenset(
    {"N", "mm", "mm2", "mm3", "mm4", "mm6", "MPa", "N/mm", "N*mm", "kg", "degC", ""}
)


def parameter_entries(results: Sequence[MemberResult]) -> list[dict[str, Any]]:
    """Each value that the results read, once."""
    settings = {
        (result.ruleset, setting.name, setting.value, setting.set_by): setting
        for result in results
        for setting in result.detail.settings
    }
    return [_setting(key[0], setting) for key, setting in settings.items()]


def member_entry(result: MemberResult) -> dict[str, Any]:
    """One member."""
    return {
        "id": result.id,
        "kind": result.kind,
        "ruleset": result.ruleset,
        **({"note": result.member.note} if result.member.note else {}),
        "status": result.status.value,
        "utilisation": result.utilisation,
        "governing": result.governing,
        "combination": _combination(result.governing_check),
        **({} if result.case is None else {"case": result.case}),
        "checks": [_check(check) for check in result.checks],
        "values": {
            symbol: _quantity(value)
            for symbol, value in result.values.items()
            if value.dimension.unit in _REPORTED_UNITS
        },
        "found": _quantity(result.found) if isinstance(result.found, Value) else result.found,
        "not_checked": [{"id": item.id, "needs": list(item.needs)} for item in result.not_checked],
        **({"out_of_scope": list(result.out_of_scope)} if result.out_of_scope else {}),
        "reasons": list(result.reasons),
        "warnings": list(result.warnings),
    }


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


def _combination(check: CheckResult | None) -> str | None:
    return str(check.combination.label()) if check and check.combination else None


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
