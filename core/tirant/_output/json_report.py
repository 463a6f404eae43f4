"""The JSON report, format 1. It is the same in every language."""

from collections.abc import Mapping, Sequence
from typing import Any

from tirant._engine.reports import Report, sha256
from tirant._engine.results import CheckResult, MemberResult, worst
from tirant._engine.rulesets import Setting
from tirant._input.jobs import SCHEMA
from tirant._text.dimensions import Value

# Values in other units, such as a density, are data of the working and not results.
_REPORTED_UNITS = frozenset({"N", "mm", "mm2", "mm4", "MPa", "N/mm", "N*mm", "kg", "degC", ""})


def report_dict(report: Report) -> dict[str, Any]:
    """One job."""
    results = list(report)
    structures: dict[str, list[Mapping[str, Any]]] = {}
    for structure in report.structures:
        structures.setdefault(structure.group, []).append(structure.to_dict())
    settings = {
        (result.ruleset, setting.name, setting.value, setting.set_by): setting
        for result in results
        for setting in result.detail.settings
    }
    return {
        "schema": SCHEMA,
        "status": report.status.value,
        **report.heading,
        "members": [_member(result) for result in results],
        **structures,
        "warnings": [str(warning) for warning in report.warnings],
        "exclusions": list(dict.fromkeys(text for r in results for text in r.exclusions)),
        "parameters": [_setting(key[0], setting) for key, setting in settings.items()],
        "versions": dict(report.versions),
        "input_hash": report.input_hash,
    }


def merged_dict(reports: Sequence[tuple[str, Report]]) -> dict[str, Any]:
    """Several jobs as one report, in which each member and structure names its file."""
    if len(reports) == 1:
        return report_dict(reports[0][1])
    merged: dict[str, Any] = {"schema": SCHEMA, "status": worst(r.status for _, r in reports).value}
    for file, report in reports:
        own = {"members", *(structure.group for structure in report.structures)}
        for key, items in report_dict(report).items():
            if key in own:
                merged.setdefault(key, []).extend({**item, "file": file} for item in items)
            elif isinstance(items, list):
                known = merged.setdefault(key, [])
                known.extend(item for item in items if item not in known)
    return merged | {
        "versions": dict(reports[0][1].versions),
        "input_hash": sha256("".join(report.input_hash for _, report in reports).encode()),
    }


def _member(result: MemberResult) -> dict[str, Any]:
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
