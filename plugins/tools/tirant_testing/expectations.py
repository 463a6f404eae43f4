"""`expect` tables: where a job has them, and how a result departs from one."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from tirant import InputError, MemberResult, Status
from tirant.analysis import KeyPath, Problems, as_table
from tirant.plugin import (
    RATIO,
    TEXT,
    Choice,
    Dimension,
    Many,
    Message,
    Quantity,
    Scope,
    fold,
    nearest,
    quoted,
    refusal,
    signed,
)
from tirant.reporting import Value

EXPECT = "expect"
DEFAULT_TOLERANCE = 0.005

_KEYS = ("status", "utilisation", "governing", "failed", "not_checked", "found", "tolerance")
_STATUS = Choice(*map(str, Status))
_IDS = Many(TEXT, least=0)
_TOLERANCE = Quantity(least=0, most=0.9)
# No relative tolerance reaches zero, and an idle truss bar carries rounding noise.
_AS_GOOD_AS_ZERO = 1e-6
_NOTHING = Message("nothing")


class Expectation(NamedTuple):
    """One `expect` table and the member that it describes; `keys` lead to it in the job.

    `member` is None in `[defaults]`, whose table stands for each member that has none.
    """

    member: str | None
    table: object
    keys: KeyPath
    scope: Scope


def expectations_in(job: Mapping[str, object]) -> Iterator[Expectation]:
    """Those of members, and those that an analysis holds for its members `<id>/<part>`."""
    outer = _within(Scope(), job)
    for keys, table in top_tables(job):
        if EXPECT not in table:
            continue
        raw, place, scope = table[EXPECT], (*keys, EXPECT), _within(outer, table)
        if keys[0] == "defaults":
            yield Expectation(None, raw, place, scope)
        elif keys[0] == "member" or not isinstance(raw, Mapping) or not raw:
            yield Expectation(str(table.get("id", keys[0])), raw, place, scope)
        else:
            prefix = f"{table['id']}/" if "id" in table else ""
            for part, own in raw.items():
                yield Expectation(prefix + part, own, (*place, part), scope)


def top_tables(job: Mapping[str, object]) -> Iterator[tuple[KeyPath, Mapping[str, object]]]:
    """Each `[table]` and `[[table]]` of a job, with the keys that lead to it."""
    for key, value in job.items():
        if isinstance(value, Mapping):
            yield (key,), value
        elif isinstance(value, list):
            yield from (((key, n), t) for n, t in enumerate(value) if isinstance(t, Mapping))


def misplaced_in(job: Mapping[str, object]) -> Iterator[KeyPath]:
    """The `expect` tables that lie too deep to belong to a member, and would go unverified."""
    for keys, table in top_tables(job):
        for key, value in table.items():
            if key != EXPECT:
                yield from _expect_keys(value, (*keys, key))


def departures(expectation: Expectation, result: MemberResult) -> list[tuple[str, Message]]:
    """Each key that the result does not meet, and how. Raises `InputError` on a bad table."""
    wanted = dict(as_table(expectation.table))
    problems = Problems()
    tolerance = DEFAULT_TOLERANCE
    with problems.gathering("tolerance"):
        tolerance = _TOLERANCE.read(wanted.pop("tolerance", tolerance), Scope())
    if not wanted:
        raise refusal(Message("Nothing is expected."), Message('Add a key: status = "pass".'))
    found = []
    for key, raw in wanted.items():
        with problems.gathering(key):
            if departure := _departure(key, raw, result, expectation.scope, tolerance):
                found.append((key, departure))
    problems.raise_any()
    return found


def _departure(
    key: str, raw: object, result: MemberResult, scope: Scope, tolerance: float
) -> Message | None:
    match key:
        case "status":
            return _of_names(_STATUS.read(raw, scope), result.status.value)
        case "governing":
            return _of_names(TEXT.read(raw, scope), result.governing)
        case "failed":
            return _of_sets(_IDS.read(raw, scope), result.failed)
        case "not_checked":
            return _of_sets(_IDS.read(raw, scope), tuple(item.id for item in result.not_checked))
        case "utilisation":
            return _of_numbers(signed(RATIO).read(raw, scope), result.utilisation, RATIO, tolerance)
        case "found":
            if not isinstance(result.found, Value):
                return _of_names(str(raw), result.found)
            value = result.found
        case _ if key in result.values:
            value = result.values[key]
        case _:
            cause = Message("The result has no value {name}.", name=quoted(key))
            raise refusal(cause, nearest(key, (*_KEYS, *result.values)))
    return _of_numbers(signed(value.dimension).read(raw, scope), value, value.dimension, tolerance)


def _of_names(wanted: str, got: str | None) -> Message | None:
    if got is not None and fold(wanted) == fold(got):
        return None
    return Message("expected {wanted}, got {got}", wanted=wanted, got=got or _NOTHING)


def _of_sets(wanted: tuple[str, ...], got: tuple[str, ...]) -> Message | None:
    if set(wanted) == set(got):
        return None
    return Message("expected {wanted}, got {got}", wanted=wanted or _NOTHING, got=got or _NOTHING)


def _of_numbers(
    wanted: float, got: float | None, dimension: Dimension, tolerance: float
) -> Message | None:
    shown = dimension.of(wanted)
    if got is None:
        return Message("expected {wanted}, got {got}", wanted=shown, got=_NOTHING)
    if math.isclose(got, wanted, rel_tol=tolerance, abs_tol=0 if wanted else _AS_GOOD_AS_ZERO):
        return None
    if not wanted:
        return Message("expected {wanted}, got {got}", wanted=shown, got=dimension.of(got))
    return Message(
        "expected {wanted}, got {got} ({gap} % off, tolerance {tolerance} %)",
        wanted=shown,
        got=dimension.of(got),
        gap=float(f"{100 * abs(got / wanted - 1):.3g}"),
        tolerance=100 * tolerance,
    )


def _within(scope: Scope, table: Mapping[str, object]) -> Scope:
    # Bad units are reported when the job is checked.
    with suppress(InputError):
        return scope.within(table)
    return scope


def _expect_keys(value: object, keys: KeyPath) -> Iterator[KeyPath]:
    if keys[-1] == EXPECT:
        yield keys
    elif isinstance(value, Mapping | list):
        for key, inner in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from _expect_keys(inner, (*keys, key))
