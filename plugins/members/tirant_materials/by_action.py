"""A moment, a shear or a span load: one value for the ultimate state, or a table by action."""

from collections.abc import Mapping
from typing import Any, ClassVar

from tirant.formats import fields_of
from tirant.plugin import (
    FORCE,
    LINE_LOAD,
    MOMENT,
    Loads,
    Many,
    Message,
    Nested,
    Quantity,
    Reader,
    Record,
    Scope,
    Several,
    field,
    record,
    signed,
)

COMBINED = "ULS"


class ByAction(Record):
    """Values under the keys of `loads`. A list holds one for each alternative."""

    each: ClassVar[Reader[tuple[float, ...]]]

    @property
    def given(self) -> dict[str, tuple[float, ...]]:
        """The values under each key that has some."""
        return {key: own for key, own in vars(self).items() if own and not key.startswith("_")}

    @classmethod
    def _addable(cls, scope: Scope) -> dict[str, Any]:
        return {key: spec._replace(reader=cls.each) for key, spec in Loads._addable(scope).items()}


@record
class Moments(ByAction):
    """A moment under each action."""

    each = Many(signed(MOMENT))
    G: Several[float] = field(each, "Permanent action", default=())
    Q: Several[float] = field(each, "Imposed action", default=())
    S: Several[float] = field(each, "Snow", default=())
    W: Several[float] = field(each, "Wind", default=())
    T: Several[float] = field(each, "Thermal action", default=())
    ULS: Several[float] = field(each, "Combined for the ultimate state", default=())


def _like_moments(name: str, title: str, each: Reader[tuple[float, ...]]) -> type[ByAction]:
    """A record with the keys of `Moments`, in another dimension."""
    specs = fields_of(Moments).values()
    fields = {spec.name: field(each, spec.title, default=()) for spec in specs}
    namespace = {"__doc__": title, "__module__": __name__, "each": each}
    hints = {"__annotations__": dict.fromkeys(fields, Several[float])}
    return record(type(name, (ByAction,), namespace | hints | fields))


Shears = _like_moments("Shears", "A shear under each action.", Many(signed(FORCE)))
SpanLoads = _like_moments("SpanLoads", "A span load under each action.", Many(signed(LINE_LOAD)))


class OneOrByAction(Nested[ByAction]):
    """Reads a table by action, or what stands for `{ ULS = ... }`."""

    def read(self, raw: object, scope: Scope) -> ByAction:
        if isinstance(raw, ByAction | Mapping):
            return super().read(raw, scope)
        return self.cls(**{COMBINED: self.cls.each.read(raw, scope)})

    def describe(self) -> Message:
        one = self.cls.each.describe()
        return Message("{one}, or a {each}", one=one, each=super().describe())

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [self.cls.each.schema(), super().schema()]}

    def quantity(self) -> Quantity | None:
        return self.cls.each.quantity()
