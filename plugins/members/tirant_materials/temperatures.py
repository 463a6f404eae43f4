"""A change of temperature, written as it is or by its two ends."""

from collections.abc import Mapping
from math import inf
from typing import Any

from tirant.plugin import (
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    Field,
    Message,
    Nested,
    Quantity,
    Record,
    Scope,
    field,
    record,
)

_TEMPERATURE = Quantity(TEMPERATURE, least=-273.15)


@record
class Temperatures(Record):
    """The two ends of a change of temperature."""

    from_: Field[float] = field(_TEMPERATURE, "Temperature at first")
    to: Field[float] = field(_TEMPERATURE, "Temperature reached")


_ENDS = Nested(Temperatures)


class _Change(Quantity):
    def read(self, raw: object, scope: Scope) -> float:
        if not isinstance(raw, Mapping):
            return super().read(raw, scope)
        ends = _ENDS.read(raw, scope)
        return ends.to - ends.from_

    def describe(self) -> Message:
        return Message("{one}, or a table of from and to", one=super().describe())

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [super().schema(), _ENDS.schema()]}


WARMING: Quantity = _Change(TEMPERATURE_CHANGE, least=-inf)
"""Reads `"20 K"`, or `{ from = "15 degC", to = "35 degC" }`."""
