"""Members to start property tests from: each worked case and each kind's example, flattened."""

import re
import tomllib
from functools import cache
from pathlib import Path

import tirant
import tirant_validation

CASES = Path(tirant_validation.__file__).with_name("cases")
QUANTITY = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?) ([A-Za-z°][\w/²°]*)")


@cache
def seeds():
    """`(name, member)` pairs. Each member stands alone: it has its ruleset and its kind."""
    examples = {f"init-{kind.name}": kind.example for kind in tirant.Engine().kinds}
    return members_of(texts_in(CASES) | examples)


def texts_in(folder):
    """The jobs in a folder, by name."""
    return {path.stem: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.toml"))}


def members_of(texts):
    """The same pairs, from some jobs."""
    found = []
    for source, text in texts.items():
        job = tomllib.loads(text)
        for member in job.get("member", []):
            whole = {"ruleset": job["ruleset"], "kind": "bar", **job.get("defaults", {}), **member}
            if "find" not in whole:
                fields = {k: v for k, v in whole.items() if k not in ("expect", "note")}
                found.append((f"{source}:{member['id']}", fields))
    return found


def seeds_by_kind():
    """The members of `seeds`, for each kind."""
    kinds = {}
    for _, member in seeds():
        kinds.setdefault(member["kind"], []).append(member)
    return kinds


def leaves(value, path=()):
    """Each plain value in nested tables and lists, after its path."""
    if not isinstance(value, dict | list):
        return [(path, value)]
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return [leaf for key, inner in items for leaf in leaves(inner, (*path, key))]


def mapped(value, change, path=()):
    """A copy in which `change(path, leaf)` has replaced each plain value."""
    if isinstance(value, dict):
        return {key: mapped(inner, change, (*path, key)) for key, inner in value.items()}
    if isinstance(value, list):
        return [mapped(inner, change, (*path, i)) for i, inner in enumerate(value)]
    return change(path, value)


def scaled(leaf, factor):
    """A quantity times `factor`; any other value as it is."""
    found = QUANTITY.fullmatch(leaf) if isinstance(leaf, str) else None
    return f"{float(found[1]) * factor!r} {found[2]}" if found else leaf


def result_of(member):
    """The result for a member; None if it is refused."""
    try:
        return tirant.check(member)[0]
    except tirant.InputError:
        return None


def as_row(member):
    """A member as the cells of a table, by header."""
    row = {}
    for path, leaf in leaves(member):
        keys = path[:-1] if isinstance(path[-1], int) else path
        name = ".".join(key if isinstance(key, str) else str(key + 1) for key in keys)
        row[name] = f"{row[name]} | {leaf}" if name in row else leaf
    return row


def is_flat(member):
    """Whether a row of a table can hold it."""
    paths = [path for path, _ in leaves(member)]
    return not any("units" in p or any(isinstance(key, int) for key in p[2:-1]) for p in paths)


def as_table(rows):
    """Rows as a dict of columns, with one name for each combined force."""
    aliases = {"loads.N_Ed": "loads.ULS", "loads.N_u": "loads.ULS", "loads.N_ser": "loads.SLS"}
    rows = [{aliases.get(name, name): cell for name, cell in row.items()} for row in rows]
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name) for row in rows] for name in names}
