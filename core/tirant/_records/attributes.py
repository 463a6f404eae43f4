"""Makes a class a frozen attrs class, but only when something asks attrs about it.

attrs compiles code for each class, which would take a twentieth of a command's start.
"""

from collections.abc import Mapping
from inspect import get_annotations
from typing import Any

import attrs

_DESCRIPTION = "__attrs_attrs__"
_DECLARATION = type(attrs.field())

Metadata = Mapping[Any, Any]


class _Undescribed:
    """Stands where attrs keeps the fields of a class. Reading it has attrs put them there."""

    def __init__(self, cls: type, declared: dict[str, Any]) -> None:
        self._cls = cls
        self.declared = declared

    def __get__(self, item: object, owner: type) -> object:
        attrs.frozen(
            these=self.declared,
            kw_only=True,
            init=False,
            eq=False,
            repr=False,
            slots=False,
            auto_detect=False,
        )(self._cls)
        return vars(self._cls)[_DESCRIPTION]


def declare(cls: type) -> None:
    """Take each `attrs.field` in the body of a class for one of its fields."""
    declared = {name: own for name, own in vars(cls).items() if type(own) is _DECLARATION}
    for name in declared:
        delattr(cls, name)
    if "__setattr__" in vars(cls):
        raise ValueError(f"{cls.__name__} is frozen, and cannot have a __setattr__")
    annotated = get_annotations(cls)
    if declared.keys() <= annotated.keys():
        # To attrs, any other annotation but a ClassVar is a field too: one without metadata.
        others = (name for name in annotated if name not in declared)
        declared |= {
            name: attrs.field() for name in others if "ClassVar" not in str(annotated[name])
        }
    setattr(cls, _DESCRIPTION, _Undescribed(cls, declared))


def own_fields(cls: type) -> dict[str, Metadata]:
    """The metadata of the fields that a class adds. One that declares nothing is its base."""
    description = vars(_declaring(cls)).get(_DESCRIPTION, ())
    if isinstance(description, _Undescribed):
        return {name: own.metadata for name, own in description.declared.items()}
    return {own.name: own.metadata for own in description if not own.inherited}


def all_fields(cls: type) -> dict[str, Metadata]:
    """The same with those that it inherits, in the order of `attrs.fields`."""
    if (declaring := _declaring(cls)) is object:
        raise attrs.exceptions.NotAnAttrsClassError(f"{cls.__name__} lacks its @record")
    fields: dict[str, Metadata] = {}
    for own in filter(None, map(own_fields, reversed(declaring.__mro__))):
        fields = {name: fields[name] for name in fields if name not in own} | own
    return fields


def _declaring(cls: type) -> type:
    return next((base for base in cls.__mro__ if _DESCRIPTION in vars(base)), object)
