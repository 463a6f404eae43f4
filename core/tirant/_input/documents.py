"""A parsed TOML or JSON file that can still name the line of any key."""

import re
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import tomli

from tirant._input.files import decode, file_error, read_bytes
from tirant._input.lines import TEXT_OR_COMMENT, key_lines
from tirant._text.errors import InputError, KeyPath, Problem, quoted
from tirant._text.messages import Message

DEEPEST_NESTING = 32

_TYPOGRAPHY = {"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-"}
_STRAY = re.compile(f"{TEXT_OR_COMMENT}|[{''.join(_TYPOGRAPHY)}]", re.DOTALL)
_QUOTED = re.compile(TEXT_OR_COMMENT, re.DOTALL)


class Document:
    """Tables of raw values, from a file or from Python."""

    def __init__(
        self, data: Mapping[str, Any], path: Path | None = None, content: bytes = b""
    ) -> None:
        self.data = data
        self.path = path
        self.content = content

    @classmethod
    def read(cls, path: Path) -> "Document":
        """Parse a file: JSON if its name ends in .json, else TOML."""
        content = read_bytes(path)
        text = decode(content, path)
        if any(character in text for character in _TYPOGRAPHY):
            text = _STRAY.sub(lambda found: _TYPOGRAPHY.get(found[0], found[0]), text)
        try:
            data = (_json if path.suffix.lower() == ".json" else _toml)(text, path)
            too_deep = _is_deeper(data, DEEPEST_NESTING)
        except RecursionError:
            too_deep = True
        if too_deep:
            cause = Message("Tables or lists are nested over {most} deep.", most=DEEPEST_NESTING)
            raise file_error(path, cause, Message("Check the brackets."))
        return cls(data, path, content)

    @property
    def folder(self) -> Path:
        """Where the paths that the document names start from."""
        return self.path.parent if self.path else Path()

    def place(self, keys: KeyPath) -> str:
        """The file and line of a key, or of the nearest table around it."""
        if self.path is None:
            return ""
        while keys and keys not in self._lines:
            keys = keys[:-1]
        return f"{self.path}:{self._lines.get(keys, 1)}"

    def locate(self, error: InputError) -> InputError:
        """Give each fault its file and line, unless it has a place already."""
        return InputError(
            *(p if p.located else p._replace(place=self.place(p.path)) for p in error.problems)
        )

    @cached_property
    def _lines(self) -> dict[KeyPath, int]:
        return key_lines(decode(self.content, str(self.path)))


def _toml(text: str, path: Path) -> dict[str, Any]:
    try:
        return tomli.loads(text)
    except tomli.TOMLDecodeError as error:
        raise _syntax_error(path, text, error.lineno, error.msg) from None
    except ValueError:
        raise _number_too_long(path) from None


def _json(text: str, path: Path) -> dict[str, Any]:
    import json

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        table: dict[str, Any] = {}
        for key, value in pairs:
            if key in table:
                cause = Message("The key {key} is given twice in one table.", key=quoted(key))
                raise file_error(path, cause, Message("Keep one of the two."))
            table[key] = value
        return table

    try:
        data = json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise _syntax_error(path, text, error.lineno, error.msg) from None
    except InputError:
        raise
    except ValueError:
        raise _number_too_long(path) from None
    if not isinstance(data, dict):
        cause = Message("The file does not hold a table.")
        raise file_error(path, cause, Message('Write it as {"ruleset": ..., "member": [...]}.'))
    return data


def _number_too_long(path: Path) -> InputError:
    return file_error(path, Message("A number has too many digits."), Message("Shorten it."))


def _syntax_error(path: Path, text: str, line: int, detail: str) -> InputError:
    bare = _QUOTED.sub('""', text.split("\n")[line - 1])
    if re.search("[\u2018\u2019\u201c\u201d\u201e\u00ab\u00bb]", bare):
        cause = Message("This line has curly quotes.")
        remedy = Message('Replace them with straight quotes: ".')
    elif found := re.search(r"[=:]\s*(-?\d+),(\d+)", bare):
        cause = Message(
            "{number} has a decimal comma outside quotes.", number=",".join(found.groups())
        )
        remedy = Message("Write {number}, or put it in quotes.", number=".".join(found.groups()))
    elif found := re.search(r"[=:]\s*(-?\d[\d.]* *[A-Za-z°][\w/²³]*)\s*(?:[,}]|$)", bare):
        cause = Message("{text} is not in quotes.", text=found[1])
        remedy = Message("Write it as {example}.", example=quoted(found[1]))
    else:
        cause = Message("This line cannot be parsed ({detail}).", detail=detail)
        remedy = Message("Check its quotes, commas and brackets, and that no key is repeated.")
    return InputError(Problem("", cause, remedy, place=f"{path}:{line}"))


def _is_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    items = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(_is_deeper(item, levels - 1) for item in items)
