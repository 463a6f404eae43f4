"""Sizing: answers `find`, for any field of any kind."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from tirant import MemberResult
from tirant.analysis import Draft, Search, Session
from tirant.plugin import hookimpl, lazy_exports

if TYPE_CHECKING:
    from tirant_sizing.directives import choices, settled
else:
    __getattr__ = lazy_exports(__name__, "directives")

__all__ = ["choices", "settled"]


@hookimpl
def tirant_searches() -> Iterable[Search]:
    return [Search("find", _size, _size_rows)]


def _size(session: Session, drafts: Sequence[Draft]) -> list[MemberResult]:
    from tirant_sizing.search import size

    return size(session, drafts)


def _size_rows(session: Session, blocks: Iterable[Any], count: int) -> Any:
    from tirant_sizing.in_bulk import size_rows

    return size_rows(session, blocks, count)
