"""What a plugin needs to check tables of members as columns. Importing it loads NumPy."""

from tirant._bulk.columns import Array, column, factorise, pick
from tirant._bulk.results import BulkResults, Verdicts
from tirant._bulk.runs import MOST_FAULTS, BulkRun, Rows
from tirant._bulk.stacking import Stack, stack

__all__ = [
    "MOST_FAULTS",
    "Array",
    "BulkResults",
    "BulkRun",
    "Rows",
    "Stack",
    "Verdicts",
    "column",
    "factorise",
    "pick",
    "stack",
]
