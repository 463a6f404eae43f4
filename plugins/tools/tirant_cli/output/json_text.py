"""A streamed report as JSON text, in pieces of bounded size."""

import json
from collections.abc import Iterator
from itertools import islice
from typing import Any

MEMBERS_AT_ONCE = 500

_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def json_pieces(stream: dict[str, Any], members: int) -> Iterator[str]:
    """One piece for a small job. A large one states its verdict last, so a cut text has none."""
    if members <= MEMBERS_AT_ONCE:
        yield "".join(_pieces(stream))
    else:
        rest = {key: part for key, part in stream.items() if key != "status"}
        yield from _pieces(rest | {"status": stream["status"]})


def _pieces(stream: dict[str, Any]) -> Iterator[str]:
    for position, (key, part) in enumerate(stream.items()):
        yield f"{', ' if position else '{'}{_encode(key)}: "
        yield from _listed(part) if isinstance(part, Iterator) else [_encode(part)]
    yield "}\n"


def _listed(items: Iterator[Any]) -> Iterator[str]:
    yield "["
    separator = ""
    while some := list(map(_encode, islice(items, MEMBERS_AT_ONCE))):
        yield separator + ", ".join(some)
        separator = ", "
    yield "]"
