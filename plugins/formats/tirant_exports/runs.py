"""Runs `[forces]`: reads the export, and joins it to the members of the job."""

from collections.abc import Collection, Sequence

import polars as pl

from tirant import MemberResult
from tirant.analysis import Session
from tirant.plugin import Message, Problem, Scope, nearest, quoted, some_of
from tirant_exports.export_rows import read_export
from tirant_exports.exports import Export
from tirant_exports.forces import Entry, Joiner
from tirant_exports.in_bulk import check_table
from tirant_exports.loading import Loading
from tirant_exports.selection import select
from tirant_exports.sheet_rows import MOST_ROWS_NAMED
from tirant_tables import Table

# Below this, a run on columns saves nothing, and a report that lists each member costs more.
_FEWEST_IN_BULK = 200
_MOST_SUGGESTED = 2000


def read_loading(session: Session, export: Export, scope: Scope) -> Loading:
    """The loads that the job takes from an export."""
    rows = read_export(session, export, scope)
    return Loading(rows, select(rows, export, scope, session.warnings), export)


def check_with_forces(
    session: Session,
    export: Export,
    loading: Loading,
    entries: Sequence[Entry],
    table: Table | None = None,
    others: Collection[str] = (),
) -> Sequence[MemberResult]:
    """The results of some members, then of a table's. `others` are checked elsewhere."""
    ids = table.ids() if table else pl.Series([])
    _account_for_strays(
        session, export, loading, {*(each.id for each in entries), *ids.to_list(), *others}
    )
    joiner = Joiner(session, loading, export.file)
    if table and not entries and len(ids) >= _FEWEST_IN_BULK and not session.problems:
        return check_table(table, ids, loading, joiner)
    entries = [*entries, *(map(table.draft, range(len(ids))) if table else ())]
    results = []
    for entry in entries:
        with session.problems.gathering():
            results.append(joiner.check(entry))
        if session.options.progress:
            session.options.progress(len(results), len(entries))
    return results


def _account_for_strays(
    session: Session, export: Export, loading: Loading, ids: set[str | None]
) -> None:
    strays = [(position, id) for position, id in enumerate(loading.members["id"]) if id not in ids]
    if strays and export.ignore_unknown:
        text = Message(
            "The forces of {count} unknown ids were passed over, such as {id}.",
            count=len(strays),
            id=strays[0][1],
        )
        session.warnings.append(text)
        return
    known = sorted(filter(None, ids))[:_MOST_SUGGESTED] if strays else []
    advice = Message("Add the member, or state ignore_unknown = true.")
    for position, id in strays[:MOST_ROWS_NAMED]:
        cause = Message("There is no member {id}.", id=quoted(id))
        remedy = Message("{nearest} {remedy}", nearest=nearest(id, known), remedy=advice)
        place = loading.place(position)
        session.problems.append(Problem("", cause, remedy if known else advice, place=place))
    if rest := strays[MOST_ROWS_NAMED:]:
        cause = Message("Nor are there {ids}.", ids=some_of([id for _, id in rest]))
        remedy = Message("tirant init --from {file} lists them all.", file=export.file)
        session.problems.append(Problem("", cause, remedy, place=loading.place(rest[0][0])))
