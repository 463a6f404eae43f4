"""Tests as data: the `expect` tables and `[[refused]]` jobs of a file."""

from tirant_testing.cases import Case, CaseFile, cases_in, files_under, holds_cases

__all__ = ["Case", "CaseFile", "cases_in", "files_under", "holds_cases"]
