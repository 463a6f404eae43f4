"""A slope, written as an angle or as a gradient."""

import math

from tirant.formats import InUnit
from tirant.plugin import ANGLE, Message, Quantity, Scope

VERTICAL = 90.0

_GRADIENTS = {"%": 100, "‰": 1000}
_RISE = Quantity(least=0)


class _Slope(Quantity):
    def read(self, raw: object, scope: Scope) -> float:
        written = str(raw).strip() if isinstance(raw, str | InUnit) else ""
        if written[-1:] not in _GRADIENTS:
            return super().read(raw, scope)
        rise = _RISE.read(written[:-1], scope)
        return math.degrees(math.atan2(rise, _GRADIENTS[written[-1]]))

    def describe(self) -> Message:
        return Message('angle such as "30 deg", or gradient such as "58 %"')


SLOPE = _Slope(ANGLE, least=0, most=VERTICAL)
