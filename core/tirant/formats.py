"""What a plugin needs to read a job from another format."""

from tirant._engine.formats import FrameChecker, JobReader
from tirant._input.files import file_error, marked_encoding
from tirant._model.readers import InUnit
from tirant._model.records import FieldSpec, field_named, fields_of
from tirant._text.dimensions import Measured
from tirant._text.quantities import known_unit, parse_quantity

__all__ = [
    "FieldSpec",
    "FrameChecker",
    "InUnit",
    "JobReader",
    "Measured",
    "field_named",
    "fields_of",
    "file_error",
    "known_unit",
    "marked_encoding",
    "parse_quantity",
]
