"""Lists the public names. Run it to pin them in tests/release/api.txt; docs/api.md shows them."""

import enum
import inspect
import pkgutil
from functools import cached_property
from importlib import import_module
from pathlib import Path
from types import FunctionType, MethodType
from typing import NamedTuple, Protocol

import click

import tirant
from tirant._records.watching import Watched
from tirant.formats import fields_of
from tirant.plugin import Record
from tirant_cli.main import cli

PLUGINS = Path(__file__).parent.parent / "plugins"
PINNED = PLUGINS.parent / "tests" / "release" / "api.txt"

# Other modules of the core need these, so they have no underscore; they are not promised.
INTERNAL = {
    "Calculation": {
        "__init__",
        "adopt",
        "follows_forces",
        "run",
        "recalled",
        "recover",
        "parameter",
        "run_once",
        "close_section",
    },
    "CheckResult": {"__init__"},
    "Combination": {"__init__", "expression", "is_sum"},
    "Engine": {"inheriting", "kind_of"},
    "Formula": {"__init__", "arguments"},
    "MemberResult": {"__init__", "for_member"},
    "Report": {"__init__"},
    "Ruleset": {"__init__", "overridden", "overrides", "parameter_names", "combined_actions"},
    "Session": {"prepare", "raise_problems", "unused_defaults"},
    "Verdicts": {"code_of"},
}


class Entry(NamedTuple):
    module: str
    name: str
    signature: str
    summary: str


def public_modules():
    core = (m.name for m in pkgutil.iter_modules(tirant.__path__) if not m.name.startswith("_"))
    plugins = sorted(path.parent.name for path in PLUGINS.glob("*/*/__init__.py"))
    names = ["tirant", *(f"tirant.{name}" for name in core), *plugins]
    return [module for module in map(import_module, names) if getattr(module, "__all__", ())]


def entries():
    """Each public name of each module and, at its first mention, the members of each class."""
    described = set()
    for module in public_modules():
        for name in module.__all__:
            thing = getattr(module, name)
            yield Entry(module.__name__, name, _signature(thing), _summary(thing))
            if inspect.isclass(thing) and thing not in described:
                described.add(thing)
                for member, value in _members(thing):
                    yield Entry(
                        module.__name__, f"{name}.{member}", _signature(value), _summary(value)
                    )


def _members(cls):
    hidden = INTERNAL.get(cls.__name__, set())
    bases = [base for base in cls.__mro__ if base.__module__.startswith("tirant")]
    # What a public base class declares is listed with that class.
    exported = {id(getattr(m, name)) for m in public_modules() for name in m.__all__}
    own = [base for base in bases if base is cls or id(base) not in exported]
    inherited = {name for base in bases if base not in own for name in vars(base)}
    found = {}
    for base in reversed(own):
        found |= vars(base)
    # A field whose reads are watched is in the signature already.
    for name, value in (pair for pair in found.items() if not isinstance(pair[1], Watched)):
        is_operator = name in ("__call__", "__getitem__")
        if (is_operator or not name.startswith("_")) and name not in hidden | inherited:
            yield name, getattr(cls, name) if isinstance(value, classmethod) else value


def _signature(thing):
    if inspect.isclass(thing) and issubclass(thing, Record):
        specs = fields_of(thing).values() if thing is not Record else ()
        names = [spec.name if spec.required else f"{spec.name}=…" for spec in specs]
        return f"(*, {', '.join(names)})" if names else ""
    if not (inspect.isfunction(thing) or inspect.ismethod(thing) or _is_made_by_users(thing)):
        return ""
    bare = [
        p.replace(annotation=p.empty, default=p.empty if p.default is p.empty else ...)
        for p in inspect.signature(thing).parameters.values()
        if p.name != "self"
    ]
    return str(inspect.Signature(bare)).replace("Ellipsis", "…")


def _is_made_by_users(thing):
    if not inspect.isclass(thing) or issubclass(thing, enum.Enum) or Protocol in thing.__bases__:
        return False
    ours = (base for base in thing.__mro__ if base.__module__.startswith("tirant"))
    has_own = any({"__init__", "__new__"} & vars(base).keys() for base in ours)
    return has_own and "__init__" not in INTERNAL.get(thing.__name__, ())


def _summary(thing):
    if isinstance(getattr(thing, "title", None), str):
        return f"{thing.title}."
    is_documented = isinstance(thing, type | FunctionType | MethodType | property | cached_property)
    text = thing.__doc__ or "" if is_documented else ""
    return " ".join(text.strip().split("\n\n")[0].split())


def surface():
    lines = [f"{entry.module}.{entry.name}{entry.signature}" for entry in entries()]
    lines += [f"hook tirant_{name}" for name in tirant.Engine().registries()]
    return lines + list(command_lines())


def command_lines():
    context = click.Context(cli)
    for name in cli.list_commands(context):
        flags = [flag for p in cli.get_command(context, name).params for flag in p.opts]
        yield f"command {name} {' '.join(sorted(flags))}"


if __name__ == "__main__":
    PINNED.write_text("".join(f"{line}\n" for line in surface()), encoding="utf-8")
