"""From the text of a job to an edition, and back with its comments and its order kept.

The text is cut into one piece for each entry, with the comment above it. Only the pieces that
changed go through tomlkit, which is slow, and which gives a comment to the table before it.
"""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import tomli
import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, InlineTable

from tirant import InputError, Job
from tirant.formats import file_error, marked_encoding
from tirant.plugin import Message
from tirant_app.jobs.editions import Edition, Entry, Table, new_entry

_HEADER = re.compile(r"(?m)(?:^[ \t]*#.*\n)*+^[ \t]*(\[\[?)[ \t]*([\w-]+)[ \t]*([.\]])")
_LONGEST_INLINE = 70
_UNWRITABLE = (TOMLKitError, InputError, ValueError, TypeError)


class Source(NamedTuple):
    """The text that a job came from. `heads` are the pieces that are no entry's, by rank.

    There are none if the text does not come apart, as when its members are in one inline list.
    """

    text: str = ""
    heads: Sequence[tuple[int, str]] = ((0, ""),)
    newline: str = "\n"


def read(content: bytes, path: Path, groups: Sequence[str]) -> tuple[Edition, Source]:
    """The edition that a file holds. Raises `InputError` if it cannot be parsed."""
    data = Job.parse(content, path).data
    if path.suffix.lower() == ".json":
        content = b""
    text = _decoded(content)
    newline = "\r\n" if "\r\n" in text else "\n"
    text = re.sub("\r\n?", "\n", text)
    heads: list[tuple[int, str]] = []
    pieces: dict[str, list[tuple[str, int]]] = {group: [] for group in groups}
    for rank, (group, piece) in enumerate(_pieces(text, groups)):
        if group:
            pieces[group].append((piece, rank))
        else:
            heads.append((rank, piece))
    entries: list[Entry] = []
    for group in (key for key in data if key in groups):
        tables = data[group]
        if not isinstance(tables, list) or not all(isinstance(each, dict) for each in tables):
            cause = Message("{key} is not a list of tables.", key=group)
            remedy = Message("Start each one with [[{key}]], in double brackets.", key=group)
            raise file_error(path.name, cause, remedy)
        own = pieces[group]
        if len(own) != len(tables):
            heads, own = [], [("", 1)] * len(tables)
        entries += (new_entry(group, t, *piece) for t, piece in zip(tables, own, strict=True))
    head = {key: value for key, value in data.items() if key not in groups}
    entries.sort(key=lambda entry: entry.rank)
    source = Source(text, heads, newline) if text else Source()
    return Edition(head, {entry.key: entry for entry in entries}), source


def written(edition: Edition, source: Source, path: Path) -> bytes | None:
    """The file, which is known to read back as `edition`. None if its comments would be lost."""
    if path.suffix.lower() == ".json":
        return afresh(edition, path)
    for way in (_piece_by_piece, _as_a_whole) if source.heads else (_as_a_whole,):
        with suppress(*_UNWRITABLE):
            content = way(edition, source).replace("\n", source.newline).encode()
            if _same(Job.parse(content, path).data, _without_nulls(edition.data())):
                return content
    return None


def afresh(edition: Edition, path: Path) -> bytes:
    """The file, without regard to the text that the job came from."""
    if path.suffix.lower() == ".json":
        text = json.dumps(edition.data(), indent=2, ensure_ascii=False, default=str) + "\n"
    else:
        bare = {key: entry._replace(source="", rank=1) for key, entry in edition.entries.items()}
        text = _piece_by_piece(edition._replace(entries=bare), Source())
    return text.encode(errors="backslashreplace")


def as_toml(value: object) -> str:
    """A value as it stands to the right of an equals sign."""
    if isinstance(value, Mapping):
        return f"{{ {', '.join(as_lines(value))} }}" if value else "{}"
    if not isinstance(value, list):
        return str(tomlkit.item("" if value is None else value).as_string())
    items = [*map(as_toml, value)]
    if len(items) > 1 and _is_tables(value) and sum(map(len, items)) > _LONGEST_INLINE:
        return "[\n" + "".join(f"  {item},\n" for item in items) + "]"
    return f"[{', '.join(items)}]"


def as_lines(table: Table) -> list[str]:
    """Each key of a table, with its value."""
    given = ((key, value) for key, value in table.items() if value is not None)
    return [f"{tomlkit.key(key).as_string()} = {as_toml(value)}" for key, value in given]


def _decoded(content: bytes) -> str:
    try:
        return content.decode(marked_encoding(content) or "utf-8")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


def _pieces(text: str, groups: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each piece after its group, which is empty for a piece of the head."""
    start, group = 0, ""
    for header in _HEADER.finditer(text):
        brackets, name, after = header.groups()
        opens_entry = name in groups and (brackets, after) == ("[[", "]")
        if opens_entry or (group and name != group):
            yield group, text[start : header.start()]
            start, group = header.start(), name if opens_entry else ""
    yield group, text[start:]


def _piece_by_piece(edition: Edition, source: Source) -> str:
    head = dict(edition.head)
    pieces: list[tuple[float, str, bool]] = []
    for rank, piece in reversed(source.heads):
        # The first piece takes all that the others do not have.
        keys = list(head) if rank == 0 else [key for key in tomli.loads(piece) if key in head]
        own = {key: head.pop(key) for key in keys}
        pieces.append((rank, _updated(piece, own), False))
    ranks: set[float] = set()
    for entry in edition.entries.values():
        is_new = not entry.source or entry.rank in ranks
        ranks.add(entry.rank)
        if entry.source:
            piece = _updated(entry.source, {entry.group: [entry.table]})
        else:
            piece = _text_of(entry)
        pieces.append((entry.rank, piece, is_new))
    texts: list[str] = []
    for _, piece, is_new in sorted(pieces, key=lambda each: each[0]):
        if texts and (is_new or not texts[-1].endswith("\n")):
            texts[-1] = texts[-1].rstrip("\n") + "\n\n"
        texts += filter(None, [piece])
    return "".join(texts)


def _text_of(entry: Entry) -> str:
    """A table that is too long for one line gets a heading of its own."""
    table = entry.table
    long = [
        k for k, v in table.items() if isinstance(v, dict) and len(as_toml(v)) > _LONGEST_INLINE
    ]
    lines = [f"[[{entry.group}]]", *as_lines({k: table[k] for k in table if k not in long})]
    for key in long:
        lines += ["", f"[{entry.group}.{tomlkit.key(key).as_string()}]", *as_lines(table[key])]
    return "\n".join([*lines, ""])


def _as_a_whole(edition: Edition, source: Source) -> str:
    return _updated(source.text, edition.data())


def _updated(text: str, new: Table) -> str:
    old, new = tomli.loads(text), _without_nulls(new)
    if _same(old, new):
        return text
    body = text.rstrip("\n")
    document = tomlkit.parse(body + "\n" if body else "")
    _update(document, old, new, top=True)
    return document.as_string().rstrip("\n") + (text[len(body) :] or "\n")


def _update(item: Any, old: Table, new: Table, *, top: bool = False) -> None:
    for key in old.keys() - new.keys():
        del item[key]
    for key, value in new.items():
        before = old.get(key)
        if _same(before, value):
            continue
        if isinstance(before, dict) and isinstance(value, dict):
            if isinstance(item[key], InlineTable) and before.keys() != value.keys():
                # tomlkit spaces an inline table badly when it gains or loses a key.
                item[key] = tomlkit.value(as_toml(value))
            else:
                _update(item[key], before, value)
        elif _is_tables(before) and _is_tables(value) and isinstance(item[key], AoT):
            _update_each(item[key], old[key], value)
        elif top and isinstance(value, dict) and key not in old:
            item[key] = _block(value)
        else:
            item[key] = tomlkit.value(as_toml(value))


def _update_each(items: AoT, old: list[Table], new: list[Table]) -> None:
    kept = list(old)
    # The tables that stay are paired with themselves, so that they keep their own comments.
    for position in reversed(range(len(old))):
        if len(kept) > len(new) and old[position] not in new:
            del items[position], kept[position]
    while len(kept) > len(new):
        del items[-1], kept[-1]
    for item, before, after in zip(items, kept, new, strict=False):
        _update(item, before, after)
    for added in new[len(kept) :]:
        items.append(_block(added))


def _block(fields: Table) -> Any:
    table = tomlkit.table()
    _update(table, {}, fields)
    return table


def _is_tables(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(x, dict) for x in value)


def _without_nulls(value: Any) -> Any:
    """JSON's null is an absent key, and TOML has no way to write it."""
    if isinstance(value, Mapping):
        return {key: _without_nulls(inner) for key, inner in value.items() if inner is not None}
    if isinstance(value, list):
        return [_without_nulls("" if item is None else item) for item in value]
    return value


def _same(a: object, b: object) -> bool:
    """Unlike ==, this tells true from 1, and takes NaN for itself."""
    return json.dumps(a, sort_keys=True, default=repr) == json.dumps(
        b, sort_keys=True, default=repr
    )
