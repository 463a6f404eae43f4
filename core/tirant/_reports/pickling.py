"""Pickles a report, so that it can come back from another process."""

import inspect
import io
import pickle
import sys
from functools import partial
from importlib import import_module
from types import FunctionType, MappingProxyType, MethodType
from typing import Any, NoReturn

from tirant._loading.effects import LoadCase
from tirant._records.readers import Scope
from tirant._records.records import Record, fields_of
from tirant._verification.results import MemberResult
from tirant._verification.working import Step


def pickled(parts: object) -> bytes:
    """What was left to work out on demand is worked out, as the run does not travel with it."""
    file = io.BytesIO()
    _Pickler(file).dump(parts)
    return file.getvalue()


def constant(value: object) -> Any:
    """A function that gives `value`, and can be pickled."""
    return partial(_itself, value)


class _Pickler(pickle.Pickler):
    def reducer_override(self, item: Any) -> Any:
        if isinstance(item, Record):
            # A field counts as given unless it is the very object that is its default.
            defaults = {spec.name: spec.default for spec in fields_of(type(item)).values()}
            given = {
                k: v for k, v in vars(item).items() if k not in defaults or v is not defaults[k]
            }
            return _record, (type(item), given)
        if isinstance(item, MemberResult):
            _ = item.detail
        elif isinstance(item, Step):
            return Step, tuple(item._replace(trace=constant(item.trace())))
        elif isinstance(item, LoadCase) and item.solve:
            return LoadCase, tuple(item._replace(solve=partial(_left_behind, "The analysis")))
        elif isinstance(item, MappingProxyType):
            return dict, (dict(item),)
        elif isinstance(item, Scope):
            return Scope, (dict(item.units),)
        elif isinstance(item, FunctionType | MethodType):
            return _reduced_function(item)
        return NotImplemented


def _reduced_function(function: Any) -> Any:
    module, name = function.__module__, function.__qualname__
    named = getattr(sys.modules.get(module), name, None)
    if named is function or isinstance(getattr(function, "__self__", None), type):
        return NotImplemented
    if getattr(named, "function", None) is function:
        return _declared, (module, name)
    if not inspect.signature(function).parameters:
        return constant, (function(),)
    return partial, (_left_behind, name)


def _itself(value: object) -> object:
    return value


def _record(cls: type[Record], given: dict[str, object]) -> Record:
    item = cls.__new__(cls)
    vars(item).update({spec.name: spec.default for spec in fields_of(cls).values()} | given)
    return item


def _declared(module: str, name: str) -> object:
    """The function behind a check, a stage or a formula."""
    return getattr(import_module(module), name).function


def _left_behind(name: str, *arguments: object) -> NoReturn:
    raise RuntimeError(f"{name} stayed in the process that made this report")
