"""Entries that plugins add to catalogues, and the actions that their rulesets declare."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Self

from tirant._files.documents import Document
from tirant._loading.rules import read_actions
from tirant._records.readers import as_table
from tirant._text.errors import InputError
from tirant._text.quantities import fold
from tirant._text.unpacking import unpacks_to


@unpacks_to(3)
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

    @classmethod
    def matching(
        cls,
        catalogue: str,
        pattern: str,
        read: Callable[[str], object | None],
        families: Callable[[], Mapping[str, Sequence[str]]] = dict,
    ) -> Self:
        """The entries and the families whose folded names start as the regular `pattern` does.

        `read` gives the entry of such a name, or None. `families` lists the names in each family.
        Neither is called for any other name, so a job that names none loads nothing.
        """
        return cls(catalogue, pattern, _Matching(pattern, read, families))


class _Deferred(NamedTuple):
    load: Callable[[], Iterable[Datum]]


class _Matching(NamedTuple):
    pattern: str
    read: Callable[[str], object | None]
    families: Callable[[], Mapping[str, Sequence[str]]]

    def answers(self, name: str) -> bool:
        return re.match(self.pattern, fold(name)) is not None


class Catalogue(Mapping[str, object]):
    """What plugins add to one catalogue. Looking a name up loads no more than it needs.

    Names ignore case and spacing. A listed one comes before any pattern. Otherwise, one that has
    two meanings stands for neither.
    """

    def __init__(self, name: str, data: Iterable[Datum]) -> None:
        own = [datum for datum in data if datum.catalogue == name]
        self._matching = [datum.value for datum in own if isinstance(datum.value, _Matching)]
        listed: list[Datum] = []
        for datum in (each for each in own if not isinstance(each.value, _Matching)):
            listed += datum.value.load() if isinstance(datum.value, _Deferred) else [datum]
        keys = [fold(entry.name) for entry in listed]
        counts = Counter(keys)
        self._listed = {k: entry for k, entry in zip(keys, listed, strict=True) if counts[k] == 1}

    def __getitem__(self, name: str) -> object:
        if entry := self._listed.get(fold(name)):
            return entry.value
        meanings = [each.read(fold(name)) for each in self._matching if each.answers(name)]
        meanings = [value for value in meanings if value is not None]
        if len(meanings) != 1:
            raise KeyError(name)
        return meanings[0]

    def __iter__(self) -> Iterator[str]:
        yield from self.listed
        for each in self._matching:
            names = (name for family in each.families().values() for name in family)
            yield from (name for name in names if fold(name) not in self._listed)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    @property
    def listed(self) -> list[str]:
        """The names that are not read by a pattern."""
        return [entry.name for entry in self._listed.values()]

    def families(self, sought: str | None = None) -> dict[str, list[str]]:
        """The names in each family; given a name, in at least those that it may stand for."""
        families: dict[str, list[str]] = {}
        for entry in self._listed.values():
            if entry.family:
                families.setdefault(entry.family, []).append(entry.name)
        for each in self._matching:
            if sought is None or each.answers(sought):
                for family, names in each.families().items():
                    families.setdefault(family, []).extend(names)
        return families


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
