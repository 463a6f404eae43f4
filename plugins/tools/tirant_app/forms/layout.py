"""Lays the controls of a form out over the values of a table: common ones first."""

import json
from collections.abc import Iterable, Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

from tirant.analysis import KeyPath
from tirant.plugin import FORCE, Message, Nested
from tirant.reporting import Language
from tirant_app.forms.controls import Control, Sort
from tirant_app.forms.subjects import Subject
from tirant_app.forms.suggestions import Suggester
from tirant_app.forms.units import first_unit, units_for
from tirant_app.forms.values import Typed, fits, is_bare, typed_for
from tirant_app.jobs.editions import Table, as_list, value_at

_FEW_FIELDS, _FEWEST_OF_A_PART = 7, 3
_NEVER_FIRST = ("note", "parameters", "find", "among", "step")
_DIRECTIVES = {"units": Message("Units of bare numbers"), "expect": Message("Expected results")}
_BLOCKS = (Sort.TABLE, Sort.ROWS)


class Field(NamedTuple):
    """A control with its value, ready for the template. `name` is its path, in JSON."""

    name: str
    dotted: str
    symbol: str
    label: str
    hint: str
    sort: Sort
    text: str
    unit: str
    units: Sequence[str]
    placeholder: str
    options: Sequence[tuple[str, str]]
    suggests: bool
    several: bool
    required: bool
    sizable: bool
    given: bool
    opened: bool
    group: "Group | None"


class Group(NamedTuple):
    """The fields of one table: those in view, and those that unfold."""

    first: Sequence[Field]
    more: Sequence[Field] = ()


class _Place(NamedTuple):
    """One table of the job, with what the defaults and the kind's example have there."""

    path: KeyPath
    value: object
    inherited: object
    example: object
    units: Mapping[str, object]
    force_unit: str = ""

    def into(self, steps: KeyPath) -> "_Place":
        value = value_at(self.value, steps)
        # A member's table takes the place of the default one, whole.
        inherited = None if self.path and self.value else value_at(self.inherited, steps)
        example = value_at(self.example, tuple(0 if type(s) is int else s for s in steps))
        units = _units(self.units, value)
        return _Place((*self.path, *steps), value, inherited, example, units, self.force_unit)


class Layout:
    """Lays out one form. With `sizing`, its fields may be sized."""

    def __init__(self, language: Language, suggester: Suggester, *, sizing: bool) -> None:
        self._language, self._suggester, self._sizing = language, suggester, sizing

    def form(self, subject: Subject, head: Table, table: Table) -> Group:
        """All the fields of a subject."""
        units = _units(_units({}, head), table)
        return self._group(
            subject.controls, _Place((), table, subject.inherited, subject.example, units)
        )

    def _group(self, controls: Sequence[Control], place: _Place) -> Group:
        table = place.value if isinstance(place.value, Mapping) else {}
        named = [_as_written(control, table) for control in controls]
        known = {*(control.key for control in named), *(() if place.path else ("kind",))}
        named += (
            Control((key,), _DIRECTIVES.get(key, ""), Sort.RAW) for key in table if key not in known
        )
        shown = list(place.example) if isinstance(place.example, Mapping) else []
        common = _common(named, shown)
        place = place._replace(force_unit=_force_unit(named, place))
        first, more = [], []
        for control in named:
            field = self._field(control, place.into(control.path))
            if control.path in common or control.required or field.given:
                first.append((_rank(control, shown), field))
            else:
                more.append(field)
        return Group([field for _, field in sorted(first, key=itemgetter(0))], more)

    def _field(self, control: Control, place: _Place) -> Field:
        if not fits(place.value, control):
            control = Control(control.path, control.title, Sort.RAW)
        language = self._language
        label, _, hint = language.text(control.title).partition(";")
        typed = typed_for(place.value, control, place.units)
        standing = self._standing(control, place)
        has_unit = control.sort is Sort.NUMBER and bool(
            control.dimension and control.dimension.unit
        )
        unit = self._unit(control, place, typed, standing) if has_unit else ""
        key = control.key if len(control.path) == 1 else ""
        given = place.value is not None
        return Field(
            name=name_of(place.path),
            dotted=".".join(step for step in place.path if isinstance(step, str)),
            symbol=key if isinstance(key, str) else "",
            label=label.strip(),
            hint=hint.strip(),
            sort=control.sort,
            text=typed.text,
            unit=unit,
            units=units_for(control, unit) if has_unit else (),
            placeholder=self._placeholder(control, place, standing, unit),
            options=self._options(control, typed.text),
            suggests=self._suggester.serves(control),
            several=control.several,
            required=control.required,
            sizable=self._sizing and self._suggester.can_size(control, place.path),
            given=given,
            opened=(given if control.sort in _BLOCKS else isinstance(place.value, Mapping))
            or (control.sort in _BLOCKS and (bool(control.common) or control.required)),
            group=self._inside(control, place),
        )

    def _inside(self, control: Control, place: _Place) -> Group | None:
        if control.sort is Sort.ROWS:
            rows = range(len(as_list(place.value)))
            return Group([self._field(control.children[0], place.into((n,))) for n in rows])
        if control.sort is Sort.POINT:
            return Group([self._field(axis, place.into(axis.path)) for axis in control.children])
        if not control.children:
            return None
        return self._group(control.children, place)

    def _standing(self, control: Control, place: _Place) -> Typed:
        """What holds while the field is empty: the job's default, or the kind's."""
        if place.inherited is not None and fits(place.inherited, control):
            return typed_for(place.inherited, control, place.units)
        default = control.default
        if isinstance(default, float) and control.dimension:
            figure = self._language.figure(default, control.dimension)
            return Typed(figure, first_unit(control, self._language))
        return typed_for(default, control, {}) if isinstance(default, int | str) else Typed("")

    def _unit(self, control: Control, place: _Place, typed: Typed, standing: Typed) -> str:
        if typed.unit or any(is_bare(part.strip()) for part in typed.text.split(";")):
            return typed.unit
        stated = place.units.get(control.dimension.name) if control.dimension else None
        stated = stated or (_is_force(control) and place.force_unit)
        if not stated and self._language.display == "SI" and fits(place.example, control):
            stated = typed_for(place.example, control, {}).unit
        return standing.unit or str(stated or first_unit(control, self._language))

    def _placeholder(self, control: Control, place: _Place, standing: Typed, unit: str) -> str:
        if standing.text and standing.unit not in ("", unit):
            return f"{standing.text} {standing.unit}"
        return standing.text

    def _options(self, control: Control, text: str) -> list[tuple[str, str]]:
        if control.sort is not Sort.CHOICE:
            return []
        names: Iterable[str] = dict.fromkeys(filter(None, (*control.options, text)))
        return [(n, self._language.text(n) if n in control.options else n) for n in names]


def name_of(path: KeyPath) -> str:
    """A path as the page has it."""
    return json.dumps(path, separators=(",", ":"), ensure_ascii=False)


def _common(controls: Sequence[Control], shown: Sequence[str]) -> set[KeyPath]:
    """Those that the kind's example has; if it has none, the first few."""
    unsaid = [c for c in controls if c.common is None and c.key not in _NEVER_FIRST]
    chosen = [c for c in unsaid if c.key in shown] if shown else unsaid[:_FEW_FIELDS]
    return {
        c.path for c in (*chosen, *filter(_is_part, unsaid), *(c for c in controls if c.common))
    }


def _is_part(control: Control) -> bool:
    """A plain table of some size is a part of the member, such as an end: it stays in sight."""
    reader = getattr(control.reader, "item", control.reader)
    is_plain = control.sort in _BLOCKS and (reader is None or type(reader) is Nested)
    return is_plain and _size(control) > _FEWEST_OF_A_PART


def _size(control: Control) -> int:
    return _size(control.children[0]) if control.sort is Sort.ROWS else len(control.children)


def _rank(control: Control, shown: Sequence[str]) -> tuple[bool, int, int]:
    """Lines come before tables. Each follows the example, and then the larger tables go first."""
    is_block = control.sort in _BLOCKS
    if control.common or (control.required and not shown):
        return is_block, -1, 0
    position = shown.index(str(control.key)) if control.key in shown else len(shown)
    return is_block, position, -_size(control) if is_block and shown else 0


def _force_unit(controls: Sequence[Control], place: _Place) -> str:
    """Beside a load in daN, nobody expects the next one to be in kN."""
    forces = ((c, value_at(place.value, c.path)) for c in controls if _is_force(c))
    units = (typed_for(value, c, place.units).unit for c, value in forces if fits(value, c))
    return next(filter(None, units), place.force_unit)


def _is_force(control: Control) -> bool:
    return control.dimension is not None and control.dimension.name == FORCE.name


def _as_written(control: Control, table: Table) -> Control:
    alias = next((alias for alias in control.aliases if alias in table), None)
    return control if alias is None or control.key in table else control._replace(path=(alias,))


def _units(outer: Mapping[str, object], table: object) -> Mapping[str, object]:
    own = value_at(table, ("units",))
    return {**outer, **own} if isinstance(own, Mapping) else outer
