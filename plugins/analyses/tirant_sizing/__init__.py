"""Sizing: answers `find`, for any field of any kind."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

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
    return [Search("find", _size)]


def _size(session: Session, drafts: Sequence[Draft]) -> list[MemberResult]:
    from tirant_sizing.search import size

    return size(session, drafts)
