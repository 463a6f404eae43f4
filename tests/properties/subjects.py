"""Seeded members and trusses of every kind: the worked cases, crossed and shaken.

`TIRANT_ROUNDS=500 pytest tests/properties` tries 500 of each kind in place of the usual few.
"""

import os
import random
import re
import tomllib
from functools import cache
from pathlib import Path

import tirant
from seeds import CASES, mapped, seeds_by_kind

ROUNDS = int(os.environ.get("TIRANT_ROUNDS", "10"))
ENGINE = tirant.Engine()
TRUSS = "truss"
KINDS = [*ENGINE.kinds.names(), TRUSS]
ABSENT = object()

_QUANTITY = re.compile(r"(-?[0-9][0-9 ]*(?:[.,][0-9]+)?(?:e[-+]?[0-9]+)?) ((?:1/|[A-Za-z°])\S*)")


def quantity_in(leaf):
    """The number and the unit of a quantity; None for any other value."""
    found = _QUANTITY.fullmatch(leaf) if isinstance(leaf, str) else None
    return found and (float(found[1].replace(" ", "").replace(",", ".")), found[2])


def times(leaf, factor):
    """A quantity times `factor`; any other value as it is."""
    quantity = quantity_in(leaf)
    return f"{quantity[0] * factor:.9g} {quantity[1]}" if quantity else leaf


def paths_in(value, path=()):
    """The path of every table, list and plain value inside `value`."""
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield (*path, key)
            yield from paths_in(inner, (*path, key))


def value_at(value, path):
    """What `path` leads to."""
    return value_at(value[path[0]], path[1:]) if path else value


def with_value(value, path, new):
    """A copy that holds `new` at `path`, or nothing there if it is `ABSENT`."""
    key, copy = path[0], value.copy()
    if len(path) > 1:
        copy[key] = with_value(value[key], path[1:], new)
    elif new is ABSENT:
        del copy[key]
    else:
        copy[key] = new
    return copy


def job_of(subject):
    """A job that holds one member or one truss."""
    if subject.get("kind") == TRUSS:
        return {TRUSS: [{key: value for key, value in subject.items() if key != "kind"}]}
    return {"member": [subject]}


def report_of(subject):
    """The report on a subject; None if it is refused."""
    try:
        return tirant.check(job_of(subject))
    except tirant.InputError:
        return None


def subjects(kind, purpose):
    """Accepted subjects: each starting point as it is, then `ROUNDS` variants of them."""
    yield from starting_points()[kind]
    yield from variants(kind, purpose)


def variants(kind, purpose, count=ROUNDS):
    """Accepted variants. Each `purpose` has its own, the same at every run."""
    chance = random.Random(f"{kind} {purpose}")
    while count:
        subject = _variant(kind, chance)
        if report_of(subject) is not None:
            count -= 1
            yield subject


@cache
def starting_points():
    """The subjects of each kind, with a unit on every quantity."""
    trusses = tomllib.loads((CASES / "trusses.toml").read_text(encoding="utf-8"))
    more = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    every = [member for members in seeds_by_kind().values() for member in members]
    every += [{"id": "M", "kind": "bar", **member} for member in more["member"]]
    every += [{"ruleset": trusses["ruleset"], "kind": TRUSS, **t} for t in trusses[TRUSS]]
    kinds = {}
    for subject in every:
        own = {key: value for key, value in subject.items() if key not in ("expect", "note")}
        kinds.setdefault(subject["kind"], []).append(_spelt_out(own))
    return kinds


def _spelt_out(value, units=None, path=()):
    if isinstance(value, dict):
        units = value.get("units", units)
        return {k: _spelt_out(v, units, (*path, k)) for k, v in value.items() if k != "units"}
    if isinstance(value, list):
        return [_spelt_out(item, units, path) for item in value]
    if units and type(value) in (int, float):
        return f"{value} {units['force' if 'loads' in path else 'length']}"
    return value


@cache
def rulesets_for(kind):
    """The rulesets that cover a kind."""
    member = ENGINE.kinds["bar" if kind == TRUSS else kind].member
    return [name for name in ENGINE.rulesets.names() if ENGINE.ruleset(name).checks_for(member)]


def _variant(kind, chance):
    points = starting_points()[kind]
    subject = chance.choice(points)
    for _ in range(chance.randrange(4)):
        subject = _crossed(subject, chance.choice(points), chance)
    if chance.random() < 0.4:
        subject = subject | {"ruleset": chance.choice(rulesets_for(kind))}

    def shaken(path, leaf):
        sign = -1 if is_load(kind, path) and chance.random() < 0.15 else 1
        return times(leaf, sign * 2 ** chance.uniform(-1, 1)) if chance.random() < 0.4 else leaf

    return mapped(subject, shaken)


def _crossed(subject, donor, chance):
    """The subject with one field of the donor, at any depth that they share."""
    tables = {(), *(p for p in paths_in(subject) if isinstance(value_at(subject, p), dict))}
    path = chance.choice([path for path in paths_in(donor) if path[:-1] in tables])
    return with_value(subject, path, value_at(donor, path))


def is_load(kind, path):
    """Whether the quantity at `path` acts on the subject."""
    if kind == "shell":
        return path[0] in ("pressure", "depth", "head")
    acting = ("loads", "mass", "acceleration", "temperature_change")
    return path[0] in acting or path[-1] in ("speed", "load")


def loaded(subject, factor):
    """The subject with all its loads times `factor`."""
    kind = subject["kind"]
    return mapped(subject, lambda path, leaf: times(leaf, factor) if is_load(kind, path) else leaf)


def just_failing(subject):
    """The subject under loads a little above those at which it starts to fail, if it ever does."""
    light, heavy = 1 / 16, 16
    for _ in range(6):
        middle = (light * heavy) ** 0.5
        report = report_of(loaded(subject, middle))
        fails = report is None or report.status == "fail"
        light, heavy = (light, middle) if fails else (middle, heavy)
    return loaded(subject, heavy)
