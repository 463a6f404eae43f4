"""Finds the line of each key in TOML or JSON that has already been parsed."""

import re
from collections.abc import Iterator

from tirant._text.errors import KeyPath

TEXT_OR_COMMENT = (
    r'"""(?:[^\\]|\\.)*?"{3,5}|' r"'''.*?'{3,5}|" r'"(?:[^"\\\n]|\\.)*"|' r"'[^'\n]*'|#[^\n]*"
)
_TOKEN = TEXT_OR_COMMENT + r"|[\[\]{}=:,.\n]|[^\s\[\]{}=:,.\"'#]+"


def key_lines(text: str) -> dict[KeyPath, int]:
    """The first line of each table, key and list item."""
    return _Scanner(text).scan()


class _Scanner:
    def __init__(self, text: str) -> None:
        self._tokens = self._tokenise(text)
        self._token, self._line = "", 1
        self._lines: dict[KeyPath, int] = {}
        self._last_item: dict[KeyPath, int] = {}
        self._advance()

    def scan(self) -> dict[KeyPath, int]:
        table: KeyPath = ()
        while self._skip("\n"):
            if self._token == "{":
                self._value(())
            elif self._token == "[":
                table = self._header()
            else:
                self._pair(table)
        return self._lines

    @staticmethod
    def _tokenise(text: str) -> Iterator[tuple[str, int]]:
        line = 1
        for found in re.finditer(_TOKEN, text, re.DOTALL):
            if not found[0].startswith("#"):
                yield found[0], line
            line += found[0].count("\n")

    def _advance(self) -> None:
        self._token, self._line = next(self._tokens, ("", self._line))

    def _skip(self, *tokens: str) -> str:
        while self._token in tokens:
            self._advance()
        return self._token

    def _header(self) -> KeyPath:
        self._advance()
        is_list = self._token == "["
        self._skip("[")
        path = self._key(())
        if is_list:
            self._last_item[path] = self._last_item.get(path, -1) + 1
            path += (self._last_item[path],)
            self._lines[path] = self._line
        self._skip("]")
        return path

    def _key(self, path: KeyPath) -> KeyPath:
        while True:
            path += (self._token.strip("\"'"),)
            self._lines.setdefault(path, self._line)
            self._advance()
            if self._token != ".":
                return path
            self._advance()
            if path in self._last_item:
                path += (self._last_item[path],)

    def _pair(self, table: KeyPath) -> None:
        path = self._key(table)
        self._skip("=", ":", "\n")
        self._value(path)

    def _value(self, path: KeyPath) -> None:
        self._lines.setdefault(path, self._line)
        opening = self._token
        self._advance()
        if opening not in ("[", "{"):
            while self._token not in ("", "\n", ",", "]", "}"):
                self._advance()
            return
        position = 0
        while self._skip("\n", ",") not in ("", "]", "}"):
            if opening == "{":
                self._pair(path)
            else:
                self._value((*path, position))
                position += 1
        self._advance()
