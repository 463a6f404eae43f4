"""What a plugin needs to check tables of members as columns. Importing it loads NumPy."""

from tirant._columns.columns import Array, column, factorise, partition, pick
from tirant._columns.replay import Replay
from tirant._columns.results import BulkResults, Verdicts
from tirant._columns.runs import MOST_FAULTS, BulkRun, Rows
from tirant._columns.screening import screen
from tirant._columns.shared_runs import SharedRun
from tirant._columns.stacking import Stack, stack
from tirant._columns.varied import varied

__all__ = [
    "MOST_FAULTS",
    "Array",
    "BulkResults",
    "BulkRun",
    "Replay",
    "Rows",
    "SharedRun",
    "Stack",
    "Verdicts",
    "column",
    "factorise",
    "partition",
    "pick",
    "screen",
    "stack",
    "varied",
]
