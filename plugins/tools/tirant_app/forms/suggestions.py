"""The names that a control offers as one types: sections, grades, bolts, rulesets."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from tirant import Engine, InputError
from tirant.analysis import KeyPath
from tirant.plugin import Count, Message, Reader, Scope, fold
from tirant.reporting import Language
from tirant_app.forms.controls import Control, Sort

MOST_SUGGESTED = 60

_PIECES = re.compile(r"(\d{1,2})\s*[x×*]?\s*(?=[^\W\d])(.*)")


class Suggestion(NamedTuple):
    """A name, and what it stands for. Choosing a `family` lists its names."""

    value: str
    detail: str = ""
    family: bool = False


class Catalogue(NamedTuple):
    """What a reader lists: the names of each family, or of the one family that has no name."""

    families: dict[str, list[str]]
    details: dict[str, list[tuple[Message, object]]]


class Suggester:
    """Reads each catalogue once."""

    def __init__(self, engine: Engine, scope: Scope) -> None:
        self._engine, self._scope = engine, scope
        self.catalogue = cache(self._catalogue)
        self._has_names = cache(self._any_name)

    def serves(self, control: Control) -> bool:
        """Whether there is anything to suggest."""
        if control.sort not in (Sort.TEXT, Sort.NUMBER):
            return False
        return bool(control.options) or bool(control.reader and self._has_names(control.reader))

    def can_size(self, control: Control, path: KeyPath) -> bool:
        """Whether `find` can seek the field."""
        if control.reader is None or control.sort in (Sort.TABLE, Sort.ROWS, Sort.RAW):
            return False
        if isinstance(path[-1], int) or path[-1] == "material":
            return False
        if control.sort is Sort.NUMBER:
            return not self._has_names(control.reader)
        return isinstance(control.reader, Count) or self._has_names(control.reader)

    def suggest(self, control: Control, text: str, language: Language) -> list[Suggestion]:
        """Those that have all the words typed, the ones that start with them first."""
        if control.options:
            names = [
                Suggestion(name, self._title(control, name, language)) for name in control.options
            ]
            return _matching(names, text)
        if control.reader is None:
            return []
        families, details = self.catalogue(control.reader)
        pieces, rest = split_pieces(text) if "" not in families else ("", text)
        if not rest.strip() and "" not in families:
            return [Suggestion(f, f"{n[0]} … {n[-1]}", family=True) for f, n in families.items()]
        family = next((names for f, names in families.items() if f and fold(f) == fold(rest)), None)
        every = [Suggestion(name) for names in families.values() for name in names]
        found = [*map(Suggestion, family)] if family else _matching(every, rest)[:MOST_SUGGESTED]
        return [
            Suggestion(pieces + name, _area(details.get(name, []), pieces, language))
            for name, _, _ in found
        ]

    def _title(self, control: Control, name: str, language: Language) -> str:
        if control.key != "ruleset":
            return "" if (title := language.text(name)) == name else title
        with suppress(InputError):
            return language.text(self._engine.ruleset(name).title)
        return ""

    def _any_name(self, reader: Reader[Any]) -> bool:
        return bool(reader.listing("", self._scope)[1] or self._candidates(reader))

    def _candidates(self, reader: Reader[Any]) -> list[str]:
        try:
            return [candidate.name for candidate in reader.candidates(None, self._scope)]
        except InputError:
            return []

    def _catalogue(self, reader: Reader[Any]) -> Catalogue:
        _, rows = reader.listing("", self._scope)
        if not rows:
            return Catalogue({"": self._candidates(reader)}, {})
        groups = [str(row[0]) for row in rows]
        if self._accepts(reader, groups[0]):
            return Catalogue({"": groups}, {})
        catalogue = Catalogue({}, {})
        for group in groups:
            # A listing describes an entry, where a candidate has the name to write.
            names = [candidate.name for candidate in reader.candidates(group, self._scope)]
            titles, figures = reader.listing(group, self._scope)
            catalogue.families[group] = names
            for name, row in zip(names, figures, strict=False):
                catalogue.details[name] = list(zip(titles, row, strict=False))
        return catalogue

    def _accepts(self, reader: Reader[Any], name: str) -> bool:
        try:
            reader.read(name, self._scope)
        except InputError:
            return False
        return True


def split_pieces(name: str) -> tuple[str, str]:
    """`2 L 70x7` is "2 " and the name of one piece."""
    found = _PIECES.fullmatch(name.strip())
    return (f"{found[1]} ", found[2]) if found else ("", name)


def _matching(names: Sequence[Suggestion], text: str) -> list[Suggestion]:
    whole, words = fold(text), [fold(word) for word in text.split()]

    def rank(name: Suggestion) -> int:
        # L 70x7 is the usual way to write L 70x70x7.
        forms = (fold(name.value), re.sub(r"(?<!\d)(\d+)x\1x", r"\1x", fold(name.value)))
        if whole in forms:
            return 0
        if any(form.startswith(whole) for form in forms):
            return 1
        searched = " ".join((*forms, fold(name.detail)))
        return 2 if all(word in searched for word in words) else 3

    ranked = sorted(((rank(name), name) for name in names), key=lambda pair: pair[0])
    return [name for order, name in ranked if order < 3]


def _area(figures: Sequence[tuple[Message, object]], pieces: str, language: Language) -> str:
    """Of all that a listing gives, the area says the most."""
    for title, value in figures:
        symbol, _, unit = language.text(title).partition(" [")
        if symbol == "A" and isinstance(value, float):
            return f"{language.number(value * int(pieces or 1))} {unit.rstrip(']')}"
    return ""
