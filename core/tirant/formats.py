"""What a plugin needs to read a job from another format."""

from tirant._files.confinement import confined_to, refuse_outside
from tirant._files.disk import file_error, marked_encoding, replacing
from tirant._jobs.heading import HEADING_KEYS
from tirant._jobs.schema import json_schema
from tirant._members.kinds import DEFAULT_KIND
from tirant._plugins.formats import FrameChecker, JobReader
from tirant._records.readers import InUnit
from tirant._records.records import FieldSpec, field_named, fields_of
from tirant._text.dimensions import Measured
from tirant._text.quantities import known_unit, parse_quantity

__all__ = [
    "DEFAULT_KIND",
    "HEADING_KEYS",
    "FieldSpec",
    "FrameChecker",
    "InUnit",
    "JobReader",
    "Measured",
    "confined_to",
    "field_named",
    "fields_of",
    "file_error",
    "json_schema",
    "known_unit",
    "marked_encoding",
    "parse_quantity",
    "refuse_outside",
    "replacing",
]
