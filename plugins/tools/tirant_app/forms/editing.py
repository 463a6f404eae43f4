"""The changes that the page asks for, each as a new edition."""

from pathlib import Path

from tirant import Engine
from tirant.analysis import KeyPath
from tirant.formats import DEFAULT_KIND
from tirant.plugin import Kind
from tirant_app.forms.controls import Sort, control_at
from tirant_app.forms.of_truss import NEW_TRUSS
from tirant_app.forms.subjects import Subject, Subjects
from tirant_app.forms.values import Typed, fits, value_of
from tirant_app.jobs.editions import (
    MEMBER,
    Edition,
    Entry,
    Table,
    as_list,
    new_entry,
    value_at,
    with_value,
)


def typed_in(table: Table, subject: Subject, path: KeyPath, typed: Typed, *, raw: bool) -> Table:
    """The table after something was typed in one control."""
    control = control_at(subject.controls, path)
    value = value_of(typed, control._replace(sort=Sort.RAW) if raw else control)
    if value is None and isinstance(path[-1], int):
        value = ""
    elif value is None and not raw and not _is_shown(table, subject, path):
        return table
    standing = value_at(subject.inherited, path)
    if isinstance(value, bool) and standing is None and value is control.default:
        value = None
    return set_in(table, subject, path, value)


def set_in(table: Table, subject: Subject, path: KeyPath, value: object) -> Table:
    """The table with one value changed, or removed if it is None."""
    if len(path) > 1 and path[0] not in table and path[0] in subject.inherited:
        # The member's table will replace the default one, so it starts as a copy of that.
        table = {**table, str(path[0]): subject.inherited[str(path[0])]}
    changed: Table = with_value(table, path, value)
    return changed


def with_row(table: Table, subject: Subject, path: KeyPath) -> Table:
    """The table with one more row in a list."""
    control = control_at(subject.controls, (*path, 0))
    row: object = [""] * len(control.children) if control.sort is Sort.POINT else {}
    return set_in(table, subject, (*path, len(as_list(value_at(table, path)))), row)


def added(
    edition: Edition, what: str, engine: Engine, subjects: Subjects, folder: Path
) -> tuple[Edition, Entry]:
    """The edition with a blank member of the kind `what`, or with a truss."""
    is_truss = what == "truss"
    kind = engine.kinds[DEFAULT_KIND if is_truss else what]
    table = {"id": edition.free_id("T1" if is_truss else "M1")}
    if not is_truss and kind is not subjects.kind(edition.head, {}):
        table["kind"] = kind.name
    named = edition.head.get("ruleset")
    if not subjects.ruleset(kind, named, folder) and (usual := usual_ruleset(kind, subjects)):
        if named is None:
            edition = edition._replace(head={**edition.head, "ruleset": usual})
        else:
            table["ruleset"] = usual
    entry = new_entry(what, {**table, **NEW_TRUSS}) if is_truss else new_entry(MEMBER, table)
    return edition.with_entries([entry]), entry


def copied(edition: Edition, key: str) -> tuple[Edition, Entry]:
    """The edition with a copy of one entry just after it."""
    original = edition.entry(key)
    table = {**original.table, "id": edition.free_id(original.id)}
    entry = new_entry(original.group, table, original.source, original.rank)
    return edition.with_entries([entry], after=key), entry


def usual_ruleset(kind: Kind, subjects: Subjects) -> str | None:
    """That of the kind's example, or else the first that covers it."""
    covering = subjects.covering(kind.name)
    shown = as_list(subjects.example(kind.name).get("ruleset"))
    return next((name for name in (*shown, *covering) if name in covering), None)


def _is_shown(table: Table, subject: Subject, path: KeyPath) -> bool:
    """Emptying a line must not remove the table that is written in its place."""
    value = value_at(table, path)
    return not isinstance(value, dict) and fits(value, control_at(subject.controls, path))
