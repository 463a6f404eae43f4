"""Entries that plugins add to catalogues, and the actions that their rulesets declare."""

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Self

from tirant._files.documents import Document
from tirant._loading.rules import read_actions
from tirant._records.readers import as_table
from tirant._text.errors import InputError
from tirant._text.quantities import fold


class Datum(NamedTuple):
    """A named entry that a plugin adds to a catalogue: a section, a material or a bolt.

    It joins the `family`, new or not, that `find` chooses among.
    """

    catalogue: str
    name: str
    value: object
    family: str = ""

    @classmethod
    def deferred(cls, catalogue: str, name: str, load: Callable[[], Iterable["Datum"]]) -> Self:
        """Many entries, which `load` gives when the catalogue is first searched."""
        return cls(catalogue, name, _Deferred(load))


class _Deferred(NamedTuple):
    load: Callable[[], Iterable[Datum]]


def entries_of(catalogue: str, data: Iterable[Datum]) -> list[Datum]:
    """The entries of one catalogue. A name that is given twice stands for neither."""
    entries: list[Datum] = []
    for datum in data:
        if datum.catalogue == catalogue:
            entries += datum.value.load() if isinstance(datum.value, _Deferred) else [datum]
    keys = [fold(entry.name) for entry in entries]
    counts = Counter(keys)
    return [entry for entry, key in zip(entries, keys, strict=True) if counts[key] == 1]


def declared_actions(rulesets: Iterable[Path]) -> dict[str, str]:
    """The actions of some ruleset files and of their parts, found without resolving them."""
    actions: dict[str, str] = {}
    for folder in sorted({path.parent for path in rulesets}):
        for path in sorted([*folder.glob("*.toml"), *folder.glob("*/*.toml")]):
            # A faulty file is reported to the job that names it.
            with suppress(InputError, OSError):
                if b"actions" in path.read_bytes():
                    actions |= read_actions(as_table(Document.read(path).data.get("actions", {})))
    return actions
