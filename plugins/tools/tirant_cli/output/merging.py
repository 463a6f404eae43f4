"""Several jobs as one report."""

from collections.abc import Sequence
from typing import Any

import attrs

from tirant import Report
from tirant.reporting import worst


def merged_dict(reports: Sequence[tuple[str, Report]]) -> dict[str, Any]:
    """Several jobs as one report, in which each member and structure names its file."""
    if len(reports) == 1:
        return reports[0][1].to_dict()
    from hashlib import sha256

    dicts = [report.to_dict() for _, report in reports]
    status = worst(report.status for _, report in reports)
    merged: dict[str, Any] = {"schema": dicts[0]["schema"], "status": status.value}
    for (file, report), each in zip(reports, dicts, strict=True):
        own = {"members", *(structure.group for structure in report.structures)}
        for key, items in each.items():
            if key in own:
                merged.setdefault(key, []).extend({**item, "file": file} for item in items)
            elif isinstance(items, list):
                known = merged.setdefault(key, [])
                known.extend(item for item in items if item not in known)
    return merged | {
        "versions": dict(reports[0][1].versions),
        "input_hash": sha256(
            "".join(report.input_hash for _, report in reports).encode()
        ).hexdigest(),
    }


def as_one(reports: Sequence[tuple[str, Report]]) -> Report:
    """Several reports in one, where each id starts with its file."""
    if len(reports) == 1:
        return reports[0][1]
    return Report(
        [
            attrs.evolve(result, member=result.member.changed(id=f"{name}:{result.id}"))
            for name, report in reports
            for result in report
        ],
        {},
        tuple(source for _, report in reports for source in report.inputs),
        reports[0][1].versions,
        tuple(structure for _, report in reports for structure in report.structures),
        tuple(warning for _, report in reports for warning in report.warnings),
    )
