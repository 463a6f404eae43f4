"""Runs the `expect` tables and `[[refused]]` jobs of a file from any test framework."""

from tirant_testing import Case, cases_in, holds_cases

__all__ = ["Case", "cases_in", "holds_cases"]
