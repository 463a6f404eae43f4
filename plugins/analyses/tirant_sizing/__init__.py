"""Sizing: answers `find`, for any field of any kind."""

from collections.abc import Iterable, Sequence

from tirant import MemberResult
from tirant.analysis import Draft, Search, Session
from tirant.plugin import hookimpl
from tirant_sizing.directives import choices, settled

__all__ = ["choices", "settled"]


@hookimpl
def tirant_searches() -> Iterable[Search]:
    return [Search("find", _size)]


def _size(session: Session, drafts: Sequence[Draft]) -> list[MemberResult]:
    from tirant_sizing.search import size

    return size(session, drafts)
