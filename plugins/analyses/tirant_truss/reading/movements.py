"""The movements that a truss is given or allowed: its settlements and its deflection limit."""

import math
import re

from tirant.analysis import Problems
from tirant.plugin import LENGTH, Message, Quantity, Scope, refusal, signed
from tirant_truss.model import Limit, Truss, Vector
from tirant_truss.reading.names import Names, entries, vector

_OF_SPAN = re.compile(r"\s*(?:span|L|portée)\s*/\s*(.+)", re.IGNORECASE)


def read_settlement(raw: object, names: Names, truss: Truss, scope: Scope) -> dict[str, Vector]:
    """The movement of each support: a vector, or one length by which it sinks."""
    settlement, problems = {}, Problems()
    for key, value, inner in entries(raw, scope):
        with problems.gathering(key):
            node = names.node(key)
            if isinstance(value, list | tuple):
                moved = vector(value, signed(LENGTH), inner, len(truss.axes))
            else:
                moved = (*truss.zero[1:], -Quantity(LENGTH, least=0).read(value, inner))
            for axis, letter in enumerate(truss.axes):
                if moved[axis] and (node, axis) not in truss.restraints:
                    cause = Message("No support holds {node} along {axis}.", node=node, axis=letter)
                    raise refusal(cause, Message("Only a support can settle."))
            settlement[node] = moved
    problems.raise_any()
    return settlement


def read_limit(raw: object, span: float | None, truss: Truss, scope: Scope) -> Limit:
    """A length, or a part of the span: the one stated, or else that between the supports."""
    share = _OF_SPAN.fullmatch(raw) if isinstance(raw, str) else None
    if share is None:
        return Limit(Quantity(LENGTH).read(raw, scope), None)
    divisor = Quantity(least=1).read(share[1], scope)
    if span is None:
        places = {truss.nodes[node][:-1] for node in truss.supports}
        if len(places) != 2:
            cause = Message("The supports do not tell which length is the span.")
            raise refusal(cause, Message('Give the limit as a length, such as "40 mm".'))
        span = math.dist(*places)
    return Limit(span / divisor, span)
