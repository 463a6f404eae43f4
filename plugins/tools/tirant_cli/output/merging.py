"""Several jobs as one report."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

import attrs

from tirant import Report
from tirant.reporting import worst


def merged_stream(reports: Sequence[tuple[str, Report]]) -> dict[str, Any]:
    """Several jobs as one streamed report, in which each member and structure names its file."""
    if len(reports) == 1:
        return reports[0][1].streamed()
    from hashlib import sha256

    streams = [report.streamed() for _, report in reports]
    own = {"members", *(each.group for _, report in reports for each in report.structures)}
    lists: dict[str, list[Iterable[Any]]] = {}
    for (file, _), stream in zip(reports, streams, strict=True):
        for key, items in stream.items():
            if isinstance(items, list | Iterator):
                lists.setdefault(key, []).append(_of_file(items, file) if key in own else items)
    return {
        "schema": streams[0]["schema"],
        "status": worst(report.status for _, report in reports).value,
        **{key: chain(*parts) if key in own else _distinct(parts) for key, parts in lists.items()},
        "versions": dict(reports[0][1].versions),
        "input_hash": sha256(
            "".join(report.input_hash for _, report in reports).encode()
        ).hexdigest(),
    }


def _of_file(items: Iterable[dict[str, Any]], file: str) -> Iterator[dict[str, Any]]:
    return ({**item, "file": file} for item in items)


def _distinct(parts: list[Iterable[Any]]) -> Iterator[Any]:
    seen = set()
    for item in chain(*parts):
        if (printed := repr(item)) not in seen:
            seen.add(printed)
            yield item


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
