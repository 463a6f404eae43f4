"""The material fields that the kinds share."""

from tirant.plugin import Calculation, Field, Message, Record, field, record
from tirant_materials import ADMISSIBLE, AdmissibleStress, MadeOf


@record
class Limited(MadeOf):
    """A material with an admissible stress."""

    sigma_adm: Field[float | AdmissibleStress | None] = field(
        ADMISSIBLE, "Admissible stress; by default f_y over the safety factor", default=None
    )

    @property
    def overridden(self) -> tuple[str, ...]:
        """The fields that a stated `sigma_adm` leaves without a use."""
        return () if self.sigma_adm is None else ("f_y",)


def warn_if_given(calc: Calculation, member: Record, *names: str) -> None:
    """Say which of these fields were given, though they play no part."""
    if given := [name for name in names if getattr(member, name) is not None]:
        calc.warn(Message("These fields play no part here: {fields}.", fields=given))
