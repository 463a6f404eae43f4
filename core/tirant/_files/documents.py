"""A parsed TOML or JSON file that can still name the line of any key."""

import re
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import tomli

from tirant._files.disk import decode, file_error, read_bytes
from tirant._files.lines import TEXT_OR_COMMENT, key_lines
from tirant._text.errors import InputError, KeyPath, quoted
from tirant._text.messages import Message

DEEPEST_NESTING = 32

_NESTED = (dict, list)
_TYPOGRAPHY = {"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-"}
# Only faulty files need these patterns, so they are compiled on use.
_STRAY = f"(?s){TEXT_OR_COMMENT}|[{''.join(_TYPOGRAPHY)}]"
_QUOTED = f"(?s){TEXT_OR_COMMENT}"
_LAST_COMMA = r",\s*[\]}]"
# A value with a letter in it that is neither a keyword nor a number: 350 kN, S235, 2 L 70x7.
_UNQUOTED = (
    r"[=:]\s*+(?!(?:true|false|null|-?[\d.]+[eE][-+]?\d+)\s*(?:[,}]|$))"
    r"(-?[\d. ]*+[^\W\d_][\w/ .°-]*?|-?[\d. ]++°\w?)\s*(?:[,}]|\"\"$|$)"
)


class Document:
    """Tables of raw values, from a file or from Python."""

    def __init__(
        self, data: Mapping[str, Any], path: Path | None = None, content: bytes = b""
    ) -> None:
        self.data = data
        self.path = path
        self.content = content

    def __repr__(self) -> str:
        return f"<{self.path or 'data'}: {', '.join(map(str, self.data))}>"

    @classmethod
    def read(cls, path: Path) -> "Document":
        """Read and parse a file."""
        return cls.parse(read_bytes(path), path)

    @classmethod
    def parse(cls, content: bytes, path: Path) -> "Document":
        """Parse the content of `path`: JSON if its name ends in .json, else TOML."""
        text = decode(content, path)
        if any(character in text for character in _TYPOGRAPHY):
            text = re.sub(_STRAY, lambda found: _TYPOGRAPHY.get(found[0], found[0]), text)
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
        if not text.strip():
            return {}
        # Python 3.13 points at the comma, and earlier releases at the bracket.
        comma = text.rfind(",", 0, error.pos + 1)
        found = re.compile(_LAST_COMMA).match(text, comma) if comma >= 0 else None
        if found and found.end() > error.pos:
            line = text.count("\n", 0, comma) + 1
            cause = Message("JSON allows no comma after the last item.")
            raise file_error(f"{path}:{line}", cause, Message("Remove it.")) from None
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
    cause, remedy = _usual_slip(text.split("\n")[line - 1]) or (
        Message("This line cannot be parsed ({detail}).", detail=detail),
        Message("Check its quotes, commas and brackets, and that no key is repeated."),
    )
    return file_error(f"{path}:{line}", cause, remedy)


def _usual_slip(line: str) -> tuple[Message, Message] | None:
    """The cause and the remedy, if a line that cannot be parsed shows a common mistake."""
    bare = re.sub(_QUOTED, '""', line)
    if re.search("[\u2018\u2019\u201c\u201d\u201e\u00ab\u00bb]", bare):
        return Message("This line has curly quotes."), Message(
            'Replace them with straight quotes: ".'
        )
    if bare.lstrip().startswith("```"):
        return Message("This line is a Markdown fence."), Message("Remove it.")
    if bare.lstrip().startswith(("//", "/*")):
        return Message("This is not a comment here."), Message("TOML uses #, and JSON has none.")
    if found := re.search(r"[=:]\s*(-?\d+),(\d+)", bare):
        return (
            Message(
                "{number} has a decimal comma outside quotes.", number=",".join(found.groups())
            ),
            Message("Write {number}, or put it in quotes.", number=".".join(found.groups())),
        )
    if found := re.search(r"[=:]\s*(True|TRUE|False|FALSE)\b", bare):
        cause = Message("{text} is not in lower case.", text=found[1])
        return cause, Message("Write it as {example}.", example=found[1].lower())
    if found := re.search(_UNQUOTED, bare):
        cause = Message("{text} is not in quotes.", text=found[1])
        return cause, Message("Write it as {example}.", example=quoted(found[1]))
    if re.search(r'"[^"]*\\[^"\\btnfr][^"]*"', line):
        return Message("A backslash starts an escape here."), Message("Write a path with /.")
    return None


def _is_deeper(value: object, levels: int) -> bool:
    layer: list[Any] = [value] if isinstance(value, _NESTED) else []
    for _ in range(levels):
        lists = (own.values() if isinstance(own, dict) else own for own in layer)
        if not (layer := [item for items in lists for item in items if isinstance(item, _NESTED)]):
            break
    return bool(layer)
