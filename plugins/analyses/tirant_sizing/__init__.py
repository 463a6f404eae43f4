"""Sizing: answers `find`, for any field of any kind."""

from collections.abc import Iterable, Sequence

from tirant import MemberResult
from tirant.analysis import Draft, Search, Session
from tirant.plugin import hookimpl

__all__: list[str] = []


@hookimpl
def tirant_searches() -> Iterable[Search]:
    return [Search("find", _size)]


def _size(session: Session, drafts: Sequence[Draft]) -> list[MemberResult]:
    from tirant_sizing.search import size

    return size(session, drafts)
