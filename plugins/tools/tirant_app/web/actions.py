"""What the page can ask that is quick. Each action runs under the lock, and says what to show."""

from collections.abc import Callable

from tirant import InputError
from tirant.plugin import Message, Problem
from tirant_app.forms import editing
from tirant_app.forms.values import Typed
from tirant_app.jobs.editions import JOB, MEMBER, Edition, Table, value_at
from tirant_app.web.requests import Asked, misunderstood
from tirant_app.web.workspace import Focus, Workspace


class UnsavedError(InputError):
    """The action would discard unsaved work, and the user has not agreed."""


def act(space: Workspace, asked: Asked) -> Focus:
    """Do what is asked."""
    action = _ACTIONS.get(asked.get("do", str))
    if action is None:
        raise misunderstood()
    with space.lock:
        is_behind = asked.get("revision", int) != space.desk.revision
        focus = action(space, asked)
    return focus._replace(form=focus.form or is_behind or asked.get("form", bool))


def require_saved(space: Workspace, asked: Asked) -> None:
    """Before another job takes the place of this one."""
    if space.desk.unsaved and not asked.get("discard", bool):
        cause = Message("This job has changes that are not saved.")
        raise UnsavedError(Problem("", cause, Message("They would be lost.")))


def _focus(asked: Asked, *, form: bool = True) -> Focus:
    return Focus(asked.get("key", str), asked.get("child", str), form)


def _look(space: Workspace, asked: Asked) -> Focus:
    if asked.get("retry", bool):
        space.checker.retry()
    return _focus(asked, form=False)


def _type(space: Workspace, asked: Asked) -> Focus:
    edition, key, path = space.desk.edition, asked.get("key", str), asked.path
    before, typed = edition.table(key), Typed(asked.get("text", str), asked.get("unit", str))
    subject = space.subject(edition, key)
    after = editing.typed_in(before, subject, path, typed, raw=asked.get("raw", bool))
    _change(space, key, after, topic=(key, path))
    # Other controls change too if the ruleset does, or if a table and a line replace each other.
    reshaped = any(
        type(value_at(before, path[:n])) is not type(value_at(after, path[:n]))
        and value_at(before, path[:n]) is not None
        and dict in map(type, (value_at(before, path[:n]), value_at(after, path[:n])))
        for n in range(1, len(path) + 1)
    )
    is_plain = key != JOB and edition.entry(key).group == MEMBER and path[0] not in _FAR_REACHING
    inherits = len(path) > 1 and path[0] in subject.inherited
    return _focus(asked, form=reshaped or inherits or not is_plain)


def _add_row(space: Workspace, asked: Asked) -> Focus:
    edition, key = space.desk.edition, asked.get("key", str)
    _change(
        space, key, editing.with_row(edition.table(key), space.subject(edition, key), asked.path)
    )
    return _focus(asked)


def _remove(space: Workspace, asked: Asked) -> Focus:
    edition, key = space.desk.edition, asked.get("key", str)
    subject = space.subject(edition, key)
    _change(space, key, editing.set_in(edition.table(key), subject, asked.path, None))
    return _focus(asked)


def _change(space: Workspace, key: str, table: Table, topic: object = None) -> None:
    edition = space.desk.edition
    if key == JOB and any(group in table for group in space.desk.groups):
        raise misunderstood()
    if repr(table) != repr(edition.table(key)):
        space.desk.change(edition.with_table(key, table), topic)


def _add(space: Workspace, asked: Asked) -> Focus:
    desk, what = space.desk, asked.get("what", str)
    edition, entry = editing.added(
        desk.edition, what, space.engine, space.subjects, desk.path.parent
    )
    desk.change(edition)
    return Focus(entry.key)


def _copy(space: Workspace, asked: Asked) -> Focus:
    edition, entry = editing.copied(space.desk.edition, asked.get("key", str))
    space.desk.change(edition)
    return Focus(entry.key)


def _delete(space: Workspace, asked: Asked) -> Focus:
    edition = space.desk.edition
    entry, keys = edition.entry(asked.get("key", str)), [JOB, *edition.entries]
    position = keys.index(entry.key)
    space.desk.change(edition.without(entry.key))
    neighbour = keys[position + 1] if position + 1 < len(keys) else keys[position - 1]
    return Focus(neighbour, notice=Message("{id} was deleted.", id=entry.id))


def _undo(space: Workspace, asked: Asked) -> Focus:
    before = space.desk.edition
    space.desk.undo()
    return _on_what_changed(before, space.desk.edition, asked)


def _redo(space: Workspace, asked: Asked) -> Focus:
    before = space.desk.edition
    space.desk.redo()
    return _on_what_changed(before, space.desk.edition, asked)


def _on_what_changed(before: Edition, after: Edition, asked: Asked) -> Focus:
    """An undo must not change a member that is out of sight."""
    changed = [key for key, entry in after.entries.items() if before.entries.get(key) is not entry]
    if before.head is not after.head and len(changed) != 1:
        return Focus(JOB)
    return Focus(changed[0]) if changed and asked.get("key", str) not in changed else _focus(asked)


def _begin(space: Workspace, asked: Asked) -> Focus:
    """An empty job, or the worked example of a kind or of an analysis."""
    require_saved(space, asked)
    name, engine = asked.get("what", str), space.engine
    if not name:
        space.desk.start(b"")
    else:
        example = (engine.analyses[name] if name in engine.analyses else engine.kinds[name]).example
        space.desk.start(example.strip().encode() + b"\n")
    return Focus("")


def _open(space: Workspace, asked: Asked) -> Focus:
    require_saved(space, asked)
    space.desk.open(asked.get("name", str) or space.desk.path)
    return Focus("")


def _save(space: Workspace, asked: Asked) -> Focus:
    space.desk.save(asked.get("name", str).strip())
    notice = Message("Wrote {path}.", path=space.folder.name_of(space.desk.path))
    return _focus(asked, form=False)._replace(notice=notice)


_FAR_REACHING = ("ruleset", "units")
_ACTIONS: dict[str, Callable[[Workspace, Asked], Focus]] = {
    "look": _look,
    "type": _type,
    "add-row": _add_row,
    "remove": _remove,
    "add": _add,
    "copy": _copy,
    "delete": _delete,
    "undo": _undo,
    "redo": _redo,
    "begin": _begin,
    "open": _open,
    "save": _save,
}
