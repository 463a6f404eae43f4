"""Which members a note is on."""

from collections.abc import Hashable, Sequence
from fnmatch import fnmatchcase

from tirant import InputError, MemberResult, Report, Status
from tirant.plugin import Message, Problem, nearest

GROUPS = {
    "failures": Message("those that fail or are incomplete"),
    "worst": Message("the worst of each section"),
}
_SEVERITY = (Status.PASS, Status.INCOMPLETE, Status.FAIL)
_MOST_SUGGESTED = 1000


def chosen(
    report: Report, groups: Sequence[str], names: Sequence[str]
) -> tuple[list[str], list[Message]]:
    """The ids in any of the `groups` or `names`, in the job's order, and how they were chosen."""
    ids = report.ids()
    wanted = _named(ids, names)
    if "failures" in groups:
        wanted |= {id for id, *_, sample in report.outlines() if not sample.ok}
    if "worst" in groups:
        wanted |= _worst_of_each_section(report)
    how = [words for group, words in GROUPS.items() if group in groups]
    how += [Message("those asked for by name")] * bool(names)
    return [id for id in ids if id in wanted], how


def _named(ids: Sequence[str], names: Sequence[str]) -> set[str]:
    known, found, problems = set(ids), set(), []
    for name in names:
        parts = [name] if name in known else [part.strip() for part in name.split(",")]
        for part in parts:
            matches = {part} if part in known else {id for id in ids if fnmatchcase(id, part)}
            if not matches:
                cause = Message("The job has no member {id}.", id=repr(part))
                remedy = nearest(part, ids[:_MOST_SUGGESTED])
                problems.append(Problem("", cause, remedy, place="--member"))
            found |= matches
    if problems:
        raise InputError(*problems)
    return found


def _worst_of_each_section(report: Report) -> set[str]:
    """A section that has both a failure and an incomplete member shows the failure."""
    worst: dict[Hashable, tuple[tuple[int, float], str]] = {}
    for result in report:
        rank, key = (_SEVERITY.index(result.status), result.utilisation or 0.0), _section(result)
        if key not in worst or rank > worst[key][0]:
            worst[key] = rank, result.id
    return {id for _, id in worst.values()}


def _section(result: MemberResult) -> Hashable:
    """Members of a kind that has no section are all of one."""
    return result.kind, getattr(result.member, "section", None)
