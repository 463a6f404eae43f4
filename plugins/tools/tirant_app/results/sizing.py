"""One click to size: runs `find` aside, and gives what it found, to be written in the form."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import ROUND_DOWN, ROUND_UP, Decimal
from typing import Any, NamedTuple

from tirant import InputError, Report
from tirant.analysis import KeyPath, as_table
from tirant.plugin import Message, Problem, Reader, Scope, refusal
from tirant.reporting import Value
from tirant_app.forms.controls import Control, Sort, control_at
from tirant_app.forms.of_truss import GROUPS
from tirant_app.forms.subjects import Subject
from tirant_app.forms.suggestions import Suggester, split_pieces
from tirant_app.jobs.editions import Entry, Table, as_list, value_at, with_value
from tirant_app.results.runs import Runner

_SEARCH = ("find", "among", "step")
_LAST_SIZE = re.compile(r"[\d.,]+(?=\s*(?:mm)?\s*$)")
_STOCK = (3, 4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45, 50, 60, 70, 80)
_LARGER = (90, 100, 120, 140, 160, 180, 200, 220, 250, 300)
_FIGURES = 3


class Sizer(NamedTuple):
    """Sizes one entry of a job. Raises `InputError` if it is faulty, or if nothing passes."""

    runner: Runner
    suggester: Suggester
    scope: Scope
    head: Table
    entry: Entry
    subject: Subject

    def field(self, path: KeyPath, unit: str) -> dict[KeyPath, object]:
        """The best value of one field of a member. A number is given in `unit`."""
        control, table = control_at(self.subject.controls, path), self.entry.table
        search: dict[str, object] = {"find": _dotted(table, path)}
        given = value_at(table, path) or value_at(self.subject.inherited, path)
        if control.sort is Sort.TEXT and (among := self._among(control, given)):
            search["among"] = among
        result = self._report({**_settled(table), **search})[self.entry.id]
        if not result.ok or result.found is None:
            raise _nothing_passes(result.detail.reasons)
        if isinstance(result.found, Value):
            return {path: self._rounded(result.found, path, unit)}
        return {path: int(result.found) if control.sort is Sort.COUNT else result.found}

    def truss(self) -> dict[KeyPath, object]:
        """The lightest section of each group, in the family of the one that it has."""
        table, section = self.entry.table, control_at(self.subject.controls, ("section",))
        shared = {**self.subject.inherited, **table}
        places = [p for p in _groups_in(table) if not p or value_at(table, (*p, "find")) is None]
        for place in places:
            group = dict(as_table(value_at(table, place) or {}))
            given = group.pop("section", None)
            among = None if given else shared.get("among")
            among = among or self._among(section, given or shared.get("section"))
            table = with_value(table, place, {**group, "find": "section", "among": among})
        report = self._report(table)
        if not report.ok:
            raise _nothing_passes(report.worst(1)[0].detail.reasons)
        groups = report.structures[0].to_dict()["groups"]
        found = {place: _found_for(place, value_at(table, place), groups) for place in places}
        if not any(found.values()):
            raise refusal(
                Message("Every group is sized at each check."), Message("See the result.")
            )
        return {(*place, "section"): name for place, name in found.items() if name}

    def _report(self, table: Table) -> Report:
        outcome = self.runner.alone(self.head, self.entry._replace(table=table))
        if outcome.report is None:
            raise InputError(*outcome.problems)
        return outcome.report

    def _among(self, control: Control, given: object) -> object:
        """The family of what the field holds; for a plain shape, the same in other sizes."""
        reader = control.reader
        families = self.suggester.catalogue(reader).families if reader else {}
        if reader is None or "" in families:
            return None
        if given is None:
            return next(iter(families))
        if not isinstance(given, str):
            raise refusal(
                Message("This has no family to choose from."),
                Message("Size one of its dimensions."),
            )
        pieces, name = split_pieces(given)
        with suppress(InputError):
            listed = reader.read(name, self.scope)
            for family in families:
                if any(c.value == listed for c in reader.candidates(family, self.scope)):
                    return pieces + family
        return list(self._resized(reader, given)) or pieces + name

    def _resized(self, reader: Reader[Any], name: str) -> Iterator[str]:
        for size in (*_STOCK, *_LARGER) if _LAST_SIZE.search(name) else ():
            with suppress(InputError):
                reader.read(other := _LAST_SIZE.sub(str(size), name), self.scope)
                yield other

    def _rounded(self, found: Value, path: KeyPath, unit: str) -> object:
        """To three figures, or to more if neither neighbour passes. What is given was checked."""
        sizes = found.dimension.sizes
        unit = unit if unit in sizes and "F" not in unit else found.dimension.unit
        exact = Decimal(repr(found / sizes[unit]))
        magnitude = math.floor(math.log10(abs(exact))) if exact else 0
        for figures in (_FIGURES, 2 * _FIGURES, 3 * _FIGURES):
            for way in (ROUND_UP, ROUND_DOWN):
                number = exact.quantize(Decimal(10) ** (magnitude + 1 - figures), way)
                value = f"{number.normalize():f} {unit}" if unit else float(number)
                if self._passes(path, value):
                    return value
        raise _nothing_passes(())

    def _passes(self, path: KeyPath, value: object) -> bool:
        key, table = str(path[0]), _settled(self.entry.table)
        if key in self.subject.inherited:
            table = {key: self.subject.inherited[key], **table}
        with suppress(InputError):
            return self._report(with_value(table, path, value))[self.entry.id].ok
        return False


def _settled(table: Table) -> Table:
    return {key: value for key, value in table.items() if key not in _SEARCH}


def _dotted(table: Table, path: KeyPath) -> str:
    """As `find` names a field: an item of a list goes by its id, or by its number."""
    names = []
    for depth, step in enumerate(path):
        if isinstance(step, str):
            names.append(step)
        elif isinstance(value_at(table, path[:depth]), list):
            names.append(str(value_at(table, (*path[: depth + 1], "id")) or step + 1))
    return ".".join(names)


def _groups_in(truss: Table) -> list[KeyPath]:
    """Where each group is written. Without any, the truss itself is the one group."""
    groups = truss.get("groups") or {}
    if isinstance(groups, Mapping) and "bars" not in groups:
        has_own_bars = any(value_at(group, ("bars",)) for group in groups.values())
        names = {**groups, **(GROUPS if "shape" in truss and not has_own_bars else {})}
        return [("groups", name) for name in names] or [()]
    return [("groups", position) for position in range(len(as_list(groups)))]


def _found_for(place: KeyPath, written: Table, solved: list[Table]) -> object:
    bars, key = as_list(written.get("bars")), place[-1] if place else None
    name = key if isinstance(key, str) else written.get("name", " + ".join(map(str, bars)))
    for group in solved:
        named = {frozenset(str(bar).split("-")) for bar in bars}
        shares_a_bar = any(frozenset(bar.split("-")) in named for bar in group["bars"])
        if group.get("name") == name or shares_a_bar:
            return group["found"]
    return None


def _nothing_passes(reasons: tuple[Message | str, ...]) -> InputError:
    why = [Message(reason) if isinstance(reason, str) else reason for reason in reasons[:2]]
    cause = Message("Nothing was found that passes, so nothing was changed.")
    remedy = why[0] if len(why) == 1 else Message("{a} {b}", a=why[0], b=why[1]) if why else None
    return InputError(Problem("", cause, remedy or Message("Change another field.")))
