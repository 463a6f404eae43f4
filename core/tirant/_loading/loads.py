"""The loading interface: axial forces, by action or already combined."""

from collections.abc import Iterator
from enum import StrEnum

from tirant._records.readers import Many, signed
from tirant._records.records import Nested, Record, Several, field, record
from tirant._text.dimensions import FORCE
from tirant._text.errors import Problem
from tirant._text.messages import Message

MOST_ALTERNATIVES = 1000
PERMANENT = "G"
VARIABLE = ("Q", "S", "W", "T")

_FORCES = Many(signed(FORCE), most=MOST_ALTERNATIVES)


class LimitState(StrEnum):
    """The level at which loads are combined: ultimate, service or quasi-permanent."""

    ULS = "ULS"
    SLS = "SLS"
    QP = "QP"


@record
class Loads(Record):
    """Axial forces, tension positive. Each holds alternatives that never act together."""

    G: Several[float] = field(_FORCES, "Permanent action", default=())
    Q: Several[float] = field(_FORCES, "Imposed action", default=())
    S: Several[float] = field(_FORCES, "Snow", default=())
    W: Several[float] = field(_FORCES, "Wind", default=())
    T: Several[float] = field(_FORCES, "Thermal action", default=())
    ULS: Several[float] = field(
        _FORCES, "Force combined for the ultimate state", default=(), aliases=("N_Ed", "N_u")
    )
    SLS: Several[float] = field(
        _FORCES, "Force combined for the service state", default=(), aliases=("N_ser",)
    )
    QP: Several[float] = field(_FORCES, "Force combined for the quasi-permanent state", default=())

    @property
    def characteristic(self) -> bool:
        """Whether there are actions for the ruleset to combine."""
        return bool(self.G or self.Q or self.S or self.W or self.T)

    @property
    def combined(self) -> bool:
        """Whether there are forces that are already combined."""
        return bool(self.ULS or self.SLS or self.QP)

    def problems(self) -> Iterator[Problem]:
        if self.characteristic and self.combined:
            yield Problem(
                "",
                Message("Actions and combined forces are mixed."),
                Message("Give either G, Q, S, W and T, or ULS (N_Ed, N_u), SLS (N_ser) and QP."),
            )


class _LoadsReader(Nested[Loads]):
    def doubts(self, value: Loads) -> Iterator[Message]:
        yield from super().doubts(value)
        if value.ULS and value.SLS and max(map(abs, value.SLS)) > max(map(abs, value.ULS)):
            yield Message("The service force is larger than the ultimate one: are they swapped?")


LOADS: Nested[Loads] = _LoadsReader(Loads)
NO_LOADS = Loads()
