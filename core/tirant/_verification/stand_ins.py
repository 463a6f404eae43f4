"""Helps a formula that a ruleset puts in place of another, or of a parameter, to its arguments."""

from collections.abc import Mapping
from typing import Any, NoReturn

from tirant._formulas.formula import Formula
from tirant._text.dimensions import Value
from tirant._text.messages import Message
from tirant._verification.endings import Incomplete


class Pending:
    """A parameter whose formula needs the arguments of a call. Any other use ends the check."""

    def __init__(self, reason: Message | str) -> None:
        self._reason = reason

    def _end(self, *_: object) -> NoReturn:
        raise Incomplete(self._reason)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __neg__ = __abs__ = _end
    __truediv__ = __rtruediv__ = __pow__ = __rpow__ = __float__ = __bool__ = _end
    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = _end
    __hash__ = object.__hash__


def other_parts(
    caller: Formula[...], arguments: Mapping[str, Any], values: Mapping[str, Value]
) -> dict[str, str]:
    """By dimension, the suffix of the part that a call is about, if it is not the member itself.

    A call that is given `f_u_g` for `f_u`, while `f_u` is another value, has `_g` for stresses.
    """
    return {
        caller.inputs[name].name: symbol.removeprefix(name)
        for name, given in arguments.items()
        if name in values and values[name] is not given
        for symbol, value in values.items()
        if value is given and symbol.startswith(f"{name}_") and values[name] != given
    }


def are_same(first: Mapping[str, Any], second: Mapping[str, Any]) -> bool:
    """Whether two calls of one formula have the same arguments."""
    return all(
        a is b or (isinstance(a, float) and isinstance(b, float) and a == b)
        for a, b in zip(first.values(), second.values(), strict=True)
    )
