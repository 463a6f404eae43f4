"""What a plugin needs to add a table to jobs, and to make members from it."""

from tirant._jobs.options import Options
from tirant._jobs.session import Session
from tirant._members.drafts import Draft, Layer
from tirant._plugins.analyses import Analysis, Findings, Search
from tirant._plugins.engine import default_engine
from tirant._records.readers import PYTHON, as_table
from tirant._records.records import field_named, fields_of, unknown_key
from tirant._reports.structures import Structure
from tirant._text.errors import KeyPath, Problems

__all__ = [
    "PYTHON",
    "Analysis",
    "Draft",
    "Findings",
    "KeyPath",
    "Layer",
    "Options",
    "Problems",
    "Search",
    "Session",
    "Structure",
    "as_table",
    "default_engine",
    "field_named",
    "fields_of",
    "unknown_key",
]
