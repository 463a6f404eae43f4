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
    texts = {path.stem: path.read_text(encoding="utf-8") for path in sorted(CASES.glob("*.toml"))}
    texts |= {f"init-{kind.name}": kind.example for kind in tirant.Engine().kinds}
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
