"""Concrete strengths and grades of reinforcing steel."""

from typing import NamedTuple

from tirant.plugin import STRESS, Choice, Message, Quantity, Scope, fold, nearest, quoted, refusal

_CYLINDER_AND_CUBE = (
    (8, 10), (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50),
    (45, 55), (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105), (100, 115),
)  # fmt: skip
_CLASSES = {f"C{cylinder}/{cube}": float(cylinder) for cylinder, cube in _CYLINDER_AND_CUBE}


class ConcreteStrength(Quantity):
    """A cylinder strength, written as a stress or as a strength class."""

    def read(self, raw: object, scope: Scope) -> float:
        if not (isinstance(raw, str) and fold(raw).startswith("c")):
            return super().read(raw, scope)
        strength = _CLASSES.get(fold(raw).upper())
        if strength is None:
            cause = Message("Unknown strength class {name}.", name=quoted(raw))
            raise refusal(cause, nearest(raw, _CLASSES))
        return strength

    def listing(self, group: str, scope: Scope) -> tuple[list[Message], list[list[object]]]:
        return [Message("Concrete")], [[name] for name in _CLASSES]

    def describe(self) -> Message:
        return Message('strength such as "30 MPa", or class such as "C30/37"')


class Grade(NamedTuple):
    """A reinforcing steel."""

    yield_strength: float
    high_bond: bool


GRADES = {
    "FeE215": Grade(215.0, high_bond=False),
    "FeE235": Grade(235.0, high_bond=False),
    "FeE400": Grade(400.0, high_bond=True),
    "FeE500": Grade(500.0, high_bond=True),
    "B500": Grade(500.0, high_bond=True),
}

CONCRETE = ConcreteStrength(STRESS, usual=(12, 120))
STEEL = Choice(*GRADES, also={f"B500{ductility}": "B500" for ductility in "ABC"})
