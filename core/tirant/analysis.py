"""What a plugin needs to add a table to jobs, and to make members from it."""

from tirant._engine.analyses import Analysis, Findings, Structure
from tirant._engine.session import Session
from tirant._input.drafts import Draft, Layer
from tirant._model.readers import as_table
from tirant._model.records import unknown_key
from tirant._text.errors import Problems

__all__ = [
    "Analysis",
    "Draft",
    "Findings",
    "Layer",
    "Problems",
    "Session",
    "Structure",
    "as_table",
    "unknown_key",
]
