"""Finds the installed plugins.

`importlib.metadata` takes longer to import than a small job takes to check. Plain folders of
`.dist-info` are therefore read here, and it is asked about any other sort of installation.
"""

import os
import re
import sys
from collections.abc import Iterator
from functools import reduce
from importlib import import_module
from importlib.machinery import PathFinder
from pathlib import Path
from typing import NamedTuple

from tirant._plugins.hooks import PROJECT
from tirant._version import VERSION

_HEADING = f"[{PROJECT}]"
_GIVE_WAY = ("aisc",)
"""Built-in plugins whose names the first release left free for others to take."""


class EntryPoint(NamedTuple):
    """A plugin that is not yet imported. `target` is `module` or `module:object`."""

    name: str
    target: str
    version: str
    is_built_in: bool

    def load(self) -> object:
        """Import it."""
        module, _, path = self.target.partition("[")[0].partition(":")
        return reduce(getattr, filter(None, path.strip().split(".")), import_module(module.strip()))


class _UnusualError(Exception):
    """The installation is one that only `importlib.metadata` reads."""


def installed_plugins() -> list[EntryPoint]:
    """The entry points of Tirant's group, by name."""
    try:
        entries = list(_in_folders())
    except (_UnusualError, OSError, ValueError):
        entries = list(_from_importlib())
    taken = {entry.name for entry in entries if not entry.is_built_in}.intersection(_GIVE_WAY)
    return sorted(entry for entry in entries if not (entry.is_built_in and entry.name in taken))


def _from_importlib() -> Iterator[EntryPoint]:
    from importlib.metadata import entry_points

    for entry in entry_points(group=PROJECT):
        name, version = (entry.dist.name, entry.dist.version) if entry.dist else ("", VERSION)
        yield EntryPoint(entry.name, entry.value, version, name == PROJECT)


def _in_folders() -> Iterator[EntryPoint]:
    if any(hasattr(each, "find_distributions") for each in sys.meta_path if each is not PathFinder):
        raise _UnusualError
    seen = set()
    for folder in dict.fromkeys(sys.path):
        for child in _metadata_in(folder or "."):
            # Of two copies of one distribution, the first on the path is the one that is imported.
            name = child.rpartition(".")[0].partition("-")[0].lower().replace(".", "_")
            if name not in seen:
                seen.add(name)
                yield from _declared_in(f"{folder or '.'}/{child}", name == PROJECT)


def _metadata_in(folder: str) -> list[str]:
    if str(folder).lower().endswith(".egg"):
        raise _UnusualError
    try:
        children = os.listdir(folder)  # noqa: PTH208
    except FileNotFoundError:
        return []
    return [child for child in children if child.lower().endswith((".dist-info", ".egg-info"))]


def _declared_in(metadata: str, is_built_in: bool) -> Iterator[EntryPoint]:
    try:
        with open(f"{metadata}/entry_points.txt", "rb", buffering=0) as file:  # noqa: PTH123
            text = file.read().decode()
    except (FileNotFoundError, NotADirectoryError):
        return
    if _HEADING not in text:
        return
    headers = Path(metadata, "METADATA").read_text(encoding="utf-8").partition("\n\n")[0]
    version = re.search(r"^Version: *(\S+)$", headers, re.MULTILINE)
    if version is None:
        raise _UnusualError
    heading = ""
    for line in map(str.strip, text.splitlines()):
        if line.startswith("["):
            heading = line
        elif heading == _HEADING and line and not line.startswith("#"):
            name, target = line.split("=", 1)
            yield EntryPoint(name.strip(), target.strip(), version[1], is_built_in)
