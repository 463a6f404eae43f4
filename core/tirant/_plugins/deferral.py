"""Lets a plugin keep its modules unloaded until a job names something in them."""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import TypeVar

F = TypeVar("F", bound=Callable[..., object])

_MARK = "_tirant_starts"


def deferred(*starts: str) -> Callable[[F], F]:
    """Have a hook called only when a name that begins with one of `starts` is looked up.

    The hook imports what it gives. Each of its names must begin with one of `starts`.
    """

    def mark(hook: F) -> F:
        setattr(hook, _MARK, starts or ("",))
        return hook

    return mark


def starts_of(hook: object) -> tuple[str, ...]:
    """How the names of a deferred hook begin. Any other hook has none."""
    return getattr(hook, _MARK, ())


def lazy_exports(package: str, *modules: str) -> Callable[[str], object]:
    """A package's `__getattr__`: a name of `__all__` comes from the first module that has it.

    The `modules` are inside the package; one whose name starts with a dot is beside it.
    """

    def exported(name: str) -> object:
        own = vars(sys.modules[package])
        for module in modules if name in own["__all__"] else ():
            names = vars(import_module(f".{module}", package))
            if name in names:
                return own.setdefault(name, names[name])
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return exported
