"""Bad input: what is wrong, where it is, and what to do about it."""

import re
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from typing import NamedTuple

from tirant._text.messages import ENGLISH, Language, Message
from tirant._text.unpacking import unpacks_to

KeyPath = tuple[str | int, ...]

_LOOKALIKES = str.maketrans("oil", "011")
_SIZE = r"[0-9]+(?:\.[0-9]+)?"
_LONGEST_QUOTE = 80
_LONGEST_LIST = 24
_MOST_CHOICES, _CHOICES_OF_MANY = 64, 8


@unpacks_to(5)
class Problem(NamedTuple):
    """One fault in the input. `field` is a dotted name, or the keys that lead to it."""

    field: str | KeyPath
    cause: Message
    remedy: Message
    member: str | None = None
    place: Message | str | None = None
    display: str = ENGLISH.display

    @property
    def located(self) -> bool:
        """Whether its field and place are final. Data from Python has the empty place."""
        return self.place is not None

    @property
    def path(self) -> KeyPath:
        """The keys and list positions that lead to the field."""
        if isinstance(self.field, str):
            return tuple(self.field.split(".")) if self.field else ()
        return self.field

    def text(self, language: Language = ENGLISH) -> str:
        """The place, the member, the field, the cause and the remedy, on one line."""
        language = language.displaying(self.display)
        steps = (f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in self.path)
        parts = [
            language.text(self.place) if isinstance(self.place, Message) else self.place,
            self.member and language.text(Message("member {id}", id=self.member)),
            "".join(steps).removeprefix("."),
            f"{language.text(self.cause)} {language.text(self.remedy)}",
        ]
        return language.text(Message(": ")).join(part for part in parts if part)


class InputError(ValueError):
    """The input was refused. `problems` holds every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(problem.text() for problem in self.problems)

    def under(self, *keys: str | int) -> "InputError":
        """The same faults, seen from the table that holds `keys`."""
        return InputError(
            *(p if p.located else p._replace(field=keys + p.path) for p in self.problems)
        )


def refusal(cause: Message, remedy: Message, field: str | KeyPath = ()) -> InputError:
    """An error with one problem, to raise."""
    return InputError(Problem(field, cause, remedy))


class Problems(list[Problem]):
    """Gathers faults, so that the user sees them all at once."""

    def gathering(self, *keys: str | int) -> AbstractContextManager[None]:
        """Keep the faults that the block raises, under `keys`, and go on."""
        return _Gathering(self, keys)

    def raise_any(self) -> None:
        """Raise the faults gathered so far, each once."""
        if self:
            raise InputError(*dict.fromkeys(self))


class _Gathering:
    """A class costs a third of what a generator does, and every field of a job passes here."""

    __slots__ = ("_keys", "_problems")

    def __init__(self, problems: Problems, keys: KeyPath) -> None:
        self._problems = problems
        self._keys = keys

    def __enter__(self) -> None:
        pass

    def __exit__(self, sort: object, error: BaseException | None, trace: object) -> bool | None:
        if not isinstance(error, InputError):
            return None
        self._problems.extend(error.under(*self._keys).problems)
        return True


def quoted(raw: object) -> str:
    """A user's value as an error shows it, cut short if it is long."""
    if raw is None:
        return "null"
    if isinstance(raw, bool):
        return str(raw).lower()
    if isinstance(raw, int) and raw.bit_length() > 1000:
        return "…"
    text = f'"{raw}"' if isinstance(raw, str) else str(raw)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def some_of(names: Sequence[str], count: int | None = None) -> Message:
    """The first few of `count` names, by default all that are given, and how many are left."""
    shown = list(names[:_LONGEST_LIST])
    rest = (len(names) if count is None else count) - len(shown)
    if not rest:
        return Message("{names}", names=shown)
    return Message("{ids} and {count} more", ids=shown, count=rest)


def nearest(name: object, known: Iterable[str]) -> Message:
    """The remedy for an unknown name: the nearest known ones, or the list if none is near."""
    from difflib import SequenceMatcher

    def likeness(candidate: str) -> float:
        return SequenceMatcher(None, wanted, _skeleton(candidate)).ratio()

    wanted = _skeleton(str(name)[:_LONGEST_QUOTE])
    names = list(known)
    ranked = sorted(((likeness(n), n) for n in names), key=lambda pair: -pair[0])
    close = [n for score, n in ranked[:3] if score >= max(0.6, ranked[0][0] - 0.1)]
    if neighbours := _neighbours(str(name)[:_LONGEST_QUOTE], names):
        close = neighbours
    if close:
        return Message("Did you mean {names}?", names=close)
    if not names:
        return Message("Remove it.")
    if len(names) > _MOST_CHOICES:
        names = [*(n for _, n in ranked[:_CHOICES_OF_MANY]), "…"]
    return Message("Use one of: {names}.", names=names)


def _neighbours(name: str, known: list[str]) -> list[str]:
    """Among names that differ only in their sizes, such as M20 and M22, the closest in size."""

    def parts(text: str) -> tuple[str, list[float]]:
        compact = re.sub(r"\s", "", text.casefold())
        return re.sub(_SIZE, "#", compact), [float(size) for size in re.findall(_SIZE, compact)]

    pattern, wanted = parts(name)
    distances = {
        candidate: sum(abs(a - b) / (a + b + 1) for a, b in zip(wanted, sizes, strict=True))
        for candidate, (shape, sizes) in zip(known, map(parts, known), strict=True)
        if wanted and shape == pattern and len(sizes) == len(wanted)
    }
    return sorted(distances, key=distances.__getitem__)[:3] if len(distances) > 3 else []


def _skeleton(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.casefold()).translate(_LOOKALIKES)
