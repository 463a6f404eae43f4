"""The material fields that the kinds share."""

from tirant.plugin import Calculation, Field, Message, Record, field, record
from tirant_materials import ADMISSIBLE, AdmissibleStress, MadeOf, has_strength


@record
class Limited(MadeOf):
    """A material with an admissible stress."""

    sigma_adm: Field[float | AdmissibleStress | None] = field(
        ADMISSIBLE, "Admissible stress; by default f_y over the safety factor", default=None
    )

    @property
    def overridden(self) -> tuple[str, ...]:
        """Those of f_y and f_u that neither set the limit, nor are low enough to cap it."""
        stated = self.sigma_adm
        if stated is None:
            return ("f_u",) if has_strength(self, "f_y") else ()
        limits = (stated.tension, stated.compression) if isinstance(stated, Record) else (stated,)
        strengths = {"f_y": self.f_y, "f_u": self.f_u}
        return tuple(
            name
            for name, strength in strengths.items()
            if strength is not None and all(limit is None or limit <= strength for limit in limits)
        )


def bound_without_density(calc: Calculation, made: MadeOf) -> None:
    """A member that fails even if it weighs next to nothing needs no density to fail."""
    if made.density is None and made.material is None:
        calc.not_checked("density", at_best={"density": "1 kg/m3"})


def warn_if_given(calc: Calculation, member: Record, *names: str) -> None:
    """Say which of these fields were given, though they play no part."""
    if given := [name for name in names if getattr(member, name) is not None]:
        calc.warn(Message("These fields play no part here: {fields}.", fields=given))
