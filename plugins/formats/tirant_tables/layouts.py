"""The layouts of exports that need no `columns`."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import tomli

from tirant_tables.headings import name_key


class Layout(NamedTuple):
    """One program's table. Any of `keys` heads the ids; `combined` tells the rows to take."""

    program: str
    keys: Sequence[str]
    columns: Mapping[str, str]
    combined: Mapping[str, str]
    id_pattern: str = ""
    case_pattern: str = ""
    compression_positive: bool = False

    def key_in(self, headers: Sequence[str]) -> str | None:
        """The header of the ids, if a table has it."""
        keys = set(map(name_key, self.keys))
        return next((header for header in headers if name_key(header) in keys), None)


@cache
def layouts() -> list[Layout]:
    """Those that are known."""
    text = Path(__file__).with_suffix(".toml").read_text(encoding="utf-8")
    return [Layout(**table) for table in tomli.loads(text)["layout"]]
