"""Between what is typed in a control and the value in the job.

Nothing is judged here: what cannot be read goes into the job as text, and its reader says why.
"""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

import tomli

from tirant.reporting import unit_sign
from tirant_app.forms.controls import Control, Sort
from tirant_app.jobs.editions import as_list
from tirant_app.jobs.texts import as_lines, as_toml

SEPARATOR = ";"

_NUMBER = r"[-+−]?[\d.,][\d.,/ \u00a0\u202f]*?(?:[eE][-+]?\d+)?"
_BARE = re.compile(_NUMBER)
_WITH_UNIT = re.compile(rf"({_NUMBER})\s*((?:1/|[^\d\s.,/]).*)")
_PLAIN = re.compile(r"-?\d{1,15}(\.\d+)?([eE][-+]?\d{1,2})?")
_LONGEST_NUMBER = 60


class Typed(NamedTuple):
    """The text of a control, and the unit that is chosen beside it."""

    text: str
    unit: str = ""


def value_of(typed: Typed, control: Control) -> object:
    """What to put in the job; None for nothing."""
    text = typed.text.encode(errors="replace").decode().strip()
    if not text:
        return None
    if control.sort is Sort.RAW:
        return _parsed(text)
    if not control.several:
        return _one(text, typed.unit, control)
    items = [_one(s, typed.unit, control) for t in text.split(SEPARATOR) if (s := t.strip())]
    return items[0] if len(items) == 1 else items or None


def fits(value: object, control: Control) -> bool:
    """Whether a control can show a value without hiding any of it."""
    if value is None or control.sort is Sort.RAW:
        return True
    if control.sort is Sort.ROWS:
        return isinstance(value, list | dict)
    if control.sort is Sort.POINT:
        return isinstance(value, list) and len(value) <= len(control.children)
    if isinstance(value, Mapping) or control.sort is Sort.TABLE:
        return isinstance(value, Mapping) and bool(control.children)
    if control.sort is Sort.FLAG:
        return isinstance(value, bool)
    if not control.several:
        return _is_plain(value)
    return all(_is_plain(item) and SEPARATOR not in str(item) for item in as_list(value))


def typed_for(value: object, control: Control, units: Mapping[str, object]) -> Typed:
    """How a control shows a value. `units` are those that the job states for bare numbers."""
    if control.sort is Sort.RAW:
        return Typed(_raw_text(value))
    if isinstance(value, bool):
        return Typed(str(value).lower())
    items = [] if isinstance(value, Mapping) else [str(item) for item in as_list(value)]
    joined = f"{SEPARATOR} ".join
    dimension = control.dimension
    if dimension is None or not dimension.unit or not items:
        return Typed(joined(items))
    stated = str(units.get(dimension.name, ""))
    known = {form: u for u in (*dimension.sizes, *control.units) for form in (u, unit_sign(u))}
    parts = [_parts(item, stated) for item in items]
    used = {unit for _, unit in parts}
    if len(used) == 1 and (unit := known.get(used.pop())):
        return Typed(joined(number for number, _ in parts), unit)
    return Typed(joined(items), stated)


def is_bare(text: str) -> bool:
    """Whether a text is a number without a unit."""
    return len(text) <= _LONGEST_NUMBER and bool(_BARE.fullmatch(text))


def _parts(text: str, stated: str) -> tuple[str, str]:
    if is_bare(text):
        return text, stated
    found = _WITH_UNIT.fullmatch(text[:_LONGEST_NUMBER])
    return (found[1], found[2]) if found else (text, "")


def _is_plain(value: object) -> bool:
    return not isinstance(value, bool | list | Mapping) and value is not None


def _one(text: str, unit: str, control: Control) -> object:
    if control.sort is Sort.FLAG:
        return text == "true"
    if control.sort is Sort.NUMBER and unit and is_bare(text):
        return f"{text} {unit}"
    if control.sort in (Sort.NUMBER, Sort.COUNT) and (plain := _PLAIN.fullmatch(text)):
        number = float(text) if any(plain.groups()) else int(text)
        return number if math.isfinite(number) else text
    return text


def _parsed(text: str) -> object:
    """Lines of `key = value`, or one value."""
    for source, key in ((text, None), (f"value = {text}", "value")):
        try:
            table = tomli.loads(source)
        except (ValueError, RecursionError):
            continue
        if key is None or list(table) == [key]:
            return table[key] if key else table or None
    return text


def _raw_text(value: object) -> str:
    if isinstance(value, Mapping) and value:
        return "\n".join(as_lines(value))
    if isinstance(value, str) and _parsed(value) == value:
        return value
    return "" if value is None else as_toml(value)
