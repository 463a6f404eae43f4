"""`cases`: which rows of an export make each load."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from tirant.analysis import Problems
from tirant.plugin import Message, Scope, fold, nearest, quoted, refusal, some_of
from tirant_exports.export_rows import ExportRows
from tirant_exports.exports import STATES, Export
from tirant_exports.proposals import action_of, actions_line, state_of, states_line

_NUMBERED = re.compile(r"(\d+)[\s:]+(.+)")
_MOST_PROPOSED = 24


class Case(NamedTuple):
    """A case as the file names it. `plain` is None if the file does not say."""

    name: str
    family: str
    plain: bool | None


class Selection(NamedTuple):
    """`rows` has the cases that each load takes as they are; `sums`, its alternatives to add up.

    A sum is a list of families. `guessed` are the actions whose alternatives the job did not list.
    """

    rows: dict[str, list[str] | None]
    sums: dict[str, list[list[str]]]
    guessed: list[str]


def cases_in(frame: pl.DataFrame) -> list[Case]:
    """The cases, in the order of the file."""
    distinct = frame.select("case", "family", "plain").unique("case", maintain_order=True)
    return [Case(*row) for row in distinct.iter_rows()]


def proposal(cases: Sequence[Case], service: Collection[str] = ()) -> str:
    """A `cases` line: of the combinations if there are any, or else of the load cases."""
    if combinations := _combinations(cases):
        return states_line(_families(combinations), _families(cases), service)
    return actions_line(_families(cases))


def select(rows: ExportRows, export: Export, scope: Scope, warnings: list[Message]) -> Selection:
    """What the job takes. What it leaves out joins `warnings`."""
    if export.cases is not None:
        permanent = [key for key, sort in scope.data("actions").items() if sort == "permanent"]
        return _as_named(cases_in(rows.frame), export.cases, permanent, warnings)
    if export.columns is None:
        return Selection({"ULS": _combinations_only(rows, warnings)}, {}, [])
    if rows.layout and export.loads == ["ULS"]:
        cases = cases_in(rows.frame)
        if all(case.plain for case in cases):
            rows.doubts.general.append(_no_combination(cases))
        warnings += _load_cases_taken(cases)
    return Selection(dict.fromkeys(export.loads), {}, export.loads)


def _combinations_only(rows: ExportRows, warnings: list[Message]) -> list[str]:
    cases = cases_in(rows.frame)
    taken = [case for case in cases if not case.plain]
    if taken:
        text = Message("Taken as ultimate combinations: {cases}.", cases=_listed(taken))
        if any(case.plain is None for case in taken):
            text = Message("{text} The file does not tell load cases from them.", text=text)
        warnings.append(text)
    if left := [case for case in cases if case.plain]:
        warnings.append(Message("Left out as plain load cases: {cases}.", cases=_listed(left)))
        warnings += _greater_left_out(rows.frame)
    if cases and not _combinations(cases):
        rows.doubts.general.append(_no_combination(cases))
    elif cases and all(state_of(case.name) in ("SLS", "QP") for case in taken):
        rows.doubts.general.append(
            Message(
                "By their names, the export has only service combinations. "
                "Export the ultimate ones, or name them in cases."
            )
        )
    return [case.name for case in taken]


def _combinations(cases: Sequence[Case]) -> list[Case]:
    """Those that are not load cases. Unmarked ones are, if each is named after an action."""
    others = [case for case in cases if not case.plain]
    return [] if all(c.plain is None and action_of(c.name) for c in others) else others


def _no_combination(cases: Sequence[Case]) -> Message:
    return Message(
        "The export has load cases and no combination. "
        "Map them to actions under [forces], and check this proposal: {line}",
        line=proposal(cases[:_MOST_PROPOSED]),
    )


def _greater_left_out(frame: pl.DataFrame) -> Iterator[Message]:
    """A non-linear analysis of a combination is filed as a load case."""
    size, is_plain = pl.col("ULS").abs(), pl.col("plain").fill_null(False)
    is_greater = size.filter(is_plain).max() > size.filter(~is_plain).max()
    members = frame.group_by("id", maintain_order=True).agg(is_greater.alias("greater"))
    if ids := members.filter("greater")["id"].to_list():
        yield Message(
            "A load case that was left out gives a greater force than any combination in {ids}.",
            ids=some_of(ids),
        )


def _load_cases_taken(cases: Sequence[Case]) -> Iterator[Message]:
    if plain := [case for case in cases if case.plain]:
        yield Message("These load cases were taken as combined: {cases}.", cases=_listed(plain))


def _as_named(
    cases: Sequence[Case],
    named: Mapping[str, Sequence[str]],
    permanent: Collection[str],
    warnings: list[Message],
) -> Selection:
    selection = Selection({}, {}, [])
    problems = Problems()
    used: set[Case] = set()
    for key, texts in named.items():
        alone: dict[Case, None] = {}
        sums: list[list[Case]] = []
        for text in texts:
            with problems.gathering("cases", key):
                if found := _matching(text, cases):
                    alone |= dict.fromkeys(found)
                    are_several = len(_families(found)) > 1
                    if are_several and key in permanent:
                        # Permanent loads that one pattern finds may well all be there.
                        sums.append(found)
                        warnings.append(_added_and_alone(key))
                    elif are_several or (key in permanent and texts[1:]):
                        selection.guessed.append(key)
                else:
                    sums.append(_added(text, cases))
        taken = [*alone, *(case for terms in sums for case in terms)]
        used.update(taken)
        added = [_families(terms) for terms in sums]
        if key in STATES:
            selection.rows[key] = [case.name for case in alone]
            warnings += _load_cases_taken(taken)
        else:
            added = [[family] for family in _families(list(alone))] + added
            families = {family for own in added for family in own}
            used.update(case for case in cases if case.family in families)
        if added:
            selection.sums[key] = added
        if taken:
            warnings.append(Message("Taken as {load}: {cases}.", load=key, cases=_listed(taken)))
    problems.raise_any()
    if left := [case for case in cases if case not in used]:
        warnings.append(Message("Left out by cases: {cases}.", cases=_listed(left)))
    return selection


def _added_and_alone(key: str) -> Message:
    return Message("The cases of {action} are taken both added and alone.", action=key)


def _added(text: str, cases: Sequence[Case]) -> list[Case]:
    """The cases of a sum. A name may hold a plus, as `W+X` does, if spaces part the terms."""
    terms = re.split(r"\s+\+\s+" if " + " in text else r"\+", text)
    added: list[Case] = []
    for term in map(str.strip, terms):
        found = _matching(term, cases)
        if not found:
            cause = Message("No row has the case {name}.", name=quoted(term or text))
            raise refusal(cause, nearest(term, [case.name for case in cases]))
        if any(case in added for case in found):
            cause = Message("{name} is added twice.", name=quoted(term))
            raise refusal(cause, Message("Keep one of the two."))
        added += found
    return added


def _matching(text: str, cases: Sequence[Case]) -> list[Case]:
    """By the whole name if that fits, then without its suffix, then by its number or its words."""
    if exact := [case for case in cases if text in (case.name, case.family)]:
        return exact
    pattern = re.compile(".*".join(map(re.escape, re.split(r"\*+", fold(text)))), re.DOTALL)
    return [case for case in cases if any(pattern.fullmatch(fold(n)) for n in _names(case))]


def _names(case: Case) -> tuple[str, ...]:
    numbered = _NUMBERED.fullmatch(case.family)
    return (case.name, case.family, *(numbered.groups() if numbered else ()))


def _families(cases: Sequence[Case]) -> list[str]:
    return list(dict.fromkeys(case.family for case in cases))


def _listed(cases: Sequence[Case]) -> Message:
    return some_of(list(dict.fromkeys(case.name for case in cases)))
