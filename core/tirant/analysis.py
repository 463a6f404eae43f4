"""What a plugin needs to add a table to jobs, and to make members from it."""

from tirant._engine.analyses import Analysis, Findings, Structure
from tirant._engine.session import Session
from tirant._input.drafts import Draft, Layer
from tirant._model.readers import PYTHON, as_table
from tirant._model.records import field_named, fields_of, unknown_key
from tirant._text.errors import KeyPath, Problems

__all__ = [
    "PYTHON",
    "Analysis",
    "Draft",
    "Findings",
    "KeyPath",
    "Layer",
    "Problems",
    "Session",
    "Structure",
    "as_table",
    "field_named",
    "fields_of",
    "unknown_key",
]
