"""Tests as data: the `expect` tables and `[[refused]]` jobs of a file."""

from typing import TYPE_CHECKING

from tirant.plugin import lazy_exports

if TYPE_CHECKING:
    from tirant_testing.cases import Case, CaseFile, cases_in, files_under, holds_cases
else:
    __getattr__ = lazy_exports(__name__, "cases")

__all__ = ["Case", "CaseFile", "cases_in", "files_under", "holds_cases"]
